# A specification is a list of the decisions that say how to read an input, with one field for each
# argument of read_network(). A field that is NULL is still open, and the guess-*.R files fill it
# in. While an input is being read, the list also has these fields:
# - `given`: the names of the fields that the user set, as opposed to those that were guessed.
# - `is_fixed`: TRUE if the specification came from network_spec(), so that nothing is guessed.
# - `by` and `signs`: the arguments of that name of the calling function.

is_given <- function(spec, field) {
  field %in% spec$given
}

is_guessing <- function(spec) {
  !isTRUE(spec$is_fixed)
}

# Stops if the input evidently has the value `found` in a field for which the specification records
# another. A value that the user set is never questioned.
check_fit <- function(spec, field, found) {
  if (!is_guessing(spec) && !is_given(spec, field) && isTRUE(found != spec[[field]])) {
    malformed(c(
      "The specification has {.code {field} = {deparse1(spec[[field]])}}, but this file has",
      "{.code {field} = {deparse1(found)}}."
    ))
  }
}

# Formats the fields as the arguments of a call, as in 'sep = ";"'.
as_arguments <- function(fields) {
  paste(names(fields), "=", vapply(fields, deparse1, "", width.cutoff = 500))
}

describe_ends <- function(columns) {
  names <- if (is.character(columns)) vapply(columns, some_of, "") else paste("column", columns)
  paste("ties from", names[1], "to", names[2])
}

# Returns phrases that say how the specification reads a table. The defaults go without saying.
describe_spec <- function(spec, header_line = NULL) {
  separators <- c(blanks = "", tabs = "\t", commas = ",", semicolons = ";")
  separator <- c(names(separators)[separators %in% spec$sep], some_of(spec$sep))[1]
  header <- if (isTRUE(spec$format %in% c("table", "snap", "excel"))) spec$header
  is_survey <- identical(spec$shape, "nominations")
  ids <- spec$columns
  c(
    setdiff(spec$encoding, "UTF-8"), if (!is.null(spec$sep)) paste("separated by", separator),
    if (isTRUE(header)) paste("header on line", header_line %||% (spec$skip + 1)),
    if (isFALSE(header)) "no header", if (identical(spec$decimal, ",")) "decimal commas",
    if (length(spec$labels) > 1) paste("names joined from", some_of(spec$labels)),
    if (is_survey && is.character(ids)) paste(some_of(ids[1]), "names", some_of(ids[-1])),
    if (!is_survey && !is.null(ids)) describe_ends(ids)
  )
}
