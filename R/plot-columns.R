# Draws a network with each side in a column. The vertices of each column are ordered by the
# barycentre heuristic of layered graph drawing, which reduces crossings without minimising them. It
# makes 15 passes over each side, and each pass takes O(m + n log n) time.

# Returns the position of each vertex: `x` is its side, 0 or 1, and `y` runs from 0 to 1. Both are
# NA for an isolate.
column_positions <- function(x, side) {
  ties <- measured_ties(x)
  side <- unname(side)
  ends <- c(ties$from, ties$to)
  degree <- tabulate(ends, x$n_vertices)
  linked <- igraph::make_graph(c(rbind(ties$from, ties$to)), n = x$n_vertices)
  component <- igraph::components(linked)$membership
  y <- seq_along(side) / length(side)
  # Each side in turn is sorted by the mean position of its vertices' neighbours.
  for (moving in rep(c(FALSE, TRUE), 15)) {
    barycentre <- sum_by(y[c(ties$to, ties$from)], ends, length(side)) / degree
    selected <- which(side == moving & degree > 0)
    y[selected[order(component[selected], barycentre[selected])]] <-
      1 - (rev(seq_along(selected)) - 0.5) / length(selected)
  }
  list(x = replace(as.numeric(side), degree == 0, NA), y = replace(y, degree == 0, NA))
}

# `kind` is a factor with a value for each edge. Its first level is drawn light, its last bold, and
# any level between them thin. `annotations` may give each vertex a `type`, as a factor, and say
# whether it is `misplaced` on the other type's side.
plot_columns <- function(x, side, kind, style, labels, annotations = NULL) {
  ties <- measured_ties(x)
  at <- column_positions(x, side)
  graphics::plot.new()
  graphics::plot.window(style$xlim %||% c(-0.7, 1.7), style$ylim %||% c(0, 1))
  classes <- tie_classes(x, ties, kind[ties$edge], style)
  boxes <- vertex_boxes(at, if (labels) as_label(vertex_labels(x)))
  curves <- tie_curves(ties, at, boxes$half_width %||% 0)
  for (i in seq_len(nrow(classes))) {
    selected <- which(classes$of[[i]])
    weight <- ties$weight[selected] / mean(ties$weight)
    draw_ties(pick_columns(curves, selected), weight, classes[i, ], x$directed)
  }
  draw_vertices(at, boxes, annotations, style)
  sizes <- count_vertices(tabulate(at$x + 1, 2))
  graphics::mtext(sizes, at = 0:1, adj = c(0.6, 0.4), cex = 0.85 * graphics::par("cex"))
  draw_titles(style, line = 1.6)
  legend_of_ties <- cbind(classes[c("text", "col", "lty", "lwd")], pch = NA, fill = NA)
  key <- rbind(legend_of_ties, legend_of_annotations(annotations, style))
  draw_legend(key$text, 0,
    col = key$col, lty = key$lty, lwd = key$lwd, pch = key$pch, pt.bg = key$fill
  )
}

pick_columns <- function(matrices, which) {
  lapply(matrices, function(values) values[, which, drop = FALSE])
}

# Returns a row for each line style. The column `of` selects the ties that are drawn in that style,
# and `text` is its entry in the legend.
tie_classes <- function(x, ties, kind, style) {
  classes <- expand.grid(level = seq_len(nlevels(kind)), lty = if (is.null(x$signs)) 1 else 1:2)
  dashed <- !is.null(x$signs) & !ties$positive
  is_of <- function(level, lty) as.integer(kind) == level & dashed == (lty == 2)
  classes$of <- Map(is_of, classes$level, classes$lty)
  amount <- vapply(classes$of, function(selected) sum(ties$weight[selected]), 0)
  share <- paste(percent(amount / sum(amount)), "of weight")
  amount <- if (is.null(x$weights)) with_commas(amount) else share
  sign <- if (is.null(x$signs)) "" else c("positive, ", "negative, ")[classes$lty]
  classes$text <- paste0(amount, " ", sign, levels(kind)[classes$level])
  classes$col <- style$col[1 + (classes$level > 1)]
  boldness <- ifelse(classes$level == nlevels(kind), 2.2, 0.3 + 0.4 * classes$level)
  classes$lwd <- style$lwd[1] * graphics::par("cex") * boldness
  classes
}

