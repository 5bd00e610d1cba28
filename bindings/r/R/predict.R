# predict(), simulate() and scores.

predict.kcde <- function(object, newdata = NULL, type = NULL, probs = c(0.05, 0.5, 0.95), level = 0.95, grid = NULL,
                         response = NULL, given = FALSE, bands = NULL, ...) {
  chkDots(...)
  view <- view_of(object, response, given)
  type <- checked_type(view, type)
  at_own_y <- type %in% names(pointwise) && is.null(grid)
  if (!is.null(bands) && (at_own_y || !type %in% c("quantile", "density", "prob"))) {
    refuse("'bands' goes with type = \"quantile\", \"prob\", or \"density\" on a grid")
  }
  frame <- query_frame(object, newdata, c(if (at_own_y) view$y, view$given))
  banding <- if (!is.null(bands)) flags(bands = bands, level = level)
  result <- switch(type,
    mean = ,
    median = ,
    mode = centres(view, frame, type),
    interval = as.matrix(answers(view, frame, flags(level = level))[c("lower", "upper")]),
    summary = answers(view, frame, flags(level = level), quiet = TRUE),
    quantile = quantiles(view, frame, probs, banding),
    prob = probabilities(view, frame, banding),
    if (at_own_y) at_response(view, frame, type) else on_grid(view, frame, type, grid, banding)
  )
  name_rows <- function(part) {
    if (is.null(dim(part))) stats::setNames(part, row.names(frame)) else `rownames<-`(part, row.names(frame))
  }
  if (is.null(bands)) name_rows(result) else lapply(result, name_rows)
}

# The command line's column for each type that is read at a value of y.
pointwise <- c(density = "pdf", cdf = "cdf", mass = "mass")

# The first type that suits the response is its default.
checked_type <- function(view, type) {
  numeric <- c("mean", "median", "mode", "quantile", "interval", names(pointwise), "summary")
  suitable <- if (length(view$y) > 1) {
    c("mean", "median", "mode", "density", "summary")
  } else if (is.null(view$levels)) {
    numeric
  } else {
    c("mode", "prob", "mass", "density", if (is.ordered(view$levels)) c("quantile", "cdf"), "summary")
  }
  type <- if (is.null(type)) suitable[1] else match.arg(type, c(numeric, "prob"))
  if (!type %in% suitable) {
    others <- if (length(view$y) > 1) "pick one with 'response'" else paste("it takes", toString(suitable))
    refuse("type = \"", type, "\" does not apply to ", toString(view$y), "; ", others)
  }
  type
}

centres <- function(view, frame, type) {
  table <- answers(view, frame, NULL)
  if (length(view$y) > 1) {
    return(`colnames<-`(as.matrix(table[paste0(view$y, "_", type)]), view$y))
  }
  as_response(table[[type]], view)
}

as_response <- function(values, view) {
  if (is.null(view$levels)) values else view$levels[match(values, view$levels)]
}

# Picks and labels some of the columns that match a pattern. With bands, it does the same for their ends.
columns_of <- function(table, pattern, picks, labels, banding) {
  matching <- grep(pattern, names(table), value = TRUE)
  own <- utils::head(matching, length(matching) / if (is.null(banding)) 1 else 3)[picks]
  part <- function(suffix) `colnames<-`(as.matrix(table[paste0(own, suffix)]), labels)
  if (is.null(banding)) part("") else list(fit = part(""), lower = part("_lo"), upper = part("_hi"))
}

quantiles <- function(view, frame, probs, banding = NULL) {
  check_numbers(probs, "probs")
  if (!is.null(banding) && !is.null(view$levels)) {
    refuse("the bands of a categorical response go with type = \"prob\"")
  }
  table <- answers(view, frame, c("--no-summary", flags(quantiles = unique(probs)), banding))
  columns_of(table, "^q[0-9]", match(probs, unique(probs)), paste0(signif(100 * probs, 7), "%"), banding)
}

probabilities <- function(view, frame, banding = NULL) {
  table <- answers(view, frame, c("--no-summary", banding))
  columns_of(table, "^p_", match(view$levels, view$object$info$y_levels), as.character(view$levels), banding)
}

at_response <- function(view, frame, type) {
  answers(view, frame, "--no-summary")[[pointwise[[type]]]]
}

# Any grid can be asked as one row for each value. The two shorter ways find each row's distribution only once.
on_grid <- function(view, frame, type, grid, banding = NULL) {
  if (length(view$y) > 1 || !is.null(view$levels)) {
    refuse("'grid' needs one numeric response")
  }
  check_numbers(grid, "grid")
  points <- unique(grid)
  ask <- function(pattern, ...) {
    table <- answers(view, frame, c("--no-summary", flags(...), banding))
    columns_of(table, pattern, match(grid, points), signif(grid, 7), banding)
  }
  if (type == "density" && is_even(points)) {
    ask("^pdf_[-0-9]", grid = paste(exact(c(range(points), length(points))), collapse = ":"))
  } else if (!is.null(banding)) {
    refuse("bands on a density need a 'grid' that rises in even steps")
  } else if (type == "cdf" && length(points) <= 1000) {
    1 - ask("^above_[-0-9]", above = points)
  } else {
    rows <- frame[rep(seq_len(nrow(frame)), length(grid)), , drop = FALSE]
    rows[[view$y]] <- rep(grid, each = nrow(frame))
    matrix(at_response(view, rows, type), nrow(frame), length(grid), dimnames = list(NULL, signif(grid, 7)))
  }
}

is_even <- function(points) {
  even <- seq(min(points), max(points), length.out = length(points))
  length(points) > 1 && max(abs(points - even)) <= 1e-12 * diff(range(points))
}

simulate.kcde <- function(object, nsim = 1, seed = NULL, newdata = NULL, ...) {
  chkDots(...)
  if (is.null(seed)) {
    seed <- sample.int(.Machine$integer.max, 1)
  }
  view <- view_of(object)
  frame <- query_frame(object, newdata)
  table <- answers(view, frame, flags(draws = nsim, seed = seed), command = "sample")
  draws <- lapply(paste0("draw", seq_len(nsim)), function(draw) {
    if (length(view$y) == 1) {
      return(as_response(table[[draw]], view))
    }
    `colnames<-`(as.matrix(table[paste0(view$y, "_", draw)]), view$y)
  })
  names(draws) <- paste0("sim_", seq_len(nsim))
  structure(draws, row.names = row.names(frame), seed = seed, class = "data.frame")
}

kcde_score <- function(object, newdata, level = 0.95) {
  stopifnot(inherits(object, "kcde"))
  frame <- query_frame(object, newdata, object$info$y)
  scores <- query(object, "score", frame, c("--json", flags(level = level)), read_json)
  kept <- names(scores)[paste0(names(scores), "_se") %in% names(scores)]
  data.frame(estimate = unlist(scores[kept]), se = unlist(scores[paste0(kept, "_se")], use.names = FALSE))
}
