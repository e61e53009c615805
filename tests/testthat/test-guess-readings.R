test_that("the ends are the columns that share their ids, wherever they stand", {
  expect_reads_as("5 71 72 / 10 72 73 / 15 71 73 / 20 73 74", "71-72 71-73 72-73 73-74")
  expect_reads_as("20 501 502 A A / 20 502 503 A B / 40 501 503 A B", "501-502 501-503 502-503")
  spells <- "begin,stop,x_col,y_col / 0.5,0.5,4,5 / 1.5,1.5,5,6 / 2.5,2.5,6,4"
  expect_reads_as(spells, "4-5 4-6 5-6")
  expect_reads_as("room,on,p,q / 7,3/2/97,1,2 / 7,3/2/97,2,3 / 7,4/2/97,3,1", "1-2 1-3 2-3")
  numbered <- "e1,11,12,0.5 / e2,12,13,1.5 / e3,13,11,2 / e4,13,14,1"
  expect_reads_as(numbered, "11-12 11-13 12-13 13-14")
  pupils <- data.frame(school = 101, student = c(1, 1, 2, 3), friend = c(2, 3, 3, 4))
  expect_converts_to(pupils, "1-2 1-3 2-3 3-4")
  expect_identical(igraph::E(read_quietly(file_with(spells)))$begin, c(0.5, 1.5, 2.5))
  expect_mentions("5 71 72 / 10 72 73 / 15 71 73", "from column 2 to column 3")
})

test_that("names are evidence, and contents can outweigh them", {
  expect_reads_as("Ego;Partner;Alter / Ann;Bo;31 / Bo;Cy;40 / Cy;Ann;28", triangle)
  expect_reads_as("who;whom;age / Ann;Bo;31 / Bo;Cy;40 / Cy;Ann;28", triangle)
  expect_warns("a,b,from,to / Ann,Bo,1990,1995 / Bo,Cy,1991,1999 / Cy,Ann,1992,1998", "'a' to 'b'")
  expect_reads_as("from,to,via / Ann,Bo,Cy / Bo,Cy,Ann / Cy,Ann,Bo", triangle)
  expect_reads_as("respondent,age,partner / 1,41,2 / 1,41,3 / 2,42,3", "1-2 1-3 2-3")
  expect_reads_as("man,woman,town / a,x,Ely / b,y,Rye / b,z,Hay", "a-x b-y b-z")
})

test_that("if no reading wins, the candidates are listed with the arguments that select them", {
  expect_unreadable("name,age,sex / ann,31,F / bo,40,M / cy,28,F", "`columns = c[(]")
  lists <- "ab;cd;ef / gh;ij;kl / gh;mn;kl"
  expect_unreadable(lists, "`columns = c[(]1, 2[)]`.*\"nominations\"")
  graph <- suppressWarnings(read_quietly(file_with(lists), shape = "nominations"))
  expect_equal(igraph::vcount(graph), 7)
  waves <- paste(
    "pupil,site,drinks,mark,mate11,mate12,mate21,mate22 / 1,4,0,2.5,2,3,NA,NA /",
    "2,4,1,3,3,NA,NA,NA / 3,4,0,NA,1,NA,2,NA / 1,5,1,4,NA,NA,NA,NA"
  )
  expect_unreadable(waves, "\"pupil\", \"mate11\", \"mate12\"")
  triads <- "a,b,c / a,c,d / b,d,a / c,a,b / d,b,c / d,c,a"
  expect_warns(triads, "several ways.*`columns = c[(]1, 2[)]`.*\"nominations\"")
  expect_reads_as(triads, "a-b a-c a-c b-d b-d c-d", columns = 1:2)
})

test_that("columns that give the same people by number and by name are not rival readings", {
  both <- "1,2,Ann,Bo / 1,3,Ann,Cy / 2,3,Bo,Cy / 1,2,Ann,Bo / 2,3,Bo,Cy"
  graph <- expect_no_warning(read_quietly(file_with(both)))
  expect_equal(igraph::ecount(igraph::simplify(graph)), 3)
})

test_that("a random table in any layout is read correctly, or gives a warning or an error", {
  set.seed(as.numeric(Sys.getenv("BIPARTIVITY_TABLE_SEED", 1)))
  count <- as.numeric(Sys.getenv("BIPARTIVITY_TABLES", 300))
  outcomes <- vapply(seq_len(count), function(i) outcome_of(random_table(), i %% 2 == 0), "")
  expect_identical(which(outcomes == "wrong"), integer())
  expect_gte(mean(outcomes == "right"), 0.97)
})

test_that("event logs, stacked matrices, notes, codes and totals are never silently misread", {
  set.seed(as.numeric(Sys.getenv("BIPARTIVITY_TABLE_SEED", 1)))
  count <- as.numeric(Sys.getenv("BIPARTIVITY_TABLES", 300)) / 3
  outcomes <- vapply(seq_len(count), function(i) outcome_of(misleading_table(), i %% 2 == 0), "")
  expect_identical(which(outcomes == "wrong"), integer())
  expect_gte(mean(outcomes == "right"), 0.5)
})

test_that("a long table is judged by a sample of all its rows", {
  set.seed(1)
  pairs <- expand.grid(b = 1:150, a = 1:150)
  pairs <- data.frame(x = seq_len(nrow(pairs)), y = runif(nrow(pairs)) < 0.05, pairs)
  expect_equal(igraph::ecount(expect_no_warning(read_quietly(pairs))), sum(pairs$y))
})

test_that("without a header, coded ids are not taken for headings, nor row numbers for egos", {
  set.seed(1)
  ends <- igraph::as_edgelist(igraph::sample_gnm(25, 48))
  coded <- sprintf("e%d,%.2f,P%02d,P%02d", 1:48, runif(48), ends[, 1], ends[, 2])
  expect_equal(igraph::ecount(read_quietly(file_with(paste(coded, collapse = " / ")))), 48)
  numbered <- data.frame(V1 = 1:48, V2 = c("red", "blue"), V3 = ends[, 1], V4 = runif(48))
  numbered$V5 <- ends[, 2]
  case <- list(table = numbered, ties = ties_as_text(ends[, 1], ends[, 2]))
  expect_match(outcome_of(case, TRUE), "right|reported")
})
