#pragma once

#include "hasse/geometry/drawing.hpp"
#include "hasse/support/buffer.hpp"
#include "hasse/support/lanes.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/widest.hpp"
#include "hasse/support/workers.hpp"

// How the force loops lay out and sample their data.

namespace hasse::detail {

/// The coordinates of a drawing in any dimension, so that the force loops are compiled once.
template <class T>
requires std::same_as<const T, const double>
struct Coordinates {
  T* values = nullptr;
  std::size_t size = 0;

  HASSE_INLINE T& operator()(std::size_t element, std::size_t axis) const {
    return values[axis * size + element];
  }
};
using Points = Coordinates<const double>;
using Forces = Coordinates<double>;

/// Columns of numbers, with room to load a whole block from any row.
class Columns {
 public:
  Columns(std::size_t rows, std::size_t columns, double padding = 0)
      : stride_(rounded_up(rows, doubles_per_block) + doubles_per_block),
        values_(stride_ * columns, padding) {}

  HASSE_INLINE double& operator()(std::size_t row, std::size_t column) {
    return values_[column * stride_ + row];
  }
  HASSE_INLINE const double& operator()(std::size_t row, std::size_t column) const {
    return values_[column * stride_ + row];
  }

 private:
  std::size_t stride_;
  Buffer<double> values_;
};

/// Every `stride`-th block in a range of rows. Over `stride` turns each block comes once, so sums
/// weighted by `stride` are exact on average.
struct BlockSample {
  std::size_t stride = 1;
  std::size_t first = 0;

  HASSE_INLINE BlockSample(std::size_t begin, std::size_t end, std::size_t max_rows,
                           std::size_t owner, std::size_t turn)
      : first(begin) {
    if (max_rows == 0 || end <= begin + max_rows) return;
    stride = (end - begin + max_rows - 1) / max_rows;
    first +=
        (static_cast<std::size_t>(scramble(owner) % stride) + turn) % stride * doubles_per_block;
  }

  /// The row that follows `lanes` rows from `row` on.
  HASSE_INLINE std::size_t after(std::size_t row, std::size_t lanes = doubles_per_block) const {
    const bool ends_block = (row + lanes - first) % doubles_per_block == 0;
    return row + lanes + (ends_block ? (stride - 1) * doubles_per_block : 0);
  }
  HASSE_INLINE double weight() const { return static_cast<double>(stride); }
};

/// A sum with a part for each place in a block, so that lanes of any width round it alike.
template <LaneType L>
class BlockSum {
 public:
  HASSE_INLINE void add(std::size_t place, const L& amounts) {
    parts_[place / L::count] += amounts;
  }
  /// Halves the parts as Lanes::sum() goes on to halve the lanes.
  HASSE_INLINE double total() {
    for (std::size_t half = part_count / 2; half > 0; half /= 2) {
      for (std::size_t part = 0; part < half; ++part) parts_[part] += parts_[part + half];
    }
    return parts_[0].sum();
  }

 private:
  static constexpr std::size_t part_count = doubles_per_block / L::count;
  L parts_[part_count];
};

/// A loop over partners weighs this many before it sums them, axis by axis.
inline constexpr std::size_t partners_per_batch = 64;

}  // namespace hasse::detail
