// Searches depth first for a small whole-number vector for each class of lines.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_set>
#include <vector>

#include "hasse/layout/regular/vector_schedule.hpp"

namespace hasse::detail {

/// The places that a choice of vectors gives. The search sees no stem, fan or element that moves
/// aside.
struct GridDrawing {
  std::vector<int> x, y;
  double cost = 0;  ///< An estimate, by which the search prunes.
};

/// The schedule and the colours must outlive it.
class VectorSearch {
 public:
  /// `work` counts the pairs of things that may be compared.
  VectorSearch(const VectorSchedule& schedule, VectorMode mode, const Colours& colours, double work)
      : schedule_(schedule),
        mode_(mode),
        colours_(colours),
        work_(work),
        vectors_(schedule.lines.size()),
        now_{std::vector<int>(colours.size()), std::vector<int>(colours.size())} {}

  /// The few cheapest drawings that cost less than `bound`, the cheapest first. The range of the
  /// vectors widens from 1, and stops a little after the first drawing is found.
  std::vector<GridDrawing> best(double bound) && {
    constexpr int widest = 16, further_steps = 2;
    bound_ = bound;
    for (int last = widest; ++range_ <= last && work_ > 0;) {
      seen_.clear();
      visit(0, {});
      if (!found_.empty()) last = (std::min)(last, range_ + further_steps);
    }
    return std::move(found_);
  }

 private:
  using Kind = VectorSchedule::Step::Kind;

  static constexpr std::size_t most_found = 3;
  /// Crossings count less than in the score, since the annealer is there to find the drawings with
  /// the fewest.
  static constexpr double crossing_cost = 0.4, direction_cost = 1.5;

  struct Vector {
    int x = 0, y = 0;
  };

  /// What is known of the picture so far.
  struct Partial {
    int crossings = 0;
    std::uint64_t hash = 0, turned_hash = 0;
    bool is_new = false;  // Some vector is beyond the range of the search before.
  };

  Vector between(std::size_t from, std::size_t to) const {
    return {now_.x[to] - now_.x[from], now_.y[to] - now_.y[from]};
  }
  static int cross(Vector a, Vector b) { return a.x * b.y - a.y * b.x; }

  double cost_of(const Partial& partial) const {
    return crossing_cost * partial.crossings +
           direction_cost * static_cast<double>(directions_.size());
  }

  void visit(std::size_t depth, const Partial& before) {
    if (depth == schedule_.stages.size()) {
      if (before.is_new) keep(cost_of(before));
      return;
    }
    const VectorSchedule::Stage& stage = schedule_.stages[depth];
    const int runs = schedule_.is_upright[stage.chosen_class] ? 0
                     : mode_.may_shear()                      ? range_
                                                              : 2 * range_;
    const std::size_t known_directions = directions_.size();
    for (int rise = 1; rise <= (mode_.has_free_heights ? range_ : 1); ++rise) {
      for (int i = 0; i <= runs && work_ > 0; ++i) {
        const int run = mode_.may_shear() ? i : i % 2 == 1 ? (i + 1) / 2 : -i / 2;
        vectors_[stage.chosen_class] = {run, rise};
        Partial partial = before;
        partial.is_new =
            before.is_new || std::abs(run) == range_ || (mode_.has_free_heights && rise == range_);
        if (follow(stage) && admits(stage, depth, partial)) visit(depth + 1, partial);
        directions_.resize(known_directions);
      }
    }
  }

  /// Places the elements of a stage. Returns whether all its lines agree with their vectors.
  bool follow(const VectorSchedule::Stage& stage) {
    work_ -= 2;
    for (const auto [kind, l] : stage.steps) {
      --work_;
      const auto& [lower, upper, own, across, up] = schedule_.lines[l];
      Vector& vector = vectors_[own];
      if (kind == Kind::place_upper || kind == Kind::place_lower) {
        const auto [from, to, sign] =
            kind == Kind::place_upper ? std::tuple{lower, upper, 1} : std::tuple{upper, lower, -1};
        now_.x[to] = now_.x[from] + sign * across * vector.x;
        now_.y[to] = now_.y[from] + sign * up * vector.y;
        continue;
      }
      const Vector line = between(lower, upper);
      if (kind == Kind::derive) {
        vector = {schedule_.is_upright[own] ? 0 : line.x / across, line.y / up};
      }
      if (vector.y < 1 || line.x != across * vector.x || line.y != up * vector.y) return false;
    }
    return true;
  }

  /// Adds a stage's lines to the picture. Returns whether it is still valid, new and cheap enough.
  bool admits(const VectorSchedule::Stage& stage, std::size_t depth, Partial& partial) {
    work_ -= static_cast<double>(stage.lines.size());
    for (const std::size_t l : stage.lines) {
      const Vector line = between(schedule_.lines[l].lower, schedule_.lines[l].upper);
      if (std::none_of(directions_.begin(), directions_.end(),
                       [&](Vector other) { return cross(line, other) == 0; })) {
        directions_.push_back(line);
      }
    }
    if (cost_of(partial) >= bound_ || has_clash(stage)) return false;
    for (const std::size_t l : stage.lines) add_to_hashes(schedule_.lines[l], partial);
    work_ -= static_cast<double>(4 * stage.lines.size() + 16);
    if (!stage.lines.empty() &&
        !seen_.insert((std::min)(partial.hash, partial.turned_hash) + depth).second) {
      return false;
    }
    work_ -= static_cast<double>(2 * stage.two_lines.size());
    for (const auto& [k, l] : stage.two_lines) {
      partial.crossings += splits(k, l) && splits(l, k) ? 1 : 0;
    }
    return cost_of(partial) < bound_;
  }

