test_that("a matrix with a blank diagonal may have labels on one side only", {
  ring <- "1-2 1-4 2-3 3-4"
  expect_reads_as("1,,1,,1 / 2,1,,1, / 3,,1,,1 / 4,1,,1,", ring)
  expect_reads_as("sep=, / 1,,1,,1 / 2,1,,1, / 3,,1,,1 / 4,1,,1,", ring)
  expect_reads_as("1,,,, / 2,3,,, / 3,0,2,, / 4,5,0,1,", ring)
  expect_reads_as("1,-,3,,5 / 2,3,-,2, / 3,,2,-,1 / 4,5,,1,-", ring)
  expect_reads_as("1,2,3,4 / ,3,0,5 / ,,2,0 / ,,,1 / ,,,", ring)
  expect_reads_as("a,b,c,d / ,,, / 1,,, / 0,1,, / 1,0,1,", "a-b a-d b-c c-d")
})

test_that("the first row or column of an unlabelled triangular matrix is not taken for labels", {
  halves <- c(
    "0,3,4,5 / ,0,2,0 / ,,0,0 / ,,,0", "-,3,4,5 / ,-,2,0 / ,,-,0 / ,,,-",
    "9,3,1,5 / ,0,2,0 / ,,0,0 / ,,,0"
  )
  expect_reads_as(",,,, / 1,,,, / 2,1,,, / 3,0,0,, / 4,0,0,0,", "1-2 1-3 1-4 1-5 2-3")
  for (half in halves) {
    graph <- igraph::simplify(read_quietly(file_with(half)))
    expect_identical(spelled(graph), "1-2 1-3 1-4 2-3")
  }
})
