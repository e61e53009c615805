# This file is the one place that says which cells are missing. The same codes apply to files and
# data frames, and to ids, weights and the entries of a matrix. guess_na() decides whether one of
# them is a real id in a particular table.

missing_codes <- c("NA", "N/A", "n/a", "#N/A", "NaN", ".", "-")

is_blank <- function(values) {
  if (is.numeric(values)) is.na(values) else is.na(values) | values %in% c("", missing_codes)
}

# Replaces the missing-value `codes` of a specification by NA.
without_codes <- function(cells, codes) {
  is_number <- is.numeric(cells) && !is.object(cells)
  if (is_number) codes <- stats::na.omit(suppressWarnings(as.numeric(codes)))
  if (length(codes) == 0 || is.list(cells)) {
    return(cells)
  }
  replace(cells, if (is_number) cells %in% codes else as_label(cells) %in% as_label(codes), NA)
}

# Whether each id is a usual answer for "nobody" in a survey: a blank, 0, a negative integer or a
# word such as "none".
is_nobody <- function(ids) {
  is_blank(ids) | grepl("^(0|-[0-9]+)$", ids) | is_word_for_nobody(ids)
}

is_word_for_nobody <- function(ids) {
  words <- "(?i:unknown|none|nobody|no ?one|missing|null|n[./]a[.]?)|nan|[?]+|--+|#[A-Z/0]+[!?]"
  grepl(paste0("^(?:", words, ")$"), ids, perl = TRUE, useBytes = TRUE)
}

survey_codes <- c(77, 88, 97:99, 777, 888, 997:999, 9999)

# Returns the few values that lie apart from the scale of the others and look like codes for missing
# data, such as RSiena's 10 or a survey's 99 among zeros and ones. 11 is never returned, because
# RSiena uses it for a tie that is structurally present.
likely_na_codes <- function(values) {
  distinct <- setdiff(unique(c(values)), c(0, NA))
  looks_coded <- distinct %in% survey_codes
  if (all(distinct[!looks_coded] %in% c(1, 6:11))) looks_coded <- distinct != 1
  scale <- distinct[!looks_coded]
  if (1 %in% scale && all(scale %in% 1:10) && sum(looks_coded) <= 3) {
    sort(setdiff(distinct[looks_coded], 11))
  }
}
