# The format() and print() methods for results of b1, b2, compare_sides() and check_certificate().

#' @export
format.bipartivity_b1 <- function(x, ...) {
  warn_of_unused(...)
  if (is.na(x$value)) {
    ties <- if (is.null(x$weights)) "ties" else "ties of any weight"
    return(paste0("b1 is undefined: the network has no ", ties, "."))
  }
  c(
    paste0("b1 = ", decimals(x$value), " (", proof_status(x), ")"),
    if (!x$exact) describe_bounds(x),
    if (!is.null(x$weights)) "This is a share of the total weight.",
    if (is.null(x$signs)) describe_cut(x) else describe_balance(x),
    describe_sides(x),
    if (x$method == "xmc") describe_exchanges(x),
    describe_proof(x)
  )
}

# Returns the tighter of the two upper bounds. A result from an earlier release has only `upper`.
tighter_bound <- function(upper, probable_upper) {
  pmin(upper, probable_upper %||% upper)
}

probable_bound_note <- "a randomised bound, which is wrong with a probability below 2^-64"

describe_bounds <- function(x) {
  proved <- interval(x$value, x$upper)
  probable <- interval(x$value, tighter_bound(x$upper, x[["probable_upper"]]))
  if (probable == proved) {
    return(paste0("The true value is proved to lie in ", proved, "."))
  }
  c(
    paste0("The true value lies in ", probable, "."),
    paste0("The upper limit is ", probable_bound_note, "."),
    paste0("A deterministic proof gives only ", proved, ".")
  )
}

describe_proof <- function(x) {
  if (!x$exact && !is.null(x$weights) && x$upper - x$value < 1e-12) {
    return("The weights span too wide a range to prove which division is the best.")
  }
  if (!x$exact) {
    return("To search for a proof, give bipartivity_b1() `effort = Inf` and a `time_limit`.")
  }
  means <- proof_descriptions[x$proof %||% "none"]
  if (!is.na(means)) paste0("The proof is by ", means, ".")
}

describe_cut <- function(x) {
  sprintf(
    "Of %s, %s between the two sides and %s within a side.", count_ties(x),
    counted(x$n_edges - x$n_frustrated, "runs", "run"), counted(x$n_frustrated, "lies", "lie")
  )
}

describe_balance <- function(x) {
  ties <- measured_ties(x)
  frustrated <- x$frustrated[ties$edge]
  index <- if (is.null(x$weights)) {
    paste(with_commas(x$n_frustrated), "out of", count_ties(x))
  } else {
    sprintf("%g out of a total weight of %g", sum(ties$weight[frustrated]), sum(ties$weight))
  }
  of_kind <- function(kind, name, one, many) {
    sprintf("Of %s, %s.", counted(sum(kind), name), counted(sum(frustrated & kind), one, many))
  }
  # The ties are inspected directly, because one huge weight can make b1 round to 1.
  has_frustration <- any(frustrated & (ties$weight %||% 1) > 0)
  state <- if (!has_frustration) "is" else if (x$exact || x$upper < 1) "is not" else "may not be"
  limit <- if (x$exact) "" else "at most "
  c(
    sprintf("The network %s balanced: its frustration index is %s%s.", state, limit, index),
    of_kind(ties$positive, "positive tie", "runs between the camps", "run between the camps"),
    of_kind(!ties$positive, "negative tie", "lies within a camp", "lie within a camp")
  )
}

describe_sides <- function(x) {
  tied <- tabulate(x$ends[x$ends[, 1] != x$ends[, 2], ], x$n_vertices) > 0
  sides <- x$types[tied]
  sizes <- paste(with_commas(sum(!sides)), "and", count_vertices(sum(sides)))
  isolates <- if (!all(tied)) paste(", apart from", counted(sum(!tied), "isolate"))
  paste0(if (is.null(x$signs)) "The sides have " else "The camps have ", sizes, isolates, ".")
}

proof_status <- function(b1) {
  if (b1$exact) "proved" else "best found, not proved"
}

describe_exchanges <- function(x) {
  if (length(x$exchange_rates) == 0 || anyNA(x$exchange_rates)) {
    return("Exchange Monte Carlo tried no exchange.")
  }
  sprintf(
    "Exchange Monte Carlo: exchange rates from %.2f to %.2f, and %s.",
    min(x$exchange_rates), max(x$exchange_rates), counted(sum(x$round_trips), "round trip")
  )
}

