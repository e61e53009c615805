# The clustering null model on simulated and real networks.
#
#   bench/run clustering [PART]...
#
# The parts are level, large, b2, power, coverage, types, sampling, real and speed. The default is
# all.
source("bench/common.R")
source("tests/testthat/helper-clustered.R")
parts <- commandArgs(trailingOnly = TRUE)
is_wanted <- function(part) length(parts) == 0 || part %in% parts

# The mean of `outcome(graph)` over `runs` networks from each of the `studies`, a row for each.
simulate <- function(studies, runs, outcome) {
  t(sapply(studies, function(study) {
    rows <- parallel::mclapply(seq_len(runs), mc.cores = parallel::detectCores(), function(run) {
      set.seed(run)
      withr::with_options(list(bipartivity.threads = 1), outcome(eval(study)))
    })
    colMeans(do.call(rbind, rows), na.rm = TRUE)
  }))
}

with_warned <- function(code) {
  warned <- FALSE
  result <- withCallingHandlers(suppressMessages(code), warning = function(condition) {
    warned <<- TRUE
    invokeRestart("muffleWarning")
  })
  c(unclass(result), warned = warned)
}

one_tailed <- function(graph, null, ..., reps = 39) {
  with_warned(bipartivity_test(graph, null = null, reps = reps, alternative = "greater", ...))
}

undirected <- function(name) igraph::simplify(igraph::as.undirected(shared_network(name)))

# The generators `overlapping` and `growing` had no part in the development of the method.
without_types <- alist(
  uniform = uniform_ties(120, 300), communities = community_ties(120, 340, 8, 33),
  dense_communities = community_ties(120, 800, 3, 15), space = spatial_ties(120, 300, 0.15),
  dense_space = spatial_ties(120, 1500, 0.3), closure = closure_ties(120, 240, 60),
  small_world = small_world_ties(120), cliques = projected_ties(120, 60),
  overlapping = overlapping_ties(120, 400), growing = growing_ties(120), hubs = hub_ties(120, 400)
)
large_without_types <- alist(
  uniform = uniform_ties(1000, 2500), communities = community_ties(1000, 2833, 8, 33),
  small_communities = community_ties(1000, 2833, 67, 275),
  dense_communities = community_ties(1000, 6667, 3, 15), space = spatial_ties(1000, 2500, 0.15),
  near_space = spatial_ties(1000, 2500, 0.052), closure = closure_ties(1000, 2000, 500),
  small_world = small_world_ties(1000), cliques = projected_ties(1000, 500),
  overlapping = overlapping_ties(1000, 3333), growing = growing_ties(1000),
  hubs = hub_ties(1000, 3000), hubs_in_communities = hub_community_ties(1000, 3000, 8, 8)
)
with_preference <- alist(
  uniform = uniform_ties(120, 300, 0.6), communities = community_ties(120, 340, 8, 33, 0.6),
  space = spatial_ties(120, 300, 0.15, 0.6), closure = closure_ties(120, 240, 60, 1),
  football = romance_ties(undirected("football"), 0.3),
  coleman = romance_ties(undirected("coleman"), 0.4)
)

check_level <- function(studies, measure, reps, runs = 400) {
  table <- simulate(studies, runs, function(graph) {
    test <- one_tailed(graph, "clustering", measure = measure, reps = reps)
    c(more = test$verdict == "more", warned = if (test$verdict != "more") test$warned else NA)
  })
  print(table, digits = 2)
  at_most(paste("highest share called more by", measure), max(table[, "more"]), 0.075)
  at_most("share of correct results with a warning", mean(table[, "warned"]), 0.1)
}
if (is_wanted("level")) check_level(without_types, "b1", 39)
if (is_wanted("b2")) check_level(without_types, "b2", 19, runs = 100)
if (is_wanted("large")) check_level(large_without_types, "b1", 19)

