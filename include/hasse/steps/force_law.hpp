// The paper's forces in the form that relax() takes, for a drawing of any dimension.
#pragma once

#include <functional>
#include <memory>

#include "hasse/geometry/constraints.hpp"
#include "hasse/steps/options.hpp"

namespace hasse::detail {

/// Adds to the forces on points of one dimension. Both are stored axis by axis.
using ForceLaw = std::function<void(const double* points, double* forces)>;

/// Makes a law. The order and the options must outlive it.
using MakeForceLaw = ForceLaw (*)(const Order&, const Options&, int dimension);

/// Keeps an order and options, and makes the law for each dimension that it meets. Copies share
/// their state.
class PaperForces {
 public:
  template <int D>
  void operator()(const Drawing<D>& drawing, Drawing<D>& forces) const {
    State& own = *state_;
    require_same_size(own.order, drawing);
    require_same_size(own.order, forces);
    if (own.dimension != D) own.law = make_(own.order, own.options, D);
    own.dimension = D;
    own.law(drawing.matrix().data(), forces.matrix().data());
  }

 protected:
  PaperForces(MakeForceLaw make, const Order& order, const Options& options)
      : make_(make), state_(std::make_shared<State>(State{order, options})) {
    options.validate();
  }

 private:
  struct State {
    Order order;
    Options options;
    int dimension = 0;
    ForceLaw law = {};
  };

  MakeForceLaw make_;
  std::shared_ptr<State> state_;
};

}  // namespace hasse::detail
