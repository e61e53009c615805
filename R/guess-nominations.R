# Scores the readings of a table as a nomination list, in which each row holds one person (the ego)
# and the people whom the ego names. The nominees may be in a numbered series of columns, in the
# columns after the ego's, or packed into one cell. guess-readings.R explains the scores. Only the
# sampled rows, and the first 30 nominee columns of a reading, are scored.

nomination_readings <- function(table, columns) {
  series <- numbered_series(table$names)
  plausible <- plausible_ends(columns)
  of_series <- lapply(series, series_readings, table, columns, unlist(series))
  ego <- c(plausible, 1)[1]
  rest <- ego + which(could_nominate(columns[-seq_len(ego)], columns[[ego]]))
  is_new <- length(rest) > 1 && !any(vapply(series, function(set) all(set %in% rest), NA))
  c(
    unlist(of_series, recursive = FALSE),
    if (is_new) list(nomination_reading(table, columns, ego, rest, TRUE, 0)),
    packed_readings(columns)
  )
}

# Returns the readings whose nominees are the numbered series `set`, one for each column that could
# hold the egos.
series_readings <- function(set, table, columns, in_any_series) {
  kinds <- vapply(columns[set], `[[`, "", "kind")
  if (length(table$line) >= 10 && all(kinds %in% c("flag", "value", "time"))) {
    return(NULL)
  }
  others <- setdiff(plausible_ends(columns), set)
  named_ego <- which.min(match(plain_name(table$names[others]), c(column_words$from, "name", "id")))
  usual <- c(others[named_ego], others[others < set[1]])[1]
  stem <- stem_of(table$names[set[2]])
  by_name <- if (stem %in% column_words$nominee) 25 else 3 * !stem %in% column_words$vertex
  lapply(setdiff(candidate_ends(columns), setdiff(in_any_series, usual)), function(ego) {
    nomination_reading(table, columns, ego, set, ego %in% usual, by_name)
  })
}

# Says which columns could hold nominees. A column that is filled in every row is taken for an
# attribute of the egos if it has few distinct values, or if it has no ego's id while other columns
# do.
could_nominate <- function(columns, egos) {
  shares <- vapply(columns, shares_ids, NA, egos)
  fits <- function(column, has_egos) {
    few <- column$kind %in% c("flag", "constant", "group") && length(column$cells) >= 10
    given <- column$ids[!is_nobody(column$ids)]
    is_full <- !anyNA(column$cells) && length(given) == length(column$ids)
    is_trait <- is_full && (few || any(shares) && !has_egos)
    same_sort <- has_egos || all(is.na(parse_numbers(given)) == is.null(egos$range))
    !is_trait && same_sort && !column$kind %in% c("time", "value") &&
      column$role %in% c("person", "other")
  }
  as.logical(Map(fits, columns, shares))
}

# The ego and the first nominee are scored like the two ends of an edge list, and the further
# nominees by evidence_of_nominees(). `by_name` is the score for the names of the columns in `set`.
nomination_reading <- function(table, columns, ego, set, is_usual, by_name) {
  egos <- columns[[ego]]
  weighed <- columns[utils::head(set, 30)]
  cells <- unique(unlist(lapply(weighed, `[[`, "ids")))
  nobody <- match(setdiff(cells[is_nobody(cells)], egos$ids), table$cells$text)
  nominees <- lapply(weighed, function(column) {
    named <- describe_cells(replace(column$cells, column$cells %in% nobody, NA), table$cells)
    c(named, role = column$role, has_blanks = anyNA(column$cells))
  })
  first <- nominees[[1]]
  blanks_matter <- is.null(headings(table)) || by_name > 0
  rest <- evidence_of_nominees(table, egos, nominees, blanks_matter)
  evidence <- c(evidence_for_pair(egos, first), rest,
    ends = evidence_for_end(egos) + 2 * (egos$kind == "counter") + max(0, evidence_for_end(first)),
    names = by_name, place = 1 + 2.5 * is_usual - 4 * (by_name == 0 && any(diff(set) != 1))
  )
  # If the same question was asked twice, as in two waves, the table does not say which is wanted.
  stems <- stem_of(table$names)
  asked_twice <- by_name > 0 && sum(stems %in% stems[set[2]]) >= length(set) + 2
  new_reading(list(shape = "nominations", columns = c(ego, set)), evidence,
    conventional = is_usual && rest[["repeated"]] == 0 && by_name > 0,
    is_ambiguous = asked_twice, is_named = by_name > 3
  )
}

