test_that("GDF is read with or without types and nodes", {
  expect_reads_as(paste(
    "nodedef>name VARCHAR,label VARCHAR / p,Ia / q,Jo / r,Ky / s,Lu /",
    "edgedef>node1 VARCHAR,node2 VARCHAR / p,q / q,r / r,p"
  ), "Ia-Jo Ia-Ky Jo-Ky Lu")
  expect_reads_as("Nodedef> name / 007 / 7 /  / Edgedef> node1, node2 / 7, 007", "007-7")
  expect_reads_as("edgedef>node1,node2 / b,a", "b>a", directed = TRUE)
  expect_reads_as("nodedef>name; / a; / b,c; / edgedef>node1;node2 / a;b,c", "a-b,c")
  expect_reads_as("\"nodedef>name VARCHAR\" / a / b / \"edgedef>node1\",\"node2\" / a,b", "a-b")
})

test_that("GDF has two kinds of quote, types and defaults", {
  graph <- read_quietly(file_with(paste(
    "nodedef>name,full name VARCHAR(32),zip VARCHAR,age INT default 9,ill BOOLEAN,color /",
    "'a,1',\"Ann \"\"A\"\", Jr\",12,30,true,'1,2,3' / b,'O\\'Neil, B',34,,false,null /",
    "c,'t Hart,56,1,,'4,5,6' / edgedef>node1,node2,weight DOUBLE / \"a,1\",'b',2.5 / b,c,0"
  )))
  expect_identical(igraph::vertex_attr(graph), list(
    name = c("a,1", "b", "c"), "full name" = c("Ann \"A\", Jr", "O'Neil, B", "'t Hart"),
    zip = c("12", "34", "56"), age = c(30, 9, 1), ill = c(TRUE, FALSE, NA),
    color = c("1,2,3", NA, "4,5,6")
  ))
  expect_identical(igraph::edge_attr(graph), list(weight = 2.5))
})

test_that("the column 'directed' of GDF gives each edge its direction", {
  header <- "edgedef>node1,node2,directed BOOLEAN"
  expect_reads_as(paste(header, "/ b,a,true / b,c,false"), "b>a b>c c>b")
  expect_reads_as(paste(header, "/ b,a,FALSE"), "a-b", directed = TRUE)
  expect_reads_as(paste(header, "default true / b,a"), "b>a")
  expect_unreadable(paste(header, "/ b,a,true / b,c,maybe"), "Line 3: .*'maybe'")
})

test_that("errors in GDF are reported with their line", {
  expect_unreadable("nodedef>name / a / b", "edgedef.*cut short")
  expect_unreadable("nodedef>name / a / a / edgedef>node1,node2", "Line 3: .*repeated id")
  expect_unreadable("nodedef>name / a / edgedef>node1,node2 / a", "Line 4: ")
  expect_unreadable("edgedef>node1,node2,weight INT / a,b,1 / a,b,l", "Line 3: .*'l'")
})

test_that("long integers stay distinct", {
  ids <- paste0("123456789012345678", 1:2)
  text <- sprintf("nodedef>name,user LONG / a,%s / b,%s / edgedef>n1,n2 / a,b", ids[1], ids[2])
  expect_identical(igraph::V(read_quietly(file_with(text)))$user, ids)
})
