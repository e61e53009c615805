test_that("an adjacency matrix is read with or without its labels", {
  path <- "a-b b-c"
  expect_reads_as(",a,b,c / a,0,1,0 / b,1,0,1 / c,0,1,0", path)
  expect_reads_as("Who knows whom / name,c,b,a / a,,x, / b,x,,x / c,,x,", path)
  expect_reads_as("a b c / a 0 1 0 / b 1 0 1 / c 0 1 0", path)
  expect_reads_as("a,b,c / 0,1,0 / 1,0,1 / 0,1,0", path)
  expect_reads_as("a,0,1,0 / b,1,0,1 / c,0,1,0", path)
  expect_reads_as(";a;b;c / a;-;0,5;0 / b;;-;2 / c;;;-", path)
  expect_reads_as(",a,b,c / a,,, / b,1,, / c,0,1,", path)
  expect_reads_as(",A,B,C,Total / a,0,1,0,1 / b,1,0,1,2 / c,0,1,0,1 / Total,1,2,1,4", path)
  expect_reads_as("id,sex,age,a,b,c / a,F,9,0,1,0 / b,M,9,1,0,1 / c,F,8,0,1,0", path)
  expect_reads_as("a,b,c,id / 0,1,0,a / 1,0,1,b / 0,1,0,c", path)
  expect_unreadable("0,1,0,1 / ?,0,1,0 / 0,1,0,0 / 1,0,0,0", "Line 2: .*'[?]'")
  expect_reads_as("0 1 0 / 1 0 1 / 0 1 0", "1-2 2-3")
  expect_reads_as("0 / 1 0 / 0 1 0", "1-2 2-3")
  expect_reads_as(",1,0 / ,,1 / ,,", "1-2 2-3")
  expect_reads_as(",, / 1,, / 0,1,", "1-2 2-3")
  expect_reads_as("a,,1, / b,,,1 / c,,,", path)
  expect_reads_as(",7,8,9 / 7,0,4,0 / 8,0,0,2 / 9,3,0,0", "7>8 8>9 9>7")
  expect_reads_as("7 8 9 / 7 0 4 0 / 8 0 0 2 / 9 3 0 0", "7>8 8>9 9>7")
  expect_reads_as("person,tea,ball / ann,1,0 / bo,1,1 / cy,0,0", "ann-tea ball-bo bo-tea cy")
  expect_unreadable(",a,b,c / a,0,1,0 / b,1,0,1 / c,0", "Line 4: .*cut short")
  expect_unreadable(",a,b,c / a,0,1,0 / b,1,0,? / c,0,1,0", "Line 3: .*'[?]'")
  expect_warning(read_quietly(file_with(",a,b,c / a,0,1,0 / b,1,0,1")), "cut short")
})

test_that("a matrix may number its rows as well as name them", {
  body <- "/ 1,a,0,1,0 / 2,b,1,0,2 / 3,c,0,2,0"
  for (corner in c("Nr,Name", ",Name")) {
    expect_reads_as(paste0(corner, ",a,b,c ", body), "a-b b-c")
    expect_reads_as(paste0(corner, ",1,2,3 ", body), "1-2 2-3")
    expect_reads_as(paste0(corner, ",tea,ball,mass ", body), "a-ball b-mass b-tea ball-c")
  }
  expect_reads_as(",Name,a,b,c / a,a,0,1,0 / b,b,1,0,1 / c,c,0,1,0", "a-b b-c")
  frame <- data.frame(Nr = 1:3, Name = letters[1:3], a = c(0, 1, 0), b = c(1, 0, 1), c = c(0, 1, 0))
  expect_identical(spelled(read_quietly(frame)), "a-b b-c")
})

test_that("a numbered matrix with fewer rows than columns may still be one-mode", {
  short <- "id,1,2,3,4,5 / 1,0,1,1,1,0 / 2,1,0,1,1,1 / 3,1,1,0,0,1 / 4,1,1,1,0,1"
  expect_warning(read_quietly(file_with(short)), "no label has a tie to itself.*\"matrix\"")
  expect_warning(graph <- read_quietly(file_with(short), shape = "matrix"), "only a column for '5'")
  expect_equal(c(igraph::vcount(graph), igraph::ecount(graph)), c(5, 14))
  expect_no_warning(read_quietly(file_with(short), shape = "two-mode"))
  expect_no_warning(read_quietly(file_with(sub("1,0,1,1,1,0", "1,1,1,1,1,0", short))))
})

test_that("an untidy matrix is not taken for a list", {
  expect_reads_as("c,b,a,Name,Nr / 0,1,0,a,1 / 1,0,1,b,2 / 0,1,0,c,3", "a-b b-c")
  expect_unreadable(",a,b,c / a,0,x,y / b,x,0,y / c,y,x,0", "found 'y'.*`na = ")
})

test_that("a code for a missing entry gives no tie, in any kind of matrix", {
  for (code in c("9", "-99", "?")) {
    entries <- paste0("0 1 0 / 0 0 1 / 1 ", code, " 0")
    for (top in c("", "dl n=3 / data: / ", "*Vertices 3 / *Matrix / ")) {
      expect_reads_as(paste0(top, entries), "1>2 2>3 3>1", na = code)
    }
  }
  coded <- matrix(c(0, 0, 1, 1, 0, 9, 0, 1, 0), 3)
  expect_message(graph <- read_network(coded, na = 9), "1 blank or missing")
  expect_identical(spelled(graph), "1>2 2>3 3>1")
})

test_that("numbers may label the columns or the rows of a valued matrix", {
  expect_reads_as("1,2,3,4 / 0,3,0,1 / 3,0,2,0 / 0,2,0,0 / 1,0,0,0", "1-2 1-4 2-3")
  expect_reads_as("21,0,3,0,1 / 22,3,0,2,0 / 23,0,2,0,0 / 24,1,0,0,0", "21-22 21-24 22-23")
  expect_reads_as("id,tea,ball / 1,0,3 / 2,0,0 / 3,2,0 / 4,0,4", "1-ball 3-tea 4-ball 2")
})

test_that("a spreadsheet's error value in a matrix is reported with its line number", {
  expect_unreadable("who,al,bo,cy / al,0,1,1 / bo,#REF!,0,1 / cy,1,1,0", "Line 3: .*'#REF!'")
  expect_unreadable("who,al,bo,cy / al,#DIV/0!,1,1 / bo,#REF!,0,1 / cy,1,1,0", "Line 2: .*'#DIV")
})
