#include "r_lazy_text.h"

#include <R_ext/Altrep.h>

#include <algorithm>

namespace bipartivity::r {
namespace {

R_altrep_class_t lazy_class;

// The first datum of a vector is a list of these parts, or NULL once all its strings exist. The
// second datum is an ordinary vector that holds the strings created so far, and "" for the others.
enum Part { kBytes, kOffsets, kPartCount };

bool is_lazy(SEXP text) {
  return R_altrep_inherits(text, lazy_class) && R_altrep_data1(text) != R_NilValue;
}

R_xlen_t length_of(SEXP text) { return XLENGTH(R_altrep_data2(text)); }

SEXP string_at(SEXP text, R_xlen_t i) {
  SEXP created = R_altrep_data2(PROTECT(text));
  if (STRING_ELT(created, i) == R_BlankString && is_lazy(text)) {
    const std::string_view bytes = TextBytes(text)[i];
    SET_STRING_ELT(created, i,
                   Rf_mkCharLenCE(bytes.data(), static_cast<int>(bytes.size()), CE_UTF8));
  }
  UNPROTECT(1);
  return STRING_ELT(created, i);
}

SEXP all_strings(SEXP text) {
  if (is_lazy(text)) {
    for (R_xlen_t i = 0; i < length_of(text); ++i) string_at(text, i);
    R_set_altrep_data1(text, R_NilValue);
  }
  return R_altrep_data2(text);
}

}  // namespace

SEXP lazy_text(const Lists<char>& words) {
  return unwind_protected([&] {
    const auto count = static_cast<R_xlen_t>(words.size());
    SEXP parts = PROTECT(Rf_allocVector(VECSXP, kPartCount));
    // One spare byte gives even an empty word an address.
    const auto byte_count = static_cast<R_xlen_t>(words.items.size()) + 1;
    SEXP bytes = SET_VECTOR_ELT(parts, kBytes, Rf_allocVector(RAWSXP, byte_count));
    SEXP offsets = SET_VECTOR_ELT(parts, kOffsets, Rf_allocVector(INTSXP, count + 1));
    std::copy(words.items.begin(), words.items.end(), RAW(bytes));
    std::copy(words.offset.begin(), words.offset.end(), INTEGER(offsets));
    SEXP text = R_new_altrep(lazy_class, parts, PROTECT(Rf_allocVector(STRSXP, count)));
    UNPROTECT(2);
    return text;
  });
}

TextBytes::TextBytes(SEXP text) : text_(text) {
  if (!is_lazy(text)) return;
  bytes_ = reinterpret_cast<const char*>(RAW(VECTOR_ELT(R_altrep_data1(text), kBytes)));
  offset_ = INTEGER(VECTOR_ELT(R_altrep_data1(text), kOffsets));
}

std::string_view TextBytes::operator[](R_xlen_t i) const {
  if (bytes_ == nullptr) return CHAR(STRING_ELT(text_, i));
  return {bytes_ + offset_[i], static_cast<std::size_t>(offset_[i + 1] - offset_[i])};
}

}  // namespace bipartivity::r

// The class has no methods to subset, copy or serialise a vector, so R makes an ordinary one.
// [[Rcpp::init]]
void register_lazy_text(DllInfo* dll) {
  using namespace bipartivity::r;
  lazy_class = R_make_altstring_class("lazy_text", "bipartivity", dll);
  R_set_altrep_Length_method(lazy_class, length_of);
  R_set_altvec_Dataptr_method(lazy_class, [](SEXP text, Rboolean /*writable*/) -> void* {
    return const_cast<SEXP*>(STRING_PTR_RO(all_strings(text)));
  });
  R_set_altstring_Elt_method(lazy_class, string_at);
  R_set_altstring_Set_elt_method(lazy_class, [](SEXP text, R_xlen_t i, SEXP value) {
    PROTECT(value);
    SET_STRING_ELT(all_strings(text), i, value);
    UNPROTECT(1);
  });
}
