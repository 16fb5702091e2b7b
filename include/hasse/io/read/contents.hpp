#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <unordered_map>
#include <variant>
#include <vector>

#include "hasse/io/read/reader.hpp"
#include "hasse/io/read/text/source.hpp"
#include "hasse/model/diagram.hpp"
#include "hasse/model/scene_options.hpp"
#include "hasse/text/strings.hpp"

// What a reader gives.

namespace hasse::detail {

/// Numbers things by a key. Two with different keys stay two, even if they print alike.
class NameTable {
 public:
  std::size_t add(std::string_view key, std::string_view name) {
    const auto [found, is_new] = index_.try_emplace(std::string(key), names.size());
    if (is_new) names.emplace_back(name);
    return found->second;
  }
  std::size_t add(std::string_view name) { return add(name, name); }

  std::optional<std::size_t> find(std::string_view key) const {
    const auto found = index_.find(std::string(key));
    return found == index_.end() ? std::nullopt : std::optional(found->second);
  }

  Names keys() const {
    Names all(names.size());
    for (const auto& [key, index] : index_) all[index] = key;
    return all;
  }

  Names names;

 private:
  std::unordered_map<std::string, std::size_t> index_;
};

/// Named elements and pairs of them, as a file gives them.
struct Relation {
  struct FullConcept {
    Names extent, intent;
  };

  NameTable elements;
  std::vector<Edge> pairs;
  /// Where each pair stands in the text, if that is known.
  Indices offsets;
  /// One for each element, if all are pairs of collections.
  std::vector<FullConcept> concepts;
  /// One for each element, if the file gives their reduced labels.
  std::vector<FullConcept> labels;
  /// Of the elements that have one.
  std::map<std::size_t, std::string> ids;
  std::map<std::size_t, Style> styles;
  std::vector<LineStyle> line_styles;
  std::string title;
  /// Those that have a row or a list of their own, and so are no slip.
  std::set<std::size_t> declared;
  std::vector<Group> groups;
  Hints hints;

  struct Heads {
    Style::Head lower = Style::Head::none, upper = Style::Head::none;

    friend bool operator==(const Heads&, const Heads&) = default;
  };

  /// One for each pair, if the format draws edges.
  std::vector<Heads> heads;
  /// What the format gives a node that asks for no shape.
  Shape usual_shape = Shape::usual;

  std::size_t add(const Source& source, std::string_view key, std::string_view name) {
    const std::size_t index = elements.add(key, name);
    if (elements.names.size() > source.most_related()) source.check_size(elements.names.size());
    return index;
  }

  std::size_t add(const Source& source, std::string_view name) { return add(source, name, name); }

  void relate(const Source& source, std::size_t lower, std::size_t upper, std::size_t offset) {
    source.check_pairs(pairs.size(), offset);
    pairs.push_back({lower, upper});
    offsets.push_back(offset);
  }

  void style_element(std::size_t v, const Style& style) {
    if (style != Style()) styles[v] = style;
  }

  /// Of the pair that was added last.
  void style_pair(const Style& style, const std::string& text) {
    if (style != Style() || !text.empty()) line_styles.push_back({pairs.back(), style, text});
  }
};

/// A context that grows by name.
struct ContextBuilder {
  NameTable objects, attributes;
  std::vector<Indices> rows;

  void set(std::size_t object, std::size_t attribute) {
    if (rows.size() <= object) rows.resize(object + 1);
    rows[object].push_back(attribute);
  }

  /// Another object, even if one has its name already.
  std::size_t add_object(std::string_view name) {
    objects.names.emplace_back(name);
    return objects.names.size() - 1;
  }

  Context build() {
    rows.resize(objects.names.size());
    return {std::move(objects.names), std::move(attributes.names), std::move(rows)};
  }
};

/// What a reader found.
struct Contents {
  std::string kind;  ///< For the summary: "cross table".
  std::variant<Context, Relation, Diagram> value;
  std::optional<Format> format = {};  ///< If it has turned out to be another.
  SceneOptions scene = {};
  std::size_t dropped = 0;  ///< Elements that lay outside the part, and are gone already.
  /// Of ReadOptions::colour_column, in the rows of each object or element.
  std::map<std::string, Names> colour_values = {};
  std::string name = {};
};

}  // namespace hasse::detail
