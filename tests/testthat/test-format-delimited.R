test_that("separators, line ends and encodings make no difference", {
  text <- "from,to / Zo\u00eb,Bj\u00f6rn / Bj\u00f6rn,Cy"
  for (sep in c(",", ";", "\t", " ", "   ", "|")) {
    for (eol in c("\n", "\r\n", "\r")) {
      for (encoding in c("UTF-8", "UTF-16LE", "UTF-16BE", "Windows-1252")) {
        mark <- encoding != "Windows-1252" && eol != "\n"
        file <- file_with(gsub(",", sep, text), eol = eol, encoding = encoding, mark = mark)
        expect_identical(spelled(read_quietly(file)), "Bj\u00f6rn-Cy Bj\u00f6rn-Zo\u00eb")
      }
    }
  }
  cyrillic <- file_with("\u042e,\u042f", encoding = "Windows-1251")
  expect_identical(spelled(read_quietly(cyrillic, encoding = "Windows-1251")), "\u042e-\u042f")
  expect_reads_as("\u674e,\u738b", "\u674e-\u738b")
})

test_that("the separator is distinguished from punctuation inside names and numbers", {
  expect_reads_as("Lee, A;Li, B / Li, B;Wu, C", "Lee, A-Li, B Li, B-Wu, C")
  expect_reads_as("\"Lee, A\",Bo / Bo,Cy Wu", "Bo-Cy Wu Bo-Lee, A")
  expect_reads_as("1 2 0,5 / 2 3 1,5", "1-2 2-3")
  expect_reads_as("from,to,tags / a,b,x;y / b,c,y;z", "a-b b-c")
  expect_reads_as("1\t2 / 2 3 / 3\t\t4", "1-2 2-3 3-4")
  expect_reads_as("sep=; / a,1;b / b;c", "a,1-b b-c")
  expect_reads_as("a:b / b:c", "a-b b-c", sep = ":")
  expect_reads_as("a b {'weight': 3} / b c {}", "a-b b-c")
  expect_unreadable("from to / Ann Lee Bo / Bo Cy", "Line 2: .*3 cells")
})

test_that("a hashtag is an id, not a comment", {
  expect_reads_as("# tags / #a,#b / #b,#c", "#a-#b #b-#c")
  expect_warning(read_quietly(file_with("a,b / #1 fan,b")), "Line 2 was skipped")
  expect_reads_as("a,b / #1 fan,b", "#1 fan-b a-b", comment = "")
})

test_that("rows that a spreadsheet has quoted whole are split", {
  expect_reads_as("\"Ann\tBo\" / \"Bo\tCy\" / \"Cy\tAnn\"", triangle)
  expect_reads_as("\"from,to\" / \"\"\"Li, A\"\",Bo\"", "Bo-Li, A")
})

test_that("Markdown code fences are not read as ids", {
  expect_reads_as("```csv / ego,friend1,friend2 / ann,bo,cy / ```", "ann>bo ann>cy")
})

test_that("a line inside a quoted cell is not a comment", {
  text <- "# Notes / from,to,said / Ann,Bo,\"Hello / #1 fan\" / Bo,Cy,Hi / # Later / Cy,Ann,\"Bye\""
  expect_reads_as(text, triangle)
  expect_identical(igraph::E(read_quietly(file_with(text)))$said[1], "Hello\n#1 fan")
})
