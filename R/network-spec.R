#' Show and save how a file is read
#'
#' Reads a file as [read_network()] does, with the same messages and warnings, and returns the
#' specification: a list of every decision that was made. Print it to check the decisions, edit any
#' that are wrong, and save it with [saveRDS()]. `read_network(file, spec = )` then reads that file,
#' or next year's, in exactly the same way. It makes no guess, and gives no warning about ambiguity.
#'
#' Columns that have names are recorded by name, so a later file may have them in another order, or
#' have more columns. If the file has another format, encoding or separator, or lacks a column or a
#' sheet, the error says what differs. Warnings about the data themselves, such as ids that differ
#' only in case, are still given.
#'
#' @inheritParams read_network
#' @param ... Arguments of [read_network()], each of which fixes one decision.
#' @param x A list of class `bipartivity_spec`.
#' @return A list of class `bipartivity_spec`, which is plain data. It has a field for each argument
#'   of [read_network()] that applies to the file's format, with a value that the argument accepts.
#'   It also has these fields:
#'   * `left_out`: a data frame that lists the rows and cells that did not become ties. It gives
#'     their `count` and the `reason`. Its list column `lines` has their lines in the file or rows
#'     in the table, if those are known.
#'   * `file`: the path of the file, if there is one.
#'   * `headings`: the names of all the columns of an edge or nomination list, with `""` for an
#'     unnamed column.
#'   * `all_pairs`: whether an edge list has a row for every pair, so that a blank weight means no
#'     tie.
#'   * `packed`: a regular expression for the text that separates several nominations in one cell.
#'   * `join`: the text that is put between the two columns of `labels` in a list.
#'   * `parts`: the fields of each part, if `which` names two parts.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Survey of 2024", "ego;alter;calls", "Ann;Bo;2", "Bo;Cy;0", "Cy;N/A;"), file)
#' spec <- network_spec(file)
#' spec
#' spec$weight <- "calls"
#' read_network(file, spec = spec)
#' @export
network_spec <- function(file, ...) {
  call <- environment()
  ties <- read_by_spec(file, spec_of_arguments(list(...), call), call)$ties
  spec <- ties$spec
  defaults <- list(directed = ties$directed, which = 1, weight = c(ties$weight_name, NA)[1])
  spec <- utils::modifyList(defaults, spec)
  spec$file <- if (rlang::is_string(file)) file
  fields <- c("file", spec_arguments, "headings", "all_pairs", "packed", "join", "parts")
  fields <- Filter(Negate(is.null), spec[intersect(fields, names(spec))])
  structure(c(fields, list(left_out = ties$left_out)),
    guessed = fields[!is_given(spec, names(fields))], class = "bipartivity_spec"
  )
}

#' @rdname network_spec
#' @export
format.bipartivity_spec <- function(x, ...) {
  warn_of_unused(...)
  codes <- setdiff(x$na, c("", missing_codes))
  phrases <- c(
    sprintf("format '%s'", x$format), sprintf("shape '%s'", x$shape), describe_spec(x),
    if (!anyNA(x$weight)) paste("weights in", some_of(x$weight)),
    if (length(codes) > 0) paste(some_of(codes), "is missing"),
    if (isTRUE(x$directed)) "directed" else "undirected"
  )
  left_out <- paste0(with_commas(x$left_out$count), ": ", x$left_out$reason)
  source <- if (is.null(x$file)) "an R object" else some_of(basename(x$file))
  c(
    paste("Specification for reading", source),
    strwrap(paste0(capitalised(paste(phrases, collapse = "; ")), "."), indent = 2, exdent = 2),
    if (NROW(x$left_out) > 0) c("Left out:", strwrap(left_out, indent = 2, exdent = 4)),
    "This call reads it in the same way:", call_of_spec(x)
  )
}

#' @rdname network_spec
#' @export
print.bipartivity_spec <- function(x, ...) {
  writeLines(format(x, ...))
  invisible(x)
}

# Returns the lines of the call. It omits the fields that only have their usual value, and a weight
# that was found by its name, since naming it would also copy it to the attribute "weight".
call_of_spec <- function(spec) {
  is_list <- !is.null(spec$columns)
  finds_signs <- anyNA(spec$weight) && identical(spec$negative, "drop")
  is_choice <- length(spec$headings) > 2 && !finds_signs
  usual <- list(
    encoding = "UTF-8", comment = c("#", "%"), margins = NA, na = missing_codes, negative = "error",
    which = if (is_list || !identical(spec$shape, "matrix")) 1, labels = if (is_list) NA,
    decimal = if (is_list && anyNA(spec$weight)) ".",
    weight = if (!is_choice || length(find_weight(spec$weight)) > 0) spec$weight
  )
  is_usual <- function(name) identical(spec[[name]], usual[[name]])
  unusual <- Filter(Negate(is_usual), intersect(spec_arguments, names(spec)))
  arguments <- unclass(spec)[intersect(spec_arguments, c(unusual, edited_fields(spec)))]
  if (is.data.frame(arguments$vertices)) arguments$vertices <- quote(vertices)
  arguments <- c(deparse1(spec$file %||% quote(x)), as_arguments(arguments))
  lines <- vapply(split(arguments, cumsum(nchar(arguments) + 2) %/% 70), toString, "")
  c("read_network(", paste0("  ", lines, rep(c(",", ""), c(length(lines) - 1, 1))), ")")
}
