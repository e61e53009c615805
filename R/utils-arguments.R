# Checks of the arguments that users pass. Each error names the argument and what it should be.

reject <- function(x, expected, arg, call) {
  if (is.character(x)) x <- as_valid_text(x)
  found <- if (is.atomic(x) && length(x) == 1) "{.val {x}}" else "{.obj_type_friendly {x}}"
  abort(paste0("{.arg {arg}} must be {expected}, not ", found, "."), call = call)
}

is_number <- function(x) {
  is.numeric(x) && length(x) == 1 && !is.na(x)
}

varies <- function(values) {
  length(unique(values)) > 1
}

check_flag <- function(x, allow_null = FALSE, arg = caller_arg(x), call = caller_env()) {
  if (!rlang::is_bool(x) && !(allow_null && is.null(x))) {
    reject(x, if (allow_null) "TRUE, FALSE or NULL" else "TRUE or FALSE", arg, call)
  }
}

check_positive <- function(x, arg = caller_arg(x), call = caller_env()) {
  if (!is_number(x) || x <= 0) {
    reject(x, "a positive number", arg, call)
  }
}

# This is for the functions without a `time_limit`, which an unlimited effort would need.
check_effort <- function(effort, call = caller_env()) {
  check_positive(effort, call = call)
  if (effort > 1e9) reject(effort, "at most 1e9", "effort", call)
}

# Returns the chosen string. The `choices` default to those in the caller's signature, and leaving
# them all in place chooses the first.
match_choice <- function(x, choices = NULL, arg = caller_arg(x), call = caller_env()) {
  choices <- choices %||% eval(formals(rlang::caller_fn())[[arg]])
  is_default <- length(x) > 1 && setequal(x, choices)
  if (!is.character(x) || !(is_default || isTRUE(x %in% choices))) {
    reject(x, paste("one of", join_words(paste0('"', choices, '"'), "or")), arg, call)
  }
  x[[1]]
}

check_whole <- function(x, min = 1, max = 1e15, allow_null = FALSE, arg = caller_arg(x),
                        call = caller_env()) {
  valid <- is_number(x) && all(x == round(x), x >= min, x <= max)
  if (!valid && !(allow_null && is.null(x))) {
    range <- paste("a whole number from", with_commas(min), "to", with_commas(max))
    reject(x, paste0(range, if (allow_null) ", or NULL"), arg, call)
  }
}

check_size <- function(x, arg = caller_arg(x), call = caller_env()) {
  check_whole(x, min = 0, max = 1e9, arg = arg, call = call)
}

check_proportion <- function(x, arg = caller_arg(x), call = caller_env()) {
  if (!is_number(x) || x < 0 || x > 1) {
    reject(x, "a number from 0 to 1", arg, call)
  }
}

check_open_proportion <- function(x, arg = caller_arg(x), call = caller_env()) {
  if (!is_number(x) || x <= 0 || x >= 1) {
    reject(x, "a number between 0 and 1", arg, call)
  }
}

check_string <- function(x, allow_null = FALSE, arg = caller_arg(x), call = caller_env()) {
  if (!rlang::is_string(x) && !(allow_null && is.null(x))) {
    reject(x, if (allow_null) "a string or NULL" else "a string", arg, call)
  }
}

# Checks that the caller's `...` is empty. The most likely mistakes, such as passing an argument of
# read_network(), get messages of their own.
check_no_dots <- function(frame = caller_env()) {
  reader_args <- intersect(eval(quote(...names()), frame), names(formals(read_network)))
  if ("signs" %in% eval(quote(...names()), frame)) {
    abort(c(
      "This function does not take {.arg signs}, but {.fn bipartivity_b1} does.",
      i = "{.code read_network(negative = \"drop\")} keeps only the positive ties."
    ), call = frame)
  }
  if ("weights" %in% eval(quote(...names()), frame)) {
    abort("This function ignores weights, so leave out {.arg weights}.", call = frame)
  }
  if ("weight" %in% reader_args && "weights" %in% names(frame)) {
    abort(c(
      "{.arg weight} is an argument of {.fn read_network}, where it says which rows are ties.",
      i = "To weigh the ties in this measure, set {.arg weights}."
    ), call = frame)
  }
  if (length(reader_args) > 0) {
    abort(c(
      "{.arg {reader_args[1]}} is an argument of {.fn read_network}.",
      i = "Read the network with that first, and pass the result as {.arg graph}."
    ), call = frame)
  }
  rlang::check_dots_empty(frame, call = frame)
}

# A method must accept any argument of its generic's caller, so it warns of those that it does not
# use. Arguments that are NULL ask for nothing, and data.frame() always passes `stringsAsFactors =
# FALSE`.
warn_of_unused <- function(...) {
  given <- Filter(Negate(is.null), list(...))
  if (isFALSE(given[["stringsAsFactors"]])) given$stringsAsFactors <- NULL
  if (length(given) > 0) {
    names <- rlang::names2(given)
    names <- ifelse(names == "", "an unnamed argument", paste0("`", names, "`"))
    unused <- join_words(unique(names))
    warn(c("This method ignores {unused}.", i = "Leave that out, or check its spelling."))
  }
}

# Returns the position of the attribute `name`, or NA. The reader renames a column such as "Weight"
# to "weight", so that attribute is found under any capitalisation.
find_attribute <- function(attributes, name) {
  names <- as.character(names(attributes))
  is_weight <- grepl("^\\W*weight\\W*$", name, ignore.case = TRUE, useBytes = TRUE)
  match(if (is_weight && !name %in% names) "weight" else name, names)
}

attribute_named <- function(attributes, name, arg, kind, call) {
  position <- find_attribute(attributes, name)
  if (is.na(position)) {
    there <- if (length(attributes) > 0) some_of(names(attributes)) else "none"
    abort("{.arg {arg}} names '{name}', but the {kind} attributes are: {there}.", call = call)
  }
  attributes[[position]]
}
