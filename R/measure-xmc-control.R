# Builds, validates and prints the settings of exchange Monte Carlo (parallel tempering), which
# bipartivity_b1() uses with `method = "xmc"`. The core holds the presets.

#' Settings for exchange Monte Carlo
#'
#' The parameters of the paper's search for b1, for `bipartivity_b1(method = "xmc")`. The method is
#' also called parallel tempering. Copies of the division, called replicas, are updated by the
#' Metropolis rule, each at its own temperature. At intervals, replicas at adjacent temperatures may
#' change places.
#'
#' | preset | `replicas` | `t_low` | `t_high` | `sweeps` | measure, quench and exchange every |
#' |---|---|---|---|---|---|
#' | `"model"` | 24 | 0.01 | 2 | 400,000 | 4, 20, 1,000 |
#' | `"real"` | 24 | 0.002 | 5 | 10,000,000 | 16, 40, 20,000 |
#'
#' The paper advises checking that exchanges are accepted between all adjacent temperatures, and
#' that the replicas visit the whole range of temperatures. See `exchange_rates` and `round_trips`
#' in the details of [bipartivity_b1()]. Its appendix finds `exchange_every` near 100 more efficient
#' than either preset.
#'
#' @param preset A string: `"model"` or `"real"`, the paper's settings for its model networks or
#'   for its real ones. Any other argument that is not `NULL` overrides the preset.
#' @param replicas A whole number up to 1,024: the number of temperatures.
#' @param t_low,t_high Numbers from 1e-9 to 1e9: the lowest and highest temperature. The others are
#'   spaced geometrically between them.
#' @param sweeps A whole number: the length of the run. A sweep proposes a change of side once for
#'   each vertex of each replica.
#' @param measure_every A whole number: the sweeps between samples of the energy.
#' @param quench_every A whole number: the sweeps between quenches, in which a copy of each replica
#'   makes every change that lowers its energy. The last sweep is always followed by a quench.
#' @param exchange_every A whole number: the sweeps between trials of exchange.
#' @return A list of the seven settings, of class `xmc_control`.
#' @examples
#' karate <- igraph::make_graph("Zachary")
#' control <- xmc_control("real", sweeps = 20000, exchange_every = 100)
#' run <- bipartivity_b1(karate, method = "xmc", control = control, details = TRUE)
#' run
#' round(run$exchange_rates, 2)
#' @export
xmc_control <- function(preset = c("model", "real"), replicas = NULL, t_low = NULL, t_high = NULL,
                        sweeps = NULL, measure_every = NULL, quench_every = NULL,
                        exchange_every = NULL) {
  preset <- match_choice(preset)
  control <- core_xmc_preset(real = preset == "real")
  control <- utils::modifyList(control, Filter(Negate(is.null), mget(names(control))))
  check_control(structure(control, class = "xmc_control"))
}

check_control <- function(control, call = caller_env()) {
  if (!inherits(control, "xmc_control")) {
    reject(control, "a result of xmc_control()", "control", call)
  }
  for (name in names(core_xmc_preset(real = FALSE))) {
    check <- if (name %in% c("t_low", "t_high")) check_positive else check_whole
    check(control[[name]], arg = name, call = call)
  }
  with_core_errors(core_xmc_validate(control), call)
  control
}

#' @export
print.xmc_control <- function(x, ...) {
  warn_of_unused(...)
  values <- vapply(x, format, "", scientific = FALSE)
  writeLines(c("Exchange Monte Carlo settings", paste(" ", format(names(x)), values)))
  invisible(x)
}
