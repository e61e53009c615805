log_at <- function(times, ...) {
  data.frame(from = paste0("a", seq_along(times)), to = "hub", time = times, ...)
}

windows_of <- function(times, ...) suppressMessages(slice_network(log_at(times), "time", ...))

sizes_of <- function(slices) unname(vapply(slices, igraph::ecount, 0))

test_that("where step equals width, each tie is in exactly one window, and within its limits", {
  set.seed(1)
  changes <- c(
    "America/Santiago" = "2024-09-08", "America/Santiago" = "2024-04-07",
    "Europe/Paris" = "2024-03-31", "Europe/Paris" = "2024-10-27", "Pacific/Apia" = "2011-12-30",
    "Australia/Lord_Howe" = "2024-10-06", "America/Havana" = "2024-11-03", UTC = "2024-02-29"
  )
  for (run in 1:80) {
    change <- changes[1 + run %% 8]
    width <- one_of("day", "2 days", "week", "month", "6 hours", "90 min", 7777.7, 0.1, 1 / 3)
    reach <- if (is.numeric(width)) 6 * width else 3 * 86400
    offsets <- reach * one_of(runif(12, -1, 1), -6:5 / 6, sample(-12:20, 12) / 144)
    times <- .POSIXct(as.numeric(as.POSIXct(change, "UTC")) + offsets, names(change))
    start <- one_of(NULL, min(times) - runif(1, 0, reach / 3))
    slices <- windows_of(times, width = width, start = start)
    found <- lapply(slices, function(slice) as.numeric(igraph::E(slice)$time))
    expect_identical(sort(unlist(found, use.names = FALSE)), sort(as.numeric(times)))
    limits <- vapply(slices, function(slice) as.numeric(unlist(slice$window)), c(0, 0))
    expect_identical(unname(limits[1, -1]), unname(limits[2, -length(slices)]))
    window <- rep(seq_along(found), lengths(found))
    expect_true(all(unlist(found) > limits[1, window] - 1e-5, unlist(found) < limits[2, window]))
  }
})

test_that("days follow the calendar, even where daylight saving time skips midnight", {
  times <- c("2024-09-07 12:00", "2024-09-08 12:00", "2024-09-09 00:30")
  times <- as.POSIXct(times, "America/Santiago")
  expect_identical(sizes_of(windows_of(times, width = "day")), c(1, 1, 1))
  expect_identical(sizes_of(windows_of(times[-1], width = "day")), c(1, 1))
  tenths <- as.POSIXct("2024-03-05 10:00", "UTC") + 0:19 / 10
  expect_identical(sizes_of(windows_of(tenths, width = 0.1)), rep(1, 20))
  expect_identical(names(windows_of(tenths, width = 0.1))[2], "2024-03-05 10:00:00.100")
})

test_that("a UTC offset determines where days are cut", {
  for (offset in c("+01:00", "+05:30", "-0800")) {
    times <- paste0("2024-03-05T", c("00:30", "12:00", "23:00"), ":00", offset)
    expect_named(windows_of(times, width = "day"), "2024-03-05")
  }
  summer <- c("2024-03-30T23:30+01:00", "2024-03-31T23:30+02:00", "2024-04-01T00:30+02:00")
  expect_identical(sizes_of(windows_of(summer, width = "day")), c(1, 1, 1))
})

test_that("a width may be an hms object or a string of hours, and dates may be IDate", {
  times <- as.POSIXct("2024-03-05 07:30", "UTC") + 3600 * 0:5
  skip_if_not_installed("hms")
  expect_identical(sizes_of(windows_of(times, width = hms::hms(hours = 2))), c(2, 2, 2))
  expect_identical(sizes_of(windows_of(times, width = "6 hours")), c(0, 5, 1))
  days <- structure(19787L + 0:3, class = c("IDate", "Date"))
  expect_identical(sizes_of(windows_of(days, width = 2, start = as.Date("2024-03-04"))), c(1, 2, 1))
})

test_that("dates are read as people write them, unless two orders fit", {
  spellings <- list(
    c("2024/03/05", "2024/03/14"), c("05.03.2024", "14.03.2024"), c("3/5/2024", "3/14/2024"),
    c("5 March 2024", "14 March 2024"), c("March 5th, 2024", "Thu, Mar 14, 2024"),
    c("05-Mar-24", "14MAR2024"), c("3/5/24 12:10 AM", "3/14/24 11:59 PM")
  )
  for (times in spellings) {
    slices <- windows_of(times, width = "day")
    expect_identical(names(slices)[sizes_of(slices) > 0], c("2024-03-05", "2024-03-14"))
  }
  expect_error(windows_of(c("03/03/2024", "04/03/2024"), width = 1), "2024-03-04 or 2024-04-03")
  expect_error(windows_of(c("14/03/2024", "3/14/2024"), width = 1), "not written like the others")
})

test_that("a tie with a duration is in every window that it overlaps", {
  spells <- data.frame(from = 1:3, to = c(2, 3, 1), onset = c(0, 2, 6), terminus = c(12, 9, 14))
  sizes <- function(...) sizes_of(slice_network(spells, "onset", width = 5, ...))
  expect_message(sizes(), "until = \"terminus\"")
  expect_identical(expect_silent(sizes(until = "terminus")), c(2, 3, 2))
  spells$terminus <- c(10, 2, NA)
  expect_message(expect_identical(sizes(until = "terminus"), c(2, 2)), "without an end")
  spells$terminus[1] <- -1
  expect_error(sizes(until = "terminus"), "Tie 1 ends before it starts")
  expect_names_argument(sizes(until = "end"), "until")
  expect_names_argument(slice_network(spells, "onset", until = "terminus"), "until")
})
