// The entry points for R's file readers, which split delimited text into fields and parse numbers.
#include "r_host.h"

#include <cmath>
#include <string>

#include "r_lazy_text.h"
#include "text/dictionary.h"
#include "text/numbers.h"
#include "text/splitter.h"

using namespace bipartivity;
using namespace bipartivity::r;

namespace {

void add_field(const Splitter::Field& field, Dictionary& dictionary) {
  const std::string_view text = field.text;
  if (!field.quoted || text.find('"') == std::string_view::npos) return dictionary.add(text);
  std::string plain;
  for (std::size_t at = 0; at < text.size(); at += text[at] == '"' ? 2 : 1) plain += text[at];
  dictionary.add(plain);
  dictionary.flush();
}

double number_of(std::string_view text) {
  if (text.size() <= 15 && is_digits(text)) {
    std::int64_t whole = 0;
    for (const char digit : text) whole = 10 * whole + (digit - '0');
    return static_cast<double>(whole);
  }
  const std::string plain = normalise_number(text);
  const double value = plain.empty() ? NA_REAL : R_strtod(plain.c_str(), nullptr);
  return std::isfinite(value) ? value : NA_REAL;
}

}  // namespace

// Splits delimited text. Returns the `width` and `line` of each record, and in `open_quote` the
// line of an unclosed quote. `cells` holds the fields of all records in order, up to about
// `most_cells` of them, as positions in `words`. The first word is always "".
// [[Rcpp::export(rng = false)]]
Rcpp::List core_split_fields(const Rcpp::StringVector& text, const std::string& separator,
                             double most_cells) {
  Dictionary dictionary;
  dictionary.add("");
  dictionary.flush();
  dictionary.codes.clear();
  std::vector<int> widths;
  std::vector<int> lines;
  const std::string_view all = CHAR(STRING_ELT(text, 0));
  // Reserved memory costs nothing until it is touched, whereas growing a vector copies it.
  const auto line_count = std::count(all.begin(), all.end(), '\n') + 1;
  widths.reserve(line_count);
  lines.reserve(line_count);
  dictionary.codes.reserve(all.size() / 6);
  dictionary.words.items.reserve(all.size());
  Splitter splitter(all, separator.c_str()[0]);
  const int open_quote = splitter.for_each_record([&](const auto& fields, int line) {
    if (static_cast<double>(dictionary.codes.size()) > most_cells) return;
    if (lines.size() % 65536 == 0) Rcpp::checkUserInterrupt();
    widths.push_back(static_cast<int>(fields.size()));
    lines.push_back(line);
    for (const Splitter::Field& field : fields) add_field(field, dictionary);
  });
  dictionary.flush();
  return Fields()
      .add("cells", integers(dictionary.codes))
      .add("words", lazy_text(dictionary.words))
      .add("width", integers(widths))
      .add("line", integers(lines))
      .add("open_quote", open_quote)
      .list();
}

// Returns the numeric `value` of each element of a character vector or a factor, or NA.
// `loses_digits` says whether any of them is a code that would lose digits as a number.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_parse_numbers(SEXP text) {
  std::vector<double> values(XLENGTH(text));
  bool loses_digits = false;
  const int* const codes = Rf_isFactor(text) ? INTEGER(text) : nullptr;
  const TextBytes words(codes == nullptr ? text : Rf_getAttrib(text, R_LevelsSymbol));
  for (R_xlen_t i = 0; i < XLENGTH(text); ++i) {
    const bool is_missing = codes != nullptr && codes[i] < 1;  // NA_INTEGER is negative.
    const std::string_view cell = is_missing ? "" : words[codes == nullptr ? i : codes[i] - 1];
    values[i] = number_of(cell);
    loses_digits |= is_digit_identifier(cell);
  }
  return Fields().add("value", numbers(values)).add("loses_digits", loses_digits).list();
}

// Returns whether any of the strings contains a comma, without creating those of a lazy vector.
// [[Rcpp::export(rng = false)]]
bool core_has_comma(SEXP text) {
  const TextBytes words(text);
  for (R_xlen_t i = 0; i < XLENGTH(text); ++i) {
    if (words[i].find(',') != std::string_view::npos) return true;
  }
  return false;
}

// Takes the codes of a factor without NA. Returns the `distinct` codes in order of first
// appearance, and the `index` of each element among them.
// [[Rcpp::export(rng = false)]]
Rcpp::List core_encode(SEXP codes, int level_count) {
  const Rcpp::RObject index(
      unwind_protected([&] { return Rf_allocVector(INTSXP, XLENGTH(codes)); }));
  std::vector<int> index_of(level_count + 1);
  std::vector<int> distinct;
  std::transform(INTEGER(codes), INTEGER(codes) + XLENGTH(codes), INTEGER(index), [&](int code) {
    if (index_of.at(code) == 0) {
      distinct.push_back(code);
      index_of[code] = static_cast<int>(distinct.size());
    }
    return index_of[code];
  });
  return Fields().add("distinct", integers(distinct)).add("index", index).list();
}
