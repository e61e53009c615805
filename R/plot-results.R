# The plot() methods for results of b1, b2, compare_sides(), best_divisions() and infer_types(). The
# two pictures of a network are drawn by plot-columns.R and plot-blocks.R.

#' Plots of results
#'
#' Every result has a plot that can be read in greyscale, by colour-blind readers, and in a journal
#' column of 3.4 inches. To draw a figure yourself, take the data from [augment()][result_tidiers].
#'
#' * A test is drawn as a histogram of the random networks, with a line at the observed value.
#' * A preference is drawn as the curve of b1 against r, with a line at the observed b1. Several
#'   preferences are drawn as their confidence intervals.
#' * A table of networks or a list of tests has a point for each network. Time windows from
#'   [slice_network()] are drawn along a time axis.
#' * Inferred types are drawn as a histogram of their probabilities.
#'
#' For b1, b2, [compare_sides()] and [best_divisions()], `type` chooses the plot.
#'
#' * `"network"` puts each side in a column, and draws ties within a side as arcs outside it.
#'   Frustrated or marked ties are dark, negative ties are dashed, heavy ties are thick, and arrows
#'   show direction. b2 has no sides of its own, so it is drawn on those from a quick search for b1.
#' * `"blocks"` shows the adjacency matrix, sorted by side and then by degree, and divided into
#'   bands with about equally many ties. Each cell shows its number of ties relative to the number
#'   that the degrees predict, always on the same colour scale. For b2, a cell shows the share of
#'   its ties that are marked, and with signs the share that are negative. Any network looks
#'   two-sided when it is sorted in this way. So a random network with the same degrees is shown
#'   beside it, which takes about as long as the measure did. Only the difference between the two is
#'   a finding, and [bipartivity_test()] says whether it is significant.
#' * `"trace"` shows the best value so far, against the number of sweeps or tries.
#' * `"counts"` shows the number of vertices of each type on each side, or the number of ties by how
#'   often they are frustrated.
#'
#' The plot of [compare_sides()] names the sides after the types, and marks the mismatches, only if
#' the adjusted agreement is at least 0.2 and its p-value is at most 0.01.
#'
#' @param x A result of [bipartivity_b1()] or [bipartivity_b2()] with `details = TRUE`, or of
#'   [bipartivity()], [bipartivity_test()], [estimate_preference()], [compare_sides()],
#'   [infer_types()] or [best_divisions()].
#' @param ... The usual graphical arguments: the strings `sub`, `xlab` and `ylab`, the numeric
#'   vectors `xlim`, `ylim`, `lwd` and `pch`, and any that [graphics::par()] sets, such as `cex` or
#'   `family`. `col` is one or two colours, of which the second is used for highlighting.
#' @param type A string from the list of types, or `"auto"`, which chooses `"network"` for up to 400
#'   ties. Above that, it chooses `"blocks"` for b1 and b2, and `"counts"` for the other results.
#' @param main A string for the title, or `NULL` for a short statement of the result. Use `""` for
#'   no title.
#' @param labels `TRUE` or `FALSE`: whether to show the names of the vertices or networks, if they
#'   fit. With `FALSE`, no name is written to the figure's file. That is the default for
#'   [compare_sides()], because a name beside a type or a mismatch can reveal, or wrongly suggest, a
#'   person's sex or sexuality. The plot of [infer_types()] never shows names.
#' @return `x`, invisibly.
#' @examples
#' set.seed(1)
#' karate <- igraph::make_graph("Zachary")
#' plot(bipartivity_b1(karate, details = TRUE))
#' plot(best_divisions(karate), labels = FALSE, col = c("grey70", "black"), main = "")
#' plot(bipartivity_test(karate, reps = 99), xlab = "bipartivity")
#' @name result_plots
NULL

picture_margins <- c(3.2, 1, 3, 1)

