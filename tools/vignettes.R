# The work of tools/vignettes, once the package is installed.
shared <- Sys.getenv("BIPARTIVITY_SHARED")
if (shared != "") {
  options(bipartivity.example_folder = normalizePath(file.path(shared, "downloads")))
}
options(cli.progress_show_after = Inf, knitr.kable.NA = "", width = 120)

setwd("vignettes")
names <- commandArgs(trailingOnly = TRUE)
if (length(names) == 0) {
  names <- sub("[.]Rmd[.]orig$", "", Sys.glob("*.Rmd.orig"))
}
for (name in names) {
  knitr::opts_chunk$set(
    collapse = TRUE, comment = "#>", error = FALSE, fig.path = paste0("figures/", name, "-"),
    fig.width = 7, fig.height = 3.6, dpi = 96, fig.cap = ""
  )
  knitr::knit(paste0(name, ".Rmd.orig"), paste0(name, ".Rmd"), envir = new.env(), quiet = TRUE)
}
