// Anneals dots and their labels together, on the page and at true size.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "hasse/figure/settle/step_costs.hpp"
#include "hasse/geometry/score/formulas.hpp"
#include "hasse/support/elementary.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/support/random.hpp"
#include "hasse/support/widest.hpp"

namespace hasse::detail {

/// A move weighs several steps of one dot, and takes each with its Boltzmann probability. The
/// problem must outlive it, and its lines must rise by PageProblem::least_rise.
class PageAnnealer {
 public:
  /// Dots stand on a grid of these cells, which lets squares close exactly.
  static constexpr float cell_width = 8, cell_height = 16;

  PageAnnealer(const PageProblem& problem, std::uint64_t seed)
      : problem_(problem),
        random_(seed),
        state_{HullTable(problem.dots.size()), HullTable(problem.lines.size()),
               HullTable(problem.labels.size()), Indices(problem.labels.size())},
        costs_(problem, state_, steps_) {
    for (std::size_t v = 0; v < problem.dots.size(); ++v) {
      state_.dots.put(v, {static_cast<float>(problem.dots[v].start.x),
                          static_cast<float>(problem.dots[v].start.y)});
    }
    for (std::size_t v = 0; v < problem.dots.size(); ++v) put_lines_and_labels(v);
    const auto bell = [&] {
      return static_cast<float>(2 * (random_.uniform() + random_.uniform() + random_.uniform()) -
                                3);
    };
    for (std::size_t i = 0; i < table_size + PageSteps::count; ++i) {
      across_.push_back(bell());
      down_.push_back(random_.chance(level_share) ? 0 : 0.8F * bell());
      gumbel_.push_back(
          static_cast<float>(-logarithm(-logarithm(random_.uniform(1e-6, 1 - 1e-6)))));
    }
  }

  /// Overlaps and struck labels cost little at first, so that things can pass through each other.
  void run(double moves_per_dot) {
    constexpr int stages = 48, greedy_stages = 2;
    constexpr double hot = 8, cold = 0.5, first_strictness = 0.06, strict_from = 0.6,
                     struck_cost = 24, first_struck_share = 0.35, label_share = 0.1,
                     trouble_share = 0.3;
    const auto moves = static_cast<std::size_t>(moves_per_dot *
                                                static_cast<double>(problem_.dots.size()) / stages);
    state_.touch_reach = problem_.radius + least_gap;
    for (int stage = 0; stage < stages; ++stage) {
      const double done = static_cast<double>(stage) / stages,
                   lenience = (std::max)(0.0, 1 - done / strict_from);
      heat_ =
          stage + greedy_stages >= stages ? 0 : static_cast<float>(hot * power(cold / hot, done));
      state_.strictness = static_cast<float>(power(first_strictness, lenience));
      state_.struck_cost = static_cast<float>(struck_cost * power(first_struck_share, lenience));
      const Indices troubled = dots_in_trouble();
      for (std::size_t i = 0; i < moves; ++i) {
        const double choice = random_.uniform();
        const bool helps = !troubled.empty() && random_.chance(trouble_share);
        const std::size_t v =
            helps ? troubled[random_.below(troubled.size())] : random_.below(problem_.dots.size());
        move(v, !problem_.dots[v].is_fixed &&
                    (choice >= label_share || problem_.dots[v].labels.empty()));
      }
    }
    clear_touches();
  }

  Point place_of(std::size_t v) const { return {state_.dots[v].x, state_.dots[v].y}; }
  std::size_t pose_of(std::size_t label) const { return state_.poses[label]; }

 private:
  using One = Lanes<float, 1>;
  using Base = LanesIn<float, base_bytes>;

  static constexpr std::size_t table_size = 1024;
  static constexpr float least_gap = 1.5;     // Between the ink of a dot and a foreign line.
  static constexpr double level_share = 0.4;  // Of the random steps, which keep their height.

  void put_lines_and_labels(std::size_t v) {
    for (const std::size_t l : problem_.dots[v].lines) {
      const Hull<float>&a = state_.dots[problem_.lines[l].ends.lower],
            &b = state_.dots[problem_.lines[l].ends.upper];
      state_.lines.put(l, {(a.x + b.x) / 2, (a.y + b.y) / 2, (b.x - a.x) / 2, (b.y - a.y) / 2});
    }
    for (const std::size_t k : problem_.dots[v].labels) {
      const PageProblem::Pose& pose = problem_.labels[k].poses[state_.poses[k]];
      state_.labels.put(
          k, {state_.dots[v].x + pose.x, state_.dots[v].y + pose.y, 0, 0, pose.across, pose.down});
    }
  }

