# Runs the command line, and turns what it says into R's conditions.

kcde_available <- function() {
  nzchar(find_program())
}

find_program <- function() {
  unname(Sys.which(path.expand(getOption("kcde.command", "kcde"))))
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "kcde_error"))
}

warn <- function(..., class = NULL) {
  warning(warningCondition(paste0(...), class = c(class, "kcde_warning")))
}

# Calls `work` with a function that names files in a folder of their own, and then deletes that folder.
with_scratch <- function(work) {
  folder <- tempfile("kcde")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  work(function(name) file.path(folder, name))
}

# Makes "--name=a,b" of each argument that has a value. With the equals sign, a value may start with a dash.
flags <- function(...) {
  given <- Filter(length, list(...))
  values <- vapply(given, function(value) paste(if (is.numeric(value)) exact(value) else value, collapse = ","), "")
  sprintf("--%s=%s", chartr("_", "-", names(given)), values)
}

# Returns the name of the file that holds the command's standard output.
run <- function(words, scratch) {
  program <- find_program()
  if (!nzchar(program)) {
    refuse(
      "cannot find the command '", getOption("kcde.command", "kcde"), "'. Install KCDE's command line, and put it ",
      "on the PATH or name it with options(kcde.command = \"/path/to/kcde\")"
    )
  }
  status <- system2(program, shQuote(words), stdout = scratch("output"), stderr = scratch("errors"))
  said <- readLines(scratch("errors"), encoding = "UTF-8", warn = FALSE)
  said <- in_r_terms(gsub(scratch(""), "", said, fixed = TRUE))
  if (status != 0) {
    from <- match(TRUE, startsWith(said, "error: "), nomatch = 1)
    cause <- paste(sub("^error: ", "", said[seq_along(said) >= from]), collapse = "\n")
    refuse(if (nzchar(cause)) cause else paste("kcde ended with the status", status))
  }
  for (line in said[startsWith(said, "warning: ")]) {
    warn(sub("^warning: ", "", line))
  }
  scratch("output")
}

in_r_terms <- function(lines) {
  lines <- grep("^See 'kcde .*--help'", lines, value = TRUE, invert = TRUE)
  lines <- gsub("'--([a-z-]+)'", "--\\1", lines)
  lines <- gsub("--method (?=auto|adaptive|fixed|rule|paper)(\\w+)", "method = \"\\1\"", lines, perl = TRUE)
  place <- regexpr("(?<=data, )line \\d+", lines, perl = TRUE)
  regmatches(lines, place) <- sprintf("row %d", as.integer(substring(regmatches(lines, place), 6)) - 1L)
  lines <- gsub("--quantiles", "'probs'", lines, fixed = TRUE)
  lines <- gsub("--(y|bandwidth)-(type|x|y)\\b", "'\\1_\\2'", lines)
  arguments <- "method|group|time|weights|cyclic|lower|upper|kernel|criterion|level|seed|threads|bands|given"
  lines <- gsub(paste0("--(", arguments, ")\\b"), "'\\1'", lines)
  # What is left is advice on flags that R does not have.
  sub(" \\([^()]*--[a-z][^()]*\\)$|, or give it to --missing.*", "", lines)
}

# The command line writes infinities and NaN as strings.
read_json <- function(file) {
  fields <- jsonlite::read_json(file, simplifyVector = FALSE)
  names_things <- names(fields) %in% c("x", "y", "levels", "y_levels", "ordered")
  fields[!names_things] <- rapply(fields[!names_things], classes = "character", how = "replace", function(text) {
    if (text %in% c("Infinity", "-Infinity", "NaN")) as.numeric(text) else text
  })
  fields
}
