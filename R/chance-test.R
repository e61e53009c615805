# The entry point of the Monte Carlo significance test of b1 or b2 (Besag and Clifford, 1989).
# test_network() lists the steps: build the null model (chance-models.R), measure the observed
# network and its replicates (chance-replicates.R), and derive the p-value and the diagnostics
# (chance-verdict.R). The time is mainly that of drawing and measuring `reps` networks.

#' Is the network more two-sided than chance?
#'
#' Any sparse network has a high b1 and b2. This test compares the observed value with those of
#' random networks that are just as sparse. A value above them may come from ties between two types,
#' and one below them from closed triangles. But **either may also come from how the data were
#' collected**, so find your study in the table below, and read any warning.
#'
#' With `k` of the random networks at least as extreme as the observed one, the p-value in that tail
#' is `(1 + k) / (1 + reps)`. The two-sided p-value is twice the smaller, or 1.
#'
#' All networks are measured alike. For b1 that is one short search with the same `effort`, so the
#' value can be a little lower than that of [bipartivity_b1()]. The p-value needs no proof of b1.
#' For b2 it is the same `tries` and the same cut-off length: the shortest at which any of the
#' networks, observed or random, reaches `cutoff`. If none does, all their odd circuits count. A tie
#' of weight 0 is no tie.
#'
#' @section How were your data collected?:
#' | study | use | or it will look |
#' |---|---|---|
#' | Friendships, advice or other clustered ties | `null = "clustering"` | less two-sided |
#' | Only some people were asked | `groups`: whether each was | more |
#' | A snowball sample | `groups`: each one's wave | more |
#' | Contact tracing | `null = "clustering"`, `groups`: whether each is a case | more |
#' | Respondent-driven sampling, recruitments only | No test: they form a forest | more |
#' | Classes or firms in one file | `groups`: each one's class | less |
#' | Events counted as `weights` | `keep_strengths = TRUE` | less |
#' | Hours or ratings of given ties | `null = "signs", keep_strengths = TRUE` | less |
#' | Likes and dislikes | `null = "signs", keep_strengths = TRUE` | more |
#' | Nominations, often returned | `null = "mutual"` | more |
#' | A pecking order, for b2 | `directed = FALSE` | more |
#' | People and events | No test: it is bipartite by construction | more |
#' | People who shared an event | `null = "clustering"` | less |
#'
#' @section The null models:
#' | `null` | keeps | asks whether it is more than |
#' |---|---|---|
#' | `"size"` | The numbers of ties and of vertices, isolates included | sparseness |
#' | `"degree"` | Each vertex's ties, or its ties in and out | hubs |
#' | `"mutual"` | Each vertex's mutual, outgoing and incoming ties | reciprocity |
#' | `"triangles"` | Those, and the number of triangles without direction | triangles |
#' | `"clustering"` | Those, and each vertex's ties to each detected community | clustering |
#' | `"signs"` | The ties, and the number of each sign | the share of dislikes |
#'
#' With `groups`, every vertex keeps its number of ties to each group. Under `"size"` each pair of
#' groups keeps its number of ties, and under `"signs"` its number of each sign. Never give the
#' types that you are looking for as `groups`: the random networks would then have them too.
#'
#' `weights` and `signs` are dealt out at random over the new ties of the same pair of groups, each
#' weight with its sign. Under a null model that keeps mutual ties, those of a mutual pair stay
#' together.
#' So weights and signs are tested along with the ties, and `"signs"` tests them alone. A pair that
#' has a tie of each sign keeps both.
#'
#' With `keep_strengths`, each vertex instead keeps its number of ties of each weight and sign, so
#' busy people stay busy and quarrelsome ones quarrelsome. Then `"signs"` can also move weights that
#' have no signs. If there are more than six distinct weights and under a quarter of the ties can
#' move, the weights are put into at most 32 bands of equal ratio, and you are told so. Each then
#' counts as the mean of its band, in the observed network too, so `statistic` differs a little from
#' the b1 of your own weights. Where the weights depend on the people but the ties do not, as with
#' hours or ratings of given ties, rewiring leans a little towards "more". `"signs"` does not, but
#' needs many ties at each vertex.
#'
#' @section Validity of the p-value:
#' The random networks come from a Markov chain that swaps the ends of ties. The chain runs from the
#' observed network to a midpoint, and from there to each random network, always for the same number
#' of steps. If that number is fixed in advance, the p-value is valid however slowly the chain mixes
#' (Besag and Clifford, 1989). That is the case under `"size"`, `"triangles"` and `"signs"`.
#'
#' Under `"degree"` and `"mutual"`, and with `keep_strengths`, a pilot run from the observed network
#' sets the number of steps and any bands of weights. The proof does not cover this choice. It
#' matters only if the chain mixes slowly, and in simulations the test kept its nominal level.
#'
#' A chain that mixes slowly gives a test with little power, whose `z` compares the network only
#' with very similar ones. The result reports the share of ties that `moved`, and you get a warning
#' if that share is very small.
#'
#' @section Clustered networks:
#' Nearly every social network has triangles and communities. Both lower b1 and b2, so under the
#' default null model they can hide a preference. `null = "clustering"` detects the communities with
#' [igraph::cluster_louvain()], ignoring direction and weights, and preserves them along with the
#' number of triangles. `set.seed()` fixes them. Prefer it to `null = "triangles"`, which takes
#' communities for two sides. It refuses positive `signs`, since the communities would be the camps.
#'
#' This test is not exact. The communities come from the same data, and finer structure such as
#' space or cliques is not preserved, which biases the comparison by an amount that does not shrink
#' as the network grows. So it is a minimum-effect test: the observed value is first moved towards
#' the random ones by a `margin`, which grows with the effect that the triangles have on the
#' measure. **Go by the p-value and the verdict, because `z` ignores the margin.** In simulations
#' without types, the test rejects at about its nominal level or less. It has little power where
#' nearly all ties lie in cliques.
#'
#' @section The checks:
#' Other features of the network are compared with those of the first 50 random networks.
#'
#' | feature | if higher, it looks | remedy |
#' |---|---|---|
#' | Number of ties | less two-sided | `null = "degree"` |
#' | Reciprocity | more | `null = "mutual"` or `directed = FALSE` |
#' | Share of arcs on directed circuits, for b2 | less | `directed = FALSE` |
#' | Triangles | less | `null = "clustering"` or `groups` |
#' | Community structure: Louvain's modularity | less | `null = "clustering"` or `groups` |
#' | Components, isolates aside | less | `groups` or `null = "clustering"` |
#' | Spread of degrees: their standard deviation | less | `null = "degree"` |
#' | Mixing of degrees: their correlation across ties | less | `groups` |
#' | Spread and mixing of strengths, the sums of weights | less | `keep_strengths = TRUE` |
#' | Spread of signed degrees: likes less dislikes | more | `null = "signs", keep_strengths = TRUE`
#' |
#'
#' With positive and negative ties, the last of these remedies serves for every feature.
#'
#' If a feature is lower, it does the opposite. A feature could explain the result if p is at most
#' 0.05 or `z` is beyond 2, and the feature differs in the direction that would produce that:
#' clearly, at the level 0.01, and by at least a quarter as many standard deviations as `z`, or by
#' ten. You then get a warning. Two sides remove triangles too, so only a greater lack than they
#' would cause counts. A warning is no proof of a cause: two types of very unequal size also lower
#' the mixing of degrees. Nor does its absence show that nothing else is at work.
#'
#' If the verdict is `"neither"`, you get a warning where there are enough extra triangles or
#' community structure to hide a preference. Under `null = "triangles"`, communities make a network
#' look more two-sided, and are checked in that direction. Modularity is compared with that of up to
#' eight random networks, in networks of up to 20,000 ties.
#'
#' @section Your own measure:
#' `measure` may be any function of an igraph graph that returns one finite number, such as
#' [bipartivity_spectral()]. A higher number must mean more two-sided, so negate a statistic that
#' runs the other way. The function gets the observed network and each random one in the same form:
#' without loops or repeated ties, with the vertex attributes, and with no edge attributes except
#' any `weights` and `signs`, which are called `weight` and `sign`. It also runs on the workers of a
#' `future::plan()`, with the global variables and packages that it uses. Under `null =
#' "clustering"`, the margin is found as for b1, but its size has been checked only for b1 and b2.
#'
#' @section Signed networks:
#' For positive and negative ties, use `null = "signs", keep_strengths = TRUE`. It leaves every tie
#' in place and shuffles the signs so that each vertex keeps its number of each sign. It therefore
#' allows for clustering, for how the ties were collected, and for people who fall out with
#' everybody. The verdict says whether the network is more balanced than chance.
#'
#' @section Your own null:
#' `null` may be a function, which takes the observed network as an igraph graph and returns one
#' random network. Or it may be a list of networks, such as ergm's `simulate()` returns. Each must
#' have the observed network's direction and number of vertices, and any attribute that `weights` or
#' `signs` names. The function runs in your own R process, and only the measuring on workers. The
#' p-value is valid as far as the observed network could be one more of these. An edge list
#' does not show its isolates, so it is allowed to have fewer vertices than the other network.
#'
#' @section Many networks:
#' For a list, or a table that dplyr has grouped, each network gets a test of its own. One that has
#' no ties or cannot be rewired gets `NA`. The pooled test asks whether they lean one way together:
#' it sums their standardised values, and compares that with the same sum for each replicate.
#'
#' Waves and windows share ties, and so partly repeat one another. The vertices are matched by name,
#' or else by number. If the networks share clearly more ties than their random ones do, their
#' values are taken to be as correlated as their ties are. That is the most that they can be, so the
#' pooled p-value errs on the safe side. With your own `null`, such networks get a warning and no
#' pooled test. Ties that are shared under different names cannot be seen.
#'
#' @section More cores, or a cluster:
#' The replicates use all the cores of your computer. The future package can move them to other
#' processes or machines, and a seed gives the same result for any threads and under every plan. On
#' a Slurm cluster, with this package installed on the nodes:
#'
#' ```r
#' options(future.finalize = FALSE)
#' future::plan(future.batchtools::batchtools_slurm,
#'   workers = 20, resources = list(time = "01:00:00", mem = "2G")
#' )
#' ```
#'
#' The built-in template passes `resources` on to `sbatch`. See `?batchtools_slurm` for your own.
#' Work in a folder that the nodes share. A job that is cancelled or reaches a limit gives an error,
#' which can take a minute or more to arrive. The other jobs may run on until you `scancel` them.
#' Without the option, R later stalls for a minute over each cancelled job that never started.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritParams bipartivity_b1
#' @inheritParams bipartivity_b2
#' @param graph A network, as for [bipartivity_b1()], or several, as for [bipartivity()].
#' @param measure A string, `"b1"` or `"b2"`, or a function that takes an igraph graph and returns
#'   one number.
#' @param null A string from the table of null models, a function, or a list of networks.
#' @param groups `NULL`, or each vertex's class, school, snowball wave or whether it was
#'   interviewed: a string that names a vertex attribute, or a vector. A vector with names is
#'   matched to the vertices' names, and any other is taken in their order, which several named
#'   networks do not share. Missing values form one more group, with a warning. For several
#'   variables, such as school and grade, give a character vector of attribute names, or a data
#'   frame. Each combination of values is then a group. A data frame is matched to the vertices by a
#'   column called `id` or `name`, or else by its row names, or else by their order.
#' @param keep_strengths `TRUE` or `FALSE`: whether each vertex keeps its number of ties of each
#'   weight and sign. It is for b1 with `weights` or `signs`, under any built-in null but `"size"`.
#' @param reps A whole number: the random networks to draw. For a list, the default is all of them.
#' @param alternative A string: `"two.sided"`, `"greater"` (more two-sided than chance) or `"less"`.
#' @param effort A positive number, which scales the search for b1 in each network.
#' @param tries A whole number, or `NULL` for a fortieth of those that [bipartivity_b2()] would
#'   make.
#' @param threads A whole number: the threads that share the replicates, in each worker if there is
#'   a `future::plan()`. `NULL` takes `options(bipartivity.threads)`, or else all available cores,
#'   but only one in a worker. The result does not depend on it.
#' @return A list of classes `bipartivity_test` and `htest`:
#'   * `statistic`, `p.value`: the observed value, and its p-value.
#'   * `verdict`: `"more"` or `"less"` two-sided than chance if p is at most 0.05, or else
#'     `"neither"`. That is also the verdict of too few `reps`: below 39, or 19 in one tail.
#'   * `checks`: a data frame with a row for each `feature`, its `observed` value, its `null_mean`,
#'     whether it `could_explain` the result, and the `remedy`, which is `NA` if the call already
#'     does all that can be done.
#'   * `has_power`: `FALSE` if no network could have been called more two-sided, because the random
#'     ones all have the observed value or too many of them are bipartite.
#'   * `margin`, `n_communities`: under `"clustering"`, by how much the observed value had to exceed
#'     a random one to count as `more` and to fall short of it to count as `less`, and the number of
#'     communities.
#'   * `signed`, `own_measure`: whether there were positive ties, and whether `measure` was a
#'     function.
#'   * `could_be_interviews`: whether no `groups` were given although most vertices have no ties
#'     among themselves, as in interviews and snowball samples.
#'   * `fixed`: `NULL`, or a sentence that says why the answer was fixed in advance.
#'   * `null_values`: the value of each random network.
#'   * `z`: how many of their standard deviations the observed value lies above their mean. It is
#'     not finite if they are all equal.
#'   * `parameter`: `reps`, and for b2 also `max_length` and `tries`.
#'   * `effort`, `exact`, `null_exact`: for b1, the effort, and whether it proved the observed value
#'     and each random one. The test needs no proofs, so it makes only those that come cheap.
#'     [bipartivity_b1()] works harder, and may prove more.
#'   * `reciprocity`: if directed, the share of ties that are returned with the same sign,
#'     `observed` and on average under the `null`.
#'   * `null`: the name of the null model, or `"own"`.
#'   * `n_groups`, `keep_strengths`, `n_bands`: what else it kept. `n_bands` is `NULL` without
#'     bands.
#'   * `moved`: the share of the observed ties that a random network lacks, or has with the other
#'     sign, or under `keep_strengths` with another weight. It is a mean over the first 50.
#'   * `alternative`, `method`, `data.name`: as in any test.
#'
#'   For several networks, a list of class `bipartivity_tests`, whose
#'   [as.data.frame()][result_tables] has a row for each:
#'   * `z`, `p.value`, `verdict`: the pooled test, or `NA`. `z` is the sum of the finite z over its
#'     standard deviation, which for independent networks is the root of their number.
#'   * `correlation`: the mean correlation of two networks' ties beyond chance, or 0 if it is
#'     unclear.
#'   * `moved`, `checks`: means over the networks. A feature `could_explain` the pooled result, or
#'     that of a network in which it stands out.
#'   * `tests`: the test of each network, or `NULL`.
#'   * `measure`, `null`, `reps`, `alternative`: what was asked. `start`: that of each window.
#' @references
#' Besag, J. and Clifford, P. (1989). Generalized Monte Carlo significance tests. *Biometrika*, 76,
#' 633-642.
#' @seealso [plot.bipartivity_test()], [compare_sides()], and
#'   `vignette("testing", package = "bipartivity")`
#' @examples
#' set.seed(1)
#' bipartivity_test(sample_two_types(40, 100, r = 0.8), reps = 199)
#'
#' # A network with communities and no types.
#' friends <- igraph::sample_islands(5, 16, 0.4, 3)
#' bipartivity_test(friends, null = "clustering", reps = 99)$verdict
#'
#' # Four classes without types, in one network.
#' school <- igraph::disjoint_union(replicate(4, igraph::sample_gnm(15, 40), simplify = FALSE))
#' bipartivity_test(school, groups = rep(1:4, each = 15), reps = 199)$verdict
#' @export
bipartivity_test <- function(graph, ..., measure = c("b1", "b2"),
                             null = c(
                               "degree", "size", "mutual", "triangles", "signs", "clustering"
                             ),
                             groups = NULL, keep_strengths = FALSE, reps = 999,
                             alternative = c("two.sided", "greater", "less"), directed = NULL,
                             weights = NULL, signs = NULL, effort = 0.05, cutoff = 3,
                             max_length = NULL, tries = NULL, work_limit = NULL, threads = NULL) {
  check_no_dots()
  name <- name_of_network(graph, substitute(graph))
  expression <- substitute(measure)
  statistic <- if (is.function(measure)) own_statistic(measure, expression, weights, signs)
  measure <- if (is.function(measure)) "own" else match_choice(measure)
  alternative <- match_choice(alternative)
  check_arguments_suit(measure, names(Filter(Negate(is.null), as.list(match.call()))))
  check_whole(reps, max = 1e7)
  check_effort(effort)
  check_flag(keep_strengths)
  given <- list(
    directed = directed, weights = weights, signs = signs, groups = groups,
    keep_strengths = keep_strengths
  )
  if (is.character(null)) {
    null <- match_choice(null)
  } else {
    check_own_null(null, given)
    if (!is.function(null)) reps <- reps_of_list(null, if (!missing(reps)) reps)
  }
  check_design(null_name(null), given, measure)
  b2 <- b2_settings(cutoff, max_length, tries, work_limit)
  plan <- list(
    measure = measure, options = switch(measure, b1 = b1_settings(effort, brief = TRUE), b2 = b2),
    threads = threads_of_each_worker(threads), reps = reps, alternative = alternative,
    statistic = statistic
  )
  # R runs a function on one thread, and its random numbers must not depend on `threads`.
  if (measure == "own") plan$threads <- 1L
  if (is_several(graph)) {
    return(test_networks(as_networks(graph, directed, given), null, given, plan))
  }
  graph <- as_network(graph, directed, uses = given)
  call <- environment()
  with_one_warning({
    outcome <- test_network(graph, null, given, plan, call)
    warn_of_checks(outcome$test$checks, headline = headline_of_checks(outcome$test))
    warn_of_low_power(outcome)
  })
  replace(outcome$test, "data.name", name)
}

