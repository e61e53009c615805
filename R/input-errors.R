# This file defines the limits on the size of the input, and the errors that readers raise.

# These limits are far above realistic sizes. Each is checked before the memory is allocated.
input_limits <- c(bytes = 1e9, vertices = 2e7, cells = 2e8)

check_limit <- function(size, what, line = NULL) {
  if (size > input_limits[[what]]) {
    malformed(c(
      "{with_commas(size)} {what} exceed the limit of {with_commas(input_limits[[what]])}.",
      "If that size is right, build the graph with igraph."
    ), line, class = "bipartivity_limit")
  }
  size
}

# Signals that the input is malformed. with_input_context() catches the condition and adds the name
# of the input.
malformed <- function(cause, line = NULL, class = NULL, envir = parent.frame()) {
  cause <- paste(interpolate(cause, envir), collapse = " ")
  rlang::abort(cause, class = "bipartivity_malformed", line = line, kind = class)
}

# Evaluates `code`, and turns a condition from malformed() into an error that names the input and
# the position: a line for a file, or a row for an R object.
with_input_context <- function(code, input, call, by_spec = FALSE) {
  withCallingHandlers(code, bipartivity_malformed = function(error) {
    is_file <- rlang::is_string(input)
    source <- if (is_file) paste0("'", input, "'") else paste("this", class(input)[1])
    if (!is_file) source <- sub("data.frame", "data frame", source)
    unit <- if (is_file) "Line" else "Row"
    where <- if (!is.null(error$line)) paste0(unit, " ", with_commas(error$line), ": ")
    cause <- paste0(where, error$message)
    remedy <- if (by_spec) "Edit {.arg spec}, or make a new one with {.fn network_spec}."
    abort(c("Cannot read {source}.", x = "{cause}", i = remedy), class = error$kind, call = call)
  })
}
