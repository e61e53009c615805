test_that("an undeclared endpoint becomes a vertex, with a warning", {
  file <- file_with("nodedef>name,age / Ann,30 / edgedef>node1,node2 / Ann,Bo")
  expect_warning(graph <- read_quietly(file), "'Bo'.*misspelt", class = "bipartivity_warning")
  expect_identical(igraph::vertex_attr(graph), list(name = c("Ann", "Bo"), age = c(30, NA)))
})
