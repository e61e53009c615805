# The built-in null models, which supply the random networks that an observed network is compared
# with. The core samples them with a reversible Markov chain, and this file runs that chain by the
# parallel method of Besag and Clifford (1989). The chain first runs from the observed network to a
# midpoint. Each replicate then runs from the midpoint for the same number of steps. Under the null
# hypothesis, and for a given number of steps, the observed network and the replicates are then
# exchangeable however slowly the chain mixes. Each replicate costs one run of the chain, and a
# model stores only two networks.
#
# A `network` here is in the form that the core takes: a core_graph() without loops or repeated
# ties, plus any `weights` and `signs` of its ties.

null_descriptions <- c(
  degree = "a degree-preserving", size = "an Erdos-Renyi",
  mutual = "a degree- and reciprocity-preserving", triangles = "a degree- and triangle-preserving",
  clustering = "a degree-, community- and triangle-preserving", signs = "a sign-permutation",
  weights = "a weight-permutation", own = "a user-supplied"
)

# Without signs, the null model "signs" permutes the weights.
describe_null <- function(null, has_signs = TRUE) {
  paste(null_descriptions[[if (null == "signs" && !has_signs) "weights" else null]], "null model")
}

measured_network <- function(core, weights = NULL, signs = NULL) {
  ties <- measured_ties(list(
    n_vertices = core$vertex_count, ends = core$ends, directed = core$follow, weights = weights,
    signs = signs
  ))
  list(
    vertex_count = core$vertex_count, ends = cbind(ties$from, ties$to), directed = core$follow,
    follow = core$follow, weights = if (!is.null(weights)) ties$weight, signs = signs[ties$edge]
  )
}

# Returns a model for draw_null(). Its `observed` field is the network to measure, which differs
# from `network` if the weights were put into bands.
null_model <- function(network, kind, groups = NULL, keep_strengths = FALSE, call = caller_env()) {
  moves_weights <- keep_strengths && !is.null(network$weights)
  if (kind == "signs" && !moves_weights) check_signs_to_shuffle(network, call)
  communities <- if (kind == "clustering") communities_to_preserve(network, groups, call)
  start <- function(network) start_chain(network, kind, groups, keep_strengths, call, communities)
  model <- start(network)
  if (keep_strengths) model <- with_bands_if_needed(model, start)
  # Under the clustering null model a stuck chain is not an error, because the user did not choose
  # the communities. The result reports the lack of power instead.
  if (kind != "clustering" && is_stuck(model)) abort_stuck(model, call)
  model
}

# With `steps` and `walks` at 0, the core chooses the length of the chain.
chain_settings <- function(kind, groups = NULL, kinds = NULL, communities = NULL) {
  list(
    keep = kind, groups = groups, kinds = kinds, communities = communities,
    steps = 0, walks = 0
  )
}

start_chain <- function(network, kind, groups, keep_strengths, call, communities = NULL) {
  settings <- chain_settings(kind, groups, if (keep_strengths) kinds_of_ties(network), communities)
  run <- run_measure(core_rewire, network, settings, draw_seed(), 0, call = call)
  settings[c("steps", "walks")] <- run[c("steps", "walks")]
  list(
    kind = kind, observed = network, midpoint = with_ends(network, run$ends), settings = settings,
    keep_strengths = keep_strengths, changes = run$changes, seed = draw_seed()
  )
}

# Numbers the distinct signed weights from 1, and returns that number for each tie.
kinds_of_ties <- function(network) {
  values <- (network$weights %||% 1) * (network$signs %||% 1)
  match(values, unique(values))
}

# The same `model` and `index` always give the same network.
draw_null <- function(model, index) {
  with_ends(model$midpoint, run_from_midpoint(model, index)$ends)
}

run_from_midpoint <- function(model, index) {
  call <- quote(bipartivity_test())
  run_measure(core_rewire, model$midpoint, model$settings, model$seed, index, call = call)
}

with_ends <- function(network, ends) {
  network$ends <- matrix(ends, ncol = 2)
  network
}

# If a pair of vertices has a tie of each sign, those two signs are not shuffled, since two ties of
# the same sign would merge into one.
check_signs_to_shuffle <- function(network, call) {
  pair <- first_copies(network$ends, network$directed)
  is_free <- tabulate(pair, length(pair))[pair] == 1
  if (length(unique(network$signs[is_free])) < 2) {
    abort(c(
      "{.code null = \"signs\"} needs positive and negative ties to permute.",
      i = "Give them as {.arg signs}, or choose another null model.",
      i = if (!is.null(network$weights)) {
        "To permute only the weights, add {.code keep_strengths = TRUE}."
      }
    ), if (!is.null(network$signs)) "bipartivity_untestable", call)
  }
}
