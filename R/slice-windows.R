# This file computes the time windows of slice_network(), and assigns ties to them by binary search.
# For m ties and w windows that takes O(w + m log w) time, plus time and memory linear in the size
# of the result. A spell is an interval during which a tie exists.

max_windows <- 1e5

# Returns the `rows` of the ties in each window, named by the window's start, and the `limits` of
# each window. `times` and `until` are lists if a tie can have several spells.
time_windows <- function(times, until, width, step, start, call) {
  if (!is.null(until) && any(lengths(times) != lengths(until))) {
    abort("Each tie must have as many times in {.arg by} as in {.arg until}.", call = call)
  }
  tie <- if (rlang::is_bare_list(times)) rep(seq_along(times), lengths(times))
  times <- as_times(times, "by", call)
  warn_of_missing(times, "tie")
  if (!any(is.finite(times))) abort("{.arg by} has no times to slice.", call = call)
  if (is.null(until) && any(is.infinite(times))) abort("{.arg by} must be finite.", call = call)
  width <- as_span(width, times, "width", call)
  step <- as_span(step, times, "step", call)
  zone <- zone_of(times)
  seen <- range(as.numeric(times), finite = TRUE) * seconds_in(times)
  first <- if (is.null(start)) first_start(seen[1], step, zone) else start_like(start, times, call)
  # The tolerance absorbs rounding errors: three steps of 0.1 must end at 0.3, although their
  # floating-point sum is slightly larger. It is tiny beside the windows and beside the times.
  size <- max(abs(c(seen, first$instant)))
  tolerance <- max(min(1e-9 * c(step$shortest, width$shortest), 1e-13 * size), 4e-16 * size)
  from <- as.numeric(times) * seconds_in(times) + tolerance
  to <- if (is.null(until)) from else pmax(from, ends_of_spells(until, times, call) - tolerance)
  steps <- steps_up_to(max(seen[2] + tolerance, to[is.finite(to)]), first, step, zone, call)
  starts <- add_span(first, step, steps, zone)
  # Ends are computed from the first start, so that they coincide exactly with later starts, and so
  # that a start moved back to the end of February does not shorten its window.
  ends <- if (width$kind == step$kind) {
    add_span(first, step, steps + width$count / step$count, zone)
  } else {
    add_span(starts, width, 1, zone)
  }
  rows <- rows_between(from, to, starts$instant, ends$instant, call)
  if (!is.null(tie)) rows <- lapply(rows, function(spells) unique(tie[spells]))
  starts <- times_like(starts$instant, times)
  limits <- Map(list, start = as.list(starts), end = as.list(times_like(ends$instant, times)))
  list(rows = rlang::set_names(rows, window_names(starts)), limits = limits)
}

warn_of_missing <- function(values, ...) {
  count <- sum(is.na(values))
  if (count > 0) warn(paste("Left out", counted(count, ...), "for which {.arg by} is missing."))
}

window_names <- function(starts) {
  names <- if (is.object(starts)) format(starts) else as_label(signif(starts, 15))
  if (inherits(starts, "POSIXct") && anyDuplicated(names) > 0 && any(unclass(starts) %% 1 != 0)) {
    names <- format(starts + 5e-4, "%F %H:%M:%OS3")
  }
  make.unique(names)
}

# Returns the end of each spell as an instant, with Inf for an open end. Databases write such an end
# as a date in the year 9999.
ends_of_spells <- function(until, times, call) {
  until <- instants_like(as_times(until, "until", call), times, "until", call)
  backwards <- which(until < as.numeric(times) * seconds_in(times))
  if (length(backwards) > 0) {
    abort("Tie {some_of(backwards)} ends before it starts. Check {.arg until}.", call = call)
  }
  open <- (is.na(until) | is.object(times) & until > 86400 * 365 * (9999 - 1970)) & !is.na(times)
  if (any(open)) inform("Treated {counted(sum(open), 'tie')} without an end time as ongoing.")
  replace(until, open, Inf)
}

steps_up_to <- function(last, first, step, zone, call) {
  count <- floor((last - first$instant) / step$shortest) + 2
  if (count < 2 || count > max_windows) {
    windows <- paste("These settings give", counted(max(0, count - 1), "window"))
    if (count > max_windows) windows <- paste0(windows, ", which is too many")
    abort("{windows}. Check {.arg step}, {.arg start} and any {.arg until}.", call = call)
  }
  which(add_span(first, step, seq_len(count) - 1, zone)$instant <= last) - 1
}

rows_between <- function(from, to, starts, ends, call) {
  first <- findInterval(from, cummax(ends)) + 1L
  count <- pmax(findInterval(to, starts) - first + 1L, 0L)
  outside <- sum(count == 0, na.rm = TRUE)
  if (outside > 0) inform("Left out {counted(outside, 'tie')} outside every window.")
  inside <- which(count > 0)
  if (sum(as.numeric(count[inside])) > input_limits[["cells"]]) {
    abort("The windows would hold too many ties. Use a longer {.arg step}.", call = call)
  }
  window <- sequence(count[inside], first[inside])
  window <- structure(window, levels = paste(seq_along(starts)), class = "factor")
  split(rep(inside, count[inside]), window)
}
