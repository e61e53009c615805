/* Tests whether a network with a planted preference for the other type is closer to bipartite than
 * random networks with the same degrees. */
#include <igraph_bipartivity.h>
#include <stdio.h>

int main(void) {
  igraph_t network;
  igraph_bipartivity_test_options_t options;
  igraph_bipartivity_test_stats_t stats;
  igraph_real_t p_value = 0;

#if IGRAPH_VERSION_MAJOR >= 1
  igraph_setup();
#endif
  igraph_rng_seed(igraph_rng_default(), 1);
  /* There are 60 vertices, 30 of each type, and 200 edges, most of which join the two types. */
  igraph_bipartivity_two_types_game(&network, NULL, 60, 200, 0.8, 30);

  igraph_bipartivity_test_options_init(&options);
  options.keep = IGRAPH_BIPARTIVITY_KEEP_DEGREES;
  options.alternative = IGRAPH_BIPARTIVITY_GREATER;
  options.reps = 99;
  igraph_bipartivity_test_stats_init(&stats);

  /* igraph's default error handler ends the program, so the error code needs no check here. */
  igraph_bipartivity_test(&network, &p_value, IGRAPH_UNDIRECTED, &options, &stats);
  printf("b1 = %.3f, against a mean of %.3f under the null model (z = %.1f, p = %.2f)\n",
         stats.statistic, stats.null_mean, stats.z, p_value);

  igraph_destroy(&network);
  return 0;
}
