#pragma once

#include "hasse/geometry/score/faults.hpp"
#include "hasse/steps/finish/moving_drawing.hpp"

// What a move changes in the number of directions, heights and mirror images.

namespace hasse::detail {

/// Counts how many distinct keys some things have, as a move changes a few of them. Keys are whole
/// numbers, of which TermFormulas::key_range are told apart.
class Variety {
 public:
  /// Unless `counts_zero`, key 0 is free.
  Variety(std::size_t count, bool counts_zero)
      : keys_(count),
        uses_(count > 0 ? TermFormulas::key_range : 1),
        changed_(count),
        tried_(count) {
    uses_[0] = counts_zero ? 0 : 1;
    changed_.clear();
  }

  std::vector<double> keys() const { return {keys_.begin(), keys_.end()}; }
  HASSE_INLINE void set(std::size_t item, float key) {
    keys_[item] = key;
    ++uses_[slot(key)];
  }

  /// Returns where to store the item's key under each step.
  HASSE_INLINE float* lift(std::size_t item) {
    --uses_[slot(keys_[item])];
    changed_.push_back(item);
    return tried_[changed_.size() - 1].values;
  }

  /// The lifted keys that equal neither a kept one nor an earlier one of their own.
  template <LaneType L>
  HASSE_INLINE L count_new(std::size_t first) const {
    L count;
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      const L key = tried_[i].lanes<L>(first);
      L uses = looked_up(uses_.begin(), TermFormulas::key_range, key);
      for (std::size_t j = 0; j < i; ++j) uses += if_equal(key, tried_[j].lanes<L>(first), 1, 0);
      count += larger(1 - uses, 0);
    }
    return count;
  }

  /// Up to a constant, the things whose key is not 0 and occurs once, where none occurs thrice.
  template <LaneType L>
  HASSE_INLINE L count_unpaired(std::size_t first) const {
    L count = 2 * count_new<L>(first);
    for (std::size_t i = 0; i < changed_.size(); ++i) {
      count += if_equal(tried_[i].lanes<L>(first), 0, 1, 0);
    }
    return count;
  }

  HASSE_INLINE std::size_t work() const { return changed_.size() * (2 + keys_.size() / 8); }

  HASSE_INLINE void commit(std::size_t step) {
    for (std::size_t i = 0; i < changed_.size(); ++i) set(changed_[i], tried_[i].values[step]);
    changed_.clear();
  }

 private:
  HASSE_INLINE static std::size_t slot(float key) {
    return static_cast<std::size_t>(static_cast<int>(key)) % TermFormulas::key_range;
  }

  Buffer<float> keys_;
  Buffer<std::uint8_t> uses_;  // of each key. No more than countable_lines things are counted
  Buffer<std::size_t> changed_;
  Buffer<PerStep> tried_;
};

/// The terms that count distinct slopes and heights, and things without a mirror image.
class VarietyCost {
 public:
  VarietyCost(MovingDrawing& moving, const TermFormulas& formulas, const ByTerm& weights)
      : moving_(moving),
        formulas_(formulas),
        weights_(weights),
        counts_slopes_(weights[Term::slopes] + weights[Term::inclines] + weights[Term::levels] > 0),
        counts_images_(weights[Term::lopsided_dots] + weights[Term::lopsided_lines] > 0),
        slopes_(counts_slopes_ ? moving.ends.size() : 0, true),
        inclines_(counts_slopes_ ? moving.ends.size() : 0, false),
        storeys_(counts_slopes_ ? moving.x.size() : 0, true),
        dot_images_(counts_images_ ? moving.x.size() : 0, false),
        line_images_(counts_images_ ? moving.ends.size() : 0, false) {
    using One = Lanes<float, 1>;
    for (std::size_t e = 0; e < moving.ends.size(); ++e) {
      if (counts_images_) line_images_.set(e, line_image<One>(e, 0).sum());
      if (!counts_slopes_) continue;
      slopes_.set(e, slope<One>(e, 0).sum());
      inclines_.set(e, magnitude(slope<One>(e, 0)).sum());
    }
    for (std::size_t v = 0; v < moving.x.size(); ++v) {
      if (counts_slopes_) storeys_.set(v, formulas.storey_key(moving.at<One>(v, 0)).sum());
      if (counts_images_) dot_images_.set(v, formulas.image_key(moving.at<One>(v, 0)).sum());
    }
    lopsided_lines_ = count_unpaired(line_images_.keys());
  }

