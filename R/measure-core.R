# Helpers for calling the C++ core. They convert an igraph graph to the core's input, draw seeds,
# show progress, and turn C++ exceptions into R conditions.

# Returns the graph in the form that the core takes. `directed` says whether the graph has arcs, and
# `follow` says whether the measure should respect their direction.
core_graph <- function(graph, directed) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  storage.mode(ends) <- "integer"
  # The temporary copies made above are as large as the core's own arrays, so they are freed first.
  if (nrow(ends) > 2e6) gc()
  has_arcs <- igraph::is_directed(graph)
  list(
    vertex_count = igraph::vcount(graph), ends = ends, directed = has_arcs,
    follow = has_arcs && !isFALSE(directed)
  )
}

# Renumbers the vertices of `core` in the order of their names. An edge list numbers vertices by
# first appearance, so this makes the numbering independent of the order of its rows. The result
# also has `vertex`, which maps new numbers to old ones, and `place`, which maps old to new.
in_order_of_names <- function(core, graph) {
  names <- igraph::vertex_attr(graph)[["name"]]
  keys <- if (is.null(names)) seq_len(core$vertex_count) else as_label(names)
  vertex <- order(keys, method = "radix")
  place <- order(vertex)
  core$ends[] <- place[core$ends]
  list(core = core, vertex = vertex, place = place)
}

# Draws 64 bits from R's generator, so that set.seed() fixes the result.
draw_seed <- function() {
  floor(stats::runif(2) * 2^32)
}

# Evaluates `code`, and reports a C++ exception as an error of the user's own call.
with_core_errors <- function(code, call = caller_env()) {
  withCallingHandlers(code, "C++Error" = function(error) {
    if (inherits(error, "std::bad_alloc")) {
      # This uses stop() because rlang would collect a backtrace, which needs memory.
      stop(errorCondition("There is not enough memory for this network. Free some and try again.",
        class = c("bipartivity_limit", "bipartivity_error")
      ))
    }
    beyond_limit <- inherits(error, "bipartivity::LimitExceeded")
    abort("{conditionMessage(error)}", class = if (beyond_limit) "bipartivity_limit", call = call)
  })
}

# Returns a progress callback for the core, whose bar lasts as long as `frame`. The core reports
# only after it has run for a while, so a quick call never pays for creating a bar.
progress_reporter <- function(frame = caller_env()) {
  force(frame)
  bar <- NULL
  function(phase, done) {
    bar <<- bar %||% cli::cli_progress_bar(
      total = 1000, auto_terminate = FALSE, .envir = frame,
      format = "{cli::pb_status} {cli::pb_bar} {cli::pb_percent}"
    )
    cli::cli_progress_update(set = floor(1000 * done), status = phase, id = bar, .envir = frame)
  }
}

run_measure <- function(measure, core, ..., call = caller_env()) {
  progress <- progress_reporter()
  result <- with_core_errors(measure(core, core$follow, ..., progress = progress), call)
  result$directed <- core$follow
  result
}

# R looks for an interrupt only once in many evaluations, which is too seldom for a loop that spends
# its time in compiled code.
allow_interrupt <- function() {
  Sys.sleep(0)
}

seconds_since <- function(time) {
  as.numeric(Sys.time()) - as.numeric(time)
}

# Maps the edges of a core_graph() to the simple graph. In the result, `tie` holds each edge's
# number in the simple graph, or NA for a loop or an edge whose weight or sign is 0. The result also
# has the counts that report_left_out() needs.
simplified <- function(core, weights = NULL, signs = NULL) {
  core[c("weights", "signs")] <- list(weights, signs)
  run_measure(core_simplify, core, call = NULL)
}

# Returns the simple graph of a core_graph() as an igraph graph, with its ties in sorted order.
simple_graph <- function(core) {
  found <- simplified(core)
  ends <- core$ends[match(seq_len(found$n_edges), found$tie), , drop = FALSE]
  igraph::make_graph(c(t(ends)), n = core$vertex_count, directed = core$follow)
}

report_left_out <- function(result, repeats_add_up = FALSE) {
  counts <- c(result$n_loops, if (repeats_add_up) 0 else result$n_repeats)
  if (any(counts > 0)) {
    left_out <- counted(counts, c("loop", "repeated tie"))[counts > 0]
    inform("Left out {paste(left_out, collapse = ' and ')}.")
  }
  invisible(result)
}
