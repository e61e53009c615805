// Splits text into records of fields, for every file format that is made of lines.
//
// Readers of whole tables pad or drop ragged rows and lose line numbers. R's scan() keeps them, but
// takes a quote inside a name for the start of a string, and is too slow for a million rows.
#include "r_host.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

namespace {

using namespace bipartivity::r;

class Splitter {
 public:
  // A separator of zero stands for any run of blanks.
  Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

  // Calls `visit(fields, line)` for each record that is not blank. It stops at a quote that does
  // not close, and returns its line, or else 0.
  template <typename Visitor>
  int for_each_record(const Visitor& visit) {
    for (at_ = 0, line_ = 1; at_ < text_.size(); ++at_, ++line_) {
      const int first_line = line_;
      fields_.clear();
      do {
        if (!read_field()) return line_;
      } while (skip_separator());
      const auto is_filled = [](const Field& field) { return !field.text.empty(); };
      if (std::any_of(fields_.begin(), fields_.end(), is_filled)) visit(fields_, first_line);
    }
    return 0;
  }

  struct Field {
    std::string_view text;
    // Between quotes, a doubled quote stands for one.
    bool quoted;
  };

 private:
  [[nodiscard]] bool is_padding(char c) const { return (c == ' ' || c == '\t') && c != separator_; }
  [[nodiscard]] std::size_t past_padding(std::size_t at) const {
    while (at < text_.size() && is_padding(text_[at])) ++at;
    return at;
  }
  [[nodiscard]] bool ends_field(std::size_t at) const {
    if (at == text_.size() || text_[at] == '\n') return true;
    return separator_ == 0 ? is_padding(text_[at]) : text_[at] == separator_;
  }

  bool read_field() {
    const std::size_t first = at_ = past_padding(at_);
    if (first < text_.size() && text_[first] == '"' && read_quoted()) return true;
    while (!ends_field(at_)) ++at_;
    std::string_view field = text_.substr(first, at_ - first);
    while (!field.empty() && is_padding(field.back())) field.remove_suffix(1);
    fields_.push_back({field, false});
    return field.empty() || field.rfind('"') != 0;
  }

  // Quotes count only around a whole field. Between blanks, they cannot span lines.
  bool read_quoted() {
    std::size_t close = text_.find('"', at_ + 1);
    while (close != std::string_view::npos && text_.substr(close, 2) == "\"\"")
      close = text_.find('"', close + 2);
    if (close == std::string_view::npos) return false;
    const std::string_view inner = text_.substr(at_ + 1, close - at_ - 1);
    const auto breaks = std::count(inner.begin(), inner.end(), '\n');
    const std::size_t end = separator_ == 0 ? close + 1 : past_padding(close + 1);
    if (!ends_field(end) || (separator_ == 0 && breaks > 0)) return false;
    fields_.push_back({inner, true});
    line_ += static_cast<int>(breaks);
    at_ = end;
    return true;
  }

  bool skip_separator() {
    if (separator_ == 0) at_ = past_padding(at_);
    if (at_ == text_.size() || text_[at_] == '\n') return false;
    if (separator_ != 0) ++at_;
    return true;
  }

  std::string_view text_;
  char separator_;
  std::size_t at_ = 0;
  int line_ = 1;
  std::vector<Field> fields_;
};

// Numbers the distinct cells from 1. Making each into an R string would take most of the time.
class Dictionary {
 public:
  int code_of(const Splitter::Field& field) {
    std::string_view text = field.text;
    if (field.quoted && text.find('"') != std::string_view::npos) text = unescaped(text);
    if (2 * words_.size() >= slots_.size()) grow();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>()(text));
    Slot* slot = &slots_[hash & (slots_.size() - 1)];
    while (slot->code != 0 && (slot->hash != hash || word(slot->code) != text)) slot = after(slot);
    if (slot->code == 0) {
      words_.add_list(text);
      *slot = {hash, static_cast<int>(words_.size())};
    }
    return slot->code;
  }

  // R may jump out of this, so it owns nothing.
  [[nodiscard]] SEXP as_strings() const {
    SEXP strings = PROTECT(Rf_allocVector(STRSXP, words_.size()));
    for (std::uint32_t i = 0; i < words_.size(); ++i)
      SET_STRING_ELT(strings, i, Rf_mkCharLenCE(words_[i].begin(), words_[i].size(), CE_UTF8));
    UNPROTECT(1);
    return strings;
  }

 private:
  struct Slot {
    std::uint32_t hash;
    int code;
  };

  [[nodiscard]] std::string_view word(int code) const {
    return {words_[code - 1].begin(), words_[code - 1].size()};
  }
  Slot* after(Slot* slot) { return slot == &slots_.back() ? slots_.data() : slot + 1; }

  void grow() {
    for (const Slot old : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (old.code == 0) continue;
      Slot* slot = &slots_[old.hash & (slots_.size() - 1)];
      while (slot->code != 0) slot = after(slot);
      *slot = old;
    }
  }

  std::string_view unescaped(std::string_view text) {
    buffer_.clear();
    for (std::size_t at = 0; at < text.size(); at += text[at] == '"' ? 2 : 1) buffer_ += text[at];
    return buffer_;
  }

  bipartivity::Lists<char> words_;
  std::vector<Slot> slots_ = std::vector<Slot>(64);
  std::string buffer_;
};

}  // namespace

// Returns the `width` and `line` of each record, and the line of an `open_quote`. The `cells` of
// all records follow one another, up to about `most_cells`, as positions in `words`, whose first is
// "".
// [[Rcpp::export(rng = false)]]
Rcpp::List core_split_fields(const Rcpp::StringVector& text, const std::string& separator,
                             double most_cells) {
  Dictionary dictionary;
  dictionary.code_of({"", false});
  std::vector<int> cells;
  std::vector<int> widths;
  std::vector<int> lines;
  Splitter splitter(CHAR(STRING_ELT(text, 0)), separator.c_str()[0]);
  const int open_quote = splitter.for_each_record([&](const auto& fields, int line) {
    if (static_cast<double>(cells.size()) > most_cells) return;
    if (lines.size() % 65536 == 0) Rcpp::checkUserInterrupt();
    widths.push_back(static_cast<int>(fields.size()));
    lines.push_back(line);
    for (const Splitter::Field& field : fields) cells.push_back(dictionary.code_of(field));
  });
  return Fields()
      .add("cells", integers(cells))
      .add("words", allocating([&] { return dictionary.as_strings(); }))
      .add("width", integers(widths))
      .add("line", integers(lines))
      .add("open_quote", open_quote)
      .list();
}
