#pragma once

#include <cmath>
#include <cstddef>
#include <stdexcept>
#include <string>

#include "hasse/steps/options.hpp"
#include "hasse/support/definition.hpp"
#include "hasse/support/extremes.hpp"

// The definitions of options.hpp.

namespace hasse {

HASSE_DEFINITION void Options::validate() const {
  const auto require = [](bool holds, const char* name, const char* condition) {
    if (!holds) throw std::invalid_argument(std::string(name) + " must be " + condition);
  };
  const auto positive = [&](double value, const char* name) {
    require(detail::is_finite(value) && value > 0, name, "finite and greater than 0");
  };
  const auto not_negative = [&](double value, const char* name) {
    require(detail::is_finite(value) && value >= 0, name, "finite and at least 0");
  };
  const auto within = [&](double value, double low, double high, const char* name,
                          const char* text) { require(value >= low && value <= high, name, text); };
  not_negative(epsilon, "epsilon");
  positive(delta, "delta");
  positive(c_vert, "c_vert");
  not_negative(c_hor, "c_hor");
  within(c_par, 0, 2, "c_par", "between 0 and 2");
  within(c_ang, 0, 2, "c_ang", "between 0 and 2");
  not_negative(c_dist, "c_dist");
  require(line_set_interval >= 1, "line_set_interval", "at least 1");
  within(horizontal_scale, 1e-6, 1e6, "horizontal_scale", "between 1e-6 and 1e6");
  within(vertical_scale, 1e-6, 1e6, "vertical_scale", "between 1e-6 and 1e6");
  positive(vertical_gain, "vertical_gain");
  positive(line_gain, "line_gain");
  not_negative(max_move, "max_move");
  require(finish || !additive, "finish", "on for an additive drawing");
  require(finish || constraints.boxes.empty(), "finish", "on to make room for boxes");
}

}  // namespace hasse
