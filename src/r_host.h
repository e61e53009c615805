// Conversions between R objects and the core's types, shared by all R entry points: graphs, seeds,
// vectors and named lists. This file also connects the core to R's progress bar and interrupts.
#pragma once

#include <Rcpp/Lightest>
#include <cstdint>
#include <string>
#include <vector>

#include "chance/clustering.h"
#include "chance/features.h"
#include "graph/simple_graph.h"
#include "models/null/tie_classes.h"
#include "support/context.h"
#include "support/errors.h"

namespace bipartivity::r {

// Reads the list that core_graph() makes.
inline EdgeColumns columns_of(const Rcpp::List& graph) {
  SEXP ends = graph["ends"];
  const int edge_count = Rf_nrows(ends);
  return {Rcpp::as<std::int64_t>(graph["vertex_count"]), edge_count, INTEGER(ends),
          INTEGER(ends) + edge_count, Rcpp::as<bool>(graph["directed"])};
}

inline Graph graph_of(const Rcpp::List& graph) { return edges_of(columns_of(graph)); }

inline EdgeValues values_of(SEXP values) {
  if (Rf_isNull(values)) return std::nullopt;
  return Rcpp::as<std::vector<double>>(values);
}

// Converts R's labels, which count from 1, to labels that count from 0.
inline Labels labels_of(SEXP given) {
  Labels labels(Rf_length(given));
  for (std::size_t item = 0; item < labels.size(); ++item) labels[item] = INTEGER(given)[item] - 1;
  return labels;
}

// Joins the two halves that draw_seed() makes.
inline std::uint64_t seed_of(const Rcpp::NumericVector& halves) {
  return static_cast<std::uint64_t>(halves[0]) << 32 | static_cast<std::uint64_t>(halves[1]);
}

// R handles an interrupt or an error with a long jump. Rcpp converts the jump to an exception here,
// and resumes it after all threads have stopped and all C++ objects have been destroyed.
inline Monitor monitor_of(const Rcpp::Function& progress) {
  return [progress](const char* phase, double done) {
    Rcpp::unwindProtect([] {
      R_CheckUserInterrupt();
      return R_NilValue;
    });
    progress(phase, done);
  };
}

// Counts go to R as doubles, because its integers have 32 bits.
inline double number(std::int64_t count) { return static_cast<double>(count); }

// Runs `make`, which allocates R objects, so that a failed allocation unwinds the C++ stack instead
// of jumping over it.
template <typename Make>
SEXP unwind_protected(const Make& make) {
  return Rcpp::unwindProtect([&]() -> SEXP { return make(); });
}

template <typename Container>
SEXP numbers(const Container& values) {
  SEXP copy = unwind_protected([&] { return Rf_allocVector(REALSXP, values.size()); });
  std::copy(values.begin(), values.end(), REAL(copy));
  return copy;
}

inline SEXP integers(const std::vector<int>& values) {
  SEXP copy = unwind_protected([&] { return Rf_allocVector(INTSXP, values.size()); });
  std::copy(values.begin(), values.end(), INTEGER(copy));
  return copy;
}

inline SEXP logicals(const Flags& flags) {
  SEXP copy = unwind_protected([&] { return Rf_allocVector(LGLSXP, flags.size()); });
  std::copy(flags.begin(), flags.end(), LOGICAL(copy));
  return copy;
}

inline SEXP bytes(const std::string& text) {
  SEXP copy =
      unwind_protected([&] { return Rf_allocVector(RAWSXP, static_cast<R_xlen_t>(text.size())); });
  std::copy(text.begin(), text.end(), RAW(copy));
  return copy;
}

// Returns the edges in R's layout: a column of first ends followed by a column of second ends.
inline SEXP ends_of(const Graph& graph) {
  const std::vector<Edge>& edges = graph.edges;
  std::vector<int> ends(2 * edges.size());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    ends[edge] = static_cast<int>(edges[edge].from + 1);
    ends[edges.size() + edge] = static_cast<int>(edges[edge].to + 1);
  }
  return integers(ends);
}

// Wraps R's find_communities().
inline FindCommunities community_finder_of(const Rcpp::Function& find) {
  return [find](const Graph& graph) {
    const Rcpp::RObject ends = ends_of(graph);
    const Rcpp::List found = find(ends, number(graph.vertex_count));
    return Communities{labels_of(found["membership"]), Rcpp::as<double>(found["modularity"])};
  };
}

// A named list, built one field at a time so that each is protected as soon as it exists.
class Fields {
 public:
  template <typename T>
  Fields& add(const char* name, const T& value) {
    const Rcpp::RObject held(Rcpp::wrap(value));
    list_.push_back(held, name);
    return *this;
  }
  Fields& add(const EdgeTally& tally) {
    return add("n_edges", number(tally.edges))
        .add("n_loops", number(tally.loops))
        .add("n_repeats", number(tally.repeats));
  }
  [[nodiscard]] Rcpp::List list() const { return list_; }

 private:
  Rcpp::List list_;
};

// Returns the value that is paired with `name` in `known`, or throws InvalidArgument.
template <typename Enum>
Enum enum_from_name(const std::string& name,
                    std::initializer_list<std::pair<const char*, Enum>> known) {
  for (const auto& [own, value] : known) {
    if (name == own) return value;
  }
  throw InvalidArgument("The core does not know the option '" + name + "'.");
}

// Adds a column for each feature, under the name that R's checks give it, with a value for each of
// the `networks`.
inline Fields& add_features(Fields& fields, const std::vector<Features>& networks) {
  for (const auto& [name, member] : {std::pair{"number of ties", &Features::ties},
                                     {"reciprocity", &Features::reciprocity},
                                     {"share of arcs on circuits", &Features::on_circuits},
                                     {"triangles", &Features::triangles},
                                     {"components", &Features::components},
                                     {"spread of degrees", &Features::degree_sd},
                                     {"mixing of degrees", &Features::degree_assortativity},
                                     {"spread of strengths", &Features::strength_cv},
                                     {"mixing of strengths", &Features::strength_assortativity},
                                     {"spread of signed degrees", &Features::signed_degree_sd},
                                     {"four-cycles", &Features::four_cycles}}) {
    std::vector<double> column;
    column.reserve(networks.size());
    for (const Features& own : networks) column.push_back(own.*member);
    fields.add(name, numbers(column));
  }
  return fields;
}

inline Rcpp::List feature_columns(const std::vector<Features>& networks) {
  Fields fields;
  return add_features(fields, networks).list();
}

}  // namespace bipartivity::r
