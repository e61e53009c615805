# Returns one result of each kind, for networks whose names all start with "zq".
every_result <- function() {
  set.seed(1)
  graph <- sample_two_types(20, 45, 0.8)
  igraph::V(graph)$name <- paste0("zq", 1:20)
  graph <- igraph::set_edge_attr(graph, "day", value = rep(1:3, 15))
  known <- replace(igraph::V(graph)$type, 1:3, NA)
  classes <- list(zq1 = graph, zq2 = karate)
  list(
    bipartivity_b1(graph, details = TRUE), bipartivity_b2(graph, details = TRUE),
    compare_sides(graph, known), best_divisions(graph), bipartivity(classes),
    suppressWarnings(bipartivity_test(classes, reps = 5)), infer_types(graph, known),
    bipartivity_test(graph, reps = 5),
    bipartivity_test(slice_network(graph, "day", width = 1, isolates = TRUE),
      reps = 5, null = "size"
    ),
    estimate_preference(graph), estimate_preference(classes)
  )
}
