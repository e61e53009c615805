# Formats numbers and lists for use in messages and printed results.

# Joins a count to its noun, as in "1 tie" or "12,345 ties".
counted <- function(count, one, many = paste0(one, "s")) {
  paste(with_commas(count), ifelse(count == 1, one, many))
}

with_commas <- function(count) {
  formatC(count, format = "f", digits = 0, big.mark = ",", decimal.mark = ".")
}

count_ties <- function(x) {
  counted(x$n_edges, if (x$directed) "directed tie" else "tie")
}

count_vertices <- function(count) {
  counted(count, "vertex", "vertices")
}

# Formats with three decimals, or with as many as it takes not to show a value below 1 as 1.
decimals <- function(value) {
  digits <- ifelse(is.na(value) | value >= 1, 3, pmax(3, ceiling(-log10(abs(1 - value)))))
  sprintf("%.*f", as.integer(digits), value)
}

percent <- function(share) {
  sprintf("%.1f%%", 100 * share)
}

# Formats with three significant digits, or as a whole number from 100 upwards.
format_figure <- function(value) {
  ifelse(abs(value) >= 100, with_commas(value), as.character(signif(round(value, 10), 3)))
}

capitalised <- function(text) {
  paste0(toupper(substr(text, 1, 1)), substring(text, 2))
}

# Joins items as in "a, b and c".
join_words <- function(items, last = "and") {
  if (length(items) < 2) {
    return(items)
  }
  paste(paste(utils::head(items, -1), collapse = ", "), last, utils::tail(items, 1))
}

# Formats with four decimals, or with up to fifteen if it takes more to show the gap. The limits are
# rounded outwards, so that the printed interval still contains the true value.
interval <- function(lower, upper) {
  digits <- as.integer(pmin(pmax(ceiling(-log10(upper - lower)), 4), 15))
  top <- ceiling(upper * 10^digits)
  bottom <- pmin(floor(lower * 10^digits), top - 1)
  sprintf("[%.*f, %.*f]", digits, bottom / 10^digits, digits, top / 10^digits)
}

# Lists the first few items, as in "3, 8, 9 and 12 more". Items that are not numbers are quoted.
some_of <- function(items, most = 5) {
  shown <- utils::head(items, most)
  shown <- if (is.numeric(shown)) with_commas(shown) else paste0("'", abridged(shown), "'")
  more <- if (length(items) > most) paste(" and", with_commas(length(items) - most), "more")
  paste0(paste(shown, collapse = ", "), more)
}

abridged <- function(text, most = 80) {
  text <- as_valid_text(as.character(text))
  ifelse(nchar(text) > most, paste0(substr(text, 1, most - 3), "..."), text)
}

# Results record this, so that a saved one can still say which version computed it.
package_release <- function() {
  unname(getNamespaceVersion("bipartivity"))
}
