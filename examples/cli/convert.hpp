#pragma once

#include <string>

#include "arguments.hpp"

namespace cli {

inline bool needs_conversion(OutputFormat format) {
  return format == OutputFormat::png || format == OutputFormat::pdf;
}

/// Throws, saying what to install, unless rsvg-convert can be started.
void check_converter();

struct PixelSize {
  double width, height;  ///< In whole pixels.
  double per_point;
};

/// The size of the PNG of a picture whose size is in points. A very large one gets fewer dpi.
PixelSize png_size(double width, double height, double dpi);

/// One of our SVG pictures as PNG or PDF, by rsvg-convert. Any other format leaves it as it is.
std::string converted(std::string svg, OutputFormat format, double dpi);

}  // namespace cli
