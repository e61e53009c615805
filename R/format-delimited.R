# This file reads delimited text, such as CSV, into a grid of cells. It guesses the separator and
# the comment markers by heuristics that are specific to this library.

read_delimited <- function(text, spec) {
  grid <- text_grid(text, spec)
  ties <- grid_ties(grid, replace(spec, "sep", grid$decided$sep))
  ties$decided <- c(grid$decided, ties$decided)
  ties
}

text_grid <- function(text, spec) {
  # Excel may name its separator on a line of its own.
  hint <- "\\A\"?sep=([,;|\\t])\"?(?=\\n)"
  sep <- spec$sep %||% first_match(text, hint)
  text <- replace_bytes(text, hint, "")
  # Text copied from a web page may be enclosed in a Markdown code fence.
  if (isTRUE(startsWith(first_lines(text, 1), "```"))) text <- blank_comments(text, "```")
  if (isTRUE(spec$skip > 0)) text <- blank_first_lines(text, spec$skip)
  markers <- spec$comment %||% guess_comment_markers(text)
  comments <- find_comments(text, markers)
  body <- if (length(comments$line) > 0) replace_bytes(text, comments$pattern, "") else text
  body <- without_row_quotes(body)
  lines <- first_lines(body)
  sep <- sep %||% guess_separator(lines)
  has_sep <- sep != "" && any(grepl(sep, lines, fixed = TRUE))
  if (!has_sep) check_fit(spec, "sep", guess_separator(lines))
  if (sep == "") {
    # A comment may end a line, and NetworkX writes the attributes of a tie between braces.
    if (any(markers %in% c("#", "# "))) body <- replace_bytes(body, "(?m)[ \\t]# [^\"\\n]*$", "")
    body <- replace_bytes(body, "(?m) (\\{[^\"\\n]*\\})$", " \"\\1\"")
  }
  records <- split_fields(body, sep)
  if (length(records$line) == 0) {
    malformed("There is nothing but comments and empty rows. Check {.arg comment} and {.arg skip}.")
  }
  check_limit(as.numeric(max(records$width)) * length(records$line), "cells")
  columns <- lapply(seq_len(max(records$width)), coded_field, records = records)
  decided <- list(sep = sep, comment = markers)
  with_comments(new_grid(columns, records$line, records$width, decided = decided), comments, sep)
}

# A spreadsheet that did not split the rows into columns saves each row as one quoted cell. This
# function removes that outer level of quoting.
without_row_quotes <- function(text) {
  row <- "(?m)^\"((?:[^\"\\n]|\"\")*+)\"$"
  if (!all(grepl(row, first_lines(text), perl = TRUE, useBytes = TRUE))) {
    return(text)
  }
  replace_bytes(replace_bytes(text, row, "\\1"), "\"\"", "\"")
}

blank_first_lines <- function(text, count) {
  bytes <- charToRaw(text)
  ends <- c(grepRaw("\n", bytes, fixed = TRUE, all = TRUE), length(bytes))
  count <- min(count, length(ends))
  as_utf8(rawToChar(c(rep(as.raw(10), count), bytes[-seq_len(ends[count])])))
}

guess_separator <- function(lines) {
  lines <- gsub("\"[^\"]*\"|(?<= )[{].*[}]$", "q", lines, perl = TRUE)
  words <- lengths(strsplit(trimws(lines), "[ \t]+"))
  # In a line of three or more blank-separated words, a comma inside a number is a decimal comma.
  decimal <- "(?<![^ \t])(-?[0-9]+),([0-9]+)(?![^ \t])"
  lines[words > 2] <- gsub(decimal, "\\1.\\2", lines[words > 2], perl = TRUE)
  candidates <- c("\t", ";", "|", ",")
  count <- function(sep) nchar(lines) - nchar(gsub(sep, "", lines, fixed = TRUE))
  counts <- lapply(candidates, count)
  # A separator need not occur in every line, because the first lines may be titles.
  common <- vapply(counts, function(n) mean(n > 0) >= 1 / 3 && any(utils::tail(n, -1) > 0), NA)
  is_even <- function(n) all(n == n[1]) && isTRUE(n[1] > 0)
  even <- vapply(counts, is_even, NA)
  best <- match(TRUE, common | even)
  # Commas or blanks that give every line the same number of fields beat a separator that does not.
  if (even[4] && !even[best]) best <- 4
  are_tabs_padding <- best %in% 1 && !even[1] && is_even(words - 1)
  if (is.na(best) || are_tabs_padding) "" else candidates[best]
}

# Ids may be hashtags. If a second field starts with a marker, then the marker starts a comment only
# when a space follows it.
guess_comment_markers <- function(text) {
  vapply(c("#", "%"), USE.NAMES = FALSE, FUN.VALUE = "", function(marker) {
    id <- paste0("(?m)^[^,;|\\s]+[,;|\\t ] *\"?", marker, "(?![A-Z/0]+[!?]|N/A)[\\w\\x80-\\xff]")
    starts_id <- has_text(text, marker) && grepl(id, text, perl = TRUE, useBytes = TRUE)
    if (starts_id) paste0(marker, " ") else marker
  })
}

has_text <- function(text, part) {
  grepl(paste0("\\Q", part, "\\E"), text, perl = TRUE, useBytes = TRUE)
}

# Returns the `pattern` that matches comments, and the `text` and `line` of each comment.
find_comments <- function(text, markers) {
  markers <- Filter(function(marker) has_text(text, marker), setdiff(as.character(markers), ""))
  # Quoted cells are skipped, because a line inside one may start with a comment marker.
  quoted <- "(?<![^,;|\\t\\n])\"(?:[^\"]++|\"\")*+\"(?![^,;|\\t\\n])(*SKIP)(*FAIL)|"
  pattern <- paste0(quoted, comment_pattern(markers))
  if (length(markers) > 0) c(all_matches(text, pattern), pattern = pattern)
}

# Adds the first two cells of each comment, for warn_of_commented_ties(). Between blanks, only a
# comment that is as long as a row and names no number could be a tie. A comment just above the
# table may name its columns, as "# source, target, weight" does.
with_comments <- function(grid, comments, sep) {
  cells_of <- function(text) lapply(strsplit(text, if (sep == "") "\\s+" else sep, sep != ""), trim)
  cells <- cells_of(trim(as.character(comments$text)))
  first <- vapply(cells, `[`, "", 1)
  second <- vapply(cells, `[`, "", 2)
  is_prose <- nchar(first) < 2 | lengths(cells) > max(grid$width) | !is.na(as_number(second))
  second[sep == "" & is_prose] <- NA
  grid$comments <- list(line = comments$line, first = first, second = second)
  above <- utils::tail(comments$text[comments$line < grid$line[1]], 1)
  names <- unlist(cells_of(sub("^\\W+", "", above)))
  if (length(names) == grid$width[1] && !is.null(find_ends(names))) grid$names <- names
  grid
}
