# This file reviews the ties of an edge list for signs that a guess was wrong, which are visible in
# the table but not in the network. The checks only warn or inform, and never change the network.

review_edges <- function(ties, table, reading, spec) {
  is_guess <- is.null(reading$is_given) && !setequal(table$ids, named_ends(table$names))
  ends <- describe_ends(spec$columns)
  rows <- length(table$line)
  has_choice <- length(table$columns) > 2
  symptoms <- c(
    "have an empty end in over a tenth of the rows" = has_choice && ties$empty_rows > rows / 10,
    "are loops in over a fifth of the rows" =
      isTRUE(reading$guessed) && sum(ties$from == ties$to) > max(5, rows / 5),
    "join two separate sets of ids, so b1 and b2 are 1" =
      isTRUE(reading$guessed) && has_separate_ends(ties)
  )
  if (any(is_guess & symptoms)) {
    warn(c(
      "The {ends} {join_words(names(which(symptoms)))}.",
      i = "Confirm these two columns, or choose others, with {.code read_network(columns = )}."
    ))
  }
  # For a file, the summary of what was read already names the ends, so only objects need this.
  is_choice <- isTRUE(reading$guessed) && !is.null(headings(table)) || !reading$conventional
  if (all(is_choice, !is_from_file(table))) {
    inform("Used the {ends}. To use others, set {.code read_network(columns = )}.")
  }
  if (!is_given(spec, "shape")) {
    warn_of_two_sets(ties, reading, ends)
    warn_of_shared_numbers(reading, spec)
  }
  if (is.null(reading$is_given)) mention_relations(ties, spec)
}

# Warns if the two ends seem to be different sets, such as people and events, that are both numbered
# from 1. The evidence is either the column names, or that one column reaches clearly higher numbers
# than the other while loops are about as frequent as chance predicts.
warn_of_two_sets <- function(ties, reading, ends) {
  a <- reading$described[[reading$fields$columns[1]]]
  b <- reading$described[[reading$fields$columns[2]]]
  if (!all(a$small_ids, b$small_ids, shares_ids(a, b), is.null(named_ends(reading$table$names)))) {
    return(invisible())
  }
  words <- plain_name(reading$table$names[reading$fields$columns])
  highest <- sort(c(a$range[2], b$range[2]))
  count <- function(vertices) as.numeric(tabulate(vertices, ties$n))
  expected <- sum(count(ties$from) * count(ties$to)) / length(ties$from)
  loops <- sum(ties$from == ties$to)
  by_contents <- all(
    length(ties$from) >= 50, max(a$range[1], b$range[1]) < 0.1 * highest[1] + 2,
    highest[1] < 0.8 * highest[2], loops >= max(1, expected / 4), loops <= 4 * expected
  )
  modes <- unlist(column_words[c("mode", "site", "group")])
  if (by_contents || varies(words) && any(words %in% modes)) {
    warn(c(
      "In the {ends}, a number that is in both columns was read as one vertex.",
      i = "If the columns are two sets, like people and events, set {.code shape = \"two-mode\"}.",
      i = "If both refer to the same people, set {.code shape = \"edges\"} to avoid this warning."
    ))
  }
}

# Warns if one number may stand for different people in different groups, such as classes. A column
# of survey waves has similar contents, so a column is suspected only if its name suggests a group
# or it comes before the two ends.
warn_of_shared_numbers <- function(reading, spec) {
  ends <- reading$fields$columns
  names <- attribute_names(reading$table)
  egos <- reading$described[[ends[1]]]
  splits_ids <- function(i) {
    group <- reading$described[[i]]
    comes_first <- all(group$role == "other", i < ends, is.null(reading$is_given))
    could_be <- group$role == "group" || comes_first
    could_be && !is_determined_by(group$cells, egos$cells) && 2 <= sum(
      in_runs = length(rle(group$cells)$values) == length(group$ids),
      is_site = plain_name(names[i]) %in% column_words$site,
      egos$small_ids && numbering_restarts(group, reading$described[ends], reading$table$cells)
    )
  }
  group <- Find(splits_ids, setdiff(which(!names %in% spec$by), ends))
  if (!is.null(group)) {
    warn(c(
      "The same ids recur under different values of {some_of(names[group])}.",
      i = paste(
        "If they stand for different people, separate the groups with {.fn slice_network}.",
        "If they are the same people, set {.code shape = \"edges\"} in {.fn read_network}."
      )
    ))
  }
}

# Whether, in most groups, the ids cover most of the numbers from 1 to the group's highest id.
numbering_restarts <- function(group, ends, cells) {
  ids <- split(cells$number[c(ends[[1]]$cells, ends[[2]]$cells)], rep(group$cells, 2))
  fills <- function(own) length(unique(own)) >= max(3, 0.7 * own, na.rm = TRUE)
  length(group$ids) <= length(group$cells) / 2 && isTRUE(mean(vapply(ids, fills, NA)) > 0.7)
}

# Tells the user if several relations were pooled into one network. A list may distinguish relations
# by the values of one column, or by a column of yes and no for each relation.
mention_relations <- function(ties, spec) {
  top <- lapply(ties$edge[setdiff(names(ties$edge), spec$by)], utils::head, 1000)
  kinds <- names(Filter(varies, top[plain_name(names(top)) %in% c("relation", "layer", "type")]))
  flags <- Filter(is_flag, top)
  is_flagged <- Reduce(`|`, lapply(flags, function(own) entry_values(own) %in% 1), FALSE)
  if (length(kinds) > 0) {
    inform(paste(
      "Ties with different values of {some_of(kinds[1])} were pooled into one network.",
      "To separate them, use {.fn slice_network}."
    ))
  } else if (length(flags) > 1 && all(is_flagged) && is.na(spec$weight)) {
    inform(paste(
      "The ties of {some_of(names(flags))} were pooled.",
      "To keep only one relation, name its column as {.arg weight}."
    ))
  }
}
