# Fitting, and model files.

kcde <- function(formula, data, subset, weights, group, time, method = NULL, y_type = NULL, lower = NULL, upper = NULL,
                 cyclic = NULL, kernel = NULL, criterion = NULL, bandwidth_y = NULL, bandwidth_x = NULL,
                 seed = NULL, threads = NULL) {
  call <- match.call()
  known <- if (!missing(data)) data
  parts <- parse_formula(formula, known, without = if (is.name(call$group)) as.character(call$group))
  framing <- call[c(1, match(c("subset", "weights", "group", "time"), names(call), 0))]
  framing[[1]] <- quote(stats::model.frame)
  framing$formula <- flat_terms(c(parts$y, parts$x), parts$environment)
  framing$data <- quote(known)
  framing$na.action <- quote(stats::na.pass)
  frame <- eval(framing)

  y <- names(frame)[seq_along(parts$y)]
  x <- names(frame)[length(y) + seq_along(parts$x)]
  extras <- lapply(c(weights = "(weights)", group = "(group)", time = "(time)"), intersect, names(frame))
  columns <- as.list(frame)
  categorical <- x[vapply(columns[x], is_category, NA)]
  for (name in categorical) question_text(columns[[name]], name)
  if (any(vapply(columns[y], function(values) is.factor(values) || is.logical(values), NA))) {
    if (length(y) > 1) refuse("several responses must all be numeric")
    if (is.null(y_type)) y_type <- "categorical"
  }

  settings <- flags(
    y = places(y, columns), x = places(x, columns), categorical = places(categorical, columns),
    weights = places(extras$weights, columns), group = places(extras$group, columns),
    time = places(extras$time, columns), cyclic = periods(cyclic, x, columns),
    ordered = orders(c(y, x), columns),
    method = method, y_type = y_type, lower = lower, upper = upper, kernel = kernel, criterion = criterion,
    bandwidth_y = in_order(bandwidth_y, y), bandwidth_x = in_order(bandwidth_x, x), seed = seed, threads = threads
  )
  with_scratch(function(scratch) {
    table <- write_table(columns, scratch("data"))
    info <- read_json(run(c("fit", table, settings, "--json", "-o", scratch("model")), scratch))
    if (info$dropped_rows > 0) {
      message(info$dropped_rows, " rows were left out, for a missing value or a weight of 0")
    }
    info[c("y", "x")] <- list(y, x)
    info$levels <- lapply(columns[categorical], function(values) levels(factor(values)))
    new_model(scratch("model"), info, attr(frame, "terms"), frame[c(y, x)], call)
  })
}

# Warns of numbers or dates that were left as text, and of ids.
question_text <- function(values, name) {
  levels <- if (is.character(values)) unique(stats::na.omit(values))
  if (length(levels) > 20 && (mean(grepl("^[-+.]*[0-9]", levels)) > 0.5 || 2 * length(levels) > length(values))) {
    warn(
      "'", name, "' is text, such as \"", levels[1], "\", and is taken as ", length(levels), " levels. ",
      "Convert it with as.numeric(), as.Date() or factor(), or leave it out"
    )
  }
}

periods <- function(cyclic, x, columns) {
  if (length(cyclic) && (is.null(names(cyclic)) || !all(names(cyclic) %in% x))) {
    refuse("'cyclic' must give periods by the names of predictors, such as c(hour = 24)")
  }
  sprintf("%s:%s", places(names(cyclic), columns), exact(unlist(cyclic)))
}

orders <- function(names, columns) {
  ordered <- Filter(function(values) is.ordered(values) && nlevels(values) > 1, columns[names])
  vapply(names(ordered), function(name) {
    escaped <- gsub("([\\\\,<:])", "\\\\\\1", levels(columns[[name]]))
    paste0(places(name, columns), ":", paste(escaped, collapse = "<"))
  }, "")
}

in_order <- function(bandwidths, x) {
  if (is.null(names(bandwidths))) {
    return(bandwidths)
  }
  if (!setequal(names(bandwidths), x)) {
    refuse("named bandwidths must have these names: ", toString(x))
  }
  unlist(bandwidths)[x]
}

# The object holds the bytes of the model file, so that saveRDS() keeps all of it.
new_model <- function(file, info, terms, frame = NULL, call = NULL) {
  bytes <- readBin(file, "raw", file.size(file))
  y_levels <- as_factor(as.character(info$y_levels), frame[[1]], info$y %in% info$ordered)
  parts <- list(call = call, terms = terms, model = frame, y_levels = y_levels, info = info, bytes = bytes)
  structure(parts, class = "kcde")
}

# The levels of a categorical response, in the order that the caller's own factor has them.
as_factor <- function(levels, y, is_ordered) {
  if (length(levels)) {
    levels <- levels[order(match(levels, trimws(levels(y))))]
    factor(levels, levels, ordered = is_ordered || is.ordered(y))
  }
}

kcde_load <- function(file) {
  file <- normalizePath(file, mustWork = FALSE)
  info <- with_scratch(function(scratch) read_json(run(c("info", file, "--json"), scratch)))
  info[c("y", "x")] <- lapply(info[c("y", "x")], unlist)
  new_model(file, info, flat_terms(lapply(c(info$y, info$x), as.name), baseenv()))
}

kcde_save <- function(object, file) {
  stopifnot(inherits(object, "kcde"))
  # An earlier file is replaced only by a whole one.
  draft <- tempfile("kcde", dirname(file))
  on.exit(unlink(draft))
  writeBin(object$bytes, draft)
  if (!identical(file.size(draft), as.double(length(object$bytes))) || !file.rename(draft, file)) {
    refuse("cannot write ", file)
  }
  invisible(file)
}
