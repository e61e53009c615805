# Inputs that release 0.3.0 read wrongly. Each stands for its whole kind, so most are tried in
# several forms.

b1_of <- function(input, ...) suppressMessages(bipartivity_b1(input, ...))

frame_of <- function(text, ...) utils::read.csv(file_with(text), ...)

test_that("a missing-value code at the end of a tie is nobody, in a file and in a data frame", {
  for (code in c("", "N/A", "#N/A", "-", ".", "NA", "unknown", "None")) {
    text <- gsub("_", code, "from,to / Ann,Bo / Cy,Di / Ann,Di / Ann,_ / Bo,_ / Cy,_ / Di,_")
    for (input in list(file_with(text), frame_of(text))) {
      is_word <- code %in% c("unknown", "None")
      if (is_word) expect_warning(read_quietly(input), paste0("`na = \"", code))
      graph <- expect_no_warning(read_both_ways(input, na = if (is_word) code))
      expect_identical(spelled(graph), "Ann-Bo Ann-Di Cy-Di")
    }
  }
  expect_reads_as("ego,friend1,friend2 / ann,bo,none / bo,N/A,unknown / NA,,", "ann>bo")
})

test_that("a missing-value code is an id among ids that are written like it", {
  expect_reads_as("from,to / NA,c1 / NA,c2 / c1,c2 / c2,c3", "c1-c2 c2-c3")
  expect_reads_as("from,to / NA,US / US,FR / FR,NA", "FR-NA FR-US NA-US")
  expect_reads_as("from;to / yes;. / yes;, / no;.", ",-yes .-no .-yes")
  expect_reads_as("from,to / a,- / a,b", "--a a-b", na = "")
})

test_that("a thousands separator is read alike in a matrix and in a list", {
  texts <- c(
    ",a,b,c / a,0,\"1,200\",30 / b,\"1,200\",0,25 / c,30,25,0",
    "from,to,weight / a,b,\"1,200\" / a,c,30 / b,c,25"
  )
  weights <- function(text, ...) {
    igraph::E(expect_no_warning(read_both_ways(file_with(text), ...)))$weight
  }
  for (text in texts) {
    graph <- expect_warns(text, "thousands.*`decimal = \",\"`")
    expect_identical(igraph::E(graph)$weight, c(1200, 30, 25))
    expect_identical(weights(text, decimal = "."), c(1200, 30, 25))
    expect_identical(weights(text, decimal = ","), c(1.2, 30, 25))
    expect_identical(weights(gsub("25", "2.5", text)), c(1200, 30, 2.5))
    expect_identical(weights(gsub("25", "\"2,5\"", text)), c(1.2, 30, 2.5))
    expect_identical(weights(gsub("25", "\"1,000,025\"", text)), c(1200, 30, 1000025))
  }
  expect_identical(weights("from;to;weight / a;b;1.200,5 / b;c;2.000"), c(1200.5, 2000))
})

test_that("a margin is a total only if it holds the sums", {
  firms <- ",BP,Eni,Shell,Total / BP,0,1,0,1 / Eni,1,0,1,1 / Shell,0,1,0,0 / Total,1,1,0,0"
  frame <- frame_of(firms, row.names = 1)
  for (input in list(file_with(firms), frame, as.matrix(frame))) {
    expect_identical(expect_no_warning(b1_of(input)), 0.75)
  }
  expect_reads_as(",BP,Eni,Total / ann,1,0,0 / bo,1,1,1", "BP-ann BP-bo Eni-bo Total-bo")
  sums <- ",x,y,z,n / a,1,0,1,2 / b,0,1,0,1 / c,1,1,1,3 / d,0,0,1,1"
  expect_reads_as(sums, "a-x a-z b-y c-x c-y c-z d-z")
  expect_equal(igraph::vcount(read_both_ways(file_with(sums), margins = NA)), 8)
})

test_that("a tie that looks like a comment gets a warning, whatever separates its cells", {
  for (sep in c(" ", ",", "\t")) {
    text <- gsub("_", sep, "ann_bo / bo_cy / cy_ann / #art_ann")
    expect_warns(text, "Line 4 was skipped.*`comment = \"\"`")
    expect_reads_as(text, "#art-ann ann-bo ann-cy bo-cy", comment = "")
    expect_reads_as(sub("#art", "# bo", text), "ann-bo ann-cy bo-cy")
  }
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  openxlsx::write.xlsx(data.frame(from = c("ann", "# 1 fan"), to = c("bo", "ann")), file)
  expect_warning(read_quietly(file), "Line 3 was skipped")
  expect_identical(spelled(read_both_ways(file, comment = "")), "# 1 fan-ann ann-bo")
})

