// The sequence in which a search chooses the vectors of the classes, and what follows from each
// choice.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "hasse/layout/regular/involutions.hpp"
#include "hasse/layout/regular/line_classes.hpp"

namespace hasse::detail {

/// What kind of regular drawing is sought.
struct VectorMode {
  const Involution* symmetry = nullptr;
  bool has_free_heights = false;  ///< Otherwise the vector of every class rises by 1.
  /// Where a mirror fixes several elements of one row, all but one move off the axis afterwards.
  bool moves_fixed_aside = false;

  bool is_mirrored() const {
    return symmetry != nullptr && symmetry->kind == Involution::Kind::mirror;
  }
  /// Whether a shear takes any such drawing to another, so that only one of them need be found.
  bool may_shear() const { return !has_free_heights && !is_mirrored(); }
};

/// Each stage chooses the vector of one class. It places every element that this decides, and lists
/// the pairs of things that could then meet for the first time.
struct VectorSchedule {
  using Pair = std::pair<std::uint16_t, std::uint16_t>;

  struct Line {
    std::size_t lower, upper;
    std::size_t own_class;  ///< Or no_index.
    int across, up;         ///< The factors for the two parts of its class's vector.
  };

  struct Step {
    enum class Kind {
      place_upper,
      place_lower,
      derive,  ///< Both ends have places, which decide the vector of the line's class.
      check,   ///< Both ends have places, which must agree with that vector.
    };
    Kind kind;
    std::size_t line;
  };

  struct Stage {
    std::size_t chosen_class;
    std::vector<Step> steps = {};
    Indices lines = {};  ///< Those that are complete now, and count for the picture.
    std::vector<Pair> two_dots = {}, dot_and_line = {}, two_lines = {};
  };

  std::vector<Line> lines;
  std::vector<bool> is_upright;  ///< For each class, whether its vector must be vertical.
  std::vector<Stage> stages;
  std::vector<bool> is_placed;  ///< False only for the end of a fan whose lines are free.
  std::vector<bool> is_aside;   ///< See VectorMode::moves_fixed_aside.
  Indices stems;                ///< The lines that every maximal chain has. They stand upright.
};

/// The arguments of its constructor must outlive it.
class VectorScheduler {
 public:
  VectorScheduler(const Structure& structure, const LineIndex& index,
                  const std::optional<Levels>& ranks, VectorMode mode)
      : structure_(structure), order_(structure.order), index_(index), ranks_(ranks), mode_(mode) {}

  /// There is no schedule if the classes do not suit the symmetry, or leave too many choices.
  std::optional<VectorSchedule> schedule(const LineClasses& classes) && {
    if (!join_images(classes) || !choose_aside() || !add_stages()) return std::nullopt;
    return std::move(made_);
  }

 private:
  using Kind = VectorSchedule::Step::Kind;

  /// Joins each class to its image. A mirror negates the run of a line, and a half-turn keeps it.
  bool join_images(const LineClasses& classes) {
    const std::vector<Edge>& covers = order_.covers();
    SignedSets sets(covers.size());
    for (std::size_t l = 0; l < covers.size() && mode_.symmetry != nullptr; ++l) {
      const std::size_t a = mode_.symmetry->image[covers[l].lower],
                        b = mode_.symmetry->image[covers[l].upper];
      const std::size_t image = mode_.is_mirrored() ? index_(a, b) : index_(b, a);
      const std::size_t own = classes.class_of[l], other = classes.class_of[image];
      if ((own == no_index) != (other == no_index) || classes.length[l] != classes.length[image]) {
        return false;
      }
      if (own != no_index) sets.join(own, other, mode_.is_mirrored() ? -1 : 1);
    }
    for (std::size_t l = 0; l < covers.size(); ++l) {
      const bool stands_upright = is_stem(order_, covers[l]);
      if (stands_upright) made_.stems.push_back(l);
      const auto [leader, sign] =
          classes.class_of[l] == no_index ? std::pair{no_index, 1} : sets.find(classes.class_of[l]);
      made_.lines.push_back(
          {covers[l].lower, covers[l].upper, leader, sign * classes.length[l], classes.length[l]});
    }
    for (std::size_t c = 0; c < covers.size(); ++c) made_.is_upright.push_back(sets.is_zero(c));
    // A stem is stood upright in the end, so its run need not be searched for.
    for (const std::size_t l : made_.stems) {
      const std::size_t own = made_.lines[l].own_class;
      const auto is_other = [&](const VectorSchedule::Line& line) {
        return line.own_class == own && !is_stem(order_, {line.lower, line.upper});
      };
      if (own != no_index && std::none_of(made_.lines.begin(), made_.lines.end(), is_other)) {
        made_.is_upright[own] = true;
      }
    }
    return true;
  }

  /// In each row, the fixed element with the most lines keeps the axis. A mirror with many others
  /// is no mirror.
  bool choose_aside() {
    constexpr std::size_t elements_per_exception = 8;
    made_.is_aside.resize(order_.size());
    if (!mode_.moves_fixed_aside || !ranks_) return true;
    const auto degree = [&](std::size_t v) {
      return index_.above[v].size() + index_.below[v].size();
    };
    Indices on_axis(order_.size(), no_index);
    std::size_t count = 0;
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (mode_.symmetry->image[v] != v) continue;
      std::size_t &keeper = on_axis[static_cast<std::size_t>((*ranks_)[v])], other = v;
      if (keeper == no_index || degree(v) > degree(keeper)) std::swap(keeper, other);
      if (other == no_index) continue;
      made_.is_aside[other] = true;
      ++count;
    }
    return count > 0 && count * elements_per_exception <= order_.size();
  }

