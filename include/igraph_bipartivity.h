/*
 * How close is a network to bipartite? The measures b1 and b2, for igraph 0.10 and later.
 *
 * P. Holme, F. Liljeros, C. R. Edling and B. J. Kim: Network bipartivity.
 * Phys. Rev. E 68, 056107 (2003).
 *
 * All functions measure the simple graph: loops are ignored and repeated edges count once. M is the
 * number of edges that remain, and every measure is NaN if M = 0. The graph is never changed. An
 * edge is frustrated by a two-colouring if its ends have the same colour, and is otherwise
 * satisfied. A positive sign reverses this. A circuit is a simple cycle.
 *
 * Outputs may be NULL. Vectors must be initialised by the caller, and are resized. In every
 * function, an empty vector of `groups`, `kinds`, `communities` or `known` types means the same as
 * NULL. `weights` and `signs` must be NULL or have a value for each edge.
 *
 * Randomness comes from igraph's default generator. The same seed gives the same result for any
 * number of threads. Progress, interruption and errors go through igraph's handlers, always on the
 * calling thread. The error codes are IGRAPH_EINVAL for a bad argument, IGRAPH_EOVERFLOW beyond a
 * limit on size or work, IGRAPH_ENOMEM, IGRAPH_INTERRUPTED, and IGRAPH_FAILURE if a handler throws
 * a C++ exception or the system fails in another way. If the progress handler returns an error
 * code, the call stops and returns that code.
 *
 * Progress starts at 0 and, unless there is an error, ends at 100. In between, the message names
 * the current phase, and the percentage refers to that phase and is at most 99.
 *
 * A graph may have up to a billion vertices and a billion edges. The limit is checked before any
 * work is done.
 *
 * Fill each options or stats struct with its _init function before setting any field. That records
 * the size of the struct as you compiled it, so that later releases can add fields at the end.
 */
#ifndef IGRAPH_BIPARTIVITY_H
#define IGRAPH_BIPARTIVITY_H

#include <igraph.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#define IGRAPH_BIPARTIVITY_VERSION_MAJOR 0
#define IGRAPH_BIPARTIVITY_VERSION_MINOR 4
#define IGRAPH_BIPARTIVITY_VERSION_PATCH 0

#if defined(_WIN32)
#define IGRAPH_BIPARTIVITY_EXPORT
#else
#define IGRAPH_BIPARTIVITY_EXPORT __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- b1 ---- */

typedef enum {
  /* Reduces the graph, solves its parts of low treewidth exactly by variable elimination, and
   * applies simulated annealing to the rest. */
  IGRAPH_BIPARTIVITY_AUTO = 0,
  /* Runs the paper's exchange Monte Carlo (parallel tempering) on the whole graph. */
  IGRAPH_BIPARTIVITY_XMC = 1
} igraph_bipartivity_method_t;

/* The paper's settings for exchange Monte Carlo on its model networks and on its real ones. */
typedef enum {
  IGRAPH_BIPARTIVITY_PRESET_MODEL = 0,
  IGRAPH_BIPARTIVITY_PRESET_REAL = 1
} igraph_bipartivity_preset_t;

/* The method that proved the upper bound on b1. */
typedef enum {
  IGRAPH_BIPARTIVITY_PROOF_NONE = 0,       /* The trivial bound b1 <= 1. */
  IGRAPH_BIPARTIVITY_PROOF_REDUCTION = 1,  /* Exact simplification, and variable elimination. */
  IGRAPH_BIPARTIVITY_PROOF_CIRCUITS = 2,   /* A packing of frustrated circuits. */
  IGRAPH_BIPARTIVITY_PROOF_RELAXATION = 3, /* A verified semidefinite bound. */
  IGRAPH_BIPARTIVITY_PROOF_BRANCHING = 4   /* Branch and bound with semidefinite bounds. */
} igraph_bipartivity_proof_t;

typedef struct {
  size_t struct_size;
  igraph_bipartivity_method_t method; /* Default: IGRAPH_BIPARTIVITY_AUTO. */
  int threads;                        /* Default: 0, for all available cores. At most 256 run. */

  /* Only IGRAPH_BIPARTIVITY_XMC reads the next seven fields. Their defaults are those of
   * IGRAPH_BIPARTIVITY_PRESET_MODEL. */
  int64_t replicas;       /* N_T, from 1 to 1024. */
  igraph_real_t t_low;    /* The lowest temperature, from 1e-9. */
  igraph_real_t t_high;   /* The highest, up to 1e9. The rest are spaced geometrically. */
  int64_t sweeps;         /* t_avg, the length of the run. */
  int64_t measure_every;  /* t_measure, in sweeps. */
  int64_t quench_every;   /* t_quench. */
  int64_t exchange_every; /* t_exch. */

  /* The weight of each edge, which must be finite and not negative. b1 is then the satisfied share
   * of the total weight, and the weights of repeated edges are added. An edge of weight 0 is
   * ignored. Default: NULL, for an unweighted graph. */
  const igraph_vector_t* weights;
  /* Scales the work of IGRAPH_BIPARTIVITY_AUTO and of the bound. Default: 1. */
  igraph_real_t effort;
  /* The number of seconds after which the best result so far is returned. The time is divided among
   * the steps of the method, so any finite limit can make the result depend on the machine.
   * Default: IGRAPH_INFINITY. */
  igraph_real_t time_limit;

  /* The sign of each edge. A negative edge is satisfied if its ends are on different sides, and a
   * positive edge if they are on the same side. The magnitude is ignored, an edge of sign 0 is left
   * out, and NaN is an error. If a pair of vertices has edges of both signs, both count. Default:
   * NULL, which makes every edge negative. */
  const igraph_vector_t* signs;
} igraph_bipartivity_b1_options_t;