test_that("slices are read with the arguments of read_network(), or by a specification", {
  text <- "class,id,friend1,friend2 / A,1,2,3 / A,2,3,99 / A,3,1, / B,1,2, / B,2,3,99 / B,3,2,"
  for (input in list(file_with(text), frame_of(text))) {
    expect_warning(suppressMessages(slice_network(input, "class")), "`na = \"99\"`")
    spec <- suppressWarnings(suppressMessages(network_spec(input, na = 99)))
    for (how in list(list(na = 99), list(spec = spec))) {
      arguments <- c(list(input, "class"), how)
      slices <- expect_no_warning(suppressMessages(do.call(slice_network, arguments)))
      expect_identical(vapply(slices, spelled, ""), c(A = "1>2 1>3 2>3 3>1", B = "1>2 2>3 3>2"))
      expect_identical(vapply(slices, b1_of, 0), c(A = 0.75, B = 1))
    }
  }
})

test_that("a list of ties between two sets is bipartite by construction", {
  rows <- "p1,b1 / p1,b2 / p2,b2 / p2,b3 / p3,b3 / p3,b4 / p4,b4 / p4,b1 / p5,b1 / p5,b3"
  file <- file_with(paste("plant,bee /", rows))
  unnamed <- lapply(c(rows, paste("from,to /", rows)), file_with)
  for (input in c(list(file, read_quietly(file)), unnamed)) {
    said <- capture_warnings(suppressMessages(bipartivity_test(input, reps = 39)))
    expect_match(said, "by construction", all = FALSE)
  }
  people <- data.frame(id = c(paste0("p", 1:5), paste0("b", 1:4)), type = "wild")
  expect_identical(igraph::V(read_quietly(file, vertices = people))$type, people$type)
})

test_that("a header of unknown words is found, or gets a warning, in a sparse network too", {
  text <- "infector,infectee / ann,bo / cy,di / di,ed / ed,cy"
  expect_warns(text, "`header = TRUE`")
  expect_reads_as(text, "ann-bo cy-di cy-ed di-ed", header = TRUE)
  expect_warning(read_quietly(frame_of(text, header = FALSE)), "`skip = 1`")
  expect_identical(b1_of(read_quietly(frame_of(text, header = FALSE), skip = 1)), 0.75)
  expect_reads_as("ann,bo / cy,di / di,ed / ed,cy / fay,gil", "ann-bo cy-di cy-ed di-ed fay-gil")
  couples <- paste0(LETTERS[1:12], "x Li,", LETTERS[1:12], "y Wu", collapse = " / ")
  expect_equal(igraph::ecount(read_both_ways(file_with(paste("giver,taker /", couples)))), 12)
})

test_that("the attributes that NetworkX writes between braces are one cell", {
  rows <- sprintf("%s {'weight': %d, 'kind': 'x'}", c("a b", "b c", "c a"), 1:3)
  expect_reads_as(paste(rows, collapse = " / "), "a-b a-c b-c")
})

test_that("a Pajek project may start with any section", {
  web <- "*network web / *vertices 3 / 1 \"a\" / 2 \"b\" / 3 \"c\" / *arcs / 1 2 / 2 3 / 3 1"
  for (section in c("partition kinds", "Vector 5\" nets", "permutation")) {
    text <- paste0("% a comment / *", section, " / *vertices 3 / 1 / 1 / 2 / ", web)
    expect_reads_as(text, "a>b b>c c>a")
  }
  expect_reads_as(paste("*cluster few / 1 / 2 /", web), "a>b b>c c>a")
})

test_that("zeros in a list of all pairs get a warning that names `weight`", {
  text <- "v1,v2,fre / a,b,2 / a,c,0 / a,d,1 / b,c,3 / b,d,0 / c,d,1"
  expect_warns(text, "'fre'.*weight = ")
  expect_reads_as(text, "a-b a-d b-c c-d", weight = "fre")
  expect_warns("plant,bee,n / a,x,2 / a,y,0 / b,x,1 / b,y,3 / c,x,0 / c,y,1", "'n'.*weight = ")
})

test_that("a column that another determines describes it, and is not an end", {
  visits <- data.frame(
    family = rep(c("Apidae", "Halictidae", "Andrenidae"), c(3, 3, 2)),
    bee = paste0("bee", c(1, 1, 2, 3, 3, 4, 5, 6)),
    flower = c("Salix", "Rosa", "Salix", "Rosa", "Viola", "Salix", "Salix", "Viola")
  )
  for (order in list(1:3, c(2, 1, 3), c(2, 3, 1))) {
    graph <- expect_no_warning(read_both_ways(visits[order]))
    expect_identical(spelled(graph), spelled(read_quietly(visits[2:3])))
  }
})

