// What a label's kind and alignment come to.
#pragma once

#include <string>

#include "hasse/io/scene/saved_names.hpp"
#include "hasse/io/scene/shapes.hpp"

namespace hasse::detail {

inline std::string kind_name(Label::Kind kind) {
  return std::string(kind_names.at(static_cast<std::size_t>(kind)));
}

inline constexpr double line_spacing = 1.2;  // in ems

/// The share of its spare width that a line of text leaves on its left.
constexpr double indent_share(Label::Align align) {
  return align == Label::Align::left ? 0 : align == Label::Align::centre ? 0.5 : 1;
}

}  // namespace hasse::detail
