skip_without_kcde <- function() {
  testthat::skip_if_not(kcde_available(), "the command line, kcde, is not on the PATH")
}

# y is normal about x, plus 3 in the south, with an SD of 0.5.
set.seed(1)
rows <- data.frame(x = runif(150, 0, 4), side = sample(c("north", "south"), 150, replace = TRUE), w = runif(150, 1, 2))
rows$y <- rows$x + 3 * (rows$side == "south") + rnorm(150, sd = 0.5)
queries <- data.frame(x = c(0.7, 2, 3.1), side = c("south", "north", "south"), row.names = c("a", "b", "c"))
