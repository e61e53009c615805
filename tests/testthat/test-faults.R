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
  session <- callr::r_session$new(wait_timeout = 60000)
  withr::defer(session$close())
  session$run(function() {
    library(bipartivity)
    set.seed(1)
    large <<- igraph::sample_gnm(1e5, 4e5)
    # R itself cannot load a package without memory, and the progress bar needs some.
    options(cli.progress_show_after = Inf)
    bipartivity_b1(igraph::make_full_graph(60), method = "xmc", time_limit = 0.3)
  })
  cap <- function(bytes) {
    system2("prlimit", c("--pid", session$get_pid(), paste0("--as=", bytes, ":")))
  }
  # The answer stays in the session until the cap is lifted, since sending it takes memory too.
  seeded <- function(call, spare_megabytes) {
    flag <- withr::local_tempfile()
    session$call(function(call, flag) {
      wait_for <- function(step) while (!file.exists(paste0(flag, step))) Sys.sleep(0.01)
      gc()
      file.create(paste0(flag, "ready"))
      wait_for("capped")
      set.seed(1)
      outcome <- tryCatch(eval(call, globalenv()), error = conditionMessage)
      file.create(paste0(flag, "done"))
      wait_for("lifted")
      outcome
    }, list(call, flag))
    wait_for <- function(step) {
      while (!file.exists(paste0(flag, step)) && session$poll_process(10) != "ready") next
    }
    wait_for("ready")
    in_use <- session$get_memory_info()[["vms"]]
    if (is.finite(spare_megabytes)) cap(sprintf("%.0f", in_use + spare_megabytes * 1e6))
    file.create(paste0(flag, "capped"))
    wait_for("done")
    cap("unlimited")
    file.create(paste0(flag, "lifted"))
    session$poll_process(60000)
    session$read()$result
  }

  calls <- alist(
    bipartivity_b1(large, effort = 0.001, threads = 4),
    bipartivity_b2(large, max_length = 5, tries = 1, threads = 4)
  )
  errors <- character()
  for (call in calls) {
    capped <- lapply(c(8, 30, 60, 150), seeded, call = call)
    expected <- seeded(call, Inf)
    expect_type(expected, "double")
    expect_true(all(unlist(Filter(is.numeric, capped)) == expected))
    errors <- c(errors, unlist(Filter(is.character, capped)))
  }
  expect_match(errors, "memory|allocate", all = TRUE)
})
