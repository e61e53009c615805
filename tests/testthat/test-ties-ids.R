test_that("ids are text", {
  expect_reads_as("Ann, Bo / Bo ,Cy / Cy,Ann", triangle)
  expect_warning(read_quietly(file_with("ann,Bo / Bo,Cy / Cy,Ann")), "only in case")
  expect_reads_as("007,7", "007-7")
  expect_reads_as("NA,US / US,FR / FR,NA", "FR-NA FR-US NA-US")
  expect_reads_as("NA,US / US,FR", "FR-US", na = "NA")
  expect_reads_as("O'Neil,Bo \"B\" Li / 5%,{x}", "5%-{x} Bo \"B\" Li-O'Neil")
})

test_that("ids that look like typing errors get a warning", {
  expect_warning(read_quietly(file_with("\u00e9,a / e\u0301,a")), "stored")
  typos <- c(
    "Bo Li,a / Bo  Li,a" = "spaces", "Cy.,a / Cy,a" = "full stop", "1e+05,a / 100000,a" = "number",
    "1,2 / 3,4 / 5,six / 2,3" = "except for 'six'", "a,b / b,c / c,a;b" = "one vertex"
  )
  for (text in names(typos)) expect_warning(read_quietly(file_with(text)), typos[[text]])
  russian <- file_with("a,\u0418\u0432\u0430\u043d", encoding = "Windows-1251")
  expect_warning(read_quietly(russian), "`encoding`")
})

test_that("names pass through messages unchanged", {
  name <- "{stop()} \"100%s\" `x` {.val"
  frame <- data.frame(from = c(name, toupper(name)), to = "b")
  expect_warning(bipartivity_b1(frame), name, fixed = TRUE)
  file <- file.path(tempdir(), "{stop()} 100%s.csv")
  writeLines("a,b", file)
  expect_message(read_network(file), "{stop()} 100%s.csv", fixed = TRUE)
  expect_identical(names(suppressWarnings(bipartivity_b1(frame, details = TRUE))$types)[1], name)
})
