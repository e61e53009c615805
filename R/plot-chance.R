# Plots an observed value against its null distribution, and plots the values of several networks
# side by side.

#' @rdname result_plots
#' @export
plot.bipartivity_test <- function(x, ..., main = NULL, labels = TRUE) {
  check_flag(labels)
  style <- begin_plot(list(..., main = main),
    main = headline_of_test(x), note = null_subtitle(x), xlab = names(x$statistic),
    ylab = "random networks", mar = c(3.2, 4, 3.1, 1)
  )
  observed <- x$statistic[[1]]
  limits <- range(x$null_values, observed)
  if (all_equal_observed(x)) limits <- limits + c(-0.001, 0.001) * max(abs(observed), 1)
  limits <- grDevices::extendrange(limits, f = 0.08)
  bars <- graphics::hist(x$null_values, breaks = null_breaks(x$null_values, limits), plot = FALSE)
  draw_axes(c(limits, bars$breaks), c(0, 1.15 * max(bars$counts)), c(style, yaxt = "n"))
  draw_count_axis()
  draw_bars(bars, style)
  graphics::abline(v = observed, col = style$col[2], lwd = 2.5 * style$lwd)
  graphics::text(observed, 1.1 * max(bars$counts), "observed",
    col = style$col[2], pos = if (observed > mean(limits)) 2 else 4
  )
  invisible(x)
}

null_subtitle <- function(test) {
  kept <- c(if (isTRUE(test$n_groups > 1)) "groups", if (isTRUE(test$keep_strengths)) "strengths")
  model <- sub("^Bipartivity ", "", test$method)
  # The full name of this null model would be too small to read in a journal column.
  if (null_of_test(test) == "clustering") model <- "against the clustering null model"
  paste0(model, if (!is.null(kept)) ", given ", join_words(kept))
}

# The values are multiples of one tie's share of the total. Each bar must cover equally many of
# those multiples, or the histogram would show spurious peaks.
null_breaks <- function(values, limits) {
  step <- min(diff(sort(unique(signif(values, 10)))), diff(limits) / 5)
  width <- step * ceiling(diff(limits) / 50 / step)
  seq(min(values) - step / 2, max(values) + width, width)
}

#' @rdname result_plots
#' @export
plot.bipartivity_tests <- function(x, ..., main = NULL, labels = TRUE) {
  rows <- as.data.frame(x)
  points <- list(observed = rows$statistic)
  range <- list(rows$null_low, rows$null_high, text = "central 95% under the null")
  title <- sprintf("Pooled z = %.1f, p = %.3g", x$z, x$p.value)
  if (!reports_z(x)) title <- sprintf("Pooled p = %.3g", x$p.value)
  if (is.na(x$p.value)) title <- paste("Tests of", counted(nrow(rows), "network"))
  tests <- Filter(Negate(is.null), x$tests)
  note <- if (length(tests) > 0) null_subtitle(tests[[1]])
  plot_by_network(rows, points, range, list(..., main = main), labels, title, x$measure, note)
  invisible(x)
}

#' @rdname result_plots
#' @export
plot.bipartivity_table <- function(x, ..., main = NULL, labels = TRUE) {
  measures <- intersect(c("b1", "b2"), names(x))
  if (length(measures) == 0 || !"network" %in% names(x)) {
    abort("The table needs the column {.code network}, and {.code b1} or {.code b2}.")
  }
  open <- which(x[["b1"]] < x[["b1_upper"]])
  range <- if (length(open) > 0) {
    upper <- tighter_bound(x$b1_upper, x[["b1_probable_upper"]])
    kind <- if (identical(upper, x$b1_upper)) "proved" else "probable"
    list(x$b1, replace(upper, -open, NA), text = paste("up to the", kind, "bound"))
  }
  title <- paste(join_words(measures), "of", counted(nrow(x), "network"))
  note <- if (any(!is.na(x[["m_dir"]]))) "without direction"
  points <- as.list(x)[measures]
  plot_by_network(x, points, range, list(..., main = main), labels, title, "bipartivity", note)
  invisible(x)
}

# `points` is a list of series, and `range` holds the lower and upper ends of a bar. Each has one
# value for each network. Time windows are placed along a horizontal time axis. Other networks are
# listed down the page, which leaves space for their names.
plot_by_network <- function(rows, points, range, arguments, labels, title, quantity, note = NULL,
                            reference = NULL, call = caller_env()) {
  check_flag(labels, call = call)
  values <- stats::na.omit(unlist(c(points, range[1:2])))
  if (length(values) == 0) {
    abort("No network has a value, so there is nothing to plot.", call = call)
  }
  in_time <- !is.null(rows[["start"]])
  place <- rows[["start"]] %||% rev(seq_len(nrow(rows)))
  if (in_time) {
    style <- begin_plot(arguments,
      main = title, note = note, xlab = "start of the window", ylab = quantity,
      mar = c(5.6, 4, 3.1, 1)
    )
    draw_axes(place, c(values, reference), style)
    graphics::abline(h = reference, lty = 3)
  } else {
    names <- if (labels && nrow(rows) <= 60) abridged(rows$network, 24)
    left <- 1.5 + 0.45 * max(0, nchar(names))
    style <- begin_plot(arguments,
      main = title, note = note, xlab = quantity, mar = c(5.6, left, 3.1, 1)
    )
    draw_axes(c(values, reference), c(0.5, nrow(rows) + 0.5), c(style, yaxt = "n"))
    graphics::abline(v = reference, lty = 3)
    draw_names(names, place)
  }
  draw_networks(place, points, range, style, in_time)
}

draw_networks <- function(place, points, range, style, in_time) {
  to_xy <- function(value) if (in_time) list(place, value) else list(value, place)
  # A bar fills up to half of the space between two networks. Line widths are in 1/96 of an inch.
  thick <- style$lwd * max(1, min(7, 48 * graphics::par("pin")[2 - in_time] / length(place)))
  if (!is.null(range)) {
    ends <- c(to_xy(range[[1]]), to_xy(range[[2]]))
    do.call(graphics::segments, c(ends, col = style$col[1], lwd = thick, lend = 1))
  }
  symbols <- rep_len(style$pch %||% c(19, 2), length(points))
  for (i in seq_along(points)) {
    at <- to_xy(points[[i]])
    graphics::points(at[[1]], at[[2]],
      type = if (in_time) "o" else "p", pch = symbols[i], col = style$col[2],
      cex = max(0.3, min(1, thick / 5))
    )
  }
  is_point <- c(rep(TRUE, length(points)), if (!is.null(range)) FALSE)
  draw_legend(c(names(points), range$text), 2.8,
    pch = c(symbols, 15)[seq_along(is_point)], col = style$col[1 + is_point]
  )
}

draw_names <- function(names, place) {
  if (is.null(names)) {
    return(invisible())
  }
  row <- graphics::par("pin")[2] / 1.08 / length(names) / graphics::strheight("M", "inches") / 1.5
  size <- fitting_size(names, 0.85 * graphics::par("mai")[2], min(1, row))
  graphics::abline(h = place, col = "grey92")
  graphics::mtext(names, side = 2, line = 0.3, at = place, cex = size * graphics::par("cex"))
}
