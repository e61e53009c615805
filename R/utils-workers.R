# A parallel map with progress reports, built on future.apply and progressr. The user's
# future::plan() decides whether it runs in this process, in others or on other machines.

# Calls `task(item, settings)` for each item. Each call has its own random stream, so the results do
# not depend on the plan. `task` must be a top-level function of the package, because a closure
# would send its enclosing data to every worker. If the task calls a `user_function`, the workers
# also get the global variables and the packages that it uses.
map_on_workers <- function(items, task, settings, user_function = NULL, call = caller_env()) {
  needs <- if (!is.null(user_function)) future::getGlobalsAndPackages(quote(user_function))
  # Progress is reported at most 20 times, because future takes up to 40 ms to relay each report.
  every <- ceiling(length(items) / 20)
  run <- function() {
    step <- progressr::progressor(length(items) %/% every)
    future.apply::future_mapply(run_task, items, seq_along(items) %% every == 0,
      MoreArgs = list(task = task, settings = settings, step = step),
      SIMPLIFY = FALSE, USE.NAMES = FALSE, future.seed = TRUE,
      future.globals = needs$globals %||% FALSE, future.packages = needs$packages
    )
  }
  handlers <- progressr::handlers(default = progressr::handler_cli)
  withCallingHandlers(
    if (caller_shows_progress()) run() else progressr::with_progress(run(), handlers = handlers),
    # Newer versions of future.apply announce an error with a warning, which adds nothing to it.
    warning = function(warning) {
      if (grepl("^Caught .* Canceling all iterations", conditionMessage(warning))) {
        invokeRestart("muffleWarning")
      }
    },
    error = function(error) {
      if (is_interrupt(error)) rlang::interrupt()
      if (is_lost_worker(error)) {
        abort(c(
          "A worker stopped before it had finished, so there is no result.",
          i = "Set {.fn future::plan} again, with fewer workers if memory ran out.",
          i = if (inherits(future::plan(), "batchtools")) {
            "The cluster may have cancelled a job, or ended it at its limit of time or memory."
          },
          x = "{conditionMessage(error)}"
        ), call = call)
      }
    }
  )
}

# If the caller already handles progress, we must not call with_progress(): it would turn off the
# global handlers, and shut down those of an enclosing with_progress().
caller_shows_progress <- function() {
  is_listener <- function(frame) identical(sys.function(frame), progressr::with_progress)
  any(vapply(seq_len(sys.nframe()), is_listener, NA)) || isTRUE(progressr::handlers(global = NA))
}

# For a job that was cancelled in the queue, batchtools only complains that it wrote no log.
is_lost_worker <- function(error) {
  inherits(error, "FutureError") ||
    grepl("^Log file .* for job with id .* not available", conditionMessage(error))
}

# Newer versions of future and igraph turn the user's Esc or Ctrl-C into an error. future uses the
# same class of error when another process has died, so that case is excluded. igraph's error has an
# empty message.
is_interrupt <- function(error) {
  if (inherits(error, "FutureInterruptError")) {
    return(!inherits(attr(error, "future", exact = TRUE), "MultiprocessFuture"))
  }
  inherits(error, "simpleError") && identical(conditionMessage(error), "")
}

run_task <- function(item, reports, task, settings, step) {
  previous <- options(cli.progress_show_after = Inf)
  on.exit(options(previous))
  result <- task(item, settings)
  # future loses an interrupt that comes while it relays progress.
  if (reports) suspendInterrupts(step())
  result
}
