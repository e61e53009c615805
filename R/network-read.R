#' Read a network from a file or a table
#'
#' Detects the format, encoding, separator and layout of a file, and reports in one line what it
#' read. Check that the numbers of vertices and ties in that line are those you expect.
#'
#' For a survey, you will usually call `read_network("nominations.csv", vertices = "people.csv")`.
#' The first file has either a row for each tie, or a row for each respondent with a column for each
#' nomination. The second has a row for each person, with attributes such as class and sex. If those
#' attributes are in the first file, give that file as `vertices` too.
#'
#' Every function that takes a `graph` accepts the same inputs and makes the same guesses. You
#' therefore need `read_network()` only to override a guess, or to attach a table of vertices.
#'
#' Reading has two steps. The first guesses a value for every argument that you left as `NULL`,
#' which gives a complete specification. The second applies that specification. [network_spec()]
#' shows you the specification, and if you pass it as `spec`, nothing is guessed.
#'
#' @section What is accepted:
#' * **Tables**: a data frame, a matrix, a sparse `Matrix`, delimited text such as CSV, an Excel
#'   sheet, or a Stata or SPSS file. Each may be an edge list, a nomination list or an adjacency
#'   matrix, with one mode or two.
#' * **Graph objects**: igraph, tidygraph, and statnet's `network` and `networkLite`. Names,
#'   isolates and attributes are kept, and so are ties of weight 0. Ties that statnet marks as
#'   missing are left out, with a message. An edge list from sna is read as directed, unless every
#'   tie is listed in both directions.
#' * **Network formats**, as listed below.
#'
#' | `format` | packages needed | remarks |
#' |---|---|---|
#' | `"table"`, `"snap"`, `"mtx"` | | Delimited text, SNAP and Matrix Market |
#' | `"excel"` | readxl | `which` is the sheet |
#' | `"stata"`, `"spss"` | haven, callr | Value labels replace their codes, except in a weight |
#' | `"pajek"` | | `which` is the number or name of a relation |
#' | `"dl"`, `"ucinet"` | | UCINET's text format, and either of its files `.##h` and `.##d` |
#' | `"vna"` | | Each numeric column is a relation that `which` can select |
#' | `"graphml"`, `"gexf"` | xml2 | Times become attributes, for [slice_network()] |
#' | `"gml"`, `"gdf"` | | |
#' | `"json"` | jsonlite | Nodes and links, as NetworkX, d3 or Cytoscape write them |
#' | `"konect"` | | Every rating is a tie. A dynamic file gives its last state |
#'
#' Any text file may be gzipped. A file that R has saved is never opened, because opening it can run
#' code. Use [readRDS()] or [load()] yourself if you trust it.
#'
#' @section Ids, values and rows:
#' Ids are read as text, so `007` and `7` are different vertices. Spaces around an id are dropped.
#' If one end of a row in an edge list is empty or missing, the other end becomes a vertex without a
#' tie. A first name and a surname in two columns are joined if the full name is used elsewhere in
#' the table.
#'
#' Further columns become edge attributes, and the entries of a matrix become weights. A weight of 0
#' means no tie. A blank weight normally means a tie of unknown weight. A blank is instead read as
#' no tie in each of these cases:
#' * The table has a row for every pair of vertices.
#' * The other weights are all 0 or 1.
#' * You named the column in `weight`, and it either contains a 0 or contains only ones.
#'
#' In Stata and SPSS files, a code labelled "no" or "negative" is read as that word, and a code that
#' is declared missing is read as missing. The edges keep the order of the rows. Loops and repeated
#' ties are kept, and the measures leave them out later.
#'
#' @section Warnings:
#' Every network is checked for the usual signs of a misread file, and one warning lists those that
#' were found, each with its remedy. The signs are these:
#' * The two columns that were taken for the ends have no id in common.
#' * Every pair of five or more vertices is tied, or every tie is a loop.
#' * A few codes such as 9 occur among zeros and ones, or there are negative values.
#' * Some ids differ only in case, or an id is a word such as "unknown".
#' * The same numbers are used as ids in different classes, or a respondent has two rows.
#' * Nominations for several questions were pooled.
#'
#' Anything that is left out is named in a message. That message becomes a warning if it rests on a
#' guess and concerns more than a tenth of the data. Such guesses include leaving out other sheets
#' that contain ties, or further matrices below the first. They also include leaving out the rows
#' that have a 0 in a column of zeros and ones, except in a table that lists all pairs in order.
#'
#' @section How each guess is made:
#' Four arguments are recognised from the start of the file.
#' * `format` comes from the contents. Only UCINET's `.##d` is recognised by its name.
#' * `encoding` comes from a byte-order mark, or from the zero bytes of UTF-16. Otherwise it is
#'   UTF-8 if the text is valid UTF-8, and Windows-1252 if not.
#' * `sep` is a tab, semicolon, vertical bar or comma that occurs in the first 200 lines. They are
#'   preferred in that order, unless only the comma gives every line the same number of fields. If
#'   none occurs, the separator is white space.
#' * `comment` is `#` or `%` at the start of a line. If ids start with that character, a comment
#'   must have a space after it.
#'
#' The layout of a table is chosen as a whole, for files and data frames alike. Each combination of
#' the following arguments is scored on a sample of the rows. If two layouts fit about equally well,
#' and one of them is conventional, such as an edge list that starts with the two ends, it is used
#' with a warning. Otherwise you get an error that shows the arguments for each.
#' * `skip` covers titles above the table, which are rows that do not fit its columns and whose text
#'   occurs nowhere else. It also covers a first row that gives the number of other rows.
#' * `header` is a first row with names such as from and to, with words above numbers, with entries
#'   that are written unlike all the ids below them, or with the labels of a matrix.
#' * `shape` and `columns` follow from the contents of each column. The two ends of the ties share
#'   their ids, whereas times, groups and values do not. A column that only describes another, as a
#'   column of families describes one of species, is not taken for an end. In a nomination list, one
#'   column has each person once, and the same ids appear in several other columns or together in
#'   one cell. A matrix has matching row and column labels, an empty diagonal, or entries on one
#'   scale. Column names such as from, to and friend1 are evidence too.
#' * `labels` is a column of words, or a column of numbers that are sorted or unlike the entries of
#'   the matrix.
#' * `margins` are columns of attributes beside a matrix, a row or column of totals, and a last row
#'   of a list whose only word is "Total".
#'
#' The remaining arguments follow from the values.
#' * `na` includes `NA`, `N/A`, `n/a`, `#N/A`, `NaN`, `.` and `-`. Such a code is kept as an id if
#'   the other ids look like it, as two-letter country codes look like `NA`. In a nomination list,
#'   0, negative numbers and words such as "none" also mean nobody, unless a respondent has that id.
#' * `decimal` is a comma if some number can be read only in that way, and otherwise a point. If a
#'   number such as `1,200` is ambiguous, you get a warning.
#' * `weight` is a column named weight, value, strength, freq, count, sign or tie, or Gewicht, vikt,
#'   poids or peso. In a list of all pairs, it is the one column that holds only zeros and ones, or
#'   mostly zeros.
#' * `which` is the first sheet that holds ties. Square blocks with empty diagonals, one below the
#'   other, are read as separate matrices.
#' * `directed` is taken from the format or from Gephi's `Type` column, if either declares it.
#'   Nominations are directed, and so is an asymmetric matrix unless one triangle is empty. **A
#'   plain edge list is undirected**, unless you set `directed = TRUE`.
#'
#' @section Limits:
#' A file may hold up to 1 GB after decompression, 20 million vertices and 200 million cells.
#' Reading a text file takes about 30 times its size in memory. A sparse matrix is never converted
#' to a dense one.
#'
#' @param file A string, which is the path of a file. It may also be a data frame, a matrix or a
#'   graph object.
#' @param ... Must be empty, so that a misspelt argument is an error.
#' @param directed `NULL`, `TRUE` or `FALSE`. `NULL` follows the file, and `FALSE` ignores
#'   direction. `TRUE` reads a plain edge list, or one triangle of a matrix, as directed.
#' @param format `NULL`, or a string from the table of formats.
#' @param encoding `NULL`, or a string that [iconv()] accepts, such as `"Windows-1251"`.
#' @param sep `NULL`, or a string of one character. `""` or `" "` means any run of white space.
#' @param comment `NULL`, or a character vector of the marks that start a comment. `""` means that
#'   there are no comments.
#' @param skip `NULL`, or a whole number: the number of lines above the table. For a data frame with
#'   default names such as `V1`, the value 1 says that its first row is the real header.
#' @param header `NULL`, `TRUE` or `FALSE`: whether the table starts with the names of its columns.
#' @param shape `NULL`, or a string: `"edges"`, `"nominations"`, `"matrix"` or `"two-mode"`. The
#'   last is a matrix or a list that links two different sets, such as people and events.
#' @param columns `NULL`, or a character or numeric vector. For an edge list, it gives the columns
#'   of the two ends. For a nomination list, it gives the column of the respondent, followed by
#'   those of the nominations.
#' @param labels `NULL`, `NA`, or a character or numeric vector: the columns that label the rows of
#'   a matrix. Several columns are joined into one label, and `NA` means that there are none. For an
#'   edge or nomination list whose `columns` you give, `labels` instead names two columns, such as
#'   first name and surname, that are joined into one id.
#' @param margins `NULL`, `NA`, or a character vector: the labels of the rows and columns that hold
#'   totals or attributes instead of ties. `NA` means that there are none.
#' @param na `NULL`, or a character vector of further missing-value codes, such as `"99"`. As an id,
#'   such a code means nobody. As a weight or an entry of a matrix, it is a missing value. If a
#'   numeric code occurs among the ids, it marks only missing ids, and the same number remains a
#'   real weight. `""` means that every id is a real one.
#' @param decimal `NULL`, `"."` or `","`: the decimal mark of a table. The other mark is read as the
#'   thousands separator.
#' @param which `NULL`, a whole number or a string: the sheet, matrix, relation or network to read
#'   from a file that has several. With `negative = "keep"`, a vector of two selects the likes and
#'   then the dislikes, which become one signed network.
#' @param weight `NULL`, `NA`, a string or a whole number: the column or edge attribute that holds
#'   the value of each tie, where 0 or `FALSE` means no tie. It becomes the attribute `weight`. `NA`
#'   means that there is no such column, so that every row is a tie.
#' @param negative A string, which says what to do with ties of negative weight: give an `"error"`,
#'   `"drop"` them, or `"keep"` them. If they are kept, each tie gets a `sign` of 1 or -1, as in the
#'   package signnet, and its absolute value as `weight`. Measure such a network with
#'   `bipartivity_b1(signs = "sign")`.
#' @param vertices `NULL`, a data frame, or a string that is the path of a table with a header. The
#'   table has a row for each vertex, including isolates, and gives their order and attributes. The
#'   ids are taken from the column that matches the most vertices, with a preference for one named
#'   `id`. From a workbook, the first sheet that does not hold the ties is read.
#' @param spec `NULL`, or a specification from [network_spec()], by which to read the file without
#'   guessing. Any other argument that you give overrides the same field of the specification.
#' @return An igraph graph. A two-mode network has the logical vertex attribute `type`.
#' @examples
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Friendships", "ego;alter;weight", "Ann;Bo;1,5", "Bo;Cy;2"), file)
#' people <- data.frame(name = c("Ann", "Bo", "Cy", "Di"), sex = c("F", "M", "M", "F"))
#' read_network(file, vertices = people)
#' bipartivity_b1(file)
#'
#' # A survey with a row for each pupil, which also holds their attributes.
#' survey <- data.frame(
#'   id = c("Ann", "Bo", "Cy", "Di", "Ed"), class = c("a", "a", "a", "b", "b"),
#'   friend1 = c("Bo", "Cy", "Ann", "Ed", "Di"), friend2 = c("Cy", NA, NA, NA, NA)
#' )
#' read_network(survey, vertices = survey)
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
