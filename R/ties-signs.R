# This file handles negative ties. It finds the edge attribute that holds the signs, and applies the
# `negative` argument of read_network(), which refuses, drops or keeps such ties.

# Returns the names of the attributes that seem to hold signs. Times, coordinates and differences
# are excluded by name, because they can be negative without meaning dislike.
signed_attributes <- function(values) {
  has_signs <- function(x) {
    if (is.character(x) && !is.null(signs_of(utils::head(x, 1000)))) x <- signs_of(x)
    is.numeric(x) && any(x < 0, na.rm = TRUE)
  }
  signed <- as.character(names(Filter(has_signs, values)))
  unsigned <- "^(x|y|z|lat|lon|lng|long)[0-9]?$|latitude|longitude|diff|gap|offset|curved"
  signed[!grepl(unsigned, signed, ignore.case = TRUE) & roles_of(signed) != "time"]
}

# Applies `spec$negative`. Besides the user's three choices, it may have the internal value
# "measure", which is set when a measure is called with `signs`.
handle_negative_ties <- function(ties, spec) {
  below <- which(tie_weights(ties) < 0)
  if (spec$negative == "error" && length(below) > 0) refuse_negative(ties, below[1])
  if (spec$negative %in% c("error", "measure")) {
    if (length(below) > 0) ties$edge[["sign"]] <- ties$edge[["sign"]] %||% sign(tie_weights(ties))
    return(ties)
  }
  name <- if (length(below) > 0) ties$weight_name else find_sign_attribute(ties, spec)
  values <- if (is.null(name)) rep(1, length(ties$from)) else ties$edge[[name]]
  if (is.character(values)) values <- signs_of(values)
  reason <- "Left out {counted(count, 'tie')} of negative value."
  if (spec$negative == "keep") with_signs(ties, values) else without_ties(ties, values < 0, reason)
}

refuse_negative <- function(ties, tie) {
  malformed(c(
    "A tie has the negative value {tie_weights(ties)[tie]}. If such ties are dislikes,",
    "{.code read_network(negative = \"keep\")} keeps them for",
    "{.code bipartivity_b1(signs = \"sign\")}. The other measures ignore signs, and",
    "{.code read_network(negative = \"drop\")} leaves such ties out.",
    if (isTRUE(ties$is_matrix)) "If it is a code for a missing entry, give it as {.arg na}."
  ), ties$line[tie])
}

# This is called when the weight has no negative values. It returns the name of the one other
# attribute that holds signs, or NULL if there is none.
find_sign_attribute <- function(ties, spec) {
  if (spec$negative == "drop" && is_given(spec, "weight")) {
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
  sizes <- tie_weights(ties) %||% Find(is.numeric, list(ties$edge[["weight"]], values))
  ties$edge[c("sign", "weight")] <- list(sign(values), abs(sizes))
  without_ties(ties, values == 0, "Left out {counted(count, 'pair')} of sign 0.")
}

# Merges two parts of a file into one signed network. The ties of the second part (the dislikes) get
# negative weights.
likes_and_dislikes <- function(parts) {
  if (identical(parts[[1]], parts[[2]])) {
    malformed("The two parts that {.arg which} names are the same. Does the file have several?")
  }
  ids <- lapply(parts, ids_of_ties)
  if (identical(ids[[1]], ids[[2]])) ids <- rep(list(seq_len(parts[[1]]$n)), 2)
  all <- union(ids[[1]], ids[[2]])
  both <- Map(function(part, own, sign) {
    count <- length(part$from)
    list(
      from = match(own, all)[part$from], to = match(own, all)[part$to], line = part$line,
      weight = sign * abs(tie_weights(part) %||% rep(1, count)), is_arc = rep(part$directed, count)
    )
  }, parts, ids, c(1, -1))
  both <- Map(c, both[[1]], both[[2]])
  ties <- replace(parts[[1]], c("from", "to", "line"), both[c("from", "to", "line")])
  ties[c("edge", "n", "weight_name")] <- list(both["weight"], length(all), "weight")
  ties$vertex <- pick(ties$vertex, seq_along(all))
  if (is.character(all)) ties$vertex$name <- all
  ties$how <- c(ties$how, "likes and dislikes")
  direct_if_declared(ties, both$is_arc)
}
