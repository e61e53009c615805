// The entry point for R's file readers.
#include "r_host.h"

#include <string>

#include "text/dictionary.h"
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

SEXP strings(const Lists<char>& words) {
  return allocating([&] {
    SEXP copy = PROTECT(Rf_allocVector(STRSXP, words.size()));
    for (std::uint32_t i = 0; i < words.size(); ++i) {
      const char* const first = words[i].empty() ? "" : words[i].begin();
      SET_STRING_ELT(copy, i, Rf_mkCharLenCE(first, words[i].size(), CE_UTF8));
    }
    UNPROTECT(1);
    return copy;
  });
}

}  // namespace

// Returns the `width` and `line` of each record, and the line of an `open_quote`. The `cells` of
// all records follow one another, up to about `most_cells`, as positions in `words`. The first of
// those is "".
// [[Rcpp::export(rng = false)]]
Rcpp::List core_split_fields(const Rcpp::StringVector& text, const std::string& separator,
                             double most_cells) {
  Dictionary dictionary;
  dictionary.add("");
  dictionary.flush();
  dictionary.codes.clear();
  std::vector<int> widths;
  std::vector<int> lines;
  Splitter splitter(CHAR(STRING_ELT(text, 0)), separator.c_str()[0]);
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
      .add("words", strings(dictionary.words))
      .add("width", integers(widths))
      .add("line", integers(lines))
      .add("open_quote", open_quote)
      .list();
}
