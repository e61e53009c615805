# This file keeps a log of the data that give no tie. Every sheet, row and cell either becomes a tie
# or an attribute, or is reported through log_omission(). The log becomes the `left_out` field of a
# specification.

# Records that `count` items were left out, and gives the `reason` in a message unless `quiet`.
# `lines` are their lines in a file or their rows in a table, if those are known.
log_omission <- function(count, reason, lines = NULL, quiet = FALSE, envir = parent.frame()) {
  if (count > 0) {
    reason <- paste(interpolate(reason, envir), collapse = " ")
    entry <- list(count = count, reason = reason, lines = as.numeric(unique(lines)))
    rlang::signal("", "bipartivity_omission", entry = entry)
    if (!quiet) inform("{reason}")
  }
}

# Evaluates `code`, which returns ties, and adds the log to them as the data frame `left_out`.
with_omission_log <- function(code) {
  entries <- list()
  ties <- withCallingHandlers(code, bipartivity_omission = function(condition) {
    entries <<- c(entries, list(condition$entry))
    rlang::cnd_muffle(condition)
  })
  ties$left_out <- list2DF(list(
    count = vapply(entries, `[[`, 0, "count"), reason = vapply(entries, `[[`, "", "reason"),
    lines = I(lapply(entries, `[[`, "lines"))
  ))
  ties
}

# Evaluates `code` as a trial, whose messages and omissions are not those of the real reading.
silently <- function(code) {
  withCallingHandlers(mute_messages(code), bipartivity_omission = rlang::cnd_muffle)
}

# Reports a guess that leaves out the given `share` of the data. The report is a warning if that is
# more than a tenth, and `message` must tell the user how to override the guess.
report_guess <- function(share, message, envir = parent.frame()) {
  if (share > 0.1) warn(message, envir) else if (share > 0) inform(message, envir)
}

# Returns the index of the network, matrix or sheet to read, among the `count` that a file holds.
choose_part <- function(count, which, what, labels = NULL) {
  index <- if (is.character(which)) match(which, labels) else which %||% 1
  if (is.na(index) || index > count) {
    named <- if (length(labels) > 0) paste(", or one of", some_of(labels, 10)) else ""
    malformed("{.arg which} must be the number of a {what}, from 1 to {count}{named}.")
  }
  named <- if (length(labels) == count) paste0(" (", some_of(labels, 10), ")") else ""
  read <- if (index == 1) paste("the first", what) else paste(what, index)
  reason <- "Read {read} of {count}{named}. Choose another with {.arg which}."
  log_omission(count - 1, reason, quiet = !is.null(which))
  index
}
