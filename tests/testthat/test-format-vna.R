test_that("VNA has node data, properties and ties", {
  graph <- read_quietly(file_with(paste(
    "*Node data / ID sex / \"Ann Lee\" F / Bo M / Cy M / *Node properties / ID x / Di 4 / Bo 2 /",
    "*Tie data / FROM TO strength kind / \"Ann Lee\" Bo 1,5 kin / Bo Cy 2 work /",
    "*Tie properties / FROM TO color / Cy Di 255"
  )))
  expect_identical(spelled(graph), "Ann Lee>Bo Bo>Cy Di")
  expect_identical(
    igraph::vertex_attr(graph)[-1], list(sex = c("F", "M", "M", NA), x = c(NA, 2, NA, 4))
  )
  expect_identical(igraph::edge_attr(graph), list(weight = c(1.5, 2), kind = c("kin", "work")))
})

test_that("VNA is separated by blanks, commas or tabs", {
  for (rows in c(
    "from to x / \"a b\" c 1", "from,to,x / \"a b\",c,1", "\"from\", \"to\" / \"a b\" \"c\"",
    "from to x / \"a b\", c, 1", "from\tto\tx / a b\tc\t1", "from,to,x / a b,c,1",
    "from\u00a0to / \"a\u00a0b\" c"
  )) {
    expect_reads_as(paste("*tie data /", rows), "a b>c")
  }
})

test_that("each column of numbers in VNA is a relation", {
  text <- "*tie data / from to friend advice / a b 1 0 / b a 1 3 / b c 0 1 / c a 1E38 NA"
  expect_reads_as(text, "a-b c")
  expect_reads_as(text, "b>a b>c", which = "advice")
  expect_reads_as(text, "b>c a", which = 2, na = 3)
  expect_match(capture_messages(read_network(file_with(text))), "first relation of 2", all = FALSE)
  expect_unreadable(text, "'friend', 'advice'", which = "kin")
})

test_that("errors in VNA are reported with their line", {
  expect_unreadable("*node data / id / a", "tie data.*cut short")
  expect_unreadable("*tie data / a b 1 / b c 1", "Line 2: .*header")
  expect_unreadable("*tie data / from to x y / a b 1", "Line 3: .*fewer")
  expect_unreadable("*tie data / from to x / a b 1 / b c l", "Line 4: .*'l'")
  expect_unreadable("*tie data / from to x / a b -1", "Line 3: .*negative")
  expect_unreadable("*node data / id / a / a / *tie data / from to", "Line 4: .*repeated id")
})

test_that("a comma is part of a value where blanks separate all the columns", {
  text <- "*node data / id tags / a x,y / b z / *tie data / from to / a b"
  expect_identical(igraph::V(read_quietly(file_with(text)))$tags, c("x,y", "z"))
})

test_that("a column of text may have an empty cell", {
  expect_reads_as("*tie data / from to note talks / a b \"\" 1 / b c late 1", "a>b b>c")
})
