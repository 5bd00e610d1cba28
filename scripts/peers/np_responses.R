# kcde beside R's np, on several responses and on a categorical y.
#
# usage: Rscript np_responses.R KCDE speed|accuracy
#
# KCDE is the command that runs kcde. `speed` times the bandwidth search on 1,000 synthetic rows with two responses, as
# whole processes. `accuracy` fits half the rows of four real tables, and scores the other half.

arguments <- commandArgs(trailingOnly = TRUE)
invisible(loadNamespace("np"))
options(np.messages = FALSE)
model <- tempfile()

written <- function(table) {
  file <- tempfile(fileext = ".csv")
  write.csv(table, file, row.names = FALSE)
  file
}

kcde <- function(field, ...) {
  json <- system2(arguments[1], c(..., "--json"), stdout = TRUE, stderr = FALSE)
  as.numeric(sub(".*: *([^,]*),?", "\\1", grep(paste0('"', field, '"'), json, value = TRUE)[1]))
}

speed <- function() {
  set.seed(1)
  x <- runif(1000)
  rho <- 0.9 * cos(pi * x)
  u <- rnorm(1000)
  file <- written(data.frame(x, a = sin(2 * pi * x) + u / 2, b = x + (rho * u + sqrt(1 - rho^2) * rnorm(1000)) / 2))
  fit <- function(...) kcde("loo_log_likelihood", "fit", file, "--y a,b --method fixed -o", model, ...)
  search <- sprintf(
    'library(np); options(np.messages = FALSE); d <- read.csv("%s"); h <- npcdensbw(d[1], d[2:3]); cat(h$ybw, h$xbw)',
    file
  )
  fit() # The first run of a build records its classes.
  ours <- system.time(objective <- fit())[["elapsed"]]
  theirs <- system.time(
    printed <- system2(file.path(R.home("bin"), "Rscript"), c("-e", shQuote(search)), stdout = TRUE, stderr = FALSE)
  )[["elapsed"]]
  h <- strsplit(trimws(tail(printed, 1)), " ")[[1]]
  print(data.frame(
    tool = c("kcde fixed", "np"), seconds = c(ours, theirs),
    objective = c(objective, fit("--bandwidth-y", paste(h[1:2], collapse = ","), "--bandwidth-x", h[3]))
  ), digits = 9)
}

compare <- function(name, table, y, x) {
  set.seed(1)
  rows <- sample(nrow(table), nrow(table) %/% 2)
  train <- table[rows, c(x, y)]
  test <- table[-rows, c(x, y)]
  chosen <- np::npcdensbw(xdat = train[x], ydat = train[y])
  np <- fitted(np::npcdens(bws = chosen, txdat = train[x], tydat = train[y], exdat = test[x], eydat = test[y]))
  ours <- function(method) {
    kcde("rows", "fit", written(train), "--y", paste(y, collapse = ","), "--method", method, "-o", model)
    kcde("log_likelihood", "score", model, written(test))
  }
  data.frame(table = name, rows = nrow(train), auto = ours("auto"), fixed = ours("fixed"), np = mean(log(np)))
}

accuracy <- function() {
  print(rbind(
    compare("quakes", datasets::quakes, c("depth", "mag"), c("lat", "long")),
    compare("crabs", MASS::crabs, c("FL", "RW"), c("CL", "sp", "sex")),
    compare("Pima", rbind(MASS::Pima.tr, MASS::Pima.te), "type", c("glu", "bmi", "ped", "age")),
    compare("fgl", MASS::fgl, "type", c("RI", "Na", "Mg", "Al"))
  ), digits = 4)
}

switch(arguments[2],
  speed = speed(),
  accuracy = accuracy(),
  stop("the second argument is speed or accuracy")
)
