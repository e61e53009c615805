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
    abort("{.arg ...} must be named arguments of {.fn read_network}, not {some_of(unknown)}.", call = call)
  }
  saved <- arguments[["spec"]]
  if (!is.null(saved) && !inherits(saved, "bipartivity_spec")) {
    reject(saved, "a specification from network_spec(), or NULL", "spec", call)
  }
  if (identical(arguments[["negative"]], c("error", "drop", "keep"))) arguments$negative <- NULL
  arguments <- Filter(Negate(is.null), arguments[names(arguments) != "spec"])
  spec <- Filter(Negate(is.null), unclass(saved %||% list()))
  is_guessed <- vapply(names(spec), function(name) identical(spec[[name]], attr(saved, "guessed")[[name]]), NA)
  spec$given <- union(names(arguments), intersect(names(spec)[!is_guessed], spec_arguments))
  spec[names(arguments)] <- arguments
  spec[c("is_fixed", "negative")] <- list(!is.null(saved), spec$negative %||% "error")
  check_spec(spec, call)
  if (!is.null(spec$sep)) spec$sep <- trimws(spec$sep, whitespace = " ")
  spec
}

check_spec <- function(spec, call) {
  expect <- function(field, expected, is_valid) {
    if (!is.null(spec[[field]]) && !is_valid(spec[[field]])) reject(spec[[field]], expected, field, call)
  }
  one_of <- function(field, choices) {
    expected <- join_words(paste0("\"", choices, "\""), "or")
    expect(field, expected, function(x) rlang::is_string(x, choices))
  }
  is_vector <- function(x) (is.character(x) || is.numeric(x)) && !anyNA(x)
  is_none <- function(x) rlang::is_scalar_atomic(x) && is.na(x)
  is_part <- function(x) rlang::is_string(x) || rlang::is_scalar_integerish(x, TRUE) && x >= 1
  one_of("format", format_names())
  one_of("shape", c("edges", "nominations", "matrix", "two-mode"))
  one_of("negative", c("error", "drop", "keep"))
  one_of("decimal", c(".", ","))
  for (field in c("directed", "header")) check_flag(spec[[field]], TRUE, field, call)
  check_string(spec$encoding, TRUE, "encoding", call)
  check_whole(spec$skip, 0, 1e9, TRUE, "skip", call)
  expect("sep", "one plain character, other than a quote or a backslash", function(x) {
    rlang::is_string(x) && grepl("^[\t !#-\\[\\]-~]?$", x, perl = TRUE, useBytes = TRUE)
  })
  for (field in c("comment", "na")) expect(field, "a vector of strings or numbers", is_vector)
  expect("columns", "a vector of two or more strings or numbers", function(x) is_vector(x) && length(x) > 1)
  expect("labels", "the names or numbers of columns, or NA", function(x) is_none(x) || is_vector(x) && length(x) > 0)
  expect("margins", "a character vector, or NA", function(x) is_none(x) || is.character(x) && !anyNA(x))
  expect("weight", "the name or number of a column, NA or NULL", function(x) is_none(x) || is_part(x))
  expect("vertices", "a data frame or the path of a file", function(x) is.data.frame(x) || rlang::is_string(x))
  expect("which", "the name or number of a part", function(x) {
    is.vector(x) && length(x) %in% 1:2 && all(vapply(x, is_part, NA))
  })
  if (length(spec$which) == 2 && spec$negative != "keep") {
    abort("Two parts in {.arg which} are likes and dislikes. Add {.code negative = \"keep\"}.", call = call)
  }
}
