# This file asks the core for a certificate of b1 (see src/cut/certificate.h) and writes it to disk,
# replacing an existing file only once the new one is complete.

#' Write a proof of b1 that anybody can check
#'
#' Finds b1, and writes the network, its best division and the proof that no division is better
#' into one text file. Attach it to a paper, and a reviewer can verify your number with
#' [check_certificate()], without trusting the code that found it.
#'
#' Where no proof is found, the file proves the bracket that is left, and a message says so. More
#' `effort` may close it. Run [check_certificate()] before you pass the file on, and report the
#' bracket that it gives.
#'
#' @section What the file gives away:
#' It holds every tie, with its direction, weight and sign, so share it only if you may share the
#' network. Names and attributes are left out. Vertices are numbered in the network's own order,
#' which may be that of a roster: [igraph::permute()] shuffles them. Even then, somebody who knows
#' the group may recognise a person by their ties.
#'
#' @section Limits:
#' A certificate holds up to 2 million ties and 200 MB, and the work stops before it would grow
#' larger. It can use fewer means than [bipartivity_b1()], so its bracket may be wider. That is so
#' above all where more than 2,500 vertices remain in one block after simplification.
#'
#' Weights with a common unit, such as decimals, are written exactly if they add up to at most 2^40
#' of that unit, though from about 2^34 the bracket may stay open in the eleventh decimal. Any
#' others are rounded, and the bracket allows for that. It is then open by up to about 1e-6.
#'
#' @inheritParams bipartivity_b1
#' @param file A string: the path to write. A name that ends in `.gz` is compressed, to about a
#'   third. An existing file is replaced only once the new one is complete.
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
