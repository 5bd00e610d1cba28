# Data frames to and from the command line's tables.

# The shorter of two spellings, where it reads back as the same number.
exact <- function(values) {
  text <- sprintf("%.15g", values)
  rounded <- which(!is.na(values))
  rounded <- rounded[as.numeric(text[rounded]) != values[rounded]]
  text[rounded] <- sprintf("%.17g", values[rounded])
  text
}

quoted <- function(text) {
  paste0("\"", gsub("\"", "\"\"", enc2utf8(text), fixed = TRUE), "\"", recycle0 = TRUE)
}

is_date <- function(values) {
  inherits(values, c("Date", "POSIXt"))
}

is_category <- function(values) {
  is.factor(values) || is.character(values) || is.logical(values)
}

# Only text is quoted, so that a level "NA" stays apart from a missing value.
cells <- function(values, name) {
  if (NCOL(values) != 1 || is.complex(values) || !(is.atomic(values) || is_date(values))) {
    refuse("'", name, "' must be one column of numbers, dates, text, logicals or a factor")
  }
  text <- if (is_date(values)) {
    format(as.POSIXct(values), "%Y-%m-%dT%H:%M:%OS3Z", tz = "UTC")
  } else if (is_category(values)) {
    quoted(as.character(values))
  } else {
    if (any(is.infinite(values))) {
      refuse("'", name, "' is infinite in row ", which(is.infinite(values))[1])
    }
    sprintf("%.17g", if (inherits(values, "difftime")) as.double(values, units = "secs") else as.double(values))
  }
  replace(text, is.na(values), "NA")
}

# Writes a list of columns, and returns the words that make the command line read them with no guess.
# The row numbers in front keep a row from passing for a blank line or a total.
write_table <- function(columns, file) {
  rows <- do.call(paste, c(list(seq_along(columns[[1]])), unname(Map(cells, columns, names(columns))), sep = ","))
  writeLines(c(paste(quoted(c("(row)", names(columns))), collapse = ","), rows), file, useBytes = TRUE)
  c(file, flags(separator = "comma", decimal = "point", header = "yes", skip = 0, comment = "none", encoding = "UTF-8"))
}

# How to name columns of such a table in a flag, where a name might hold a comma.
places <- function(names, columns) {
  number <- match(names, names(columns)) + 1
  ifelse(number %in% names(columns), paste0("col", number), number)
}

# Columns whose names match the pattern `text` stay text.
read_answers <- function(file, text) {
  names <- scan(file, "", sep = ",", quote = "\"", nlines = 1, quiet = TRUE, encoding = "UTF-8")
  classes <- ifelse(grepl(text, names), "character", "numeric")
  utils::read.csv(file, colClasses = classes, check.names = FALSE, na.strings = "", encoding = "UTF-8")
}

# Spells values as a model does its levels, which may have come from another program: 100000 for 1e+05, True for TRUE.
as_levels <- function(values, levels) {
  text <- as.character(values)
  other <- if (is.numeric(values)) exact(values) else if (is.logical(values)) tolower(text) else return(text)
  found <- match(other, tolower(levels))
  ifelse(text %in% levels | is.na(found) | is.na(values), text, levels[found])
}
