# This file reads the edge lists of the KONECT network collection, as the KONECT handbook defines
# them.

read_konect <- function(text, spec) {
  text <- replace_bytes(text, "\"", "")
  header <- konect_header(text)
  body <- blank_comments(text, c("%", "#"))
  # KONECT separates fields by any run of blanks and tabs, but copies in other collections use
  # commas.
  sep <- guess_separator(first_lines(body))
  records <- split_fields(body, if (sep == "\t") "" else sep)
  line <- records$line
  ends <- lapply(1:2, function(i) whole_numbers(field(records, i), line, "a vertex"))
  names <- konect_names(ends, header)
  values <- lapply(c(weight = 3, time = 4), function(i) {
    if (any(records$width >= i) && any(field(records, i) != "")) tie_values(field(records, i), line)
  })
  ties <- ties_between("a KONECT edge list", names[[1]], names[[2]], line, values, names[[1]])
  check_tie_count(ties, header$lines)
  isolates <- if (length(header$sizes) == 2) konect_isolates(ends, header)
  ties$vertex$name <- c(ties$vertex$name, isolates)
  ties$n <- length(ties$vertex$name)
  ties$unordered <- TRUE
  ties$directed <- header$structure == "asym"
  ties$two_mode <- header$structure == "bip"
  ties$vertex$type <- if (ties$two_mode) startsWith(ties$vertex$name, "column")
  ties <- without_missing_ties(ties, field(records, 3) %in% as_label(spec$na))
  # Ratings are on an interval scale, so a rating of 0 or below is still an ordinary tie.
  if (header$weights %in% c("weighted", "multiweighted") && spec$negative != "drop") {
    ties$weight_name <- NULL
  }
  if (header$weights == "dynamic") final_state(ties) else ties
}

# The first line gives the structure and the kind of weights, as in '% sym unweighted'. An optional
# second line gives the numbers of ties, of source vertices and of target vertices.
konect_header <- function(text) {
  start <- c(tolower(first_lines(text, 2)), "", "")
  counts <- first_match(start[2], "^\\s*%\\s*([0-9]+([\\s,;]+[0-9]+){1,2})")
  counts <- if (!is.null(counts)) as.numeric(all_matches(counts, "[0-9]+")$text)
  list(
    structure = first_match(start[1], "^\\s*%\\s*(sym|asym|bip)") %||% "sym",
    weights = first_match(start[1], "^\\s*%\\s*(?:sym|asym|bip)[\\s,;]+(\\w+)") %||% "",
    lines = counts[1], sizes = counts[-1]
  )
}

konect_names <- function(ids, header) {
  names <- lapply(ids, as_label)
  if (header$structure == "bip") Map(sprintf, c("row %s", "column %s"), names) else names
}

# Returns the names of the vertices that the header counts but no tie mentions. KONECT numbers
# vertices from 1.
konect_isolates <- function(ends, header) {
  sizes <- header$sizes
  if (header$structure != "bip") {
    sizes <- max(sizes)
    ends <- list(unlist(ends))
  }
  check_limit(sum(sizes), "vertices", 2)
  unused <- Map(function(ids, size) setdiff(seq_len(size), ids), ends, sizes)
  lacking <- sizes - lengths(lapply(ends, unique))
  fits <- all(lengths(unused) == lacking)
  if (!fits && any(lacking > 0)) {
    inform(paste(
      "The header counts {count_vertices(sum(sizes))}, but the ids do not fit that count.",
      "Only those with a tie were read. Add any others with {.arg vertices}."
    ))
  }
  if (fits) unlist(konect_names(unused, header), use.names = FALSE)
}

# Each line of a dynamic network is an event that adds (+1) or removes (-1) a tie. This function
# returns the ties that remain after the last event. It sorts the events by pair and time, and then
# takes linear time.
final_state <- function(ties) {
  count <- length(ties$from)
  change <- ties$edge$weight %||% rep(1, count)
  bad <- match(FALSE, change %in% c(-1, 1))
  if (!is.na(bad)) {
    malformed(
      "In a dynamic network, the third column must be +1 (to add a tie) or -1 (to remove one).",
      ties$line[bad]
    )
  }
  pair <- first_copies(cbind(ties$from, ties$to), ties$directed)
  events <- order(pair, ties$edge$time %||% numeric(count))
  # An added tie survives if its pair's running total never later falls below the total just after
  # the addition. Each pair's totals are offset to lie no lower than those of earlier pairs, so that
  # one suffix minimum serves all pairs.
  tally <- cumsum(change[events] + count * !duplicated(pair[events]))
  surviving <- events[change[events] > 0 & rev(cummin(rev(tally))) == tally]
  if (any(change < 0)) {
    inform("Read the last state of a dynamic network, after {counted(sum(change < 0), 'removal')}.")
  }
  pick_ties(ties, sort(surviving))
}
