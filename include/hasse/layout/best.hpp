#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/freese.hpp"
#include "hasse/layout/layered.hpp"
#include "hasse/layout/redraw.hpp"

namespace hasse {

struct Candidate {
  std::string name;
  Drawing<2> drawing;
  Readability figures;
};

/// The drawings of `own_redraw`, freese(), layered() and dimdraw(), and the last three refined,
/// best score first. Those three compete unrefined only if no rows, heights or pins are demanded.
/// After a cancellation there are fewer, but at least one.
template <std::invocable<const Order&, const Options&> Redraw>
std::vector<Candidate> candidates(const Order& order, const Options& options, Redraw own_redraw) {
  detail::refuse_constraints({.additive = options.additive}, false);
  detail::Watch watch(order, options);
  std::vector<Candidate> all;
  const auto next = [&] { return detail::part_of(watch.options, all.size(), all.size() + 1, 7); };
  const auto add = [&](const std::string& name, const Drawing<2>& drawing) {
    const Drawing<2> shown = all.empty() || detail::is_constrained(options)
                                 ? drawing
                                 : detail::in_reading_order(order, drawing);
    all.push_back({name, shown, measure(order, shown)});
  };
  add("redraw", own_redraw(order, next()));
  for (const auto& [name, draw] :
       {std::pair{"freese", &freese}, {"layered", &layered}, {"dimdraw", &dimdraw}}) {
    Options plain = next();
    if (!detail::report(plain, "start", 2, 0)) break;
    plain.heights = Heights::automatic;
    plain.constraints.heights.clear();
    plain.constraints.pins.clear();
    const Drawing<2> drawing = draw(order, plain);
    if (!detail::is_constrained(options)) add(name, drawing);
    add(std::string(name) + ", refined", refine(order, drawing, next()));
  }
  std::stable_sort(all.begin(), all.end(), [](const Candidate& a, const Candidate& b) {
    return a.figures.score > b.figures.score;
  });
  return all;
}

/// The same, with redraw<D>().
template <int D = 5>
std::vector<Candidate> candidates(const Order& order, const Options& options = {}) {
  return candidates(order, options,
                    [](const Order& of, const Options& own) { return redraw<D>(of, own); });
}

/// The first of candidates(). It never scores below redraw<D>() with the same options.
template <int D = 5>
Drawing<2> best(const Order& order, const Options& options = {}) {
  return candidates<D>(order, options).front().drawing;
}

}  // namespace hasse
