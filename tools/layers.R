# Fails if a file of the reader uses a function or a constant from a row above its own in the table
# of docs/architecture.md, or if files use each other in a circle. Run it through tools/layers.

table <- grep("^[|] `[a-z]+-`", readLines("docs/architecture.md"), value = TRUE)
prefixes <- regmatches(table, gregexpr("[a-z]+(?=-`)", sub("` [|].*", "`", table), perl = TRUE))
row_of_prefix <- stats::setNames(rep(seq_along(prefixes), lengths(prefixes)), unlist(prefixes))

files <- setdiff(dir("R"), c("RcppExports.R", "bipartivity-package.R"))
prefix <- stats::setNames(sub("-.*", "", files), files)
definitions <- lapply(stats::setNames(nm = files), function(file) {
  code <- as.list(parse(file.path("R", file), keep.source = FALSE))
  code <- Filter(function(call) is.call(call) && identical(call[[1]], quote(`<-`)), code)
  stats::setNames(lapply(code, `[[`, 3), vapply(code, function(call) deparse(call[[2]]), ""))
})
home <- stats::setNames(rep(files, lengths(definitions)), unlist(lapply(definitions, names)))

globals_of <- function(code) codetools::findGlobals(eval(call("function", NULL, code)))

# The files above the reader build on each other freely, so only their prefixes are checked.
is_reader <- row_of_prefix[prefix] %in% row_of_prefix[["slice"]]:row_of_prefix[["input"]]
uses <- lapply(definitions[is_reader], function(own) {
  home[intersect(unlist(lapply(own, globals_of)), names(home))]
})

faults <- c(
  sprintf("R/%s has a prefix that the table lacks", files[!prefix %in% names(row_of_prefix)]),
  sprintf("%s is defined twice", names(home)[duplicated(names(home))]),
  unlist(Map(function(file, used) {
    own <- prefix[[file]]
    above <- used[prefix[used] != own & row_of_prefix[prefix[used]] <= row_of_prefix[[own]]]
    sprintf("R/%s may not use %s from R/%s", file, names(above), above)
  }, names(uses), uses))
)

# Removing the files that use no remaining file, or that none uses, leaves only circles.
needs <- Map(setdiff, uses, names(uses))
repeat {
  in_circle <- vapply(needs, function(own) any(own %in% names(needs)), NA) &
    names(needs) %in% unlist(needs)
  if (all(in_circle)) break
  needs <- needs[in_circle]
}
if (length(needs) > 0) faults <- c(faults, paste("These use each other:", toString(names(needs))))

writeLines(faults)
quit(status = length(faults) > 0)
