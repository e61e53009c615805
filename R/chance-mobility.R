# The mobility of the null model's Markov chain, which is the share of ties that it manages to move.
# A test with low mobility is still valid, but has little power. This file detects a chain that is
# stuck or slow, raises its mobility by binning the weights into bands, and chooses the advice for
# the user. These heuristics are specific to this library. Choosing the bands takes at most six more
# runs of the chain, and detecting a stuck chain at most 30.

share_moved <- function(network, model) {
  features_of(network, model$observed, model$keep_strengths)[["moved"]]
}

# Returns the model with the finest bands of weights under which at least a quarter of the ties
# move. If no banding reaches a quarter, returns the one under which the most ties move. `start`
# builds a model from a network.
with_bands_if_needed <- function(model, start) {
  values <- length(unique(model$observed$weights))
  counts <- if (values > 6) Filter(function(count) count < values, c(32, 16, 8, 4, 2))
  best <- model
  most_moved <- share_moved(model$midpoint, model)
  for (count in counts) {
    if (most_moved >= 0.25) break
    banded <- start(in_bands(model$observed, count))
    moved <- share_moved(banded$midpoint, banded)
    if (moved > most_moved) {
      best <- c(banded, list(n_bands = length(unique(banded$observed$weights))))
      most_moved <- moved
    }
  }
  # The midpoint is drawn again, because one that was selected for its distance from the observed
  # network would make the observed network look unusual.
  if (length(counts) > 0) {
    fresh <- start(best$observed)
    best[names(fresh)] <- fresh
  }
  if (!is.null(best$n_bands)) {
    inform(paste(
      "With {with_commas(values)} distinct weights, too few ties could be randomised,",
      "so the weights were grouped into",
      "{counted(best$n_bands, 'band')}. All networks use the mean weight of each band."
    ))
  }
  best
}

# Replaces each weight by the mean of its band. The bands have equal widths on a logarithmic scale,
# since weights mostly vary by factors. The observed network is measured with banded weights too. If
# its exact weights were shuffled within each band instead, the random networks would be noisier
# than the observed one, and that difference alone could be significant.
in_bands <- function(network, count) {
  logs <- log(network$weights)
  band <- pmin(floor(count * (logs - min(logs)) / diff(range(logs))), count - 1)
  network$weights <- stats::ave(network$weights, band)
  network
}

is_stuck <- function(model) {
  if (is.null(model$settings$groups) && !model$keep_strengths) {
    # Weights and signs are shuffled even if no tie can move, so only the chain's own count of
    # changes shows whether it is stuck.
    has_changed <- function(index) run_from_midpoint(model, index)$changes > 0
    has_chain <- !model$kind %in% c("size", "signs")
    return(has_chain && model$changes == 0 && is.null(Find(has_changed, 1:30)))
  }
  has_moved <- function(index) share_moved(draw_null(model, index), model) > 0
  share_moved(model$midpoint, model) == 0 && is.null(Find(has_moved, 1:30))
}

abort_stuck <- function(model, call) {
  abort(c(
    "This network cannot be rewired, because the null model fixes almost all its ties.",
    i = mobility_advice(model)
  ), "bipartivity_untestable", call)
}

# Returns the first message that applies. Each names a cause of low mobility or its remedy.
mobility_advice <- function(model) {
  network <- model$observed
  is_dense <- density_of(network) > 0.5
  is_clustering <- model$kind == "clustering"
  values_stay <- !model$keep_strengths && model$kind != "signs"
  remedies <- c(
    "With so many pairs tied, only the signs can move. Use {.code {null_for_signs}}." =
      is_dense && values_stay && varies(network$signs),
    "With so many pairs tied, only the weights can move. Use {.code keep_strengths = TRUE}." =
      is_dense && values_stay && varies(network$weights),
    "Every pair is tied, so there is nothing to test unless the ties differ in weight or sign." =
      density_of(network) == 1 && !varies(kinds_of_ties(network)),
    "The vertices have too few ties to exchange their weights. Use {.code null = \"degree\"}." =
      !is_dense && model$kind == "signs" && !varies(network$signs),
    "{.arg keep_strengths} may be too restrictive. Merge rare weights, or leave it out." =
      model$keep_strengths && !(model$kind == "signs" && !varies(network$signs)),
    rlang::set_names(is_clustering && is.null(model$settings$groups), fixed_by_cliques),
    "The {.arg groups} may be too small or too dense. Merge some, or leave them out." =
      !is.null(model$settings$groups),
    "{.code null = \"mutual\"} does not preserve triangles, so more ties can move." =
      model$kind == "triangles",
    "Use {.code null = \"size\"} to compare it with random networks of its size." =
      !model$keep_strengths,
    "Too few ties have the same weight. Round the weights, or merge rare ones." = TRUE
  )
  names(which(remedies))[1]
}

density_of <- function(network) {
  pairs <- length(unique(first_copies(network$ends, network$follow)))
  pairs / choose(network$vertex_count, 2) / (1 + network$follow)
}

# Compares `moved` with the share of ties that would move if the null model preserved nothing about
# individual vertices.
has_low_mobility <- function(model, moved) {
  network <- model$observed
  if (!model$keep_strengths) {
    # Weights that are merely shuffled are not counted in `moved`, so a low value proves nothing.
    if (length(unique(network$weights)) > 1 && model$kind %in% c("size", "signs")) {
      return(FALSE)
    }
    network$weights <- NULL
  }
  shares <- tabulate(kinds_of_ties(network))
  max_moved <- 1 - sum((shares / sum(shares))^2) *
    if (model$kind == "signs") 1 else density_of(network)
  # Ties in cliques can hardly move under the clustering null model, but those ties also say little
  # about two sides, so a smaller share of moved ties is enough there.
  moved <= max_moved * if (model$kind == "clustering") 0.04 else 0.1
}

fixed_by_cliques <-
  "The cliques and communities fix nearly all the ties, which leaves little evidence."
