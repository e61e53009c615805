# Plots the curve of b1 against r from which a preference is estimated, and the confidence intervals
# of several networks.

#' @rdname result_plots
#' @export
plot.bipartivity_preference <- function(x, ..., main = NULL, labels = TRUE) {
  check_flag(labels)
  known <- x[["known"]]
  has_known <- isTRUE(!is.na(known$estimate))
  title <- if (x$fits) headline_of_preference(x) else "No preference gives a b1 this low"
  note <- if (has_known) paste("Hidden sides:", title)
  if (has_known) title <- paste("Known types:", r_with_interval(known, x$level))
  style <- begin_plot(list(..., main = main),
    main = title, note = note, xlab = "preference r", ylab = "b1",
    mar = c(5.6 + has_known, 4, 2.5 + 0.6 * has_known, 1)
  )
  curve <- x$curve
  draw_axes(c(0, 1, stats::na.omit(known$conf.int)), c(curve$low, curve$high, x$b1), style)
  if (has_known) {
    frame <- graphics::par("usr")
    graphics::rect(known$conf.int[1], frame[3], known$conf.int[2], frame[4],
      col = "grey88", border = NA
    )
  }
  graphics::polygon(c(curve$r, rev(curve$r)), c(curve$low, rev(curve$high)),
    col = style$col[1], border = NA
  )
  graphics::lines(curve$r, curve$median, lwd = style$lwd)
  graphics::abline(h = x$b1, col = style$col[2], lty = 2, lwd = style$lwd)
  if (x$fits) {
    graphics::lines(x$conf.int, rep(x$b1, 2), col = style$col[2], lwd = 4 * style$lwd, lend = 1)
  }
  if (isTRUE(x$conf.int[1] > 0)) {
    graphics::points(x$estimate, x$b1, pch = style$pch %||% 21, bg = "white", col = style$col[2])
  }
  if (!x$fits) explain_misfit(x, style)
  if (has_known) graphics::abline(v = known$estimate, lty = 3, lwd = style$lwd)
  middle <- paste("middle", level_in_words(x$level))
  keys <- list2DF(list(
    text = c("median at each r", middle, "observed b1", "interval", "known types"),
    col = c("black", style$col[c(1, 2, 2)], "black"), lty = c(1, NA, 2, 1, 3),
    lwd = c(1, 1, 1, 4, 1), pch = c(NA, 15, NA, NA, NA)
  ))[c(TRUE, TRUE, TRUE, x$fits, has_known), ]
  draw_legend(keys$text, 2.8,
    col = keys$col, lty = keys$lty, lwd = keys$lwd, pch = keys$pch, pt.cex = 1.6
  )
  invisible(x)
}

# Marks the gap between the observed b1 and the curve, and writes its meaning in the empty upper
# corner.
explain_misfit <- function(x, style) {
  graphics::segments(0.02, x$b1, 0.02, x$curve$median[1], col = style$col[2], lwd = 2 * style$lwd)
  text <- c(
    "The observed b1 is lower than", "that of random networks with",
    "no preference at all (r = 0).",
    if (null_of_preference(x) == "degree") {
      c("Clustering can do that: try", "null = \"clustering\".")
    } else {
      "Cliques can do that."
    }
  )
  size <- fitting_size(text, 0.6 * graphics::par("pin")[1], 0.9)
  corner <- graphics::par("usr")
  text <- paste(text, collapse = "\n")
  graphics::text(corner[1] + 0.03, corner[4], text, adj = c(0, 1.05), cex = size)
}

#' @rdname result_plots
#' @export
plot.bipartivity_preferences <- function(x, ..., main = NULL, labels = TRUE) {
  rows <- as.data.frame(x)
  interval <- paste(level_in_words(x$level), "interval")
  if (is.null(x[["known"]])) {
    misfits <- rows$fits %in% FALSE
    rows$network[misfits] <- paste(abridged(rows$network[misfits], 15), "(no fit)")
    range <- list(rows$conf.low, rows$conf.high, text = interval)
    points <- list("estimate, if above 0" = ifelse(rows$conf.low > 0, rows$estimate, NA))
  } else {
    range <- list(rows$known_low, rows$known_high, text = paste(interval, "of known types"))
    points <- list(
      "known types" = rows$known_estimate,
      "hidden sides, if above 0" = ifelse(rows$conf.low > 0, rows$estimate, NA)
    )
  }
  p <- (x[["known"]] %||% x)$p.value
  quantity <- if (is.null(x[["known"]])) "r" else "r of the known types"
  title <- paste0("Test of equal ", quantity, ": p ", if (!is.na(p)) p_in_words(p))
  if (is.na(p)) title <- paste("The preference in", counted(nrow(rows), "network"))
  points <- Filter(function(values) !all(is.na(values)), points)
  arguments <- list(..., main = main)
  plot_by_network(rows, points, range, arguments, labels, title, "preference r", reference = 0)
  invisible(x)
}
