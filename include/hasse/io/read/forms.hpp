#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "hasse/io/read/source.hpp"

namespace hasse::detail {

/// The nested forms of Clojure and Lisp, stored flat. A form is an index, and form 0 holds the
/// file's.
class Forms {
 public:
  enum class Dialect { clojure, lisp };
  enum class Kind : std::uint8_t { atom, string, list, vector, set, map };
  using Children = std::vector<std::size_t>;

  Forms(const Source& source, std::size_t start, Dialect dialect)
      : source_(source), text_(source.text), dialect_(dialect) {
    std::vector<std::size_t> open{add(Kind::list, start, start)};
    for (std::size_t at = skip_space(start); at < text_.size(); at = skip_space(at)) {
      const bool is_set = dialect == Dialect::clojure && text_.substr(at).starts_with("#{");
      const char c = text_[at];
      if (is_set || is_opening(c)) {
        open.push_back(add(is_set     ? Kind::set
                           : c == '(' ? Kind::list
                           : c == '[' ? Kind::vector
                                      : Kind::map,
                           at, at));
        source.check_depth(open.size() - 1, at);
        at += is_set ? 2 : 1;
      } else if (is_closing(c)) {
        if (open.size() == 1 || c != brackets(open.back()).back()) {
          source.fail_at(at, std::string("unexpected ") + c);
        }
        close(open);
        ++at;
      } else {
        const std::size_t end = c == '"' ? string_end(at) : atom_end(at);
        add(c == '"' ? Kind::string : Kind::atom, at, end);
        at = end;
      }
    }
    if (open.size() > 1) fail(open.back(), "this bracket is never closed");
    close(open);
  }

  Kind kind(std::size_t form) const { return forms_[form].kind; }
  bool is_collection(std::size_t form) const { return kind(form) > Kind::string; }
  std::size_t offset(std::size_t form) const { return forms_[form].begin; }
  std::size_t size() const { return forms_.size(); }
  /// As written. Empty for a collection.
  std::string_view token(std::size_t form) const {
    return text_.substr(offset(form), forms_[form].end - offset(form));
  }

  Children children(std::size_t form) const {
    Children all;
    for (std::size_t child = form + 1; child < forms_[form].next; child = forms_[child].next) {
      all.push_back(child);
    }
    return all;
  }

  /// Equal for equal values, and so different for 1 and "1".
  std::string key(std::size_t form) const { return print(form, true); }
  std::string name(std::size_t form) const { return print(form, false); }

  [[noreturn]] void fail(std::size_t form, const std::string& cause) const {
    source_.fail_at(offset(form), cause);
  }

 private:
  struct Form {
    std::uint32_t begin, end, next;
    Kind kind;
  };

  std::size_t add(Kind of, std::size_t begin, std::size_t end) {
    forms_.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end),
                      static_cast<std::uint32_t>(size() + 1), of});
    return size() - 1;
  }

  void close(std::vector<std::size_t>& open) {
    forms_[open.back()].next = static_cast<std::uint32_t>(size());
    open.pop_back();
  }

  bool is_opening(char c) const {
    return c == '(' || (dialect_ == Dialect::clojure && (c == '[' || c == '{'));
  }
  bool is_closing(char c) const {
    return c == ')' || (dialect_ == Dialect::clojure && (c == ']' || c == '}'));
  }
  bool is_blank(char c) const { return is_space(c) || (dialect_ == Dialect::clojure && c == ','); }
  std::string_view brackets(std::size_t form) const {
    return kind(form) == Kind::list ? "()" : kind(form) == Kind::vector ? "[]" : "{}";
  }

  std::size_t skip_space(std::size_t at) const {
    while (at < text_.size()) {
      if (is_blank(text_[at]) || text_[at] == '\'') {  // quoting changes nothing in data
        ++at;
      } else if (text_[at] == ';') {
        at = text_.find('\n', at);
      } else if (dialect_ == Dialect::lisp && text_.substr(at).starts_with("#|")) {
        at = (std::min)(text_.find("|#", at + 2), text_.size()) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  std::size_t atom_end(std::size_t at) const {
    const auto ends_atom = [&](char c) {
      return is_blank(c) || is_opening(c) || is_closing(c) || c == '"' || c == ';';
    };
    // A backslash makes the next character part of the atom, whatever it is.
    while (at < text_.size() && !ends_atom(text_[at])) {
      at += text_[at] == '\\'
                ? first_code_point(text_.substr((std::min)(at + 1, text_.size() - 1))).bytes + 1
                : 1;
    }
    return (std::min)(at, text_.size());
  }

  std::size_t string_end(std::size_t begin) const {
    for (std::size_t at = begin + 1; at < text_.size(); at += text_[at] == '\\' ? 2 : 1) {
      if (text_[at] == '"') return at + 1;
    }
    source_.fail_at(begin, "this string is never closed");
  }

  static std::string unquoted(std::string_view literal) {
    std::string text;
    for (std::size_t i = 1; i + 1 < literal.size(); ++i) {
      const bool is_escaped = literal[i] == '\\';
      const char c = literal[is_escaped ? ++i : i];
      const std::string_view hex = literal.substr(i + 1, 4);
      unsigned code = 0;
      if (is_escaped && c == 'u' &&
          std::from_chars(hex.data(), hex.data() + hex.size(), code, 16).ptr - hex.data() == 4) {
        append_utf8(text, is_scalar_value(code) ? code : replacement_character);
        i += 4;
      } else {
        text += is_escaped && (c == 'n' || c == 't' || c == 'r') ? ' ' : c;
      }
    }
    return text;
  }

  std::string print(std::size_t form, bool as_key) const {
    if (!is_collection(form)) {
      return kind(form) == Kind::string && !as_key ? unquoted(token(form))
                                                   : std::string(token(form));
    }
    Names parts;
    for (const std::size_t child : children(form)) parts.push_back(print(child, as_key));
    if (kind(form) == Kind::set) std::sort(parts.begin(), parts.end(), natural_less);
    // Clojure's lists equal its vectors.
    const std::string_view ends = as_key && kind(form) == Kind::list ? "[]" : brackets(form);
    return ends.front() + joined(parts, " ") + ends.back();
  }

  const Source& source_;
  std::string_view text_;
  Dialect dialect_;
  std::vector<Form> forms_;
};

}  // namespace hasse::detail
