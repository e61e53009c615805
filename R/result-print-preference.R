# The format() and print() methods for results of estimate_preference(). No sentence is wrapped
# across lines, so that each can be pasted into a paper.

# Formats the estimate and its two limits with two decimals, or with three if the interval is
# narrow. The limits are rounded outwards.
rounded_preference <- function(x) {
  digits <- if (diff(x$conf.int) < 0.05) 3 else 2
  ends <- c(floor(x$conf.int[1] * 10^digits), ceiling(x$conf.int[2] * 10^digits)) / 10^digits
  sprintf("%.*f", digits, c(x$estimate, ends))
}

level_in_words <- function(level) {
  sprintf("%g%%", 100 * level)
}

p_in_words <- function(p) {
  if (p < 0.001) "< 0.001" else sprintf("= %.3g", p)
}

headline_of_preference <- function(x) {
  if (!x$fits) {
    return("No r fits")
  }
  if (x$conf.int[1] == 0) {
    return(paste("r is at most", rounded_preference(x)[3]))
  }
  r_with_interval(x, x$level)
}

r_with_interval <- function(x, level) {
  shown <- rounded_preference(x)
  sprintf("r = %s (%s CI %s to %s)", shown[1], level_in_words(level), shown[2], shown[3])
}

describe_known <- function(x) {
  known <- x[["known"]]
  if (is.null(known)) {
    return(NULL)
  }
  c(
    if (is.na(known$estimate)) {
      "Known types: r is undefined, because the null model fixes how they mix."
    } else {
      sprintf(
        "Known types: %s. Of %s, %s join %s and %s, against %s expected by chance.",
        r_with_interval(known, x$level), counted(known$n_edges, "tie"), percent(known$cross_share),
        some_of(known$types[1]), some_of(known$types[2]), percent(known$expected_share)
      )
    },
    if (known$n_missing > 0) {
      sprintf(
        "This excludes %s of unknown type, with %s.", count_vertices(known$n_missing),
        counted(known$n_edges_left_out, "tie")
      )
    }
  )
}

# The two estimates come from the same ties, so a difference is stated only where the intervals are
# apart.
compare_known_with_hidden <- function(x) {
  known <- x[["known"]]$conf.int
  if (is.null(known) || anyNA(known)) {
    return(NULL)
  }
  hidden <- if (x$fits) x$conf.int else c(0, 0)
  c(
    if (known[2] < 0) {
      "Ties tend to stay within the known types (homophily), which hidden sides cannot show."
    },
    if (hidden[1] > max(known[2], 0)) {
      paste(
        "The network is more two-sided than the known types explain. Its sides may follow another",
        "attribute or the way that the data were collected, or some types may be recorded wrongly."
      )
    } else if (known[1] > hidden[2]) {
      "The hidden sides understate the preference that the known types show."
    } else if (known[2] >= 0 && x$fits) {
      "The intervals overlap, so there is no clear sign of sides other than the known types."
    }
  )
}

#' @export
format.bipartivity_preference <- function(x, ...) {
  warn_of_unused(...)
  confounders <- x$checks[x$checks$could_explain, ]
  label <- if (!is.null(x[["known"]])) "Hidden sides: "
  c(
    describe_known(x),
    paste0(label, headline_of_preference(x), meaning_of_preference(x)),
    compare_known_with_hidden(x),
    describe_more_types(x),
    sprintf(
      "Ignoring direction, b1 = %s in %s, against a mean of %s in random networks with r = 0.",
      decimals(x$b1), counted(x$n_edges, "tie"), decimals(mean(x$null_values))
    ),
    x[["fixed"]],
    describe_at_most(x),
    sprintf(
      "The null model was \"%s\": the %s preserved %s.", null_of_preference(x),
      counted(x$reps, "random network"), preserved_in_preference(x)
    ),
    if (nrow(confounders) > 0) {
      paste0(describe_checks(confounders), ". That could ", effect_on_preference(x), ".")
    },
    advice_on_preference(x)
  )
}

describe_more_types <- function(x) {
  if (isTRUE(x[["more_types"]])) {
    "Three or more types fit better than two, so r understates how many ties join different types."
  }
}

preserved_in_preference <- function(x) {
  has <- list(arcs = FALSE, strengths = FALSE, groups = x$n_groups > 1)
  has$group_variables <- x[["group_variables"]]
  has$communities <- !isFALSE(x[["keeps_communities"]])
  join_words(preserved_by_rewiring(null_of_preference(x), has))
}

effect_on_preference <- function(x) {
  if (x$fits) "bias the estimate" else "explain why no r fits"
}

advice_on_preference <- function(x) {
  if (isTRUE(x$conf.int[1] > 0) && x$n_groups == 1) caveat_of_interviews(x, "raise r")
}

