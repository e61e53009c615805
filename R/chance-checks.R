# Sets features of the observed network against those of its random ones, to see whether something
# besides two sides could have produced the result.

# A feature that is higher than at random lowers b1 and b2, and one that is lower raises them,
# unless it `raises` them by being higher. A count that never varies at random still gets a
# `least_sd`, so that one stray pair is no clear difference.
feature <- function(name, remedy, raises = FALSE, least_sd = 1e-6) {
  list2DF(list(name = name, remedy = remedy, raises = raises, least_sd = least_sd))
}

# In the core's order.
features <- rbind(
  feature("number of ties", "null = \"degree\"", least_sd = 0.3),
  feature("reciprocity", "null = \"mutual\" or directed = FALSE", raises = TRUE),
  feature("share of arcs on circuits", "directed = FALSE"),
  feature("triangles", "null = \"triangles\" or groups", least_sd = 0.5),
  feature("components", "groups", least_sd = 0.3),
  feature("spread of degrees", "null = \"degree\""),
  feature("mixing of degrees", "groups"),
  feature("spread of strengths", "keep_strengths = TRUE"),
  feature("mixing of strengths", "keep_strengths = TRUE"),
  feature("spread of signed degrees", "keep_strengths = TRUE", raises = TRUE)
)

# The share of the `observed` ties that have `moved`, and each feature of the `network`.
features_of <- function(network, observed, by_weight = FALSE) {
  call <- quote(bipartivity_test())
  found <- run_measure(core_features, network, observed, by_weight, call = call)
  rlang::set_names(found$values, c("moved", features$name))
}

# A row for each feature that the network has. `drawn` has a row for each random network. Besides
# what the user sees, it has the `count` of those, and the `push`: the difference in their standard
# deviations, which is positive if it would raise the measure.
compare_features <- function(observed, drawn, value, plan, null) {
  observed <- unname(observed[features$name])
  drawn <- drawn[, features$name, drop = FALSE]
  count <- nrow(drawn)
  null_mean <- unname(colMeans(drawn))
  sd <- sqrt(unname(colSums((drawn - rep(null_mean, each = count))^2)) / max(1, count - 1))
  sd <- pmax(sd, features$least_sd) * sqrt(1 + 1 / count)
  z <- (observed - null_mean) / sd

  # Two sides remove triangles too, a share of up to r^3, and only a greater lack is news. With
  # signs, whether a triangle is frustrated depends on those.
  is_lack <- features$name == "triangles" & z < 0
  z[is_lack] <- pmin(0, (observed - null_mean * (1 - (2 * value - 1)^3)) / sd)[is_lack]
  if (any(plan$observed$signs > 0)) z[is_lack] <- 0

  # b1 is the same whichever way an arc points.
  is_moot <- features$name == "share of arcs on circuits" & plan$measure == "b1"
  pick(which = !is.na(observed) & !is_moot, list(
    feature = features$name, observed = observed, null_mean = null_mean,
    remedy = remedies_under(null, isTRUE(plan$model$keep_strengths)),
    push = ifelse(features$raises, z, -z), count = rep(count, length(z))
  ))
}

# The same from the core's runs of features, for plain ties that were rewired with their degrees.
# Unless their types were planted, `value` is the share of ties that the types take across.
compare_with_rewired <- function(observed, drawn, value = 0.5) {
  as_rows <- function(runs) {
    matrix(runs, ncol = nrow(features), byrow = TRUE, dimnames = list(NULL, features$name))
  }
  plan <- list(measure = "b1")
  comparison <- compare_features(as_rows(observed)[1, ], as_rows(drawn), value, plan, "degree")
  comparison <- pick(comparison, endsWith(comparison$remedy, "groups"))
  comparison$remedy[] <- "groups"
  comparison
}

# Each remedy is one that can be added to this call.
remedies_under <- function(null, keep_strengths) {
  remedy <- features$remedy
  is_strength <- startsWith(remedy, "keep_strengths")
  if (keep_strengths && null != "signs") remedy[is_strength] <- "null = \"signs\""
  needs_degrees <- null %in% c("own", "size") & (is_strength | remedy == "groups")
  ifelse(needs_degrees, paste("null = \"degree\" with", remedy), remedy)
}

# Whether each feature differs clearly, and in the direction of the result. To produce a result in
# a straight line, a feature would have to lie at least as far out as that does. So a far smaller
# difference is passed over, unless it is itself too large for any line to hold.
could_explain <- function(comparison, test, level = 0.01) {
  clear <- stats::qt(level, pmax(1, comparison$count - 1), lower.tail = FALSE)
  far <- if (is.finite(test$z)) min(abs(test$z) / 4, 10) else 0
  lean_of(test) * comparison$push > pmax(clear, far)
}

# 1 if the observed value lies above the random ones, -1 if below, and 0 if among them. With few
# replicates, or in the tail that was not asked about, only z shows that.
lean_of <- function(test) {
  switch(test$verdict,
    more = 1,
    less = -1,
    if (isTRUE(abs(test$z) > 2)) sign(test$z) else 0
  )
}

checks_of <- function(comparison, explains) {
  frame_of(
    feature = comparison$feature, observed = comparison$observed, null_mean = comparison$null_mean,
    could_explain = explains, remedy = comparison$remedy
  )
}

describe_checks <- function(checks) {
  sprintf(
    "%s: %s, against %s at random", capitalised(checks$feature), figure(checks$observed),
    figure(checks$null_mean)
  )
}

# `whose` says, for each row of `checks`, in which networks it differs.
warn_of_checks <- function(checks, whose = "", headline = NULL) {
  rows <- which(checks$could_explain %||% FALSE)
  if (length(rows) == 0) {
    return(invisible())
  }
  said <- sprintf(
    "%s%s. To control for that, use `%s`.", describe_checks(checks), whose,
    gsub(" (or|with) ", "` \\1 `", checks$remedy)
  )
  caution(c(
    headline %||%
      "Something besides two sides could explain this result, as the null does not keep it.",
    rlang::set_names(sprintf("{said[%d]}", rows), "*"),
    i = if (any(grepl("groups", checks$remedy[rows]))) {
      "{.arg groups} is each vertex's class or snowball wave, or whether it was interviewed."
    }
  ))
}
