# Checks a certificate of b1, the share of a network's ties that its best two sides satisfy. Run it
# as `Rscript check-certificate.R CERTIFICATE`. It may be copied under the GPL, version 2 or later.
# The format is in docs/certificates.md, in the source of the package bipartivity.
#
# Give each vertex a spin of 1 or -1. The energy is the sum of weight * spin * spin over the ties,
# which equals twice the frustrated weight minus the total weight. A certificate subtracts pieces
# from that sum, each with a known lower bound. Each remaining term is at least minus its absolute
# weight. The pieces are hypermetric inequalities (`sum`) and branch-and-bound trees (`part`), whose
# leaves hold dual solutions of the semidefinite relaxation of max-cut (Goemans and Williamson,
# 1995).
#
# Every number that decides the proof is an integer below 2^53, so R computes it exactly. The time
# is roughly linear in the number of terms, plus the size of its part and O(k^3) for each leaf with
# k rows.

limits <- c(bytes = 2e8, vertices = 1e7, terms = 2e7, matrix_rows = 2500, work = 2e10)

refuse <- function(..., as = "invalid_certificate") stop(errorCondition(paste0(...), class = as))

# Refuses the certificate unless all of `holds` is true. `lines` gives either one line number for
# all the values, or one for each.
insist <- function(holds, lines, reason) {
  if (isTRUE(all(holds))) return(invisible())
  refuse(sprintf("Line %.0f: %s.", lines[min(which(!holds %in% TRUE)[1], length(lines))], reason))
}

read_text <- function(file) {
  connection <- gzfile(file, "rb")
  on.exit(close(connection))
  chunks <- list(raw())
  while (length(chunk <- readBin(connection, "raw", 2^20)) > 0) {
    chunks <- c(chunks, list(chunk))
    if (sum(lengths(chunks)) > limits["bytes"]) refuse("It is beyond the limit of 200 MB of text.")
    if (any(chunk == as.raw(0))) refuse("It is not plain text.")
  }
  if (!identical(rev(chunks[[length(chunks)]])[1], charToRaw("\n"))) chunks$end <- charToRaw("\n")
  gsub("\r\n", "\n", rawToChar(unlist(chunks, use.names = FALSE)), fixed = TRUE, useBytes = TRUE)
}

# Parses the file. For each line, the result has its `kind`, the `count` of its numbers, and how
# many entries of `numbers` come `before` its own. `next_line` is the reading position.
read_records <- function(file) {
  text <- read_text(file)
  header <- "^bipartivity certificate 1\n"
  insist(grepl(header, text, perl = TRUE, useBytes = TRUE), 1, "it is no certificate of version 1")
  text <- sub(header, "\n", text, perl = TRUE, useBytes = TRUE)
  kinds <- c("network", "sides", "tie", "sum", "part", "branch", "leaf")
  faults <- paste0("\n(?!(", paste(kinds, collapse = "|"), ")[ \n]|\\z)| (?!-?[0-9]{1,15}[ \n])")
  fault <- regexpr(faults, text, perl = TRUE, useBytes = TRUE)
  bytes <- charToRaw(text)
  ends <- which(bytes == charToRaw("\n"))
  insist(fault < 0, sum(ends <= fault) + 1, "a record is a keyword and numbers of up to 15 digits")
  insist(length(ends) <= limits["terms"], length(ends), "there are too many lines")
  # The first two letters identify a keyword.
  start <- function(bytes, at) 256 * as.integer(bytes[at + 1]) + as.integer(bytes[at + 2])
  known <- vapply(kinds, function(kind) start(charToRaw(kind), 0), 0)
  kind <- c("header", kinds[match(start(bytes, ends[-length(ends)]), known)], "end")
  before <- c(0, findInterval(ends, which(bytes == charToRaw(" "))))
  digits <- rawConnection(bytes[bytes < charToRaw("a")])
  on.exit(close(digits))
  runs <- rle(kind)$lengths
  list2env(list(
    kind = kind, count = c(diff(before), 0), before = before, next_line = 2,
    numbers = scan(digits, quiet = TRUE), last_of_run = rep(cumsum(runs), runs)
  ))
}