#' @rdname result_plots
#' @export
plot.bipartivity_b1 <- function(x, ..., type = "auto", main = NULL, labels = TRUE) {
  type <- plot_type(x, type, c("blocks", "trace"), labels)
  arguments <- list(..., main = main)
  if (type == "trace") {
    style <- begin_plot(arguments,
      main = format(x)[1], xlab = "sweeps", ylab = "best b1 so far", mar = c(4.6, 4.4, 2.5, 1)
    )
    upper <- tighter_bound(x$upper, x[["probable_upper"]])
    kind <- if (upper < x$upper) "probable" else "proved"
    plot_trace(x$trace$sweeps, x$trace$value, style, upper, paste(kind, "upper bound"))
    return(invisible(x))
  }
  style <- begin_plot(arguments, main = format(x)[1], mar = picture_margins)
  if (type == "blocks") {
    values_of <- function(x) block_values(x, x$types, if (!is.null(x$signs)) x$signs < 0)
    plot_blocks(x, "b1", values_of, style, if (!is.null(x$signs)) "negative")
  } else {
    plot_columns(x, x$types, frustration_of(x), style, labels)
  }
  invisible(x)
}

frustration_of <- function(b1) {
  satisfied <- if (is.null(c(b1$signs, b1$weights))) "between the sides" else "satisfied"
  factor(b1$frustrated, c(FALSE, TRUE), c(satisfied, "frustrated"))
}

#' @rdname result_plots
#' @export
plot.bipartivity_b2 <- function(x, ..., type = "auto", main = NULL, labels = TRUE) {
  type <- plot_type(x, type, c("blocks", "trace"), labels)
  arguments <- list(..., main = main)
  if (type == "trace") {
    style <- begin_plot(arguments,
      main = format(x)[1], xlab = "tries", ylab = "best b2 so far", mar = c(3.2, 4.4, 2.5, 1)
    )
    plot_trace(seq_along(x$marks_per_try), cummax(1 - x$marks_per_try / x$n_edges), style)
    return(invisible(x))
  }
  style <- begin_plot(arguments, main = format(x)[1], mar = picture_margins)
  if (type == "blocks") {
    values_of <- function(x) block_values(x, sides_for_b2(x), x$marked)
    plot_blocks(x, "b2", values_of, style, "marked")
  } else {
    kind <- factor(x$marked, c(FALSE, TRUE), c("unmarked", "marked"))
    plot_columns(x, sides_for_b2(x), kind, style, labels)
  }
  invisible(x)
}

# b2 has no sides of its own, so a short search for b1 supplies them. A fixed seed leaves the user's
# random number stream untouched.
sides_for_b2 <- function(x) {
  core <- list(vertex_count = x$n_vertices, ends = x$ends, directed = TRUE, follow = x$directed)
  run_measure(core_b1, core, b1_settings(effort = 0.05), c(0, 1), resolve_threads(NULL))$types
}

#' @rdname result_plots
#' @export
plot.bipartivity_sides <- function(x, ..., type = "auto", main = NULL, labels = FALSE) {
  type <- plot_type(x$b1, type, c("counts", "blocks", "trace"), labels)
  if (type %in% c("blocks", "trace")) {
    plot(x$b1, ..., type = type, main = main)
    return(invisible(x))
  }
  title <- sprintf("b1 = %s, and %s match", decimals(x$b1$value), percent(x$agreement))
  matches <- sides_match_types(x)
  if (!matches) title <- sprintf("b1 = %s, with no clear match to the types", decimals(x$b1$value))
  if (type == "counts") {
    style <- begin_plot(list(..., main = main),
      main = title, xlab = if (matches) "side, by the type that it stands for" else "side",
      ylab = "vertices", mar = c(5.6, 4.6, 2.5, 1)
    )
    plot_type_counts(x, style)
  } else {
    style <- begin_plot(list(..., main = main),
      main = title, mar = picture_margins + c(1.2, 0, 0, 0)
    )
    annotations <- list(type = x$known, misplaced = matches & (x$known != x$inferred) %in% TRUE)
    plot_columns(x$b1, sides_by_type(x), frustration_of(x$b1), style, labels, annotations)
  }
  invisible(x)
}

# Returns each vertex's side, with each component oriented so that the first type is on the left.
sides_by_type <- function(x) {
  component <- as.data.frame(x$b1)$component
  flipped <- component[(x$b1$types != (as.integer(x$inferred) == 2)) %in% TRUE]
  xor(x$b1$types, component %in% flipped)
}

