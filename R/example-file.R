# Locates or downloads the file of an example network, and verifies its MD5 checksum.

# Returns the path of a verified copy, in the user's folder if one is set and otherwise in the
# cache.
example_file <- function(source, call = caller_env()) {
  folder <- getOption("bipartivity.example_folder")
  if (is.null(folder)) {
    return(cached_download(source, call))
  }
  check_string(folder, arg = "options(bipartivity.example_folder)", call = call)
  path <- file.path(folder, source$file)
  if (!is_intact(path, source)) {
    cause <- if (file.exists(path)) "differs from the original" else "does not exist"
    abort(c(
      "{.file {path}} {cause}.",
      i = "Save {.url {source$url}} there, or unset the option {.code bipartivity.example_folder}."
    ), call = call)
  }
  path
}

is_intact <- function(path, source) {
  file.exists(path) && identical(unname(tools::md5sum(path)), source$md5)
}

# A download gets its final name in the cache only after it is complete and verified.
cached_download <- function(source, call) {
  cache <- tools::R_user_dir("bipartivity", "cache")
  path <- file.path(cache, source$file)
  intact <- is_intact(path, source)
  if (intact) Sys.setFileTime(receipt_of(path), Sys.time())
  prune_cache(cache)
  if (intact) {
    return(path)
  }
  dir.create(cache, recursive = TRUE, showWarnings = FALSE)
  partial <- tempfile("bipartivity-partial-", cache)
  on.exit(unlink(partial))

  inform(
    "Downloading {.file {source$file}}. See {.code ?example_network} for its source and terms."
  )
  cause <- download_failure(source$url, partial)
  if (is.null(cause) && !is_intact(partial, source)) {
    cause <- "The file is cut short or altered: its checksum is wrong."
  }
  if (is.null(cause) && !store_in_cache(partial, path, source)) {
    cause <- "The cache cannot be written."
  }
  if (!is.null(cause)) {
    abort(c(
      "Cannot download {.url {source$url}}.",
      x = "{cause}",
      i = "Try again, or save the file in a folder and see {.code ?example_network}."
    ), call = call)
  }
  path
}

# Downloads `url`, and returns the cause of any failure, or NULL. Warnings are collected too,
# because R gives the cause in a warning and then raises a less informative error.
download_failure <- function(url, path) {
  # R's default of a minute is for the whole download, which is too short on a slow connection.
  previous <- options(timeout = max(1800, getOption("timeout")))
  on.exit(options(previous))
  causes <- character()
  note <- function(condition) causes <<- c(causes, conditionMessage(condition))
  status <- withCallingHandlers(
    tryCatch(utils::download.file(url, path, mode = "wb", quiet = TRUE), error = note),
    warning = function(warning) {
      note(warning)
      invokeRestart("muffleWarning")
    }
  )
  if (!identical(status, 0L)) paste(causes, collapse = "; ")
}