# The bound `at_most` is shown only if it says more than the confidence interval does.
describe_at_most <- function(x) {
  at_most <- x[["at_most"]]
  if (!is.null(at_most) && (!x$fits || (x$conf.int[1] == 0 && at_most < x$conf.int[2]))) {
    sprintf(
      "Among the observed ties, no division into two types has an r above %.2f.",
      ceiling(100 * at_most - 1e-9) / 100
    )
  }
}

meaning_of_preference <- function(x) {
  if (!x$fits) {
    return(paste(
      ": the network is less two-sided than random networks with no preference, so there is no",
      "estimate. Triangles and separate groups can cause this."
    ))
  }
  if (x$conf.int[1] > 0) {
    share <- sprintf("%.0f%%", 50 * (1 + x$estimate))
    return(paste(": assuming two hidden sides, about", share, "of the ties join different types."))
  }
  sprintf(
    " (%s CI 0 to %s). The preference is not significantly different from 0%s.",
    level_in_words(x$level), rounded_preference(x)[3],
    if (x$conf.int[2] == 1) ", or from 1" else ""
  )
}

#' @export
format.bipartivity_preferences <- function(x, ...) {
  warn_of_unused(...)
  c(
    sprintf(
      "The preference r in %s, with %s confidence intervals.",
      counted(length(x$preferences), "network"), level_in_words(x$level)
    ),
    describe_equalities(x), describe_nulls(Filter(Negate(is.null), x$preferences)),
    describe_exceptions(x$preferences)
  )
}

describe_equalities <- function(x) {
  if (is.null(x[["known"]])) {
    return(describe_equality(x))
  }
  paste(c("Known types:", "Hidden sides:"), c(describe_equality(x$known), describe_equality(x)))
}

# Returns a sentence for each way in which some of the `preferences` have no sound estimate.
describe_exceptions <- function(preferences) {
  fits <- vapply(preferences, function(result) result$fits %||% NA, NA)
  has_confounder <- vapply(preferences, function(result) any(result$checks$could_explain), NA)
  is_fixed <- vapply(preferences, function(result) !is.null(result[["fixed"]]), NA)
  has_more_types <- vapply(preferences, function(result) isTRUE(result[["more_types"]]), NA)
  about <- function(which, text) {
    if (any(which)) sprintf(text, some_of(names(fits)[which], 3))
  }
  c(
    about(fits %in% FALSE, "No r fits %s, where b1 is lower than with no preference at all."),
    about(is.na(fits), "There are no ties to rewire in %s."),
    about(is_fixed, "With two modes, the answer is fixed in advance in %s."),
    about(has_more_types, "Three or more types fit better than the two that r assumes in %s."),
    about(has_confounder & fits, "Structure outside the null model could bias the estimate in %s.")
  )
}

describe_nulls <- function(preferences) {
  nulls <- vapply(preferences, null_of_preference, "")
  if (varies(nulls)) {
    clustered <- some_of(names(nulls)[nulls == "clustering"], 3)
    sprintf("The null model was \"clustering\" for %s, and otherwise \"degree\".", clustered)
  } else if (length(nulls) > 0) {
    sprintf("The null model was \"%s\".", nulls[1])
  }
}

describe_equality <- function(x, subject = "The preference") {
  if (is.na(x$p.value)) {
    return("Fewer than two networks have an estimate, so they cannot be compared.")
  }
  sprintf(
    "%s %s significantly between %s networks (chi-squared = %.1f, df = %d, p %s).", subject,
    if (x$p.value <= alpha) "differs" else "does not differ", with_commas(x$df + 1),
    x$statistic, x$df, p_in_words(x$p.value)
  )
}

#' @export
print.bipartivity_preference <- function(x, ...) print_formatted(x, ...)

#' @export
print.bipartivity_preferences <- function(x, ...) {
  warn_of_unused(...)
  rows <- as.data.frame(x)
  without_level <- function(text) sub("[0-9.]+% CI ", "", text)
  rows$preference <- vapply(x$preferences, USE.NAMES = FALSE, FUN.VALUE = "", function(result) {
    if (is.null(result)) "" else without_level(headline_of_preference(result))
  })
  shown <- rows[c("network", "n_edges", "b1", "preference")]
  if (!is.null(x[["known"]])) {
    names(shown)[4] <- "hidden"
    shown$known <- vapply(x$preferences, USE.NAMES = FALSE, FUN.VALUE = "", function(result) {
      has_r <- isTRUE(!is.na(result$known$estimate))
      if (has_r) without_level(r_with_interval(result$known, x$level)) else ""
    })
  }
  writeLines(c(format(x), ""))
  print_first_rows(shown)
  invisible(x)
}
