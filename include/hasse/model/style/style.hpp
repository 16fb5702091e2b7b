#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "hasse/geometry/shape.hpp"
#include "hasse/order/order.hpp"

// What a figure shows beside its order and its names. Colours are 0xRRGGBB.

namespace hasse {

/// How one element looks, or one line.
struct Style {
  enum class Dashes { none, dashed, dotted };
  enum class Head { none, plain, empty, diamond, empty_diamond };

  std::optional<std::uint32_t> colour = {};  ///< It fills a dot or a box, and strokes a line.
  bool highlight = false;  ///< A ring round the dot, and bold lines between two such.
  std::string css_class = {};
  /// A text colour that could not be read on its ground is darkened or replaced.
  std::optional<std::uint32_t> outline = {}, text_colour = {};
  double weight = 1;  ///< The thickness of the outline or the line, as a multiple of the usual one.
  Dashes dashes = Dashes::none;
  /// Kept only if it is relative, or http, https or mailto.
  std::string link = {};
  std::string tooltip = {};

  // These are for an element whose name is its node.
  Shape shape = Shape::usual;
  bool doubled = false;  ///< A second outline.
  bool left_aligned = false;
  /// The lines of its name, counted from 0, above which a rule parts one field from the next.
  std::vector<std::size_t> fields = {};

  /// The arrowheads of a line. If no line has any, those of a sideways figure get plain ones.
  Head lower_head = Head::none, upper_head = Head::none;

  /// As SceneOptions::formulas, for this text alone.
  bool has_formulas = false;
  /// The window or frame in which the link opens, such as `_top`.
  std::string link_target = {};

  friend bool operator==(const Style&, const Style&) = default;
};

/// A line that is not plain.
struct LineStyle {
  Edge ends = {};
  Style style = {};
  std::string text = {};
};

/// Elements that stand in one frame.
struct Group {
  std::string title = {};
  std::vector<std::size_t> members = {};   ///< Without those of the groups within it.
  std::optional<std::size_t> parent = {};  ///< The index of an earlier group.
  Style style = {};
};

/// What the colours mean.
struct Key {
  struct Entry {
    std::uint32_t colour = 0;
    std::string text = {};
  };
  std::string title = {};
  std::vector<Entry> entries = {};
};

namespace detail {

/// Takes over what another style sets.
inline void overlay(Style& style, const Style& other) {
  const auto take = [&, plain = Style()](auto... fields) {
    ((style.*fields = other.*fields != plain.*fields ? other.*fields : style.*fields), ...);
  };
  take(&Style::colour, &Style::highlight, &Style::css_class, &Style::outline, &Style::text_colour,
       &Style::weight, &Style::dashes, &Style::link, &Style::tooltip, &Style::shape,
       &Style::doubled, &Style::left_aligned, &Style::fields, &Style::lower_head,
       &Style::upper_head, &Style::has_formulas, &Style::link_target);
}

}  // namespace detail
}  // namespace hasse
