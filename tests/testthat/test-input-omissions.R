test_that("every row of a list is a tie, or is left out for a named reason", {
  file <- file_with("from,to,weight / a,b,1 / b,c,0 / c,,1 / c,d,-1 / d,a,2 / ,,3 / Total,,6")
  expect_equal(igraph::ecount(read_quietly(file, negative = "drop")), 2)
  left_out <- suppressMessages(network_spec(file, negative = "drop"))$left_out
  expect_equal(left_out$count, c(1, 2, 1, 1))
  expect_equal(unclass(left_out$lines), list(8, c(4, 7), 3, 5))
  expect_true(all(mapply(grepl, c("totals", "empty", "weight of 0", "negative"), left_out$reason)))
})

test_that("a guess warns if it leaves out more than a small share", {
  set.seed(1)
  pairs <- data.frame(t(utils::combn(8, 2)), draw = 1)
  games <- pairs[sample(28), ]
  expect_message(expect_no_warning(read_network(replace(games, cbind(1:2, 3), 0))), "out 2 rows")
  games$draw[1:20] <- 0
  expect_warning(graph <- read_quietly(games), "left out 20 rows.*weight = \"draw\"")
  expect_identical(spelled(expect_no_warning(read_quietly(games, weight = "draw"))), spelled(graph))
  expect_equal(igraph::ecount(graph), 8)
  expect_no_warning(read_quietly(games[order(games$X1), ]))
})

test_that("a table with repeated pairs is an event log, unless they repeat wave by wave", {
  log <- "winner,loser,draw / ann,bo,0 / bo,cy,0 / cy,ann,1 / ann,bo,1 / bo,cy,0"
  expect_equal(suppressMessages(bipartivity_b1(file_with(log))), 2 / 3)
  waves <- rbind(cbind(t(utils::combn(6, 2)), 1), cbind(t(utils::combn(5, 2)), 2))
  waves <- data.frame(from = waves[, 1], to = waves[, 2], nr = waves[, 3], met = 1:25 %% 3 == 0)
  expect_warning(graph <- read_quietly(waves), "'met' was read as marking")
  expect_equal(igraph::ecount(graph), 8)
})

test_that("only a remedy that gives a network is offered", {
  pairs <- data.frame(t(utils::combn(6, 2)), never = FALSE, met = 1:15 %% 2 == 0)
  expect_message(graph <- read_network(pairs), "weight = \"met\"")
  expect_equal(igraph::ecount(graph), 7)
  ratings <- file_with("age,sex,rated / 12,F,2-31 / 11,M,2-31 / 12,F,1-22 / 11,F,1-22 / 13,M,3-12")
  expect_no_match(conditionMessage(expect_error(read_quietly(ratings), "do not show")), "rated")
})

test_that("a guess that makes the network bipartite warns, unless it plainly has two modes", {
  expect_warns("name,friend1,friend2 / Ann,B.B.,C.C. / Bo,C.C., / Cy,A.A.,", "separate sets")
  firms <- file_with("person,firm,age / Ann,Acme,31 / Bo,Acme,45 / Cy,Bolt,28")
  expect_match(capture_messages(graph <- expect_no_warning(read_network(firms))), "two-mode")
  expect_identical(igraph::V(graph)$type, igraph::V(graph)$name %in% c("Acme", "Bolt"))
  expect_mentions("pupil,sport,age / Ann,Golf,11 / Bo,Golf,12 / Cy,Judo,11", "two-mode network")
})

test_that("first and last names are joined if the nominations use full names", {
  whole <- "Ann Ash>Bo Birch Ann Ash>Cy Cole Bo Birch>Cy Cole Cy Cole>Ann Ash"
  rows <- "Ann,Ash,Bo Birch,Cy Cole / Bo,Birch,Cy Cole, / Cy,Cole,Ann Ash,"
  expect_reads_as(paste("first,last,friend1,friend2 /", rows), whole)
  turned <- "Ash,Ann,Bo Birch,Cy Cole / Birch,Bo,Cy Cole, / Cole,Cy,Ann Ash,"
  expect_reads_as(paste("surname,given,friend1,friend2 /", turned), whole)
  one_each <- "first,last,friend / Ann,Ash,Bo Birch / Bo,Birch,Cy Cole / Cy,Cole,Ann Ash"
  expect_reads_as(one_each, "Ann Ash-Bo Birch Ann Ash-Cy Cole Bo Birch-Cy Cole")
})

test_that("the user is told which survey questions were pooled", {
  text <- "name,likes,avoids,helps / ann,bo,di,cy / ann,cy,,bo / bo,ann,di,cy"
  expect_warns(text, "columns = c[(]\"name\", \"likes\".*questions pooled")
  expect_warns(text, "'likes', 'avoids', 'helps' were pooled.*columns = ", shape = "nominations")
  expect_mentions("from,to,relation / a,b,work / b,c,help", "values of 'relation' were pooled")
  expect_mentions("from,to,w1,w2 / a,b,1,0 / b,c,0,1 / c,d,1,1", "'w1', 'w2' were pooled")
  expect_reads_as(text, "ann-bo ann-bo ann-cy", columns = c("name", "likes"))
})

