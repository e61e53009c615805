#' Read a network, from a file or a table
#'
#' Works out the format, encoding, separator and shape of a file, and says in one line what it read.
#' Check that line. Every function that takes a `graph` accepts the same inputs and makes the same
#' guesses, so you need `read_network()` only to override one, or to attach a table of vertices.
#'
#' Reading has two steps. The first guesses a value for every argument that you left as `NULL`,
#' which gives a complete specification, and the second applies it. [network_spec()] shows you the
#' specification. If you pass it as `spec`, the first step is skipped.
#'
#' @section What is accepted:
#' * **Graph objects**: igraph, tidygraph, and statnet's `network` and `networkLite`. Names,
#'   isolates and attributes are kept, and a weight of 0 drops nothing. Missing ties are left out
#'   with a message. An edge list from sna holds arcs, unless every tie is listed both ways.
#' * **Tables**: a data frame, a matrix, a sparse `Matrix`, delimited text, an Excel sheet, or a
#'   Stata or SPSS file. Each may be an edge list, a nomination list or an adjacency matrix, or a
#'   two-mode list or matrix.
#' * **Network formats**, as below.
#'
#' | `format` | needs | remarks |
#' |---|---|---|
#' | `"table"`, `"snap"`, `"mtx"` | | Delimited text, SNAP and Matrix Market |
#' | `"excel"` | readxl | `which` is the sheet |
#' | `"stata"`, `"spss"` | haven, callr | Value labels replace their codes, except in a weight |
#' | `"pajek"` | | `which` is the number or name of a relation |
#' | `"dl"`, `"ucinet"` | | UCINET's text, and its pair `.##h` and `.##d`: give either |
#' | `"vna"` | | Each column of numbers is a relation, for `which` |
#' | `"graphml"`, `"gexf"` | xml2 | Times become attributes, for [slice_network()] |
#' | `"gml"`, `"gdf"` | | |
#' | `"json"` | jsonlite | Nodes and links, as NetworkX, d3 or Cytoscape write them |
#' | `"konect"` | | Every rating is a tie. A dynamic file gives its last state |
#'
#' Any text file may be gzipped. A file that R has saved is never opened, since that can run code:
#' use [readRDS()] or [load()] yourself.
#'
#' @section How each guess is made:
#' The format, encoding, separator and comments are recognised from the start of the file.
#' * `format`: from how the file starts. Only UCINET's `.##d` goes by its name.
#' * `encoding`: from a byte-order mark or the zeros of UTF-16. Otherwise UTF-8 if the text is valid
#'   as that, and else Windows-1252.
#' * `sep`: a tab, semicolon, bar or comma that the first 200 lines have, preferred in that order
#'   unless only the comma splits them evenly. Otherwise blanks.
#' * `comment`: lines that start with `#` or `%`. Where ids start so, only if a space follows.
#'
#' The layout of a table is chosen as a whole. Each combination of the following is scored on a
#' sample of the rows, for files and data frames alike. If two fit about equally well you get a
#' warning, or an error where neither is the usual one.
#' * `skip`: titles above the table, which are rows that do not fit it and whose text never recurs,
#'   and a first row that counts the others.
#' * `header`: a row with names such as from and to, a row of words above numbers, a row that is
#'   written unlike all the ids below it, or the labels of a matrix.
#' * `shape` and `columns`: from what each column holds. The ends of ties share their ids, where
#'   times, groups and values do not, and a column that another determines is not an end.
#'   Nominations hold the ids of a column that has each person once, in several columns or in one
#'   cell. A matrix has matching labels, an empty diagonal, or entries on one scale. Names such as
#'   from, to and friend1 count as evidence too.
#' * `labels`: a column of words, or of numbers that are sorted or unlike the entries.
#' * `margins`: columns of attributes beside a matrix, a row or column that holds the sums of the
#'   others, and a last row of a list whose only word is "Total".
#'
#' The remaining decisions follow from the values.
#' * `na`: `NA`, `N/A`, `n/a`, `#N/A`, `NaN`, `.` and `-`, unless the other ids are written alike,
#'   as two-letter country codes are written like `NA`. In a nomination list, 0, negative numbers
#'   and words such as "none" also mean nobody, unless a respondent has that id.
#' * `decimal`: a comma if some number can only be read so, and otherwise a point. If `1,200` could
#'   be either, you get a warning.
#' * `weight`: a column named weight, value, strength, freq, count, sign or tie, or Gewicht, vikt,
#'   poids or peso. In a list of all pairs, the one column that is 0 or 1, or mostly 0.
#' * `which`: the first sheet that holds ties. Squares with empty diagonals, one under the other,
#'   are several matrices.
#' * `directed`: a format or a Gephi `Type` column may say. Nominations are directed, and so is an
#'   asymmetric matrix unless one triangle is empty. A bare edge list is undirected.
#'
#' @section What gets a warning:
#' Whatever its source, a network is checked for the usual signs of a misread file, and one warning
#' gives each with its remedy: guessed ends that share no id, a tie between every pair of five or
#' more, nothing but loops, a few codes such as 9 among zeros and ones, and negative values. So do
#' ids that differ only in case, an id such as "unknown", numbers that recur between classes, an ego
#' with two rows, and nominations for several questions that were pooled.
#'
#' Whatever is left out is named in a message. If that rests on a guess and is over a tenth of the
#' data, it is a warning: other sheets with ties, further matrices below the first, or rows that a
#' column of 0 and 1 rules out, unless they list all pairs in order.
#'
#' @section Ids, values and rows:
#' Ids are text: `007` and `7` differ, and spaces around them are dropped. An edge-list row with one
#' end empty or missing gives an isolate. A name in two columns is joined if others use it whole.
#'
#' Further columns become edge attributes, and the entries of a matrix are weights. A weight of 0
#' is no tie. A row with a blank weight is a tie of unknown weight. It is no tie if the table lists
#' all pairs, if the other weights are ones and zeros, or if you named a `weight` that has zeros or
#' only ones. A code labelled "no" or "negative" is read as that word, and one declared missing as
#' missing. Results follow the order of the rows that are ties. Loops and repeated ties are kept
#' until you measure.
#'
#' @section Limits:
#' A file may unpack to 1 GB, and hold 20 million vertices and 200 million cells. Reading takes
#' about 30 times the size of a text file in memory. A sparse matrix is never made dense.
#'
#' @param file A string, the path of a file. Or a data frame, a matrix or a graph object.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` follows the file and `FALSE` ignores direction.
#'   `TRUE` reads a bare edge list, or one triangle of a matrix, as arcs.
#' @param format `NULL` or a string from the table of formats.
#' @param encoding `NULL` or a string that [iconv()] knows, such as `"Windows-1251"`.
#' @param sep `NULL` or a string of one character. `""` or `" "` is any run of blanks.
#' @param comment `NULL` or a character vector of the marks that start a comment. `""` is none.
#' @param skip `NULL` or a whole number: the lines above the table. For a data frame with
#'   default names such as `V1`, 1 says that its first row is the real header.
#' @param header `NULL`, `TRUE` or `FALSE`: whether the table starts with the names of its columns.
#' @param shape `NULL` or a string: `"edges"`, `"nominations"`, `"matrix"` or `"two-mode"`.
#'   The last is a matrix or a list whose two sets of ids are different things.
#' @param columns `NULL`, or a character or numeric vector: the columns of the two ends of a tie, or
#'   of the ego and then each nomination.
#' @param labels `NULL`, `NA`, or a character or numeric vector: the columns that label the rows of
#'   a matrix, which are joined if there are several. `NA` is none. Beside `columns`, two columns
#'   that together hold one name.
#' @param margins `NULL`, `NA` or a character vector: the labels of the rows and columns that hold
#'   totals or attributes instead of ties. `NA` is none.
#' @param na `NULL` or a character vector of further codes such as `"99"`, which mean nobody as an
#'   id, and a missing value as a weight or an entry of a matrix. A number that occurs as an id is
#'   not applied to the weights. `""` says that every id is a real one.
#' @param decimal `NULL`, `"."` or `","`: the decimal mark of a table. The other mark separates
#'   thousands.
#' @param which `NULL`, a whole number or a string: the sheet, matrix, relation or network to read
#'   from a file that has several. With `negative = "keep"`, a vector of two gives the likes and
#'   then the dislikes, which become one signed network.
#' @param weight `NULL`, `NA`, a string or a whole number: the column or edge attribute that holds
#'   the value of a tie, where 0 or `FALSE` is no tie. It becomes the attribute `weight`. `NA` says
#'   that none does, so that every row is a tie.
#' @param negative A string. A tie of negative weight is an `"error"`, one to `"drop"`, or one to
#'   `"keep"`. Then each tie has a `sign` of 1 or -1, as in the package signnet, and its size is its
#'   `weight`. Measure that with `bipartivity_b1(signs = "sign")`.
#' @param vertices `NULL`, a data frame, or a string that is the path of a table with a header. It
#'   has a row for each vertex, isolates included, and gives their order and attributes. Its ids are
#'   in the column that matches the most vertices, and among equals the one named `id`. From a
#'   workbook, the first sheet that does not hold the ties is read.
#' @param spec `NULL`, or a specification from [network_spec()], by which to read the file without
#'   guessing. Any other argument that you give overrides its field.
#' @return An igraph graph. A two-mode network has the logical vertex attribute `type`.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Friendships", "ego;alter;weight", "Ann;Bo;1,5", "Bo;Cy;2"), file)
#' people <- data.frame(name = c("Ann", "Bo", "Cy", "Di"), sex = c("F", "M", "M", "F"))
#' read_network(file, vertices = people)
#' bipartivity_b1(file)
#' @export
read_network <- function(file, ..., directed = NULL, format = NULL, encoding = NULL, sep = NULL,
                         comment = NULL, skip = NULL, header = NULL, shape = NULL, columns = NULL,
                         labels = NULL, margins = NULL, na = NULL, decimal = NULL, which = NULL,
                         weight = NULL, negative = c("error", "drop", "keep"), vertices = NULL,
                         spec = NULL) {
  rlang::check_dots_empty()
  call <- environment()
  read_by_spec(file, spec_of_arguments(mget(c(spec_arguments, "spec"), call), call), call)$graph
}

# Returns the `graph`, and the `ties` from which it was built.
read_by_spec <- function(file, spec, call) {
  with_one_warning({
    ties <- read_ties(file, spec, "file", call)
    uses <- list(signs = if (spec$negative == "keep") "sign")
    uses$weight <- if (is_given(spec, "weight")) spec$weight
    list(graph = check_network(graph_from_ties(ties), ties, uses), ties = ties)
  })
}