# take_all() and take_one() return line numbers and advance the reading position. take_all() returns
# the run of lines of this kind that starts at the position, which may be empty.
take_all <- function(records, kind) {
  first <- records$next_line
  if (records$kind[first] == kind) records$next_line <- records$last_of_run[first] + 1
  first - 1 + seq_len(records$next_line - first)
}

take_one <- function(records, kind) {
  line <- records$next_line
  insist(records$kind[line] == kind, line, paste0("a '", kind, "' is missing here"))
  records$next_line <- line + 1
  line
}

# Returns the numbers as a matrix with one row for each line.
numbers_of <- function(records, lines, count = records$count[lines]) {
  insist(records$count[lines] == count, lines, paste("this record must have", count, "numbers"))
  matrix(records$numbers[outer(records$before[lines], seq_len(count), "+")], length(lines), count)
}

check_work <- function(records) {
  kind <- records$kind
  count <- records$count
  terms <- cumsum((kind == "tie") + (kind == "sum") * count * (count - 1) / 2)
  # The ties and vertices of a part are processed once for each of its leaves.
  size <- cumsum((kind == "tie") + (kind == "part") * count)
  size <- size - c(0, size)[pmax(cummax((kind == "part") * seq_along(kind)), 1)]
  work <- terms + cumsum((kind == "leaf") * (1e4 + size + count^3 / 100))
  insist(work <= limits["work"], seq_along(kind), "the work is beyond the limit")
  most <- limits[c("vertices", "matrix_rows")][1 + (kind == "leaf")]
  insist(count <= most, seq_along(kind), "this record is beyond the limit of size")
}

# If the computed sum of the absolute values is below 2^51, then so is the true sum, and every
# partial sum of `x` is exact.
exact_sum <- function(x, lines) {
  insist(cumsum(abs(x)) < 2^51, lines, "the numbers are too large to add up exactly")
  sum(x)
}

take_ties <- function(records, n) {
  lines <- take_all(records, "tie")
  insist(length(lines) > 0, records$next_line, "a 'tie' is missing here")
  ties <- numbers_of(records, lines, 3)
  is_pair <- pmin(ties[, 1], ties[, 2]) >= 1 & pmax(ties[, 1], ties[, 2]) <= n
  insist(is_pair & ties[, 1] != ties[, 2], lines, "a tie must join two of the vertices")
  insist(ties[, 3] != 0, lines, "a tie must have a weight")
  ties
}

# The square of a sum of k spins is at least 1 if k is odd, and at least 0 otherwise. So their
# pairwise products add up to at least -floor(k / 2). Returns the total of these lower bounds, and
# the terms to subtract.
take_sums <- function(records, n) {
  lines <- take_all(records, "sum")
  sizes <- records$count[lines] - 1
  insist(sizes >= 2, lines, "a sum must have a multiplier and two or more members")
  insist(cumsum(sizes * (sizes - 1) / 2) <= limits["terms"], lines, "there are too many terms")
  terms <- lapply(split(lines, as.integer(sizes)), function(own) {
    rows <- numbers_of(records, own, records$count[own[1]])
    members <- rows[, -1, drop = FALSE]
    insist(rows[, 1] > 0, own, "a multiplier must be positive")
    insist(rowSums(members == 0 | abs(members) > n) == 0, own, "a member must be a vertex")
    k <- ncol(members)
    cbind(c(members[, sequence(1:(k - 1))]), c(members[, rep(2:k, 1:(k - 1))]), -rows[, 1])
  })
  least <- -exact_sum(records$numbers[records$before[lines] + 1] * floor(sizes / 2), lines)
  list(least = least, terms = do.call(rbind, terms))
}

