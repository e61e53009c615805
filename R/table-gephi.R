# Sets the direction of ties from the Type column of Gephi's edge tables. Gephi writes "Directed"
# and "Undirected" in the language of its user interface, so the patterns cover several languages.

gephi_words <- c(
  edge = paste0(
    "^(undirected|mutual|(non?|n\u00e3o)[ -](orient|dirig|direcion)[^ ]{1,4}|[uo]ngericht(et)?|",
    "neorientat|ir\u00e1ny\u00edtatlan|y\u00f6ns\u00fcz|[\u65e0\u7121]\u5411.?|",
    "\u043d\u0435\u043e\u0440\u0438\u0435\u043d\u0442[^ ]+)$"
  ),
  arc = paste0(
    "^(directed|orient(\u00e9e?|ato?)|dirig(\u00e9e?|id[ao]|it)|direcionada|gericht(et)?|",
    "ir\u00e1ny\u00edtott|y\u00f6nl\u00fc|\u6709\u5411.?|",
    "\u043e\u0440\u0438\u0435\u043d\u0442[^ ]+)$"
  )
)

with_gephi_direction <- function(ties, names_of_ends) {
  column <- match(TRUE, plain_name(names(ties$edge)) %in% c("type", "typ", "tipo"))
  if (is.na(column) || !is.character(ties$edge[[column]])) {
    return(ties)
  }
  types <- dictionary_encode(ties$edge[[column]])
  words <- without_case(text_of(types$distinct))
  is_edge <- grepl(gephi_words[["edge"]], words)
  known <- is_edge | grepl(gephi_words[["arc"]], words)
  unknown <- types$distinct[!known & !words %in% c("", NA)]
  if (any(known) && length(unknown) == 0) {
    ties$edge[[column]] <- NULL
    return(direct_ties(ties, !is_edge[types$index]))
  }
  from_gephi <- any(known) || setequal(tolower(names_of_ends), c("source", "target"))
  if (length(unknown) > 0 && from_gephi) {
    inform(paste(
      "{some_of(unknown, 3)} in the column {some_of(names(ties$edge)[column])} is not a known",
      "direction, so it was ignored. For arcs, set {.code directed = TRUE}."
    ))
  }
  ties
}
