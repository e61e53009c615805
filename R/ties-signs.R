# This file handles negative ties. It finds the edge attribute that holds the signs, and applies the
# `negative` argument of read_network(), which refuses, drops or keeps such ties.

# Returns the names of the attributes that seem to hold signs. Times, coordinates and differences
# are excluded by name, because they can be negative without meaning dislike.
signed_attributes <- function(values) {
  has_signs <- function(x) {
    if (!is.numeric(x)) x <- if (is.character(x) && isTRUE(is_sign_word(x[1]))) signs_of(x)
    any(x < 0, na.rm = TRUE)
  }
  signed <- as.character(names(Filter(has_signs, values)))
  unsigned <- "^(x|y|z|lat|lon|lng|long)[0-9]?$|latitude|longitude|diff|gap|offset|curved"
  signed[!grepl(unsigned, signed, ignore.case = TRUE) & roles_of(signed) != "time"]
}

# Applies `settings$negative`. Besides the user's three choices, it may have the internal value
# "measure", which is set when a measure is called with `signs`.
handle_negative_ties <- function(ties, settings) {
  below <- which(tie_weights(ties) < 0)
  if (settings$negative == "error") {
    if (length(below) > 0) refuse_negative(ties, below[1])
    return(ties)
  }
  name <- if (length(below) > 0) ties$weight_name else find_sign_attribute(ties, settings)
  values <- if (is.null(name)) rep(1, length(ties$from)) else ties$edge[[name]]
  if (is.character(values)) values <- signs_of(values)
  switch(settings$negative,
    drop = without_ties(ties, values < 0, "Left out {counted(count, 'tie')} of negative value."),
    keep = with_signs(ties, values),
    measure = {
      if (length(below) > 0) ties$edge[["sign"]] <- ties$edge[["sign"]] %||% sign(values)
      ties
    }
  )
}

refuse_negative <- function(ties, tie) {
  malformed(c(
    "A tie has the negative value {tie_weights(ties)[tie]}. If such ties are dislikes,",
    "{.code read_network(negative = \"keep\")} keeps them for",
    "{.code bipartivity_b1(signs = \"sign\")}. The other measures know no signs, and",
    "{.code read_network(negative = \"drop\")} leaves such ties out.",
    if (isTRUE(ties$is_matrix)) "If it is a code for a missing entry, give it as {.arg na}."
  ), ties$line[tie])
}

# This is called when the weight has no negative values. It returns the name of the one other
# attribute that holds signs, or NULL if there is none.
find_sign_attribute <- function(ties, settings) {
  if (settings$negative == "measure" || settings$negative == "drop" && !is.null(settings$weight)) {
    return(NULL)
  }
  signed <- signed_attributes(ties$edge)
  if ("sign" %in% tolower(signed)) signed <- signed[match("sign", tolower(signed))]
  numbers <- Filter(function(name) is.numeric(ties$edge[[name]]), signed)
  if (length(numbers) > 0) signed <- numbers
  if (length(signed) > 1) {
    malformed("{some_of(signed)} all have negative values. Name the signed one as {.arg weight}.")
  }
  if (length(signed) == 1) {
    inform("Took the signs from {some_of(signed)}.")
    signed
  }
}

# Sets the attributes `sign` and `weight`. The weight is the absolute value of the existing weight
# if there is one, and otherwise of the signed `values`.
with_signs <- function(ties, values) {
  if (!any(values < 0, na.rm = TRUE)) {
    warn(c(
      "No tie has a negative value, so every sign is 1.",
      i = "If the dislikes are a matrix of their own, give both, as in {.code which = 1:2}."
    ))
  }
  sizes <- tie_weights(ties) %||% ties$edge[["weight"]] %||% values
  ties$edge[c("sign", "weight")] <- list(sign(values), abs(sizes))
  without_ties(ties, values == 0, "Left out {counted(count, 'pair')} of sign 0.")
}

# Reads the two parts of a file that `which` names, and merges them into one signed network. The
# ties of the second part (the dislikes) get negative weights.
likes_and_dislikes <- function(input, settings) {
  if (!rlang::is_string(input)) {
    malformed("{.arg which} is for the parts of a file. Subtract the dislikes from the likes.")
  }
  parts <- lapply(settings$which, function(part) {
    settings$which <- part
    without_zeros(with_given_weight(file_ties(input, settings), settings$weight))
  })
  if (identical(parts[[1]], parts[[2]])) {
    malformed("The two parts that {.arg which} names are the same. Does the file have several?")
  }
  ids <- lapply(parts, function(part) part$vertex[["name"]] %||% as_label(seq_len(part$n)))
  if (identical(ids[[1]], ids[[2]])) ids <- rep(list(seq_len(parts[[1]]$n)), 2)
  all <- union(ids[[1]], ids[[2]])
  joined <- function(f) unlist(Map(f, parts, ids, c(1, -1)))
  ties <- parts[[1]]
  ties[c("from", "to", "line", "edge", "n", "weight_name")] <- list(
    joined(function(part, own, sign) match(own, all)[part$from]),
    joined(function(part, own, sign) match(own, all)[part$to]), c(ties$line, parts[[2]]$line),
    list(weight = joined(function(part, own, sign) sign * sizes_of(part))), length(all), "weight"
  )
  ties$vertex <- pick(ties$vertex, seq_along(all))
  if (is.character(all)) ties$vertex$name <- all
  ties$how <- c(ties$how, "likes and dislikes")
  direct_if_declared(ties, joined(function(part, own, sign) rep(part$directed, length(part$from))))
}

sizes_of <- function(ties) {
  abs(tie_weights(ties) %||% rep(1, length(ties$from)))
}
