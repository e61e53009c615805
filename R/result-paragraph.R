# Writes the paragraph that summary() gives for a test or a preference. It is meant to go into a
# paper unchanged, so it names no argument and gives no advice, but it keeps every limitation of the
# result.

paragraph_of_test <- function(x) {
  reps <- x$parameter[["reps"]]
  size <- if (!is.null(x[["n_edges"]])) {
    tie <- if (is.null(x$reciprocity)) "tie" else "directed tie"
    sprintf(" (%s, %s)", count_vertices(x$n_vertices), counted(x$n_edges, tie))
  }
  paste(collapse = " ", c(
    introduce_measure(x, paste0("the network", size)),
    introduce_test(x, "the observed value", reps), describe_preserved(list(x)), describe_margin(x),
    sprintf(
      "%s (%s = %s, null mean = %s, %s).", verdict_in_words(x, "The network is", reps),
      names(x$statistic), format_statistic(x, x$statistic),
      format_statistic(x, mean(x$null_values)), z_and_p(x, reports_z(x))
    ),
    x[["fixed"]], if (isFALSE(x[["has_power"]])) describe_no_power(x), describe_confounders(x),
    credit_software(x)
  ))
}

paragraph_of_tests <- function(x) {
  tests <- Filter(Negate(is.null), x$tests)
  if (length(tests) == 0) {
    return(NULL)
  }
  first <- tests[[1]]
  paste(collapse = " ", c(
    introduce_measure(first, paste("each of", counted(length(tests), "network")), is_one = FALSE),
    introduce_test(first, "each observed value", x$reps), describe_preserved(tests),
    if (!reports_z(first)) {
      "To allow for finer clustering, small differences were disregarded (minimum-effect tests)."
    },
    describe_pooling(x, length(tests), reports_z(first)), describe_fixed(tests),
    describe_powerless(tests), describe_confounders(x), credit_software(first)
  ))
}

# z ignores the margins of the clustering null model, so it could contradict the p-value.
reports_z <- function(test) {
  !identical(test[["null"]], "clustering")
}

introduce_measure <- function(test, subject, is_one = TRUE) {
  measure <- names(test$statistic)
  if (isTRUE(test[["own_measure"]])) {
    return(sprintf("We computed the measure \"%s\" for %s.", measure, subject))
  }
  sprintf(
    "We measured the %s of %s by %s (Holme et al., 2003), %s.",
    if (isTRUE(test[["signed"]])) "structural balance" else "bipartivity", subject, measure,
    if (measure == "b1") define_b1(test) else define_b2(test, is_one)
  )
}

define_b1 <- function(test) {
  amount <- if ("spread of strengths" %in% test$checks$feature) "the total tie weight" else "ties"
  signed <- "be positive within two camps or negative between them"
  aim <- if (isTRUE(test[["signed"]])) signed else "run between two sides"
  paste("the largest share of", amount, "that can", aim)
}

# In a list, each network has its own cut-off length.
define_b2 <- function(test, is_one) {
  longest <- test$parameter[["max_length"]]
  paste(
    "the share of ties that remain after a greedy algorithm has removed ties to break every",
    if (is_one) paste("odd cycle up to length", longest) else "short odd cycle"
  )
}

introduce_test <- function(test, subject, reps) {
  model <- if (is.null(test[["version"]])) {
    describe_null(null_of_test(test))
  } else {
    sub("^Bipartivity against ", "", test$method)
  }
  sprintf(
    "In a Monte Carlo test, we compared %s with %s from %s%s.", subject,
    counted(reps, "random network"), model,
    if (isFALSE(test[["exact"]])) ", using the same heuristic search for b1 in each" else ""
  )
}

introduce_preference <- function(subject, is_second) {
  paste(
    if (is_second) "We also estimated" else "We estimated",
    "the preference r for ties between two unobserved types in", subject,
    "(Holme et al., 2003), where 0 means that ties ignore the types and 1 that every tie joins",
    "different types. This estimate rests on b1, the largest share of ties that can run between",
    "two sides."
  )
}

introduce_known <- function(known, subject) {
  types <- join_words(vapply(known$types, some_of, ""))
  variable <- known[["variable"]]
  if (!is.null(variable)) types <- paste0(types, " (", abridged(variable), ")")
  paste(
    "We measured how strongly ties join the recorded types", types, "in", paste0(subject, "."),
    "The measure r is the ratio of observed to expected ties between the types, minus one, and is",
    "negative for homophily."
  )
}

ignoring_direction <- "Direction was ignored, so that a mutual pair counted as one tie."

introduce_calibration <- function(x, subject) {
  sprintf(
    "We compared %s with %s from %s, with planted values of r. They preserved %s.", subject,
    counted(x$reps, "random network"), describe_null(null_of_preference(x)),
    preserved_in_preference(x)
  )
}

has_known_r <- function(x) {
  isTRUE(!is.na(x[["known"]]$estimate))
}