  /// Calls `visit` with a dot and the two ends of the line that it touches, or twice the other dot.
  template <std::invocable<std::size_t, std::size_t, std::size_t> Visit>
  void for_each_touch(Visit visit) const {
    const float reach = state_.touch_reach;
    std::vector<std::uint32_t> found(problem_.lines.size() + problem_.dots.size());
    for (std::size_t v = 0; v < problem_.dots.size(); ++v) {
      const Hull<float>& dot = state_.dots[v];
      std::for_each(
          found.data(), state_.lines.find<Base>({dot.x, dot.y, 0, 0, reach, reach}, found.data()),
          [&](std::size_t l) {
            const auto [lower, upper] = problem_.lines[l].ends;
            if (v != lower && v != upper &&
                squared_distance<One>(dot.x, dot.y, in_all_lanes<One>(state_.lines[l])).sum() <
                    reach * reach) {
              visit(v, lower, upper);
            }
          });
      std::for_each(
          found.data(),
          state_.dots.find<Base>({dot.x, dot.y, 0, 0, 2 * reach, 2 * reach}, found.data()),
          [&](std::size_t u) {
            if (u < v) visit(v, u, u);
          });
    }
  }

  /// Moves the dots that have a part in a touch, while its cost grows. Here a touch is also what
  /// measure() counts as one. To mind that from the start would cost the labels too much room.
  void clear_touches() {
    constexpr int most_rounds = 12, moves_per_dot = 10;
    constexpr float growth = 1.6F;
    state_.touch_reach = most(state_.touch_reach, measured_reach());
    for (int round = 0; round < most_rounds; ++round) {
      Indices dots;
      for_each_touch([&](std::size_t v, std::size_t a, std::size_t b) {
        dots.insert(dots.end(), {v, a, b});
      });
      state_.strictness *= growth;
      for (int i = 0; i < moves_per_dot; ++i) {
        for (const std::size_t v : dots) move(v, !problem_.dots[v].is_fixed);
      }
    }
  }

  /// The radius that measure() gives to a dot of this drawing, and a little more.
  float measured_reach() const {
    constexpr double margin = 1.01;
    Interval across{place_of(0).x, place_of(0).x}, down{place_of(0).y, place_of(0).y};
    for (std::size_t v = 1; v < problem_.dots.size(); ++v) {
      across = {least(across.low, place_of(v).x), most(across.high, place_of(v).x)};
      down = {least(down.low, place_of(v).y), most(down.high, place_of(v).y)};
    }
    return static_cast<float>(margin * drawn_radius * most(across.length(), down.length()) /
                              std::sqrt(static_cast<double>(problem_.dots.size())));
  }

  /// The dots that have a part in a touch, a struck label or an overlap, once for each such fault.
  Indices dots_in_trouble() const {
    Indices dots;
    for_each_touch([&](std::size_t v, std::size_t a, std::size_t b) {
      dots.insert(dots.end(), {v, v, a, b});
    });
    std::vector<std::uint32_t> found(problem_.lines.size() + problem_.labels.size());
    for (std::size_t k = 0; k < problem_.labels.size(); ++k) {
      const std::size_t v = problem_.labels[k].dot;
      std::for_each(found.data(), state_.lines.find<Base>(state_.labels[k], found.data()),
                    [&](std::size_t l) {
                      if (!problem_.lines[l].is_pale) {
                        dots.insert(dots.end(), {v, v, problem_.lines[l].ends.lower,
                                                 problem_.lines[l].ends.upper});
                      }
                    });
      std::for_each(found.data(), state_.labels.find<Base>(state_.labels[k], found.data()),
                    [&](std::size_t other) {
                      if (other != k) dots.insert(dots.end(), {v, v});
                    });
    }
    return dots;
  }

