# Returns whether this process responds to SIGINT. A shell starts its background jobs with
# interrupts ignored, and R 4.5 does not turn them back on.
takes_interrupts <- function() {
  signal_and_wait <- function() {
    tools::pskill(Sys.getpid(), tools::SIGINT)
    Sys.sleep(2)
    FALSE
  }
  tryCatch(signal_and_wait(), interrupt = function(condition) TRUE)
}

# Interrupts `work` in a real R process once its progress bar shows, and measures karate afterwards.
# The work would take hours. How soon the prompt is back is measured in bench/interrupt.R.
interrupt_then_measure <- function(work) {
  testthat::skip_on_cran()
  testthat::skip_on_os("windows")
  testthat::skip_if_not_installed("callr")
  session <- callr::r_session$new()
  on.exit(session$close())
  testthat::skip_if_not(session$run(takes_interrupts), "This process ignores interrupts.")
  session$call(function(work) {
    options(cli.progress_show_after = 0, cli.dynamic = FALSE)
    library(bipartivity)
    sent <- FALSE
    outcome <- tryCatch(
      withCallingHandlers(eval(work), cliMessage = function(message) {
        if (grepl("%", conditionMessage(message)) && !sent) {
          sent <<- TRUE
          tools::pskill(Sys.getpid(), tools::SIGINT)
        }
        invokeRestart("muffleMessage")
      }),
      interrupt = function(condition) "interrupted"
    )
    list(outcome, bipartivity_b1(igraph::make_graph("Zachary")))
  }, list(substitute(work)))
  testthat::expect_identical(session$poll_process(120000), "ready")
  session$read()$result
}

test_that("long work shows progress, stops on an interrupt, and leaves R working", {
  expected <- list("interrupted", 61 / 78)
  expect_identical(interrupt_then_measure(
    bipartivity_b1(igraph::sample_gnm(2000, 9000),
      method = "xmc", control = xmc_control(sweeps = 1e12), threads = 2
    )
  ), expected)
  expect_identical(interrupt_then_measure(
    bipartivity_b2(igraph::sample_gnm(300, 20000), tries = 1e6, threads = 2)
  ), expected)
})

test_that("a null test stops on an interrupt, and leaves R working", {
  expect_identical(interrupt_then_measure({
    options(progressr.enable = TRUE, progressr.handlers = progressr::handler_void)
    withCallingHandlers(
      bipartivity_test(igraph::sample_gnm(200, 900), reps = 5000),
      progression = function(update) {
        if (update$type == "update") tools::pskill(Sys.getpid(), tools::SIGINT)
      }
    )
  }), list("interrupted", 61 / 78))
})

test_that("a slowly converging eigenvalue stops on an interrupt", {
  expect_identical(interrupt_then_measure(
    bipartivity_spectral(igraph::make_ring(1000001), measure = "signless")
  ), list("interrupted", 61 / 78))
})
