#' Read a network from a file
#'
#' Reads a Pajek file, or a list of ties with two ids on each line.
#'
#' @param file A string: the path of the file.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` follows the file, `FALSE` ignores direction,
#'   and `TRUE` reads a bare edge list as arcs.
#' @return An igraph graph.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("from,to", "Ann,Bo", "Bo,Cy"), file)
#' read_network(file)
#' @export
read_network <- function(file, ..., directed = NULL) {
  rlang::check_dots_empty()
  check_string(file)
  check_flag(directed, allow_null = TRUE)
  if (!utils::file_test("-f", file)) {
    fail("{.arg file} names '{file}', which is not a file.")
  }
  with_source(source = paste0("'", file, "'"), {
    text <- decode_text(read_bytes(file))$text
    is_pajek <- grepl("^\\s*[*]", first_lines(blank_comments(text, "%"))[1])
    ties <- if (is_pajek) read_pajek(text, list()) else read_pairs(text)
    graph_from_ties(ties, directed)
  })
}

read_pairs <- function(text) {
  text <- blank_comments(text, c("#", "%"))
  records <- split_fields(text, if (all(grepl(",", first_lines(text)))) "," else "")
  is_word <- is.na(as_number(field(records, 1)))
  if (identical(which(is_word), 1L) || tolower(field(records, 1)[1]) %in% c("from", "source")) {
    records <- keep_records(records, -1)
  }
  ties_between("an edge list", field(records, 1), field(records, 2), records$line)
}
