#pragma once

#include <array>
#include <vector>

#include "hasse/geometry/lanes.hpp"
#include "hasse/order/random.hpp"

namespace hasse::detail {

/// N columns of numbers, with room to load whole lanes from any row.
template <int N>
class Columns {
 public:
  explicit Columns(std::size_t rows, double padding = 0)
      : stride_(Doubles::padded(rows) + Doubles::count), values_(stride_ * N, padding) {}

  double& operator()(std::size_t row, int column) { return values_[offset(row, column)]; }
  double operator()(std::size_t row, int column) const { return values_[offset(row, column)]; }
  EIGEN_ALWAYS_INLINE Doubles lanes(std::size_t row, int column) const {
    return Doubles::load(&values_[offset(row, column)]);
  }

 private:
  std::size_t offset(std::size_t row, int column) const {
    return static_cast<std::size_t>(column) * stride_ + row;
  }

  std::size_t stride_;
  std::vector<double> values_;
};

/// Every `stride`-th block of lanes in a range of rows. Over `stride` turns each block comes once,
/// so sums weighted by `stride` are exact on average.
struct BlockSample {
  std::size_t stride = 1;
  std::size_t first = 0;

  BlockSample(std::size_t begin, std::size_t end, std::size_t max_rows, std::size_t owner,
              std::size_t turn)
      : first(begin) {
    if (max_rows == 0 || end <= begin + max_rows) return;
    stride = (end - begin + max_rows - 1) / max_rows;
    first += (scramble(owner) % stride + turn) % stride * Doubles::count;
  }

  std::size_t step() const { return stride * Doubles::count; }
  double weight() const { return static_cast<double>(stride); }
};

}  // namespace hasse::detail
