# The print() method for the table that bipartivity() returns.

#' @export
print.bipartivity_table <- function(x, ...) {
  if (nrow(x) == 0) {
    return(NextMethod())
  }
  warn_of_unused(...)
  shown <- as.data.frame(x)
  shown[] <- Map(format_column, shown, names(shown))
  notes <- character()
  for (b1 in c("b1_dir", "b1")) {
    upper <- paste0(b1, "_upper")
    open <- if (all(c("network", b1, upper) %in% names(x))) which(x[[b1]] < x[[upper]])
    if (length(open) > 0) {
      shown[[b1]] <- paste0(shown[[b1]], ifelse(seq_len(nrow(x)) %in% open, "*", " "))
      notes <- c(notes, notes_on_bounds(x[open, ], b1))
    }
  }
  hidden <- if (all(c("network", "b1") %in% names(x))) grep("^b1.*_upper$", names(x), value = TRUE)
  if ("network" %in% names(x)) hidden <- c(hidden, "start")
  if (all(is.na(x$m_dir)) && "m_dir" %in% names(x)) {
    hidden <- c(hidden, grep("_dir", names(x), value = TRUE))
  }
  print(shown[setdiff(names(shown), hidden)], row.names = FALSE)
  writeLines(c(notes, note_on_lengths(x)))
  invisible(x)
}

notes_on_bounds <- function(rows, b1) {
  upper <- rows[[paste0(b1, "_upper")]]
  bracket <- interval(rows[[b1]], tighter_bound(upper, rows[[paste0(b1, "_probable_upper")]]))
  kind <- ifelse(bracket == interval(rows[[b1]], upper), "", paste(", by", probable_bound_note))
  paste0("* Not proved: ", b1, " of ", rows$network, " lies in ", bracket, kind)
}

# The precision follows the paper: two significant digits for the densities, and three decimals for
# the measures.
format_column <- function(values, name) {
  if (!is.numeric(values)) {
    return(values)
  }
  text <- if (grepl("^[nm](_dir)?$|_length$", name)) {
    with_commas(values)
  } else if (grepl("^[cd](_dir)?$", name)) {
    formatC(values, digits = 2, format = "fg", flag = "#")
  } else if (grepl("^b[12]", name)) {
    decimals(values)
  } else {
    format(values)
  }
  ifelse(is.na(values), "-", text)
}

# Lengths of 0 are ignored: they belong to networks without odd circuits, where b2 is 1 at any
# length.
note_on_lengths <- function(x) {
  differ <- function(lengths) length(unique(lengths[which(lengths > 0)])) > 1
  if (differ(x[["b2_length"]]) || differ(x[["b2_dir_length"]])) {
    "The b2 lengths differ between rows. Set `max_length` before you compare b2."
  }
}