# Recorded types come first, because a user who gives them is mainly asking about them.
paragraph_of_preference <- function(x) {
  size <- sprintf("a network of %s and %s", count_vertices(x$n_vertices), counted(x$n_edges, "tie"))
  flagged <- term_for(x$checks$feature[x$checks$could_explain])
  opening <- if (has_known_r(x)) {
    c(
      introduce_known(x$known, size), ignoring_direction, report_known(x),
      introduce_preference("this network", is_second = TRUE)
    )
  } else {
    c(introduce_preference(size, is_second = FALSE), ignoring_direction)
  }
  paste(collapse = " ", c(
    opening, introduce_calibration(x, paste("the observed b1 of", decimals(x$b1))),
    report_estimate(x), x[["fixed"]], describe_more_types(x),
    describe_flagged(flagged, effect_on_preference(x)), credit_software(x)
  ))
}

with_confidence_interval <- function(x, level) {
  sub(" CI ", " confidence interval ", r_with_interval(x, level), fixed = TRUE)
}

report_estimate <- function(x) {
  if (!x$fits) {
    "No value of r fits, because b1 is lower than in random networks with no preference."
  } else if (x$conf.int[1] == 0) {
    paste0(
      "The preference between unobserved types is not significantly different from 0 (",
      level_in_words(x$level), " confidence interval 0 to ", rounded_preference(x)[3], ")."
    )
  } else {
    sprintf(
      "The estimate is %s. Assuming two types, about %.0f%% of the ties join different types.",
      with_confidence_interval(x, x$level), 50 * (1 + x$estimate)
    )
  }
}

report_known <- function(x) {
  known <- x$known
  to_groups <- if (x$n_groups > 1) paste0(" and groups", defined_by(x[["group_variables"]]))
  c(
    sprintf(
      "Of %s, %s join different types, against %s expected from the %s, which gives %s.",
      counted(known$n_edges, "tie"), percent(known$cross_share), percent(known$expected_share),
      paste0("degrees", to_groups), with_confidence_interval(known, x$level)
    ),
    describe_known(x)[-1]
  )
}

paragraph_of_preferences <- function(x) {
  results <- Filter(Negate(is.null), x$preferences)
  if (length(results) == 0) {
    return(NULL)
  }
  subject <- paste("each of", counted(length(results), "network"))
  known <- lapply(Filter(has_known_r, results), `[[`, "known")
  opening <- if (length(known) > 0) {
    c(
      introduce_known(known[[1]], subject), ignoring_direction, report_each(known, x$level),
      if (!is.na(x$known$p.value)) describe_equality(x$known, "The r of the recorded types"),
      introduce_preference("each network", is_second = TRUE)
    )
  } else {
    c(introduce_preference(subject, is_second = FALSE), ignoring_direction)
  }
  nulls <- vapply(results, null_of_preference, "")
  calibrations <- vapply(split(results, nulls), FUN.VALUE = "", function(alike) {
    whose <- if (varies(nulls)) paste("b1 in", some_of(names(alike), 10)) else "each observed b1"
    introduce_calibration(alike[[1]], whose)
  })
  paste(collapse = " ", c(
    opening, calibrations,
    report_each(Filter(function(result) result$fits, results), x$level, lowest = 0),
    if (!is.na(x$p.value)) describe_equality(x, "The preference between unobserved types"),
    describe_exceptions(x$preferences), credit_software(results[[1]])
  ))
}

# Lists the estimates of up to ten networks, or else counts the intervals that exclude 0. An
# interval that starts at its `lowest` possible value has no estimate worth reporting.
report_each <- function(results, level, lowest = -Inf) {
  intervals <- paste(level_in_words(level), "confidence interval")
  if (length(results) > 10) {
    limits <- vapply(results, `[[`, c(0, 0), "conf.int")
    sprintf(
      "The %s lies above 0 in %s and below 0 in %s.", intervals,
      counted(sum(limits[1, ] > 0), "network"), with_commas(sum(limits[2, ] < 0))
    )
  } else if (length(results) > 0) {
    each <- vapply(results, FUN.VALUE = "", function(own) {
      shown <- rounded_preference(own)
      if (own$conf.int[1] == lowest) {
        sprintf("between 0 and %s", shown[3])
      } else {
        sprintf("%s (%s to %s)", shown[1], shown[2], shown[3])
      }
    })
    whose <- vapply(names(results), some_of, "")
    sprintf("With %ss, r is %s.", intervals, join_words(paste(each, "in", whose)))
  }
}

# Results of releases before 0.4.0 do not record their version.
credit_software <- function(x) {
  version <- x[["version"]] %||% "0.3.0 or earlier"
  sprintf("The analysis used the R package bipartivity, version %s.", version)
}

paper_reference <- paste(
  "Holme, P., Liljeros, F., Edling, C. R. and Kim, B. J. (2003). Network bipartivity.",
  "Physical Review E, 68, 056107."
)
