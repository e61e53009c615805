test_that("row numbers are not taken for the ids of a table of vertices", {
  ties <- data.frame(from = 1:2, to = 2:3)
  sex_of_first <- function(header) {
    graph <- read_quietly(ties, vertices = file_with(paste(header, "/ 1,3,F / 2,2,M / 3,1,NA")))
    igraph::V(graph)$sex[igraph::V(graph)$name == "1"]
  }
  for (header in c(",code,sex", "X,code,sex", "Nr,respondent,sex", "pupil,ID,sex")) {
    expect_identical(expect_no_warning(sex_of_first(header)), NA_character_)
  }
  expect_identical(sex_of_first("id,rank,sex"), "F")
  expect_warning(sex_of_first("Nr,code,sex"), "'Nr', 'code'.*'id'")
})

test_that("one workbook may hold the ties and the vertices", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- tempfile(fileext = ".xlsx")
  sheets <- list(Ties = data.frame(from = 1, to = 2:3), People = data.frame(id = 1:4, age = 21:24))
  for (order in list(1:2, 2:1)) {
    openxlsx::write.xlsx(sheets[order], file, overwrite = TRUE)
    expect_identical(spelled(read_quietly(file, which = "Ties", vertices = file)), "1-2 1-3 4")
  }
})

test_that("a table of vertices gives their order, attributes and isolates", {
  file <- file_with(rows)
  people <- data.frame(sex = factor(c("F", "M", "M", "F")), who = c("Di", "Cy", "Bo", "Ann"))
  for (vertices in list(people, file_with("People / sex;who / F;Di / M;Cy / M;Bo / F;Ann"))) {
    graph <- read_quietly(file, vertices = vertices)
    expect_identical(spelled(graph), paste(triangle, "Di"))
    expect_identical(
      igraph::vertex_attr(graph), list(name = people$who, sex = c("F", "M", "M", "F"))
    )
  }
  expect_warning(read_quietly(file, vertices = people[1:3, ]), "no row for 'Ann'")
  expect_error(read_quietly(file, vertices = people[c(1:4, 2), ]), "'Cy' has two rows")
  expect_error(read_quietly(file, vertices = people[1]), "No column has the ids")
})