  bool add_stages() {
    constexpr std::size_t most_choices = 16;
    made_.is_placed.resize(order_.size());
    is_known_.resize(made_.lines.size());
    is_done_.resize(made_.lines.size());
    const auto has_class = [&](std::size_t l) { return made_.lines[l].own_class != no_index; };
    const auto is_searched = [&](std::size_t v) {
      return std::any_of(index_.above[v].begin(), index_.above[v].end(), has_class) ||
             std::any_of(index_.below[v].begin(), index_.below[v].end(), has_class);
    };
    const Indices& upwards = order_.linear_extension();
    const auto root = std::find_if(upwards.begin(), upwards.end(), is_searched);
    if (root == upwards.end()) return false;
    made_.is_placed[*root] = true;
    placed_.push_back(*root);
    for (std::size_t next = next_class(); next != no_index; next = next_class()) {
      if (made_.stages.size() == most_choices) return false;
      is_known_[next] = true;
      follow_choice(made_.stages.emplace_back(VectorSchedule::Stage{next}));
    }
    for (std::size_t v = 0; v < order_.size(); ++v) {
      if (!made_.is_placed[v] &&
          (is_searched(v) || (v != structure_.fans.bottom && v != structure_.fans.top))) {
        return false;
      }
    }
    list_pairs();
    return true;
  }

  /// The first class without a vector that has a line at a placed element.
  std::size_t next_class() const {
    for (const std::size_t v : placed_) {
      for (const Indices* lines : {&index_.above[v], &index_.below[v]}) {
        for (const std::size_t l : *lines) {
          if (const std::size_t own = made_.lines[l].own_class;
              own != no_index && !is_known_[own]) {
            return own;
          }
        }
      }
    }
    return no_index;
  }

  void follow_choice(VectorSchedule::Stage& stage) {
    for (bool has_grown = true; std::exchange(has_grown, false);) {
      for (std::size_t l = 0; l < made_.lines.size(); ++l) {
        const VectorSchedule::Line& line = made_.lines[l];
        const bool has_lower = made_.is_placed[line.lower], has_upper = made_.is_placed[line.upper];
        if (line.own_class == no_index || is_done_[l]) continue;
        if (has_lower && has_upper) {
          stage.steps.push_back({is_known_[line.own_class] ? Kind::check : Kind::derive, l});
          is_known_[line.own_class] = true;
        } else if (is_known_[line.own_class] && (has_lower || has_upper)) {
          stage.steps.push_back({has_lower ? Kind::place_upper : Kind::place_lower, l});
          made_.is_placed[placed_.emplace_back(has_lower ? line.upper : line.lower)] = true;
        } else {
          continue;
        }
        is_done_[l] = has_grown = true;
        if (!made_.is_aside[line.lower] && !made_.is_aside[line.upper] &&
            !is_stem(order_, {line.lower, line.upper})) {
          stage.lines.push_back(l);
        }
      }
    }
  }

  /// Whether `a` is no higher than `b` in every drawing of this mode.
  bool is_never_above(std::size_t a, std::size_t b) const {
    return ranks_ && !mode_.has_free_heights ? (*ranks_)[a] <= (*ranks_)[b]
                                             : order_.less_equal(a, b);
  }

  void list_pairs() {
    Indices dots, lines;
    const auto pair = [](std::size_t a, std::size_t b) {
      return VectorSchedule::Pair(static_cast<std::uint16_t>(a), static_cast<std::uint16_t>(b));
    };
    const bool is_in_rows = ranks_ && !mode_.has_free_heights;
    if (!made_.is_aside[placed_.front()]) dots.push_back(placed_.front());
    for (VectorSchedule::Stage& stage : made_.stages) {
      const auto add_if_beside = [&](std::size_t v, std::size_t l) {
        if (!is_never_above(v, made_.lines[l].lower) && !is_never_above(made_.lines[l].upper, v)) {
          stage.dot_and_line.push_back(pair(v, l));
        }
      };
      for (const auto [kind, l] : stage.steps) {
        const std::size_t v =
            kind == Kind::place_upper ? made_.lines[l].upper : made_.lines[l].lower;
        if (kind == Kind::derive || kind == Kind::check || made_.is_aside[v]) continue;
        for (const std::size_t u : dots) {
          if (is_in_rows ? (*ranks_)[u] == (*ranks_)[v] : !order_.comparable(u, v)) {
            stage.two_dots.push_back(pair(u, v));
          }
        }
        for (std::size_t k = 0; k < lines.size() && !is_in_rows; ++k) add_if_beside(v, lines[k]);
        dots.push_back(v);
      }
      for (const std::size_t l : stage.lines) {
        const VectorSchedule::Line& line = made_.lines[l];
        for (std::size_t k = 0; k < dots.size() && !is_in_rows; ++k) add_if_beside(dots[k], l);
        for (const std::size_t k : lines) {
          const VectorSchedule::Line& other = made_.lines[k];
          if (line.lower != other.lower && line.upper != other.upper &&
              !is_never_above(line.upper, other.lower) &&
              !is_never_above(other.upper, line.lower)) {
            stage.two_lines.push_back(pair(k, l));
          }
        }
        lines.push_back(l);
      }
    }
  }

  const Structure& structure_;
  const Order& order_;
  const LineIndex& index_;
  const std::optional<Levels>& ranks_;
  const VectorMode mode_;
  VectorSchedule made_;
  Indices placed_;
  std::vector<bool> is_known_, is_done_;  // For each class, and for each line.
};

}  // namespace hasse::detail
