# Tests of backward compatibility. Programs and saved results rely on the interface of each release,
# which is recorded in releases/. Those records must never be edited.

results_now <- function() {
  set.seed(1)
  graph <- igraph::make_graph(c("a", "b", "b", "c", "c", "a", "c", "d", "d", "e", "e", "c"))
  proof <- withr::local_tempfile()
  list(
    b1 = bipartivity_b1(graph, details = TRUE),
    xmc = bipartivity_b1(graph,
      method = "xmc", control = xmc_control(replicas = 2, sweeps = 2000), weights = 1:6,
      details = TRUE
    ),
    b2 = bipartivity_b2(graph, tries = 3, details = TRUE),
    b1_test = suppressWarnings(bipartivity_test(graph, reps = 4)),
    b2_test = suppressWarnings(bipartivity_test(graph, measure = "b2", reps = 4)),
    sides = compare_sides(graph, c(1, 2, 1, 2, 1)),
    table = bipartivity(graph),
    control = xmc_control(),
    signed = bipartivity_b1(graph, signs = c(1, 1, -1, -1, -1, 1), details = TRUE),
    types = infer_types(graph, c(1, 2, NA, 2, 1)),
    divisions = best_divisions(graph),
    tests = bipartivity_test(list(graph, graph), directed = FALSE, null = "size", reps = 4),
    preference = estimate_preference(igraph::make_ring(9)),
    preferences = estimate_preference(list(igraph::make_ring(9), igraph::make_ring(7))),
    certificate = check_certificate(write_certificate(graph, proof), graph),
    known = estimate_preference(igraph::make_ring(9), known = 1:9 %% 2),
    clustered = suppressWarnings(bipartivity_test(graph, null = "clustering", reps = 4))
  )
}

exports_now <- function() {
  sapply(sort(getNamespaceExports("bipartivity")), simplify = FALSE, function(name) {
    vapply(formals(getExportedValue("bipartivity", name)), deparse1, "")
  })
}

survey_file <- function() {
  file_with("Survey of 2024 / ego;alter;weight / Ann;Bo;1,5 / Bo;Cy;0 / Cy;N/A; / Cy;Ann;2", ".csv")
}

# To record a new release, write this with dput() to releases/VERSION.txt.
release_now <- function() {
  spec <- suppressMessages(network_spec(survey_file(), directed = TRUE))
  spec$file <- "survey.csv"
  list(exports = exports_now(), results = results_now(), spec = spec)
}

releases <- lapply(dir(test_path("releases"), "^[0-9]", full.names = TRUE), dget)

test_that("nothing is exported by accident", {
  released <- unlist(lapply(releases, function(x) names(x$exports)))
  expect_setequal(names(exports_now()), released)
})

test_that("each function has the arguments and defaults that it was released with", {
  # In a vector of choices the first is the default, so only the first is compared.
  defaults <- function(arguments) sub(",.*", "", arguments)
  now <- lapply(exports_now(), defaults)
  for (release in releases) {
    # Some releases have a default of 1 here. The difference is allowed, as no result depends on it.
    release$exports$bipartivity_test[["threads"]] <- "NULL"
    for (name in names(release$exports)) {
      arguments <- defaults(release$exports[[name]])
      expect_identical(now[[name]][names(arguments)], arguments, label = name)
      by_position <- seq_len(match("...", names(arguments), length(arguments)))
      expect_identical(now[[name]][by_position], arguments[by_position], label = name)
    }
  }
})

test_that("each result has the fields that it was released with", {
  now <- results_now()
  for (release in releases) {
    for (name in names(release$results)) {
      saved <- release$results[[name]]
      expect_s3_class(now[[name]], class(saved), exact = TRUE)
      expect_identical(lapply(now[[name]], mode)[names(saved)], lapply(saved, mode), label = name)
    }
  }
})

test_that("results are plain data", {
  is_plain <- function(x) if (is.list(x)) all(vapply(x, is_plain, NA)) else is.atomic(c(x, NA))
  expect_true(is_plain(results_now()))
  expect_false(is_plain(list(list(globalenv()))))
})

test_that("the saved results of each release print, plot and turn into tables", {
  for (saved in lapply(releases, `[[`, "results")) {
    for (result in saved) {
      printed <- capture.output(eval(quote(print(x)), list(x = result), globalenv()))
      expect_match(printed, "b[12]|Exchange|known type", all = FALSE)
      expect_lt(length(printed), 14)
    }
    for (result in saved[c("b1", "xmc", "b2", "b1_test", "b2_test", "sides")]) {
      expect_match(drawn(result), "b[12] = ", all = FALSE)
      expect_output(print(summary(result)), "b[12] = ")
      expect_gt(nrow(as.data.frame(result)), 3)
    }
    for (result in saved[!names(saved) %in% c("control", "certificate")]) {
      expect_gt(min(length(drawn(result)), nrow(tidy(result)), nrow(augment(result))), 0)
      expect_identical(nrow(glance(result)), 1L)
    }
  }
})

test_that("the saved specification of each release prints, and reads its file as it did", {
  specs <- Filter(Negate(is.null), lapply(releases, `[[`, "spec"))
  expect_gt(length(specs), 0)
  for (spec in specs) {
    expect_output(print(spec), "read_network")
    graph <- suppressMessages(read_network(survey_file(), spec = spec))
    expect_true(igraph::is_directed(graph))
    expect_identical(
      igraph::as_data_frame(graph),
      data.frame(from = c("Ann", "Cy"), to = c("Bo", "Ann"), weight = c(1.5, 2))
    )
  }
})
