# Generators for property-based tests of the table reader. They write random networks as tables in
# the many layouts that people use.

one_of <- function(...) {
  options <- list(...)
  options[[sample(length(options), 1)]]
}

random_words <- function(count) {
  word <- function(i) paste(sample(letters, 6), collapse = "")
  vapply(seq_len(count), word, "")
}

random_ids <- function(n) {
  one_of(1:n, 1:n - 1, sample(1000:1999, n), sprintf("P%02d", 1:n), random_words(n))
}

extra_columns <- function(m) {
  list(
    time = one_of(
      sort(sample(20 * 1:500, m, TRUE)), 1.6e9 + sample(1e6, m), round(cumsum(runif(m)), 3),
      format(as.Date("2020-01-01") + sample(300, m, TRUE))
    ),
    group = one_of(sample(c("red", "green", "blue"), m, TRUE), rep(7, m), sample(3, m, TRUE)),
    edge_id = one_of(seq_len(m), sprintf("e%d", seq_len(m)), 5000 + seq_len(m)),
    value = one_of(sample(5, m, TRUE), round(runif(m, 0.1, 9), 2), 1 + rpois(m, 3))
  )
}

# Returns a random `table`, its `header` or NULL, and the `ties` that it should give.
random_table <- function() {
  n <- sample(10:40, 1)
  ends <- igraph::as_edgelist(igraph::sample_gnm(n, round(n * runif(1, 1.5, 4))))
  if (runif(1) < 0.6) ends <- t(apply(ends, 1, sample))
  ends <- ends[one_of(order(ends[, 1], ends[, 2]), sample(nrow(ends))), ]
  ids <- random_ids(n)
  ties <- ties_as_text(ids[ends[, 1]], ids[ends[, 2]])
  tied <- NULL
  if (runif(1) < 0.2) {
    ends <- one_of(t(utils::combn(n, 2)), as.matrix(expand.grid(1:n, 1:n))[, 2:1])
    tied <- ties_as_text(ids[ends[, 1]], ids[ends[, 2]], FALSE) %in% ties
    tied <- list(tied = one_of(tied, as.numeric(tied)))
  }
  extras <- extra_columns(nrow(ends))[runif(4) < 0.4]
  table <- c(list(from = ids[ends[, 1]], to = ids[ends[, 2]]), tied, extras)
  names(table)[1:2] <- one_of(c("from", "to"), c("ego", "alter"), c("node1", "node2"))
  table <- table[one_of(seq_along(table), sample(length(table)), sample(length(table)))]
  header <- one_of(names(table), random_words(length(table)), NULL)
  list(table = lapply(table, as.character), header = header, ties = ties)
}

# Works like random_table(), but adds a feature that can mislead the reader: a log of games, stacked
# matrices, codes for nonresponse, a row of totals, or `sheets` of notes that precede the table in a
# workbook.
misleading_table <- function() {
  case <- random_table()
  n <- sample(5:12, 1)
  squares <- replicate(2, as.matrix(igraph::sample_gnm(n, 2 * n - 2)[]), simplify = FALSE)
  ends <- which(squares[[1]] > 0, arr.ind = TRUE)
  of_rows <- function(rows, header = NULL, ties = ties_as_text(ends[, 1], ends[, 2])) {
    list(table = lapply(asplit(rows, 2), as.character), header = header, ties = ties)
  }
  games <- matrix(replicate(sample(10:200, 1), sample(n %/% 2 + 1, 2)), ncol = 2, byrow = TRUE)
  absent <- sample(n, 2)
  coded <- squares[[1]] * sample(one_of(1, 2, 4), n^2, TRUE)
  coded[absent, ] <- one_of(9, 10, 99)
  answered <- ends[!ends[, 1] %in% absent, ]
  sums <- vapply(case$table, function(cells) one_of("", paste(sum(nchar(cells)))), "")
  is_end <- vapply(case$table, function(cells) all(cells %in% unlist(strsplit(case$ties, " "))), NA)
  totals <- replace(replace(sums, is_end, ""), 1, one_of("Total", "SUM"))
  one_of(
    of_rows(
      cbind(games, stats::rbinom(nrow(games), 1, 0.3)), one_of(c("winner", "loser", "draw"), NULL),
      ties_as_text(games[, 1], games[, 2])
    ),
    of_rows(do.call(rbind, squares)),
    of_rows(coded, ties = ties_as_text(answered[, 1], answered[, 2])),
    replace(case, "table", list(Map(c, case$table, totals))),
    c(case, list(sheets = list(notes = data.frame(matrix(random_words(6), one_of(1, 2, 3))))))
  )
}

ties_as_text <- function(from, to, distinct = TRUE) {
  text <- paste(pmin(paste(from), paste(to)), pmax(paste(from), paste(to)))
  if (distinct) sort(unique(text)) else text
}

# Reads a case as a file or as a data frame. Returns "reported" if the reader gave a warning or an
# error, and otherwise "right" or "wrong".
outcome_of <- function(case, as_file, read = read_both_ways) {
  input <- if (as_file) {
    rows <- do.call(paste, c(unname(case$table), sep = ","))
    header <- if (!is.null(case$header)) paste(case$header, collapse = ",")
    file_with(paste(c(header, rows), collapse = " / "))
  } else {
    names <- if (is.null(case$header)) paste0("V", seq_along(case$table)) else case$header
    utils::type.convert(list2DF(stats::setNames(case$table, names)), as.is = TRUE)
  }
  if (!is.null(case$sheets) && !as_file && rlang::is_installed(c("openxlsx", "readxl"))) {
    sheets <- c(case$sheets, list(ties = input))
    input <- tempfile(fileext = ".xlsx")
    openxlsx::write.xlsx(sheets, input)
  }
  give_up <- function(condition) NULL
  graph <- tryCatch(read(input), bipartivity_warning = give_up, bipartivity_error = give_up)
  if (is.null(graph)) {
    return("reported")
  }
  ends <- igraph::as_edgelist(graph)
  if (identical(ties_as_text(ends[, 1], ends[, 2]), case$ties)) "right" else "wrong"
}
