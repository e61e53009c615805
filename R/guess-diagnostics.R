# Diagnostics for likely mistakes that are visible in a table but not in the network read from it:
# two sets of vertices with overlapping numbers, ids that are reused in different groups, and a
# header that was read as a tie. They only warn, and never change the network.

# Warns if the two ends seem to be different sets, such as people and events, that are both numbered
# from 1. The evidence is either the column names, or that one column reaches clearly higher numbers
# than the other while loops are about as frequent as chance predicts.
warn_of_two_sets <- function(ties, table, ends) {
  a <- table$described[[ends[1]]]
  b <- table$described[[ends[2]]]
  if (!all(a$small_ids, b$small_ids, shares_ids(a, b), is.null(named_ends(table$names)))) {
    return(invisible())
  }
  words <- plain_name(table$names[ends])
  modes <- unlist(column_words[c("mode", "site", "group")])
  highest <- sort(c(a$range[2], b$range[2]))
  count <- function(vertices) as.numeric(tabulate(vertices, ties$n))
  expected <- sum(count(ties$from) * count(ties$to)) / length(ties$from)
  loops <- sum(ties$from == ties$to)
  by_contents <- all(
    length(ties$from) >= 50, max(a$range[1], b$range[1]) < 0.1 * highest[1] + 2,
    highest[1] < 0.8 * highest[2], loops >= max(1, expected / 4), loops <= 4 * expected
  )
  if (by_contents || words[1] != words[2] && any(words %in% modes)) {
    warn(c(
      "In the {describe_ends(table, ends)}, a number that is in both columns is one vertex.",
      i = "If they are two sets, set {.code shape = \"two-mode\"}, and else {.code \"edges\"}."
    ))
  }
}

# Warns if one number may stand for different people in different groups, such as classes. A column
# of survey waves has similar contents, so a column is suspected only if its name suggests a group
# or it comes before the two ends.
warn_of_shared_numbers <- function(table, ends, ends_are_given) {
  egos <- table$described[[ends[1]]]
  splits_ids <- function(i) {
    group <- table$described[[i]]
    is_site <- plain_name(table$names[i]) %in% column_words$site
    could_be <- group$role == "group" || all(group$role == "other", i < ends, !ends_are_given)
    if (!could_be || is_determined_by(group$cells, egos$cells)) {
      return(FALSE)
    }
    in_runs <- length(rle(group$cells)$values) == length(group$ids)
    in_runs + numbering_restarts(group, egos, table$described[[ends[2]]]) + is_site >= 2
  }
  group <- Find(splits_ids, setdiff(seq_along(table$columns), c(ends, table$grouped_by)))
  if (!is.null(group)) {
    warn(c(
      "The same ids recur under different values of {some_of(attribute_names(table)[group])}.",
      i = paste(
        "If they stand for different people, part the groups with {.fn slice_network}.",
        "If they are the same people, set {.code shape = \"edges\"} in {.fn read_network}."
      )
    ))
  }
}

# Whether, in most groups, the ids cover most of the numbers from 1 to the group's highest id.
numbering_restarts <- function(group, egos, alters) {
  if (!egos$small_ids || length(group$ids) > length(group$cells) / 2) {
    return(FALSE)
  }
  ids <- split(parse_numbers(c(egos$cells, alters$cells)), rep(group$cells, 2))
  fills <- function(own) length(unique(own)) >= max(3, 0.7 * own, na.rm = TRUE)
  isTRUE(mean(vapply(ids, fills, NA)) > 0.7)
}

# Warns if the first row looks like a header that was read as a tie. Its names then occur in no
# other row and differ in form from the other ids, while nearly all other ties share a vertex with
# another tie.
warn_of_header <- function(ties, table) {
  in_first_row <- ties$line == table$line[1]
  first <- unique(c(rbind(ties$from[in_first_row], ties$to[in_first_row])))
  if (length(first) < 2 || all(in_first_row) || length(ties$from) < length(first) + 1) {
    return(invisible())
  }
  degree <- tabulate(c(ties$from, ties$to), ties$n)
  apart <- degree[ties$from] == 1 & degree[ties$to] == 1
  patterns <- gsub("[0-9]+", "0", ties$vertex$name[union(first, seq_len(min(50, ties$n)))])
  is_first <- seq_along(patterns) <= length(first)
  stands_apart <- sum(degree[first]) == 2 * sum(in_first_row) && mean(apart[!in_first_row]) < 0.05
  if (stands_apart && !any(patterns[is_first] %in% patterns[!is_first])) {
    names <- some_of(ties$vertex$name[first])
    warn("{names} were read as a tie. If they are a header, set {.code header = TRUE}.")
  }
}
