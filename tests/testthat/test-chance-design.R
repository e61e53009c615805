test_that("groups are matched to vertices in the same way as known types", {
  set.seed(1)
  school <- igraph::set_vertex_attr(classes(3, 0), "name", value = paste0("p", 1:60))
  class <- setNames(letters[igraph::V(school)$group], igraph::V(school)$name)
  values <- function(groups, graph = school) {
    set.seed(2)
    bipartivity_test(graph, groups = groups, reps = 5)$null_values
  }
  expected <- values("group")
  for (same in list(unname(class), rev(class), factor(class), paste0(class, c("", " ")))) {
    expect_identical(values(same), expected)
  }
  ties <- igraph::as_data_frame(school)
  expect_error(values(unname(class), ties), "`groups` needs names")
  expect_length(values(class, ties), 5)
  expect_error(values(unname(class)[-1]), "`groups` has 59 values for 60 vertices")
  expect_error(values(unname(class), list(school, school)), "networks, `groups` needs names")
  expect_error(values("class"), "`groups` names 'class'")
  expect_error(values(as.list(class)), "`groups` must be")
  expect_error(values("name"), "every vertex in a group of its own")
  expect_error(values(rep(NA, 60)), "missing for every vertex")
  expect_warning(expect_message(values(rep("a", 60)), "changes nothing"), "components")
  expect_warning(gaps <- values(replace(class, 41:60, c(NA, ""))), "missing for 20 vertices")
  expect_identical(gaps, expected)
})

test_that("a meaningless combination of arguments is an error that says why", {
  refused <- function(words, ...) {
    expect_error(bipartivity_test(karate, ...), words, class = "bipartivity_error")
  }
  refused("`groups` applies to the built-in", null = identity, groups = rep(1:2, 17))
  refused("`keep_strengths` applies to", null = identity, weights = "w", keep_strengths = TRUE)
  refused("neither is given", keep_strengths = TRUE)
  refused("which b2 ignores", measure = "b2", keep_strengths = TRUE)
  refused("which b2 ignores", measure = "b2", null = "signs")
  refused("\"size\"` does not", null = "size", weights = 1:78, keep_strengths = TRUE)
  refused("`keep_strengths` must be TRUE or FALSE", keep_strengths = NA)
  refused("To permute only the weights", null = "signs", weights = 1:78)
})

test_that("weights can be shuffled while the ties stay fixed", {
  set.seed(1)
  test <- bipartivity_test(igraph::make_full_graph(12),
    weights = sample(rep(1:3, 22)), null = "signs", keep_strengths = TRUE, reps = 9
  )
  expect_gt(test$moved, 0.3)
  expect_output(print(test), "weight-permutation.*preserved every tie and each vertex's number")
})

test_that("a predetermined result gets a warning, and no feature is blamed for it", {
  set.seed(1)
  modes <- suppressMessages(people_and_events(12, 8, 40))
  expect_warning(test <- bipartivity_test(modes, reps = 39), "two-mode.*by construction")
  expect_output(print(test), "by construction")
  expect_false(any(test$checks$could_explain))
  expect_no_warning(bipartivity_test(modes, signs = (-1)^(1:40), null = "signs", reps = 3))
  expect_warning(bipartivity_test(modes, signs = (-1)^(1:40), reps = 3), "within a mode")
  expect_warning(mixed <- bipartivity_test(list(a = karate, b = modes), reps = 3), "^b: ")
  expect_output(print(mixed), "not valid, because it includes 'b'")
  expect_no_warning(bipartivity_test(sample_two_types(30, 60, 1), reps = 39))

  order <- pecking_order(40, 160)
  said <- capture_warnings(bipartivity_test(order, measure = "b2", reps = 39))
  expect_match(said, "no circuit.*directed = FALSE")
  expect_no_match(said, "eciprocity")
  upset <- igraph::add_edges(order, rev(igraph::ends(order, 1)))
  expect_warning(bipartivity_test(upset, measure = "b2", reps = 39), "arcs on cycles")
})

test_that("the size null model warns of slices that lack their isolates", {
  set.seed(1)
  test <- function(graphs) suppressMessages(bipartivity_test(graphs, null = "size", reps = 4))
  town <- igraph::make_full_graph(60)
  expect_warning(test(windows(town, 200)), "isolates = TRUE")
  expect_no_warning(test(windows(town, 200, isolates = TRUE)))
  log <- data.frame(from = sample(60, 80, TRUE), to = sample(60, 80, TRUE), wave = rep(1:2, 40))
  expect_warning(test(suppressMessages(slice_network(log, "wave"))), "isolates = TRUE")
  log[log$wave == 2, 1:2] <- log[log$wave == 2, 1:2] + 100
  apart <- suppressMessages(slice_network(log, "wave"))
  expect_null(igraph::graph_attr(apart[[1]], "lacks_isolates"))
})
