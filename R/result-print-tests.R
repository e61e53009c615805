# The format() and print() methods for results of bipartivity_test(). No sentence is wrapped across
# lines, and result-paragraph.R reuses many of them.

#' @export
print.bipartivity_test <- function(x, ...) {
  NextMethod()
  writeLines(describe_test(x))
  invisible(x)
}

headline_of_test <- function(test) {
  value <- format_statistic(test, test$statistic)
  sprintf("%s = %s, p = %.3g", names(test$statistic), value, test$p.value)
}

describe_test <- function(x) {
  reps <- x$parameter[["reps"]]
  c(
    sprintf(
      "%s: %s = %s, against a mean of %s in %s (%s).", verdict_in_words(x, "The network is", reps),
      names(x$statistic), format_statistic(x, x$statistic),
      format_statistic(x, mean(x$null_values)),
      counted(reps, "random network"), z_and_p(x)
    ),
    x[["fixed"]], if (isFALSE(x[["has_power"]])) describe_no_power(x), describe_preserved(list(x)),
    describe_margin(x), describe_confounders(x), advice_on_test(x, reps)
  )
}

# Returns the sentences that are meant for the user, and not for the reader of a paper.
advice_on_test <- function(x, reps) {
  c(
    if (any(x$checks$could_explain)) "The field `checks` has the figures and the remedies.",
    if (identical(verdict_of(x), "more")) caveat_of_interviews(x, "give this result"),
    describe_lowest_p(x, reps),
    if (isFALSE(x[["exact"]])) {
      "The test uses a short search, so bipartivity_b1() may find a slightly higher b1."
    }
  )
}

verdict_in_words <- function(x, subject, reps) {
  verdict <- verdict_of(x)
  if (verdict == "neither" && lowest_p(x, reps) > alpha) {
    return("There are too few replicates for a verdict")
  }
  if (isFALSE(x[["has_power"]])) {
    return("The test has no power, and so gives no evidence either way")
  }
  if (verdict == "neither") {
    tail <- c(two.sided = "more or less", greater = "more", less = "less")[[x$alternative]]
    verdict <- paste("not significantly", tail)
  }
  paste(subject, verdict, quality_tested(x), "than expected by chance")
}

# With positive and negative ties, b1 measures balance.
quality_tested <- function(x) {
  if (isTRUE(x[["signed"]])) "balanced" else "two-sided"
}

# A measure of the user's may have any scale, so it is shown with significant digits.
format_statistic <- function(x, value) {
  if (isTRUE(x[["own_measure"]])) format(value, digits = 4) else decimals(value)
}

z_and_p <- function(x, with_z = TRUE) {
  sprintf(
    "%s%s Monte Carlo p = %.3g", if (with_z && is.finite(x$z)) sprintf("z = %.1f, ", x$z) else "",
    if (x$alternative == "two.sided") "two-tailed" else "one-tailed", x$p.value
  )
}

# Returns sentences that say what the null model of `tests` preserved, and what it did not.
describe_preserved <- function(tests) {
  any_test <- function(has) any(vapply(tests, has, NA))
  has_feature <- function(name) any_test(function(test) name %in% test$checks$feature)
  null <- null_of_test(tests[[1]])
  if (null == "own") {
    return("The random networks were supplied by the user.")
  }
  lacks_communities <- vapply(tests, function(test) isTRUE(test[["n_communities"]] == 1), NA)
  has <- list(
    arcs = any_test(function(test) !is.null(test$reciprocity)),
    groups = any_test(function(test) isTRUE(test$n_groups > 1)),
    communities = !all(lacks_communities),
    group_variables = tests[[1]][["group_variables"]],
    strengths = isTRUE(tests[[1]]$keep_strengths),
    values = c(
      "weight"[has_feature("spread of strengths")], "sign"[has_feature("spread of signed degrees")]
    )
  )
  bands <- unlist(lapply(tests, `[[`, "n_bands"))
  c(
    sprintf(
      "The random networks preserved %s. They did not control for %s.",
      join_words(preserved_by(null, has)), join_words(not_preserved_by(null, has), "or")
    ),
    describe_lack_of_communities(lacks_communities),
    if (length(bands) > 0) {
      paste0("The weights were grouped into ", if (length(tests) == 1) paste0(bands, " "), "bands.")
    },
    if (keeps_triangles(null) || has[["groups"]] || has$strengths) {
      moved <- mean(vapply(tests, `[[`, 0, "moved"))
      sprintf("On average, randomisation changed %.0f%% of the observed ties.", 100 * moved)
    }
  )
}

