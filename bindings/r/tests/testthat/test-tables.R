test_that("a missing command line says what to do", {
  old <- options(kcde.command = "no-such-kcde")
  on.exit(options(old))
  expect_error(kcde(y ~ x, rows), "put it on the PATH", class = "kcde_error")
})

test_that("a formula that cannot be fitted is refused", {
  expect_error(kcde(~x, rows), "needs a response")
  expect_error(kcde(y ~ 1, rows), "at least one predictor")
  expect_error(kcde(y ~ x + offset(w), rows), "no offset")
  expect_error(kcde(y ~ poly(x, 2), rows), "must be one column")
  expect_error(kcde(y ~ I(1 / (x - x[3])), rows), "infinite in row 3")
  expect_error(kcde(y ~ x, rows, cyclic = 24), "by the names of predictors")
})

skip_without_kcde()

test_that("the default uses and answers NA, and marks a new level", {
  gappy <- transform(rows, x = replace(x, 1:15, NA), side = factor(side), y = replace(y, 20, NA))
  expect_message(fit <- kcde(y ~ . - w, gappy), "left out")
  expect_equal(nobs(fit), 149)
  new <- data.frame(x = c(2, NA, 2, 2), side = c("north", "south", NA, "east"))
  answers <- predict(unserialize(serialize(fit, NULL)), new, "summary")
  expect_equal(answers$status, c("ok", "partial", "missing", "extrapolated"))
  expect_equal(answers$mean[1:3], c(2, 5, NA), tolerance = 0.2)
  expect_warning(predict(fit, new), class = "kcde_extrapolation")
  x <- 1:4
  expect_error(predict(fit, new["side"]), "lacks columns that are needed: x")
})

test_that("awkward names and levels arrive as they are", {
  levels <- c("NA", "a, \"b\"", "\u00e9t\u00e9", "#1", "10")
  odd <- data.frame(rep(levels, 8), rep(1:5, 8) * 10 + rows$w[1:40], rows$w[41:80])
  names(odd) <- c("--a,b", "3", "$(x) 'y'")
  fit <- kcde(`3` ~ ., odd, bandwidth_y = 1, bandwidth_x = c(0, Inf))
  means <- predict(fit, replace(odd[1:5, ], 3, 1.5))
  expect_equal(unname(means), as.vector(tapply(odd$`3`, odd$`--a,b`, mean)[levels]))
})

test_that("a term keeps what it learnt from the training rows", {
  fit <- kcde(exp(y) ~ scale(x), rows, subset = side == "north", bandwidth_y = 1, bandwidth_x = 0.3)
  north <- rows[rows$side == "north", ]
  expected <- weighted.mean(exp(north$y), dnorm(north$x, 2, 0.3 * sd(rows$x)))
  expect_equal(unname(predict(fit, data.frame(x = 2))), expected)
})

test_that("dates, times, groups and periods reach the fit", {
  days <- transform(rows, day = as.Date("2024-01-01") + round(100 * x), id = rep(1:15, 10), hour = 24 * (w - 1))
  fit <- kcde(y ~ day + side + hour, days, time = day, cyclic = c(hour = 24), method = "adaptive")
  means <- predict(fit, data.frame(day = as.POSIXct("2024-07-19", "UTC"), side = "north", hour = c(1, 25)))
  expect_equal(means[[1]], means[[2]])
  expect_equal(means[[1]], 2, tolerance = 0.2)
  expect_error(kcde(y ~ x, days, group = id > 0, method = "adaptive"), "group", class = "kcde_error")
})

test_that("the command line's warnings and refusals become R's", {
  expect_warning(kcde(y ~ x + flat, cbind(rows, flat = 1), method = "rule"), "'flat'", class = "kcde_warning")
  expect_warning(kcde(y ~ format(x), rows, method = "rule"), "is text.*150 levels")
  expect_error(kcde(y ~ x, rows, lower = 2, upper = 1), "'lower' must be below 'upper'", class = "kcde_error")
})
