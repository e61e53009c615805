# Work that future::plan() can move to other processes or machines.

# Calls `task(item, settings)` for each item. Each has a random stream of its own, so the results do
# not depend on the plan. `task` must be a function of the package, so that no data travel with it.
map_on_workers <- function(items, task, settings, call = caller_env()) {
  every <- ceiling(length(items) / 100)
  run <- function() {
    step <- progressr::progressor(length(items) %/% every)
    future.apply::future_mapply(run_task, items, seq_along(items) %% every == 0,
      MoreArgs = list(task = task, settings = settings, step = step),
      SIMPLIFY = FALSE, USE.NAMES = FALSE, future.seed = TRUE, future.globals = FALSE
    )
  }
  handlers <- progressr::handlers(default = progressr::handler_cli)
  withCallingHandlers(
    progressr::with_progress(run(), handlers = handlers),
    FutureError = function(error) {
      fail(c(
        "A worker stopped before it had finished, so there is no result.",
        i = "If memory ran out, set {.fn future::plan} again with fewer workers.",
        x = "{conditionMessage(error)}"
      ), call = call)
    }
  )
}

run_task <- function(item, reports, task, settings, step) {
  previous <- options(cli.progress_show_after = Inf)
  on.exit(options(previous))
  result <- task(item, settings)
  if (reports) step()
  result
}