describe_lack_of_communities <- function(is_lacking) {
  if (any(is_lacking)) {
    where <- if (length(is_lacking) > 1) {
      sprintf(" in %d of the %d networks", sum(is_lacking), length(is_lacking))
    }
    paste0(
      "No communities were preserved", where, ", because the clustering did not clearly exceed",
      " what is expected by chance."
    )
  }
}

keeps_triangles <- function(null) {
  null %in% c("triangles", "clustering")
}

keeps_mutual_ties <- function(null) {
  null == "mutual" || keeps_triangles(null)
}

# Lists what a null model that rewires the ties preserves of each vertex, and of the whole network.
preserved_by_rewiring <- function(null, has) {
  degree <- if (has$arcs) "in-degree and out-degree" else "degree"
  strata <- c(
    paste0("group", defined_by(has$group_variables))[has[["groups"]]],
    "Louvain community"[null == "clustering" && has$communities]
  )
  c(
    paste("each vertex's", degree),
    if (has$arcs && keeps_mutual_ties(null)) "its number of mutual ties",
    if (has$strengths) paste("its number of ties of each", join_words(has$values)),
    sprintf("its number of ties to each %s", strata),
    if (keeps_triangles(null)) "the total number of triangles"
  )
}

defined_by <- function(variables) {
  if (length(variables) > 0) paste0(" (defined by ", join_words(abridged(variables)), ")")
}

describe_margin <- function(x) {
  margin <- x[["margin"]]
  if (any(margin > 0)) {
    sprintf(
      paste(
        "To allow for finer clustering, the p-value disregards differences from the random",
        "networks of up to %s upwards and %s downwards (a minimum-effect test)."
      ),
      format_statistic(x, margin[["more"]]), format_statistic(x, margin[["less"]])
    )
  }
}

preserved_by <- function(null, has) {
  between <- if (has[["groups"]]) {
    paste0(" within and between the groups", defined_by(has$group_variables))
  }
  of_signs <- if (has$strengths) {
    paste("each vertex's number of ties of each", join_words(has$values))
  } else {
    "the number of ties of each sign"
  }
  switch(null,
    size = c("the number of vertices", paste0("the number of ties", between)),
    signs = c("every tie", paste0(of_signs, between)),
    preserved_by_rewiring(null, has)
  )
}

not_preserved_by <- function(null, has) {
  c(
    if (null == "size") "degrees",
    if (has$arcs && !keeps_mutual_ties(null)) "reciprocity",
    if (!keeps_triangles(null) && null != "signs") "triangles",
    if (!has$strengths) c(weight = "strengths", sign = "signed degrees")[has$values],
    if (has[["groups"]]) "other groupings" else "any groups within the network"
  )
}

describe_confounders <- function(x) {
  flagged <- term_for(x$checks$feature[x$checks$could_explain])
  reciprocity <- round(100 * as.numeric(x[["reciprocity"]]))
  effect <- if (could_be_hidden(x) && direction_of(x) <= 0) {
    "hide a preference"
  } else if (identical(verdict_of(x), "neither")) {
    "explain the difference from chance"
  } else {
    "explain this result"
  }
  c(
    if (length(reciprocity) > 0 && diff(reciprocity) != 0) {
      sprintf(
        "Reciprocity was %.0f%% in the observed network and %.0f%% in the random networks.",
        reciprocity[1], reciprocity[2]
      )
    },
    describe_flagged(flagged, effect)
  )
}