null_name <- function(null) {
  if (is.character(null)) null else "own"
}

# Returns the result of summarise_replicates(). If the network is one of several that share
# vertices, the result also has its `residual` ties, which the pooled test needs.
test_network <- function(graph, null, given, plan, call) {
  plan$observed <- observed_network(graph, given, call)
  if (plan$measure == "own") plan$observed$vertex_attributes <- igraph::vertex_attr(graph)
  plan$fixed <- why_predetermined(graph, plan$observed, plan$measure)
  if (!is.null(plan$fixed)) warn(plan$fixed)
  warn_of_within_mode_ties(graph, plan$observed, null, given)
  warn_of_lost_isolates(graph, null)
  started <- Sys.time()
  if (is.character(null)) {
    groups <- vertex_groups(given$groups, graph, call)
    plan$model <- null_model(plan$observed, null, groups, given$keep_strengths, call)
    plan$observed <- plan$model$observed
  } else {
    given$unordered <- metadata_of(graph)$unordered
    plan$own <- own_null(null, graph, plan$observed, given, call)
  }
  drawing <- seconds_since(started)
  if (plan$measure == "b2") plan <- with_common_b2_settings(plan)
  started <- Sys.time()
  found <- measure_for_test(plan$observed, plan)
  seconds <- drawing + seconds_since(started)
  if (!isTRUE(plan$by_network)) mention_duration(seconds, plan$reps, plan$threads)
  draws <- measure_replicates(plan, compared = replicates_compared)
  outcome <- summarise_replicates(found, draws, plan, null_name(null))
  if (isTRUE(plan$shares_vertices)) {
    outcome$residual <- residual_ties(plan, null_name(null), ids_of_vertices(graph))
  }
  outcome
}

observed_network <- function(graph, given, call) {
  core <- core_graph(graph, given$directed)
  signs <- edge_signs(graph, given$signs, call)
  weights <- edge_weights(graph, given$weights, signs, call)
  network <- measured_network(core, weights, signs)
  if (!has_ties(network)) {
    abort("The network has no ties, so there is nothing to test.", "bipartivity_untestable", call)
  }
  report_left_out(simplified(core, signs = signs), repeats_add_up = !is.null(weights))
  if (any(weights == 0)) inform("Left out {counted(sum(weights == 0), 'tie')} of weight 0.")
  network
}

check_arguments_suit <- function(measure, given, call = caller_env()) {
  own <- list(
    b1 = c("effort", "weights", "signs"), b2 = c("cutoff", "max_length", "tries", "work_limit")
  )
  suitable <- own[[measure]] %||% c("weights", "signs")
  for (other in names(own)) {
    unused <- setdiff(intersect(given, own[[other]]), suitable)
    if (length(unused) > 0) {
      remedy <- paste0("measure = \"", other, "\"")
      abort("{.arg {unused[1]}} is for {other}. Leave it out, or set {.code {remedy}}.",
        call = call
      )
    }
  }
}
