# The format() and print() methods for results of bipartivity_test(). No sentence is wrapped across
# lines, so that each can be pasted into a paper.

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
    describe_margin(x), describe_confounders(x), describe_lowest_p(x, reps),
    if (isFALSE(x[["exact"]])) {
      "A test's short search can leave b1 a little low. Report the value from bipartivity_b1()."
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
    verdict <- if (x$alternative == "less") "no less" else "no more"
  }
  both <- if (verdict == "no more" && x$alternative == "two.sided") ", and no less"
  paste0(subject, " ", verdict, " ", quality_tested(x), " than chance", both)
}

# With positive and negative ties, b1 measures balance.
quality_tested <- function(x) {
  if (isTRUE(x[["signed"]])) "balanced" else "two-sided"
}

# A measure of the user's may have any scale, so it is shown with significant digits.
format_statistic <- function(x, value) {
  if (isTRUE(x[["own_measure"]])) format(value, digits = 4) else decimals(value)
}

z_and_p <- function(x) {
  sprintf(
    "%s%s p = %.3g", if (is.finite(x$z)) sprintf("z = %.1f, ", x$z) else "",
    if (x$alternative == "two.sided") "two-tailed" else "one-tailed", x$p.value
  )
}

# Returns sentences that say what the null model of `tests` preserved, and what it did not.
describe_preserved <- function(tests) {
  any_test <- function(has) any(vapply(tests, has, NA))
  has_feature <- function(name) any_test(function(test) name %in% test$checks$feature)
  null <- null_of_test(tests[[1]])
  if (null == "own") {
    return("Chance is the user's own random networks, and controls only for what those keep.")
  }
  has <- list(
    arcs = any_test(function(test) !is.null(test$reciprocity)),
    groups = any_test(function(test) isTRUE(test$n_groups > 1)),
    strengths = isTRUE(tests[[1]]$keep_strengths),
    values = c(
      "weight"[has_feature("spread of strengths")], "sign"[has_feature("spread of signed degrees")]
    )
  )
  bands <- unlist(lapply(tests, `[[`, "n_bands"))
  c(
    sprintf(
      "Chance kept %s. It did not control for %s.", join_words(preserved_by(null, has)),
      join_words(not_preserved_by(null, has), "or")
    ),
    if (length(bands) > 0) {
      paste0("The weights were put into ", if (length(tests) == 1) paste0(bands, " "), "bands.")
    },
    if (keeps_triangles(null) || has$groups || has$strengths) {
      moved <- mean(vapply(tests, `[[`, 0, "moved"))
      sprintf("On average, %.0f%% of the ties have moved in a random network.", 100 * moved)
    }
  )
}

keeps_triangles <- function(null) {
  null %in% c("triangles", "clustering")
}

keeps_mutual_ties <- function(null) {
  null == "mutual" || keeps_triangles(null)
}

describe_strata <- function(has_groups, null) {
  parts <- c("group"[has_groups], "detected community"[null == "clustering"])
  if (length(parts) > 0) paste(" with each", join_words(parts)) else ""
}

describe_margin <- function(x) {
  margin <- x[["margin"]]
  if (any(margin > 0)) {
    sprintf(
      "To allow for finer clustering, p ignores an excess of up to %s and a deficit of up to %s.",
      format_statistic(x, margin[["more"]]), format_statistic(x, margin[["less"]])
    )
  }
}

preserved_by <- function(null, has) {
  ties <- if (has$arcs) "incoming and outgoing ties" else "ties"
  if (has$arcs && keeps_mutual_ties(null)) ties <- paste("mutual,", ties)
  of_vertex <- paste0(
    "each vertex's number of ", ties,
    if (has$strengths) paste(" of each", join_words(has$values)),
    describe_strata(has$groups, null)
  )
  between <- if (has$groups) " within each group and between each two"
  of_signs <- if (has$strengths) of_vertex else paste0("the number of each sign", between)
  switch(null,
    size = c("the number of vertices", paste0("the number of ties", between)),
    signs = c("the ties", of_signs),
    c(of_vertex, if (keeps_triangles(null)) "the number of triangles")
  )
}

