# Programs rely on these. A name may be added, but never changed or taken out.

test_that("the exported functions are those that were meant", {
  expect_setequal(getNamespaceExports("bipartivity"), c(
    "bipartivity", "bipartivity_b1", "bipartivity_b2", "bipartivity_spectral", "bipartivity_test",
    "circuit_density", "compare_sides", "example_network", "read_network",
    "sample_diagonal_lattice", "sample_twin_rings", "sample_two_types", "xmc_control"
  ))
})

test_that("results are plain data, and print outside the package", {
  is_plain <- function(x) {
    if (is.list(x)) {
      all(vapply(x, is_plain, NA))
    } else {
      is.null(x) ||
        is.atomic(x)
    }
  }
  results <- list(
    bipartivity_b1(karate, details = TRUE), bipartivity_b2(karate, details = TRUE),
    bipartivity_test(karate, reps = 3), compare_sides(karate, 1:34 %% 2), bipartivity(karate)
  )
  for (result in results) {
    expect_true(is_plain(result))
    printed <- capture.output(eval(quote(print(x)), list(x = result), globalenv()))
    expect_match(printed, "b[12]", all = FALSE)
    expect_lt(length(printed), 12)
  }
})
