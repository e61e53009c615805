set.seed(1)
log <- data.frame(from = sample(12, 90, TRUE), to = sample(12, 90, TRUE), class = c("b", "a", "c"))
log$time <- sample(0:29, 90, TRUE)
by_hand <- function(rows) spelled(converted(log[rows, 1:2]))
sliced <- function(...) vapply(suppressMessages(slice_network(...)), spelled, "")
sizes <- function(times, ...) {
  ties <- data.frame(from = "a", to = paste0("v", seq_along(times)))
  ties$at <- times
  vapply(suppressMessages(slice_network(ties, "at", ...)), function(g) igraph::ecount(g) + 0, 0)
}

test_that("each slice matches the rows of its group, from a table, a graph or a file", {
  expected <- vapply(split(seq_len(90), log$class), by_hand, "")
  file <- tempfile()
  utils::write.csv(log, file, row.names = FALSE)
  for (input in list(log, igraph::graph_from_data_frame(log, FALSE), file)) {
    expect_identical(sliced(input, "class"), expected)
  }
  log$class <- factor(log$class, c("c", "none", "a"))
  expect_warning(slices <- sliced(log, "class"), "Left out 30 ties")
  expect_identical(slices, c(expected["c"], none = "", expected["a"]))
  expect_names_argument(slice_network(log, "wave"), "by")
})

test_that("classes that reuse the same pupil numbers stay separate", {
  survey <- "class,id,sex,friend1,friend2 / 7,1,F,2,3 / 7,2,M,1, / 8,1,M,2, / 8,2,F,, / 8,3,F,,"
  slices <- expect_no_warning(suppressMessages(slice_network(file_with(survey), "class")))
  expect_identical(vapply(slices, spelled, ""), c("7" = "1>2 1>3 2>1", "8" = "1>2 3"))
  expect_identical(igraph::V(slices[["8"]])$sex, c("M", "F", "F"))
  pairs <- data.frame(class = rep(1:2, each = 3), ego = c(1, 1, 2), alter = c(2, 3, 3))
  pairs$met <- c(1, 1, 1, 0, 0, 1)
  expect_warning(slices <- sliced(pairs, "class"), "'met' was read as marking")
  expect_identical(unname(slices), c("1-2 1-3 2-3", "2-3 1"))
})

test_that("an attribute of the vertices gives the ties within each group", {
  ring <- igraph::set_vertex_attr(igraph::make_ring(5), "room", value = c(1, 1, 2, 2, 1))
  expect_message(slice_network(ring, "room"), "2 ties between groups")
  expect_identical(unname(sliced(ring, "room")), c("1-2 1-5", "3-4"))
})

test_that("a window includes its start but not its end", {
  for (step in c(4, 10)) {
    starts <- seq(min(log$time), max(log$time), step)
    expected <- vapply(starts, function(at) by_hand(log$time >= at & log$time < at + 10), "")
    windows <- sliced(log[-3], "time", width = 10, step = step)
    expect_identical(windows, stats::setNames(expected, starts))
  }
  expect_identical(unname(sizes(c(0, 0.1, 0.2, 0.3, 0.7), width = 0.1)), c(1, 1, 1, 1, 0, 0, 0, 1))
  expect_identical(sizes(c(3, 5, 9), width = 5, start = 0), c("0" = 1, "5" = 2))
  for (width in list(0, "week", c(1, 2))) expect_names_argument(sizes(1:3, width = width), "width")
  expect_error(sizes(c(0, 1e9), width = 1), "windows")
})

test_that("dates follow the calendar, or a fixed length", {
  days <- as.Date(c("2024-01-31", "2024-02-04", "2024-02-05", "2024-03-01"))
  by_month <- c("2024-01-01" = 1, "2024-02-01" = 2, "2024-03-01" = 1)
  expect_identical(sizes(days, width = "month"), by_month)
  expect_identical(sizes(days, width = "week")[1:2], c("2024-01-29" = 2, "2024-02-05" = 1))
  week <- as.difftime(1, units = "weeks")
  expect_identical(sizes(days, width = 7), sizes(format(days), width = week))
  expect_identical(sizes(days, width = 7)[1], c("2024-01-31" = 3))
  expect_error(sizes(c("01/02/2024", "02/02/2024"), width = 1), "'01/02/2024'.*as.Date")
})

