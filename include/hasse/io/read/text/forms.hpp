#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "hasse/io/read/text/source.hpp"

// Parses nested brackets.

namespace hasse::detail {

/// Nested brackets, as in Clojure, in Lisp, or in the literals of other languages, stored flat. A
/// form is an index, and form 0 holds the file's.
class Forms {
 public:
  enum class Dialect { clojure, lisp, literal };
  enum class Kind : std::uint8_t { atom, string, list, vector, set, map };
  using Children = std::vector<std::size_t>;

  Forms(const Source& source, std::size_t start, Dialect dialect)
      : source_(source),
        text_(source.text),
        dialect_(dialect),
        spaces_separate_(dialect != Dialect::literal || !holds_any(text_, ",:")) {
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
        const bool is_string = c == '"' || c == '\'';
        const std::size_t end = is_string ? string_end(at) : atom_end(at);
        const bool is_wrapper = dialect == Dialect::literal && end < text_.size() &&
                                text_[end] == '(' &&
                                is_one_of(text_.substr(at, end - at),
                                          {"set", "frozenset", "tuple", "list", "dict", "c"});
        if (!is_wrapper) add(is_string ? Kind::string : Kind::atom, at, end);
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
  std::string key(std::size_t form) const { return print(form, Print::key); }
  std::string name(std::size_t form) const { return print(form, Print::name); }
  /// The name, with the members of all braces sorted.
  std::string name_as_set(std::size_t form) const { return print(form, Print::sorted_name); }

  /// Whether some braces in a form have a member twice, and so are no set.
  bool repeats_member(std::size_t form) const {
    Names members;
    for (const std::size_t child : children(form)) {
      if (repeats_member(child)) return true;
      members.push_back(name(child));
    }
    std::sort(members.begin(), members.end());
    return kind(form) == Kind::map &&
           std::adjacent_find(members.begin(), members.end()) != members.end();
  }

  [[noreturn]] void fail(std::size_t form, const std::string& cause) const {
    source_.fail_at(offset(form), cause);
  }

 private:
  enum class Print { key, name, sorted_name };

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
    return c == '(' || (dialect_ != Dialect::lisp && (c == '[' || c == '{'));
  }
  bool is_closing(char c) const {
    return c == ')' || (dialect_ != Dialect::lisp && (c == ']' || c == '}'));
  }
  bool is_blank(char c) const { return is_space(c) || (dialect_ != Dialect::lisp && c == ','); }
  std::string_view brackets(std::size_t form) const {
    return kind(form) == Kind::list ? "()" : kind(form) == Kind::vector ? "[]" : "{}";
  }

  std::size_t skip_space(std::size_t at) const {
    while (at < text_.size()) {
      const bool is_literal = dialect_ == Dialect::literal;
      // In Lisp, quoting changes nothing in data.
      if (is_blank(text_[at]) || text_[at] == (is_literal ? ';' : '\'')) {
        ++at;
      } else if (is_literal ? is_comment(text_.substr(at, 8)) : text_[at] == ';') {
        at = text_.find('\n', at);
      } else if (dialect_ == Dialect::lisp && text_.substr(at).starts_with("#|")) {
        at = (std::min)(text_.find("|#", at + 2), text_.size()) + 2;
      } else {
        break;
      }
    }
    return at;
  }

  /// In a literal, a colon stands alone, and where there are commas a name may hold spaces.
  std::size_t literal_atom_end(std::size_t begin) const {
    if (text_[begin] == ':') return begin + 1;
    std::size_t end = (std::min)(
        text_.find_first_of(spaces_separate_ ? "()[]{};\n\" \t" : "()[]{},:;\n\"", begin),
        text_.size());
    while (is_space(text_[end - 1])) --end;
    return end;
  }

  std::size_t atom_end(std::size_t at) const {
    if (dialect_ == Dialect::literal) return literal_atom_end(at);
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
      if (text_[at] == text_[begin]) return at + 1;
    }
    source_.fail_at(begin, "this string is never closed");
  }

  /// Takes the digits of \x41, \u0041 or \U00000041 from the front.
  static std::optional<char32_t> take_code(std::string_view& rest) {
    const std::size_t digits = rest.starts_with("\\x")   ? 2
                               : rest.starts_with("\\u") ? 4
                               : rest.starts_with("\\U") ? 8
                                                         : 0;
    std::uint32_t code = 0;
    if (digits == 0 || rest.size() < digits + 2) return std::nullopt;
    const char* end = rest.data() + 2 + digits;
    if (std::from_chars(rest.data() + 2, end, code, 16).ptr != end) return std::nullopt;
    rest.remove_prefix(digits + 2);
    return code;
  }

  static std::string unescaped(std::string_view literal) {
    std::string text;
    for (std::string_view rest = literal.substr(1, literal.size() - 2); !rest.empty();) {
      if (std::optional<char32_t> code = take_code(rest)) {
        if (*code >> 10U == 0x36) code = joined_surrogates(*code, take_code(rest).value_or(0));
        append_utf8(text, is_scalar_value(*code) ? *code : replacement_character);
        continue;
      }
      const bool is_escaped = rest.size() > 1 && rest.front() == '\\';
      const char c = rest[is_escaped ? 1 : 0];
      text += is_escaped && (c == 'n' || c == 't' || c == 'r') ? ' ' : c;
      rest.remove_prefix(is_escaped ? 2 : 1);
    }
    return text;
  }

  std::string print(std::size_t form, Print as) const {
    const bool as_key = as == Print::key;
    if (!is_collection(form)) {
      return kind(form) == Kind::string && !as_key ? unescaped(token(form))
                                                   : std::string(token(form));
    }
    Names parts;
    for (const std::size_t child : children(form)) parts.push_back(print(child, as));
    const bool is_literal = dialect_ == Dialect::literal;
    if (is_literal && kind(form) == Kind::list && parts.size() == 1 && is_collection(form + 1)) {
      return parts.front();
    }
    if (is_literal ? kind(form) == Kind::map && as == Print::sorted_name
                   : kind(form) == Kind::set) {
      std::sort(parts.begin(), parts.end(), natural_less);
    }
    // Clojure's lists equal its vectors.
    const std::string_view ends = as_key && kind(form) == Kind::list ? "[]" : brackets(form);
    return ends.front() + joined(parts, is_literal ? ", " : " ") + ends.back();
  }

  const Source& source_;
  std::string_view text_;
  Dialect dialect_;
  bool spaces_separate_;
  std::vector<Form> forms_;
};

}  // namespace hasse::detail
