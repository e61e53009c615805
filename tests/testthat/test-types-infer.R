hide <- function(types, share = 0.5) replace(types, runif(length(types)) < share, NA)

accuracy_of <- function(result, truth) {
  mean(((result$probability > 0.5) == truth)[is.na(result$known)])
}

test_that("hidden types are found about as often as the result expects", {
  set.seed(1)
  graph <- sample_two_types(2000, 4000, 0.6, n1 = 700)
  truth <- igraph::V(graph)$type
  known <- hide(truth)
  result <- infer_types(graph, known)
  expect_identical(as.logical(result$inferred)[!is.na(known)], known[!is.na(known)])
  expect_gt(accuracy_of(result, truth), 0.84)
  confidence <- mean(pmax(result$probability, 1 - result$probability)[is.na(known)])
  expect_lt(abs(confidence - accuracy_of(result, truth)), 0.03)
  ends <- igraph::as_edgelist(graph)
  expect_lt(abs(result$cross_share - mean(truth[ends[, 1]] != truth[ends[, 2]])), 0.02)
  expect_equal(result$baseline, mean(known, na.rm = TRUE))
  expect_output(print(result), "different types.*cross-validation.*against 6")
})

test_that("inference works with no known types, or with only one type known", {
  set.seed(1)
  graph <- sample_two_types(300, 900, 0.8)
  truth <- igraph::V(graph)$type
  none <- infer_types(graph)
  expect_gt(abs(accuracy_of(none, truth) - 0.5), 0.45)
  expect_identical(as.character(none$inferred[which.max(igraph::degree(graph))]), "A")
  expect_output(print(none), "arbitrary")
  one <- infer_types(graph, hide(ifelse(truth, "F", NA), 0.8))
  expect_identical(levels(one$inferred), c("F", "other"))
  expect_gt(accuracy_of(one, !truth), 0.95)
  expect_identical(one$accuracy, NA_real_)
})

test_that("ties that say nothing of the types leave the base rate, and the result says so", {
  set.seed(1)
  for (r in c(0, 0.95)) {
    known <- hide(runif(400) < 0.25)
    result <- infer_types(sample_two_types(400, 1200, r), known)
    expect_false(result$informative)
    expect_lt(max(abs(result$probability[is.na(known)] - mean(known, na.rm = TRUE))), 0.1)
    expect_output(print(result), "say little about the types")
  }
  expect_identical(unique(infer_types(igraph::sample_gnm(200, 500))$probability), 0.5)
  expect_identical(infer_types(igraph::make_empty_graph(2))$probability, c(0.5, 0.5))
  expect_length(infer_types(igraph::make_empty_graph(0))$probability, 0)
})

test_that("homophily is not mistaken for a preference for the opposite type", {
  set.seed(1)
  graph <- igraph::sample_sbm(300, matrix(c(0.04, 0.01, 0.01, 0.04), 2), c(180, 120))
  result <- infer_types(graph, hide(1:300 > 180))
  expect_gt(accuracy_of(result, 1:300 > 180), 0.85)
  expect_output(print(result), "stay within a type")
  for (name in c("faux-mesa", "addhealth-comm50")) {
    sex <- shared_types(name)
    sex[!sex %in% names(sort(-table(sex)))[1:2]] <- NA
    expect_gte(infer_types(shared_network(name), hide(sex))$odds[["together"]], 1)
  }
})

test_that("types become a table and a summary, whatever the order of the rows", {
  set.seed(1)
  graph <- sample_two_types(60, 150, 0.8)
  ties <- igraph::as_data_frame(graph)
  known <- stats::setNames(hide(igraph::V(graph)$type), 1:60)
  run <- function(rows) {
    set.seed(2)
    table <- as.data.frame(infer_types(ties[rows, ], known))
    as.list(table[order(table$name), ])
  }
  expect_identical(run(150:1), run(1:150))
  expect_named(run(1:150), c("name", "degree", "known", "probability", "inferred"))
  expect_identical(sum(summary(infer_types(graph, unname(known)))$table$n), sum(is.na(known)))
  expect_names_argument(infer_types(karate, 1:34), "known")
})

test_that("a factor's blank or NA level is no type", {
  one <- c("M", rep(NA, 33))
  for (known in list(addNA(factor(one)), factor(replace(one, 2, "")))) {
    expect_identical(levels(infer_types(karate, known)$inferred), c("M", "other"))
  }
})