test_that("days follow the time zone of the data, not that of the computer", {
  # The clocks go forward on the 31st, which has 23 hours.
  text <- c("2024-03-30 23:30", "2024-03-31 00:00", "2024-03-31 23:59", "2024-04-01 00:00")
  times <- as.POSIXct(text, tz = "Europe/Stockholm")
  for (zone in c("UTC", "America/Los_Angeles", "Asia/Tokyo")) {
    withr::local_timezone(zone)
    by_day <- c("2024-03-30" = 1, "2024-03-31" = 2, "2024-04-01" = 1)
    expect_identical(sizes(times, width = "day"), by_day)
    expect_identical(unname(sizes(times, width = 86400)), 4)
    with_offsets <- c("2024-03-30T23:30:00-01:30", "2024-03-31T01:00+02:00", "2024-03-31 00:00:00")
    expect_identical(sizes(with_offsets, width = "day"), c("2024-03-30" = 1, "2024-03-31" = 2))
  }
})

test_that("every form of list gives the same table, and an empty slice a row of NA", {
  skip_if_not_installed("dplyr")
  b1 <- function(input) suppressMessages(bipartivity(input, tries = 1))$b1
  by_hand <- split(log[1:2], log$class)
  expected <- vapply(by_hand, function(rows) suppressMessages(bipartivity_b1(rows)), 0)
  grouped <- dplyr::group_by(log, class)
  slices <- suppressMessages(slice_network(log, "class"))
  for (input in list(slices, grouped, dplyr::group_split(grouped))) {
    expect_identical(b1(input), unname(expected))
  }
  gap <- slice_network(data.frame(from = 1, to = 2:3, day = c(1, 3)), "day", width = 1)
  with_gap <- list(b1 = c(1, NA, 1), start = c(1, 2, 3))
  expect_identical(as.list(bipartivity(gap)[c("b1", "start")]), with_gap)
})

test_that("months from the 31st neither overlap nor leave a gap", {
  days <- as.Date("2023-12-31") + 0:120
  expected <- c("2023-12-31" = 31, "2024-01-31" = 29, "2024-02-29" = 31, "2024-03-31" = 30)
  expect_identical(sizes(days, width = "month", start = days[1]), expected)
  expect_identical(sizes(paste(days, "12:00"), width = "month", start = days[1]), expected)
})

test_that("impossible times and spans are refused", {
  expect_error(sizes("2024-01-01 25:61", width = "day"), "25:61", class = "bipartivity_error")
  expect_names_argument(sizes("2024-01-01", width = "99999999999 years"), "width")
})

test_that("groups are never silently pooled or lost", {
  skip_if_not_installed("dplyr")
  ties <- data.frame(from = c("a", "c"), to = c("b", "d"), class = c("x", "y"), day = 1)
  grouped <- dplyr::group_by(ties, class)
  expect_warning(slice_network(grouped, "day", width = 1), "pools", class = "bipartivity_warning")
  expect_no_warning(slice_network(grouped, "class"))
  expect_error(bipartivity(grouped[0, ]), "no rows", class = "bipartivity_error")
})

test_that("rows with a missing group are dropped, in a sliced table or a grouped one", {
  skip_if_not_installed("dplyr")
  ties <- data.frame(from = 1:6, to = 2:7, class = c("x", "x", NA, "", "y", "y"))
  ties$wave <- c(1, 1, 1, 1, 1, NA)
  expect_warning(sliced <- bipartivity(slice_network(ties, "class")), "Left out 2 ties")
  expect_warning(grouped <- bipartivity(dplyr::group_by(ties, class)), "Left out 2 rows")
  expect_identical(grouped, sliced)
  expect_warning(both <- bipartivity(dplyr::group_by(ties, class, wave)), "Left out 3 rows")
  expect_identical(as.list(both[c("network", "m")]), list(network = c("x, 1", "y, 1"), m = c(2, 1)))
  expect_error(bipartivity(dplyr::group_by(ties[3:4, ], class)), "no rows with a value for 'class'")
})

test_that("a list may have windows in any order, and of several kinds", {
  ties <- data.frame(from = 1:6, to = c(2:6, 1), day = rep(1:2, each = 3))
  windows <- slice_network(ties, "day", width = 1)
  whole <- slice_network(ties, "day", width = 1, isolates = TRUE)
  expect_no_warning(bipartivity_test(rev(whole), null = "size", reps = 2))
  ties$day <- as.Date("2024-01-01") + ties$day
  expect_null(bipartivity(c(slice_network(ties, "day", width = 1), windows))[["start"]])
})
