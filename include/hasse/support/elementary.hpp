#pragma once

#include <cmath>
#include <numbers>

// Elementary functions from the operations that IEEE 754 fixes to the bit. Those of the maths
// library differ in their last digits between systems, and one digit can change a picture.

namespace hasse::detail {

/// Of a finite value above 0.
inline double logarithm(double value) {
  int exponent = 0;
  const double fraction = std::frexp(value / std::numbers::sqrt2, &exponent) * std::numbers::sqrt2;
  const double z = (fraction - 1) / (fraction + 1);
  double series = 0;
  for (int odd = 19; odd > 0; odd -= 2) series = series * z * z + 1.0 / odd;
  return 2 * z * series + exponent * std::numbers::ln2;
}

/// For a finite base above 0, and a result within the range of a double.
inline double power(double base, double exponent) {
  const double natural = exponent * logarithm(base);
  const double twos = std::round(natural / std::numbers::ln2);
  const double rest = natural - twos * std::numbers::ln2;
  double series = 1;
  for (int term = 13; term > 0; --term) series = 1 + series * rest / term;
  return std::ldexp(series, static_cast<int>(twos));
}

/// The greatest that is not above a finite value above 0.
inline double power_of_two_below(double value) {
  int exponent = 0;
  std::frexp(value, &exponent);
  return std::ldexp(0.5, exponent);
}
inline double nearest_power_of_two(double value) {
  return power_of_two_below(value * std::numbers::sqrt2);
}

/// Of an angle from -π to π.
inline double cosine(double angle) {
  double series = 1;
  for (int even = 30; even > 0; even -= 2) series = 1 - series * angle * angle / even / (even - 1);
  return series;
}

inline double hypotenuse(double a, double b) { return std::sqrt(a * a + b * b); }

}  // namespace hasse::detail
