# Every error, warning and message of the package goes through these functions, which give it one of
# the package's condition classes. Text from the user must enter a message by interpolation, as in
# "'{name}'", and never by paste(), because cli would evaluate any braces in it.

abort <- function(message, class = NULL, call = caller_env(), envir = parent.frame()) {
  rlang::abort(interpolate(message, envir), class = c(class, "bipartivity_error"), call = call)
}

warn <- function(message, envir = parent.frame()) {
  rlang::warn(interpolate(message, envir), class = "bipartivity_warning")
}

inform <- function(message, envir = parent.frame()) {
  rlang::inform(interpolate(message, envir), class = "bipartivity_message")
}

# Unlike cli's own conditions, this never wraps a line, which could break a name in two.
interpolate <- function(message, envir) {
  envir <- with_valid_text(message, envir)
  text <- vapply(message, cli::format_inline, "", .envir = envir, USE.NAMES = FALSE)
  rlang::set_names(text, names(message))
}

# cli fails on invalid UTF-8. So each variable that a message inserts, as in "{name}" or "{.file
# {path}}", is masked by a valid copy.
with_valid_text <- function(message, envir) {
  inserted <- unlist(regmatches(message, gregexpr("[{][a-z_]+[}[]", message, useBytes = TRUE)))
  values <- mget(gsub("[{}[]", "", inserted), envir, ifnotfound = list(NULL), inherits = TRUE)
  list2env(lapply(Filter(is.character, values), as_valid_text), parent = envir)
}

# Evaluates `code` and merges the package's warnings into one, so that R does not hide them behind
# "There were 12 warnings".
with_one_warning <- function(code) {
  texts <- character()
  value <- withCallingHandlers(code, bipartivity_warning = function(condition) {
    texts <<- union(texts, conditionMessage(condition))
    invokeRestart("muffleWarning")
  })
  if (length(texts) > 0) rlang::warn(paste(texts, collapse = "\n"), class = "bipartivity_warning")
  value
}

# Returns whether `code` runs without an error. R's file functions give a warning before their
# error.
succeeds <- function(code) {
  !inherits(try(suppressWarnings(code), silent = TRUE), "try-error")
}

mute_messages <- function(code) {
  suppressMessages(code, classes = "bipartivity_message")
}
