# This file keeps a log of the data that a reader omits. Every sheet, row and cell either becomes a
# tie or an attribute, or is reported through log_omission(). An omission that the file or the user
# asks for gives a message. Omissions that rest on the reader's guesses give a warning if together
# they exceed a tenth of the data. So does a guess of the endpoint columns that makes the network
# trivially bipartite.

max_quiet_omitted_share <- 0.1

# Reports that `count` out of `of` items were omitted, for the given `reason`. If the omission rests
# on a guess, `remedy` must tell the user how to override it.
log_omission <- function(count, of, reason, remedy = NULL, envir = parent.frame()) {
  if (count > 0) {
    rlang::inform(interpolate(reason, envir),
      class = c("bipartivity_omission", "bipartivity_message"), count = count, of = of,
      remedy = if (!is.null(remedy)) interpolate(remedy, envir)
    )
  }
}

# Removes the ties for which `drop` is TRUE, and logs the omission. `reason` may refer to {count}.
without_ties <- function(ties, drop, reason, remedy = NULL) {
  count <- sum(drop, na.rm = TRUE)
  log_omission(
    count, length(drop), reason, remedy, list2env(list(count = count), NULL, parent.frame())
  )
  if (count > 0) pick_ties(ties, !drop | is.na(drop)) else ties
}

# Evaluates `code`, which reads ties, and returns those ties with the log in `omissions`. A reader
# that guessed which cells are the endpoints sets `guessed_ends` to a description of those cells and
# a remedy.
with_omission_log <- function(code) {
  omissions <- list()
  ties <- withCallingHandlers(code, bipartivity_omission = function(entry) {
    omissions <<- c(omissions, list(entry[c("count", "of", "message", "remedy")]))
    if (!is.null(entry$remedy)) invokeRestart("muffleMessage")
  })
  guesses <- Filter(function(entry) !is.null(entry$remedy), omissions)
  kept <- prod(vapply(guesses, function(entry) 1 - entry$count / entry$of, 0))
  say <- if (kept < 1 - max_quiet_omitted_share) warn else inform
  for (guess in guesses) say(c("{guess$message}", i = "{guess$remedy}"))
  if (!is.null(ties$guessed_ends) && has_separate_ends(ties)) {
    warn(c(
      "{ties$guessed_ends[1]} join two separate sets of ids, so b1 and b2 are 1.",
      i = "{ties$guessed_ends[2]}"
    ))
  }
  if (!is.null(ties)) ties$omissions <- omissions
  ties
}

# Tests whether no vertex is both a source and a target, which makes the network bipartite.
has_separate_ends <- function(ties) {
  length(ties$from) > 0 && !any(tabulate(ties$from, ties$n)[ties$to] > 0)
}

# Evaluates `code`, which reads ties, with messages and warnings suppressed. Returns the ties if
# they form a plausible network, and NULL if they do not or the input is malformed. `has_warning`
# records whether a warning was suppressed.
try_read <- function(code) {
  has_warning <- FALSE
  ties <- tryCatch(
    withCallingHandlers(mute_messages(without_zeros(with_omission_log(code))),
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