test_that("vertically stacked matrices are read as separate matrices", {
  likes <- "0 1 1 0 / 1 0 1 0 / 1 1 0 0 / 0 0 0 0"
  dislikes <- "0 0 0 1 / 0 0 0 1 / 0 0 0 0 / 1 1 0 0"
  for (between in c(" / ", " /  / ")) {
    text <- paste0(likes, between, dislikes)
    expect_identical(spelled(expect_warns(text, "first matrix of 2.*which")), "1-2 1-3 2-3 4")
    expect_reads_as(text, "1-4 2-4 3", which = 2)
    signed <- read_quietly(file_with(text), which = 1:2, negative = "keep")
    expect_identical(igraph::E(signed)$sign, c(1, 1, 1, -1, -1))
    two_modes <- expect_no_warning(read_quietly(file_with(text), shape = "two-mode"))
    expect_equal(igraph::vcount(two_modes), 12)
  }
  expect_unreadable(likes, "from 1 to 1", which = 2)
  expect_unreadable(rows, "from 1 to 1", which = 2)
})

test_that("in a weight column of ones and blanks, a blank means no tie", {
  text <- "from,to,w1,w2 / ann,bo,1,1 / bo,cy,1, / cy,ann,,1 / cy,di,1,"
  expect_reads_as(text, "ann-bo bo-cy cy-di", weight = "w1")
})

test_that("a value that only fills whole rows is reported as a missing-value code", {
  set.seed(1)
  absent <- matrix(sample(0:2, 100, TRUE), 10)
  absent[2:3, ] <- absent[, 2:3] <- 10
  expect_warning(read_quietly(absent), "na = 10")
  unanswered <- matrix(sample(0:4, 100, TRUE), 10)
  diag(unanswered) <- unanswered[5, ] <- 9
  expect_warning(read_quietly(unanswered), "na = 9")
  expect_no_warning(read_quietly(unanswered, na = 9))
  expect_no_warning(read_quietly(matrix(sample(0:9, 100, TRUE, c(20, rep(1, 9))), 10)))
})

test_that("a row of totals is left out", {
  text <- "from,to,weight / Ann,Bo,3 / Bo,Cy,4 / Cy,Ann,5 / Total,,12"
  expect_reads_as(text, triangle)
  expect_mentions(text, "totals")
  expect_reads_as("day,from,to,n / 2024-01-01,1,2,3 / 2024-01-02,2,3,4 / Sum:,,,7", "1-2 2-3")
  expect_reads_as("from,to / Shell,BP / BP,Total / Total,Shell", "BP-Shell BP-Total Shell-Total")
  frame <- utils::read.csv(file_with(text))
  expect_equal(suppressMessages(bipartivity_b1(frame, weights = frame$weight)), 9 / 12)
})

test_that("a column of endpoints is not treated as a grouping key", {
  skip_if_not_installed("dplyr")
  events <- data.frame(from = c("a", "b", "c", "a"), to = c("b", "c", "a", "b"))
  for (names in list(c("from", "to"), c("who", "whom"))) {
    table <- dplyr::group_by(setNames(events, names), dplyr::across(dplyr::everything()))
    counted <- dplyr::summarise(table, weight = dplyr::n(), .groups = "drop_last")
    expect_equal(suppressMessages(expect_no_warning(bipartivity(counted)))$b1, 2 / 3)
  }
  classes <- rbind(cbind(events, class = 1), cbind(events[1:2, ], class = 2))
  classes <- dplyr::group_by(classes, class, from)
  expect_equal(suppressMessages(bipartivity(classes))$b1, c(2 / 3, 1))
})

test_that("an array of networks is refused, with code that converts it to a list", {
  ring <- as.matrix(igraph::make_ring(5)[])
  stacks <- list(
    array(ring, c(5, 5, 2)), aperm(array(ring, c(5, 5, 2))),
    by(data.frame(from = c(1:5, 1:5), to = c(2:5, 1)), rep(1:2, each = 5), identity)
  )
  for (x in stacks) {
    said <- conditionMessage(expect_error(bipartivity(x), "several networks"))
    remedy <- str2lang(sub("(?s).*`(\\w+[(]x.*?)` makes.*", "\\1", said, perl = TRUE))
    expect_equal(suppressMessages(bipartivity(eval(remedy)))$b1, c(0.8, 0.8))
  }
})

test_that("the sheet that holds ties is chosen from a workbook", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  ties <- data.frame(from = c("Ann", "Bo", "Cy"), to = c("Bo", "Cy", "Ann"))
  notes <- data.frame(a = c("Collected", "Coded"), b = c("in May", "by hand"))
  people <- data.frame(name = c("Ann", "Bo", "Cy"), age = c(31, 45, 28), sex = c("F", "M", "F"))
  file <- tempfile(fileext = ".xlsx")
  openxlsx::write.xlsx(list(notes = notes, people = people, ties = ties), file)
  said <- capture_messages(graph <- expect_no_warning(read_network(file)))
  expect_match(said, "'notes', 'people'", all = FALSE)
  expect_identical(spelled(graph), triangle)
  openxlsx::write.xlsx(list(people = people, spring = ties, autumn = ties[1:2, ]), file)
  expect_warning(graph <- read_quietly(file, vertices = file), "'spring', but 'autumn'")
  expect_identical(igraph::V(graph)$age, people$age)
})
