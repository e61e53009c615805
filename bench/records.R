# Compares b1 with the best published cuts of the Gset benchmark. The effort is raised until a call
# reaches the goal or a minute has passed, and all the calls count towards that minute.
source("bench/common.R")

records <- c(
  G1 = 11624, G14 = 3064, G22 = 13359, G50 = 5880, G55 = 10299, G58 = 19293, G63 = 27047,
  G70 = 9595, G72 = 7008
)
# The weights of G72 are 1 and -1, and a cut counts each with its sign.
load_graph <- function(name) {
  if (name == "G72") {
    return(shared_weighted("proofs", name))
  }
  graph <- shared_network(if (name == "G63") "more/G63" else name)
  igraph::set_edge_attr(graph, "weight", value = 1)
}

for (name in names(records)) {
  graph <- load_graph(name)
  weights <- igraph::E(graph)$weight
  published <- records[[name]]
  goal <- published * (1 - if (igraph::vcount(graph) < 5000) 0 else 0.0005)
  set.seed(1)
  best <- seconds <- 0
  for (effort in 4^(0:6)) {
    run <- timed(
      bipartivity_b1(graph, signs = -weights, effort = effort, time_limit = 59.5 - seconds)
    )
    best <- max(best, round(run$value * length(weights)) - sum(weights < 0))
    seconds <- seconds + run$seconds
    if (best >= goal || seconds > 59) break
  }
  figure <- sprintf("%d against %d, in %.1f s at effort %d", best, published, seconds, effort)
  target(name, figure, best >= goal && seconds < 60)
}
finish()
