# The help page of the data set `paper_table`.

#' The paper's table of real networks, as printed
#'
#' Table I of Holme et al. (2003). Its first three rows come from the dating community
#' pussokram.com. The values are not corrected, and `vignette("real-networks", package =
#' "bipartivity")` shows where the prison row cannot be right.
#'
#' @format A data frame with nine rows and the first twelve columns of [bipartivity()]: `network`,
#'   `n`, `m_dir`, `m`, `c_dir`, `c`, `d_dir`, `d`, `b1_dir`, `b1`, `b2_dir` and `b2`. The `_dir`
#'   columns are `NA` for the undirected networks.
#' @inherit bipartivity-package references
#' @examples
#' paper_table[order(paper_table$b1), c("network", "c", "b1", "b2")]
#' @docType data
#' @keywords datasets
#' @name paper_table
#' @usage paper_table
NULL
