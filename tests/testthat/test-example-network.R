# Answers one request on the loopback address with `response`, and returns the address.
serve_once <- function(response, delay = 0, frame = parent.frame()) {
  port <- parallelly::freePort()
  server <- callr::r_bg(function(port, response, delay) {
    socket <- serverSocket(port)
    writeLines("ready")
    client <- socketAccept(socket, blocking = TRUE, open = "r+b")
    while (nzchar(readLines(client, 1))) next
    Sys.sleep(delay)
    writeBin(charToRaw(response), client)
    close(client)
  }, list(port, response, delay))
  withr::defer(server$kill(), frame)
  server$poll_io(60000)
  paste0("http://127.0.0.1:", port, "/ties.txt")
}

http <- function(body, status = "200 OK", length = nchar(body)) {
  paste0("HTTP/1.0 ", status, "\r\nContent-Length: ", length, "\r\n\r\n", body)
}

test_that("a download is checked and cached, and a bad one leaves nothing", {
  skip_on_cran()
  skip_if_not_installed("callr")
  withr::local_envvar(R_USER_CACHE_DIR = withr::local_tempdir(), no_proxy = "127.0.0.1")
  cache <- tools::R_user_dir("bipartivity", "cache")
  source <- list(file = "ties.txt", md5 = unname(tools::md5sum(file_with("1 2"))))
  fetch <- function(url) suppressMessages(example_file(c(source, url = url)))

  bad <- c(
    "404" = http("", "404 Not Found"), checksum = http("1 3\n"), "Cannot" = http("1", length = 4)
  )
  for (cause in names(bad)) {
    expect_error(fetch(serve_once(bad[[cause]])), cause, class = "bipartivity_error")
    expect_length(dir(cache, all.files = TRUE, no.. = TRUE), 0)
  }
  withr::local_options(timeout = 1)
  url <- serve_once(http("1 2\n"), delay = 1.5)
  expect_identical(readLines(fetch(url)), "1 2")
  expect_identical(getOption("timeout"), 1)
  # The server has gone, so this can only come from the cache.
  expect_identical(fetch(url), file.path(cache, "ties.txt"))

  writeLines("altered", file.path(cache, "ties.txt"))
  expect_identical(readLines(fetch(serve_once(http("1 2\n")))), "1 2")
  expect_identical(readLines(dir(cache, "^ties.txt.changed", full.names = TRUE)), "altered")
  expect_true(is_as_downloaded(file.path(cache, "ties.txt")))
})

test_that("pruning the cache removes old downloads, and nothing that the package did not write", {
  withr::local_envvar(R_USER_CACHE_DIR = withr::local_tempdir())
  cache <- tools::R_user_dir("bipartivity", "cache")
  dir.create(cache, recursive = TRUE)
  withr::local_dir(cache)
  source <- list(file = "wanted", md5 = unname(tools::md5sum(file_with("1 2"))))
  download <- function(name) store_in_cache(file_with("1 2"), name, source)
  for (name in c("wanted", "old", "edited")) download(name)
  writeLines("mine", "edited")
  mine <- c("own copy", "partial1", "notes.bipartivity-receipt")
  for (name in c(mine, "bipartivity-partial-1f")) writeLines("1 2", name)
  Sys.setFileTime(dir(), Sys.time() - 181 * 86400)
  download("recent")
  Sys.setFileTime(dir(pattern = "^recent"), Sys.time() - 179 * 86400)
  file.create("bipartivity-partial-2f")

  expect_identical(example_file(source), file.path(cache, "wanted"))
  kept <- c("wanted", "recent")
  expect_setequal(dir(), c(kept, receipt_of(kept), mine, "edited", "bipartivity-partial-2f"))
})

test_that("a local folder is used instead, and is checked but never changed", {
  folder <- withr::local_tempdir()
  withr::local_options(bipartivity.example_folder = folder)
  expect_error(example_network("prison"), "does not exist", class = "bipartivity_error")
  writeLines("mine", file.path(folder, "Prison.net"))
  expect_error(example_network("prison"), "differs", class = "bipartivity_error")
  expect_identical(readLines(file.path(folder, "Prison.net")), "mine")
  expect_equal(igraph::ecount(example_network("karate")), 78)
  expect_error(example_network("prisn"), "`name`")
})

test_that("each example is the network that the catalogue says", {
  withr::local_options(bipartivity.example_folder = shared_file("downloads"))
  catalogue <- shared_table("downloads", "catalog.tsv")
  expect_identical(unname(vapply(example_sources[catalogue$name], `[[`, "", "url")), catalogue$url)
  for (i in seq_len(nrow(catalogue))) {
    graph <- expect_silent(example_network(catalogue$name[i]))
    expected <- shared_network(catalogue$same_as[i])
    expect_identical(igraph::is_directed(graph), catalogue$directed[i])
    expect_equal(sort(unname(igraph::degree(graph))), sort(igraph::degree(expected)))
  }
})

test_that("the tribes have their published signs and frustration", {
  withr::local_options(bipartivity.example_folder = shared_file("downloads"))
  expect_identical(example_sources$tribes$url, shared_table("downloads", "signed.tsv")$url)
  tribes <- expect_silent(example_network("tribes"))
  expected <- shared_weighted("signed", "highland_tribes")
  expect_identical(sort(igraph::E(tribes)$sign), sort(igraph::E(expected)$weight))
  expect_identical(bipartivity_b1(tribes, signs = "sign", details = TRUE)$n_frustrated, 7)
})

test_that("a log has every message, with its time", {
  withr::local_options(bipartivity.example_folder = shared_file("downloads"))
  rows <- utils::read.table(shared_file("downloads", "CollegeMsg.txt"))
  expect_equal(igraph::E(example_network("student_messages", log = TRUE))$time, rows[[3]])
})
