# Diagnostics for confounding. Each feature of the observed network, such as its number of triangles
# or its degree assortativity, is turned into a z-score against the random networks. A feature is
# flagged if it differs significantly, and in a direction that could produce the result without any
# two-sided structure. The method is specific to this library. It only adds warnings and the
# `checks` table, and never changes a p-value. Given the features, its time and memory are linear in
# the number of random networks compared.

# Defines one row of the table of features. By default, a surplus of the feature lowers b1 and b2,
# and a deficit raises them. `raises = TRUE` reverses that. `least_sd` is a floor on the standard
# deviation, so that a difference of one is not significant in a count that is constant across the
# random networks.
feature <- function(name, remedy, raises = FALSE, least_sd = 1e-6) {
  list2DF(list(name = name, remedy = remedy, raises = raises, least_sd = least_sd))
}

# The core computes every feature but the last, under these names. "Spread" is a standard deviation,
# and "mixing" is assortativity.
features <- rbind(
  feature("number of ties", "null = \"degree\"", least_sd = 0.3),
  feature("reciprocity", "null = \"mutual\" or directed = FALSE", raises = TRUE),
  feature("share of arcs on circuits", "directed = FALSE"),
  feature("triangles", "null = \"clustering\" or groups", least_sd = 0.5),
  feature("components", "groups or null = \"clustering\"", least_sd = 0.3),
  feature("spread of degrees", "null = \"degree\""),
  feature("mixing of degrees", "groups"),
  feature("spread of strengths", "keep_strengths = TRUE"),
  feature("mixing of strengths", "keep_strengths = TRUE"),
  feature("spread of signed degrees", "keep_strengths = TRUE", raises = TRUE),
  feature("community structure", "null = \"clustering\" or groups", least_sd = 0.005)
)

# Returns `moved`, the share of the ties of `observed` that have moved in `network`, followed by
# each feature of `network`.
features_of <- function(network, observed, by_weight = FALSE) {
  call <- quote(bipartivity_test())
  found <- run_measure(core_features, network, observed, by_weight, call = call)
  c(moved = found$moved, unlist(found$features))
}

# Returns a list of columns, with a row for each feature that applies to the network. `drawn` has a
# row for each random network, and `modularity` is the result of modularities(). Besides the columns
# that the user sees, there are three: `count` is the number of random networks compared, `can_hide`
# says whether the difference is large enough to hide a preference, and `effect_z` is the difference
# in standard deviations, signed so that it is positive if it would raise the measure.
compare_features <- function(observed, drawn, value, plan, null, modularity = NULL) {
  ties <- observed[["number of ties"]]
  from_core <- intersect(features$name, colnames(drawn))
  observed <- c(unname(observed[from_core]), modularity[1] %||% NA)
  drawn <- c(lapply(from_core, function(name) drawn[, name]), list(modularity[-1] %||% NA))
  count <- lengths(drawn)
  null_mean <- vapply(drawn, mean, 0)
  sd <- pmax(vapply(drawn, stats::sd, 0), features$least_sd, na.rm = TRUE) * sqrt(1 + 1 / count)
  z <- (observed - null_mean) / sd
  has_positive_ties <- any(plan$observed$signs > 0)

  # A preference of r itself removes a share of up to r^3 of the triangles, so only a larger deficit
  # counts. With positive ties no deficit counts, because the signs decide whether a triangle is
  # frustrated.
  is_triangles <- features$name == "triangles"
  is_deficit <- is_triangles & z < 0
  z[is_deficit] <- pmin(0, (observed - null_mean * (1 - (2 * value - 1)^3)) / sd)[is_deficit]
  if (has_positive_ties) z[is_deficit] <- 0

  # Two sides lower the modularity, so only a surplus counts. Communities add both triangles and
  # four-cycles, so they raise the measure above a null model that preserves only the triangles.
  is_communities <- features$name == "community structure"
  z[is_communities] <- pmax(z[is_communities], 0)
  raises <- features$raises | (is_communities & null == "triangles")

  # The clustering null model places triangles among the hubs more than most real networks do, which
  # raises its assortativity. So only an assortativity that is itself negative counts.
  is_disassortative <- features$name == "mixing of degrees" & z < 0 & null == "clustering"
  z[is_disassortative] <- pmin(0, (observed - pmin(null_mean, 0)) / sd)[is_disassortative]

  # That model can also split a few small components off a community, which is harmless.
  is_few <- null_mean - observed <= pmax(observed, 10)
  z[features$name == "components" & null == "clustering" & is_few] <- 0

  # Each extra triangle frustrates at most one tie, and the standard deviation of the number of
  # frustrated ties is a fraction of the square root of the number of ties. A few percent more
  # triangles among hubs hardly change the frustration, and neither do weak communities.
  min_surplus <- ifelse(
    is_triangles, pmax(sqrt(ties) / 2, 0.15 * null_mean), max(0.1, 2 / sqrt(ties))
  )
  is_large <- (is_triangles | is_communities) & observed - null_mean >= min_surplus
  z[is_communities & !is_large & !raises] <- 0

  # b1 is the same whichever way an arc points.
  is_irrelevant <- features$name == "share of arcs on circuits" & plan$measure != "b2"
  pick(which = !is.na(observed) & !is_irrelevant, list(
    feature = features$name, observed = observed, null_mean = null_mean,
    remedy = remedies_for(null, plan$model, has_positive_ties), effect_z = ifelse(raises, z, -z),
    count = count, can_hide = is_large & !raises & !has_positive_ties
  ))
}