# Adds up the terms of each pair of vertices. A term is a row of two vertices and a weight, where a
# negative vertex stands for the opposite spin. A vertex paired with itself gives a constant,
# because the square of a spin is 1.
collect <- function(terms, line) {
  weight <- terms[, 3] * sign(terms[, 1]) * sign(terms[, 2])
  exact_sum(weight, line)
  low <- pmin(abs(terms[, 1]), abs(terms[, 2]))
  high <- pmax(abs(terms[, 1]), abs(terms[, 2]))
  by_pair <- order(as.integer(low), as.integer(high))
  is_last <- c(diff(low[by_pair]) != 0 | diff(high[by_pair]) != 0, TRUE)
  last <- by_pair[is_last]
  terms <- cbind(low[last], high[last], diff(c(0, cumsum(weight[by_pair])[is_last])))
  is_square <- terms[, 1] == terms[, 2]
  list(constant = sum(terms[is_square, 3]), terms = terms[!is_square, , drop = FALSE])
}

# Returns t(a) %*% b for an upper triangular `b`. It takes a few columns at a time, so that R can be
# interrupted in between.
cross_product <- function(a, b) {
  columns <- split(seq_len(ncol(b)), seq_len(ncol(b)) %/% 64)
  do.call(cbind, lapply(columns, function(own) {
    Sys.sleep(0)
    rows <- seq_len(max(own))
    t(a[rows, , drop = FALSE]) %*% b[rows, own, drop = FALSE]
  }))
}

# Returns a lower bound on x' S x over all spins x. chol() is not trusted: it only suggests a factor
# F, which is rounded to `high + low / 2^19`. Since x' F'F x is a sum of squares, x' S x is at least
# minus the sum of the absolute entries of S - F'F, and that difference is computed exactly.
bound_quadratic <- function(s, line) {
  power <- floor((50 - log2(max(abs(s)))) / 2)
  insist(power >= 0, line, "the numbers are too large to factorise exactly")
  s <- s * 4^power
  factor <- tryCatch(chol(s), error = function(error) NA) * upper.tri(s, diag = TRUE)
  high <- round(factor)
  low <- round((factor - high) * 2^19)
  insist(is.finite(sum(low)) && max(colSums(high^2)) < 2^51, line, "the matrix is not positive")
  # Every column of `high` and `low` has a norm below 2^25.5, so these products are exact in any
  # order of summation.
  mixed <- cross_product(high, low)
  rest <- ((s - cross_product(high, high)) * 2^19 - (mixed + t(mixed))) * 2^19
  insist(max(abs(rest)) < 2^52, line, "the matrix is too far from its factor")
  -ceiling(exact_sum(ceiling(abs(rest - cross_product(low, low)) / 2^38), line) / 4^power)
}

# Returns a lower bound on the energy of the `ties`, given that each vertex has the spin of its
# `leader`. A negative leader stands for the opposite spin.
check_leaf <- function(records, ties, leader) {
  n <- length(leader)
  sums <- take_sums(records, n)
  line <- take_one(records, "leaf")
  terms <- rbind(ties, sums$terms)
  terms[, 1:2] <- sign(terms[, 1:2]) * leader[abs(c(terms[, 1:2]))]
  left <- collect(terms, line)
  diagonal <- if (records$count[line] > 0) c(numbers_of(records, line, n)) else numeric(n)
  in_matrix <- diagonal[left$terms[, 1]] != 0 & diagonal[left$terms[, 2]] != 0
  pieces <- c(sums$least, left$constant, -abs(left$terms[!in_matrix, 3]))
  if (any(diagonal != 0)) {
    s <- diag(diagonal, n)
    inner <- left$terms[in_matrix, , drop = FALSE]
    s[inner[, 1:2, drop = FALSE]] <- s[inner[, 2:1, drop = FALSE]] <- inner[, 3]
    # x' S x is twice the energy of these terms, plus the sum of the diagonal.
    least <- bound_quadratic(s[diagonal != 0, diagonal != 0, drop = FALSE], line)
    pieces <- c(pieces, floor(exact_sum(c(least, -diagonal), line) / 2))
  }
  exact_sum(pieces, line)
}

