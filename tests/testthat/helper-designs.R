# Generators of networks in which the study design alone can make the network look more or less
# two-sided than chance. Where a generator has hidden types, they are the odd and even vertices
# unless it stores them in an attribute.

design_makers <- c(
  "interviews", "classes", "event_log", "hours", "quarrels", "windows", "pecking_order",
  "with_zero_weights", "people_and_events"
)

# Simulates interviews: only the ties of `egos` random respondents are observed. With more `waves`
# it is a snowball sample, in which the people who were named are interviewed in turn.
interviews <- function(graph, egos, waves = 1) {
  wave <- apply(igraph::distances(graph, sample(igraph::vcount(graph), egos)), 2, min)
  ends <- igraph::as_edgelist(graph)
  graph <- igraph::set_vertex_attr(graph, "group", value = wave)
  graph <- igraph::delete_edges(graph, which(pmin(wave[ends[, 1]], wave[ends[, 2]]) >= waves))
  igraph::delete_vertices(graph, which(wave > waves))
}

classes <- function(count, r) {
  graph <- igraph::disjoint_union(replicate(count, bipartivity::sample_two_types(20, 50, r), FALSE))
  igraph::set_vertex_attr(graph, "group", value = rep(seq_len(count), each = 20))
}

# Simulates a log of events among people whose activity is log-normal, and weights each tie by its
# number of events. A positive `bias` makes events between the two types more likely.
event_log <- function(n, events, bias = 0) {
  pairs <- utils::combn(n, 2)
  activity <- stats::rlnorm(n)
  rate <- activity[pairs[1, ]] * activity[pairs[2, ]] * (1 - bias * (-1)^colSums(pairs))
  counts <- stats::rmultinom(1, events, rate)[, 1]
  graph <- igraph::make_graph(pairs[, counts > 0], n = n, directed = FALSE)
  igraph::set_edge_attr(graph, "weight", value = counts[counts > 0])
}

# Like event_log(), but with continuous weights, which are all different, on uniformly random ties.
hours <- function(n, m, bias = 0) {
  graph <- igraph::sample_gnm(n, m)
  ends <- igraph::as_edgelist(graph)
  activity <- stats::rlnorm(n)
  usual <- activity[ends[, 1]] * activity[ends[, 2]] * (1 - bias * (-1)^rowSums(ends))
  igraph::set_edge_attr(graph, "weight", value = usual * stats::rlnorm(m, sdlog = 0.5))
}

# Simulates a signed network in which some people have negative ties more often than others. A
# positive `camps` also makes negative ties more likely between the two types.
quarrels <- function(n, m, camps = 0) {
  graph <- igraph::sample_gnm(n, m)
  ends <- igraph::as_edgelist(graph)
  temper <- stats::rnorm(n)
  odds <- -1 + temper[ends[, 1]] + temper[ends[, 2]] - camps * (-1)^rowSums(ends)
  igraph::set_edge_attr(graph, "sign", value = ifelse(stats::runif(m) < stats::plogis(odds), -1, 1))
}

# Draws random events on the ties of `graph`, and slices them into eight time windows, which
# therefore share ties.
windows <- function(graph, events, ...) {
  ends <- igraph::ends(graph, sample(igraph::ecount(graph), events, replace = TRUE))
  log <- igraph::make_graph(t(ends), n = igraph::vcount(graph), directed = FALSE)
  log <- igraph::set_edge_attr(log, "time", value = stats::runif(events, 0, 8))
  bipartivity::slice_network(log, "time", width = 1, start = 0, ...)
}

pecking_order <- function(n, m) {
  igraph::make_graph(t(igraph::as_edgelist(igraph::sample_gnm(n, m))), n = n)
}

with_zero_weights <- function(n, m, zeros) {
  graph <- igraph::sample_gnm(n, m)
  graph <- igraph::add_edges(graph, igraph::as_edgelist(igraph::sample_gnm(n %/% 2, zeros)))
  igraph::set_edge_attr(graph, "weight", value = rep(1:0, c(m, zeros)))
}

people_and_events <- function(people, events, m) {
  bipartivity::read_network(
    matrix(sample(rep(1:0, c(m, people * events - m))), people),
    shape = "two-mode"
  )
}

# Draws a network of two types, in which each tie independently joins the types with probability (1
# + r) / 2. A vertex is chosen in proportion to its `fitness`. The types alternate in pairs along
# the vertices, so that a sorted `fitness` is spread evenly over both.
independent_ties <- function(n, m, r, fitness = rep(1, n)) {
  type <- rep_len(c(FALSE, TRUE, TRUE, FALSE), n)
  pairs <- which(upper.tri(diag(n)), arr.ind = TRUE)
  crosses <- type[pairs[, 1]] != type[pairs[, 2]]
  across <- stats::rbinom(1, m, (1 + r) / 2)
  draw <- function(among, count) {
    chance <- fitness[pairs[among, 1]] * fitness[pairs[among, 2]]
    among[sample.int(length(among), count, prob = chance)]
  }
  chosen <- c(draw(which(crosses), across), draw(which(!crosses), m - across))
  graph <- igraph::make_graph(t(pairs[chosen, ]), n = n, directed = FALSE)
  igraph::set_vertex_attr(graph, "sex", value = type)
}

heavy_tailed_types <- function(n, m, r) {
  independent_ties(n, m, r, fitness = seq_len(n)^(-2 / 3))
}

# Draws `count` equal types with no ties within a type, or with ties `within` times as likely there.
several_types <- function(n, degree, count = 3, within = 0) {
  chance <- degree / (n / count * (count - 1 + within))
  igraph::sample_sbm(n, chance * (1 - (1 - within) * diag(count)), rep(n / count, count))
}

# Draws `m` ties between `n` women and men, with the preference `r`. A `minority` of the men instead
# have three ties each on average among themselves, and half a tie each to women.
with_minority <- function(n = 600, m = 1200, minority = 40, r = 1) {
  is_man <- seq_len(n) <= n / 2
  some <- function(among, count) sample(which(among), count, replace = TRUE)
  is_inside <- seq_len(n) <= minority
  within <- round(m * (1 - r) / 4)
  ends <- rbind(
    cbind(some(is_man & !is_inside, m - 2 * within), some(!is_man, m - 2 * within)),
    matrix(some(is_man & !is_inside, 2 * within), ncol = 2),
    matrix(some(!is_man, 2 * within), ncol = 2),
    igraph::as_edgelist(igraph::sample_gnm(minority, 1.5 * minority)),
    cbind(some(is_inside, minority / 2), some(!is_man, minority / 2))
  )
  graph <- igraph::simplify(igraph::make_graph(t(ends), n = n, directed = FALSE))
  igraph::vertex_attr(graph) <- list(is_man = is_man, is_inside = is_inside)
  graph
}
