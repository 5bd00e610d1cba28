# What a fit found.

nobs.kcde <- function(object, ...) {
  object$info$rows
}

print.kcde <- function(x, ...) {
  cat(heading(x$info), "\n", sep = "")
  invisible(x)
}

heading <- function(info) {
  sprintf("Density of %s given %s (method %s, %d rows)", toString(info$y), toString(info$x), info$method, info$rows)
}

summary.kcde <- function(object, ...) {
  info <- object$info
  structure(class = "summary.kcde", list(
    heading = heading(info),
    rows = info$rows,
    bandwidth_y = unlist(info$bandwidth_y),
    bandwidth_x = unlist(info$bandwidth_x),
    importance = unlist(info$importance),
    log_likelihood = info$loo_log_likelihood,
    log_likelihood_se = info$loo_log_likelihood_se,
    findings = as.character(unlist(info$findings)),
    warnings = in_r_terms(vapply(info$warnings, `[[`, "", "message"))
  ))
}

print.summary.kcde <- function(x, digits = 4, ...) {
  cat(x$heading, "\n\n", sep = "")
  print(data.frame(bandwidth = x$bandwidth_x, importance = round(x$importance, 3)), digits = digits)
  cat("\nBandwidth of the response: ", toString(signif(x$bandwidth_y, digits)), "\n", sep = "")
  cat(sprintf("Log-likelihood of left-out rows: %.*g +/- %.2g\n", digits, x$log_likelihood, x$log_likelihood_se))
  writeLines(strwrap(c(x$findings, sprintf("Warning: %s", x$warnings)), exdent = 2))
  invisible(x)
}
