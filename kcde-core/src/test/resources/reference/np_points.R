# Writes birthwt_np_levels.csv and birthwt_np_joint.csv. Run it in this folder, with R's np.
library(np)
options(np.messages = FALSE, digits = 15)
d <- read.csv("birthwt.csv", stringsAsFactors = TRUE)
d$ranked <- ordered(d$visits, levels = c("none", "one", "more"))
rows <- seq(1, 189, by = 16)

density <- function(y, x, bandwidths, at) {
  bw <- npcdensbw(xdat = d[x], ydat = d[y], bws = bandwidths, bandwidth.compute = FALSE, uxkertype = "liracine")
  fitted(npcdens(bws = bw, txdat = d[x], tydat = d[y], exdat = at[x], eydat = at[y]))
}

# np takes the bandwidths of the responses first.
at <- d[rep(rows, each = 3), ]
at$visits[] <- at$ranked[] <- levels(d$ranked)
write.csv(data.frame(
  row = rep(rows, each = 3) - 1, level = at$ranked,
  unordered_y = density("visits", c("age", "lwt", "smoke"), c(0.15, 4, 30, 0.4), at),
  ordered_y = density("ranked", c("age", "lwt", "smoke"), c(0.3, 4, 30, 0.4), at),
  ordered_x = density("bwt", c("age", "ranked", "smoke"), c(250, 4, 0.3, 0.4), at)
), "birthwt_np_levels.csv", quote = FALSE, row.names = FALSE)

at <- d[rows, ]
write.csv(data.frame(
  row = rows - 1,
  joint = density(c("lwt", "bwt"), c("age", "smoke"), c(12, 250, 4, 0.4), at),
  bwt = density("bwt", c("age", "smoke"), c(250, 4, 0.4), at),
  lwt_given_bwt = density("lwt", c("age", "bwt", "smoke"), c(12, 4, 250, 0.4), at)
), "birthwt_np_joint.csv", quote = FALSE, row.names = FALSE)
