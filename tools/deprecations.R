# Runs the installed package's tests, examples and vignette code, and fails if any of them uses
# something that R or another package has deprecated. Run it through tools/portability.
options(lifecycle_verbosity = "error")
cat(R.version.string, "with igraph", format(utils::packageVersion("igraph")), "\n")

is_deprecation <- function(condition) {
  inherits(condition, "deprecatedWarning") ||
    grepl("deprecated", conditionMessage(condition), ignore.case = TRUE)
}

run_file <- function(script) {
  force(script)
  withr::local_dir(tempdir())
  withr::local_pdf(NULL)
  withCallingHandlers(
    suppressMessages(utils::capture.output(source(script, new.env(), print.eval = TRUE))),
    warning = function(warning) {
      if (is_deprecation(warning)) stop(script, ": ", conditionMessage(warning))
      invokeRestart("muffleWarning")
    }
  )
}

library(bipartivity)
script_for <- function(file) file.path(tempdir(), paste0(basename(file), ".R"))
for (page in dir("man", "[.]Rd$", full.names = TRUE)) {
  tools::Rd2ex(page, script_for(page))
  if (file.exists(script_for(page))) run_file(script_for(page))
}
# The other vignettes are computed in advance, from their .Rmd.orig files.
for (page in dir("vignettes", "[.]Rmd$", full.names = TRUE)) {
  if (file.exists(paste0(page, ".orig"))) next
  run_file(knitr::purl(page, script_for(page), quiet = TRUE))
}

testthat::test_dir("tests/testthat",
  package = "bipartivity", load_package = "installed", reporter = "check", stop_on_warning = TRUE
)