# The baseline keeps Louvain's communities as groups, and the triangles, but has no margin. Its
# level is shown on the same friendships with random ties added.
if (is_wanted("power")) {
  outcome <- function(graph) {
    ours <- one_tailed(graph, "clustering")
    baseline <- one_tailed(graph, "triangles", groups = igraph::cluster_louvain(graph)$membership)
    plain <- with_warned(bipartivity_test(graph, reps = 39))
    c(
      ours = ours$verdict == "more", baseline = baseline$verdict == "more",
      ours_warned = if (ours$verdict == "more") ours$warned else NA,
      hidden = plain$verdict != "more",
      hidden_and_warned = plain$verdict != "more" && plain$warned
    )
  }
  table <- simulate(with_preference, 200, outcome)
  print(table, digits = 2)
  with_noise <- function(graph, count) {
    igraph::simplify(igraph::add_edges(graph, sample(igraph::vcount(graph), 2 * count, TRUE)))
  }
  print(digits = 2, simulate(outcome = outcome, runs = 200, alist(
    "football, no types" = with_noise(undirected("football"), 260),
    "coleman, no types" = with_noise(undirected("coleman"), 120)
  ))[, 1:2])
  error <- sqrt(rowSums(table[, 1:2] * (1 - table[, 1:2])) / 200 + 1e-6)
  at_most("most standard errors below the baseline", max((table[, 2] - table[, 1]) / error), 2)
  hidden <- colSums(table[-1, c("hidden", "hidden_and_warned")])
  at_least("share of preferences hidden by clustering with a warning", hidden[2] / hidden[1], 0.8)
  at_most("share of findings with a warning", mean(table[, "ours_warned"]), 0.1)
}

if (is_wanted("coverage")) {
  outcome <- function(graph, r) {
    found <- with_warned(estimate_preference(graph))
    covers <- found$fits && found$conf.int[1] <= r && r <= found$conf.int[2]
    c(covers = covers, clustering = found$null == "clustering", warned = found$warned)
  }
  table <- rbind(
    simulate(without_types, 60, function(graph) outcome(graph, 0)),
    simulate(with_preference, 60, function(graph) outcome(graph, true_r(graph)))
  )
  print(table, digits = 2)
  at_least("lowest coverage", min(table[, "covers"]), 0.9)
  at_most("share of intervals with a warning", mean(table[, "warned"]), 0.1)
  model_1 <- lapply(c(0, 0.5, 0.8), function(r) bquote(sample_two_types(120, 400, .(r))))
  widths <- simulate(model_1, 60, function(graph) {
    width <- function(null) diff(with_warned(estimate_preference(graph, null = null))$conf.int)
    widths <- c(width("auto"), width("degree"))
    widths + 0 * sum(widths)
  })
  at_most("width on Model 1 over that under the degrees", sum(widths[, 1]) / sum(widths[, 2]), 1.1)
}

if (is_wanted("types")) {
  # Each component may be turned either way.
  accuracy <- function(probability, graph) {
    is_right <- (1 + sign(round(probability - 0.5, 9)) * (2 * igraph::V(graph)$type - 1)) / 2
    by_component <- split(is_right, igraph::components(graph)$membership)
    right <- vapply(Filter(function(x) length(x) > 1, by_component), function(x) {
      max(sum(x), sum(1 - x))
    }, 0)
    sum(right) / sum(igraph::degree(graph) > 0)
  }
  shares <- c(
    football = 0.3, coleman = 0.4, "ca-netscience" = 0.35, jazz = 0.3, dolphins = 0.45,
    prison = 0.45
  )
  studies <- sapply(names(shares), function(name) {
    bquote(romance_ties(undirected(.(name)), .(shares[[name]])))
  })
  table <- simulate(studies, 40, function(graph) {
    found <- with_warned(infer_types(graph))
    ours <- accuracy(found$probability, graph)
    confidence <- mean(pmax(found$probability, 1 - found$probability)[igraph::degree(graph) > 0])
    best <- accuracy(bipartivity_b1(graph, effort = 0.1, details = TRUE)$types, graph)
    c(
      informative = found$informative, accuracy = ours, best_division = best,
      overconfidence = if (found$informative) confidence - ours else NA
    )
  })
  print(table, digits = 2)
  shortfall <- table[, "best_division"] - table[, "accuracy"]
  at_most("largest shortfall in accuracy", max(shortfall), 0.03)
  at_most("largest overconfidence", max(table[, "overconfidence"]), 0.06)
  is_informative <- function(graph) c(with_warned(infer_types(graph))$informative, 0)
  rates <- c(
    simulate(without_types[-1], 100, is_informative)[, 1],
    simulate(large_without_types[-1], 20, is_informative)[, 1]
  )
  print(rates)
  at_most("share informative without types", mean(rates), 0.075)
}