describe_flagged <- function(terms, effect) {
  if (length(terms) > 0) {
    sprintf(
      "The observed %s differed from the null model, which could %s.", join_words(terms), effect
    )
  }
}

# A result from an earlier release does not say whether the network could be such a sample.
caveat_of_interviews <- function(x, effect) {
  if (x[["could_be_interviews"]] %||% TRUE) {
    paste(
      "Interviews and snowball samples can", effect, "by design, because no tie is recorded",
      "between two people who were not asked. For such data, give `groups` to say who was asked,",
      "or in which wave."
    )
  }
}

lowest_p <- function(x, reps) {
  (1 + (x$alternative == "two.sided")) / (1 + reps)
}

describe_lowest_p <- function(x, reps) {
  if (isTRUE(x$p.value < lowest_p(x, reps) + 0.5 / (1 + reps))) {
    sprintf(
      "This is the smallest p-value that %s. More `reps` may lower it.",
      counted(reps, "replicate allows", "replicates allow")
    )
  }
}

#' @export
format.bipartivity_tests <- function(x, ...) {
  warn_of_unused(...)
  tests <- Filter(Negate(is.null), x$tests)
  networks <- counted(length(x$tests), "network")
  if (length(tests) == 0) {
    return(sprintf("%s of %s: none has a test.", x$measure, networks))
  }
  c(
    sub("^Bipartivity", paste(x$measure, "of", networks), tests[[1]]$method),
    describe_pooling(x, length(tests)), describe_fixed(tests), describe_powerless(tests),
    describe_preserved(tests), describe_confounders(x), advice_on_test(x, x$reps),
    if (length(tests) * lowest_p(x, x$reps) > alpha) {
      needed <- ceiling(length(tests) * lowest_p(x, 0) / alpha) - 1
      sprintf("No adjusted p-value can reach %g unless `reps` is at least %.0f.", alpha, needed)
    }
  )
}

describe_fixed <- function(tests) {
  reasons <- unlist(lapply(tests, `[[`, "fixed"))
  vapply(unique(reasons), USE.NAMES = FALSE, FUN.VALUE = "", function(reason) {
    whose <- some_of(names(reasons)[reasons == reason], 3)
    sprintf("The pooled test is not valid, because it includes %s. %s", whose, reason)
  })
}

describe_powerless <- function(tests) {
  is_powerless <- vapply(tests, function(test) isFALSE(test[["has_power"]]), NA)
  if (any(is_powerless)) {
    sprintf("On its own, the test has no power in %s.", some_of(names(tests)[is_powerless], 3))
  }
}

describe_pooling <- function(x, count, with_z = TRUE) {
  if (is.na(x$p.value)) {
    return("There is no pooled test, because the networks share ties.")
  }
  pooled <- sprintf("Pooled over the %s tested, ", with_commas(count))
  verdict <- verdict_in_words(x, "the networks are", x$reps)
  c(
    sprintf(
      "%s%s (%s, %s each).", pooled, sub("^T", "t", verdict), z_and_p(x, with_z),
      counted(x$reps, "replicate")
    ),
    if (isTRUE(x$correlation > 0)) {
      sprintf(
        "Because they share ties, they were treated as equivalent to %.1f independent networks.",
        count / (1 + x$correlation * (count - 1))
      )
    }
  )
}

#' @export
print.bipartivity_tests <- function(x, ...) {
  warn_of_unused(...)
  shown <- c("network", "statistic", "null_mean", "z", "p.value", "p.adjusted", "moved")
  writeLines(c(format(x), ""))
  print_first_rows(as.data.frame(x)[shown])
  invisible(x)
}

print_first_rows <- function(rows) {
  print(utils::head(rows, 30), row.names = FALSE, digits = 3)
  if (nrow(rows) > 30) {
    writeLines(sprintf("as.data.frame() has all %s rows.", with_commas(nrow(rows))))
  }
}
