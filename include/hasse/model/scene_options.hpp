#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "hasse/model/label.hpp"
#include "hasse/text/font_units.hpp"

// What a caller can say about a scene.

namespace hasse {

enum class Labels {
  reduced,  ///< Each object and attribute once.
  full,     ///< Each concept's whole extent and intent.
  counts,   ///< Reduced attributes, and the size of each extent.
  none,
  shares,  ///< As `counts`, in per cent of all objects.
  /// As `reduced`, with serial names as ranges, and long lists in a key below the figure.
  condensed,
  /// For draw(): `counts` for an iceberg and for many numbered rows, `condensed` where lists are
  /// long, and else `reduced`. For make_scene(): `reduced`.
  automatic,
};

enum class Nodes {
  dots,
  boxes,  ///< Each element's labels in a box, in place of its dot.
  text,   ///< The same without the box.
  /// For draw(): dots if the names find room beside them, and else text or boxes. For make_scene():
  /// dots.
  automatic,
};

/// How lines run between names that are nodes.
enum class Lines {
  /// For draw(): combs if the file asks for them, or if a tree's straight lines are crowded.
  automatic,
  straight,  ///< They bend only round what is in their way.
  combs,     ///< The lines of a fan share a stem, a bus and an arrowhead.
};

/// The room that a figure may take, in points, of which 72 make an inch.
struct Page {
  double width = 160 * 72 / 25.4, height = 220 * 72 / 25.4;

  /// From "160x220mm", with mm, cm, in or pt, from a width such as "85mm", or from a paper's name:
  /// a0 to a6, b5, letter or legal. Throws std::invalid_argument.
  static Page parse(std::string_view text);
  friend bool operator==(const Page&, const Page&) = default;
};

struct SceneOptions {
  Labels labels = Labels::automatic;
  /// A longer list ends in "+12 more", and the rest is in its tooltip.
  std::size_t label_lines = 8;
  /// Called once with the index of each element. What it sets overrides the diagram's own style.
  std::function<Style(std::size_t)> style = {};
  Nodes nodes = Nodes::automatic;
  /// The names are LaTeX, which write_tikz() is to pass on as it is. It implies `formulas`.
  bool tex_names = false;
  Page page = {};
  /// In points. Text is never made smaller: a figure that cannot fit outgrows its page.
  double text_size = 8;
  /// The order grows from left to right, unless Hints::direction says the reverse.
  bool sideways = false;
  /// Scene::scale, as an earlier scene of this drawing had it. 0 leaves it to the page.
  double scale = 0;
  /// Unless `sideways` is set, draw() follows Hints::direction, and turns a figure that fits only
  /// so.
  bool may_turn = true;
  /// Diagram::implied is drawn too.
  bool implied = false;
  /// What stands between dollar signs is typeset, and no text is broken.
  bool formulas = false;
  /// Thin lines, small dots where there is no label, and pale lines to a bottom without objects or
  /// a top without attributes. draw() sets it for a crowded concept lattice.
  bool light_ink = false;
  Lines lines = Lines::automatic;

  /// Throws std::invalid_argument, naming the violated condition.
  void validate() const;
};

namespace detail {

/// As the program's flags and a saved drawing call them.
inline constexpr std::array<std::string_view, 4> labels_names{"reduced", "full", "counts", "none"};
inline constexpr std::array<std::string_view, 3> nodes_names{"dots", "boxes", "text"};

inline double points_per_unit(const SceneOptions& options) {
  return options.text_size / font_units;
}

inline bool sets_formulas(const SceneOptions& options, const Style& style = {}) {
  return options.formulas || options.tex_names || style.has_formulas;
}

/// Whether each concept shows a number in place of its objects.
inline bool shows_support(Labels labels) {
  return labels == Labels::counts || labels == Labels::shares;
}

/// Whether only the concepts with objects or attributes of their own have a label.
inline bool is_reduced(Labels labels) {
  return labels == Labels::reduced || labels == Labels::condensed || labels == Labels::automatic;
}

inline bool has_names_as_nodes(const SceneOptions& options) {
  return options.nodes == Nodes::boxes || options.nodes == Nodes::text;
}

}  // namespace detail
}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/scene_options-inl.hpp"
#endif
