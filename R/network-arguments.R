# This file checks the arguments that say how to read a network, and merges them with any saved
# specification. input-spec.R describes the result.

spec_arguments <- c(
  "format", "encoding", "sep", "comment", "skip", "header", "which", "shape", "columns", "labels",
  "margins", "na", "decimal", "weight", "negative", "directed", "vertices"
)

# `arguments` is a named list of those of read_network(), including `spec`.
spec_of_arguments <- function(arguments, call) {
  unknown <- setdiff(rlang::names2(arguments), c(spec_arguments, "spec"))
  if (length(unknown) > 0) {
    abort("{.arg ...} takes arguments of {.fn read_network}, not {some_of(unknown)}.", call = call)
  }
  saved <- arguments[["spec"]]
  if (!is.null(saved) && !inherits(saved, "bipartivity_spec")) {
    reject(saved, "a specification from network_spec(), or NULL", "spec", call)
  }
  if (identical(arguments[["negative"]], c("error", "drop", "keep"))) arguments$negative <- NULL
  arguments <- Filter(Negate(is.null), arguments[names(arguments) != "spec"])
  spec <- replace(Filter(Negate(is.null), as.list(unclass(saved))), names(arguments), arguments)
  spec$given <- union(names(arguments), edited_fields(saved))
  spec[c("is_fixed", "negative")] <- list(!is.null(saved), spec$negative %||% "error")
  check_spec(spec, call)
  # The codes in `na` add to the usual ones, with a saved specification as without.
  if (any(arguments[["na"]] != "")) spec$na <- c(spec$na, intersect(saved$na, missing_codes))
  if (!is.null(spec$sep)) spec$sep <- trimws(spec$sep, whitespace = " ")
  spec
}

# Returns the fields of a saved specification that the user gave or has changed since.
edited_fields <- function(spec) {
  differs <- function(name) !identical(spec[[name]], attr(spec, "guessed")[[name]])
  Filter(differs, intersect(spec_arguments, names(spec)))
}

check_spec <- function(spec, call) {
  expect <- function(field, expected, is_valid) {
    if (!is.null(spec[[field]]) && !is_valid) reject(spec[[field]], expected, field, call)
  }
  choices <- list(
    format = format_names(), shape = c("edges", "nominations", "matrix", "two-mode"),
    negative = c("error", "drop", "keep"), decimal = c(".", ",")
  )
  for (field in intersect(names(choices), names(spec))) {
    check_string(spec[[field]], arg = field, call = call)
    match_choice(spec[[field]], choices[[field]], field, call)
  }
  for (field in c("directed", "header")) check_flag(spec[[field]], TRUE, field, call)
  for (field in c("encoding", "sep")) check_string(spec[[field]], TRUE, field, call)
  check_whole(spec$skip, 0, 1e9, TRUE, "skip", call)
  is_plain <- grepl("^[\t !#-\\[\\]-~]?$", spec$sep, perl = TRUE, useBytes = TRUE)
  expect("sep", "one plain character, other than a quote or a backslash", is_plain)
  for (field in c("comment", "na")) expect(field, "strings or numbers", is_vector(spec[[field]]))
  expect("columns", "a vector of two or more strings or numbers", is_vector(spec$columns, 2))
  for (field in c("labels", "margins")) {
    expect(field, "strings, numbers or NA", is_none(spec[[field]]) | is_vector(spec[[field]], 1))
  }
  is_weight <- is_none(spec$weight) | is.atomic(spec$weight) & are_parts(spec$weight, 1)
  expect("weight", "the name or number of a column, or NA", is_weight)
  is_table <- any(is.data.frame(spec$vertices), rlang::is_string(spec$vertices))
  expect("vertices", "a data frame or the path of a file", is_table)
  expect("which", "the name or number of a part", are_parts(spec$which, 1:2))
  if (all(length(spec$which) == 2, spec$negative != "keep")) {
    abort(c(
      "Two parts in {.arg which} need {.code negative = \"keep\"}.",
      i = "Set that to read the first as likes and the second as dislikes, or choose only one part."
    ), call = call)
  }
}

is_vector <- function(x, least = 0) {
  (is.character(x) || is.numeric(x)) && length(x) >= least && !anyNA(x)
}

is_none <- function(x) {
  rlang::is_scalar_atomic(x) && is.na(x)
}

# Whether `x` holds one of the `counts` of names or positions.
are_parts <- function(x, counts) {
  is_part <- function(x) rlang::is_string(x) || rlang::is_scalar_integerish(x, TRUE) && x >= 1
  is.vector(x) && length(x) %in% counts && all(vapply(x, is_part, NA))
}
