test_that("calls work inside mclapply(), also after the parent has used threads", {
  skip_on_os("windows")
  measure <- function(seed, threads = NULL) {
    set.seed(seed)
    graph <- sample_two_types(300, 1500, 0.3)
    c(
      bipartivity_b1(graph, effort = 0.02, threads = threads),
      bipartivity_b2(graph, tries = 2, threads = threads),
      bipartivity_test(karate, reps = 5)$null_values
    )
  }
  expected <- lapply(1:2, measure, threads = 2)
  expect_identical(parallel::mclapply(1:2, measure, mc.cores = 2), expected)
  expect_identical(parallel::mclapply(1:2, measure, threads = 2, mc.cores = 2), expected)
})

test_that("under a memory cap a call answers or fails, and the next one works", {
  skip_on_cran()
  skip_if_not_installed("callr")
  skip_if(Sys.which("prlimit") == "")
  outcomes <- callr::r(function() {
    library(bipartivity)
    set.seed(1)
    large <- igraph::sample_gnm(1e5, 4e5)
    calls <- alist(bipartivity_b1(large, effort = 0.001, threads = 4), bipartivity_b2(large, max_length = 5, tries = 1, threads = 4))
    cap <- function(bytes) system2("prlimit", c("--pid", Sys.getpid(), paste0("--as=", bytes, ":")))
    seeded <- function(call) {
      set.seed(1)
      tryCatch(eval(call), error = conditionMessage)
    }
    # What an error needs must be loaded before memory is short.
    try(bipartivity_b1(NULL), silent = TRUE)
    lapply(calls, function(call) {
      capped <- lapply(c(20, 45, 70, 110), function(megabytes) {
        gc()
        pages <- scan("/proc/self/statm", n = 1, quiet = TRUE)
        cap(format(pages * 4096 + megabytes * 1e6, scientific = FALSE))
        on.exit(cap("unlimited"))
        seeded(call)
      })
      list(capped = capped, expected = seeded(call))
    })
  }, timeout = 300)
  errors <- unlist(lapply(outcomes, function(outcome) Filter(is.character, outcome$capped)))
  expect_match(errors, "memory|allocate", all = TRUE)
  for (outcome in outcomes) {
    expect_type(outcome$expected, "double")
    expect_true(all(unlist(Filter(is.numeric, outcome$capped)) == outcome$expected))
  }
})