#' @export
format.bipartivity_b2 <- function(x, ...) {
  warn_of_unused(...)
  if (x$n_edges == 0) {
    return("b2 is undefined: the network has no ties.")
  }
  circuit <- if (x$directed) "directed odd circuit" else "odd circuit"
  up_to <- if (x$max_length > 0) paste(" of length up to", with_commas(x$max_length))
  if (x$n_circuits == 0) {
    return(c("b2 = 1", paste0("The network has no ", circuit, up_to, ".")))
  }
  c(
    paste("b2 =", decimals(x$value)),
    paste0(
      "Marking ", with_commas(x$n_marked), " of ", count_ties(x), " breaks the ",
      counted(x$n_circuits, circuit), up_to, "."
    ),
    if (length(x$marks_per_try) > 1) {
      sprintf(
        "This is the best of %s, of which the worst needed %s.",
        counted(length(x$marks_per_try), "try", "tries"), counted(max(x$marks_per_try), "mark")
      )
    }
  )
}

#' @export
format.bipartivity_sides <- function(x, ...) {
  warn_of_unused(...)
  types <- paste0("'", levels(x$inferred), "'", collapse = " and ")
  known <- paste0(if (!is.null(x$b1$weights)) "the weight of ", counted(x$n_known_edges, "tie"))
  compared <- count_vertices(x$n_compared)
  components <- counted(x$n_components, "component")
  undecided <- counted(x$n_either_side, "vertex fits", "vertices fit")
  c(
    sprintf("The best two sides give b1 = %s (%s).", decimals(x$b1$value), proof_status(x$b1)),
    if (x$n_known_edges > 0) {
      sprintf("Of %s between known types, %s join %s.", known, percent(x$cross_share), types)
    },
    if (x$n_known_edges > 0 && !is.null(x$b1$signs)) {
      sprintf("%s are likes within a type or dislikes between types.", percent(x$satisfied_share))
    },
    sprintf("The sides match the types for %s of %s.", percent(x$agreement), compared),
    describe_adjusted_agreement(x),
    sprintf("The sides were oriented to maximise the agreement in %s.", components),
    if (x$n_either_side > 0) paste(undecided, "either side equally well, counting as half a match.")
  )
}

describe_adjusted_agreement <- function(x) {
  if (x$chance == 1) {
    return("Shuffled types would always match too, so the match is not evidence of anything.")
  }
  c(
    sprintf(
      "Shuffled types would match for %s, so the adjusted agreement is %.2f%s.",
      percent(x$chance), x$adjusted,
      paste0("", sprintf(" (one-tailed p = %.3g in %d shuffles)", x[["p.value"]], x[["reps"]]))
    ),
    if (!sides_match_types(x)) "The match is too weak for the sides to stand for the types."
  )
}

#' @export
format.bipartivity_certificate <- function(x, ...) {
  warn_of_unused(...)
  proved <- if (x$exact) {
    paste("b1 =", decimals(x$value))
  } else {
    paste("b1 lies in", interval(x$value, x$upper))
  }
  c(
    paste0("The certificate is valid: ", proved, "."),
    paste0("It describes a network of ", count_vertices(x$n_vertices), " and ", count_ties(x), "."),
    if (any(abs(x$ties$weight) != 1)) "Here b1 is a share of the total weight of the ties.",
    if (any(x$ties$weight < 0)) "The ties have signs, so b1 is a measure of balance.",
    if (x$compared) "That matches the `graph`." else "To compare it with yours, give `graph`."
  )
}

print_formatted <- function(x, ...) {
  writeLines(format(x, ...))
  invisible(x)
}

#' @export
print.bipartivity_b1 <- print_formatted

#' @export
print.bipartivity_b2 <- print_formatted

#' @export
print.bipartivity_sides <- function(x, ...) {
  print_formatted(x, ...)
  if (!is.null(x[["mixing"]])) {
    writeLines(c("", "The ties by the types of their ends:"))
    print(x$mixing)
  }
  invisible(x)
}

#' @export
print.bipartivity_certificate <- print_formatted