plot_type_counts <- function(x, style) {
  counts <- table(addNA(x$known), addNA(x$inferred))
  shown <- c(TRUE, TRUE, anyNA(x$known))
  fills <- c(style$col, "white")
  sides <- if (sides_match_types(x)) abridged(levels(x$known), 12) else c("first", "second")
  places <- graphics::barplot(counts,
    names.arg = c(sides, "unclear"), col = fills, axes = FALSE, xlim = style$xlim,
    ylim = style$ylim %||% c(0, 1.12 * max(colSums(counts)))
  )
  draw_count_axis()
  graphics::text(places, colSums(counts), with_commas(colSums(counts)), pos = 3, offset = 0.3)
  draw_titles(style)
  key <- c(paste("known to be", levels(x$known)), "of unknown type")
  draw_legend(key[shown], 2.8, fill = fills[shown])
}

#' @rdname result_plots
#' @export
plot.bipartivity_divisions <- function(x, ..., type = "auto", main = NULL, labels = TRUE) {
  type <- plot_type(x, type, "counts", labels)
  arguments <- list(..., main = main)
  share <- x$share_frustrated
  title <- sub("[.]$", "", format(x)[1])
  if (type == "counts") {
    style <- begin_plot(arguments,
      main = sub(", in .*", "", title), note = sub(".*, in ", "in ", title), ylab = "ties",
      xlab = "share of divisions in which it is frustrated", mar = c(3.2, 4.6, 3.1, 1)
    )
    plot_shares(share[measured_ties(x)$edge], style)
  } else {
    style <- begin_plot(arguments, main = title, mar = picture_margins)
    how_often <- paste(c("never", "sometimes", "always"), "frustrated")
    kind <- factor((share > 0) + (share == 1), 0:2, how_often)
    plot_columns(x, x$side, kind, style, labels)
  }
  invisible(x)
}

#' @rdname result_plots
#' @export
plot.bipartivity_types <- function(x, ..., main = NULL, labels = FALSE) {
  check_flag(labels)
  hidden <- is.na(x$known) & !x$is_anchor
  title <- counted(sum(hidden), "inferred type")
  if (!x$informative) title <- "The ties say little of the types"
  style <- begin_plot(list(..., main = main),
    main = title, xlab = paste("probability of", some_of(levels(x$inferred)[2])), ylab = "vertices",
    mar = c(3.2, 4.6, 2.5, 1)
  )
  plot_shares(x$probability[hidden], style)
  invisible(x)
}

# Resolves `type`. `others` lists the types allowed besides "auto" and "network", and its first
# element is the default for a large network.
plot_type <- function(x, type, others, labels, call = caller_env()) {
  check_flag(labels, call = call)
  type <- match_choice(type, c("auto", "network", others), call = call)
  if (is.na(x$value)) {
    abort("The network has no ties, so there is nothing to plot.", call = call)
  }
  if (type != "auto") type else if (x$n_edges <= 400) "network" else others[1]
}

plot_trace <- function(work, best, style, upper = NULL, legend = NULL) {
  # The value from before any search is dropped, because it would compress the scale of the others.
  shown <- if (length(best) > 2 && work[1] == 0) -1 else TRUE
  work <- work[shown]
  best <- best[shown]
  limits <- range(best, upper)
  if (limits[1] == limits[2]) limits <- pmin(1, limits + c(-0.01, 0.01))
  if (identical(work, 0)) style$xaxt <- "n"
  draw_axes(work, limits, style, log = if (all(work > 0)) "x" else "")
  if (identical(work, 0)) graphics::axis(1, 0, "no search was needed")
  rises <- c(TRUE, diff(best) > 0)
  graphics::lines(work, best, type = "s", col = style$col[1], lwd = 2 * style$lwd)
  graphics::points(work[rises], best[rises], pch = style$pch %||% 19, col = style$col[1])
  if (!is.null(upper)) {
    graphics::abline(h = upper, lty = 2, col = style$col[2], lwd = style$lwd)
    draw_legend(legend, 2.8, lty = 2, col = style$col[2])
  }
}
