# This file converts the `width`, `step` and `start` of time windows, and adds spans to points in
# time. timechange does the calendar arithmetic. Dates and date-times are counted in seconds, and a
# date is midnight in UTC. A point in time has its `instant`, and its local `clock` time from which
# calendar spans are counted.

# Each unit is a `count` of seconds, days or months, as its `kind` says. `shortest` is a lower bound
# on its length in seconds, and the first window starts at the beginning of the unit `floor`.
time_units <- data.frame(
  row.names = c("sec", "min", "hour", "day", "week", "month", "quarter", "year"),
  kind = rep(c("fixed", "day", "month"), c(3, 2, 3)),
  count = c(1, 60, 3600, 1, 7, 1, 3, 12),
  shortest = c(1, 60, 3600, 86400 * c(0.95, 6.9, 27.9, 88.9, 364.9)),
  floor = c("minute", "hour", "day", "day", "week", "month", "quarter", "year")
)

seconds_in <- function(times) {
  if (inherits(times, "Date")) 86400 else 1
}

zone_of <- function(times) {
  c(attr(times, "tzone"), if (inherits(times, "POSIXct")) "" else "UTC")[1]
}

# Converts a width or a step to a span, which has the fields of `time_units`. A span that names no
# unit has no `floor`.
as_span <- function(span, times, arg, call) {
  pattern <- "^(?:[0-9]{1,6} )?(?|(sec)ond|(min)ute|(.*?))s?$"
  unit <- if (rlang::is_string(span)) sub(pattern, "\\1", as_valid_text(span), perl = TRUE)
  has_unit <- isTRUE(unit %in% rownames(time_units))
  if (!is.object(times) && any(has_unit, inherits(span, "difftime"))) {
    abort(c(
      "{.arg {arg}} must be a number, since {.arg by} holds numbers.",
      i = "Excel's days become dates by {.code as.Date(x, origin = \"1899-12-30\")}.",
      i = "Seconds since 1970 become times by {.code as.POSIXct(x, origin = \"1970-01-01\")}."
    ), call = call)
  }
  # An hms object ignores the `units` argument, so it is converted to a plain difftime first.
  count <- if (inherits(span, "difftime")) {
    as.numeric(.difftime(as.vector(unclass(span)), units(span)), units = "secs")
  } else if (has_unit) {
    as.numeric(first_match(span, "^([0-9]{1,6}) ") %||% 1)
  } else if (is.numeric(span)) {
    span * seconds_in(times)
  }
  if (!isTRUE(is.finite(count) & count > 0)) {
    other <- "a difftime or a string such as \"2 weeks\""
    if (!is.object(times)) other <- "since `by` holds numbers"
    reject(span, paste0("a positive number, ", other), arg, call)
  }
  one <- if (has_unit) time_units[unit, ] else list(kind = "fixed", count = 1, shortest = 1)
  replace(as.list(one), c("count", "shortest"), list(count * one$count, count * one$shortest))
}

at_clock <- function(clock, zone) {
  list(instant = instant_at(as.numeric(clock), zone), clock = as.numeric(clock))
}

first_start <- function(earliest, step, zone) {
  if (is.null(step$floor)) {
    return(list(instant = earliest))
  }
  clock <- .POSIXct(clock_at(earliest, zone), "UTC")
  at_clock(timechange::time_floor(clock, step$floor, week_start = 1), zone)
}

start_like <- function(start, times, call) {
  start <- as_times(start, "start", call)
  if (length(start) != 1 || !is.finite(start)) reject(start, "one time", "start", call)
  clock <- if (inherits(start, "Date")) 86400 * as.numeric(start)
  list(instant = instants_like(start, times, "start", call), clock = clock)
}

# Converts instants to the class and the time zone of `times`.
times_like <- function(instants, times) {
  `attributes<-`(instants / seconds_in(times), attributes(unname(times[1])))
}

# Converts `values` to instants on the scale of `times`. If `times` are date-times, a date stands
# for its local midnight.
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
  periods <- rlang::set_names(list(round(span$count * steps)), span$kind)
  at_clock(timechange::time_add(clock, periods, roll_month = "preday"), zone)
}