  template <LaneType L>
  HASSE_INLINE void add(PerStep& cost) {
    if (counts_slopes_) lift_slopes<L>();
    if (counts_images_) lift_images<L>();
    for (std::size_t first = 0; first < step_count; first += L::count) {
      line_images_.count_unpaired<L>(first).store(unpaired_.values + first);
      const L lines = lopsided_lines_ + unpaired_.lanes<L>(first) - unpaired_.values[0];
      cost.add(first, weights_[Term::slopes] * slopes_.count_new<L>(first) +
                          weights_[Term::inclines] * inclines_.count_new<L>(first) +
                          weights_[Term::levels] * storeys_.count_new<L>(first) +
                          weights_[Term::lopsided_dots] * dot_images_.count_unpaired<L>(first) +
                          weights_[Term::lopsided_lines] * lines +
                          weights_[Term::asymmetry] * TermFormulas::asymmetry(lines));
    }
    moving_.work += 2 * slopes_.work() + storeys_.work() + dot_images_.work() + line_images_.work();
  }

  HASSE_INLINE void commit(std::size_t step) {
    lopsided_lines_ += unpaired_.values[step] - unpaired_.values[0];
    slopes_.commit(step);
    inclines_.commit(step);
    storeys_.commit(step);
    dot_images_.commit(step);
    line_images_.commit(step);
  }

 private:
  template <LaneType L>
  HASSE_INLINE L slope(std::size_t e, std::size_t first) const {
    return TermFormulas::slope_key(moving_.along<L>(moving_.ends[e], first));
  }
  template <LaneType L>
  HASSE_INLINE L line_image(std::size_t e, std::size_t first) const {
    return formulas_.image_key(moving_.at<L>(moving_.ends[e].lower, first),
                               moving_.at<L>(moving_.ends[e].upper, first));
  }

  template <LaneType L>
  HASSE_INLINE void lift_slopes() {
    for (const std::size_t e : moving_.stretched_lines) {
      float* slopes = slopes_.lift(e);
      float* inclines = inclines_.lift(e);
      for (std::size_t first = 0; first < step_count; first += L::count) {
        const L key = slope<L>(e, first);
        key.store(slopes + first);
        magnitude(key).store(inclines + first);
      }
    }
    for (const Shift& shift : moving_.move) {
      if (shift.up == 0) continue;
      float* keys = storeys_.lift(shift.dot);
      for (std::size_t first = 0; first < step_count; first += L::count) {
        formulas_.storey_key(moving_.at<L>(shift.dot, first)).store(keys + first);
      }
    }
  }

  template <LaneType L>
  HASSE_INLINE void lift_images() {
    for (const std::size_t e : moving_.moved_lines) {
      float* keys = line_images_.lift(e);
      for (std::size_t first = 0; first < step_count; first += L::count) {
        line_image<L>(e, first).store(keys + first);
      }
    }
    for (const Shift& shift : moving_.move) {
      float* keys = dot_images_.lift(shift.dot);
      for (std::size_t first = 0; first < step_count; first += L::count) {
        formulas_.image_key(moving_.at<L>(shift.dot, first)).store(keys + first);
      }
    }
  }

  MovingDrawing& moving_;
  const TermFormulas formulas_;
  const ByTerm weights_;
  const bool counts_slopes_, counts_images_;
  Variety slopes_, inclines_, storeys_, dot_images_, line_images_;
  float lopsided_lines_ = 0;
  PerStep unpaired_;
};

}  // namespace hasse::detail
