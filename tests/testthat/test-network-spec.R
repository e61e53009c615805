spec_of <- function(...) suppressWarnings(suppressMessages(network_spec(...)))

survey <- "Survey of 2024 / ego;alter;calls / Ann;Bo;2,5 / Bo;Cy;0 / Cy;N/A; / # late / Cy;Di;1"

test_that("a specification records every decision, as plain data", {
  spec <- spec_of(file_with(survey))
  expect_s3_class(spec, "bipartivity_spec")
  expect_mapequal(unclass(spec)[setdiff(spec_arguments, c("na", "vertices"))], list(
    format = "table", encoding = "UTF-8", sep = ";", comment = c("#", "%"), skip = 1, header = TRUE,
    which = 1, shape = "edges", columns = c("ego", "alter"), labels = NA, margins = NA,
    decimal = ",", weight = NA, negative = "error", directed = FALSE
  ))
  expect_true("N/A" %in% spec$na)
  expect_equal(unclass(spec$left_out$lines), list(1, 6, 5))
  saved <- withr::local_tempfile()
  saveRDS(spec, saved)
  expect_identical(readRDS(saved), spec)
})

test_that("a specification prints a summary, and a call that reads the same graph", {
  texts <- c(
    survey, ",a,b,Total / a,0,2,2 / b,1,0,1", "id,friends / {a},\"b, c\" / b,\"{a}, c\" / c,b",
    "ego,alter,met / 1,2,1 / 1,3,0 / 2,3,1", "*Vertices 3 / *Arcs :4 x / 1 2 / *Arcs :7 y / 2 3",
    "from,to,value / a,b,2 / b,c,0", "a,b,c / a,c,d / b,d,a / c,a,b / d,b,c / d,c,a"
  )
  for (text in texts) {
    file <- file_with(text)
    printed <- capture.output(print(spec_of(file)))
    expect_lt(length(printed), 18)
    call <- parse(text = printed[cumsum(printed == "read_network(") > 0])
    graph <- expect_no_warning(suppressMessages(eval(call)))
    expect_identical(spelled(graph), spelled(suppressWarnings(read_quietly(file))))
  }
  expect_output(print(spec_of(file_with(survey))), "semicolons.*'ego' to 'alter'.*Left out")
})

test_that("applying a specification makes no guess, and gives no warning about ambiguity", {
  texts <- c(
    "a,b,c / a,c,d / b,d,a / c,a,b / d,b,c / d,c,a", "who,whom / Ann,Bo / Bo,Cy / Cy,Ann",
    "a;b;1,200 / b;c;7", "0 1 0 10 / 1 0 1 10 / 0 1 0 10 / 10 10 10 0", "a,b / #1 fan,b",
    "0 1 1 / 1 0 1 / 1 1 0 / 0 1 1 / 1 0 0 / 1 0 0", "person,board / 1,1 / 1,2 / 2,2 / 3,1",
    "id,1,2,3,4,5 / 1,0,1,1,1,0 / 2,1,0,1,1,1 / 3,1,1,0,0,1 / 4,1,1,1,0,1", "a,b / b,unknown"
  )
  for (file in lapply(texts, file_with)) {
    expect_warning(read_quietly(file), class = "bipartivity_warning")
    expect_no_warning(read_quietly(file, spec = spec_of(file)))
  }
  # Left to itself, the reader would take the last two columns of the second file.
  spec <- spec_of(file_with("1 2 5 / 2 3 1 / 3 1 2"))
  later <- file_with("5 71 72 / 10 72 73 / 15 71 73")
  expect_identical(spelled(read_quietly(later, spec = spec)), "10-72 15-71 5-71")
})

test_that("a specification can be edited, and an argument overrides its field", {
  file <- file_with(survey)
  spec <- spec_of(file)
  expect_identical(spelled(read_quietly(file, spec = spec, directed = TRUE)), "Ann>Bo Bo>Cy Cy>Di")
  spec$weight <- "calls"
  expect_identical(igraph::E(read_quietly(file, spec = spec))$weight, c(2.5, 1))
  expect_output(print(spec), "weight = \"calls\"")
  expect_identical(spelled(read_quietly(file, spec = spec, weight = NA, na = "Di")), "Ann-Bo Bo-Cy")
  spec$header <- "yes"
  expect_names_argument(read_network(file, spec = spec), "header")
  expect_names_argument(read_network(file, spec = list()), "spec")
  expect_error(network_spec(file, heder = TRUE), "'heder'", class = "bipartivity_error")
})

