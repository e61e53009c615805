test_that("titles, blank rows, comments and empty columns are skipped", {
  above <- c(
    "Friendships /  / from,to", "Friendships, wave 1 / from,to", "Class 5b,, / ,, / from,to",
    "# made in 2020 / % by hand", "Friendships in class 5b", "Survey / Wave 1 / person1,person2"
  )
  for (top in above) expect_reads_as(headed(top), triangle)
  expect_reads_as("from,to, / Ann,Bo, /  / # a note / Bo,Cy, / Cy,Ann,", triangle)
  expect_reads_as(",from,to / ,Ann,Bo / ,Bo,Cy / ,Cy,Ann", triangle)
  expect_reads_as("Ties from wave 2 to 3 / a b / 1 2 # first / 2 3", "1-2 2-3")
  expect_reads_as("4 3 0 / 0 1 / 1 2 / 2 3", "0-1 1-2 2-3")
  expect_reads_as(headed("x,y / z,z"), triangle, skip = 2)
})

test_that("a header never becomes an edge, and an edge never a header", {
  headers <- c(
    "from,to", "Source,Target", "EGO,ALTER", "V1,V2", "person_a,person_b", "from_id,to_id"
  )
  for (header in headers) expect_reads_as(headed(header), triangle)
  expect_reads_as(paste(headed("from,to"), "/ from,to"), triangle)
  expect_reads_as("year,Target,Source / 1,b,a / 2,c,b", "a>b b>c", directed = TRUE)
  expect_reads_as("who,whom / 1,2 / 2,3", "1-2 2-3")
  expect_reads_as("who,whom,times / a,b,3 / b,c,1", "a-b b-c")
  expect_reads_as("\"\",\"who\",\"whom\" / \"1\",\"a\",\"b\" / \"2\",\"b\",\"c\"", "a-b b-c")
  expect_reads_as("\"\",\"V1\",\"V2\" / \"1\",7,8 / \"2\",8,9", "7-8 8-9")
  expect_reads_as("\"from\" \"to\" / \"1\" 7 8 / \"2\" 8 9", "7-8 8-9")
  expect_reads_as("v1,v2 / v3,v4 / v4,v5", "v1-v2 v3-v4 v4-v5")
  expect_reads_as("u,v / v,w", "u-v v-w")
  expect_reads_as("Source,Target / Target,Walmart", "Target-Walmart")
  expect_warning(read_quietly(file_with(headed("who,whom"))), "header = TRUE")
  expect_reads_as(headed("who,whom"), triangle, header = TRUE)
  expect_reads_as("from,to", "from-to", header = FALSE)
  expect_reads_as("x,y,z / 1,a,b", "a-b", columns = c("y", "z"))
})

test_that("a row that names groups of columns is skipped, and the next row is the header", {
  for (count in c(2, 9, 10, 40)) {
    ties <- sprintf("%sx,%sy,,Yes", strrep("a", seq_len(count)), strrep("b", seq_len(count)))
    top <- c(",,Looks,Metrics", "Vertex 1,Vertex 2,Colour,Mutual")
    graph <- expect_no_warning(read_quietly(file_with(paste(c(top, ties), collapse = " / "))))
    expect_equal(igraph::ecount(graph), count)
  }
})
