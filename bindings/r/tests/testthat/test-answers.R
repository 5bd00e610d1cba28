# Each kind of answer, against the formula of a kernel estimate at given bandwidths.
skip_without_kcde()

fit <- kcde(y ~ x + side, rows, weights = w, bandwidth_y = 0.3, bandwidth_x = c(side = 0.1, x = 0.4))
weights <- outer(queries$x, rows$x, dnorm, 0.4) * ifelse(outer(queries$side, rows$side, "=="), 1, 0.1)
weights <- proportions(sweep(weights, 2, rows$w, "*"), 1)
centres <- rows$y
by_formula <- function(kernel, grid) weights %*% t(outer(grid, centres, kernel, 0.3))

test_that("means are named by row", {
  expect_equal(predict(fit, queries), setNames(drop(weights %*% rows$y), c("a", "b", "c")))
  expect_length(predict(fit, queries[0, ]), 0)
})

test_that("densities and CDFs are right on any grid", {
  for (grid in list(seq(1, 6, length.out = 7), c(4, 1, 2.5, 4))) {
    expect_equal(predict(fit, queries, "density", grid = grid), by_formula(dnorm, grid), ignore_attr = TRUE)
  }
  expect_equal(predict(fit, queries, "cdf", grid = c(4, -1, 4)), by_formula(pnorm, c(4, -1, 4)), ignore_attr = TRUE)
})

test_that("without a grid, each row is read at its own response", {
  own <- cbind(queries, y = c(3, NA, 6))
  expect_equal(unname(predict(fit, own, "density")), diag(by_formula(dnorm, own$y)))
  expect_error(predict(fit, queries, "density"), "needed: y .*'grid'")
  expect_equal(kcde_score(fit, own)["log_likelihood", "estimate"], mean(log(diag(by_formula(dnorm, own$y))[-2])))
})

test_that("quantiles and intervals hold their probability", {
  quantiles <- predict(fit, queries, "quantile", probs = c(0.9, 0.1, 0.9))
  expect_equal(colnames(quantiles), c("90%", "10%", "90%"))
  expect_equal(diag(by_formula(pnorm, quantiles[, 2])), rep(0.1, 3))
  ends <- predict(fit, queries, "interval", level = 0.8)
  held <- diag(by_formula(pnorm, ends[, "upper"]) - by_formula(pnorm, ends[, "lower"]))
  expect_equal(held, rep(0.8, 3), tolerance = 1e-5)
})

test_that("draws follow the distribution and the seed", {
  set.seed(2)
  draws <- simulate(fit, 1000, newdata = queries)
  expect_gt(ks.test(by_formula(pnorm, unlist(draws[2, ]))[2, ], "punif")$p.value, 0.001)
  expect_identical(simulate(fit, 1000, seed = attr(draws, "seed"), newdata = queries), draws)
})

test_that("a bad cell is named by its row", {
  expect_error(predict(fit, transform(queries, x = c(1, "far", 2))), "^newdata, row 2, column 'x': 'far'[^-]*$")
})

test_that("a summary gives the bandwidths back", {
  expect_equal(summary(fit)$bandwidth_x, c(x = 0.4, side = 0.1))
  expect_output(print(summary(fit)), "Density of y given x, side \\(method fixed, 150 rows\\)")
})

test_that("plots draw the model's own numbers", {
  pdf(NULL)
  on.exit(dev.off())
  fan <- plot(fit, along = "side", at = list(x = 2), main = "Sides")
  expect_equal(by_formula(pnorm, fan[fan$side == "north", "90%"])[2], 0.9)
  densities <- plot(fit, queries)
  expect_equal(densities, by_formula(dnorm, as.numeric(colnames(densities))), tolerance = 1e-5, ignore_attr = TRUE)
})

test_that("a model file answers as the fit did, and a damaged one is refused", {
  file <- tempfile("my model")
  kcde_save(fit, file)
  expect_equal(unname(predict(kcde_load(file), queries)), drop(weights %*% rows$y))
  writeBin(head(fit$bytes, -9), file)
  expect_error(kcde_load(file), "my model", class = "kcde_error")
})
