// The name of a label's kind, and where its lines stand within its box.
#pragma once

#include <string>

#include "hasse/model/label.hpp"
#include "hasse/model/saved_names.hpp"

namespace hasse::detail {

inline std::string kind_name(Label::Kind kind) {
  return std::string(kind_names.at(static_cast<std::size_t>(kind)));
}

/// The share of its spare width that a line of text leaves on its left.
constexpr double indent_share(Label::Align align) {
  return align == Label::Align::left ? 0 : align == Label::Align::centre ? 0.5 : 1;
}

/// Where one of TextBlock::inks lies, once its block stands in a box.
inline Rectangle ink_within(const Rectangle& box, Label::Align align, const Rectangle& ink) {
  const double left = box.left + indent_share(align) * (box.width() - ink.width());
  return {left, box.top + ink.top, left + ink.width(), box.top + ink.bottom};
}

/// The size of a text on a line, as a share of the size of names.
inline constexpr double line_text_size = 0.875;

}  // namespace hasse::detail