test_that("guessed ends that are often equal get a warning, since they may be categories", {
  set.seed(1)
  prey <- sample(c("alga", "worm", "crab", "fish", "snail", "clam", "squid", "coral"), 60, TRUE)
  diet <- data.frame(
    share = runif(60), food = prey,
    kind = ifelse(prey %in% c("crab", "snail", "clam", "squid"), "shellfish", prey),
    eater = sample(random_words(7), 60, TRUE)
  )
  expect_warning(read_quietly(diet), "loops.*columns = ")
})

test_that("a two-mode matrix may have two label columns", {
  text <- paste(
    "Genus,Species,Salix,Rosa,Viola / Bombus,terrestris,3,0,1 / Bombus,lucorum,0,2,0 /",
    "Apis,mellifera,5,1,0 / Osmia,rufa,0,0,4"
  )
  for (input in list(file_with(text), frame_of(text))) {
    for (shape in list(NULL, "two-mode")) {
      graph <- expect_no_warning(read_both_ways(input, shape = shape))
      expect_identical(igraph::V(graph)$name[c(2, 7)], c("Bombus lucorum", "Viola"))
      expect_identical(igraph::E(graph)$weight, c(3, 1, 2, 5, 1, 4))
    }
  }
})

test_that("an empty label column is not a vertex", {
  expect_reads_as("name,a,b,c / ,0,1,1 / ,1,0,1 / ,1,1,0", "a-b a-c b-c")
})

test_that("a table that was loaded without its header is read as its file is", {
  texts <- c(
    ",1,2,3,4 / 1,0,1,0,1 / 2,1,0,1,0 / 3,0,1,0,1 / 4,1,0,1,0",
    "0,7,8,9 / 7,0,1,0 / 8,1,0,1 / 9,0,1,0",
    "id,1,2,3 / 1,,4,0 / 2,0,,2 / 3,3,0,", "from,to,weight / a,b,2 / b,c,0 / c,a,1"
  )
  for (text in texts) {
    graph <- expect_no_warning(read_both_ways(frame_of(text, header = FALSE)))
    expect_identical(contents_of(graph), contents_of(read_quietly(file_with(text))))
  }
})

test_that("a blank weight is no tie in a column that also marks untied pairs", {
  text <- "from,to,w1,w2 / a,a,0,0 / a,b,1, / b,c,1,1 / c,a,,1 / c,d,1,"
  expect_reads_as(text, "a-b b-c c-d", weight = "w1")
  expect_reads_as(sub("a,b,1", "a,b,3", text), "a-b b-c c-d", weight = "w1")
  expect_reads_as(sub("w1", "tie", text), "a-b b-c c-d")
})

test_that("a GraphML key is read where it is used, whatever it was declared for", {
  skip_if_not_installed("xml2")
  body <- "<node id='a'/><node id='b'/><edge source='a' target='b'><data key='w'>3</data></edge>"
  key <- "<key id='w' for='node' attr.name='weight' attr.type='double'/>"
  expect_identical(igraph::E(read_both_ways(file_with(graphml(body, key))))$weight, 3)
})

test_that("numbered questions are reported as pooled", {
  text <- paste(
    "name,sex,1,2,3 / ann,f,bo,di,cy / ann,f,cy,,bo / bo,m,ann,di,cy / bo,m,cy,, /",
    "cy,f,ann,di, / cy,f,bo,,"
  )
  expect_warns(text, "pooled.*`columns = c[(]\"name\", \"1\"[)]`")
  expect_reads_as(text, "ann-bo ann-bo ann-cy ann-cy bo-cy bo-cy", columns = c("name", "1"))
})

test_that("a sheet that describes the vertices is not suspected of holding ties", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  ties <- data.frame(from = c("ann", "bo", "cy"), to = c("bo", "cy", "ann"))
  people <- frame_of("ID,sex,age,religion / ann,1,4,1 / bo,2,4,5 / cy,1,3,4")
  file <- withr::local_tempfile(fileext = ".xlsx")
  for (sheet in list(people, stats::setNames(people, c("who", "p", "q", "r")))) {
    for (order in list(1:2, 2:1)) {
      openxlsx::write.xlsx(list(ties = ties, people = sheet)[order], file, overwrite = TRUE)
      expect_identical(spelled(expect_no_warning(read_both_ways(file))), "ann-bo ann-cy bo-cy")
    }
  }
})

