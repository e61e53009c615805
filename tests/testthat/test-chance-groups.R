people <- data.frame(
  id = paste0("p", 1:40), school = rep(c("a b", "a"), each = 20), grade = rep(c("c", "b c"), 20)
)
combined <- match(
  paste(people$school, people$grade, sep = "/"), c("a b/c", "a b/b c", "a/c", "a/b c")
)
set.seed(1)
pupils <- igraph::sample_gnm(40, 160)
igraph::vertex_attr(pupils) <- c(list(name = people$id), people[-1])

test_that("each combination of several groups is a group, however they are given", {
  by_row_name <- `rownames<-`(people[-1], people$id)
  for (groups in list(c("school", "grade"), people[-1], people[40:1, ], by_row_name[40:1, ])) {
    expect_identical(vertex_groups(groups, pupils, NULL), combined)
  }
})

test_that("every function that takes groups takes several", {
  for (f in list(function(...) bipartivity_test(..., reps = 9), estimate_preference, infer_types)) {
    results <- lapply(list(c("school", "grade"), combined), function(groups) {
      set.seed(1)
      result <- suppressWarnings(f(pupils, groups = groups))
      # Only attributes have names to record.
      unclass(result)[names(result) != "group_variables"]
    })
    expect_identical(results[[1]], results[[2]])
    expect_equal(results[[1]]$n_groups, 4)
  }
  for (groups in list(c("school", "grade"), people)) {
    tests <- suppressWarnings(bipartivity_test(list(pupils, pupils), groups = groups, reps = 9))
    expect_equal(tests$tests[[2]]$n_groups, 4)
  }
})

test_that("several groups that cannot be matched to the vertices are refused", {
  expect_error(vertex_groups(c("school", "year"), pupils, NULL), "names 'year'")
  expect_error(vertex_groups(people[1:5, -1], pupils, NULL), "5 values for 40 vertices")
  expect_error(vertex_groups(people["id"], pupils, NULL), "no column of groups")
  expect_error(bipartivity_test(list(pupils, pupils), groups = people[-1]), "needs names")
  ties <- igraph::as_data_frame(pupils)
  expect_error(bipartivity_test(ties, groups = people[-1]), "needs ids")
  people$grade[1:3] <- NA
  expect_warning(vertex_groups(people, pupils, NULL), "missing for 3 vertices")
})
