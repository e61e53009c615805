# This file asks the core for a certificate of b1 (see src/cut/certificate.h) and writes it to disk,
# replacing an existing file only once the new one is complete.

#' Write a proof of b1 that anybody can check
#'
#' Finds b1, and writes a certificate: one text file with the network, its best division, and a
#' proof that no division is better. If you attach it to a paper, a reviewer can verify your value
#' with [check_certificate()], without trusting the code that found it.
#'
#' If the value cannot be proved exactly, the certificate proves an interval that contains b1, and a
#' message says so. More `effort` may close the gap. Run [check_certificate()] before you share the
#' file, and report the value or interval that it gives.
#'
#' @section Privacy:
#' A certificate contains every tie, with its direction, weight and sign, so share it only if you
#' may share the network. Names and attributes are left out. The vertices are numbered in the order
#' of the network, which may be that of a roster, so consider shuffling them first with
#' [igraph::permute()]. Even then, somebody who knows the group may recognise a person from their
#' ties.
#'
#' @section Limits:
#' A certificate holds up to 2 million ties and 200 MB, and the work stops before it would grow
#' larger. It can use fewer methods of proof than [bipartivity_b1()], so its interval may be wider.
#' This applies especially if a biconnected component of more than 2,500 vertices remains after
#' simplification.
#'
#' Weights are written exactly if they are all multiples of one unit, such as 1 or 0.01, and their
#' sum is at most 2^40 units. If the sum is above about 2^34 units, the two ends of the interval may
#' differ in the eleventh decimal. All other weights are rounded, and the interval allows for the
#' rounding. It is then up to about 1e-6 wide.
#'
#' @inheritParams bipartivity_b1
#' @param file A string: the path to write. If it ends in `.gz`, the file is compressed to about a
#'   third of its size. An existing file is replaced only once the new one is complete.
#' @return `file`, invisibly.
#' @inheritSection bipartivity_b1 Reproducibility
#' @family certificates
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' file <- tempfile(fileext = ".txt.gz")
#' write_certificate(karate, file)
#' check_certificate(file, karate)
#' @export
write_certificate <- function(graph, file, ..., directed = NULL, weights = NULL, signs = NULL,
                              effort = 1, time_limit = Inf, threads = NULL) {
  started <- Sys.time()
  check_no_dots()
  check_string(file)
  check_positive(effort)
  check_positive(time_limit)
  threads <- resolve_threads(threads)
  target <- writable_path(file, source = graph)
  graph <- as_network(graph, directed, uses = list(weights = weights, signs = signs))
  signs <- edge_signs(graph, signs)
  weights <- edge_weights(graph, weights, signs)

  time_left <- max(time_limit - seconds_since(started), 1e-9)
  settings <- b1_settings(effort, NULL, weights, signs, time_left)
  result <- run_measure(
    core_certificate, core_graph(graph, directed), settings, draw_seed(), threads
  )
  report_left_out(result, repeats_add_up = !is.null(weights))
  replace_file(target, result$bytes, compress = grepl("[.]gz$", file, ignore.case = TRUE))
  if (result$value < result$upper) inform_open_bracket(result)
  invisible(file)
}

inform_open_bracket <- function(result) {
  is_narrow <- result$upper - result$value < if (result$is_rounded) 1e-5 else 1e-9
  inform(c(
    "The certificate proves only that b1 lies in {interval(result$value, result$upper)}.",
    i = if (result$is_rounded || is_narrow) "The weights have too many digits for it to be exact.",
    i = if (!is_narrow) {
      "To narrow that, use {.code effort = Inf} and a {.arg time_limit} in seconds."
    }
  ))
}

# Returns the resolved path of `file`, or stops if it cannot be written. It is called before the
# proof starts, so that a long computation is not wasted.
writable_path <- function(file, source, call = caller_env()) {
  path <- normalizePath(file, mustWork = FALSE)
  trouble <- if (!nzchar(file) || dir.exists(path) || grepl("[/\\\\]$", file)) {
    "it names no file"
  } else if (!dir.exists(dirname(path))) {
    "its folder does not exist"
  } else if (rlang::is_string(source) && path == normalizePath(source, mustWork = FALSE)) {
    "it is the network's own file"
  } else if (!can_replace(path)) {
    "it or its folder is read-only"
  }
  if (!is.null(trouble)) {
    abort("Cannot write {.file {file}}: {trouble}. Choose another {.arg file}.", call = call)
  }
  path
}

# This tries the operations, because file.access() is unreliable on network drives. Opening a file
# to append to it does not change it.
can_replace <- function(path) {
  trial <- tempfile("bipartivity-partial-", dirname(path))
  on.exit(unlink(trial, expand = FALSE))
  succeeds(for (own in c(trial, path[utils::file_test("-f", path)])) close(file(own, "ab")))
}

# A full disk does not always raise an error, so the temporary file is read back before it is
# renamed.
replace_file <- function(path, bytes, compress, call = caller_env()) {
  partial <- tempfile("bipartivity-partial-", dirname(path))
  on.exit(unlink(partial, expand = FALSE))
  using <- function(connection, use) {
    force(connection)
    on.exit(close(connection))
    use(connection)
  }
  write <- function() {
    opened <- if (compress) gzfile(partial, "wb", compression = 4) else file(partial, "wb")
    using(opened, function(to) writeBin(bytes, to))
    again <- using(gzfile(partial, "rb"), function(from) readBin(from, "raw", length(bytes) + 1))
    if (file.exists(path)) Sys.chmod(partial, file.mode(path), use_umask = FALSE)
    identical(again, bytes) && file.rename(partial, path)
  }
  if (!tryCatch(write(), warning = function(warning) FALSE, error = function(error) FALSE)) {
    abort(c(
      "Could not write {.file {path}}, which is left as it was.",
      i = "See whether the disk is full, or another program has the file open."
    ), call = call)
  }
}
