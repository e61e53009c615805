# Profiles the columns of a table: infers from a sample of the rows what kind of data each column
# holds, and measures how far two columns share their ids. The table-readings files score the
# possible readings from these profiles. The rules are specific to this library. The sample is
# deterministic and has at most 5,000 rows and 200,000 cells, so the cost of profiling does not grow
# with the length of the table.

# Returns a profile of each column, with these fields:
# - `cells`: the sampled cells as text, with NA for a blank.
# - `ids`: the distinct values among the cells.
# - `range`: the range of the ids if at least 80% of them are numbers, and otherwise NULL.
# - `kind`: the type of data, from kind_of_column().
# - `small_ids`: whether the ids are low numbers or years. Columns of ranks, counts, years or ids
#   that start from 1 overlap by accident, so their overlap is weak evidence.
# - `role`: what the column's name suggests, from roles_of().
describe_columns <- function(table) {
  rows <- sample_of_rows(length(table$line), min(5000, 2e5 %/% length(table$columns)))
  roles <- roles_of(table$names)
  roles[c(table$weight, table$grouped_by, table$merged_column)] <- "attribute"
  Map(function(column, role) {
    is_plain <- is.atomic(column) && is.null(dim(column))
    cells <- if (is_plain) column[rows] else rep(NA, length(rows))
    described <- describe_cells(cells, function(distinct) trim(as_label(distinct)))
    c(described, role = if (role == "row" && is.null(described$range)) "other" else role)
  }, table$columns, roles)
}

# Picks up to `most` of `count` rows by the golden-ratio low-discrepancy sequence. The rows are
# spread evenly and, unlike every kth row, cannot coincide with a periodic pattern in the table.
sample_of_rows <- function(count, most) {
  if (count <= most) {
    return(seq_len(count))
  }
  sort(unique(1 + floor(count * ((seq_len(most) * 0.6180339887498949) %% 1))))
}

describe_cells <- function(cells, as_text = as.character) {
  codes <- dictionary_encode(cells)
  text <- as_text(codes$distinct)
  text[is_blank(text)] <- NA
  cells <- text[codes$index]
  ids <- unique(text[!is.na(text)])
  numbers <- parse_numbers(ids)
  range <- if (isTRUE(mean(!is.na(numbers)) >= 0.8)) range(numbers, na.rm = TRUE)
  is_low <- stats::median(numbers, na.rm = TRUE) <= max(10, 2 * length(ids))
  list(
    cells = cells, ids = ids, range = range, kind = kind_of_column(cells, ids, numbers),
    small_ids = !is.null(range) && (is_low || all(range >= 1900, range <= 2100))
  )
}

# Returns the first kind in the list that fits the column. A column of any kind may still hold
# vertex ids, so evidence_for_end() only penalises the unlikely kinds.
kind_of_column <- function(cells, ids, numbers) {
  filled <- sum(!is.na(cells))
  clock <- "^([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{2,4}|[0-9]{1,2}:[0-9]{2})"
  fits <- c(
    empty = filled == 0,
    time = all(grepl(clock, ids, perl = TRUE, useBytes = TRUE)),
    value = !anyNA(numbers) && (any(numbers != round(numbers)) || sum(numbers < 0) > 2),
    flag = filled > 2 && all(entry_values(utils::head(ids, 9)) %in% 0:1),
    constant = filled > 2 && length(ids) == 1,
    counter = length(cells) > 2 && length(ids) == length(cells) && isFALSE(is.unsorted(numbers)),
    group = length(ids) <= min(6, filled / 3),
    id = TRUE
  )
  names(fits)[match(TRUE, fits)]
}

without_ids <- function(column, ids) {
  rest <- describe_cells(replace(column$cells, column$cells %in% ids, NA))
  c(rest, role = column$role, has_blanks = anyNA(column$cells))
}

roles_in <- function(columns) {
  vapply(columns, `[[`, "", "role")
}

shares_ids <- function(a, b) {
  any(a$ids %in% b$ids)
}

holds_words <- function(column) {
  is.null(column$range) && column$kind %in% c("id", "group", "constant")
}

# A score from 0 to 1 for how far two columns seem to be drawn from one set of ids. Half of it is
# the Jaccard index of their ids. In a sparse network many ids occur in only one of the columns, so
# the other half is more lenient: the overlap of the ranges for numbers, and for words four times
# the overlap coefficient, up to 1.
id_similarity <- function(a, b) {
  shared <- sum(a$ids %in% b$ids)
  if (shared == 0) {
    return(0)
  }
  coarse_overlap <- if (is.null(a$range) || is.null(b$range)) {
    min(1, 4 * shared / min(length(a$ids), length(b$ids)))
  } else {
    ends <- sort(c(a$range, b$range))
    (ends[3] - ends[2] + 1) / (ends[4] - ends[1] + 1)
  }
  (shared / length(union(a$ids, b$ids)) + coarse_overlap) / 2
}

# Whether `cells` is functionally dependent on `key`: rows with the same key always have the same
# cell, as rows about one person have the same sex.
is_determined_by <- function(cells, key) {
  identical(cells, cells[match(key, key)])
}

# Returns the few values that lie apart from the scale of the others and look like codes for missing
# data, such as RSiena's 10 or a survey's 99 among zeros and ones. 11 is never returned, because
# RSiena uses it for a tie that is structurally present.
likely_na_codes <- function(values) {
  distinct <- setdiff(unique(c(values)), c(0, NA))
  looks_coded <- distinct %in% c(77, 88, 97:99, 777, 888, 997:999, 9999)
  if (all(distinct[!looks_coded] %in% c(1, 6:11))) looks_coded <- distinct != 1
  scale <- distinct[!looks_coded]
  if (1 %in% scale && all(scale %in% 1:10) && sum(looks_coded) <= 3) {
    sort(setdiff(distinct[looks_coded], 11))
  }
}
