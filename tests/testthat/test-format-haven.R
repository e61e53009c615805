skip_without_haven()

ties <- data.frame(ego = c("Zo\u00eb", "Bo"), alter = c("Bo", "Cy"), weight = c(1.5, 2))

test_that("the files of Stata and SPSS are read as tables", {
  for (file in c(
    haven_file(ties, "stata"), haven_file(ties, "spss"), haven_file(ties, "spss", compress = "zsav")
  )) {
    graph <- expect_no_warning(read_quietly(file))
    expect_identical(spelled(graph), "Bo-Cy Bo-Zo\u00eb")
    expect_equal(igraph::E(graph)$weight, c(1.5, 2), ignore_attr = TRUE)
  }
  expect_identical(spelled(read_quietly(haven_file(ties[2, ], "stata", version = 10))), "Bo-Cy")
  expect_identical(spelled(read_quietly(portable_file())), "1-2 2-3")
})

test_that("an SPSS file may supply the table of vertices", {
  people <- data.frame(id = c("Di", "Cy", "Bo", "Zo\u00eb"), age = 1:4)
  graph <- read_quietly(ties, vertices = haven_file(people, "spss"))
  expect_identical(igraph::V(graph)$name, people$id)
  expect_equal(igraph::V(graph)$age, 1:4, ignore_attr = TRUE)
})

test_that("the row count in a header is not trusted", {
  bytes <- bytes_of(haven_file(ties, "spss"))
  claiming <- function(rows) file_of_bytes(replace(bytes, 81:84, writeBin(rows, raw())))
  expect_error(read_quietly(claiming(2000000000L)), "cut short", class = "bipartivity_error")
  expect_equal(igraph::ecount(read_quietly(claiming(-1L))), 2)
  bytes <- bytes_of(haven_file(ties, "stata", version = 10))
  expect_error(read_quietly(file_of_bytes(utils::head(bytes, -3))), "Stata file.*cut short")
})
