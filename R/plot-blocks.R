# Plots a network of any size as a heat map of its adjacency matrix. The vertices are sorted by side
# and binned into bands, and all cells share one colour scale.

# Sorts each side by decreasing strength, and cuts it into bands of about equal total strength. In
# the result, `of` is the band of each vertex, and `edges` holds the bands' boundaries from 0 to 1.
bands_by_strength <- function(side, strength, count) {
  sorted <- order(side, -strength)
  side <- side[sorted]
  share <- strength[sorted] / sum(strength)
  of_side <- stats::ave(share, side, FUN = sum)
  middle <- (stats::ave(share, side, FUN = cumsum) - share / 2) / of_side
  band <- floor(pmin(middle, 1 - 1e-9) * pmax(1, round(of_side * count)))
  starts <- !duplicated(band + 2 * count * side)
  list(of = cumsum(starts)[order(sorted)], edges = c(0, cumsum(share)[c(starts[-1], TRUE)]))
}

# Returns the heat map. A cell's `value` is the ratio of its ties to the number that the degrees
# predict. If `picked` selects some edges, the value is their share of the cell's ties instead. The
# number of bands is kept low enough for sampling noise to matter little.
block_values <- function(x, side, picked = NULL) {
  ties <- measured_ties(x)
  strength <- sum_at_ends(x, ties, ties$weight)
  bands <- bands_by_strength(side, strength, min(24, max(2, floor(sqrt(length(ties$edge) / 15)))))
  count <- max(bands$of)
  cell <- bands$of[c(ties$from, ties$to)] + count * (bands$of[c(ties$to, ties$from)] - 1)
  in_cells <- function(weight) matrix(sum_by(c(weight, weight), cell, count^2), count)
  expected <- sum(strength) * outer(diff(bands$edges), diff(bands$edges))
  all <- in_cells(ties$weight)
  value <- if (is.null(picked)) all / expected else in_cells(ties$weight * picked[ties$edge]) / all
  list(
    value = value, edges = bands$edges, border = sum(strength[!side]) / sum(strength),
    sizes = tabulate(side[strength > 0] + 1, 2)
  )
}

# Computes the same measure as `x` on a rewired network with the same degrees, with any weights and
# signs shuffled among the ties. A fixed seed leaves the user's random number stream untouched.
measure_rewired <- function(x) {
  core <- list(vertex_count = x$n_vertices, ends = x$ends, follow = x$directed)
  network <- measured_network(core, x$weights, x$signs)
  chain <- chain_settings("degree")
  network <- with_ends(network, run_measure(core_rewire, network, chain, c(0, 1), 0)$ends)
  result <- if (inherits(x, "bipartivity_b2")) {
    settings <- b2_settings(3, max(3, x$max_length), max(1, length(x$marks_per_try)), NULL)
    run_measure(core_b2, network, settings, c(0, 1), resolve_threads(NULL))
  } else {
    settings <- b1_settings(effort = 1, weights = network$weights, signs = network$signs)
    run_measure(core_b1, network, settings, c(0, 1), resolve_threads(NULL))
  }
  c(result, n_vertices = x$n_vertices, network[c("ends", "weights", "signs")])
}

# Any network looks two-sided once it is sorted by its best sides, so a rewired one is drawn beside
# it. `values_of(x)` returns the block_values() of either network. If those values are shares of
# selected ties, `what` is the word for such ties.
plot_blocks <- function(x, measure, values_of, style, what = NULL) {
  top <- if (is.null(what)) 2 else 1
  ramp <- grDevices::colorRamp(c("white", style$col[1], "black"))
  tint <- function(value) {
    depth <- 0.9 * pmin(1, replace(value, is.na(value), 0) / top)
    shade <- grDevices::rgb(ramp(depth), maxColorValue = 255)
    replace(shade, is.na(value), NA)
  }
  rewired <- tryCatch(measure_rewired(x), bipartivity_limit = function(error) NULL)
  graphics::plot.new()
  graphics::plot.window(c(0, 2.1), c(1.3, -0.25), asp = 1)
  heading <- function(name, x) paste0(name, ": ", measure, " = ", decimals(x$value))
  draw_blocks(values_of(x), 0, heading("observed", x), tint)
  if (is.null(rewired)) {
    graphics::text(1.6, 0.5, "The rewired network is\ntoo costly to measure.")
  } else {
    draw_blocks(values_of(rewired), 1.1, heading("rewired", rewired), tint)
  }

  steps <- seq(0, 1, length.out = 41)
  graphics::rect(0.55 + steps[-41], 1.22, 0.55 + steps[-1], 1.29,
    col = tint(top * steps[-41]), border = NA
  )
  graphics::rect(0.55, 1.22, 1.55, 1.29)
  ticks <- if (is.null(what)) c("0", "1", "2 or more") else c("0", "0.5", "1")
  graphics::text(0.55 + 0:2 / 2, 1.29, ticks, pos = 1, offset = 0.3, cex = 0.85, xpd = NA)
  graphics::text(1.05, 1, "each side with its hubs first", pos = 1, cex = 0.85)
  amount <- if (is.null(x$weights)) "ties" else "weight"
  scale <- style$xlab %||% if (is.null(what)) {
    paste(amount, "against what the degrees predict")
  } else {
    paste("share of the", amount, what)
  }
  graphics::text(1.05, 1.29, scale, pos = 1, offset = 1.4, xpd = NA)
  draw_titles(replace(style, "xlab", ""), line = 1.6)
}

# Draws one heat map as a unit square whose left edge is at `left`. Each side's caption starts from
# an outer corner, so that the two captions cannot overlap.
draw_blocks <- function(blocks, left, heading, tint) {
  edge <- blocks$edges
  row <- c(row(blocks$value))
  column <- c(col(blocks$value))
  graphics::rect(left + edge[column], edge[row], left + edge[column + 1], edge[row + 1],
    col = tint(c(blocks$value)), border = NA
  )
  from <- c(0, blocks$border, 0)
  to <- c(blocks$border, 1, 1)
  graphics::rect(left + from, from, left + to, to)
  captions <- count_vertices(blocks$sizes)
  size <- fitting_size(captions, 0.47 / graphics::xinch(1), 0.85)
  for (side in 0:1) {
    graphics::text(left + side, -0.02, captions[side + 1], adj = c(side, 0), cex = size, xpd = NA)
  }
  size <- fitting_size(heading, 1 / graphics::xinch(1))
  graphics::text(left + 0.5, -0.02, heading, pos = 3, offset = 1.2, cex = size, xpd = NA)
}