# Scores the nominee columns after the first. Nominees resemble the egos' ids, whereas weights and
# times do not. Nominations fill each row from the left and vary in number. An ego with two rows
# counts against the reading, unless the rows vary too much in length to be an edge list.
evidence_of_nominees <- function(table, egos, nominees, blanks_matter) {
  given <- !is.na(do.call(cbind, lapply(nominees, `[[`, "cells")))
  count <- rowSums(given)
  further <- describe_cells(unlist(lapply(nominees[-1], `[[`, "cells")), table$cells)
  first <- nominees[[1]]
  through_first <- if (!further$small_ids && id_similarity(first, egos) > 0) {
    id_similarity(further, first)
  }
  similarity <- max(id_similarity(further, egos), through_first)
  ids <- 14 * (similarity - 0.6) +
    if (further$small_ids) -4 * (length(further$ids) < 5) else 4 * (similarity > 0)
  ragged <- isTRUE(all(any(count < ncol(given)), mean(count > 1) >= 0.1, fills_from_left(given)))
  uneven <- all(ragged, blanks_matter, length(unique(count)) > 3)
  repeated <- anyDuplicated(egos$cells, incomparables = NA) > 0 && !uneven
  # Blanks in a column of words, and a few zeros, occur in any table and so are not evidence.
  has_blanks <- any(vapply(nominees, `[[`, NA, "has_blanks")) && !holds_words(further)
  like_a_list <- any(diff(table$width) != 0, similarity > 0.4, count == 0, has_blanks)
  is_informative <- all(ragged, blanks_matter, !repeated, like_a_list)
  c(
    further = if (is_informative) max(0, ids) + 7 else min(7, ids) + 2 * ragged,
    repeated = -6 * repeated,
    unnamed = -4 * exceeds_nominee_ids(egos, c(first$range, further$range))
  )
}

# Whether the supposed egos count on well past the highest nominee. Row numbers do that, whereas
# real egos would be nominated up to about the highest id.
exceeds_nominee_ids <- function(egos, ids) {
  egos$kind == "counter" && length(ids) > 0 && sum(as_number(egos$ids) > max(ids), na.rm = TRUE) > 9
}

fills_from_left <- function(given) {
  mean(rowSums(given[, -1, drop = FALSE] & !given[, -ncol(given), drop = FALSE]) == 0) > 0.8
}

# Returns the readings in which one cell holds all of a person's nominations, as in "Ann, Bo".
packed_readings <- function(columns) {
  lists <- which(vapply(columns, function(column) any(grepl("[;|,\n ]", column$ids)), NA))
  pairs <- expand.grid(list = lists, ego = candidate_ends(columns))
  Filter(Negate(is.null), Map(function(ego, i) {
    sep <- if (i != ego) packing_separator(columns[[i]], columns[[ego]])
    if (!is.null(sep)) {
      new_reading(list(shape = "nominations", columns = c(ego, i), packed = sep), c(
        packed = if (is.null(columns[[i]]$range)) 25 else 4 * (length(columns) == 2),
        ends = evidence_for_end(columns[[ego]]), place = 2.5 * (ego == 1)
      ))
    }
  }, pairs$ego, pairs$list))
}

# Returns the first separator that splits the cells into parts that are mostly ids of `egos`, or
# NULL. A separator is rejected if a cell that contains it is itself an id, such as "Li, A".
packing_separator <- function(column, egos) {
  Find(function(sep) {
    lists <- grep(sep, utils::head(column$ids, 200), value = TRUE, perl = TRUE)
    enough <- length(lists) > (column$role != "person") && !any(lists %in% egos$ids)
    enough && mean(unlist(split_packed_cells(lists, sep)) %in% egos$ids) > 0.5
  }, c(";", "[|]", ",", "\n", " +"))
}
