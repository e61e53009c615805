# estimate_preference(): how often its interval covers, how wide it is, the level of the test of
# equality, and its time.
#
#   bench/run preference [PART]...      of coverage, width, others, equality and time: all unless told
source("bench/common.R")
source("tests/testthat/helper-designs.R")
parts <- commandArgs(trailingOnly = TRUE)
is_wanted <- function(part) length(parts) == 0 || part %in% parts

estimate <- function(...) suppressWarnings(estimate_preference(...))

# A network that does not fit counts as a miss.
outcomes <- function(draw, r, runs) {
  rowMeans(replicate(runs, {
    found <- estimate(draw())
    ends <- found$conf.int
    c(
      covers = found$fits && ends[1] <= r && r <= ends[2], misfits = !found$fits,
      warned = found$fits && any(found$checks$could_explain), low = ends[1], high = ends[2]
    )
  }), na.rm = TRUE)
}

settings <- expand.grid(r = c(0, 0.3, 0.5, 0.7, 0.95), degree = c(3, 8, 20), n = c(50, 300, 2000))
settings$m <- settings$n * settings$degree / 2
model_1 <- function(row) function() sample_two_types(row$n, row$m, row$r)
each_setting <- function(settings, f) {
  cbind(settings, do.call(rbind, lapply(split(settings, seq_len(nrow(settings))), f)))
}

if (is_wanted("coverage")) {
  set.seed(1)
  settings$runs <- ifelse(settings$m <= 500, 100, ifelse(settings$m <= 3000, 40, 15))
  table <- each_setting(settings, function(row) outcomes(model_1(row), row$r, row$runs))
  print(table, digits = 2, row.names = FALSE)
  at_least("coverage on Model 1", mean(table$covers), 0.92)
  chance <- pbinom(round(table$covers * table$runs), table$runs, 0.9)
  at_most("settings clearly below 90%", sum(chance < 0.05), 0)
  at_most("share with a needless warning", mean(table$warned), 0.05)
}

if (is_wanted("width")) {
  # The probe's file goes on to a demonstration.
  probe <- readLines(shared_file("probes", "preference.R"))
  eval(parse(text = probe[seq_len(match("set.seed(1)", probe) - 1)]))
  set.seed(1)
  table <- each_setting(settings[settings$m <= 8000, ], function(row) {
    rowMeans(na.rm = TRUE, replicate(if (row$m <= 500) 12 else 3, {
      graph <- model_1(row)()
      ours <- diff(estimate(graph)$conf.int)
      c(ours = ours, probe = if (is.na(ours)) NA else unname(diff(preference(graph)[-1])))
    }))
  })
  print(table, digits = 2, row.names = FALSE)
  at_most("mean width over the probe's", mean(table$ours) / mean(table$probe), 1)
}

if (is_wanted("others")) {
  thinned <- function(graph) igraph::delete_edges(graph, which(runif(igraph::ecount(graph)) < 0.4))
  set.seed(1)
  table <- each_setting(expand.grid(r = c(0.3, 0.6, 0.9), n = c(80, 300)), function(row) {
    n <- row$n
    r <- row$r
    covers <- function(draw, truth = r) outcomes(draw, truth, 40)[["covers"]]
    c(
      heavy_tails = covers(function() heavy_tailed_types(n, 4 * n, r)),
      # Three in eight of the pairs join such types, and r is twice the share across, less one.
      quarters = covers(function() sample_two_types(n, 4 * n, r, n / 4), (5 * r - 1) / 4),
      ties_lost = covers(function() thinned(sample_two_types(n, 6 * n, r)))
    )
  })
  print(table, digits = 2, row.names = FALSE)
  print(colMeans(table[-(1:2)]), digits = 3)
}

if (is_wanted("equality")) {
  set.seed(1)
  rejects <- function(r, runs) {
    mean(replicate(runs, {
      graphs <- Map(independent_ties, c(50, 60, 250), c(100, 450, 500), r)
      isTRUE(estimate(graphs)$p.value <= 0.05)
    }))
  }
  for (r in c(0, 0.5, 0.7, 0.9)) {
    at_most(paste("rejected of 150 with r =", r, "in all three"), rejects(r, 150), 0.08)
  }
  at_least("rejected with 0.8, 0.6 and 0.8", rejects(c(0.8, 0.6, 0.8), 40), 0.8)
}

if (is_wanted("time")) {
  invisible(list(estimate(karate), bipartivity_test(karate)))
  for (name in c("karate", "dolphins", "football", "email-urv", "collegemsg", "cond-mat")) {
    graph <- shared_network(name)
    ours <- timed(estimate(graph))
    test <- timed(suppressMessages(suppressWarnings(bipartivity_test(graph))))
    cat(sprintf("%s: %.2f s. %s\n", name, ours$seconds, format(ours$value)[1]))
    at_most("  share of the time of a test", ours$seconds / test$seconds, 1)
  }
}
finish()
