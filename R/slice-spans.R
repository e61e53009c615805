# This file converts the `width`, `step` and `start` of time windows, and adds spans to points in
# time. timechange does the calendar arithmetic. Dates and date-times are counted in seconds, and a
# date is midnight in UTC. A point in time has its `instant`, and its local `clock` time from which
# calendar spans are counted.

# The length of each unit in seconds. For a calendar unit that is a lower bound.
time_units <- c(
  sec = 1, second = 1, min = 60, minute = 60, hour = 3600,
  86400 * c(day = 0.95, week = 6.9, month = 27.9, quarter = 88.9, year = 364.9)
)

calendar_units <- list(
  day = c(day = 1), week = c(day = 7), month = c(month = 1), quarter = c(month = 3), year = c(month = 12)
)

seconds_in <- function(times) {
  if (inherits(times, "Date")) 86400 else 1
}

zone_of <- function(times) {
  c(attr(times, "tzone"), if (inherits(times, "POSIXct")) "" else "UTC")[1]
}

# Converts a width or a step to a span. Its `count` is in days or months if its `kind` is "day" or
# "month", and in seconds if that is "fixed". `shortest` is a lower bound on its length, and `unit` is
# the unit that the user named, if any.
as_span <- function(span, times, arg, call) {
  unit <- if (rlang::is_string(span)) sub("^(?:[0-9]{1,6} )?(.*?)s?$", "\\1", span, perl = TRUE)
  unit <- intersect(unit, names(time_units))
  if (!is.object(times) && (length(unit) > 0 || inherits(span, "difftime"))) {
    abort(c(
      "{.arg {arg}} must be a number, since {.arg by} holds numbers.",
      i = "Excel's days become dates by {.code as.Date(x, origin = \"1899-12-30\")}.",
      i = "Seconds since 1970 become times by {.code as.POSIXct(x, origin = \"1970-01-01\")}."
    ), call = call)
  }
  count <- if (length(unit) > 0) as.numeric(first_match(span, "^([0-9]{1,6}) ") %||% 1)
  # An hms object ignores the `units` argument, so it is converted to a plain difftime first.
  seconds <- if (inherits(span, "difftime")) {
    as.numeric(.difftime(as.vector(unclass(span)), units(span)), units = "secs")
  } else {
    if (is.numeric(span)) span * seconds_in(times) else count * unname(time_units[unit])
  }
  if (!is_number(seconds) || !is.finite(seconds) || seconds <= 0) {
    other <- if (is.object(times)) "a difftime or a string such as \"2 weeks\"" else "since `by` holds numbers"
    reject(span, paste0("a positive number, ", other), arg, call)
  }
  own <- unlist(unname(calendar_units[unit]))
  list(kind = names(own) %||% "fixed", count = if (is.null(own)) seconds else count * own, shortest = seconds, unit = unit)
}

at_clock <- function(clock, zone) {
  list(instant = instant_at(clock, zone), clock = clock)
}

# The first window starts at the beginning of its calendar unit, or of the next larger fixed unit.
first_start <- function(earliest, step, zone) {
  if (length(step$unit) == 0) {
    return(list(instant = earliest))
  }
  larger <- c(sec = "minute", second = "minute", min = "hour", minute = "hour", hour = "day")
  unit <- if (step$kind == "fixed") larger[[step$unit]] else step$unit
  clock <- timechange::time_floor(.POSIXct(clock_at(earliest, zone), "UTC"), unit, week_start = 1)
  at_clock(as.numeric(clock), zone)
}

start_like <- function(start, times, call) {
  start <- as_times(start, "start", call)
  if (length(start) != 1 || !is.finite(start)) reject(start, "one time", "start", call)
  clock <- if (inherits(start, "Date")) 86400 * as.numeric(start)
  list(instant = instants_like(start, times, "start", call), clock = clock)
}

# Converts `values` to instants on the scale of `times`. If `times` are date-times, a date stands for
# its local midnight.
instants_like <- function(values, times, arg, call) {
  if (inherits(values, "Date") && inherits(times, "POSIXct")) {
    return(instant_at(86400 * as.numeric(values), zone_of(times)))
  }
  is_alike <- if (is.object(times)) inherits(values, class(times)[1]) else !is.object(values)
  if (!is_alike && !all(is.na(values))) reject(values, "of the same kind as `by`", arg, call)
  as.numeric(values) * seconds_in(times)
}

# A month from the 31st ends on the last day of a shorter month.
add_span <- function(point, span, steps, zone) {
  if (span$kind == "fixed") {
    return(list(instant = point$instant + span$count * steps))
  }
  clock <- .POSIXct(point$clock %||% clock_at(point$instant, zone), "UTC")
  periods <- rlang::set_names(list(round(unname(span$count) * steps)), span$kind)
  at_clock(as.numeric(timechange::time_add(clock, periods, roll_month = "preday")), zone)
}