# A variant of compare_features() for unweighted, unsigned networks that the core rewired under
# `null` and any `groups`. `drawn` is the core's list of feature columns. If the random networks
# have no planted types, pass the share of ties that join the two types as `value`.
compare_with_rewired <- function(observed, drawn, null, groups, value = 0.5) {
  plan <- list(measure = "b1", model = list(settings = list(groups = groups)))
  comparison <- compare_features(unlist(observed), do.call(cbind, drawn), value, plan, null)
  comparison$can_hide[] <- FALSE
  pick(comparison, comparison$feature %in% c("triangles", "components", "mixing of degrees"))
}

# This is the one null model that is recommended for positive and negative ties.
null_for_signs <- "null = \"signs\", keep_strengths = TRUE"

# Returns, for each feature, the arguments that would control for it if added to the call. The entry
# is NA if the call already uses every option that the built-in null models offer for it.
remedies_for <- function(null, model, has_positive_ties = FALSE) {
  if (has_positive_ties) {
    is_in_use <- null == "signs" && model$keep_strengths
    return(rep(if (is_in_use) NA_character_ else null_for_signs, nrow(features)))
  }
  options <- strsplit(features$remedy, " or ", fixed = TRUE)
  in_use <- c(sprintf("null = \"%s\"", null), if (!is.null(model$settings$groups)) "groups")
  vapply(options, FUN.VALUE = "", function(remedy) {
    remedy[remedy == "keep_strengths = TRUE" & isTRUE(model$keep_strengths)] <- "null = \"signs\""
    remedy <- setdiff(remedy, in_use)
    needs_degrees <- null %in% c("own", "size") & remedy %in% c("groups", "keep_strengths = TRUE")
    remedy[needs_degrees] <- paste("null = \"degree\" with", remedy[needs_degrees])
    if (length(remedy) == 0) NA_character_ else paste(remedy, collapse = " or ")
  })
}

# Returns whether each feature differs significantly, in the direction of the result. If the measure
# depended linearly on a feature, the feature's z-score would have to be at least as large as the
# test's to produce the result. So a much smaller z-score is ignored, unless it is too large for a
# linear approximation to hold. A verdict of "neither" is explained by any feature that lowers the
# measure enough to hide a preference.
could_explain <- function(comparison, test, level = 0.01) {
  critical <- function(level) stats::qt(level, pmax(1, comparison$count - 1), lower.tail = FALSE)
  min_z <- if (is.finite(test$z)) min(abs(test$z) / 4, 10) else 0
  hides <- comparison$can_hide & -comparison$effect_z > critical(min(level, 0.002))
  direction_of(test) * comparison$effect_z > pmax(critical(level), min_z) |
    (hides & could_be_hidden(test))
}

could_be_hidden <- function(test) {
  identical(test$verdict, "neither") && !identical(test$alternative, "less")
}

# Returns 1 if the observed value lies above the random values, -1 if it lies below them, and 0 if
# it lies among them. With few replicates, or in the tail that a one-sided test ignores, the verdict
# cannot show the direction and z is used instead. The clustering null model is an exception,
# because z ignores its margins.
direction_of <- function(test) {
  switch(test$verdict,
    more = 1,
    less = -1,
    if (isTRUE(abs(test$z) > 2) && !identical(test$null, "clustering")) sign(test$z) else 0
  )
}

checks_table <- function(comparison, explains) {
  frame_of(
    feature = comparison$feature, observed = comparison$observed, null_mean = comparison$null_mean,
    could_explain = explains, remedy = comparison$remedy
  )
}

# Programs may rely on the names in the `checks` table, so the standard terms appear only in
# messages.
feature_terms <- c(
  triangles = "number of triangles", components = "number of components",
  "community structure" = "modularity", "share of arcs on circuits" = "share of arcs on cycles",
  "spread of degrees" = "standard deviation of degree",
  "mixing of degrees" = "degree assortativity",
  "spread of strengths" = "variation in strength", "mixing of strengths" = "strength assortativity",
  "spread of signed degrees" = "variation in signed degree"
)

term_for <- function(feature) {
  unname(ifelse(feature %in% names(feature_terms), feature_terms[feature], feature))
}

describe_checks <- function(checks) {
  sprintf(
    "%s: %s, against %s under the null model", capitalised(term_for(checks$feature)),
    format_figure(checks$observed), format_figure(checks$null_mean)
  )
}

headline_of_checks <- function(test) {
  if (could_be_hidden(test) && direction_of(test) <= 0) {
    paste(
      "The network has structure that the null model does not preserve. It makes the network look",
      "less two-sided, and could hide a preference."
    )
  } else {
    cause <- if (isTRUE(test$signed)) "balance" else "two sides"
    paste(
      "The network has structure that the null model does not preserve. That structure,",
      paste0("rather than ", cause, ", could explain this result.")
    )
  }
}

# For each row of `checks`, `whose` is a phrase that names the networks in which the feature
# differs.
warn_of_checks <- function(checks, whose = "", headline) {
  rows <- which(checks$could_explain %||% FALSE)
  if (length(rows) == 0) {
    return(invisible())
  }
  advice <- ifelse(
    is.na(checks$remedy), "No argument controls for that, so report it as a limitation.",
    sprintf("To control for that, use `%s`.", gsub(" (or|with) ", "` \\1 `", checks$remedy))
  )
  bullets <- sprintf("%s%s. %s", describe_checks(checks), whose, advice)
  warn(c(
    headline, rlang::set_names(sprintf("{bullets[%d]}", rows), "*"),
    i = if (any(grepl("groups", checks$remedy[rows]))) {
      paste(
        "{.arg groups} gives each vertex's class or snowball wave, or whether it was interviewed.",
        "If your study has no such design, report the difference as a limitation."
      )
    }
  ))
}
