# Puts rows to a model.

# What is asked about: all responses, or one of several, maybe given the others.
view_of <- function(object, response = NULL, given = FALSE) {
  all <- object$info$y
  if (!is.null(response) && (length(response) != 1 || !response %in% all)) {
    refuse("'response' must be one of: ", toString(all))
  }
  picks_one <- !is.null(response) && length(all) > 1
  if (!isFALSE(given) && !(isTRUE(given) && picks_one)) {
    refuse("given = TRUE needs a model of several responses, and one of them as 'response'")
  }
  list(
    object = object, y = if (picks_one) response else all, given = if (given) setdiff(all, response),
    prefix = if (picks_one) paste0(response, "_"), levels = object$y_levels
  )
}

# The model's predictors for some rows, after any responses that are wanted.
query_frame <- function(object, newdata, responses = NULL) {
  wanted <- c(responses, object$info$x)
  if (is.null(newdata)) {
    if (is.null(object$model)) {
      refuse("a model that was loaded from a file needs 'newdata'")
    }
    return(object$model[wanted])
  }
  newdata <- as.data.frame(newdata, optional = TRUE)
  # Left to itself, model.frame() would take a variable of the same name from the workspace.
  absent <- Filter(function(name) {
    !any(all.vars(variables_of(object$terms)[[name]]) %in% names(newdata))
  }, wanted)
  if (length(absent)) {
    hint <- if (any(absent %in% responses)) " (or give values of the response as 'grid')"
    refuse("'newdata' lacks columns that are needed: ", toString(absent), hint)
  }
  stats::setNames(stats::model.frame(select_terms(object$terms, wanted), newdata, na.action = stats::na.pass), wanted)
}

# Runs a command on the model and the rows, and gives the file of its output to `read`.
query <- function(object, command, frame, words, read) {
  columns <- as.list(frame)
  for (name in intersect(names(object$info$levels), names(columns))) {
    columns[[name]] <- as_levels(columns[[name]], unlist(object$info$levels[[name]]))
  }
  with_scratch(function(scratch) {
    writeBin(object$bytes, scratch("model"))
    read(run(c(command, scratch("model"), write_table(columns, scratch("newdata")), words), scratch))
  })
}

# The table of a view's answers, with the names that a model of that response alone would give.
answers <- function(view, frame, words, command = "predict", quiet = FALSE) {
  text <- if (is.null(view$levels)) "^status$" else "^(status|mode|q[0-9].*|draw[0-9]+)$"
  words <- c(words, flags(given = view$given))
  table <- query(view$object, command, frame, words, function(file) read_answers(file, text))
  for (name in grep(text, names(table), value = TRUE)) {
    # The command line puts an apostrophe before text that a spreadsheet would run.
    table[[name]] <- ifelse(table[[name]] %in% view$levels, table[[name]], sub("^'", "", table[[name]]))
  }
  if (!quiet && any(table$status == "extrapolated")) {
    warn(
      "some rows are unlike the training rows, so their answers are guesses; type = \"summary\" marks them",
      class = "kcde_extrapolation"
    )
  }
  if (is.null(view$prefix)) {
    return(table)
  }
  own <- table[startsWith(names(table), view$prefix)]
  cbind(stats::setNames(own, substring(names(own), nchar(view$prefix) + 1)), table["status"])
}

check_numbers <- function(values, name) {
  if (!is.numeric(values) || length(values) == 0 || !all(is.finite(values))) {
    refuse("'", name, "' must be one or more finite numbers")
  }
}
