# This file reads a table as a nomination list, which is the survey form of an adjacency list. Each
# row holds one respondent (the ego) and the people whom the ego names (the nominees), and each
# nomination becomes an arc. The remaining columns become vertex attributes.

nomination_ties <- function(table, spec) {
  egos <- without_codes(text_of(table$columns[[table$ids[1]]]), intersect(spec$na, missing_codes))
  cells <- lapply(table$columns[table$ids[-1]], text_of)
  by_row <- split(do.call(rbind, cells), rep(seq_along(egos), each = length(cells)))
  if (!is.null(spec$packed)) by_row <- split_packed_cells(cells[[1]], spec$packed)
  named <- as.character(unlist(by_row, use.names = FALSE))
  row <- rep(seq_along(egos), lengths(by_row))
  is_coded <- named %in% setdiff(spec$na, "")
  log_omission(sum(is_coded), "These answers mean nobody.", table$line[row[is_coded]], quiet = TRUE)
  given <- !is_coded & !named %in% c(NA, "")
  row <- row[given]
  ties <- ties_between("a nomination list", egos[row], named[given], table$line[row], known = egos)
  lone <- unique(ties$lone_lines)
  reason <- "Left out the nominations in row {some_of(lone)}, which has no respondent."
  log_omission(length(ties$lone_lines), reason, lone, quiet = TRUE)
  if (length(lone) > 0) warn(reason)
  others <- attributes_of(table, -c(table$ids, if (table$short_header) 1))
  ties$vertex <- join_attributes(ties$vertex, pick(others, match(ties$vertex$name, egos)))
  replace(ties, c("directed", "codes"), list(TRUE, unique(named[is_coded])))
}

split_packed_cells <- function(cells, sep) {
  lapply(strsplit(gsub("^[[({]|[])}]$", "", cells), sep), function(parts) {
    gsub("^'(.*)'$", "\\1", trim(parts))
  })
}
