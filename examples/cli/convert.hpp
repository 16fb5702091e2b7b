#pragma once

#include <string>

#include "arguments.hpp"

namespace cli {

inline bool needs_conversion(OutputFormat format) {
  return format == OutputFormat::png || format == OutputFormat::pdf;
}

/// Throws, saying what to install, unless rsvg-convert can be started.
void check_converter();

/// One of our SVG pictures as PNG or PDF, by rsvg-convert. Any other format leaves it as it is.
std::string converted(std::string svg, OutputFormat format);

}  // namespace cli
