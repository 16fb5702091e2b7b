// Which part of a diagram to draw.
#pragma once

#include <cstddef>
#include <string>

namespace hasse {

/// The part of an order or a concept lattice to draw. These apply in turn.
struct Part {
  /// Keeps what is at or below, or at or above, the element with this name, object or attribute.
  std::string below = {}, above = {};
  /// Keeps the object and attribute concepts: the AOC-poset.
  bool labelled_only = false;
  /// Unless it is 0, keeps at most so many concepts, those with most objects. Of equally large ones
  /// it keeps all or none.
  std::size_t top = 0;
  /// Drops a top and a bottom that have no label.
  bool no_bounds = false;
  friend bool operator==(const Part&, const Part&) = default;
};

}  // namespace hasse
