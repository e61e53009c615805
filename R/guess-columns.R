# This file takes the sample of a grid on which all readings are scored, classifies its cells once,
# and profiles its columns. The sample is deterministic. It has the first rows, the last row, and at
# most 5,000 rows or 200,000 cells in between, so the cost of guessing does not grow with the length
# of the table.

corner_rows <- 220

# Returns a grid of the sampled rows. Its columns are factors whose codes index `cells`, which comes
# from classify_cells(). `unsampled` counts the other rows.
classified_sample <- function(grid, na) {
  count <- length(grid$line)
  # The golden-ratio sequence spreads the rows evenly and, unlike every kth row, cannot coincide
  # with a periodic pattern in the table.
  most <- min(5000, 2e5 %/% length(grid$columns))
  spread <- 1 + floor(count * ((seq_len(most) * 0.6180339887498949) %% 1))
  rows <- sort(unique(c(seq_len(min(count, corner_rows)), spread, count)))
  sample <- if (count > most) rows_of_table(grid, rows) else grid
  size <- length(sample$line)
  text <- unlist(lapply(sample$columns, function(column) {
    if (is.atomic(column) && is.null(dim(column))) as_label(column) else character(size)
  }))
  text <- by_distinct(replace(text, is.na(text), ""), trim)
  cells <- factor(text, union("", text))
  sample$columns <- lapply(seq_along(grid$columns) - 1, function(i) cells[i * size + seq_len(size)])
  sample$cells <- classify_cells(levels(cells), na)
  replace(sample, "unsampled", count - size + (grid$unsampled %||% 0))
}

# Returns the classification of the top left corner of a sample, as a list of matrices.
top_cells <- function(sample, columns = seq_along(sample$columns)) {
  rows <- seq_len(min(length(sample$line), corner_rows))
  columns <- sample$columns[utils::head(columns, 500)]
  codes <- as.integer(unlist(lapply(columns, function(column) unclass(column)[rows])))
  lapply(sample$cells, function(property) matrix(property[codes], length(rows), length(columns)))
}

# Returns a profile of each column of a sampled table, with these fields:
# - `cells`: the sampled cells as codes into `table$cells`, with NA for a missing cell.
# - `ids`: the distinct cells as text.
# - `range`: the range of the ids if at least 80% of them are numbers, and otherwise NULL.
# - `kind`: the type of data, from kind_of_column().
# - `small_ids`: whether the ids are low numbers or years. Columns of ranks, counts, years or ids
#   that start from 1 overlap by accident, so their overlap is weak evidence.
# - `role`: what the column's name suggests, from roles_of(), or "attribute" if it has another use.
describe_columns <- function(table, spec) {
  roles <- roles_of(table$names)
  in_use <- attribute_names(table) %in% c(spec$by, spec$weight) | seq_along(roles) %in% spec$weight
  roles[c(which(in_use), table$merged_column)] <- "attribute"
  columns <- Map(function(column, role) {
    described <- describe_cells(as.integer(column), table$cells)
    c(described, role = if (role == "row" && is.null(described$range)) "other" else role)
  }, table$columns, roles)
  for (i in describing_columns(columns)) columns[[i]]$role <- "attribute"
  columns
}

describe_cells <- function(codes, cells) {
  codes[cells$kind[codes] %in% "missing"] <- NA
  distinct <- pick(cells, unique(codes[!is.na(codes)]))
  numbers <- distinct$number
  range <- if (isTRUE(mean(!is.na(numbers)) >= 0.8)) range(numbers, na.rm = TRUE)
  is_low <- !is.null(range) && stats::median(numbers, na.rm = TRUE) <= max(10, 2 * length(numbers))
  list(
    cells = codes, ids = distinct$text, range = range, kind = kind_of_column(codes, distinct),
    small_ids = is_low || !is.null(range) && all(range >= 1900, range <= 2100)
  )
}

# Returns the first kind in the list that fits the column. A column of any kind may still hold
# vertex ids, so evidence_for_end() only penalises the unlikely kinds.
kind_of_column <- function(codes, distinct) {
  filled <- sum(!is.na(codes))
  numbers <- distinct$number
  fits <- c(
    empty = filled == 0,
    time = all(distinct$kind == "date"),
    value = !anyNA(numbers) && (any(numbers != round(numbers)) || sum(numbers < 0) > 2),
    flag = filled > 2 && all(distinct$value %in% 0:1),
    constant = filled > 2 && length(numbers) == 1,
    counter = filled > 2 && length(numbers) == length(codes) && isFALSE(is.unsorted(numbers)),
    group = length(numbers) <= min(6, filled / 3),
    id = TRUE
  )
  names(fits)[match(TRUE, fits)]
}

# Returns the columns of words that only describe another column, as a family describes a species.
# Such a column is determined by a finer one that has repeated ids, and shares no ids with others.
describing_columns <- function(columns) {
  words <- which(vapply(columns, holds_words, NA) & roles_in(columns) %in% c("person", "other"))
  Filter(x = if (length(words) > 2) utils::head(words, 12), function(i) {
    own <- columns[[i]]
    others <- columns[setdiff(words, i)]
    determines <- function(other) {
      length(other$ids) > length(own$ids) && sum(duplicated(other$cells, incomparables = NA)) > 1 &&
        is_determined_by(own$cells, other$cells)
    }
    own$role == "other" && any(vapply(others, determines, NA)) &&
      !any(vapply(others, shares_ids, NA, own))
  })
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