test_that("a later file may have other rows, and its named columns in another order", {
  later <- file_with("Survey of 2025 / calls;note;alter;ego / 1;x;Ed;Fay / 2;y;-;Gil")
  expect_identical(spelled(read_quietly(later, spec = spec_of(file_with(survey)))), "Ed-Fay Gil")
  spec <- spec_of(file_with(",a,b,Total / a,0,2,2 / b,1,0,1"))
  later <- file_with(",x,y,z,Total / x,0,1,0,1 / y,0,0,1,1 / z,1,0,0,1")
  expect_identical(spelled(read_quietly(later, spec = spec)), "x>y y>z z>x")
})

test_that("a file that does not fit its specification gives an error that says what differs", {
  misfits <- list(
    c(survey, gsub(";", "\t", survey), "`sep = \";\"`.*`sep = \"\\\\t\"`"),
    c("a b / b c", "a,b / b,c", "`sep = \"\"`.*`sep = \",\"`"),
    c(survey, sub("alter", "friend", survey), "'alter'.*has.*'friend'"),
    c(survey, sub("Survey of 2024 / ", "", survey), "'ego'.*has 'Ann'"),
    c(survey, "*Vertices 2 / *Arcs / 1 2", "\"table\".*\"pajek\""),
    c(rows, headed("from,to"), "`header = FALSE`"),
    c(rows, "1,Ann,Bo / 2,Bo,Cy", "columns are 2.*are 3"),
    c("from,to,weight / a,b,1", "from,to / a,b", "`weight`.*'weight'"),
    c(",a,b / a,0,1 / b,1,0", "from,to,w / a,b,1", "value of a tie"),
    c("0 1 1 / 1 0 0 / 1 0 0", "0 1 1 / 1 0 0", "must be square")
  )
  for (texts in misfits) {
    spec <- spec_of(file_with(texts[1]))
    expect_unreadable(texts[2], paste0(texts[3], ".*network_spec"), spec = spec)
  }
  accents <- "Zo\u00eb,Bo / Bo,Cy"
  spec <- spec_of(file_with(accents, encoding = "Windows-1252"))
  expect_unreadable(accents, "Windows-1252.*UTF-8", spec = spec)
  expect_reads_as(rows, triangle, spec = spec)
})

test_that("a specification serves objects, vertex tables and files of two parts", {
  people <- data.frame(id = c("Di", "Cy", "Bo", "Ann"), age = 1:4)
  expect_identical(igraph::V(read_both_ways(file_with(rows), vertices = people))$age, 1:4)
  for (input in list(karate, karate[], as.matrix(karate[]), igraph::as_edgelist(karate))) {
    expect_equal(igraph::ecount(read_both_ways(input)), 78)
  }
  both <- file_with("0 1 1 / 1 0 0 / 1 0 0 / 0 0 0 / 0 0 1 / 0 1 0")
  signed <- read_both_ways(both, which = 1:2, negative = "keep")
  expect_identical(igraph::E(signed)$sign, c(1, 1, -1))
})

test_that("a table gives the same graph however it was saved", {
  set.seed(1)
  for (round in 1:25) {
    case <- random_table()
    cells <- rbind(case$header, do.call(cbind, case$table))
    read <- function(cells, sep = ",", above = NULL, ...) {
      lines <- append(c(above, apply(cells, 1, paste, collapse = sep)), "", 5)
      reported <- function(condition) NULL
      file <- file_with(paste(lines, collapse = " / "), ...)
      tryCatch(spelled(read_quietly(file)),
        bipartivity_warning = reported, bipartivity_error = reported
      )
    }
    shouted <- rbind(if (!is.null(case$header)) toupper(case$header), do.call(cbind, case$table))
    dated <- sub("^(\\d{4})-(\\d\\d)-(\\d\\d)$", "\\3.\\2.\\1", cells)
    variants <- c(
      read(cells), read(cells, ";", eol = "\r\n"), read(shouted, "\t", encoding = "UTF-16LE"),
      read(dated, "|", above = "Ties of the spring term")
    )
    expect_lte(length(unique(variants)), 1)
  }
})
