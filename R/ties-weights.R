# This file decides which edge attribute holds the weights, and drops the ties whose weight means
# that there is no tie.

# `weight` is the user's argument. For a table, the reader has already resolved it to the column
# name in `ties$weight_name`. If `weight` is NULL, the column is guessed from the attribute names.
with_weight_column <- function(ties, weight = NULL) {
  if (!is.null(weight)) {
    name <- if (!is.na(weight)) ties$weight_name
    ties$weight_name <- NULL
    return(if (is.null(name)) ties else weighted_by(ties, name, as_weight = TRUE))
  }
  column <- find_weight(names(ties$edge))
  ties$weight_name <- NULL
  if (length(column) == 0) {
    return(ties)
  }
  if (plain_name(names(ties$edge)[column]) == "weight" && !"weight" %in% names(ties$edge)) {
    names(ties$edge)[column] <- "weight"
  }
  weighted_by(ties, names(ties$edge)[column])
}

# Makes the attribute `name` the weight. With `as_weight`, its values are also copied to the
# attribute "weight", which igraph uses.
weighted_by <- function(ties, name, as_weight = FALSE) {
  values <- decoded_values(ties$edge[[name]])
  if (is.list(values) && as_weight) {
    malformed("{.arg weight} names {some_of(name)}, which does not hold one number for each tie.")
  }
  if (is.character(values)) values <- signs_of(values) %||% values
  if (is.character(values) && (as_weight || !all(is.na(entry_values(values))))) {
    values <- tie_values(values, ties$line)
  }
  ties$edge[[name]] <- values
  if (as_weight && name != "weight") {
    ties$edge <- join_attributes(list(weight = as.numeric(values)), ties$edge)
    name <- "weight"
  }
  ties$weight_name <- name
  ties$weight_is_explicit <- as_weight
  ties
}

# Applies the user's `weight` argument, unless the reader has done so already, as it does for a
# table of ties.
with_given_weight <- function(ties, weight) {
  if (is.null(weight) || any(ties$weight_is_explicit, is.na(weight) & ties$is_matrix)) {
    return(ties)
  }
  if (!is.na(weight) && !weight %in% names(ties$edge)) {
    there <- if (length(ties$edge) > 0) some_of(names(ties$edge)) else "none"
    malformed("{.arg weight} must name an attribute of the ties, but {ties$kind} has: {there}.")
  }
  ties$weight_name <- weight
  with_weight_column(ties, weight)
}

tie_weights <- function(ties) {
  weight <- if (!is.null(ties$weight_name)) ties$edge[[ties$weight_name]]
  if (is.numeric(weight) || is.logical(weight)) weight
}

# Drops the ties whose weight or sign is 0.
without_zeros <- function(ties, signs = NULL) {
  weight <- tie_weights(ties)
  are_signs <- !is.null(weight) && (identical(signs, ties$weight_name) || identical(signs, weight))
  if (are_signs && any(weight == 0, na.rm = TRUE)) warn_of_coded_signs(weight)
  if (anyNA(weight) && isTRUE(ties$weight_is_explicit) && setequal(weight, c(1, NA))) {
    return(without_ties(ties, is.na(weight), "Among ones a blank is no tie: left out {count}."))
  }
  if (anyNA(weight)) {
    inform("Kept {counted(sum(is.na(weight)), 'tie')} whose weight is blank.")
  }
  without_ties(ties, weight == 0, "A weight of 0 is no tie: left out {counted(count, 'pair')}.")
}
