# The entry point of the Monte Carlo significance test of b1 or b2 (Besag and Clifford, 1989).
# test_network() lists the steps: build the null model (chance-models.R), measure the observed
# network and its replicates (chance-replicates.R), and derive the p-value and the diagnostics
# (chance-verdict.R). The time is mainly that of drawing and measuring `reps` networks.

#' Test whether a network is more two-sided than expected by chance
#'
#' Any sparse network has a high b1 and b2, so the value alone is not a finding. This Monte Carlo
#' test compares it with the values of random networks from a null model. A higher value can mean
#' that ties tend to join two different types. A lower value usually comes from triangles and
#' communities.
#'
#' For friendships and most other social ties, use `null = "clustering"`. **A significant result can
#' also come from how the data were collected**, so find your study in the table below, and read any
#' warning. `summary()` of the result gives a paragraph for a paper, and `plot()` gives a figure.
#'
#' @section Which null model suits your data:
#' | study | arguments to use | without them, it looks |
#' |---|---|---|
#' | Friendships, advice or other clustered ties | `null = "clustering"` | less two-sided |
#' | Classes or firms in one network | `groups`: each person's class | less two-sided |
#' | Only some people were asked | `groups`: whether each was asked | more two-sided |
#' | A snowball sample | `groups`: each person's wave | more two-sided |
#' | Contact tracing | `null = "clustering"`, `groups`: who is a case | more two-sided |
#' | Nominations, often returned | `null = "mutual"` or `"clustering"` | more two-sided |
#' | Events counted as `weights` | `keep_strengths = TRUE` | less two-sided |
#' | Fixed ties with hours or ratings | `null = "signs", keep_strengths = TRUE` | less two-sided |
#' | Likes and dislikes | `null = "signs", keep_strengths = TRUE` | more balanced |
#' | A dominance hierarchy, for b2 | `directed = FALSE` | more two-sided |
#' | People who shared an event | `null = "clustering"` | less two-sided |
#'
#' The arguments can be combined. For friendships in several classes, use
#' `null = "clustering", groups = "class"` to get one result for the whole school. To get a result
#' for each class as well, pass the list from `slice_network(graph, "class")` with
#' `null = "clustering"`.
#'
#' If each class numbers its pupils from 1, the same id stands for several people. Pass the file
#' itself to `slice_network()` in that case, which reads each class separately. If many pupils were
#' absent, record who answered in a vertex attribute, and use `groups = c("class", "answered")`.
#'
#' Two designs cannot be tested, because they are bipartite by construction: a two-mode network of
#' people and events, and the recruitment ties of respondent-driven sampling, which form a forest.
#'
#' @section The null models:
#' | `null` | the random networks preserve |
#' |---|---|
#' | `"size"` | The numbers of ties and of vertices, including isolates (Erdos-Renyi) |
#' | `"degree"` | Each vertex's degree, or its in-degree and out-degree |
#' | `"mutual"` | Each vertex's numbers of mutual, outgoing and incoming ties |
#' | `"triangles"` | The same as `"mutual"`, and the number of triangles, ignoring direction |
#' | `"clustering"` | As `"triangles"`, and each vertex's number of ties to each community |
#' | `"signs"` | Every tie and the number of each sign, so that only the signs move |
#'
#' With `groups`, each vertex also keeps its number of ties to each group. Under `"size"`, each pair
#' of groups keeps its number of ties, and under `"signs"` its number of ties of each sign. Never
#' give the types that you are looking for, such as sex, as `groups`, because the random networks
#' would then have the same preference.
#'
#' @section Clustered networks:
#' Nearly every social network has triangles and communities. Both lower b1 and b2, so under the
#' default null model they can hide a preference. `null = "clustering"` detects the communities with
#' [igraph::cluster_louvain()], ignoring direction and weights, and preserves them along with the
#' number of triangles. `set.seed()` fixes which communities are found. Another seed can find other
#' communities and give a noticeably different p-value, so repeat a borderline test with a few seeds
#' and report their range. Prefer this model to `null = "triangles"`, under which communities alone
#' can give a significant result. It cannot be used if you give `signs` and any of them is positive,
#' because the communities would be the very camps that the test looks for.
#'
#' This test is approximate. The communities are estimated from the same data, and finer structure,
#' such as spatial proximity or cliques, is not preserved. That biases the comparison by an amount
#' that does not shrink as the network grows. The test is therefore a minimum-effect test: it
#' disregards differences smaller than a `margin`, which grows with the effect of the triangles on
#' the measure. **Report the p-value and the verdict rather than `z`, which ignores the margin.**
#' The test has little power if nearly all ties lie in cliques.
#'
#' The Louvain method finds communities even in a random network, and preserving those would bias
#' the test. So communities are preserved only if the network has clearly more triangles or a
#' clearly higher modularity than its degrees and `groups` explain, and the printed result says when
#' they are not. Above 20,000 ties, the number of four-cycles is compared instead of the modularity.
#' In most simulations without types, the test rejects at about its nominal level or less often.
#'
#' @section Signed networks:
#' For positive and negative ties, use `null = "signs", keep_strengths = TRUE`. This leaves every
#' tie in place, and permutes the signs so that each vertex keeps its number of ties of each sign.
#' It therefore allows for clustering, for how the ties were collected, and for people who dislike
#' everybody. The verdict says whether the network is more balanced than expected by chance.
#'
#' @section Weights:
#' By default, `weights` and `signs` are assigned at random to the rewired ties between the same two
#' groups. Each weight stays with its sign, and if the null model preserves mutual ties, the two
#' values of a mutual pair stay together. The weights and signs are thus tested along with the ties,
#' whereas `null = "signs"` tests them alone. A pair that has a tie of each sign keeps both.
#'
#' With `keep_strengths = TRUE`, each vertex keeps its number of ties of each weight and sign, so
#' that active people stay active. Despite its name, `null = "signs"` can then also permute weights
#' that have no signs. Weights can be exchanged in this way only if many ties share a value. So if
#' there are more than six distinct weights and less than a quarter of the ties can move, the
#' weights are grouped into at most 32 bands on a logarithmic scale, and a message says so. Each
#' weight is replaced by the mean of its band, also in the observed network, so `statistic` differs
#' slightly from the b1 of your original weights.
#'
#' If the weights depend on the people but the ties do not, as when you measure hours or ratings on
#' a fixed set of ties, a test that rewires the ties with `keep_strengths = TRUE` is slightly biased
#' towards "more two-sided". Adding `null = "signs"` leaves the ties in place and removes that bias,
#' but needs many ties at each vertex.
#'
#' @section Many networks:
#' If `graph` is a list, or a table that dplyr has grouped, each network gets its own test. A
#' network that has no ties or cannot be rewired gets `NA`. A pooled test asks whether the networks
#' differ from chance in the same direction. It sums their standardised values, and compares that
#' sum with the same sum in each replicate.
#'
#' Waves and time windows share ties, so they are not independent. Their vertices are matched by
#' name, or else by number. If the networks share clearly more ties than their random networks do,
#' the pooled test allows for a correlation between their results. It uses the correlation between
#' their ties as an upper bound on the correlation between their results, so the pooled p-value is
#' conservative. With your own `null`, such networks get a warning and no pooled test. The test
#' cannot detect shared ties if the same people have different names in different networks.
#'
#' @section The p-value:
#' If `k` of the random networks are at least as extreme as the observed one, the p-value in that
#' tail is `(1 + k) / (1 + reps)`. The two-tailed p-value is twice the smaller of the two one-tailed
#' p-values, and at most 1.
#'
#' All networks are measured in the same way, and ties of weight 0 are left out. For b1, each gets
#' one short search with the same `effort`, so the observed value can be slightly lower than that of
#' [bipartivity_b1()]. The p-value is valid without a proof of b1. For b2, all networks get the same
#' number of `tries` and the same cut-off length. That is the shortest length at which any of them,
#' observed or random, reaches `cutoff`. If none does, all odd circuits count.
#'
#' The random networks come from a Markov chain that swaps the ends of ties. The chain runs from the
#' observed network to a midpoint, and from there to each random network, always for the same number
#' of steps. If that number is fixed in advance, the p-value is valid however slowly the chain mixes
#' (Besag and Clifford, 1989). Unless you set `keep_strengths`, the number is fixed in advance under
#' `"triangles"`, `"signs"` and `"clustering"`, although the last test is approximate for the
#' reasons given above. Under `"size"`, the networks are drawn directly. Under `"degree"` and
#' `"mutual"`, and with `keep_strengths`, a pilot run from the observed network sets the number of
#' steps and any bands of weights. The proof does not cover this choice. It matters only if the
#' chain mixes slowly, and in simulations the test kept its nominal level.
#'
#' A chain that mixes slowly gives a test with little power, whose `z` compares the network only
#' with very similar ones. The result reports the share of ties that `moved`, and you get a warning
#' if that share is very small.
#'
#' @section Checks for other explanations:
#' The test also compares other features of the network with those of the first 50 random networks.
#' You get a warning if one of them could explain the result. This table gives each feature under
#' its name in `checks`, and how the network looks if the feature is higher than under the null
#' model. A lower value has the opposite effect.
#'
#' | feature | meaning | looks | remedy |
#' |---|---|---|---|
#' | number of ties | | less two-sided | `null = "degree"` |
#' | reciprocity | Share of ties returned | more | `null = "mutual"` or `directed = FALSE` |
#' | share of arcs on circuits | For b2 only | less | `directed = FALSE` |
#' | triangles | Their number | less | `null = "clustering"` or `groups` |
#' | community structure | Louvain modularity | less | `null = "clustering"` or `groups` |
#' | components | Not counting isolates | less | `groups` or `null = "clustering"` |
#' | spread of degrees | Standard deviation | less | `null = "degree"` |
#' | mixing of degrees | Degree assortativity | less | `groups` |
#' | spread of strengths | Coefficient of variation | less | `keep_strengths = TRUE` |
#' | mixing of strengths | Strength assortativity | less | `keep_strengths = TRUE` |
#' | spread of signed degrees | Variation in likes minus dislikes | more | `keep_strengths = TRUE` |
#'
#' With positive and negative ties, the remedy is always `null = "signs", keep_strengths = TRUE`.
#'
#' A feature is flagged if three conditions hold. First, the result has a p-value of at most 0.05 or
#' a `z` beyond 2. Second, the feature differs from the null model at the 0.01 level, in the
#' direction that would produce that result. Third, its own z-score is at least a quarter of `z`, or
#' at least 10. A real preference also lowers the number of triangles, so a deficit of triangles is
#' flagged only if it is larger than such a preference would cause.
#'
#' A warning does not prove that the feature is the cause. For example, two types of very unequal
#' size also lower the degree assortativity. If no remedy suits your study, report the warning as a
#' limitation, as `summary()` does. Conversely, the absence of a warning does not rule out other
#' explanations.
#'
#' If the verdict is `"neither"`, you get a warning if there are enough extra triangles or community
#' structure to hide a preference. Under `null = "triangles"`, communities make a network look more
#' two-sided, and are checked in that direction. Modularity is compared with that of up to eight
#' random networks, and only in networks of up to 20,000 ties.
#'
#' @section Your own measure:
#' `measure` may be any function that takes an igraph graph and returns one finite number, such as
#' [bipartivity_spectral()]. A higher number must mean more two-sided, so negate a statistic that
#' runs the other way. The function receives the observed network and each random one in the same
#' form. They have no loops or repeated ties, they keep the vertex attributes, and their only edge
#' attributes are any `weights` and `signs`, under the names `weight` and `sign`. The function also
#' runs on the workers of a `future::plan()`, which receive the global variables and packages that
#' it uses. Under `null = "clustering"`, the margin is found as for b1, but its size has been
#' checked only for b1 and b2.
#'
#' @section Your own null model:
#' `null` may be a function that takes the observed network as an igraph graph and returns one
#' random network. It may also be a list of networks, such as ergm's `simulate()` returns. Each
#' random network must have the same direction and number of vertices as the observed one, and any
#' attribute that `weights` or `signs` names. An edge list does not show its isolates, so it may
#' have fewer vertices. The function runs in your own R process, and only the measuring runs on
#' workers. The p-value is valid if, under your null hypothesis, the observed network is
#' exchangeable with the random ones.
#'
#' @section Running on a cluster:
#' By default, the test uses all the cores of your computer. The future package can move the work to
#' other processes or machines, and the same seed then gives the same result. On a Slurm cluster
#' that has this package installed on its nodes, run this first:
#'
#' ```r
#' options(future.finalize = FALSE)
#' future::plan(future.batchtools::batchtools_slurm,
#'   workers = 20, resources = list(time = "01:00:00", mem = "2G")
#' )
#' ```
#'
#' These lines have been run on Slurm 22.05 with future.batchtools 0.12.0, on a single machine that
#' was both the controller and the only node. That run checked that the result equals that of one
#' process, and that cancelling running or queued jobs gives an error. They have not been run on a
#' real cluster with several nodes, a network file system or environment modules, and no job has
#' been run up to its limit of time or memory.
#'
#' Work in a folder that the nodes share. The built-in template passes `resources` on to `sbatch`,
#' and `?batchtools_slurm` explains how to use your own. If a job is cancelled or reaches a limit,
#' you get an error, which can take a minute or more to arrive. The other jobs may continue until
#' you `scancel` them. The option in the first line stops R from later waiting a minute for each
#' cancelled job that never started.
#'
#' @inheritSection bipartivity_b1 What is measured
#' @inheritParams bipartivity_b1
#' @inheritParams bipartivity_b2
#' @param graph A network, as for [bipartivity_b1()], or several networks, as for [bipartivity()].
#' @param measure A string, `"b1"` or `"b2"`, or a function that takes an igraph graph and returns
#'   one number.
#' @param null A string from the table of null models, a function, or a list of networks.
#' @param groups `NULL`, or a variable of the study design, such as each vertex's class, its
#'   snowball wave or whether it was interviewed. Give a string that names a vertex attribute, or a
#'   vector. A named vector is matched to the vertices by name. An unnamed vector is taken in the
#'   order of the vertices, and cannot be used for a list of networks with named vertices. Missing
#'   values form one more group, with a warning. For several variables, such as school and grade,
#'   give a character vector of attribute names, or a data frame. Each combination of values is then
#'   a group. A data frame is matched to the vertices by a column called `id` or `name`, or else by
#'   its row names, or else by its order.
#' @param keep_strengths `TRUE` or `FALSE`: whether each vertex keeps its number of ties of each
#'   weight and sign. It applies to b1 with `weights` or `signs`, under any built-in null model
#'   except `"size"`.
#' @param reps A whole number: the number of random networks, or replicates. If `null` is a list,
#'   the default is to use all of it.
#' @param alternative A string: `"two.sided"` for a two-tailed test, `"greater"` for more two-sided
#'   than chance, or `"less"`.
#' @param effort A positive number, which multiplies the work of the search for b1 in each network.
#' @param tries A whole number, or `NULL` for a fortieth of the tries that [bipartivity_b2()] would
#'   make.
#' @param threads A whole number: the number of threads, in each worker if there is a
#'   `future::plan()`. `NULL` uses `getOption("bipartivity.threads")` if that is set, and otherwise
#'   all available cores, or one in a worker. The result does not depend on it.
#' @return A list of classes `bipartivity_test` and `htest`, with these fields:
#'   * `statistic`, `p.value`: the observed value and its p-value.
#'   * `verdict`: `"more"` or `"less"` two-sided than chance if p is at most 0.05, and otherwise
#'     `"neither"`. It is always `"neither"` with fewer than 39 `reps`, or fewer than 19 in a
#'     one-tailed test.
#'   * `null_values`: the value of each random network.
#'   * `z`: the observed value minus the mean of the `null_values`, divided by their standard
#'     deviation. It is not finite if they are all equal.
#'   * `checks`: a data frame with a row for each `feature`. It gives the `observed` value, the
#'     `null_mean`, whether the feature `could_explain` the result, and the `remedy`. The remedy is
#'     `NA` if the call already uses every argument that could help.
#'   * `has_power`: `FALSE` if no result could have been significant, because all random networks
#'     have the observed value or too many of them are bipartite.
#'   * `fixed`: `NULL`, or a sentence that says why the design of the data fixed the result in
#'     advance.
#'   * `moved`: the share of the observed ties that a random network lacks, averaged over the first
#'     50. A tie with another sign counts as moved, and with `keep_strengths` so does a tie with
#'     another weight.
#'   * `margin`, `n_communities`: under `"clustering"`, the amounts by which the observed value had
#'     to exceed (`more`) or fall short of (`less`) a random one, and the number of communities,
#'     which is 1 if none were preserved.
#'   * `null`: the name of the null model, or `"own"`.
#'   * `n_groups`, `keep_strengths`, `n_bands`: what else the null model preserved. `n_bands` is
#'     `NULL` if the weights were not grouped into bands.
#'   * `group_variables`: the names of the attributes or columns that gave the `groups`, or `NULL`.
#'   * `signed`, `own_measure`: whether you gave `signs` and any of them was positive, and whether
#'     `measure` was a function.
#'   * `could_be_interviews`: `TRUE` if no `groups` were given although most of the vertices form a
#'     set with no ties inside it, as the people who were not interviewed do.
#'   * `reciprocity`: for a directed network, the share of ties that are returned with the same
#'     sign, as `observed` and on average under the `null`.
#'   * `parameter`: `reps`, and for b2 also `max_length` and `tries`.
#'   * `effort`, `exact`, `null_exact`: for b1, the effort, and whether the observed value and each
#'     random one were proved. The test makes only the proofs that cost little, so
#'     [bipartivity_b1()] may prove more.
#'   * `n_vertices`, `n_edges`, `version`: the size of the network, and the version of this package.
#'   * `alternative`, `method`, `data.name`: as in any `htest`.
#'
#'   For several networks, the result is a list of class `bipartivity_tests`, whose
#'   [as.data.frame()][result_tables] has a row for each network. It has these fields:
#'   * `z`, `p.value`, `verdict`: the pooled test, or `NA`. `z` is the sum of the finite z-scores,
#'     divided by the standard deviation of that sum. For independent networks, that is the square
#'     root of their number.
#'   * `correlation`: the mean correlation between the ties of two networks, beyond what the null
#'     model explains. It is 0 unless it is clearly positive.
#'   * `moved`, `checks`: means over the networks. A feature is flagged if it could explain the
#'     pooled result, or the result of one network in which it is extreme.
#'   * `tests`: the test of each network, or `NULL` for a network that could not be tested.
#'   * `measure`, `null`, `reps`, `alternative`: the settings of the call.
#'   * `start`: for time windows, the start of each.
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
    plan$group_variables <- names_of_groups(given$groups, graph)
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
