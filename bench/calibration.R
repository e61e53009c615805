# Whether the null test is right: its rewiring, its level, its power and its z on known networks.
source("bench/common.R")
future::plan("multisession")
set.seed(1)

cat("The null mean of b1, and its standard error, at multiples of the usual swaps:\n")
for (name in c("prison", "jazz", "ego-facebook")) {
  graph <- shared_network(name)
  model <- bipartivity:::null_model(graph, "degree")
  values <- vapply(c(0.01, 0.1, 1, 5), function(factor) {
    model$trials <- ceiling(model$trials * factor)
    replicate(100, bipartivity_b1(bipartivity:::draw_null(model), effort = 0.01))
  }, numeric(100))
  figures <- sprintf("%.4f (%.4f)", colMeans(values), apply(values, 2, sd) / 10)
  agree <- t.test(values[, 3], values[, 4])$p.value > 0.001
  target(name, paste(c("0.01:", "0.1:", "1:", "5:"), figures, collapse = ", "), agree)
}

rejections <- function(count, draw, null = "degree") {
  rejects <- function(i) {
    bipartivity_test(draw(), null = null, reps = 39, effort = 0.002)$p.value <= 0.05
  }
  mean(future.apply::future_sapply(seq_len(count), rejects, future.seed = TRUE))
}
for (null in c("degree", "size")) {
  rate <- rejections(200, function() igraph::sample_gnm(150, 1000), null = null)
  target(paste("level of", null), sprintf("%.3f of 200", rate), abs(rate - 0.05) < 0.04)
}
power <- vapply(c(0.2, 0.3, 0.4, 0.5), function(r) {
  rejections(25, function() sample_two_types(100, 800, r))
}, 0)
target("power at r = 0.2 to 0.5", toString(power), !is.unsorted(power) && power[4] > 0.9)

known <- c(
  escorts = 100, collegemsg = 100, karate = 0, prison = -5.7, "faux-mesa" = -6.9, "ca-grqc" = -100
)
for (name in names(known)) {
  large <- abs(known[[name]]) == 100
  test <- bipartivity_test(shared_network(name), directed = FALSE, reps = if (large) 19 else 499)
  figure <- sprintf(
    "b1 = %.3f, null mean %.3f, z = %.1f", test$statistic, mean(test$null_values), test$z
  )
  z <- known[[name]]
  target(name, figure, if (large) test$z / z > 1 else abs(test$z - z) <= 1 + abs(z) / 2)
}
finish()