typedef struct {
  size_t struct_size;
  igraph_real_t upper;  /* A proved upper bound on b1. The result is a lower bound. */
  igraph_bool_t exact;  /* Whether the result is proved optimal (with weights, to 12 decimals). */
  int64_t n_edges;      /* M. */
  int64_t n_frustrated; /* The number of frustrated edges. With signs, the frustration index. */
  igraph_real_t energy; /* The Ising energy of the colouring. */

  /* Point these at initialised vectors to have them filled. */
  igraph_vector_t* trace_sweeps;   /* The number of sweeps done at each improvement. */
  igraph_vector_t* trace_values;   /* The value after each improvement. */
  igraph_vector_t* temperatures;   /* Those of exchange Monte Carlo, in increasing order. */
  igraph_vector_t* exchange_rates; /* The acceptance rate between adjacent temperatures. */
  igraph_vector_t* round_trips;    /* Each replica's trips from coldest to hottest and back. */

  igraph_bipartivity_proof_t proof; /* The strongest method that `upper` needed. */
  int64_t n_subproblems;            /* The number of branch-and-bound nodes explored. */

  /* An upper bound on b1 that is wrong with a probability below 2^-64, over the random draws of the
   * call. It is never above `upper`, and is often far lower on a large graph. */
  igraph_real_t probable_upper;
} igraph_bipartivity_b1_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_b1_options_init_sized(
    igraph_bipartivity_b1_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_b1_stats_init_sized(
    igraph_bipartivity_b1_stats_t* stats, size_t size);

static inline void igraph_bipartivity_b1_options_init(igraph_bipartivity_b1_options_t* options) {
  igraph_bipartivity_b1_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_b1_stats_init(igraph_bipartivity_b1_stats_t* stats) {
  igraph_bipartivity_b1_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_b1_options_preset
 * \brief Selects exchange Monte Carlo, with one of the paper's two sets of parameters.
 *
 * \param options Initialised options. Fields unrelated to the method keep their values.
 * \param preset The set of parameters to use.
 * \return Error code.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_b1_options_preset(
    igraph_bipartivity_b1_options_t* options, igraph_bipartivity_preset_t preset);

/**
 * \function igraph_bipartivity_b1
 * \brief The share of edges that the best two-colouring satisfies.
 *
 * This is the measure of section II A of the paper. Finding the best colouring is the maximum cut
 * problem, so the result is a lower bound on b1 unless \p stats says that it is exact.
 *
 * \param graph The graph.
 * \param res The share of edges that the best colouring found satisfies.
 * \param types That colouring, by vertex. The first vertex of each component is false.
 * \param directed Whether a mutual pair of arcs counts as two. Ignored for an undirected graph.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results. Requesting them adds the work of proving the result optimal or,
 *     failing that, of finding a tight upper bound. The automatic method returns any better
 *     colouring that this work finds.
 * \return Error code.
 *
 * Time complexity: O(|V| + |E|) for each sweep, and the automatic method makes up to 60,000 sweeps
 * at an effort of 1. Variable elimination takes at most 400 MB, and the upper bound about 800 MB.
 * Branch and bound takes up to 500 MB, plus 100 MB for each of at most eight threads.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_b1(
    const igraph_t* graph, igraph_real_t* res, igraph_vector_bool_t* types, igraph_bool_t directed,
    const igraph_bipartivity_b1_options_t* options, igraph_bipartivity_b1_stats_t* stats);

/**
 * \function igraph_bipartivity_write_certificate
 * \brief Writes the graph, its best colouring and a proof of b1, as text that anybody can check.
 *
 * docs/certificates.md describes the format, and the R script inst/check-certificate.R checks a
 * certificate. If optimality is not proved, or the weights have to be rounded, the certificate
 * proves a lower and an upper bound. Their gap may be wider than that from \ref
 * igraph_bipartivity_b1().
 *
 * \param graph The graph. It must have at least one edge that is not ignored, and at most
 *     two million.
 * \param outstream A stream that is open for writing. Nothing is written until the proof is done.
 * \param res The lower bound on b1 that the certificate proves.
 * \param upper The upper bound that it proves, which equals \p res if the result is exact.
 * \param directed Whether a mutual pair of arcs counts as two. Ignored for an undirected graph.
 * \param options The options, or NULL for the defaults. The method must be the automatic one.
 * \return Error code, which is IGRAPH_EFILE if the stream fails.
 *
 * Time complexity: that of \ref igraph_bipartivity_b1() with \p stats. The proof takes up to 600 MB
 * more.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_write_certificate(
    const igraph_t* graph, FILE* outstream, igraph_real_t* res, igraph_real_t* upper,
    igraph_bool_t directed, const igraph_bipartivity_b1_options_t* options);

/* ---- b2 ---- */

typedef struct {
  size_t struct_size;
  int threads; /* Default: 0, for all available cores. At most 256 run. */
  /* The cut-off is the shortest length at which the lengths of the odd circuits add up to this many
   * times M. Default: 3. */
  igraph_real_t cutoff;
  int64_t max_length; /* If 3 or more, fixes the length and overrides cutoff. Default: 0. */
  /* The number of runs of greedy marking, up to a million. Default: 0, which makes from 1 to 1000
   * runs, depending on the work that one takes. */
  int64_t tries;
  /* The number of steps allowed in the search for circuits longer than five. A billion steps take a
   * few seconds. Default: 0, for a billion plus 5,000 for each edge. */
  igraph_real_t work_limit;
} igraph_bipartivity_b2_options_t;

typedef struct {
  size_t struct_size;
  int64_t n_edges;            /* M. */
  int64_t n_marked;           /* The fewest marks of any try. */
  int64_t max_length;         /* The cut-off length that was used. */
  int64_t n_circuits;         /* The number of odd circuits up to that length. */
  igraph_real_t total_length; /* The sum of their lengths. */

  /* Point these at initialised vectors to have them filled. */
  igraph_vector_t* circuits_per_edge; /* By edge id, before any mark. */
  igraph_vector_t* marks_per_try;
} igraph_bipartivity_b2_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_b2_options_init_sized(
    igraph_bipartivity_b2_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_b2_stats_init_sized(
    igraph_bipartivity_b2_stats_t* stats, size_t size);

static inline void igraph_bipartivity_b2_options_init(igraph_bipartivity_b2_options_t* options) {
  igraph_bipartivity_b2_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_b2_stats_init(igraph_bipartivity_b2_stats_t* stats) {
  igraph_bipartivity_b2_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_b2
 * \brief The share of edges left unmarked once every short odd circuit has a marked edge.
 *
 * This is the measure of section II B of the paper. The edge on the most remaining circuits is
 * marked, with ties broken uniformly at random, until no circuit remains. The result is the highest
 * of several tries. It jumps when the cut-off length changes, so fix that length to compare graphs.
 *
 * \param graph The graph.
 * \param res The value of b2.
 * \param marked_edges The ids of the marked edges, ascending, with every copy of a repeated edge.
 * \param directed Whether circuits must follow the arcs. Ignored for an undirected graph.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: O(|V| + |E|) for bipartite blocks, O(|E|^1.5) for triangles, and at worst
 * O(|E|^2) for five-circuits. Longer circuits can take time exponential in their length, and beyond
 * the work limit the result is IGRAPH_EOVERFLOW. Memory is O(|V| + |E|) for each thread.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t
igraph_bipartivity_b2(const igraph_t* graph, igraph_real_t* res, igraph_vector_int_t* marked_edges,
                      igraph_bool_t directed, const igraph_bipartivity_b2_options_t* options,
                      igraph_bipartivity_b2_stats_t* stats);

/* ---- C and D ---- */

/**
 * \function igraph_bipartivity_circuit_density
 * \brief The density of triangles or of squares: C and D in the paper's table.
 *
 * This is the share of paths on \p length distinct vertices that an edge closes into a circuit.
 * For triangles in an undirected graph, it is the global transitivity.
 *
 * \param graph The graph.
 * \param res The density, or NaN if there is no such path.
 * \param length 3 for triangles, or 4 for squares.
 * \param directed Whether paths must follow the arcs. Ignored for an undirected graph.
 * \return Error code.
 *
 * Time complexity: O(|V| + |E|^1.5).
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_circuit_density(const igraph_t* graph,
                                                                            igraph_real_t* res,
                                                                            igraph_integer_t length,
                                                                            igraph_bool_t directed);

/* ---- The models ----
 *
 * These are the random graph models of section III A of the paper. Each function initialises \p
 * graph as a simple undirected graph, which the caller must destroy unless an error is returned.
 * Each model is bipartite at r = 1, and \p types receives the two parts of that bipartition. Time
 * complexity: O(|V| + |E| log |E|).
 */

/**
 * \function igraph_bipartivity_two_types_game
 * \brief Model 1: a random graph with a preference for edges between two types.
 *
 * \param n The number of vertices.
 * \param m The number of edges.
 * \param r From 0 to 1. round(r m) edges join the two types, and the rest join any two vertices.
 * \param n1 The number of vertices of the first type, which come first and are false.
 * \return Error code.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t
igraph_bipartivity_two_types_game(igraph_t* graph, igraph_vector_bool_t* types, igraph_integer_t n,
                                  igraph_integer_t m, igraph_real_t r, igraph_integer_t n1);

/**
 * \function igraph_bipartivity_diagonal_lattice_game
 * \brief Model 2: between a triangular and a square lattice on a torus.
 *
 * \param side The length of a side: even, and at least 4.
 * \param r From 0 to 1. round((1 - r) side^2) of the squares get a diagonal.
 * \return Error code.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_diagonal_lattice_game(
    igraph_t* graph, igraph_vector_bool_t* types, igraph_integer_t side, igraph_real_t r);

/**
 * \function igraph_bipartivity_twin_rings_game
 * \brief Model 3: two rings joined by rungs, which has long odd circuits.
 *
 * \param n The number of vertices: a multiple of 4, and at least 8.
 * \param rungs The number of rungs, which must be even and at most n / 2. Half of them are straight
 *     and evenly spaced.
 * \param r The probability that each of the other half is straight too, rather than slanted.
 * \return Error code.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t
igraph_bipartivity_twin_rings_game(igraph_t* graph, igraph_vector_bool_t* types, igraph_integer_t n,
                                   igraph_integer_t rungs, igraph_real_t r);

/* ---- Vertex types and best divisions ---- */

/* The null model of an estimate, which says what its random graphs preserve besides any groups. */
typedef enum {
  /* Preserves the clustering if the graph has clearly more triangles or a clearly higher modularity
   * than its degrees and groups explain, and otherwise only the degrees. */
  IGRAPH_BIPARTIVITY_NULL_AUTO = 0,
  IGRAPH_BIPARTIVITY_NULL_DEGREE = 1,
  /* Preserves the same as IGRAPH_BIPARTIVITY_KEEP_CLUSTERING. */
  IGRAPH_BIPARTIVITY_NULL_CLUSTERING = 2
} igraph_bipartivity_null_t;

typedef struct {
  size_t struct_size;
  int threads; /* Default: 0, for all available cores. At most 256 run. */
  /* The group of each vertex, numbered as for rewiring. A vertex's number of edges to each group is
   * then not evidence about its type. Default: NULL. */
  const igraph_vector_int_t* groups;
  /* The share of type 1 among all vertices, between 0 and 1. Default: 0, which treats the known
   * types as a random sample. */
  igraph_real_t prior;
} igraph_bipartivity_types_options_t;

typedef struct {
  size_t struct_size;
  igraph_real_t cross_share; /* The fitted share of edges that join different types. */
  igraph_real_t evidence;    /* The log likelihood ratio against the model without types. */
  igraph_bool_t informative; /* If false, the probabilities stay near the base rate. */
  igraph_bool_t exact;       /* Whether all probabilities are exact marginals of the model. */
  igraph_real_t accuracy;    /* Cross-validated on the known types. NaN if too few are known. */
  igraph_real_t baseline;    /* The accuracy of always guessing the commoner type. */
  /* The posterior weight of an assignment of types has a factor odds * odds_per_tie^degree for each
   * vertex of type 1, and a factor odds_together for each edge within a type. Groups add another
   * factor for each vertex. */
  igraph_real_t odds;
  igraph_real_t odds_per_tie;
  igraph_real_t odds_together;

  /* Point this at an initialised vector to have it filled. */
  igraph_vector_bool_t* is_anchor; /* Whether each vertex was fixed at type 0 to set the labels. */

  igraph_real_t prior;              /* The share of type 1 among all vertices that was assumed. */
  igraph_real_t chance_cross_share; /* The cross_share if edges were independent of the types. */
  /* The highest evidence among up to 19 random graphs with the same degrees and groups. It is NaN
   * if the graph's own evidence is below 3. The graph is informative only if its evidence exceeds
   * this value, or if the test of b1 in a clustered graph finds types. */
  igraph_real_t chance_evidence;
  /* Whether the model and the random graphs allowed for clustering. If they did, odds_per_tie and
   * odds_together describe an average edge. */
  igraph_bipartivity_null_t null;
} igraph_bipartivity_types_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_types_options_init_sized(
    igraph_bipartivity_types_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_types_stats_init_sized(
    igraph_bipartivity_types_stats_t* stats, size_t size);

static inline void igraph_bipartivity_types_options_init(
    igraph_bipartivity_types_options_t* options) {
  igraph_bipartivity_types_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_types_stats_init(igraph_bipartivity_types_stats_t* stats) {
  igraph_bipartivity_types_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_infer_types
 * \brief Each vertex's probability of either of two types.
 *
 * Fits a degree-corrected stochastic block model with two types by belief propagation, ignoring
 * direction. A preference for the same type is learnt only from edges between vertices of known
 * type. If no type is known and no prior distinguishes the types, the first vertex of highest
 * degree in each component is fixed at type 0.
 *
 * If the graph has more triangles than its degrees explain, the strength of the preference is
 * fitted separately for edges whose ends share no neighbour, one, two or three, and four or more,
 * and the random graphs preserve the clustering. If this finds no types in a graph of up to 10,000
 * edges, b1 is tested against the same null model, and the probabilities come from the best
 * division.
 *
 * \param graph The graph.
 * \param probability Each vertex's probability of type 1.
 * \param known Each vertex's type, which is 0, 1, or -1 if unknown. Pass NULL if none is known.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: O(|V| + |E|) for each of a few hundred sweeps, in the graph and in up to 19
 * random ones.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_infer_types(
    const igraph_t* graph, igraph_vector_t* probability, const igraph_vector_int_t* known,
    const igraph_bipartivity_types_options_t* options, igraph_bipartivity_types_stats_t* stats);

typedef struct {
  size_t struct_size;
  int threads;                    /* Default: 0, for all available cores. At most 256 run. */
  const igraph_vector_t* weights; /* As for b1. Default: NULL. */
  const igraph_vector_t* signs;   /* As for b1. Default: NULL. */
  igraph_real_t effort;           /* Scales the work of counting and of each search. Default: 1. */
} igraph_bipartivity_divisions_options_t;

typedef struct {
  size_t struct_size;
  igraph_real_t value; /* b1. */
  /* The number of best divisions, up to swapping the sides of each component. If it exceeds the
   * range of a double, `count` is infinite but `log10_count` is still valid. */
  igraph_real_t count;
  igraph_real_t log10_count;
  /* If false, the value is not proved, the count is a lower bound, and the shares are estimates.
   * Weights without a common unit are rounded, and two divisions then count as equally good if
   * their values differ by less than about 4e-15, plus at most 3e-17 for each edge. */
  igraph_bool_t exact;
  int64_t n_searches; /* The searches in the largest component that was searched. */
  /* How many of those searches reached the best value. If fewer than ten did, the shares are
   * averaged over all searches. */
  int64_t n_best_searches;

  /* Point these at initialised vectors to have them filled, by vertex. */
  igraph_vector_int_t* anchors; /* The first vertex of the highest degree in its component. */
  /* The share of best divisions that put the vertex on the opposite side from its anchor. */
  igraph_vector_t* share_opposite;
  /* The weighted share of the vertex's edges that are frustrated, averaged over the best divisions.
   * It is NaN for a vertex without edges. */
  igraph_vector_t* vertex_frustration;
} igraph_bipartivity_divisions_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_divisions_options_init_sized(
    igraph_bipartivity_divisions_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_divisions_stats_init_sized(
    igraph_bipartivity_divisions_stats_t* stats, size_t size);

static inline void igraph_bipartivity_divisions_options_init(
    igraph_bipartivity_divisions_options_t* options) {
  igraph_bipartivity_divisions_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_divisions_stats_init(
    igraph_bipartivity_divisions_stats_t* stats) {
  igraph_bipartivity_divisions_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_best_divisions
 * \brief How many best two-colourings there are, and what they have in common.
 *
 * \param graph The graph.
 * \param share_frustrated For each edge, the share of the best colourings that frustrate it. A loop
 *     gets 0.
 * \param directed Whether a mutual pair of arcs counts as two. Ignored for an undirected graph.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: exponential in the treewidth, within a fixed budget and about 600 MB. A
 * component that exceeds the budget takes 24 to 400 heuristic searches instead, each of which takes
 * O(|V| + |E|) for each sweep.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_best_divisions(
    const igraph_t* graph, igraph_vector_t* share_frustrated, igraph_bool_t directed,
    const igraph_bipartivity_divisions_options_t* options,
    igraph_bipartivity_divisions_stats_t* stats);

/* ---- Null models ---- */

/* What a random graph preserves of the given one, besides its numbers of vertices and edges. */
typedef enum {
  /* Nothing more. */
  IGRAPH_BIPARTIVITY_KEEP_SIZE = 0,
  /* Each vertex's degree, or its in-degree and out-degree. */
  IGRAPH_BIPARTIVITY_KEEP_DEGREES = 1,
  /* Each vertex's numbers of mutual, outgoing and incoming edges, or its degree if undirected. */
  IGRAPH_BIPARTIVITY_KEEP_MUTUAL = 2,
  /* The same as IGRAPH_BIPARTIVITY_KEEP_MUTUAL, and the number of triangles when direction is
   * ignored. */
  IGRAPH_BIPARTIVITY_KEEP_TRIANGLES = 3,
  /* Which pairs are adjacent, so that only edge values such as weights and signs are permuted.
   * Repeated edges are preserved. */
  IGRAPH_BIPARTIVITY_KEEP_TIES = 4,
  /* The same as IGRAPH_BIPARTIVITY_KEEP_TRIANGLES, and each vertex's number of edges to each
   * community that igraph_community_multilevel() finds. All vertices form one community if the
   * graph is not clearly more clustered than expected by chance. The communities come from the
   * same data and finer structure is not preserved, so a test against these graphs is biased unless
   * it uses the margins described in docs/methods.md. */
  IGRAPH_BIPARTIVITY_KEEP_CLUSTERING = 5
} igraph_bipartivity_keep_t;

/**
 * \function igraph_bipartivity_rewire
 * \brief A random graph to compare a given one with.
 *
 * Runs a reversible Markov chain whose stationary distribution is uniform on the simple graphs that
 * share the preserved properties. The chain can mix slowly if it preserves triangles. \ref
 * igraph_bipartivity_test() uses it in a way that does not rely on its mixing.
 *
 * \param graph The graph.
 * \param result An uninitialised graph, which the caller must destroy unless an error is returned.
 *     It has one edge for each given edge, so values indexed by edge id, such as weights, are
 *     reassigned at random. Repeated edges move together, as do the arcs of a preserved mutual
 *     pair. Loops do not move.
 * \param keep What to preserve.
 * \param directed Whether to follow direction. If not, the result is undirected.
 * \param steps NULL, or the number of steps to run. NULL or 0 chooses enough steps for about five
 *     swaps for each edge, or up to about twenty steps for each edge if triangles are preserved. On
 *     return, it holds the number of steps that were run.
 * \return Error code.
 *
 * Time complexity: O(|V| + |E| + steps). With triangles, a step costs up to the highest degree.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_rewire(const igraph_t* graph,
                                                                   igraph_t* result,
                                                                   igraph_bipartivity_keep_t keep,
                                                                   igraph_bool_t directed,
                                                                   int64_t* steps);

typedef struct {
  size_t struct_size;
  /* The group of each vertex, from 0 to below the number of vertices. Each vertex's preserved
   * counts are then preserved separately towards each group. With IGRAPH_BIPARTIVITY_KEEP_SIZE,
   * each pair of groups keeps its number of edges. An edge always stays between the same two
   * groups. Default: NULL, for one group. */
  const igraph_vector_int_t* groups;
  /* The kind of each edge, from 0 to below the number of edges. A kind is a category, such as a
   * combination of sign and weight, and each vertex keeps its number of edges of each kind. A set
   * of repeated edges forms a kind of its own, as does a preserved mutual pair. An edge of a rare
   * kind can hardly move, so group continuous weights into bins. Kinds are not allowed with
   * IGRAPH_BIPARTIVITY_KEEP_SIZE. Default: NULL, for one kind. */
  const igraph_vector_int_t* kinds;
  /* The length of the chain. A step tries to swap the ends of two edges. A walk, which is used only
   * with kinds, tries to exchange two kinds along a circuit on which they alternate. Default: 0
   * steps, which lets the function choose both numbers. */
  int64_t steps;
  int64_t walks;
  /* The community of each vertex, numbered like the groups, for IGRAPH_BIPARTIVITY_KEEP_CLUSTERING.
   * Pass the communities of the observed graph when drawing each replicate. Default: NULL, to
   * detect them in this graph. */
  const igraph_vector_int_t* communities;
} igraph_bipartivity_rewire_options_t;

typedef struct {
  size_t struct_size;
  int64_t steps; /* The length of the chain. Pass it in the options of each replicate. */
  int64_t walks;
  /* Point this at an initialised vector to have it filled with any communities that were kept. */
  igraph_vector_int_t* communities;
} igraph_bipartivity_rewire_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_rewire_options_init_sized(
    igraph_bipartivity_rewire_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_rewire_stats_init_sized(
    igraph_bipartivity_rewire_stats_t* stats, size_t size);

static inline void igraph_bipartivity_rewire_options_init(
    igraph_bipartivity_rewire_options_t* options) {
  igraph_bipartivity_rewire_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_rewire_stats_init(igraph_bipartivity_rewire_stats_t* stats) {
  igraph_bipartivity_rewire_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_rewire_with
 * \brief A random graph that also keeps the groups of the vertices, or the kinds of the edges.
 *
 * This extends igraph_bipartivity_rewire() with groups and kinds. Groups represent how the data
 * were collected, such as school classes, the waves of a snowball sample, or who was interviewed.
 *
 * \param graph The graph.
 * \param result An uninitialised graph, as for igraph_bipartivity_rewire(). Each edge id keeps its
 *   kind, so the same \p options serve to rewire the result.
 * \param keep What to preserve.
 * \param directed Whether to follow direction. If not, the result is undirected.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: that of igraph_bipartivity_rewire(), and O(|E| log |E|) for the walks that it
 * chooses. Memory is O(|V| + |E|), however many the groups and kinds.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_rewire_with(
    const igraph_t* graph, igraph_t* result, igraph_bipartivity_keep_t keep, igraph_bool_t directed,
    const igraph_bipartivity_rewire_options_t* options, igraph_bipartivity_rewire_stats_t* stats);

/* ---- The test against chance ---- */

typedef enum {
  IGRAPH_BIPARTIVITY_MEASURE_B1 = 0,
  IGRAPH_BIPARTIVITY_MEASURE_B2 = 1
} igraph_bipartivity_measure_t;

/* The alternative hypothesis. "Greater" means closer to bipartite than the null model. */
typedef enum {
  IGRAPH_BIPARTIVITY_TWO_SIDED = 0,
  IGRAPH_BIPARTIVITY_GREATER = 1,
  IGRAPH_BIPARTIVITY_LESS = 2
} igraph_bipartivity_alternative_t;

typedef struct {
  size_t struct_size;
  int threads;                          /* Default: 0, for all available cores. At most 256 run. */
  igraph_bipartivity_measure_t measure; /* Default: IGRAPH_BIPARTIVITY_MEASURE_B1. */
  igraph_bipartivity_keep_t keep;       /* Default: IGRAPH_BIPARTIVITY_KEEP_DEGREES. */
  igraph_bipartivity_alternative_t alternative; /* Default: IGRAPH_BIPARTIVITY_TWO_SIDED. */
  int64_t reps; /* The number of random graphs, up to a million. Default: 999. */

  /* These five are as for \ref igraph_bipartivity_rewire_with(), and have the same defaults. To
   * keep each vertex's number of edges of each weight and sign, give each combination its own kind.
   */
  const igraph_vector_int_t* groups;
  const igraph_vector_int_t* kinds;
  const igraph_vector_int_t* communities;
  int64_t steps;
  int64_t walks;

  /* These three are as for b1. Weights and signs move with their edges, and are an error for b2. */
  const igraph_vector_t* weights; /* Default: NULL. */
  const igraph_vector_t* signs;   /* Default: NULL. */
  igraph_real_t effort;           /* Default: 0.05. */

  /* These four are as for b2, and have the same defaults, but all graphs share one length and one
   * number of tries. The default length is the shortest at which any of them reaches the cut-off,
   * and the default number of tries is a fortieth of that of \ref igraph_bipartivity_b2(). */
  igraph_real_t cutoff;
  int64_t max_length;
  int64_t tries;
  igraph_real_t work_limit;
} igraph_bipartivity_test_options_t;

typedef struct {
  size_t struct_size;
  /* The observed value. For b1 it comes from the same short search as in the random graphs. */
  igraph_real_t statistic;
  igraph_real_t null_mean; /* The mean value of the random graphs. */
  /* The difference between the two in standard deviations of the random graphs, or NaN if those all
   * have the same value. It ignores the margins. */
  igraph_real_t z;
  /* The mean share of the observed edges that one of the first 50 random graphs lacks, or has with
   * another sign. With kinds or IGRAPH_BIPARTIVITY_KEEP_TIES, another weight counts too. If it is
   * near 0, the test has no power, and a high p-value is no evidence. */
  igraph_real_t moved;
  /* Under IGRAPH_BIPARTIVITY_KEEP_CLUSTERING, the amounts by which the observed value had to exceed
   * or fall short of a random one to count as more or less extreme. They are otherwise 0. */
  igraph_real_t margin_more;
  igraph_real_t margin_less;
  int64_t max_length; /* For b2, the cut-off length that was used. */
  int64_t tries;      /* For b2, the number of tries in each graph. */

  /* Point these at initialised vectors to have them filled. */
  igraph_vector_t* null_values;     /* The value of each random graph. */
  igraph_vector_int_t* communities; /* Any communities that were preserved. */
} igraph_bipartivity_test_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_test_options_init_sized(
    igraph_bipartivity_test_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_test_stats_init_sized(
    igraph_bipartivity_test_stats_t* stats, size_t size);

static inline void igraph_bipartivity_test_options_init(
    igraph_bipartivity_test_options_t* options) {
  igraph_bipartivity_test_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_test_stats_init(igraph_bipartivity_test_stats_t* stats) {
  igraph_bipartivity_test_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_test
 * \brief Tests whether b1 or b2 differs from its value under a null model.
 *
 * This is a Monte Carlo test by the parallel method of Besag and Clifford (1989). If k random
 * graphs are at least as extreme as the given one, the p-value in that tail is (1 + k) / (1 +
 * reps). The two-sided p-value is twice the smaller one, and at most 1.
 *
 * For a chain length that is fixed in advance with `steps`, the p-value is valid however slowly the
 * chain mixes. The default length can come from a pilot run on the given graph, which that proof
 * does not cover. Under IGRAPH_BIPARTIVITY_KEEP_CLUSTERING the test is approximate, and allows
 * margins for the structure that the model does not preserve. docs/methods.md explains both limits.
 *
 * Unlike the R function, this one does not check whether other features of the graph, such as its
 * triangles, could explain the result. Most social networks need
 * IGRAPH_BIPARTIVITY_KEEP_CLUSTERING.
 *
 * \param graph The graph, which must have an edge that is not ignored.
 * \param p_value The Monte Carlo p-value.
 * \param directed Whether to follow direction. Ignored for an undirected graph.
 * \param options The options, or NULL for the defaults. IGRAPH_BIPARTIVITY_KEEP_TIES needs b1 with
 *     weights or signs that differ, and IGRAPH_BIPARTIVITY_KEEP_CLUSTERING refuses positive signs.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: that of `reps` rewirings and measurements, and for b2 up to twice as many again
 * to choose the length.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t igraph_bipartivity_test(
    const igraph_t* graph, igraph_real_t* p_value, igraph_bool_t directed,
    const igraph_bipartivity_test_options_t* options, igraph_bipartivity_test_stats_t* stats);

/* ---- The strength of the preference ---- */

typedef struct {
  size_t struct_size;
  int threads;                       /* Default: 0, for all available cores. At most 256 run. */
  const igraph_vector_int_t* groups; /* As for rewiring. Default: NULL. */
  igraph_real_t level;               /* The confidence level, between 0 and 1. Default: 0.95. */
  igraph_real_t effort;              /* Scales the search for b1 in each graph. Default: 0.05. */
  igraph_bipartivity_null_t null;    /* Default: IGRAPH_BIPARTIVITY_NULL_AUTO. */
} igraph_bipartivity_preference_options_t;

typedef struct {
  size_t struct_size;
  /* The confidence interval for r. If `low` is 0, the data do not distinguish r from 0, and only
   * `high` is informative. */
  igraph_real_t low;
  igraph_real_t high;
  /* If false, b1 is lower than any r would give, and the estimate and its interval are NaN. */
  igraph_bool_t fits;
  igraph_real_t b1; /* The observed b1, from the same short search as in the random graphs. */
  /* The share of the observed edges that are absent from a random graph. If it is near 0, the
   * degrees and groups almost determine the graph, and the interval is wide. */
  igraph_real_t moved;

  /* Point these at initialised vectors to have them filled with the curve. */
  igraph_vector_t* curve_r;      /* Ascending from 0 to 1. */
  igraph_vector_t* curve_median; /* The median of b1 at each r. */
  igraph_vector_t* curve_low;    /* The lower end of the central `level` interval of b1. */
  igraph_vector_t* curve_high;   /* The upper end of that interval. */
  igraph_vector_t* share_below;  /* The share of graphs whose b1 is below that of the given one. */

  igraph_bipartivity_null_t null; /* The null model used, which is never the automatic one. */
  /* 2 u - 1, where u is the `probable_upper` of \ref igraph_bipartivity_b1(). No assignment of two
   * types gives these edges a higher r. */
  igraph_real_t at_most;
} igraph_bipartivity_preference_stats_t;

IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_preference_options_init_sized(
    igraph_bipartivity_preference_options_t* options, size_t size);
IGRAPH_BIPARTIVITY_EXPORT void igraph_bipartivity_preference_stats_init_sized(
    igraph_bipartivity_preference_stats_t* stats, size_t size);

static inline void igraph_bipartivity_preference_options_init(
    igraph_bipartivity_preference_options_t* options) {
  igraph_bipartivity_preference_options_init_sized(options, sizeof *options);
}
static inline void igraph_bipartivity_preference_stats_init(
    igraph_bipartivity_preference_stats_t* stats) {
  igraph_bipartivity_preference_stats_init_sized(stats, sizeof *stats);
}

/**
 * \function igraph_bipartivity_estimate_preference
 * \brief How strongly edges prefer the other type, on the scale of Model 1's r.
 *
 * r is twice the share of edges between two types, minus one, where each type has half of the edge
 * ends. Random graphs from the null model with a planted r give a calibration curve of b1 against
 * r, which is inverted at the observed b1. Direction is ignored, so a mutual pair is one edge.
 *
 * \param graph The graph.
 * \param res The r at which the observed b1 is the median. Interpret it together with \p stats. If
 *     the interval starts at 0, the estimate is only noise, and if the curve does not fit, it is
 *     NaN.
 * \param options The options, or NULL for the defaults.
 * \param stats Further results.
 * \return Error code.
 *
 * Time complexity: that of 400 rewirings and short searches for b1.
 */
IGRAPH_BIPARTIVITY_EXPORT igraph_error_t
igraph_bipartivity_estimate_preference(const igraph_t* graph, igraph_real_t* res,
                                       const igraph_bipartivity_preference_options_t* options,
                                       igraph_bipartivity_preference_stats_t* stats);

#ifdef __cplusplus
}
#endif

#endif
