#pragma once

#include <string>
#include <vector>

#include "hasse/layout/dimdraw.hpp"
#include "hasse/layout/freese.hpp"
#include "hasse/layout/layered.hpp"
#include "hasse/layout/redraw.hpp"

// Runs all algorithms, and ranks their drawings.

namespace hasse {

struct Candidate {
  std::string name;
  Drawing<2> drawing;
  Readability figures;
};

namespace detail {

std::vector<Candidate> ranked_candidates(const Order& order, const Options& options,
                                         const Redraw& own_redraw);

}  // namespace detail

/// The drawings of `own_redraw`, freese(), layered() and dimdraw(), and the last three refined,
/// best score first. Those three compete unrefined only if no rows, heights or pins are demanded.
/// After a cancellation there are fewer, but at least one.
template <std::invocable<const Order&, const Options&> Redraw>
std::vector<Candidate> candidates(const Order& order, const Options& options, Redraw own_redraw) {
  return detail::ranked_candidates(order, options, std::ref(own_redraw));
}

/// The same, with redraw<D>().
template <int D = 5>
std::vector<Candidate> candidates(const Order& order, const Options& options = {}) {
  return candidates(order, options, &detail::redraw_from<D>);
}

/// The first of candidates(). It never scores below redraw<D>() with the same options.
template <int D = 5>
Drawing<2> best(const Order& order, const Options& options = {}) {
  return candidates<D>(order, options).front().drawing;
}

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/layout/best-inl.hpp"
#endif
