#pragma once

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/text/forms.hpp"

// Reads conexp-clj's simple format.

namespace hasse::detail {

/// Where the Clojure map begins, or npos if the text is in another format.
inline std::size_t conexp_simple_start(std::string_view text) {
  LineReader lines(text);
  for (int i = 0; i < 4; ++i) {
    const std::string_view line = lines.next_filled().value_or(Line{text.substr(text.size())}).text;
    const auto offset = static_cast<std::size_t>(line.data() - text.data());
    if (line.starts_with("{:")) return offset;
    if (same_word(line.substr(0, 10), "conexp-clj") &&
        same_word(trimmed(line.substr(10)), "simple")) {
      return offset + line.size();
    }
  }
  return npos;
}

class ConexpSimple {
 public:
  ConexpSimple(const Source& source, std::size_t start)
      : source_(source), forms_(source, start, Forms::Dialect::clojure) {}

  Contents parse() const {
    Forms::Children keys;
    Names labels;
    for (const std::size_t map : forms_.children(0)) {
      if (forms_.kind(map) != Forms::Kind::map) {
        forms_.fail(map, "expected {:context ...} or {:lattice ...}");
      }
      const Forms::Children entries = forms_.children(map);
      for (std::size_t i = 0; i + 1 < entries.size(); i += 2) {
        if (!is_one_of(forms_.token(entries[i]), {":context", ":lattice"})) continue;
        keys.push_back(entries[i]);
        labels.emplace_back(forms_.token(entries[i]).substr(1));
      }
    }
    const std::size_t key = keys[source_.pick(labels, ":context or :lattice")];
    if (same_word(forms_.token(key), ":context")) return {"conexp-clj context", context(key + 1)};
    return {"conexp-clj lattice", lattice(key + 1)};
  }

 private:
  Forms::Children items(std::size_t form, const std::string& what, std::size_t count = npos) const {
    Forms::Children all = forms_.children(form);
    if (!forms_.is_collection(form) || (count != npos && all.size() != count)) {
      forms_.fail(form, "expected " + what);
    }
    return all;
  }

  std::size_t known(const NameTable& table, std::size_t form, const std::string& what) const {
    const auto index = table.find(forms_.key(form));
    if (!index) forms_.fail(form, in_quotes(forms_.name(form)) + " is not among the " + what);
    return *index;
  }

  Context context(std::size_t form) const {
    const Forms::Children parts = items(form, "[objects attributes pairs]", 3);
    ContextBuilder builder;
    for (const std::size_t g : items(parts[0], "a set of objects")) {
      builder.objects.add(forms_.key(g), forms_.name(g));
    }
    for (const std::size_t m : items(parts[1], "a set of attributes")) {
      builder.attributes.add(forms_.key(m), forms_.name(m));
    }
    for (const std::size_t pair : items(parts[2], "a set of pairs")) {
      const Forms::Children ends = items(pair, "[object attribute]", 2);
      builder.set(known(builder.objects, ends[0], "objects"),
                  known(builder.attributes, ends[1], "attributes"));
    }
    return builder.build();
  }

  Relation lattice(std::size_t form) const {
    const Forms::Children parts = items(form, "[elements pairs]", 2);
    const auto is_set = [&](std::size_t f) { return forms_.kind(f) == Forms::Kind::set; };
    const auto members = [&](std::size_t set) {
      Names names;
      for (const std::size_t member : forms_.children(set)) names.push_back(forms_.name(member));
      return names;
    };
    Relation relation;
    for (const std::size_t element : items(parts[0], "a set of elements")) {
      const std::size_t index = relation.add(source_, forms_.key(element), forms_.name(element));
      const Forms::Children halves = forms_.children(element);
      if (index == relation.concepts.size() && halves.size() == 2 && is_set(halves[0]) &&
          is_set(halves[1])) {
        relation.concepts.push_back({members(halves[0]), members(halves[1])});
      }
    }
    for (const std::size_t pair : items(parts[1], "a set of pairs")) {
      const Forms::Children ends = items(pair, "[lower upper]", 2);
      relation.relate(source_, known(relation.elements, ends[0], "elements"),
                      known(relation.elements, ends[1], "elements"), forms_.offset(pair));
    }
    return relation;
  }

  const Source& source_;
  Forms forms_;
};

inline Contents parse_conexp_simple(Source& source) {
  const std::size_t start = conexp_simple_start(source.text);
  return ConexpSimple(source, start == npos ? 0 : start).parse();
}

}  // namespace hasse::detail