test_that("a sheet that gives each vertex a second id is not suspected of holding ties", {
  skip_if_not_installed("readxl")
  skip_if_not_installed("openxlsx")
  file <- withr::local_tempfile(fileext = ".xlsx")
  ids <- data.frame(Vertex = 1:30, ID = 3:32)
  openxlsx::write.xlsx(list(ids = ids, ties = data.frame(from = 1:30, to = c(2:30, 1))), file)
  expect_equal(igraph::vcount(expect_no_warning(read_quietly(file))), 30)
})

test_that("a weight column is found under the name that the file gives it", {
  file <- file_with("Source,Target,Weight / a,b,2 / b,a,3 / b,c,4 / c,a,1")
  for (name in c("Weight", "weight")) expect_equal(b1_of(file, weights = name), 0.9)
})

test_that("an unreadable weight gives an error that names `na`, and that works", {
  text <- "from,to,weight / a,b,#DIV/0! / b,c,1 / c,a,2"
  expect_unreadable(text, "Line 2: .*`na = \"#DIV/0!\"`")
  for (code in c("#DIV/0!", "99")) {
    file <- file_with(sub("#DIV/0!", code, text))
    expect_identical(igraph::E(read_both_ways(file, na = code))$weight, c(NA, 1, 2))
  }
  nobody <- file_with("from,to,weight / 1,99,5 / 1,2,99")
  expect_identical(igraph::E(read_quietly(nobody, na = 99))$weight, 99)
})

test_that("signs may be any two words, of which one is hostile", {
  frame <- frame_of("from,to,sign / a,b,likes / b,c,likes / c,a,hates")
  expect_error(b1_of(frame), "negative = \"keep\"")
  expect_equal(b1_of(frame, signs = "sign"), 2 / 3)
  expect_warning(b1_of(stats::setNames(frame, c("from", "to", "feeling"))), "signs = \"feeling\"")
  frame$sign <- c("mag", "mag", "hasst")
  expect_warning(b1_of(frame), "'mag', 'hasst'.*`signs`")
  expect_error(b1_of(frame, signs = "sign"), "ifelse")
})

test_that("64-bit integers are exact ids", {
  skip_if_not_installed("bit64")
  ids <- paste0("900719925474099", 3:5)
  frame <- data.frame(from = bit64::as.integer64(ids), to = bit64::as.integer64(ids[c(2, 3, 1)]))
  frame$message <- frame$from + 10L
  expect_identical(igraph::V(expect_no_warning(read_both_ways(frame)))$name, ids)
})

test_that("text without an encoding mark works everywhere", {
  unmarked <- function(text) `Encoding<-`(text, "unknown")
  frame <- data.frame(from = c("a", "b"), to = c("b", "c"))
  frame$class <- unmarked(c("Gr\u00f6\u00dfe", "4b"))
  expect_named(slice_network(frame, "class"), c("4b", "Gr\u00f6\u00dfe"))
  sexes <- c("m\u00e4nnlich", "weiblich")
  sides <- compare_sides(igraph::make_ring(4), unmarked(rep(sexes, 2)))
  expect_identical(levels(sides$known), sexes)
})

test_that("a tie that ends in the year 9999 lasts on", {
  spells <- frame_of("from,to,since,until / a,b,2020-03-01,9999-12-31 / b,c,2021-05-01,2022-02-01")
  slices <- suppressMessages(slice_network(spells, "since", until = "until", width = "year"))
  expect_named(slices, paste0(2020:2022, "-01-01"))
  expect_equal(unname(vapply(slices, igraph::ecount, 0)), c(1, 2, 2))
  spells[3:4] <- list(1:2, c(99999999, 3))
  expect_error(slice_network(spells, "since", until = "until", width = 1), "`until`")
})

test_that("too many slices with isolates are refused before they are built", {
  log <- data.frame(from = 1:40000, to = c(2:40000, 1), time = 1:40000)
  for (width in list(NULL, 1)) {
    expect_error(
      slice_network(log, "time", width = width, isolates = TRUE), "limit of 20,000,000",
      class = "bipartivity_limit"
    )
  }
})

test_that("a huge width or step does not blur the limits of a window", {
  log <- data.frame(from = "a", to = c("b", "c", "d"), time = 1:3)
  count <- function(...) igraph::ecount(suppressMessages(slice_network(log, "time", ...))[[1]])
  expect_equal(c(count(width = 5, step = 1e10), count(width = 1e10, start = 3)), c(3, 1))
})

test_that("each start of a tie needs its own end", {
  graph <- igraph::make_ring(3)
  igraph::edge_attr(graph) <- list(start = list(c(1, 5), 2, 3), end = c(2, 3, 4))
  expect_error(slice_network(graph, "start", until = "end", width = 1), "as many times")
})