# Flipping a set of spins changes the energy by twice the weights at its vertices, minus four times
# the weights within the set. So all energies differ by multiples of any `step` that divides those
# amounts.
check_step <- function(ties, step, least, line) {
  at_vertices <- rowsum(rep(ties[, 3], 2), as.integer(ties[, 1:2]))
  changes <- c(4 * ties[, 3], 2 * at_vertices, exact_sum(c(ties[, 3], -least), line))
  insist(step > 0 && all(changes %% step == 0), line, "the energies do not go by this step")
}

# A part is a network of its own. It claims a lower bound on its energy, which every leaf of its
# tree must prove.
check_part <- function(records, n) {
  line <- take_one(records, "part")
  insist(records$count[line] >= 4, line, "a part must have an energy, a step and its vertices")
  numbers <- numbers_of(records, line)
  vertices <- numbers[-(1:2)]
  insist(all(vertices >= 1 & vertices <= n), line, "a part's vertices must be the network's")
  ties <- take_ties(records, length(vertices))
  check_step(ties, step = numbers[2], least = numbers[1], line)
  open <- list(seq_along(vertices))
  while (length(open) > 0) {
    leader <- open[[1]]
    open <- open[-1]
    if (records$kind[records$next_line] == "branch") {
      open <- c(children_of(records, leader), open)
    } else {
      is_proved <- check_leaf(records, ties, leader) > numbers[1] - numbers[2]
      insist(is_proved, records$next_line - 1, "this leaf does not prove its part's energy")
    }
  }
  list(least = numbers[1], terms = cbind(vertices[ties[, 1]], vertices[ties[, 2]], -ties[, 3]))
}

# Returns the leaders in the two children of a branch. The first vertex, with all the vertices that
# follow it, takes the spin of the second in one child and the opposite spin in the other.
children_of <- function(records, leader) {
  line <- take_one(records, "branch")
  insist(length(leader) <= limits["matrix_rows"], line, "the part is too large to branch")
  pair <- numbers_of(records, line, 2)
  insist(all(pair %in% abs(leader)) && pair[1] != pair[2], line, "a branch needs two free vertices")
  follows <- abs(leader) == pair[1]
  lapply(c(1, -1), function(turn) ifelse(follows, sign(leader) * turn * pair[2], leader))
}

# Returns the lower bound that the records prove for the energy of the whole network.
check_proof <- function(records, ties, n) {
  pieces <- list(take_sums(records, n))
  while (records$kind[records$next_line] != "end") {
    pieces[[length(pieces) + 1]] <- check_part(records, n)
  }
  left <- collect(do.call(rbind, c(list(ties), lapply(pieces, `[[`, "terms"))), 2)
  exact_sum(c(vapply(pieces, `[[`, 0, "least"), left$constant, -abs(left$terms[, 3])), 2)
}

# Returns a key for each tie. Two ties have the same key exactly if they count as the same tie.
tie_keys <- function(from, to, sign, directed) {
  first <- if (directed) from else pmin(from, to)
  sign * (first * (limits[["vertices"]] + 1) + from + to - first)
}

