# Infers the roles of columns from their names alone, by matching normalised names against lists of
# common headings in several languages, and by finding numbered series such as friend1, friend2.

column_words <- list(
  from = c(
    "from", "source", "src", "ego", "sender", "nominator", "respondent", "tail", "origin", "citing",
    "von", "quelle", "origen", "fran", "i", "u"
  ),
  to = c(
    "to", "target", "dst", "alter", "receiver", "recipient", "nominee", "head", "destination",
    "dest", "cited", "nach", "ziel", "destino", "till", "j", "v"
  ),
  # These words are numbered in a nomination list, as in friend1, friend2 and friend3.
  nominee = c(
    "friend", "alter", "nom", "nomination", "nominee", "choice", "partner", "contact", "target",
    "to", "bestfriend"
  ),
  # These words form a numbered pair in an edge list, as in node1 and node2.
  vertex = c(
    "node", "vertex", "actor", "person", "name", "id", "student", "pupil", "user", "author",
    "member", "employee", "character", "var", "v", "x"
  ),
  # These words name the two sets of vertices in a two-mode list.
  mode = c(
    "man", "woman", "male", "female", "husband", "wife", "event", "company", "board", "club",
    "item", "movie", "film", "paper", "firm", "organization", "organisation", "committee"
  ),
  # These words name units within each of which people may be numbered from 1.
  site = c(
    "class", "classroom", "school", "village", "klass", "klasse", "classe", "clase", "skola",
    "schule", "ecole", "escuela"
  ),
  # These words, alone or followed by "name", are the headings for parts of a person's name.
  part = c("first", "given", "fore", "last", "family", "sur"),
  group = c("group", "team", "network"),
  weight = c(
    "weight", "weights", "value", "strength", "freq", "frequency", "count", "sign", "tie",
    "gewicht", "vikt", "poids", "peso"
  ),
  time = c(
    "time", "timestamp", "date", "day", "week", "month", "year", "wave", "period", "round", "onset",
    "terminus", "duration"
  ),
  attribute = c(
    "edge", "edgeid", "row", "index", "type", "layer", "relation", "sex", "gender", "age",
    "geschlecht", "kon", "alder", "sexe", "sexo", "edad"
  )
)

# Normalises column names, so that "FromNodeId", "from_id" and " From " all become "from".
plain_name <- function(names) {
  unaccented <- chartr("\u00e5\u00c5\u00e2\u00c2\u00f6", "aaaao", as_label(as.character(names)))
  plain <- gsub("[^a-z0-9]", "", tolower(unaccented))
  sub("^(?:id)?(.{2,}?)(?:node|vertex|user)?(?:id|name|label)?$", "\\1", plain, perl = TRUE)
}

# Removes the counter from each name, so that "friend2" and "Friend B" become "friend". A name
# without a counter gives NA.
stem_of <- function(names) {
  counter <- "(?<=[^0-9])[0-9]+$|(?<=[ ._])[A-Za-z]$|(?<=[a-z])[AB]$"
  stems <- gsub("[ ._#-]", "", tolower(sub(counter, "", names, perl = TRUE)))
  replace(stems, !grepl(counter, names, perl = TRUE) | stems == "", NA)
}

# Returns the indices of the columns that are named as the source and the target of a tie, or NULL
# if either is missing.
find_ends <- function(names) {
  plain <- plain_name(names)
  first_of <- function(words) which.min(match(plain, words))
  ends <- c(first_of(column_words$from), first_of(column_words$to))
  if (length(ends) == 2) ends
}

# Works like find_ends(), but also accepts a numbered pair such as node1 and node2.
named_ends <- function(names) {
  pair <- find_series(names, column_words$vertex)
  find_ends(names) %||% if (length(pair) == 2) pair
}

# Returns the role that each name suggests: "person", "group", "time", "attribute", "row" for row
# numbers that a program added, or "other". A compound such as "ego_age" is an attribute.
roles_of <- function(names) {
  if (all(names == "") || are_default_names(names)) {
    return(rep("other", length(names)))
  }
  words <- strsplit(tolower(gsub("([a-z])([A-Z])", "\\1 \\2", names)), "[ ._0-9-]+")
  plain <- plain_name(names)
  says <- function(...) {
    known <- unlist(column_words[c(...)])
    plain %in% known | sub("s$", "", plain) %in% known | stem_of(names) %in% known
  }
  mentions <- function(...) {
    says(...) | vapply(words, function(own) any(own %in% unlist(column_words[c(...)])), NA)
  }
  fits <- cbind(
    row = seq_along(names) == 1 & is_row_number_heading(names) & length(names) > 2,
    person = says("from", "to", "nominee", "vertex", "mode"), time = mentions("time"),
    attribute = says("weight") & !names_an_id(names) | mentions("attribute"),
    group = says("site", "group"), other = TRUE
  )
  colnames(fits)[max.col(fits, "first")]
}

plainly_names_ends <- function(cells) {
  ends <- find_ends(cells)
  !is.null(ends) && all(nchar(cells[ends]) > 1)
}

# Returns the first numbered series of columns, such as friend1 and friend2, whose stem is among
# `stems_wanted`, or NULL if there is none.
find_series <- function(names, stems_wanted) {
  Find(function(set) stem_of(names[set[2]]) %in% stems_wanted, numbered_series(names))
}

# Returns the sets of columns whose names share a stem, in any language. The names friend, friend.1
# and so on, which R gives to repeated columns, form one series. Counters such as 11, 12, 21 and 22
# stand for two waves or two questions, so they are split by their first digit.
numbered_series <- function(names) {
  if (are_default_names(names)) {
    return(list())
  }
  stems <- stem_of(names)
  is_bare <- is.na(stems) & paste0(names, ".1") %in% names
  stems[is_bare] <- stem_of(paste0(names[is_bare], ".1"))
  series <- lapply(split(seq_along(names), factor(stems, unique(stems))), function(set) {
    counters <- sub("^.*?([0-9]*)$", "\\1", names[set], perl = TRUE)
    two_levels <- all(grepl("^[1-9][1-9][0-9]?$", counters)) && all(c("11", "21") %in% counters)
    split(set, if (two_levels) substr(counters, 1, 1) else 1)
  })
  Filter(function(set) length(set) > 1, unname(unlist(series, recursive = FALSE)))
}

find_weight <- function(names) {
  which.min(match(plain_name(names), column_words$weight) * ifelse(names_an_id(names), NA, 1))
}

names_an_id <- function(names) {
  grepl("id$", names, ignore.case = TRUE, useBytes = TRUE)
}

# Whether each name is one that R, pandas or a spreadsheet gives to an added column of row numbers.
is_row_number_heading <- function(names) {
  plain_name(names) %in% c("", "x", "1", "unnamed0")
}

# Whether the names are absent, or are defaults such as V1, V2 from R or a spreadsheet.
are_default_names <- function(names) {
  count_up <- function(own) identical(sub("^(V|X|Column|[.]{3})", "", own), paste(seq_along(own)))
  is.null(names) || count_up(utils::head(names, 2)) && count_up(names)
}

is_total <- function(labels) {
  words <- "^(grand )?(totals?|totalt|sum|summa|summe|gesamt):?$"
  grepl(words, labels, ignore.case = TRUE, useBytes = TRUE)
}
