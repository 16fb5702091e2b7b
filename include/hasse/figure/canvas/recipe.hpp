// One way to make a figure, with every choice already made.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "hasse/figure/canvas/placement.hpp"
#include "hasse/figure/view/draw_options.hpp"

namespace hasse::detail {

/// Where a recipe's drawing comes from. Recipes that share a source share its drawing.
struct DrawingSource {
  enum class Kind {
    own,         ///< The diagram's own drawing.
    kept,        ///< That of DrawOptions::keep.
    nested,      ///< The drawing of a nested diagram.
    algorithm,   ///< The result of `algorithm`.
    refinement,  ///< The refinement of `start`.
  };
  Kind kind = Kind::own;
  std::string name = {};  ///< Its caption in a gallery.
  Options layout = {};
  Algorithm algorithm = Algorithm::redraw;
  std::shared_ptr<const DrawingSource> start = {};
};

struct Canvas;

/// A placer puts the nodes of a drawing on the page. It may give up, and return nothing, once it
/// knows that the figure would be more than `most_excess` times as large as the page.
using Placer = std::optional<Placement> (*)(const Canvas&, const Drawing<2>&, double most_excess);

struct Recipe {
  std::shared_ptr<const DrawingSource> source;
  Placer place = nullptr;
  Nodes nodes = Nodes::dots;
  Direction direction = Direction::up;

  /// The least that its figure can cost. It is tried only while the best so far costs more.
  double handicap = 0;
  bool must_fit = false;   ///< Its placer gives up on a figure that misses the page.
  bool is_turned = false;  ///< Its direction is not the one that the file has.
  /// With more labels struck or on leaders than this, any other figure is preferred.
  std::size_t most_misplaced = no_index;

  bool weighs_labels = false;  ///< Struck labels, leaders and touches add to its cost.
  bool has_light_ink = false;
  bool has_combs = false;
  /// If it wins with crowded lines, it is made again with combs.
  bool may_take_combs = false;

  bool may_stretch = false;    ///< The drawing may be made taller or wider.
  bool may_part_dots = false;  ///< Dots that would overlap in print may move sideways.
  Scales scales = {};          ///< The user's, unless the algorithm has applied them.
};

}  // namespace hasse::detail
