#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "hasse/geometry/drawing.hpp"

// What a caller demands of a drawing: boxes, heights and pins.

namespace hasse {

/// What the caller knows of a drawing beforehand. Each list is empty, or has an entry for each
/// element. Lengths are those of the resulting drawing.
struct Constraints {
  struct Box {
    double width = 0, height = 0;
  };
  struct Pin {
    double x = 0, y = 0;
  };

  /// Centred on the element. No two overlap, and no foreign line passes through one, as far as
  /// given heights and pins allow.
  std::vector<Box> boxes = {};
  /// Kept exactly.
  std::vector<std::optional<double>> heights = {};
  /// Kept exactly. A pin overrides a height.
  std::vector<std::optional<Pin>> pins = {};
  /// Makes the boxes a wish, which the finishing step weighs against crossings and the like.
  bool soft_boxes = false;
  /// Unless it is 0, a row whose boxes are wider than this together is staggered.
  double page_width = 0;
  /// Makes the pins a wish. Where a drawing cannot keep them all, as few as possible give way, and
  /// as little as they can. A given height then overrides a pin's.
  bool soft_pins = false;
};

/// No valid drawing meets the constraints.
class ConstraintError : public std::invalid_argument {
 public:
  /// Each # in `cause` stands for the next of the elements.
  ConstraintError(const std::string& cause, const std::vector<std::size_t>& elements,
                  const std::vector<std::string>& names = {})
      : std::invalid_argument(fill(cause, elements, names)), cause_(cause), elements_(elements) {}

  const std::vector<std::size_t>& elements() const { return elements_; }
  /// what(), with names in place of indices.
  std::string describe(const std::vector<std::string>& names) const {
    return fill(cause_, elements_, names);
  }
  const std::string& cause() const { return cause_; }

 private:
  static std::string fill(const std::string& cause, const std::vector<std::size_t>& elements,
                          const std::vector<std::string>& names) {
    std::string text;
    std::size_t next = 0;
    for (const char c : cause) {
      if (c != '#') {
        text += c;
        continue;
      }
      const std::size_t v = elements.at(next++);
      text += v < names.size() ? names[v] : "element " + std::to_string(v);
    }
    return text;
  }

  std::string cause_;
  std::vector<std::size_t> elements_;
};

}  // namespace hasse
