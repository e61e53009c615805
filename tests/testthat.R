library(testthat)
library(bipartivity)

test_check("bipartivity")