  /// Whether the ends of line `l` lie on opposite sides of line `k`.
  bool splits(std::size_t k, std::size_t l) const {
    const VectorSchedule::Line &one = schedule_.lines[k], &other = schedule_.lines[l];
    const Vector along = between(one.lower, one.upper);
    return std::int64_t{cross(along, between(one.lower, other.lower))} *
               cross(along, between(one.lower, other.upper)) <
           0;
  }

  /// Whether two dots coincide, or a dot lies on a foreign line.
  bool has_clash(const VectorSchedule::Stage& stage) {
    for (const auto& [u, v] : stage.two_dots) {
      work_ -= 0.5;
      if (now_.x[u] == now_.x[v] && now_.y[u] == now_.y[v]) return true;
    }
    for (const auto& [v, l] : stage.dot_and_line) {
      --work_;
      const Vector line = between(schedule_.lines[l].lower, schedule_.lines[l].upper),
                   dot = between(schedule_.lines[l].lower, v);
      if (dot.y > 0 && dot.y < line.y && cross(line, dot) == 0) return true;
    }
    return false;
  }

  /// Two pictures get the same hash if an automorphism takes one to the other, or to its mirror
  /// image.
  void add_to_hashes(const VectorSchedule::Line& line, Partial& partial) const {
    const auto key = [&](std::size_t v, bool is_turned) {
      const int x =
          !is_turned ? now_.x[v] : (mode_.may_shear() ? range_ * now_.y[v] : 0) - now_.x[v];
      const bool is_on_axis = mode_.is_mirrored() && mode_.symmetry->image[v] == v;
      return colours_[v] +
             static_cast<std::uint64_t>(x * 8191 + now_.y[v] * 2 + (is_on_axis ? 1 : 0));
    };
    partial.hash += scramble(key(line.lower, false) * 1'000'003 + key(line.upper, false));
    partial.turned_hash += scramble(key(line.lower, true) * 1'000'003 + key(line.upper, true));
  }

  /// What near dots cost, and what it costs if the picture leans. It is taken to be no wider than
  /// high, with its outermost directions opposite.
  double shape_cost() {
    constexpr double weight = 4, flattest = 1.5, leaning_cost = 1.4;
    double least_slope = beyond_all, most_slope = -beyond_all, height = 1;
    for (const Vector line : directions_) {
      least_slope = (std::min)(least_slope, static_cast<double>(line.x) / line.y);
      most_slope = (std::max)(most_slope, static_cast<double>(line.x) / line.y);
    }
    const double shear = mode_.may_shear() ? (least_slope + most_slope) / 2 : 0;
    double left = 0, right = 0;
    for (std::size_t v = 0; v < now_.x.size(); ++v) {
      left = (std::min)(left, now_.x[v] - shear * now_.y[v]);
      right = (std::max)(right, now_.x[v] - shear * now_.y[v]);
      height = (std::max)(height, std::abs(static_cast<double>(now_.y[v])));
    }
    const double up = std::sqrt(static_cast<double>(now_.x.size())) / height;
    const double across =
        up * (std::min)(height / (right - left + 1e-9),
                        flattest / ((std::max)(most_slope - shear, shear - least_slope) + 1e-9));
    double sum = 0;
    for (const VectorSchedule::Stage& stage : schedule_.stages) {
      work_ -= static_cast<double>(2 * stage.two_dots.size() + 4);
      for (const auto& [u, v] : stage.two_dots) {
        const Vector gap = between(u, v);
        const double nearness =
            1 - 2 * (squared(across * (gap.x - shear * gap.y)) + squared(up * gap.y));
        if (nearness > 0) sum += squared(squared(nearness));
      }
    }
    const auto [lowest, highest] = std::minmax_element(now_.y.begin(), now_.y.end());
    const Vector axis = between(static_cast<std::size_t>(lowest - now_.y.begin()),
                                static_cast<std::size_t>(highest - now_.y.begin()));
    return weight * sum + (std::abs(axis.x - shear * axis.y) > 1e-6 ? leaning_cost : 0);
  }

  void keep(double cost) {
    constexpr double margin =
        4;  // A drawing that costs this much more than the best would not score better.
    if (directions_.size() < 2) return;
    now_.cost = cost + shape_cost();
    if (now_.cost >= bound_) return;
    found_.insert(std::find_if(found_.begin(), found_.end(),
                               [&](const GridDrawing& other) { return other.cost > now_.cost; }),
                  now_);
    if (found_.size() > most_found) found_.pop_back();
    bound_ = (std::min)({bound_, found_.front().cost + margin,
                         found_.size() == most_found ? found_.back().cost : beyond_all});
  }

  const VectorSchedule& schedule_;
  const VectorMode mode_;
  const Colours& colours_;
  double work_, bound_ = beyond_all;
  int range_ = 0;
  std::vector<Vector> vectors_, directions_;
  GridDrawing now_;
  std::unordered_set<std::uint64_t> seen_;
  std::vector<GridDrawing> found_;
};

}  // namespace hasse::detail
