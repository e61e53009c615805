# Helpers that all plots share. They apply the user's graphical arguments, and scale titles and
# legends to fit the figure.

# These are Okabe and Ito's sky blue and vermilion. The vermilion is darkened so that the two
# colours also differ in greyscale.
default_colours <- c("#56B4E9", "#B34700")

style_arguments <- c("main", "sub", "xlab", "ylab", "xlim", "ylim", "col", "lwd", "pch")

# Returns the plot's style, in which the user's `arguments` override the defaults in `...`.
# Graphical parameters stay set until `frame` exits.
begin_plot <- function(arguments, ..., mar = c(4, 4, 2.5, 1), frame = caller_env()) {
  names <- rlang::names2(arguments)
  settable <- names(graphics::par(no.readonly = TRUE))
  extra <- setdiff(names, c(style_arguments, settable))
  if (length(extra) > 0) {
    abort("{some_of(extra)} is not a plot argument. See {.code ?result_plots}.", call = frame)
  }
  arguments <- Filter(Negate(is.null), arguments)
  names <- names(arguments)
  # The text shrinks with the figure: in a journal column 3.4 inches wide, 12 points become 8.
  cex <- min(graphics::par("cex"), max(2 / 3, graphics::par("fin")[1] / 5.5))
  wanted <- list(cex = cex, mar = mar, mgp = c(2.6, 0.6, 0), tcl = -0.3, las = 1)
  previous <- graphics::par(utils::modifyList(wanted, arguments[!names %in% style_arguments]))
  do.call(on.exit, list(rlang::expr(graphics::par(!!previous)), add = TRUE), envir = frame)

  style <- utils::modifyList(list(lwd = 1, ...), arguments[names %in% style_arguments])
  style <- lapply(style, function(value) if (is.character(value)) as_valid_text(value) else value)
  style$col <- c(style$col, default_colours[-seq_along(style$col)], default_colours)[1:2]
  style
}

# Returns the largest `cex`, up to `most`, at which `text` is at most `inches` wide.
fitting_size <- function(text, inches, most = 1, ...) {
  min(most, inches / max(graphics::strwidth(text, "inches", ...), 1e-9))
}

draw_titles <- function(style, line = 1) {
  # A title is centred on the plot, so the narrower margin limits it.
  max_width <- graphics::par("pin")[1] + 1.6 * min(graphics::par("mai")[c(2, 4)])
  size <- fitting_size(style$main, max_width, graphics::par("cex.main"), font = 2)
  graphics::title(main = style$main, line = line + 0.6 * !is.null(style$note), cex.main = size)
  size <- fitting_size(style$note, max_width, 0.9)
  graphics::mtext(style$note %||% "", line = 0.3, cex = size * graphics::par("cex"))
  graphics::title(xlab = style$xlab, line = 1.9)
  graphics::title(ylab = style$ylab, line = graphics::par("mar")[2] - 1.1)
  graphics::title(sub = style$sub, line = graphics::par("mar")[1] - 1)
}

# Starts an empty plot with axes. Dates and times get a date or time axis.
draw_axes <- function(x, y, style, log = "") {
  graphics::plot(style$xlim %||% range(x), style$ylim %||% range(y),
    type = "n", ann = FALSE, bty = "l", log = log, xaxt = style$xaxt %||% "s",
    yaxt = style$yaxt %||% "s"
  )
  draw_titles(style)
}

draw_count_axis <- function() {
  ticks <- graphics::axTicks(2)
  ticks <- unique(round(ticks[abs(ticks - round(ticks)) < 1e-9]))
  graphics::axis(2, ticks, with_commas(ticks))
}

# Draws a legend in two columns, `line` lines below the plot, where it covers no data.
draw_legend <- function(text, line, ...) {
  text <- paste0(text, "  ")
  size <- fitting_size(text, graphics::par("fin")[1] / 2 - 4 * graphics::par("cex") / 8, 0.9)
  inches <- graphics::par("mai")[1] * (1 - line / graphics::par("mar")[1])
  graphics::legend(
    graphics::grconvertX(0.5, "nfc"), graphics::grconvertY(inches / graphics::par("fin")[2], "nfc"),
    text, ...,
    ncol = min(2, length(text)), bty = "n", xjust = 0.5, xpd = NA, cex = size
  )
}

draw_bars <- function(bars, style) {
  last <- length(bars$breaks)
  graphics::rect(bars$breaks[-last], 0, bars$breaks[-1], bars$counts,
    col = style$col[1], border = "white"
  )
}

plot_shares <- function(shares, style) {
  bars <- graphics::hist(shares, seq(0, 1, 0.05), plot = FALSE)
  draw_axes(0:1, c(0, max(1, bars$counts)), c(style, yaxt = "n"))
  draw_count_axis()
  draw_bars(bars, style)
}
