#pragma once

#include <algorithm>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/forms.hpp"

// Reads R. Freese's .lat files.

namespace hasse::detail {

/// `(title (element (larger ...)) ...)`, bare or inside a Lisp program.
class FreeseLattice {
 public:
  explicit FreeseLattice(const Source& source)
      : source_(source), forms_(source, 0, Forms::Dialect::lisp) {}

  Relation parse() const {
    const std::vector<Entry> entries = entries_of(chosen_list());
    NameTable declared;
    NameTable mentioned;
    for (const Entry& entry : entries) {
      source_.check_size(declared.add(forms_.key(entry.element)) + 1);
      for (const std::size_t larger : entry.larger) mentioned.add(forms_.key(larger));
    }
    Relation relation;
    Indices indices;
    for (const Entry& entry : entries) {
      // (a red) is a with a colour, unless lists are the names here.
      const std::size_t bare = without_colour(entry.element);
      const bool is_coloured =
          bare != entry.element && !declared.find(forms_.key(bare)) &&
          ((is_colour(forms_.children(entry.element).back()) && !is_colour(bare)) ||
           (mentioned.find(forms_.key(bare)) && !mentioned.find(forms_.key(entry.element))));
      const std::size_t name = is_coloured ? bare : entry.element;
      indices.push_back(relation.add(source_, forms_.key(name), forms_.name(name)));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
      for (const std::size_t larger : entries[i].larger) {
        auto upper = relation.elements.find(forms_.key(larger));
        if (!upper) upper = relation.elements.find(forms_.key(without_colour(larger)));
        if (!upper) {
          forms_.fail(larger, in_quotes(forms_.name(larger)) + " has no entry of its own");
        }
        relation.relate(source_, indices[i], *upper, forms_.offset(larger));
      }
    }
    return relation;
  }

 private:
  struct Entry {
    std::size_t element;
    Forms::Children larger;
  };

  std::size_t without_colour(std::size_t form) const {
    const Forms::Children parts = forms_.children(form);
    return parts.size() == 2 && !forms_.is_collection(parts[1]) ? parts[0] : form;
  }

  bool is_colour(std::size_t form) const {
    const std::string name = forms_.name(form);
    return name.starts_with('#') ||
           is_one_of(name, {"black", "blue", "brown", "cyan", "gray", "green", "grey", "magenta",
                            "orange", "pink", "purple", "red", "white", "yellow"});
  }

  /// The arguments of make-finite-lattice and its kin, or without any, the forms at the top.
  std::size_t chosen_list() const {
    Forms::Children lists;
    Names titles;
    for (std::size_t form = 2; form + 1 < forms_.size(); ++form) {
      if (!is_one_of(forms_.token(form),
                     {"make-finite-lattice", "make-finite-poset", "make-finite-semilattice"}) ||
          !forms_.is_collection(form + 1)) {
        continue;
      }
      lists.push_back(form + 1);
      titles.emplace_back(forms_.token(form - 2));  // the variable of (setq name (make-... ))
    }
    if (lists.empty()) {
      for (const std::size_t form : forms_.children(0)) {
        if (forms_.children(form).empty()) continue;
        lists.push_back(form);
        titles.push_back(forms_.is_collection(form + 1) ? "" : forms_.name(form + 1));
      }
    }
    return lists[source_.pick(titles, "lattice")];
  }

  std::vector<Entry> entries_of(std::size_t list) const {
    std::vector<Entry> entries;
    for (const std::size_t form : forms_.children(list)) {
      if (entries.empty() && !forms_.is_collection(form)) continue;  // the title
      const Forms::Children parts = forms_.children(form);
      const bool has_list = parts.size() == 2 && (forms_.is_collection(parts[1]) ||
                                                  same_word(forms_.token(parts[1]), "nil"));
      if (parts.size() != 1 && !has_list) {
        forms_.fail(form, "expected (element (larger elements ...))");
      }
      entries.push_back({parts[0], has_list ? forms_.children(parts[1]) : Forms::Children{}});
    }
    if (entries.empty()) {
      forms_.fail(list, "expected entries of the form (element (larger elements ...))");
    }
    return entries;
  }

  const Source& source_;
  Forms forms_;
};

inline Contents parse_freese(Source& source) {
  return {"Freese lattice", FreeseLattice(source).parse()};
}

}  // namespace hasse::detail