# The rows of the testing vignette, in a clustered population without types.
if (is_wanted("sampling")) {
  population <- quote(community_ties(1000, 4000, 20, 60))
  studies <- list(
    recruitments = bquote(referral_sample(.(population), 200)),
    all_among_respondents = bquote(referral_sample(.(population), 200, all_ties = TRUE)),
    contact_tracing = bquote(traced_contacts(.(population), 80)),
    projection = quote(projected_ties(200, 80))
  )
  table <- simulate(studies, 100, function(graph) {
    plain <- with_warned(bipartivity_test(graph, reps = 39))
    groups <- igraph::V(graph)$group
    advised <- one_tailed(graph, "clustering", groups = groups)
    c(
      plain_more = plain$verdict == "more", plain_less = plain$verdict == "less",
      advised_more = advised$verdict == "more", advised_no_power = !advised$has_power
    )
  })
  print(table, digits = 2)
  at_most("highest share called more under the advised call", max(table[, "advised_more"]), 0.075)
}

if (is_wanted("real")) {
  real <- real_networks(50000)
  table <- do.call(rbind, lapply(seq_len(nrow(real)), function(row) {
    set.seed(1)
    graph <- undirected(real$path[row])
    found <- with_warned(estimate_preference(graph))
    test <- with_warned(bipartivity_test(graph, null = "clustering", reps = 39))
    data.frame(
      real[row, c("name", "kind")],
      null = found$null, low = found$conf.int[1], high = found$conf.int[2], verdict = test$verdict,
      z = test$z, moved = test$moved, warned = test$warned
    )
  }))
  print(table, digits = 2, row.names = FALSE)
  at_least("share with an interval", mean(!is.na(table$low)), 0.9)
  social <- table[grepl("survey|authorship|boards|email|sexual", table$kind), ]
  at_most("social ones called more, unwarned", mean(social$verdict == "more" & !social$warned), 0.1)
  at_least("z of collegemsg", table$z[table$name == "collegemsg"], 10)
}

if (is_wanted("speed")) {
  names <- c("football", "jazz", "email-urv", "collegemsg", "directors-us-2004", "cond-mat")
  table <- t(sapply(names, function(name) {
    graph <- undirected(name)
    reps <- ceiling(2e6 / igraph::ecount(graph))
    runs <- lapply(c("degree", "clustering"), function(null) {
      timed(one_tailed(graph, null, reps = reps, threads = 1))
    })
    c(ratio = runs[[2]]$seconds / runs[[1]]$seconds, moved = runs[[2]]$value$moved)
  }))
  print(table, digits = 2)
  at_most("highest time over that under the degrees", max(table[, "ratio"]), 6)
  at_least("share of the ties of cond-mat that moved", table["cond-mat", "moved"], 0.25)
  added <- vapply(c(3e4, 1.2e5), FUN.VALUE = 0, function(n) {
    in_fresh_process(igraph::sample_smallworld(1, n, 4, 0.1), reps = 2, function(graph, reps) {
      if (!missing(reps)) bipartivity::bipartivity_test(graph, null = "clustering", reps = reps)$z
    })$added
  })
  at_most("memory for four times the ties, as a multiple", added[2] / added[1], 5)
}
finish()