test_that("a vertex that is given both types is named in a warning", {
  ties <- data.frame(from = c("a", "b"), to = c("b", "c"))
  known <- c(a = "M", b = "F", c = "M")
  expect_warning(infer_types(ties, c(known, b = "M")), "one type to 'b'")
  expect_no_warning(infer_types(ties, c(known, b = "F")))
})

test_that("vertices with the same neighbours as known vertices of both types stay undecided", {
  graph <- igraph::delete_vertex_attr(igraph::make_full_bipartite_graph(20, 180), "type")
  for (each in c(2, 20)) {
    set.seed(1)
    known <- replace(rep(NA, 200), 20 + seq_len(2 * each), c("F", "M"))
    result <- infer_types(graph, known)
    expect_equal(range(result$probability[is.na(known)]), c(0.5, 0.5))
    expect_false(result$informative)
  }
})

test_that("hubs are not mistaken for a type, and do not hide the real types", {
  set.seed(1)
  hubs <- replicate(10, simplify = FALSE, {
    infer_types(igraph::sample_fitness_pl(500, 1500, 2.1, finite.size.correction = FALSE))
  })
  unclustered <- Filter(function(x) x$null == "degree", hubs)
  expect_gt(median(vapply(unclustered, `[[`, 0, "evidence")), 3)
  expect_lte(sum(vapply(hubs, `[[`, NA, "informative")), 1)
  expect_identical(unique(Find(function(x) !x$informative, unclustered)$probability), 0.5)
  graph <- heavy_tailed_types(300, 1200, 0.8)
  typed <- expect_no_warning(infer_types(graph))
  expect_gt(abs(accuracy_of(typed, igraph::V(graph)$sex) - 0.5), 0.4)
  expect_gt(typed$evidence, max(typed$null_evidence))
})

test_that("an interview design is not mistaken for types, and real types are still found", {
  set.seed(1)
  asked <- replicate(10, interviews(igraph::sample_gnm(2000, 8000), 60), simplify = FALSE)
  expect_warning(unaware <- infer_types(asked[[1]]), "Degree assortativity.*`groups`")
  expect_output(print(unaware), "mistaken for two types.*Interviews")
  aware <- lapply(asked, infer_types, groups = "group")
  expect_lte(sum(vapply(aware, `[[`, NA, "informative")), 1)

  graph <- interviews(sample_two_types(500, 4000, 0.9), 120)
  result <- infer_types(graph, groups = "group")
  expect_true(result$informative)
  expect_gt(abs(accuracy_of(result, igraph::V(graph)$type) - 0.5), 0.4)
})

test_that("a prior corrects for one type's being recorded more often", {
  set.seed(1)
  graph <- sample_two_types(500, 700, 0.4)
  truth <- igraph::V(graph)$type
  known <- hide(truth, ifelse(truth, 0.85, 0.4))
  fair <- infer_types(graph, known)
  expect_lt(sum(fair$probability), 150)
  expect_equal(fair$prior, mean(known, na.rm = TRUE), tolerance = 0.2)
  expect_output(print(fair), "assumes two types, with 2.* 'TRUE'.*give `prior`")
  told <- infer_types(graph, known, prior = 0.5)
  expect_equal(sum(told$probability), 250, tolerance = 0.05)
  expect_gt(accuracy_of(told, truth), accuracy_of(fair, truth) + 0.1)
  expect_output(print(told), "50.0% of type 'TRUE', as given by `prior`")
  expect_warning(infer_types(graph, known, prior = 0.9), "fewer vertices of type 'FALSE'")
  expect_names_argument(infer_types(graph, known, prior = 1), "prior")
})

test_that("without known types, a prior says which type is the smaller", {
  for (seed in 1:4) {
    set.seed(seed)
    graph <- sample_two_types(200, 800, 0.9, n1 = 50)
    result <- suppressWarnings(infer_types(graph, prior = 0.75))
    expect_gt(accuracy_of(result, igraph::V(graph)$type), 0.95)
    expect_false(any(result$is_anchor))
  }
})

test_that("the chance share of ties between the types follows from each type's share of tie ends", {
  set.seed(1)
  graph <- sample_two_types(400, 1600, 0.3, n1 = 80)
  ends <- mean(igraph::V(graph)$type[igraph::as_edgelist(graph)])
  result <- infer_types(graph, "type")
  expect_equal(result$chance_cross_share, 2 * ends * (1 - ends))
  expect_output(print(result), sprintf("against %.1f%% by chance", 200 * ends * (1 - ends)))
})