# Returns matrices `x` and `y` with a column of 21 points for each tie. A tie within a side curves
# outwards. Each curve stops at a distance `gap` from its vertex, on the near edge of the label, so
# that labels do not hide where ties end.
tie_curves <- function(ties, at, gap) {
  along <- (1 - cos(seq(0, pi, length.out = 21))) / 2
  is_within <- at$x[ties$from] == at$x[ties$to]
  outwards <- 2 * at$x - 1
  reach <- (0.72 - gap) * (0.2 + 0.8 * sqrt(abs(at$y[ties$from] - at$y[ties$to])))
  x_at <- function(ends) at$x[ends] + outwards[ends] * ifelse(is_within, gap, -gap)
  between <- function(from, to) outer(1 - along, from) + outer(along, to)
  bulge <- outer(2 * sqrt(along * (1 - along)), is_within * outwards[ties$from] * reach)
  # Two ties of one pair, such as a mutual pair of arcs, bend in opposite ways.
  pair <- first_copies(cbind(ties$from, ties$to), directed = FALSE)
  bend <- (tabulate(pair, length(pair))[pair] > 1) * ifelse(pair == seq_along(pair), 1, -1)
  bulge <- bulge * rep(1 - 0.14 * bend, each = length(along))
  list(
    x = between(x_at(ties$from), x_at(ties$to)) + bulge,
    y = between(at$y[ties$from], at$y[ties$to]) + outer(sin(pi * along), 0.018 * bend * !is_within)
  )
}

draw_ties <- function(curves, weight, class, directed) {
  widths <- class$lwd * pmin(3, pmax(0.3, round(sqrt(weight), 1)))
  for (width in unique(widths)) {
    selected <- lapply(pick_columns(curves, widths == width), function(values) c(rbind(values, NA)))
    graphics::lines(selected$x, selected$y, col = class$col, lty = class$lty, lwd = width)
  }
  if (directed && length(widths) > 0) {
    # R warns of an arrow too short to have a direction, and leaves it out.
    suppressWarnings(graphics::arrows(
      curves$x[12, ], curves$y[12, ], curves$x[13, ], curves$y[13, ],
      length = 0.07 * graphics::par("cex"), angle = 20, col = class$col, lwd = widths
    ))
  }
}

# The three entries are for the first type, the second type and an unknown type.
type_fills <- c("white", "grey65", "white")
type_symbols <- c(22, 22, 21)

# Returns the `size` at which to draw vertices. If every label fits on a line of its own in a font
# of at least five points, the result also has the labels and the dimensions of their boxes.
vertex_boxes <- function(at, labels) {
  row <- graphics::par("pin")[2] / 1.08 / max(tabulate(at$x + 1, 2))
  size <- min(0.85, row / graphics::strheight("M", "inches") / 1.7)
  labels <- labels[!is.na(at$x)]
  text_size <- if (!is.null(labels)) fitting_size(labels, graphics::par("pin")[1] / 5.5, size)
  if (!isTRUE(text_size * graphics::par("cex") * graphics::par("ps") >= 5)) {
    return(list(size = max(1.6 * size, 0.3)))
  }
  list(
    size = text_size, labels = labels,
    half_width = max(graphics::strwidth(paste0(labels, "o"), cex = text_size)) / 2,
    half_height = 0.75 * graphics::strheight("M", cex = text_size)
  )
}

draw_vertices <- function(at, boxes, annotations, style) {
  shown <- which(!is.na(at$x))
  type <- as.integer(addNA(annotations$type %||% factor(at$x * 0)))[shown]
  border <- ifelse(shown %in% which(annotations$misplaced %||% FALSE), style$col[2], "grey30")
  width <- ifelse(border == "grey30", 0.7, 2.5) * graphics::par("cex")
  if (is.null(boxes$labels)) {
    graphics::points(at$x[shown], at$y[shown],
      pch = style$pch %||% type_symbols[type], bg = type_fills[type], col = border, lwd = width,
      cex = boxes$size
    )
    return(invisible())
  }
  angle <- seq(0, 2 * pi, length.out = 33)
  for (i in seq_along(shown)) {
    stretch <- if (type[i] == 3) 1.1 else 1 / pmax(abs(cos(angle)), abs(sin(angle)))
    graphics::polygon(at$x[shown[i]] + boxes$half_width * stretch * cos(angle),
      at$y[shown[i]] + boxes$half_height * stretch * sin(angle),
      col = type_fills[type[i]], border = border[i], lwd = width[i]
    )
  }
  graphics::text(at$x[shown], at$y[shown], boxes$labels, cex = boxes$size)
}

legend_of_annotations <- function(annotations, style) {
  if (!is.null(annotations)) {
    misplaced <- paste(with_commas(sum(annotations$misplaced)), "on the other type's side")
    key <- data.frame(
      text = c(levels(annotations$type), "of unknown type", misplaced),
      col = c(rep("grey30", 3), style$col[2]),
      lty = 0, lwd = c(0.7, 0.7, 0.7, 2), pch = c(type_symbols, 22), fill = c(type_fills, NA)
    )
    key[c(TRUE, TRUE, anyNA(annotations$type), any(annotations$misplaced)), ]
  }
}
