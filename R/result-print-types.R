# The format() and print() methods for results of infer_types() and best_divisions().

#' @export
format.bipartivity_types <- function(x, ...) {
  warn_of_unused(...)
  types <- vapply(levels(x$inferred), some_of, "")
  hidden <- is.na(x$known) & !x$is_anchor
  sure <- pmax(x$probability, 1 - x$probability)[hidden]
  c(
    sprintf(
      "Of %s, %s a known type.", count_vertices(x$n_vertices),
      counted(sum(!is.na(x$known)), "has", "have")
    ),
    if (x$informative) {
      sprintf(
        "Ties tend to %s: an estimated %s join %s and %s%s.",
        if (x$odds[["together"]] < 1) "join different types" else "stay within a type",
        percent(x$cross_share), types[1], types[2],
        paste0("", sprintf(", against %s by chance", percent(x[["chance_cross_share"]])))
      )
    } else {
      "The ties say little about the types, so the probabilities stay near the base rate."
    },
    describe_assumptions(x, types[2]),
    if (x$informative && any(hidden)) {
      sprintf(
        "The model expects %s of the %s to be correct, and %s have a probability of 0.9 or more.",
        percent(mean(sure)), counted(sum(hidden), "inferred type"), with_commas(sum(sure >= 0.9))
      )
    },
    if (is.na(x$accuracy)) {
      "Too few types are known for cross-validation."
    } else {
      sprintf(
        paste(
          "In cross-validation, %s of the known types were predicted correctly, against %s by",
          "always predicting the more common type."
        ),
        percent(x$accuracy), percent(x$baseline)
      )
    },
    if (any(x$is_anchor)) {
      sprintf(
        "The labels are arbitrary: in each component, the vertex of highest degree is labelled %s.",
        types[1]
      )
    },
    if (identical(x[["null"]], "clustering")) {
      "The network is clustered, so the preference was fitted separately for ties in triangles."
    },
    describe_misfit(sum(x[["misfit"]] > 0.5)),
    if (!x$exact) "Some probabilities are approximate, from belief propagation.",
    if (any(x$checks$could_explain)) {
      confounders <- x$checks[x$checks$could_explain, ]
      paste0(describe_checks(confounders), ". That alone could be mistaken for two types.")
    },
    if (!is.null(x$checks) && x$n_groups == 1) caveat_of_interviews(x, "create apparent types")
  )
}

describe_misfit <- function(count) {
  if (count > 0) {
    sprintf(
      "The model does not hold in a part of about %s, so the confidence there was lowered.",
      count_vertices(count)
    )
  }
}

describe_assumptions <- function(x, second) {
  if (is.null(x[["prior"]])) {
    return("The model assumes two types.")
  }
  is_sample <- all(levels(x$known) %in% x$known)
  source <- if (x$prior_given) {
    "as given by `prior`"
  } else if (is_sample) {
    "as estimated from the known types. If one type is recorded more often, give `prior`"
  } else if (x$informative) {
    "as estimated from the ties"
  } else {
    "because no `prior` was given"
  }
  sprintf("The model assumes two types, with %s of type %s, %s.", percent(x$prior), second, source)
}

#' @export
format.bipartivity_divisions <- function(x, ...) {
  warn_of_unused(...)
  if (is.na(x$value)) {
    return("There are no divisions to compare: the network has no ties of any weight.")
  }
  share <- x$share_frustrated[measured_ties(x)$edge]
  firm <- x$firmness[!is.na(x$firmness)] == 1
  c(
    headline_of_divisions(x),
    if (!x$exact) describe_searches(x),
    sprintf(
      "Of %s, %s frustrated in all %s, %s in some and %s in none.", count_ties(x),
      counted(sum(share == 1), "is", "are"), if (x$exact) "of them" else "that were found",
      with_commas(sum(share > 0 & share < 1)), with_commas(sum(share == 0))
    ),
    sprintf(
      "Of %s with ties, %s always on the same side relative to the vertex of highest degree.",
      count_vertices(length(firm)), counted(sum(firm), "is", "are")
    )
  )
}

headline_of_divisions <- function(x) {
  count <- if (x$count < 1e15) {
    counted(x$count, "best division")
  } else {
    sprintf("%.2fe%.0f best divisions", 10^(x$log10_count %% 1), floor(x$log10_count))
  }
  limit <- if (x$exact) "" else "at least "
  sprintf("b1 = %s (%s), in %s%s.", decimals(x$value), proof_status(x), limit, count)
}

describe_searches <- function(x) {
  if (x$n_searches == 0) {
    return("The weights span too wide a range to tell the best divisions from the next best.")
  }
  searches <- counted(x$n_searches, "search", "searches")
  c(
    sprintf(
      "The best divisions are too hard to count exactly. Of %s, %d found this b1.", searches,
      x$n_best_searches
    ),
    paste(
      "The figures below are estimated from",
      if (x$n_best_searches >= 10) "those searches." else "all searches, most of them suboptimal."
    )
  )
}

#' @export
print.bipartivity_types <- function(x, ...) print_formatted(x, ...)

#' @export
print.bipartivity_divisions <- function(x, ...) print_formatted(x, ...)
