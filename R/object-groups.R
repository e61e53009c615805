# This file finds the groups of a data frame from dplyr's group_by().

# Returns the `keys` and the `rows` of each group of a data frame from dplyr's group_by(), or NULL
# if it has none. A column of tie endpoints is not counted as a key, although summarise() leaves the
# data grouped by it.
groups_of <- function(frame) {
  groups <- if (inherits(frame, "grouped_df")) as.list(attr(frame, "groups", exact = TRUE))
  keys <- setdiff(names(groups), ".rows")
  keys <- groups[setdiff(keys, if (length(keys) > 0) endpoint_columns(keys, frame))]
  if (length(keys) > 0) {
    key <- do.call(paste, lapply(unname(keys), function(own) match(own, own)))
    rows <- split(as.list(groups$.rows), match(key, key))
    rows <- lapply(rows, function(own) sort(as.integer(unlist(own))))
    list(keys = pick(keys, !duplicated(key)), rows = rows)
  }
}

# Returns the names of the columns that hold the endpoints of the ties. If the column names do not
# identify them, the best edge-list reading does, provided that it clearly outscores every reading
# that uses none of the grouping `keys`.
endpoint_columns <- function(keys, frame) {
  ends <- named_ends(names(frame))
  if (is.null(ends) && !all(roles_of(keys) %in% c("group", "time")) && min(dim(frame) - 0:1) > 0) {
    spec <- list(shape = "edges", skip = 0, header = FALSE)
    readings <- ranked_readings(grid_of_data_frame(frame), spec)
    rival <- Find(function(own) !any(names(frame)[own$fields$columns] %in% keys), readings)
    lead <- readings[[1]]$score - (rival$score %||% -Inf)
    if (lead > winning_margin) ends <- readings[[1]]$fields$columns
  }
  names(frame)[ends]
}

# Returns the names of the grouping columns, with a warning if groups other than `by` are pooled.
pooled_groups <- function(frame, by) {
  groups <- groups_of(frame)
  keys <- setdiff(names(groups$keys), by)
  if (length(keys) > 0 && length(groups$rows) > 1) {
    warn(c(
      "The table is grouped by {some_of(keys)}, but this function pools those groups.",
      i = paste(
        "{.fn bipartivity} and {.fn bipartivity_test} keep groups apart. To do so here, split the",
        "table with {.fn group_split} and call this function on each part. To pool the groups",
        "without this warning, use {.fn ungroup} first."
      )
    ))
  }
  c(by, keys)
}
