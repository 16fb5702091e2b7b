#pragma once

#include "hasse/steps/relax.hpp"

// The paper's forces between dots.

namespace hasse {
namespace detail {

/// The order and the options must outlive it.
ForceLaw node_forces(const Order& order, const Options& options, int dimension);

}  // namespace detail

/// Spaces covers vertically, pulls comparable elements together and pushes the others apart.
struct NodeStep {
  template <int D>
  StepResult operator()(const Order& order, Drawing<D>& drawing,
                        const Options& options = {}) const {
    return relax(order, drawing, options, "node",
                 detail::Applying{detail::node_forces(order, options, D)});
  }
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/steps/node_step-inl.hpp"
#endif
