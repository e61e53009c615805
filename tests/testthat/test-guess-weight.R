test_that("in a list of all pairs, a yes/no column of any name says which pairs are tied", {
  for (marks in list(1:0, c("TRUE", "FALSE"), c("yes", "no"))) {
    text <- sprintf("ego,alter,lends / 1,2,%1$s / 1,3,%2$s / 2,3,%1$s", marks[1], marks[2])
    expect_reads_as(text, "1-2 2-3")
    expect_mentions(text, "'lends' was read as marking")
    expect_reads_as(text, "1-2 1-3 2-3", weight = NA)
  }
  expect_reads_as("a,b,1 / a,c,0 / a,d,0 / b,c,1 / b,d, / c,d,1", "a-b b-c c-d")
  expect_reads_as("a,b,1 / a,c,0 / b,c,1", "a-b a-c b-c")
})

test_that("a list of all pairs may cover each class separately, or all people and events", {
  classes <- rbind(t(utils::combn(1:4, 2)), t(utils::combn(5:9, 2)))
  frame <- data.frame(from = classes[, 1], to = classes[, 2], met = rowSums(classes) %% 5 == 0)
  expect_converts_to(frame, "1-4 2-3 6-9 7-8 5")
  visits <- expand.grid(person = c("a", "b", "c"), event = c("x", "y", "z"))
  visits$came <- c(1, 0, 0, 1, 1, 0, 0, 0, 1)
  expect_converts_to(visits, "a-x a-y b-y c-z")
})

test_that("a column of yes and no drops nothing from a list of some pairs", {
  expect_reads_as("from,to,kin / a,b,0 / b,c,1 / c,d,0 / d,a,0", "a-b a-d b-c c-d")
  expect_reads_as("from,to,married / a,b,0 / c,d,1 / e,f,0", "a-b c-d e-f")
})

test_that("the user must choose among several yes/no columns, unless they describe people", {
  pairs <- stats::setNames(as.data.frame(t(utils::combn(6, 2))), c("ego", "alter"))
  pairs$likes <- as.numeric(pairs$alter == pairs$ego + 1)
  pairs$ego_smokes <- pairs$ego %% 2
  expect_converts_to(pairs, "1-2 2-3 3-4 4-5 5-6")
  pairs$helps <- as.numeric(pairs$alter == pairs$ego + 4)
  expect_error(read_quietly(pairs), "'likes', 'helps'.*`read_network[(]weight = \"likes\"")
  expect_identical(spelled(read_quietly(pairs, weight = "helps")), "1-5 2-6 3 4")
  pairs$helps <- pairs$helps * pairs$ego
  expect_error(read_quietly(pairs), "'likes', 'helps'")
  expect_converts_to(pairs[-3], "1-5 2-6 3 4")
})

test_that("a list of most pairs with a yes/no column gives a warning", {
  pairs <- data.frame(t(utils::combn(9, 2)), met = rep(c(0, 1, 1, 0, 0, 0, 1), length.out = 36))
  expect_warning(read_quietly(pairs[-(1:6), ]), "Most pairs.*weight = \"met\"")
})
