# Pictures in base graphics.

plot.kcde <- function(x, newdata = NULL, along = NULL, at = list(), response = NULL, ...) {
  view <- view_of(x, if (is.null(response)) x$info$y[1] else response)
  frame <- query_frame(x, newdata)
  if (!is.null(newdata)) {
    return(plot_rows(view, frame, ...))
  }
  if (is.null(along)) {
    along <- names(frame)[which.max(unlist(x$info$importance))]
  }
  rows <- slice_rows(frame, along, at)
  if (is.null(view$levels)) plot_fan(view, rows, along, ...) else plot_chances(view, rows, along, ...)
}

# The caller's graphical parameters win over the defaults.
open_plot <- function(defaults, ...) {
  do.call(graphics::plot, utils::modifyList(c(defaults, type = "n"), list(...)))
}

typical <- function(values) {
  if (is_category(values)) names(which.max(table(values))) else stats::median(values, na.rm = TRUE)
}

# Rows that vary one predictor and hold the others.
slice_rows <- function(frame, along, at) {
  if (length(along) != 1 || !all(c(along, names(at)) %in% names(frame))) {
    refuse("'along' and 'at' must name predictors: ", toString(names(frame)))
  }
  values <- frame[[along]]
  steps <- if (is_category(values)) {
    levels(factor(values))
  } else {
    seq(min(values, na.rm = TRUE), max(values, na.rm = TRUE), length.out = 100)
  }
  rows <- utils::modifyList(lapply(frame, typical), as.list(at))
  rows[[along]] <- steps
  data.frame(rows, check.names = FALSE)
}

# Opens a plot along one predictor, and returns the rows' places on its axis.
open_slice <- function(rows, along, y, ylab, ...) {
  steps <- rows[[along]]
  levelled <- is.character(steps)
  held <- vapply(rows[1, names(rows) != along, drop = FALSE], format, "", digits = 3)
  span <- if (levelled) c(0.5, length(steps) + 0.5) else range(steps)
  open_plot(list(
    x = span, y = range(y, na.rm = TRUE), xlab = along, ylab = ylab, xaxt = if (levelled) "n" else "s",
    sub = toString(sprintf("%s = %s", names(held), held), width = 80)
  ), ...)
  if (!levelled) {
    return(as.double(steps))
  }
  graphics::axis(1, seq_along(steps), steps)
  seq_along(steps)
}

plot_fan <- function(view, rows, along, ...) {
  fan <- quantiles(view, rows, c(0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975))
  levelled <- is.character(rows[[along]])
  # Few training rows lie on any one line through several predictors.
  training <- if (length(rows) == 1 && !levelled) view$object$model
  places <- open_slice(rows, along, c(fan, training[[view$y]]), view$y, ...)
  graphics::mtext("Median, and central 50%, 80% and 95%", line = 0.3, cex = 0.8)
  if (levelled) {
    for (i in places) draw_fan(i + c(-0.3, 0.3), fan[c(i, i), ])
  } else {
    draw_fan(places, fan)
    graphics::points(training[[along]], training[[view$y]], pch = 20, cex = 0.5, col = grDevices::gray(0.2, 0.5))
  }
  invisible(cbind(rows, fan))
}

plot_chances <- function(view, rows, along, ...) {
  chances <- probabilities(view, rows)
  places <- open_slice(rows, along, c(0, 1.1), paste("probability of", view$y), ...)
  colours <- colours_for(ncol(chances))
  type <- if (is.character(rows[[along]])) "b" else "l"
  graphics::matlines(places, chances, type = type, pch = 19, lty = 1, lwd = 2, col = colours)
  graphics::legend("top", colnames(chances), lwd = 2, col = colours, bty = "n", ncol = min(4, ncol(chances)))
  invisible(cbind(rows, chances))
}

colours_for <- function(count) {
  distinct <- grDevices::palette.colors(9)[c(6, 7, 4, 8, 2, 3, 1, 9)]
  if (count > length(distinct)) grDevices::hcl.colors(count, "Dark 3") else distinct[seq_len(count)]
}

draw_fan <- function(x, fan) {
  shades <- c("#DEEBF7", "#B5D4EA", "#7DB4DA")
  for (band in seq_along(shades)) {
    graphics::polygon(c(x, rev(x)), c(fan[, band], rev(fan[, ncol(fan) + 1 - band])), col = shades[band], border = NA)
  }
  graphics::lines(x, fan[, length(shades) + 1], lwd = 2, col = "#08519C")
}

plot_rows <- function(view, frame, ...) {
  if (!nrow(frame) %in% 1:8) {
    refuse("plot() draws the distributions of 1 to 8 rows, but 'newdata' has ", nrow(frame))
  }
  colours <- colours_for(nrow(frame))
  drawn <- if (is.null(view$levels)) draw_densities(view, frame, colours, ...) else draw_bars(view, frame, colours, ...)
  labels <- if (length(frame) == 1) paste(names(frame), "=", format(frame[[1]])) else paste("row", row.names(frame))
  graphics::legend("topleft", labels, lwd = 2, col = colours, bty = "n")
  invisible(drawn)
}

draw_bars <- function(view, frame, colours, ...) {
  chances <- probabilities(view, frame)
  defaults <- list(chances, beside = TRUE, col = colours, border = NA, ylim = 0:1, xlab = view$y, ylab = "probability")
  do.call(graphics::barplot, utils::modifyList(defaults, list(...)))
  chances
}

draw_densities <- function(view, frame, colours, ...) {
  ends <- quantiles(view, frame, c(0.002, 0.998))
  if (all(is.na(ends))) {
    refuse("the model can answer no row of 'newdata'")
  }
  grid <- seq(min(ends, na.rm = TRUE), max(ends, na.rm = TRUE), length.out = 400)
  densities <- suppressWarnings(on_grid(view, frame, "density", grid), classes = "kcde_warning")
  open_plot(list(x = range(grid), y = range(0, densities, na.rm = TRUE), xlab = view$y, ylab = "density"), ...)
  graphics::matlines(grid, t(densities), lty = 1, lwd = 2, col = colours)
  densities
}
