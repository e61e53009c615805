# The way into the C++ core.

core_graph <- function(graph) {
  ends <- igraph::as_edgelist(graph, names = FALSE)
  storage.mode(ends) <- "integer"
  list(vertex_count = igraph::vcount(graph), ends = ends, directed = igraph::is_directed(graph))
}

# Sixty-four bits from R's generator, so that set.seed() fixes the result.
draw_seed <- function() {
  floor(stats::runif(2) * 2^32)
}

# Evaluates `code`, and reports a C++ exception as an error of the user's own call.
with_core_errors <- function(code, call = caller_env()) {
  withCallingHandlers(code, "C++Error" = function(error) {
    if (inherits(error, "std::bad_alloc")) {
      fail("There is not enough memory for this network. Free some and try again.",
        class = "bipartivity_limit", call = call
      )
    }
    beyond_limit <- inherits(error, "bipartivity::LimitExceeded")
    fail("{conditionMessage(error)}", class = if (beyond_limit) "bipartivity_limit", call = call)
  })
}

# A function for the core to report to, with a bar that lasts as long as `frame`. The core reports
# only once it has run for a while, so a quick call never pays for a bar.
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

run_measure <- function(measure, graph, directed, ..., call = caller_env()) {
  progress <- progress_reporter()
  directed <- !isFALSE(directed) && igraph::is_directed(graph)
  result <- with_core_errors(measure(core_graph(graph), directed, ..., progress = progress), call)
  report_left_out(result$n_loops, result$n_repeats)
  result$directed <- directed
  result
}

report_left_out <- function(loops, repeats) {
  if (loops + repeats == 0) {
    return(invisible())
  }
  left_out <- c(counted(loops, "loop"), counted(repeats, "repeated tie"))[c(loops, repeats) > 0]
  tell(paste0("Left out ", paste(left_out, collapse = " and "), "."))
}
