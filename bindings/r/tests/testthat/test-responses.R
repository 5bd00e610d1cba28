# Several responses, levels and bands, against the formulas of kernel estimates at given bandwidths.
skip_without_kcde()

near_x <- proportions(outer(queries$x, rows$x, dnorm, 0.4), 1)

test_that("several responses have a joint density, marginals, conditionals and draws", {
  fit <- kcde(cbind(y, 2 * w) ~ x, rows, bandwidth_y = c(0.3, 0.2), bandwidth_x = 0.4)
  new <- cbind(queries, y = c(3, 2, 6), w = 1.5)
  near_y <- outer(new$y, rows$y, dnorm, 0.3)
  near_w <- outer(2 * new$w, 2 * rows$w, dnorm, 0.2)
  expect_equal(predict(fit, queries), near_x %*% cbind(rows$y, 2 * rows$w), ignore_attr = TRUE)
  expect_equal(unname(predict(fit, new, "density")), rowSums(near_x * near_y * near_w))
  expect_equal(unname(predict(fit, new, "density", response = "I(2 * w)")), rowSums(near_x * near_w))
  conditional <- drop(proportions(near_x * near_w, 1) %*% rows$y)
  expect_equal(unname(predict(fit, new[c("x", "w")], response = "y", given = TRUE)), conditional)
  draws <- simulate(fit, 300, seed = 1, newdata = queries)
  expect_equal(Reduce(`+`, draws) / 300, near_x %*% cbind(rows$y, 2 * rows$w), tolerance = 0.1, ignore_attr = TRUE)
  expect_error(predict(fit, new, "quantile"), "pick one with 'response'")
  expect_error(kcde(cbind(y, factor(side)) ~ x, rows), "must all be numeric")
})

test_that("a factor gets probabilities, in the order of its levels", {
  coded <- transform(rows, side = factor(side, c("south", "north"), c("=s", "01")))
  fit <- kcde(side ~ y, coded, bandwidth_y = 0.1, bandwidth_x = 0.5)
  south <- drop(proportions(outer(c(1, 6), rows$y, dnorm, 0.5), 1) %*% ifelse(rows$side == "south", 0.9, 0.1))
  new <- data.frame(y = c(1, 6, NA))
  expect_equal(predict(fit, new, "prob"), cbind(c(south, NA), 1 - c(south, NA)), ignore_attr = TRUE)
  expect_equal(unname(predict(fit, new)), factor(c("01", "=s", NA), c("=s", "01")))
  expect_error(predict(fit, new, "mean"), "does not apply to side")
})

test_that("ordered factors keep their order, on both sides and in the model file", {
  graded <- transform(rows, y = cut(y, 3, c("low", "a<b, c", "high"), ordered_result = TRUE))
  graded$x <- cut(rows$x, 3, ordered_result = TRUE)
  fit <- kcde_load(kcde_save(kcde(y ~ x, graded, bandwidth_y = 0.2, bandwidth_x = 0.3), tempfile()))
  shares <- 0.3^(as.integer(graded$x) - 1) %*% 0.2^abs(outer(as.integer(graded$y), 1:3, "-"))
  first <- data.frame(x = levels(graded$x)[1])
  expect_equal(predict(fit, first, "prob"), proportions(shares), ignore_attr = TRUE)
  expect_equal(c(predict(fit, first, "quantile", probs = c(0.01, 0.99))), c("low", "high"))
})

test_that("a band is as wide as the error of a median", {
  fit <- kcde(w ~ x, rows, bandwidth_y = 0.05, bandwidth_x = Inf)
  band <- predict(fit, queries, "quantile", probs = c(0.9, 0.5), bands = 100, level = 0.9)
  expect_equal((band$lower + band$upper) / 2, band$fit)
  expect_equal((band$upper - band$fit)["a", "50%"] / (qnorm(0.95) * 0.5 / sqrt(150)), 1, tolerance = 0.35)
})
