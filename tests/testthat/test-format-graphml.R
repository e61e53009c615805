test_that("GraphML is read with attributes of any type", {
  skip_if_not_installed("xml2")
  keys <- paste0(
    "<key id='p' for='node' attr.name='pos' attr.type='vector_float'/>",
    "<key id='a' for='node' attr.name='age' attr.type='short'><default>9</default></key>",
    "<key id='w' for='edge' attr.name='weight' attr.type='double'/>"
  )
  body <- paste0(
    "<node id='a &amp; b'><data key='p'>1, 2</data></node>",
    "<node id='c'><data key='a'>30</data></node>",
    "<node id='d'/><edge source='c' target='a &amp; b'><data key='w'>2.5</data></edge>"
  )
  graph <- read_quietly(file_with(graphml(body, keys, "directed")))
  expect_identical(spelled(graph), "c>a & b d")
  expect_identical(igraph::vertex_attr(graph)[-1], list(pos = c("1, 2", NA, NA), age = c(9, 30, 9)))
  expect_identical(igraph::E(graph)$weight, 2.5)
  nodes <- "<node id='a'/><node id='b'/>"
  expect_reads_as(graphml(paste0(nodes, "<edge source='b' target='a' directed='true'/>")), "b>a")
  expect_unreadable(graphml(paste0(nodes, "<edge source='a' target='z'/>")), "'z'")
  expect_unreadable(graphml(paste0(nodes, "<hyperedge/>")), "hypergraph")
  expect_unreadable(sub("</graphml>", "", graphml(nodes)), "cut short")
})

test_that("GraphML keys of one name are one attribute, unless an element has both", {
  skip_if_not_installed("xml2")
  keys <- paste0(
    "<key id='i' for='edge' attr.name='weight' attr.type='long'/>",
    "<key id='d' for='edge' attr.name='weight' attr.type='double'/>"
  )
  attributes <- function(...) {
    edges <- paste0("<edge source='a' target='b'>", c(...), "</edge>", collapse = "")
    text <- graphml(paste0("<node id='a'/><node id='b'/>", edges), keys)
    igraph::edge_attr(read_quietly(file_with(text)))
  }
  data <- c("<data key='i'>1</data>", "<data key='d'>2.5</data>", "<data key='d'>0.0</data>")
  expect_identical(attributes(data), list(weight = c(1, 2.5)))
  expect_identical(attributes(paste0(data[1], data[2])), list(weight = 1, weight.1 = 2.5))
})

test_that("a nested graph has its own default direction", {
  skip_if_not_installed("xml2")
  body <- paste0(
    "<node id='a'><graph%s><node id='b'/><node id='c'/><edge source='c' target='b'/></graph>",
    "</node><edge source='a' target='b'/>"
  )
  expect_reads_as(graphml(sprintf(body, " edgedefault='directed'")), "a>b b>a c>b")
  expect_reads_as(graphml(sprintf(body, "")), "a-b b-c")
  expect_reads_as(sub(" xmlns", " / xmlns", graphml(sprintf(body, ""))), "a-b b-c")
})

test_that("an attribute without a name gets one", {
  skip_if_not_installed("xml2")
  body <- "<node id='a'><data key='k'>x</data></node><node id='b'/><edge source='a' target='b'/>"
  graph <- read_quietly(file_with(graphml(body, "<key id='k' for='node' attr.name=''/>")))
  expect_identical(igraph::V(graph)$V, c("x", NA))
})
