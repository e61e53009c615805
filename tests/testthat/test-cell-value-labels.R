test_that("value labels replace their codes, except in a weight", {
  skip_if_not_installed("haven")
  people <- c(Ann = 1, Bo = 2, Cy = 3)
  ties <- data.frame(from = haven::labelled(1:3, people), to = haven::labelled(c(2, 3, 1), people))
  ties$kind <- haven::labelled(c(1, 2, 1), c(kin = 1, work = 2))
  ties$years <- haven::labelled(c(4, 7, 99), c(refused = 99))
  graph <- read_quietly(ties)
  expect_identical(spelled(graph), triangle)
  expect_identical(igraph::E(graph)$kind, c("kin", "work", "kin"))
  expect_identical(igraph::E(graph)$years, c(4, 7, 99))
  ties$tie <- haven::labelled(c(1, 0, 1), c(no = 0, close = 1))
  expect_converts_to(ties, "Ann-Bo Ann-Cy")
  ties$to <- c(2, 3, 1)
  expect_converts_to(ties, "1-2 1-3")
})

test_that("a table of vertices and known types may have value labels", {
  skip_if_not_installed("haven")
  sex <- haven::labelled(c(2, 1, 2), c(man = 1, woman = 2))
  people <- data.frame(id = haven::labelled(1:3, c(Ann = 1, Bo = 2, Cy = 3)), sex = sex)
  for (ids in list(1:3, c("Ann", "Bo", "Cy"))) {
    graph <- read_quietly(data.frame(from = ids[1:2], to = ids[2:3]), vertices = people)
    expect_identical(igraph::V(graph)$sex, c("woman", "man", "woman"))
  }
  expect_identical(levels(compare_sides(igraph::make_ring(3), sex)$known), c("man", "woman"))
})

test_that("a code is read as its label would be", {
  skip_if_not_installed("haven")
  ends <- data.frame(from = c("a", "b", "c", "c"), to = c("b", "c", "a", "d"))
  ties <- cbind(ends, tie = haven::labelled(c(1, 1, 2, 1), c(yes = 1, no = 2)))
  expect_converts_to(ties, "a-b b-c c-d")
  ties$tie <- haven::labelled(c(1, 9, 2, 1), c(yes = 1, no = 2, "don't know" = 9))
  expect_error(read_quietly(ties), "don't know")
  ties$tie <- haven::labelled(c(1, 2, 0, 1), c(no = 0, seldom = 1, often = 2))
  expect_identical(igraph::E(read_quietly(ties))$tie, c(1, 2, 1))
  for (labels in list(c(positive = 1, negative = 2), c(negative = 2))) {
    signed <- cbind(ends, sign = haven::labelled(c(1, 1, 2, 1), labels))
    expect_identical(igraph::E(read_quietly(signed, negative = "keep"))$sign, c(1, 1, -1, 1))
    expect_equal(bipartivity_b1(signed, signs = signed$sign), 3 / 4)
  }
})

test_that("codes that SPSS declares as missing are read as missing", {
  skip_if_not_installed("haven")
  declared <- function(...) haven::labelled_spss(c(...), na_values = 99, na_range = c(-9, -1))
  ties <- data.frame(from = c(1, 2, 3, 3), to = declared(2, 3, 99, -8))
  expect_converts_to(ties, "1-2 2-3")
  ties <- data.frame(from = 1:3, to = 2:4, weight = declared(2, 99, 3), wave = declared(1, 1, 99))
  expect_identical(igraph::E(read_quietly(ties))$weight, c(2, NA, 3))
  expect_warning(slices <- suppressMessages(slice_network(ties, "wave")), "missing")
  expect_named(slices, "1")
})

test_that("a single labelled code among unlabelled ids gives a warning", {
  skip_if_not_installed("haven")
  named <- function(...) haven::labelled(c(...), c(Refused = 99))
  table <- data.frame(id = 1:4, friend1 = named(2, 3, 1, 99), friend2 = named(3, 99, NA, NA))
  expect_warning(read_quietly(table), "'Refused'.*na = \"99\"")
  expect_identical(spelled(expect_no_warning(read_quietly(table, na = "99"))), "1>2 1>3 2>3 3>1 4")
})
