# Results in words.

#' @export
format.bipartivity_b1 <- function(x, ...) {
  if (is.na(x$value)) {
    return(
      paste0(
        "b1 is undefined: the network has no ties", if (!is.null(x$weights)) " of any weight", "."
      )
    )
  }
  c(
    paste0("b1 = ", decimals(x$value), if (x$exact) " (proved)" else " (best found, not proved)"),
    if (!x$exact) paste0("The true value is proved to lie in ", interval(x$value, x$upper), "."),
    if (!is.null(x$weights)) "This is a share of the total weight.",
    sprintf(
      "Of %s, %s between the two sides and %s within a side.", count_ties(x),
      counted(x$n_edges - x$n_frustrated, "runs", "run"), counted(x$n_frustrated, "lies", "lie")
    ),
    sprintf("The sides have %s and %s.", with_commas(sum(!x$types)), count_vertices(sum(x$types))),
    if (x$method == "xmc") describe_exchanges(x)
  )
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
        "This is the best of %s. The worst took %s.",
        counted(length(x$marks_per_try), "try", "tries"), counted(max(x$marks_per_try), "mark")
      )
    }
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

count_ties <- function(x) {
  counted(x$n_edges, if (x$directed) "directed tie" else "tie")
}

count_vertices <- function(count) {
  counted(count, "vertex", "vertices")
}

# Three decimals, or as many as it takes not to show a value below 1 as 1.
decimals <- function(value) {
  digits <- ifelse(is.na(value) | value >= 1, 3, pmax(3, ceiling(-log10(abs(1 - value)))))
  sprintf("%.*f", as.integer(digits), value)
}

# Rounded outwards, so that the printed interval is still a proof.
interval <- function(lower, upper) {
  sprintf("[%.4f, %.4f]", floor(lower * 1e4) / 1e4, ceiling(upper * 1e4) / 1e4)
}
