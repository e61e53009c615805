# The catalogue of example networks. Each is pinned to a commit and a checksum, and is downloaded on
# first use.

#' Real networks to try
#'
#' Returns one of eight real networks. Two are from Holme et al. (2003), five resemble networks in
#' that paper that are not public, and one has signs.
#'
#' The karate club comes with igraph. The others may not be redistributed, so each is downloaded
#' from a fixed address on first use, checked against a checksum, and kept in
#' `tools::R_user_dir("bipartivity", "cache")`. To work offline, put the files in a folder and name
#' it with `options(bipartivity.example_folder = )`. They are checked there too.
#'
#' A download that you have not used for 180 days is deleted when you next ask for another. Files
#' that you put in the cache, or changed there, are never deleted.
#'
#' The data belong to those who collected them. Cite them, and ask them before you pass the data on.
#'
#' * `karate`: meetings between members of a club. Zachary (1977), as shipped with igraph.
#' * `prison`: friends named by inmates, directed. MacRae (1960), from data by Gagnon. The file is
#'   `Prison.net` in the GitHub repository bavla/Nets, under CC BY-NC-SA 2.5.
#' * `student_messages`: an online community of students, directed. Opsahl and Panzarasa (2009).
#'   `CollegeMsg.txt` in 4AlexMin/dynamic-networks, which refers to terms that it does not give.
#' * `kiel_email`: email at Kiel University, outside addresses included, directed. Ebel, Mielsch
#'   and Bornholdt (2002). `email.edgelist.txt` in ZaidFlink/Network-Science-1. No terms are stated.
#' * `coauthors`: papers on general relativity. Leskovec, Kleinberg and Faloutsos (2007).
#'   `ca-GrQc.txt` in sorayashirali21/SN_project_3_ch_3-4. No terms are stated.
#' * `directors`: shared company boards in Norway. Seierstad and Opsahl (2011).
#'   `nordirectorslist.csv` in Tzuson/complex_network_analysis. No terms are stated.
#' * `iceland`: sexual contacts among men. Haraldsdottir et al. (1992). `iceland.csv` in
#'   kunegis/konect-extr. No terms are stated for the data.
#' * `tribes`: alliance and enmity among subtribes in the highlands of New Guinea, with a `sign` of
#'   1 or -1. Read (1954). `GAMA.DAT` in bavla/Nets, under CC BY-NC-SA 2.5.
#'
#' @param name A string: one of the names in the details.
#' @param log `TRUE` or `FALSE`: whether to keep every row of the file. For `student_messages`, this
#'   gives a tie for each message, with its `time` in seconds since 1970.
#' @return An igraph graph. Loops and repeated ties are removed, unless `log` is `TRUE`.
#' @examples
#' example_network("karate")
#' \dontrun{
#' # This one needs the internet the first time.
#' bipartivity(example_network("prison"))
#' }
#' @export
example_network <- function(name, log = FALSE) {
  check_flag(log)
  name <- match_choice(name, c("karate", names(example_sources)))
  if (name == "karate") {
    return(igraph::make_graph("Zachary"))
  }
  source <- example_sources[[name]]
  file <- example_file(source)
  graph <- mute_messages(rlang::inject(read_network(file, !!!source$arguments)))
  if (log) {
    names <- igraph::edge_attr_names(graph)
    names(igraph::edge.attributes(graph)) <- replace(names, names %in% source$time, "time")
    return(graph)
  }
  igraph::simplify(graph, edge.attr.comb = list(weight = "sum", sign = "first", "ignore"))
}

on_github <- function(repository, commit, path, md5, ..., time = NULL) {
  url <- paste("https://raw.githubusercontent.com", repository, commit, path, sep = "/")
  list(file = basename(path), url = url, md5 = md5, arguments = list(...), time = time)
}

example_sources <- list(
  prison = on_github(
    "bavla/Nets", "7ec138b740b86f4455687eabfc51ba949b5346cf", "data/Pajek/soc/Clas/Prison.net",
    md5 = "5b1844751a2b9d3ef1e679c44c0f43e4", directed = TRUE
  ),
  student_messages = on_github(
    "4AlexMin/dynamic-networks", "53f305f18d02dda2f188aac21a6f0964f1b982e0",
    "human/Communication%20Networks/CollegeMsg.txt",
    md5 = "cac6751a872aa91d1d1fe24cede118dd", directed = TRUE, time = "V3"
  ),
  kiel_email = on_github(
    "ZaidFlink/Network-Science-1", "7614c402a8f69af62db68d254e7051c52ac5f724",
    "data/email.edgelist.txt",
    md5 = "4766b67d7aa8c896b21ab0f3d80019d7", directed = TRUE
  ),
  coauthors = on_github(
    "sorayashirali21/SN_project_3_ch_3-4", "29230f02ac5f074cb0361dfb428c99fc8399a048",
    "ca-GrQc.txt",
    md5 = "64855acde8f01b17e6c1f02ebc407234", directed = FALSE
  ),
  directors = on_github(
    "Tzuson/complex_network_analysis", "8862bb99b8f40f9889309671e4afd4fbc7955331",
    "Network-Data/NORdirectors/raw_data/nordirectorslist.csv",
    md5 = "735476dcf0e8c5a07863fada71e18e13", directed = FALSE
  ),
  iceland = on_github(
    "kunegis/konect-extr", "4886bc43365080787c9cdc6852f4d7e5635097cb", "extr/pholme/iceland.csv",
    md5 = "c22fdbedc0f8d5244c20c61af2afad29", directed = FALSE
  ),
  tribes = on_github(
    "bavla/Nets", "7ec138b740b86f4455687eabfc51ba949b5346cf", "data/Pajek/ucinet/GAMA.DAT",
    md5 = "c714f168165a3d41ea560ba09faa16ca", which = 1:2, negative = "keep"
  )
)
