# Checks estimate_preference(): the coverage and width of its confidence interval, the false
# positive rate of its test of equality, and its running time.
#
#   bench/run preference [PART]...      coverage, width, others, equality or time (default: all)
source("bench/common.R")
source("tests/testthat/helper-designs.R")
parts <- commandArgs(trailingOnly = TRUE)
is_wanted <- function(part) length(parts) == 0 || part %in% parts

estimate <- function(...) suppressWarnings(estimate_preference(...))

# A network that does not fit counts as a miss.
outcomes <- function(draw, r, runs, argument = r) {
  rowMeans(replicate(runs, {
    found <- estimate(draw())
    ends <- found$conf.int
    covers <- function(r) found$fits && ends[1] <= r && r <= ends[2]
    c(
      covers = covers(r), covers_argument = covers(argument), misfits = !found$fits,
      warned = found$fits && any(found$checks$could_explain), low = ends[1], high = ends[2],
      error = if (isTRUE(ends[1] > 0)) found$estimate - r else NA
    )
  }), na.rm = TRUE)
}

settings <- expand.grid(r = c(0, 0.3, 0.5, 0.7, 0.95), degree = c(3, 8, 20), n = c(50, 300, 2000))
settings$m <- settings$n * settings$degree / 2
# The true r is twice the expected share of ties between the types, minus one. Once Model 1 has used
# many of the pairs between the types for planted ties, fewer than half of its other ties fall on
# such pairs. The true r is then below the model's own argument.
true_r <- function(n, m, r, n1 = n / 2) {
  planted <- round(r * m)
  2 * (planted + (m - planted) * (n1 * (n - n1) - planted) / (choose(n, 2) - planted)) / m - 1
}
model_1 <- function(row) function() sample_two_types(row$n, row$m, row$r)
each_setting <- function(settings, f) {
  cbind(settings, do.call(rbind, lapply(split(settings, seq_len(nrow(settings))), f)))
}

if (is_wanted("coverage")) {
  set.seed(1)
  settings$runs <- ifelse(settings$m <= 500, 100, ifelse(settings$m <= 3000, 40, 15))
  table <- each_setting(settings, function(row) {
    outcomes(model_1(row), true_r(row$n, row$m, row$r), row$runs, row$r)
  })
  print(table, digits = 2, row.names = FALSE)
  at_least("coverage on Model 1", mean(table$covers), 0.92)
  cat("Model 1's own argument is covered in", round(mean(table$covers_argument), 3), "\n")
  chance <- pbinom(round(table$covers * table$runs), table$runs, 0.9)
  at_most("settings clearly below 90%", sum(chance < 0.05), 0)
  at_most("share with a needless warning", mean(table$warned), 0.05)
}

if (is_wanted("width")) {
  source("bench/baselines/baselines.R")
  set.seed(1)
  table <- each_setting(settings[settings$m <= 8000, ], function(row) {
    rowMeans(na.rm = TRUE, replicate(if (row$m <= 500) 12 else 3, {
      graph <- model_1(row)()
      ours <- diff(estimate(graph)$conf.int)
      baseline <- diff(plain_interval(graph))
      # Where the baseline's chain cannot reach the observed b1, its interval is empty.
      c(ours = ours, baseline = baseline) * if (isTRUE(ours > 0 && baseline > 0)) 1 else NA
    }))
  })
  print(table, digits = 2, row.names = FALSE)
  ratio <- sum(table$ours, na.rm = TRUE) / sum(table$baseline, na.rm = TRUE)
  at_most("mean width over the baseline's", ratio, 1)
}

if (is_wanted("others")) {
  thinned <- function(graph) igraph::delete_edges(graph, which(runif(igraph::ecount(graph)) < 0.4))
  set.seed(1)
  table <- each_setting(expand.grid(r = c(0.3, 0.6, 0.9), n = c(80, 300)), function(row) {
    n <- row$n
    r <- row$r
    covers <- function(draw, truth = r) outcomes(draw, truth, 40)[c("covers", "error", "warned")]
    c(
      hubs = covers(function() heavy_tailed_types(n, 4 * n, r)),
      quarters = covers(
        function() sample_two_types(n, 4 * n, r, n / 4), true_r(n, 4 * n, r, n / 4)
      ),
      lost = covers(function() thinned(sample_two_types(n, 6 * n, r)), true_r(n, 6 * n, r))
    )
  })
  print(table, digits = 2, row.names = FALSE)
  print(colMeans(table[endsWith(names(table), "covers")]), digits = 3)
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
    null <- ours$value$null
    test <- timed(suppressMessages(suppressWarnings(bipartivity_test(graph, null = null))))
    cat(sprintf("%s: %.2f s. %s\n", name, ours$seconds, format(ours$value)[1]))
    at_most("  share of the time of a test", ours$seconds / test$seconds, 1)
  }
}
finish()
