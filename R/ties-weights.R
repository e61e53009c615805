# This file applies the `weight` field of a specification. It converts the attribute that holds the
# weights to numbers, and drops the ties whose weight means that there is no tie.

# Returns the ties with the name of their weight attribute in `weight_name`, and without those of
# weight 0. A weight that the user named is copied to the attribute "weight", which igraph uses.
apply_weight <- function(ties, spec) {
  spec[names(ties$decided)] <- ties$decided
  is_named <- is_given(spec, "weight") && !is.na(spec$weight)
  # The entries of a matrix are its weights even with `weight = NA`.
  is_chosen <- any(is_named, is_given(spec, "weight") & !isTRUE(ties$is_matrix))
  name <- if (is_chosen) spec$weight else c(ties$weight_name, NA)[1]
  column <- find_attribute(ties$edge, name)
  if (is_named && is.na(column)) {
    there <- if (length(ties$edge) > 0) some_of(names(ties$edge)) else "none"
    malformed("{.arg weight} must name an attribute of the ties, but {ties$kind} has: {there}.")
  }
  ties$weight_name <- NULL
  if (is.na(column)) {
    return(ties)
  }
  values <- weight_values(ties, column, spec, is_named)
  ties$edge[[column]] <- values
  name <- names(ties$edge)[column]
  if (is_named && name != "weight") {
    ties$edge <- join_attributes(list(weight = entry_values(values)), ties$edge)
    name <- "weight"
  } else if (plain_name(name) == "weight" && !"weight" %in% names(ties$edge)) {
    name <- names(ties$edge)[column] <- "weight"
  }
  without_zeros(replace(ties, "weight_name", name), spec, is_named)
}

# A column of words is left as it is unless the user named it. A missing-value code that occurs
# among the ids is a code for nobody, so it does not apply to the weights.
weight_values <- function(ties, column, spec, is_named) {
  values <- decoded_values(ties$edge[[column]])
  if (is.list(values) && is_named) {
    malformed("{.arg weight} names an attribute that does not hold one number for each tie.")
  }
  spec$na <- setdiff(spec$na, ties$codes[!is.na(as_number(ties$codes))])
  if (is.character(values)) values <- signs_of(values) %||% values
  if (is.character(values) && (is_named || !all(is.na(entry_values(values, spec$decimal))))) {
    return(tie_values(values, ties$line, spec))
  }
  if (is.numeric(values)) without_codes(values, spec$na) else values
}

tie_weights <- function(ties) {
  weight <- if (!is.null(ties$weight_name)) ties$edge[[ties$weight_name]]
  if (is.numeric(weight) || is.logical(weight)) weight
}

# Drops the ties whose weight or sign is 0. A blank weight is no tie if the table also lists untied
# pairs, or if the weights only say yes or no. Otherwise the row shows a tie of unknown weight.
without_zeros <- function(ties, spec, is_named) {
  weight <- tie_weights(ties)
  has_zeros <- any(weight == 0, na.rm = TRUE)
  if (has_zeros && (identical(spec$signs, ties$weight_name) || identical(spec$signs, weight))) {
    warn_of_coded_signs(weight)
  }
  if (anyNA(weight)) {
    is_binary <- all(weight %in% c(0, 1, NA)) && 1 %in% weight
    if (isTRUE(spec$all_pairs) || sum(is_named, has_zeros, is_binary) > 1) {
      ties <- without_ties(ties, is.na(weight), "Took {counted(count, 'blank')} to mean no tie.")
    } else {
      inform("Kept {counted(sum(is.na(weight)), 'tie')} whose weight is blank.")
    }
  }
  reason <- "Left out {counted(count, 'pair')} with a weight of 0, which means no tie."
  without_ties(ties, tie_weights(ties) == 0, reason)
}

warn_of_coded_signs <- function(signs) {
  values <- sort(unique(signs))
  if (all(values >= 0) && length(values) > 1) {
    warn(c(
      "{.arg signs} has the values {some_of(values)}, so its ties all count as positive.",
      i = "If some are codes for a dislike, make those negative. A 0 means no tie."
    ))
  }
}
