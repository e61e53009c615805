invalid_text <- "caf\xe9"

# Each entry is a valid call, to which the tests add one bad argument at a time.
valid_calls <- function() {
  graph <- igraph::make_ring(7)
  sides <- bipartivity_b1(graph, details = TRUE)
  list(
    bipartivity = list(graph), bipartivity_b1 = list(graph), bipartivity_b2 = list(graph),
    bipartivity_spectral = list(graph), bipartivity_test = list(graph, reps = 3),
    best_divisions = list(graph), circuit_density = list(graph), infer_types = list(graph),
    compare_sides = list(graph, known = 1:7 > 3), estimate_preference = list(graph),
    write_certificate = list(graph, file = tempfile()), check_certificate = list(file = "absent"),
    example_network = list(name = "karate"), xmc_control = list(),
    read_network = list(data.frame(from = c(1, 2, 3), to = c(2, 3, 1))),
    slice_network = list(data.frame(from = c(1, 2, 3), to = c(2, 3, 1), day = 1), by = "day"),
    as.data.frame.bipartivity_b1 = list(sides), augment.bipartivity_b1 = list(sides),
    plot.bipartivity_b1 = list(sides)
  )
}

# An error may advise only an argument of the function called, unless it names another function.
expect_usable_error <- function(name, arguments) {
  error <- rlang::catch_cnd(suppressWarnings(suppressMessages(do.call(name, arguments))), "error")
  if (!is.null(error)) {
    text <- conditionMessage(error)
    label <- paste(name, text)
    testthat::expect_true(inherits(error, "bipartivity_error") && validUTF8(text), label = label)
    advised <- unlist(regmatches(text, gregexpr("(?<=`)[a-z_]+(?=`| = )", text, perl = TRUE)))
    is_own <- advised %in% c(names(formals(name)), if (name == "slice_network") spec_arguments)
    testthat::expect_true(all(is_own) || grepl("[a-z1][(]", text), label = label)
  }
}

test_that("a bad value of any argument gives our own error, whose advice can be followed", {
  withr::local_pdf(NULL)
  withr::local_dir(withr::local_tempdir())
  calls <- valid_calls()
  for (name in names(calls)) {
    for (argument in setdiff(names(formals(name)), c("x", "...", "row.names", "optional"))) {
      given <- calls[[name]]
      if (length(given) > 0) names(given)[1] <- names(formals(name))[1]
      for (value in list(NA_character_, character(), invalid_text, c("a", "b"), Inf)) {
        expect_usable_error(name, replace(given, argument, list(value)))
      }
    }
  }
})

test_that("a choice must be one of those listed", {
  for (null in list(NA_character_, character(), "degre", c("degree", "size"))) {
    expect_error(bipartivity_test(karate, null = null), '`null` must be one of "degree", "size"')
  }
  expect_error(bipartivity_test(karate, measure = character()), '"b1" or "b2"')
  expect_error(bipartivity_test(karate, effort = Inf), "`effort` must be at most 1e9, not Inf.$")
})

test_that("invalid text in the names of networks is read as Windows-1252", {
  networks <- list(karate, igraph::add_edges(karate, c(1, 1)))
  names(networks) <- c("a", invalid_text)
  expect_message(table <- bipartivity(networks, tries = 1), "Left out 1 loop")
  expect_identical(table$network, c("a", "caf\u00e9"))
  tests <- suppressWarnings(suppressMessages(bipartivity_test(networks, reps = 3)))
  expect_named(tests$tests, table$network)
  expect_output(print(tests), "caf")
})

test_that("advice from the reader says that its arguments belong to read_network()", {
  file <- file_with("1 2 / 2 1 / 2 3 / 3 1")
  said <- testthat::capture_messages(bipartivity_spectral(file))
  expect_match(said, "To set `directed`, first read the data with", all = FALSE)
  expect_error(bipartivity_b2(file_with("a / b")), "To set `sep`", class = "bipartivity_error")
  said <- testthat::capture_messages(bipartivity_b1(file))
  expect_match(said, "`directed", all = FALSE)
  expect_no_match(said, "first read the data")
})
