test_that("a section may occur only once, and its rows must fit its header", {
  expect_reads_as("edgedef>node1,node2,, / a,b,,,", "a-b")
  expect_unreadable("nodedef>name / a / edgedef>node1,node2 /  / a,a,1", "Line 5: .*2 columns")
  expect_unreadable("edgedef>node1,node2 / a,b / edgedef>node1,node2", "Line 3: .*second time")
  expect_unreadable("nodedef>name / a / edgedef>node1 / a", "Line 3: .*two ends")
  expect_unreadable("*node data / id / a / *tie data / from to / a \"b", "Line 6: A quotation")
})
