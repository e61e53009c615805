# This file parses dates and times in the common written forms, infers a time zone from UTC offsets,
# and converts between instants and local clock times.

# Converts `values` to numbers, or to plain Date or POSIXct vectors.
as_times <- function(values, arg, call) {
  values <- by_value_labels(if (rlang::is_bare_list(values)) unlist(values) else values)
  if (is.character(values) || is.factor(values)) {
    values <- by_distinct(values, function(text) times_of_text(text_of(text), arg, call))
  }
  if (inherits(values, "Date")) values <- .Date(as.numeric(values))
  if (inherits(values, "POSIXt")) values <- as.POSIXct(values)
  if (!is.numeric(values) && !inherits(values, c("Date", "POSIXct")) && !all(is.na(values))) {
    abort("For windows, {.arg {arg}} must hold numbers, dates or date-times.", call = call)
  }
  values
}

time_pattern <- paste0(
  "(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(?<day>.*?)",
  "(?:[T ,]+(?<hour>[01]?\\d|2[0-3]|24(?=:00)):(?<minute>[0-5]\\d)",
  "(?::(?<second>(?:[0-5]\\d|60)(?:[.]\\d+)?))? ?(?<am_pm>[ap]m)?",
  " ?(?:Z|UTC|GMT|(?<zone_hours>[-+]\\d\\d):?(?<zone_minutes>\\d\\d)?)?)?$"
)

times_of_text <- function(text, arg, call) {
  part <- captures(replace(text, is_blank(text), NA), time_pattern)
  day <- by_distinct(part$day, function(days) days_of_text(days, arg, call))
  if (all(part$hour %in% c("", NA))) {
    return(day)
  }
  number <- function(name) replace(as.numeric(part[[name]]), part[[name]] %in% "", 0)
  am_pm <- tolower(part$am_pm)
  hour <- ifelse(am_pm == "", number("hour"), number("hour") %% 12 + 12 * (am_pm == "pm"))
  offset <- 3600 * number("zone_hours") +
    ifelse(startsWith(part$zone_hours, "-"), -60, 60) * number("zone_minutes")
  instant <- 86400 * as.numeric(day) + 3600 * hour + 60 * number("minute") + number("second")
  .POSIXct(instant - offset, zone_with_offsets(instant - offset, offset))
}

# Parses dates in the one order of day, month and year that fits all of them. It is an error if no
# order fits, or if two orders fit and give different dates.
days_of_text <- function(text, arg, call) {
  field <- "(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?"
  between <- "(?:[-/.,] ?| |(?=[a-z])|(?<=[a-z]))"
  parts <- captures(text, paste0("(?i)^", field, between, field, between, field, "$"))
  days <- lapply(list(ymd = 1:3, dmy = 3:1, mdy = c(3, 1, 2)), days_in_order, parts)
  misses <- vapply(days, function(day) sum(is.na(day) & !is.na(text)), 0)
  fitting <- days[misses == 0 & !duplicated(days)]
  if (length(fitting) == 0) {
    odd <- text[is.na(days[[which.min(misses)]]) & !is.na(text)]
    abort(c(
      "{.arg {arg}} has {some_of(odd[1])}, which is not a date, or is not written like the others.",
      i = "Convert it with {.fn as.Date} or {.fn as.POSIXct}, which take a {.arg format}."
    ), call = call)
  }
  if (length(fitting) > 1) {
    odd <- which(fitting[[1]] != fitting[[2]])[1]
    abort(c(
      "{some_of(text[odd])} in {.arg {arg}} may be {fitting[[1]][odd]} or {fitting[[2]][odd]}.",
      i = "Say which by converting it first, as in {.code as.Date(x, \"%d/%m/%Y\")}."
    ), call = call)
  }
  fitting[[1]]
}

# `order` gives the positions of the year, the month and the day among the `parts`. A two-digit
# number before a month's name is always a day, never a year. Names are matched here, because
# strptime() knows only those of the current locale.
days_in_order <- function(order, parts) {
  part <- rlang::set_names(parts[order], c("year", "month", "day"))
  named <- pmatch(tolower(part$month), tolower(month.name), duplicates.ok = TRUE)
  is_short <- nchar(part$year) %in% 2 & (is.na(named) | order[1] != 1)
  is_valid <- (nchar(part$year) == 4 | is_short) & nchar(part$day) <= 2
  written <- paste(part$year, ifelse(is.na(named), as_number(part$month), named), part$day)
  as.Date(ifelse(is_valid, written, NA), ifelse(is_short, "%y %m %d", "%Y %m %d"))
}

# Finds a time zone that has the given UTC offsets at the given instants, including daylight saving
# time, so that days can be cut at local midnight. It falls back to UTC.
zone_with_offsets <- function(instants, offsets) {
  if (all(offsets %in% c(0, NA))) {
    return("UTC")
  }
  rows <- which(!is.na(instants))
  rows <- rows[!duplicated(instants[rows] %/% 86400 + offsets[rows] / 1e6)]
  clocks <- instants[rows] + offsets[rows]
  fits <- function(zone) all(abs(clock_at(instants[rows], zone) - clocks) < 1)
  zone <- Find(fits, c(grep("^Etc/GMT[-+]", OlsonNames(), value = TRUE), OlsonNames()))
  if (is.null(zone)) inform("No single time zone fits all the offsets, so days follow UTC.")
  zone %||% "UTC"
}

# Returns the local clock time in `zone` at each instant, in seconds since local 1970-01-01 00:00.
clock_at <- function(instants, zone) {
  as.numeric(timechange::time_force_tz(.POSIXct(instants, zone), "UTC"))
}

# This is the inverse of clock_at(). If a clock time occurs twice, it returns the first instant. If
# the clocks skip that time, it returns the instant at which they would have shown it.
instant_at <- function(clock, zone) {
  as.numeric(timechange::time_force_tz(.POSIXct(clock, "UTC"), zone, roll_dst = c("post", "pre")))
}