  /// Most steps are random, one leads back to the height of the start, and two close a square. All
  /// keep the dot on the page, and its lines rising.
  void propose_places(std::size_t v) {
    constexpr float shortest = 8, longest = 140;
    const PageProblem::Dot& dot = problem_.dots[v];
    const Hull<float> at = state_.dots[v];
    const auto chance = static_cast<float>(random_.uniform());
    const float reach = shortest + longest * chance * chance * chance;
    const float *across = &across_[random_.below(table_size)],
                *down = &down_[random_.below(table_size)];
    const auto whole = [](float value) {
      return static_cast<float>(static_cast<int>(value + (value < 0 ? -0.5F : 0.5F)));
    };
    for (std::size_t i = 1; i < PageSteps::count; ++i) {
      steps_.x[i] = at.x + cell_width * whole(reach / cell_width * across[i]);
      steps_.y[i] = at.y + cell_height * whole(reach / cell_height * down[i]);
    }
    steps_.y[1] = static_cast<float>(dot.start.y);
    for (std::size_t i = 2; i < 4 && !dot.squares.empty(); ++i) {
      const auto [beside, other, opposite] = dot.squares[random_.below(dot.squares.size())];
      steps_.x[i] = state_.dots[beside].x + state_.dots[other].x - state_.dots[opposite].x;
      steps_.y[i] = state_.dots[beside].y + state_.dots[other].y - state_.dots[opposite].y;
    }
    float top = PageProblem::rim, bottom = problem_.height - PageProblem::rim;
    for (const std::size_t l : dot.lines) {
      const auto [lower, upper] = problem_.lines[l].ends;
      if (lower == v) top = most(top, state_.dots[upper].y + PageProblem::least_rise);
      if (upper == v) bottom = least(bottom, state_.dots[lower].y - PageProblem::least_rise);
    }
    for (std::size_t i = 1; i < PageSteps::count; ++i) {
      if (steps_.y[i] < top || steps_.y[i] > bottom) steps_.y[i] = at.y;
      if (steps_.x[i] < PageProblem::rim || steps_.x[i] > problem_.width - PageProblem::rim) {
        steps_.x[i] = at.x;
      }
    }
  }

  /// The steps from `first` on give each label of the dot another pose.
  void propose_poses(std::size_t v, std::size_t first) {
    steps_.labels.resize(problem_.dots[v].labels.size());
    for (std::size_t n = 0; n < steps_.labels.size(); ++n) {
      PageSteps::Label& label = steps_.labels[n];
      label.index = problem_.dots[v].labels[n];
      const std::vector<PageProblem::Pose>& poses = problem_.labels[label.index].poses;
      // Of two labels, only one changes in most moves.
      const bool changes = steps_.labels.size() == 1 || random_.chance(0.6);
      std::size_t next = random_.below(poses.size());
      for (std::size_t i = 0; i < PageSteps::count; ++i) {
        next = next + 1 == poses.size() ? 0 : next + 1;
        const PageProblem::Pose& pose =
            poses[label.pose[i] = i >= first && changes ? next : state_.poses[label.index]];
        label.x[i] = steps_.x[i] + pose.x;
        label.y[i] = steps_.y[i] + pose.y;
        label.across[i] = pose.across;
        label.down[i] = pose.down;
        label.gap[i] = pose.gap;
        steps_.cost[i] += pose.cost;
      }
    }
  }

  void move(std::size_t v, bool moves_dot) {
    const PageProblem::Dot& dot = problem_.dots[v];
    if (!moves_dot && dot.labels.empty()) return;
    steps_.dot = v;
    steps_.x.fill(state_.dots[v].x);
    steps_.y.fill(state_.dots[v].y);
    if (moves_dot) propose_places(v);
    // The least of cost minus Gumbel noise is a Boltzmann sample.
    const float* noise = &gumbel_[random_.below(table_size)];
    for (std::size_t i = 0; i < PageSteps::count; ++i) {
      const bool is_idle =
          moves_dot && i > 0 && steps_.x[i] == steps_.x[0] && steps_.y[i] == steps_.y[0];
      steps_.cost[i] = is_idle ? StepCosts::ruled_out : -heat_ * noise[i];
    }
    propose_poses(v, moves_dot ? PageSteps::count / 2 : 1);
    state_.dots.lift(v);
    for (const std::size_t l : dot.lines) state_.lines.lift(l);
    for (const std::size_t k : dot.labels) state_.labels.lift(k);
    run_widest(costs_, moves_dot, heat_ > 0);
    const auto best = static_cast<std::size_t>(
        std::min_element(steps_.cost.begin(), steps_.cost.end()) - steps_.cost.begin());
    state_.dots.put(v, {steps_.x[best], steps_.y[best]});
    for (const PageSteps::Label& label : steps_.labels) {
      state_.poses[label.index] = label.pose[best];
    }
    put_lines_and_labels(v);
  }

  const PageProblem& problem_;
  Random random_;
  PageState state_;
  PageSteps steps_;
  StepCosts costs_;
  float heat_ = 0;
  std::vector<float> across_, down_, gumbel_;  // Random numbers, drawn once.
};

}  // namespace hasse::detail
