#pragma once

#include <array>
#include <functional>
#include <stdexcept>

#include "hasse/io/numbers.hpp"
#include "hasse/io/scene/shapes.hpp"

// What a caller can say about a scene.

namespace hasse {

enum class Labels {
  reduced,  ///< Each object and attribute once.
  full,     ///< Each concept's whole extent and intent.
  counts,   ///< Reduced attributes, and the size of each extent.
  none,
};

enum class Nodes {
  dots,
  boxes,  ///< Each element's labels in a box, in place of its dot.
};

/// The room that a figure may take, in points, of which 72 make an inch.
struct Page {
  double width = 160 * 72 / 25.4, height = 220 * 72 / 25.4;

  /// From "160x220mm", with mm, cm, in or pt, or from a paper's name: a0 to a6, b5, letter or
  /// legal. Throws std::invalid_argument.
  static Page parse(std::string_view text);
  friend bool operator==(const Page&, const Page&) = default;
};

struct SceneOptions {
  Labels labels = Labels::reduced;
  /// A longer list ends in "+12 more", and the rest is in its tooltip.
  std::size_t label_lines = 8;
  /// Called once with the index of each element. What it sets overrides the diagram's own style.
  std::function<Style(std::size_t)> style = {};
  Nodes nodes = Nodes::dots;
  /// The names are LaTeX, which write_tikz() is to pass on as it is. None is broken.
  bool tex_names = false;
  Page page = {};
  /// In points. Text is never made smaller: a figure that cannot fit outgrows its page.
  double text_size = 8;
  /// The order grows from left to right.
  bool sideways = false;
  /// Scene::scale, as an earlier scene of this drawing had it. 0 leaves it to the page.
  double scale = 0;

  /// Throws std::invalid_argument, naming the violated condition.
  void validate() const {
    const auto require = [](bool holds, const char* condition) {
      if (!holds) throw std::invalid_argument(condition);
    };
    require(label_lines > 0, "label_lines must be at least 1");
    require(text_size >= 1 && text_size <= 1000, "the text size must be from 1 to 1000 points");
    for (const double side : {page.width, page.height}) {
      require(side >= 10 && side <= 1e6, "a side of the page must be from 10 to 1000000 points");
    }
    require(scale >= 0 && scale < 1e200, "scale must be finite and at least 0");
  }
};

inline Page Page::parse(std::string_view text) {
  using namespace detail;
  using Paper = std::pair<std::string_view, std::string_view>;
  using Unit = std::pair<std::string_view, double>;
  constexpr std::array<Paper, 10> papers{{{"a0", "841x1189"},
                                          {"a1", "594x841"},
                                          {"a2", "420x594"},
                                          {"a3", "297x420"},
                                          {"a4", "210x297"},
                                          {"a5", "148x210"},
                                          {"a6", "105x148"},
                                          {"b5", "176x250"},
                                          {"letter", "8.5x11in"},
                                          {"legal", "8.5x14in"}}};
  constexpr std::array<Unit, 4> units{{{"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", 72}}};
  for (const auto& [name, size] : papers) {
    if (same_word(trimmed(text), name)) return parse(size);
  }
  double per_inch = units.front().second;
  const auto points = [&](std::string_view side) {
    side = trimmed(side);
    for (const auto& [name, own] : units) {
      if (side.size() <= name.size() || !same_word(side.substr(side.size() - name.size()), name)) {
        continue;
      }
      per_inch = own;
      side = trimmed(side.substr(0, side.size() - name.size()));
      break;
    }
    const bool is_plain = side.find_first_not_of("0123456789.") == npos;
    const double length = is_plain ? parse_number(side, '.').value_or(0) : 0;
    if (length > 0) return length * 72 / per_inch;
    throw std::invalid_argument("expected a page such as 160x220mm, 6x8in or a4, but got " +
                                in_quotes(text));
  };
  const std::size_t times = text.find_first_of("xX");
  // The height's unit serves a width that has none.
  const double height = points(times == npos ? "" : text.substr(times + 1));
  return {points(text.substr(0, times)), height};
}

namespace detail {

/// As the program's flags and a saved drawing call them.
inline constexpr std::array<std::string_view, 4> labels_names{"reduced", "full", "counts", "none"};
inline constexpr std::array<std::string_view, 2> nodes_names{"dots", "boxes"};

/// The size of a scene's text in its own units, which SceneOptions::text_size turns into points.
inline constexpr double font_units = 12;

inline double points_per_unit(const SceneOptions& options) {
  return options.text_size / font_units;
}

}  // namespace detail
}  // namespace hasse
