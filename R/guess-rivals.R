# This file reports that the evidence does not single out one reading of a table.

# If `best` is the usual reading, or all the readings are matrices, it is kept, with a warning that
# lists the rivals. Otherwise this stops with an error, and the user must choose. A reading is
# offered only if it gives a sensible network from the first rows.
warn_ambiguous <- function(best, rivals, grid, spec) {
  top <- rows_of_table(grid, seq_len(min(length(grid$line), max(2000, 2 * length(grid$columns)))))
  works <- function(reading) !is.null(try_read(ties_by_reading(top, reading, spec), spec))
  rivals <- utils::head(Filter(works, utils::head(rivals, 8)), 3)
  shapes <- unlist(lapply(c(list(best), rivals), function(own) own$fields$shape))
  is_usual <- (best$conventional || is.null(shapes)) && !best$is_ambiguous
  possible <- c(if (is_usual || works(best)) list(best), rivals)
  options <- vapply(possible, describe_option, "", possible)
  if (length(options) == 0) {
    malformed(c(
      "The columns do not show what the ties are, and no choice of them gives a network. Give each",
      "tie a row, with the id of each end in a cell of its own."
    ))
  }
  if (!is_usual) {
    malformed(c(
      "The columns do not show what the ties are. Choose a reading by giving {.fn read_network}",
      "the arguments in brackets:",
      "{paste(options, collapse = '; or ')}."
    ))
  }
  if (length(rivals) > 0) {
    warn(c(
      "The table can be read in several ways. It was taken for {options[1]}.",
      i = "It may be {paste(options[-1], collapse = '; or ')}.",
      i = "To choose a reading, give {.fn read_network} the arguments in brackets."
    ))
  }
}

# Describes a reading in words, followed by the arguments that select it among the `readings`.
describe_option <- function(reading, readings) {
  fields <- public_layout(referring_fields(reading), reading$table)
  layouts <- lapply(readings, function(own) public_layout(own$fields, own$table))
  differing <- Filter(function(name) varies(lapply(layouts, `[[`, name)), c("skip", "header"))
  option <- switch(fields$shape %||% "matrix",
    edges = c(describe_ends(fields$columns), "columns"),
    nominations = c(
      paste0("nominations", if (pools_questions(reading)) " with the questions pooled"),
      "shape", "columns"
    ),
    matrix = c(paste("a matrix of", paste(reading$parts$size, collapse = " by ")), "labels")
  )
  sprintf("%s (`%s`)", option[1], toString(as_arguments(fields[c(differing, option[-1])])))
}

# Evaluates `code`, which reads ties, with messages and warnings suppressed. Returns the ties if
# they form a plausible network, and NULL if they do not or the input is malformed. `has_warning`
# records whether a warning was suppressed.
try_read <- function(code, spec) {
  has_warning <- FALSE
  ties <- tryCatch(
    withCallingHandlers(silently(apply_weight(code, spec)),
      bipartivity_warning = function(condition) {
        has_warning <<- TRUE
        invokeRestart("muffleWarning")
      }
    ),
    bipartivity_malformed = function(error) NULL
  )
  if (is_plausible_network(ties)) c(ties, has_warning = has_warning)
}

# A network is plausible if at least two ties other than loops share a vertex. If the sources and
# targets are disjoint, it must also look like a two-mode network: every id contains a letter or is
# a number (unlike "2-31"), and a matrix has at most 100 distinct values.
is_plausible_network <- function(ties) {
  not_loop <- ties$from != ties$to
  ids <- ties$vertex[["name"]]
  could_be_two_mode <- all(grepl("\\pL", ids, perl = TRUE) | !is.na(as_number(ids))) &&
    !(isTRUE(ties$is_matrix) && length(unique(tie_weights(ties))) > 100)
  anyDuplicated(c(ties$from[not_loop], ties$to[not_loop])) > 0 &&
    (!has_separate_ends(ties) || could_be_two_mode)
}
