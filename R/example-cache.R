# Maintains the cache of downloaded example networks. CRAN requires a package to remove outdated
# files from its cache, but the user may keep other files in the same folder. So each download has a
# receipt file beside it, which holds its checksum and whose modification time is its last use. A
# finished download is deleted only if it still matches its receipt.

days_in_cache <- 180
receipt_ending <- ".bipartivity-receipt"

receipt_of <- function(path) paste0(path, receipt_ending)

# Returns NA if there is no receipt, or if the file with the receipt's name is not a valid one.
checksum_on_receipt <- function(path) {
  receipt <- receipt_of(path)
  line <- character()
  if (utils::file_test("-f", receipt)) succeeds(line <- readLines(receipt, 1))
  grep("^[0-9a-f]{32}$", line, value = TRUE, useBytes = TRUE)[1]
}

is_as_downloaded <- function(path) {
  md5 <- checksum_on_receipt(path)
  !is.na(md5) && is_intact(path, list(md5 = md5))
}

# Moves a finished download to `path`, and returns whether that succeeded.
store_in_cache <- function(partial, path, source) {
  if (file.exists(path) && !is_as_downloaded(path) && !is_intact(path, source)) {
    aside <- tempfile(paste0(basename(path), ".changed-"), dirname(path))
    if (!file.rename(path, aside)) {
      return(FALSE)
    }
    inform("{.file {path}} differed from the original, and is now {.file {aside}}.")
  }
  stored <- file.rename(partial, path)
  if (stored) writeLines(source$md5, receipt_of(path))
  stored
}

prune_cache <- function(cache) {
  files <- dir(cache, full.names = TRUE)
  days <- as.numeric(difftime(Sys.time(), file.mtime(files), units = "days"))
  # A partial file less than a day old may belong to a download that another process is still
  # making.
  is_part <- grepl("^bipartivity-partial-[0-9a-f]+$", basename(files))
  unlink(files[which(is_part & days > 1)], expand = FALSE)
  for (receipt in files[which(endsWith(files, receipt_ending) & days > days_in_cache)]) {
    path <- substr(receipt, 1, nchar(receipt) - nchar(receipt_ending))
    if (is.na(checksum_on_receipt(path))) next
    unlink(c(if (is_as_downloaded(path)) path, receipt), expand = FALSE)
  }
}
