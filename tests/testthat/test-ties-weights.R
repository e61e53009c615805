test_that("`weight` names the column of values, by name or number", {
  text <- "calls,a,b,weight / 3,Ann,Bo,0 / 0,Bo,Cy,1 / 2,Cy,Ann,1"
  for (weight in list("calls", 1)) {
    graph <- read_quietly(file_with(text), weight = weight)
    expect_identical(spelled(graph), "Ann-Bo Ann-Cy")
    expect_identical(igraph::E(graph)$weight, c(3, 2))
  }
  expect_reads_as(text, triangle, weight = NA)
  expect_reads_as("a,b,FALSE / b,c,TRUE", "b-c a", weight = 3)
  expect_unreadable(text, "`weight` must name a column.*'calls'", weight = "visits")
  expect_unreadable(text, "holds an end", weight = "a", columns = 2:3)
  expect_unreadable("a,b,kin / b,c,work", "Line 1: .*'kin'", weight = 3)
  expect_unreadable("from,to,x / a,b,1 / b,c,-2", "Line 3: .*negative", weight = "x")
  expect_error(bipartivity_b1(karate, weight = "x"), "`weights`", class = "bipartivity_error")
})

test_that("`weight` names an attribute in other formats", {
  gml <- paste(
    "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]",
    "edge [ source 1 target 2 calls 0 value 1 ] edge [ source 2 target 3 calls 4 value 0 ] ]"
  )
  expect_reads_as(gml, "1-2 3")
  expect_reads_as(gml, "2-3 1", weight = "calls")
  expect_reads_as(gml, "1-2 2-3", weight = NA)
  expect_unreadable(gml, "`weight`.*'calls'", weight = "visits")
})
