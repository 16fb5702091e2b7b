// The definitions of draw_options.hpp.
#pragma once

#include <stdexcept>

#include "hasse/figure/view/draw_options.hpp"
#include "hasse/support/definition.hpp"

namespace hasse {

HASSE_DEFINITION bool DrawOptions::lays_out(const Diagram& diagram) const {
  if (diagram.nesting && detail::allows_nesting(*this) && !algorithm && !nest && part == Part()) {
    return !detail::is_drawn(diagram);
  }
  return !detail::is_drawn(diagram) || algorithm || refine || nest || detail::is_anchored(*this) ||
         layout.heights != Heights::automatic;
}

HASSE_DEFINITION void DrawOptions::validate() const {
  layout.validate();
  scene.validate();
  const auto refuse_if = [](bool is_asked, const char* cause) {
    if (is_asked) throw std::invalid_argument(cause);
  };
  const Algorithm chosen = algorithm.value_or(Algorithm::redraw);
  const bool is_rival = chosen != Algorithm::redraw && chosen != Algorithm::best;
  refuse_if(layout.additive && chosen != Algorithm::redraw,
            "`Options::additive` works with `DrawOptions::algorithm = Algorithm::redraw` alone");
  refuse_if(detail::is_anchored(*this) && (is_rival || layout.additive),
            "`Constraints::heights` and `DrawOptions::keep` work with `DrawOptions::algorithm = "
            "Algorithm::redraw` or best, and without `Options::additive`");
  refuse_if(layout.heights == Heights::rank && is_rival && chosen != Algorithm::layered,
            "`Options::heights = Heights::rank` works with `DrawOptions::algorithm = "
            "Algorithm::redraw`, layered or best");
  refuse_if(
      nest && !detail::allows_nesting(*this),
      "`DrawOptions::nest` works with none of `DrawOptions::algorithm`, `DrawOptions::refine`, "
      "`Constraints::heights`, `DrawOptions::keep` and `SceneOptions::nodes = Nodes::boxes`");
}

}  // namespace hasse
