# Measures the cost of `groups`, `keep_strengths` and the diagnostics of bipartivity_test(), each
# relative to a plain test of the same network.
source("bench/common.R")
source("tests/testthat/helper-designs.R")
set.seed(1)

quiet_test <- function(...) suppressWarnings(suppressMessages(bipartivity::bipartivity_test(...)))
fastest <- function(calls) {
  seconds <- replicate(3, vapply(calls, function(call) timed(call())$seconds, 0))
  apply(matrix(seconds, length(calls)), 1, min)
}
beside_plain <- function(graph, option, ..., reps) {
  plain <- list(graph, ..., reps = reps, threads = 1)
  seconds <- fastest(list(
    function() do.call(quiet_test, plain), function() do.call(quiet_test, c(plain, option))
  ))
  seconds[2] / seconds[1]
}
within_twice <- function(name, ...) {
  at_most(paste("times a plain test:", name), beside_plain(...), 2)
}

groups <- list(groups = "group")
strengths <- list(keep_strengths = TRUE)
within_twice("interviews", interviews(igraph::sample_gnm(2000, 8000), 60), groups, reps = 999)
within_twice("classes", classes(20, 0), groups, reps = 299)
within_twice("a log", event_log(50, 3000), strengths, weights = "weight", reps = 299)
within_twice("a sparse log", event_log(150, 800), strengths, weights = "weight", reps = 299)
within_twice("quarrels", quarrels(30, 150), strengths, signs = "sign", null = "signs", reps = 999)
# The extra time here is b2's own, since networks made of classes have more circuits to mark.
ratio <- beside_plain(classes(20, 0), groups, measure = "b2", reps = 299)
cat(sprintf("b2 of classes takes %.1f times a plain test\n", ratio))

# Returns `count` schools of 1,000 ties each. The attribute `school` groups the vertices by school,
# and `lot` puts them into 500 random groups that are unrelated to the ties.
large <- function(count) {
  schools <- igraph::disjoint_union(replicate(count, igraph::sample_gnm(200, 1000), FALSE))
  schools <- igraph::set_vertex_attr(schools, "school", value = rep(seq_len(count), each = 200))
  schools <- igraph::set_edge_attr(schools, "weight", value = rpois(1000 * count, 2) + 1)
  schools <- igraph::set_edge_attr(schools, "sign", value = sample(c(-1, 1), 1000 * count, TRUE))
  igraph::set_vertex_attr(schools, "lot", value = sample(500, 200 * count, replace = TRUE))
}
schools <- large(500)
mixed <- igraph::rewire(schools, igraph::each_edge(1))
within_twice("500 schools", schools, list(groups = "school"), reps = 30)
within_twice("500 groups by lot", mixed, list(groups = "lot"), reps = 30)
within_twice("500,000 weights", mixed, strengths, weights = "weight", reps = 30)
within_twice("500,000 signs", mixed, strengths, signs = "sign", null = "signs", reps = 30)

added <- vapply(list(large(125), schools), function(graph) {
  in_fresh_process(graph, function(graph) {
    if (igraph::ecount(graph) == 3) {
      return(bipartivity::bipartivity_b1(graph))
    }
    bipartivity::bipartivity_test(igraph::rewire(graph, igraph::each_edge(1)),
      groups = "lot", weights = "weight", keep_strengths = TRUE, reps = 2, threads = 1
    )$z
  })$added
}, 0)
cat(sprintf("125,000 ties add %.0f MB, and 500,000 add %.0f MB\n", added[1], added[2]))
at_most("times the memory for four times the ties", added[2] / added[1], 4.4)

# This compares the time of the diagnostics with that of a whole default test, both on one thread.
for (graph in list(karate, event_log(50, 3000), igraph::sample_fitness_pl(1000, 5000, 2.5))) {
  inside <- asNamespace("bipartivity")
  network <- inside$measured_network(inside$core_graph(graph, NULL))
  test <- quiet_test(graph, reps = 9)
  checks <- function() {
    drawn <- t(replicate(51, inside$features_of(network, network)))
    plan <- list(measure = "b1", observed = network)
    compared <- inside$compare_features(drawn[1, ], drawn[-1, ], 0.7, plan, "degree")
    inside$warn_of_checks(inside$checks_table(compared, inside$could_explain(compared, test)))
  }
  seconds <- fastest(list(checks, function() quiet_test(graph, threads = 1)))
  name <- paste("share of the checks, on", igraph::ecount(graph), "ties")
  at_most(name, seconds[1] / seconds[2], 0.05)
}
finish()
