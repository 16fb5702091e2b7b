// Asks the layout for the room that labels need.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/measure/node_texts.hpp"
#include "hasse/geometry/room.hpp"
#include "hasse/order/structure.hpp"

namespace hasse::detail {

/// Adds a box for each element's labels to the constraints. `page_width` is the room across the
/// order, in a scene's units, and the drawing will later be made taller by `stretch`.
inline Constraints with_label_room(Constraints given, const Order& order,
                                   const std::vector<LabelRequest>& requests,
                                   const SceneOptions& options, double page_width, double stretch) {
  constexpr double least_units_per_mean_spacing = 50, share_for_dots = 0.8, gap_in_row = 5,
                   gap_between_rows = 12;
  const CheckedConstraints known(order, given);
  const std::size_t size = order.size();
  const bool are_nodes = has_names_as_nodes(options);
  // In a large order, lines run through every place, so room would not help.
  if (!are_nodes && (size > max_analysed_size || requests.empty())) return given;

  Boxes sizes(size);
  for (const LabelRequest& request : requests) {
    const TextBlock& text = compact_block(request, options);
    Size& own = sizes[request.element];
    own = {(std::max)(own.width, text.width), own.height + text.height};
  }
  double area = 0;
  for (Size& box : sizes) {
    if (are_nodes) box = size_around(Shape::rounded, box);
    area += box.width * box.height;
    box = turned(options, box);
    if (are_nodes) {
      box = {box.width + gap_in_row, box.height + (options.sideways ? 2 : 1) * gap_between_rows};
    }
  }
  const double units = std::sqrt(static_cast<double>(size));
  const bool is_anchored = known.is_anchored();
  // A large diagram outgrows its page, and a drawing with anchors cannot make room by growing.
  const double page = (std::max)({share_for_dots * page_width, least_units_per_mean_spacing * units,
                                  is_anchored ? 3 * std::sqrt(area) : 0});
  const double side =
      is_anchored ? anchored_scale(known, Ranks(order, Fans(order, {}), Rows::never).of).side
                  : units;

  given.soft_boxes = !are_nodes && !known.has_firm_boxes();
  if (given.page_width == 0) given.page_width = are_nodes ? side / share_for_dots : side;
  given.boxes.resize(size);
  for (std::size_t v = 0; v < size; ++v) {
    // A pinned node gets no box, or the pins could be refused. The placer makes room for it by the
    // scale.
    const double factor = are_nodes && known.is_pinned(v) ? 0 : side / page;
    given.boxes[v] = {(std::max)(given.boxes[v].width, factor * sizes[v].width),
                      (std::max)(given.boxes[v].height, factor * sizes[v].height / stretch)};
  }
  return given;
}

}  // namespace hasse::detail
