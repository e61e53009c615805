test_that("small networks of every kind get an exact certificate of their true b1", {
  set.seed(1)
  kinds <- character()
  for (run in 1:60) {
    n <- sample(3:11, 1)
    m <- sample(n:(n^2), 1)
    ends <- rbind(1:2, matrix(sample(n, 2 * m, TRUE), m))
    graph <- igraph::make_graph(t(ends), n = n, directed = run %% 2 == 0)
    weights <- list(c(1, sample(0:3, m, TRUE)) / 10, sample(1e6, m + 1), NULL)[[run %% 3 + 1]]
    signs <- if (run %% 5 < 2) sample(c(-1, 1), m + 1, TRUE)
    ties <- data.frame(from = ends[, 1], to = ends[, 2], weight = weights %||% 1)
    ties$weight <- ties$weight * -(signs %||% -1)
    if (run %% 2 == 1) ties[1:2] <- list(pmin(ties$from, ties$to), pmax(ties$from, ties$to))
    ties <- ties[ties$from != ties$to & !(is.null(weights) & duplicated(ties)), ]
    suppressWarnings({
      lines <- certificate_of(graph, weights = weights, signs = signs)
      result <- suppressMessages(check_lines(lines, graph, weights = weights, signs = signs))
    })
    expect_true(result$exact)
    expect_equal(c(result$value, result$upper), rep(b1_of_ties(ties), 2), tolerance = 1e-13)
    kinds <- union(kinds, substr(lines, 1, 5))
  }
  expect_true(all(c("part ", "leaf", "leaf ") %in% kinds))
})

test_that("cliques, chains and blocks are certified through the reductions", {
  chain <- igraph::make_graph(~ a:b:c:d:e - a:b:c:d:e, e - f - g - h - e, h - i:j:k, i - j - k - i)
  for (graph in list(chain, igraph::make_full_graph(40), igraph::make_ring(1001), karate)) {
    result <- check_lines(certificate_of(graph), graph)
    expect_equal(result[c("value", "exact")], list(value = bipartivity_b1(graph), exact = TRUE))
  }
})

test_that("a branching proof is the same on any thread count, and gives a bracket if cut short", {
  set.seed(3)
  graph <- igraph::sample_gnp(70, 0.5)
  written <- lapply(1:2, function(n) withr::with_seed(1, certificate_of(graph, threads = n)))
  expect_identical(written[[1]], written[[2]])
  expect_match(written[[1]], "^branch", all = FALSE)
  proved <- check_lines(written[[1]], graph)
  expect_true(proved$exact)

  file <- withr::local_tempfile()
  for (limit in list(list(effort = 0.002), list(time_limit = 1e-6))) {
    expect_message(do.call(write_certificate, c(list(graph, file), limit)), "proves only that")
    open <- check_certificate(file, graph)
    expect_true(!open$exact && open$value <= proved$value && proved$value <= open$upper)
  }
  expect_output(print(open), "valid: b1 lies in \\[0")
})

test_that("the writer and the checker report the same bounds when a gap remains", {
  set.seed(1)
  file <- withr::local_tempfile()
  for (run in 1:6) {
    # In these graphs, a vertex of high degree can occur more than once in an inequality.
    graph <- igraph::sample_pa(60, m = 6, directed = FALSE, power = run / 3)
    weights <- sample(10^run, igraph::ecount(graph), TRUE)
    settings <- b1_settings(0.004, weights = as.numeric(weights))
    written <- run_measure(core_certificate, core_graph(graph, FALSE), settings, draw_seed(), 1)
    writeBin(written$bytes, file)
    checked <- check_certificate(file, graph, weights = weights)
    expect_identical(checked[c("value", "upper")], written[c("value", "upper")])
  }
})

test_that("rounded weights give a narrow bracket, and are never called exact", {
  set.seed(1)
  graph <- igraph::make_full_graph(9)
  ends <- igraph::as_edgelist(graph)
  file <- withr::local_tempfile()
  for (weights in list(rlnorm(36), 10^runif(36, -12, 18), c(1e18, 1:35))) {
    expect_message(write_certificate(graph, file, weights = weights), "too many digits")
    result <- check_certificate(file, graph, weights = weights)
    truth <- b1_of_ties(data.frame(from = ends[, 1], to = ends[, 2], weight = weights))
    expect_true(!result$exact && result$value <= truth && truth <= result$upper)
    expect_lt(result$upper - result$value, 1e-6)
  }
})

test_that("the file holds no vertex names, and is compressed if its name ends in .gz", {
  graph <- igraph::make_graph(~ Ann - Bob - Cyd - Ann)
  expect_no_match(certificate_of(graph)[-1], "[A-Z]")
  file <- withr::local_tempfile(fileext = ".txt.gz")
  expect_identical(expect_invisible(write_certificate(graph, file)), file)
  expect_identical(readBin(file, "raw", 2), as.raw(c(0x1f, 0x8b)))
  expect_output(print(check_certificate(file)), "valid: b1 = 0.667.*3 vertices and 3 ties")
})

test_that("an existing file is replaced only by a complete certificate", {
  folder <- withr::local_tempdir()
  file <- file.path(folder, "ties.csv")
  writeLines(c("from,to", "a,b", "b,c"), file)
  expect_error(write_certificate(igraph::make_empty_graph(3), file), "no ties")
  expect_error(write_certificate(file, file), "the network's own file")
  expect_error(write_certificate(karate, folder), "names no file")
  expect_error(write_certificate(karate, file.path(folder, "no", "x")), "folder does not exist")
  expect_names_argument(write_certificate(karate, NA), "file")
  full_disk <- replace_file
  environment(full_disk) <- list2env(
    list(writeBin = function(bytes, to) writeBin(bytes[1:2], to)),
    parent = environment(replace_file)
  )
  expect_error(full_disk(file, as.raw(65:90), FALSE), "left as it was")
  expect_identical(readLines(file), c("from,to", "a,b", "b,c"))
  write_certificate(karate, file)
  expect_true(check_certificate(file, karate)$exact)
  expect_identical(dir(folder, all.files = TRUE, no.. = TRUE), "ties.csv")
})

test_that("a folder that cannot be written is found by trying it", {
  # Not even the superuser can create a file there, although file.access() says that it can.
  skip_if_not(dir.exists("/proc/self"))
  expect_error(write_certificate(karate, "/proc/proof.txt"), "read-only. Choose another `file`")
})