not_preserved_by <- function(null, has) {
  c(
    if (null == "size") "degrees",
    if (has$arcs && !keeps_mutual_ties(null)) "reciprocity",
    if (!keeps_triangles(null) && null != "signs") "triangles",
    if (!has$strengths) c(weight = "strengths", sign = "signed degrees")[has$values],
    if (has$groups) "other groups" else "groups such as classes"
  )
}

describe_confounders <- function(x) {
  flagged <- x$checks[x$checks$could_explain, ]
  reciprocity <- round(100 * as.numeric(x[["reciprocity"]]))
  c(
    if (length(reciprocity) > 0 && diff(reciprocity) != 0) {
      sprintf(
        "Reciprocity is not kept: %.0f%% of the ties are returned, and %.0f%% at random.",
        reciprocity[1], reciprocity[2]
      )
    },
    if (length(flagged$feature) > 0 && could_be_hidden(x) && direction_of(x) <= 0) {
      sprintf(
        "The %s could hide a preference. `checks` has the figures and the remedies.",
        join_words(flagged$feature, "or the")
      )
    } else if (length(flagged$feature) > 0) {
      sprintf(
        "%s could come from the %s alone. `checks` has the figures and the remedies.",
        if (identical(verdict_of(x), "neither")) "The distance from chance" else "This result",
        join_words(flagged$feature, "or the")
      )
    },
    if (identical(verdict_of(x), "more")) caveat_of_interviews(x, "give this verdict")
  )
}

# A result from an earlier release does not say whether the network could be such a sample.
caveat_of_interviews <- function(x, effect) {
  if (x[["could_be_interviews"]] %||% TRUE) {
    paste(
      "Interviews and snowball samples", effect, "by themselves, since two people who were not",
      "asked can have no tie. For such data, `groups` must say who was asked, or in which wave."
    )
  }
}

lowest_p <- function(x, reps) {
  (1 + (x$alternative == "two.sided")) / (1 + reps)
}

describe_lowest_p <- function(x, reps) {
  if (isTRUE(x$p.value < lowest_p(x, reps) + 0.5 / (1 + reps))) {
    sprintf(
      "p is at its floor: it is the smallest that %s. More `reps` may lower it.",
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
    describe_preserved(tests), describe_confounders(x), describe_lowest_p(x, x$reps),
    if (length(tests) * lowest_p(x, x$reps) > alpha) {
      sprintf("With so few `reps` for so many networks, no adjusted p can reach %g.", alpha)
    }
  )
}

describe_fixed <- function(tests) {
  reasons <- unlist(lapply(tests, `[[`, "fixed"))
  vapply(unique(reasons), USE.NAMES = FALSE, FUN.VALUE = "", function(reason) {
    whose <- some_of(names(reasons)[reasons == reason], 3)
    sprintf("The pooled test is void while it includes %s. %s", whose, reason)
  })
}

describe_powerless <- function(tests) {
  is_powerless <- vapply(tests, function(test) isFALSE(test[["has_power"]]), NA)
  if (any(is_powerless)) {
    sprintf("On its own, the test has no power in %s.", some_of(names(tests)[is_powerless], 3))
  }
}

describe_pooling <- function(x, count) {
  if (is.na(x$p.value)) {
    return("There is no pooled test, because the networks share ties.")
  }
  pooled <- sprintf("Pooled over the %s with a test, ", with_commas(count))
  verdict <- verdict_in_words(x, "the networks are", x$reps)
  c(
    sprintf(
      "%s%s (%s, %s each).", pooled, sub("^T", "t", verdict), z_and_p(x),
      counted(x$reps, "replicate")
    ),
    if (isTRUE(x$correlation > 0)) {
      sprintf(
        "They share ties, so they count only as much as %.1f independent networks.",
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