# Checks that the certificate is about the given network. Weights are compared as shares of their
# total, because the certificate has its own unit.
check_same <- function(certified, blur, ends, directed, weights, signs) {
  differs <- function(how) refuse(how, as = "other_network")
  if (directed != certified$directed) differs("Only one of it and the network is directed.")
  sizes <- if (is.null(weights)) rep(1, nrow(ends)) else weights
  if (is.null(signs)) signs <- rep(-1, nrow(ends))
  stopifnot(is.numeric(ends), ncol(ends) == 2, lengths(list(sizes, signs)) == nrow(ends))
  stopifnot(is.finite(c(ends, sizes)), !is.na(signs), sizes >= 0)
  counts <- ends[, 1] != ends[, 2] & signs != 0 & sizes > 0
  keys <- tie_keys(ends[counts, 1], ends[counts, 2], -sign(signs[counts]), directed)
  own <- with(certified$ties, tie_keys(from, to, sign(weight), directed))
  is_same <- all(ends[counts, ] %in% seq_len(certified$n_vertices)) &&
    identical(unique(sort(keys)), sort(own))
  if (!is_same) differs("Its ties, or their signs, are not the network's.")
  sizes <- if (is.null(weights)) 1 - duplicated(keys) else sizes[counts] / max(sizes[counts])
  shares <- rowsum(sizes, match(keys, own)) / sum(sizes)
  distance <- sum(abs(shares - abs(certified$ties$weight) / certified$total))
  if (!isTRUE(distance <= blur + 2^-44)) differs("Its weights are not the network's.")
}

# `graph` may be an edge list: a matrix with two vertex numbers in each row. `weights` and `signs`
# may then have a number for each row. A tie with a negative sign is satisfied if its ends are on
# different sides.
check_certificate <- function(file, graph = NULL, directed = FALSE, weights = NULL, signs = NULL) {
  records <- withCallingHandlers(read_records(file), warning = function(warning) {
    refuse("It cannot be read: ", conditionMessage(warning), ".")
  })
  check_work(records)
  given <- as.list(numbers_of(records, take_one(records, "network"), 6))
  names(given) <- c("vertices", "ties", "directed", "blur", "scale", "frustration")
  n <- given$vertices
  insist(all(given >= 0, given$scale > 0, given$directed <= 1), 2, "a number is out of range")
  sides <- c(numbers_of(records, take_one(records, "sides"), n))
  insist(all(sides %in% 0:1), 3, "a side must be 0 or 1")
  ties <- take_ties(records, n)
  insist(nrow(ties) == given$ties, 2, "the network has another number of ties")
  keys <- tie_keys(ties[, 1], ties[, 2], sign(ties[, 3]), given$directed == 1)
  insist(diff(sort(keys)) != 0, 3 + order(keys)[-1], "this tie is repeated")

  total <- exact_sum(abs(ties[, 3]), 2)
  frustrated <- sum(abs(ties[, 3])[(sides[ties[, 1]] == sides[ties[, 2]]) == (ties[, 3] > 0)])
  # If the weights were rounded, the true frustration of a division may differ by up to `blur`. A
  # frustration of zero is not affected.
  blur <- if (frustrated > 0) given$blur else 0
  satisfied <- pmin(pmax(total - c(frustrated + blur, given$frustration - blur), 0), total)
  result <- list(
    value = satisfied[1] / total, upper = satisfied[2] / total, exact = diff(satisfied) == 0,
    satisfied = satisfied, total = total,
    n_vertices = n, n_edges = nrow(ties), directed = given$directed == 1, types = sides == 1,
    ties = data.frame(from = ties[, 1], to = ties[, 2], weight = ties[, 3])
  )
  if (!is.null(graph)) check_same(result, given$blur / total, graph, directed, weights, signs)
  ties[, 3] <- ties[, 3] * given$scale
  claimed <- exact_sum(c(2 * given$frustration, -total) * given$scale, 2)
  insist(check_proof(records, ties, n) >= claimed, 2, "the records do not prove this frustration")
  result
}

if (sys.nframe() == 0 && !interactive()) {
  file <- commandArgs(trailingOnly = TRUE)
  if (length(file) != 1) stop("Name one certificate.", call. = FALSE)
  result <- check_certificate(file)
  cat("The certificate holds, for", result$n_vertices, "vertices and", result$n_edges, "ties.\n")
  ends <- with(result, sprintf("%.0f/%.0f (about %.6f)", satisfied, total, satisfied / total))
  writeLines(if (result$exact) paste("b1 =", ends[1]) else paste("b1 is", ends[1], "to", ends[2]))
}
