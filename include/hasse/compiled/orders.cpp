// Orders, the score and the forces. One of the parts of hasse::compiled.

#include "hasse/geometry/readability-inl.hpp"
#include "hasse/geometry/soft_pins-inl.hpp"
#include "hasse/layout/redraw.hpp"
#include "hasse/order/concept_lattice-inl.hpp"
#include "hasse/order/constructions-inl.hpp"
#include "hasse/order/context-inl.hpp"
#include "hasse/order/cycles-inl.hpp"
#include "hasse/order/lattice-inl.hpp"
#include "hasse/order/order-inl.hpp"
#include "hasse/steps/line_step-inl.hpp"
#include "hasse/steps/node_step-inl.hpp"
#include "hasse/steps/options-inl.hpp"
#include "hasse/steps/reducers-inl.hpp"
#include "hasse/steps/relax-inl.hpp"

template hasse::Drawing<2> hasse::redraw<5, 2, hasse::Stages<>>(const Order&, const Options&,
                                                                const Stages<>&);
