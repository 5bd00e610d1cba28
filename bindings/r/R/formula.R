# Formulas, as flat lists of variables: the responses, and then the predictors.

# The expressions of each response, and of each predictor that a formula uses. The model finds interactions by itself.
parse_formula <- function(formula, data, without) {
  terms <- stats::terms(stats::as.formula(formula), data = data)
  if (attr(terms, "response") == 0 || !is.null(attr(terms, "offset"))) {
    refuse("the formula needs a response, and takes no offset")
  }
  variables <- as.list(attr(terms, "variables"))[-1]
  factors <- attr(terms, "factors")
  used <- if (length(factors)) setdiff(which(rowSums(factors) > 0 & !names_of(variables) %in% without), 1)
  left <- variables[[1]]
  y <- lapply(if (is_call_to(left, "cbind")) unname(as.list(left)[-1]) else list(left), function(response) {
    if (is_call_to(response, c("+", "-", "*", "/", "^", ":", "(", "%in%"))) call("I", response) else response
  })
  if (length(used) == 0) {
    refuse("the formula needs at least one predictor")
  }
  if (anyDuplicated(names_of(c(y, variables[used])))) {
    refuse("the formula has a response twice")
  }
  list(y = y, x = variables[used], environment = environment(terms))
}

is_call_to <- function(expression, functions) {
  is.call(expression) && deparse1(expression[[1]]) %in% functions
}

flat_terms <- function(variables, environment) {
  stats::terms(stats::as.formula(call("~", Reduce(function(a, b) call("+", a, b), variables)), environment))
}

# The names that model.frame() gives.
names_of <- function(variables) {
  vapply(variables, function(variable) deparse1(variable, backtick = !is.name(variable)), "")
}

variables_of <- function(terms) {
  variables <- as.list(attr(terms, "variables"))[-1]
  stats::setNames(variables, names_of(variables))
}

# Keeps some variables, and what a term such as scale(x) learnt from the training rows.
select_terms <- function(terms, names) {
  kept <- match(names, names(variables_of(terms)))
  selected <- flat_terms(variables_of(terms)[kept], environment(terms))
  structure(selected, predvars = attr(terms, "predvars")[c(1, kept + 1)])
}
