// What an observer is told while a layout runs.
#pragma once

#include <Eigen/Core>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

namespace hasse {
namespace detail {

/// A read-only Eigen::Map. Assigning to it changes what it views, so that a Progress can be
/// assigned too.
class PointsView : public Eigen::Map<const Eigen::MatrixXd> {
 public:
  PointsView() : Map(nullptr, 0, 0) {}
  /// The points are stored axis by axis.
  PointsView(const double* points, std::size_t size, int dimension)
      : Map(points, static_cast<Eigen::Index>(size), dimension) {}
  PointsView(const PointsView&) = default;
  PointsView& operator=(const PointsView& other) {
    if (this != &other) std::construct_at(this, other);
    return *this;
  }
};

}  // namespace detail

/// What an observer is told. The two views are valid only during its call.
struct Progress {
  std::string_view step;  ///< "node", "line", "finish", or a caller's own name.
  int dimension = 2;
  double step_done = 0;  ///< The share of this step's allowed work that is done.
  double done = 0;       ///< An estimate of the same for the whole call.
  /// Where the step has its points now: an Eigen::Map of elements.size() × dimension, with the
  /// heights last. Each step has a scale of its own. Between steps, where `step` is "start", it is
  /// empty.
  detail::PointsView positions = {};
  /// For each row of `positions`, its element in the caller's order. Components are drawn one after
  /// another, so these may be only some of the elements.
  std::span<const std::size_t> elements = {};
};

}  // namespace hasse
