# The work of tools/vignettes, once the package is installed.
shared <- Sys.getenv("BIPARTIVITY_SHARED")
if (shared != "") {
  options(bipartivity.example_folder = normalizePath(file.path(shared, "downloads")))
}
options(cli.progress_show_after = Inf, knitr.kable.NA = "", width = 120)

# A console wraps a long sentence, but a block of code on a web page does not.
wrap_sentences <- function(output) {
  lines <- lapply(strsplit(output, "\n")[[1]], function(line) {
    if (nchar(line) <= 90 || !endsWith(line, ".")) {
      return(line)
    }
    strwrap(sub("^#> ", "", line), 90, prefix = "#> ", exdent = 2)
  })
  paste0(unlist(lines), "\n", collapse = "")
}

knit <- function(source, target, figures) {
  knitr::render_markdown()
  write_output <- knitr::knit_hooks$get("output")
  knitr::knit_hooks$set(output = function(x, options) write_output(wrap_sentences(x), options))
  knitr::opts_chunk$set(
    collapse = TRUE, comment = "#>", error = FALSE, fig.path = figures, fig.width = 7,
    fig.height = 3.6, dpi = 96, fig.cap = ""
  )
  knitr::knit(source, target, envir = new.env(), quiet = TRUE)
}

names <- commandArgs(trailingOnly = TRUE)
if (length(names) == 0) {
  names <- c("README", sub("[.]Rmd[.]orig$", "", dir("vignettes", "[.]Rmd[.]orig$")))
}
if ("README" %in% names) invisible(knit("README.Rmd", "README.md", "man/figures/README-"))
setwd("vignettes")
for (name in setdiff(names, "README")) {
  knit(paste0(name, ".Rmd.orig"), paste0(name, ".Rmd"), paste0("figures/", name, "-"))
}
