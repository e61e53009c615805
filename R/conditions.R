# Every error, warning and message of the package goes through these, and so has a class of ours.
# A user's text must enter a message by interpolation, as in "{.val {name}}", never by paste().

fail <- function(message, ..., class = NULL, call = caller_env(), envir = parent.frame()) {
  cli::cli_abort(message, ..., class = c(class, "bipartivity_error"), call = call, .envir = envir)
}

caution <- function(message, envir = parent.frame()) {
  cli::cli_warn(message, class = "bipartivity_warning", .envir = envir)
}

tell <- function(message, envir = parent.frame()) {
  cli::cli_inform(message, class = "bipartivity_message", .envir = envir)
}

# "1 tie", "12,345 ties".
counted <- function(count, one, many = paste0(one, "s")) {
  paste(with_commas(count), ifelse(count == 1, one, many))
}

with_commas <- function(count) {
  formatC(count, format = "f", digits = 0, big.mark = ",", decimal.mark = ".")
}
