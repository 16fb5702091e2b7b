// Finds places along a line that keep their gaps, and stretch some springs least.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/geometry/separation.hpp"

namespace hasse::detail {

/// A spring pulls one place to the middle of two others, which may be the same. Its square term
/// shares an offset among several springs, and its absolute term takes the place exactly there if
/// it can.
struct Spring {
  std::size_t place, one, other;
  double square = 0, absolute = 0;

  double offset(const std::vector<double>& x) const { return x[place] - (x[one] + x[other]) / 2; }

  /// The pull for an offset. With `snap_gain`, two places that are nearly in line pull harder, the
  /// nearer they are.
  double force(double offset, double rounding, double snap_gain) const {
    // A long line pulls no harder than this, or it would take a parent off its centre.
    constexpr double strongest = 1.5, snap_reach = 5;
    const double gain =
        one == other ? 1 + snap_gain * snap_reach / (snap_reach + std::abs(offset)) : 1;
    return std::clamp(square * offset, -strongest, strongest) +
           gain * absolute * std::clamp(offset * (1 / rounding), -1.0, 1.0);
  }
};

/// How stiffly the springs hold each place. An absolute term is smoothed within `rounding` of 0.
inline std::vector<double> stiffness(std::size_t count, const std::vector<Spring>& springs,
                                     double rounding) {
  std::vector<double> weights(count, 1e-3);
  for (const Spring& spring : springs) {
    const double own = spring.square + spring.absolute / rounding;
    weights[spring.place] += 2 * own;
    weights[spring.one] += own;
    weights[spring.other] += own;
  }
  return weights;
}

/// Puts places exactly in line that the springs have brought nearly so, if the gaps allow.
inline void snap(std::vector<double>& x, std::vector<Separation::Gap> gaps,
                 const std::vector<Spring>& springs, const Indices& fixed) {
  constexpr double nearly = 1.5;
  Indices leader = first_indices(x.size());
  const auto find = [&](std::size_t i) { return find_leader(leader, i); };
  for (const Spring& spring : springs) {
    if (spring.one == spring.other && std::abs(spring.offset(x)) < nearly) {
      leader[find(spring.place)] = find(spring.one);
    }
  }
  std::vector<double> means(x.size()), weights(x.size());
  for (std::size_t i = 0; i < x.size(); ++i) {
    means[find(i)] += (x[i] - means[find(i)]) / ++weights[find(i)];
  }
  for (const std::size_t i : fixed) weights[find(i)] = immovable;
  for (Separation::Gap& gap : gaps) gap = {find(gap.left), find(gap.right), gap.least};
  Separation joined(x.size(), std::move(gaps));
  if (joined.has_cycle()) return;
  joined.part(means, weights);
  const auto stays = [&](std::size_t i) { return std::abs(means[find(i)] - x[i]) < nearly; };
  for (std::size_t i = 0; i < x.size() && std::all_of(fixed.begin(), fixed.end(), stays); ++i) {
    x[i] = means[find(i)];
  }
}

/// Relaxes the springs by an accelerated gradient descent, whose every step keeps the gaps. The
/// last stages add a snap gain, without which a chain that must step aside would lean in all its
/// links.
inline void relax_springs(std::vector<double>& x, const std::vector<Separation::Gap>& gaps,
                          const std::vector<Spring>& springs, const Indices& fixed) {
  struct Stage {
    double rounding, snap_gain;
  };
  constexpr std::size_t usual_work = 2'000'000, fewest_steps = 25, most_steps = 90;
  const std::size_t steps =
      std::clamp(usual_work / (x.size() + springs.size()), fewest_steps, most_steps);
  Separation separation(x.size(), gaps);
  std::vector<double> ahead, next;
  for (const auto [rounding, snap_gain] : {Stage{40, 0}, {10, 0}, {2.5, 3}, {0.6, 3}}) {
    std::vector<double> weights = stiffness(x.size(), springs, rounding / (1 + snap_gain));
    for (const std::size_t i : fixed) weights[i] = immovable;
    ahead = x;
    for (std::size_t step = 0; step < steps; ++step) {
      next.assign(x.size(), 0);
      for (const Spring& spring : springs) {
        const double force = spring.force(spring.offset(ahead), rounding, snap_gain);
        next[spring.place] -= force;
        next[spring.one] += force / 2;
        next[spring.other] += force / 2;
      }
      for (std::size_t i = 0; i < x.size(); ++i) next[i] = ahead[i] + next[i] / weights[i];
      separation.part(next, weights);
      const double momentum = static_cast<double>(step) / static_cast<double>(step + 3);
      for (std::size_t i = 0; i < x.size(); ++i) ahead[i] = next[i] + momentum * (next[i] - x[i]);
      x.swap(next);
    }
  }
  snap(x, gaps, springs, fixed);
}

}  // namespace hasse::detail
