#pragma once

#include "hasse/io/read/text/source.hpp"
#include "hasse/model/node_shapes.hpp"
#include "hasse/model/style/colour.hpp"

// What the readers of styles share.

namespace hasse::detail {

/// Passes on what a colour was parsed as, and reports one that was not understood.
inline std::optional<Colour> checked_colour(Source& source, std::string_view written,
                                            std::optional<Colour> parsed) {
  const bool is_reported =
      std::any_of(source.undrawn.begin(), source.undrawn.end(),
                  [](const std::string& what) { return what.starts_with("colours"); });
  if (!parsed && !is_reported &&
      !is_one_of(trimmed(written), {"", "none", "transparent", "invis", "inherit"})) {
    source.leave_out("colours such as " + in_quotes(written));
  }
  return parsed;
}

/// The shape that a format's name stands for. One that we lack is reported, and becomes the
/// nearest, or else `otherwise`.
inline Shape shape_named(Source& source, std::string_view name, ShapeNames ShapeRow::*format,
                         Shape otherwise = Shape::box) {
  const auto row = std::find_if(shape_table.begin(), shape_table.end(), [&](const ShapeRow& own) {
    return is_listed(name, (own.*format).exact) || is_listed(name, (own.*format).nearest);
  });
  if (row == shape_table.end() || !is_listed(name, ((*row).*format).exact)) {
    source.leave_out("the exact shape " + in_quotes(name));
  }
  return row == shape_table.end() ? otherwise : row->shape;
}

/// White and black are what we draw anyway, and so are no style.
inline std::optional<Colour> unless_usual(std::optional<Colour> colour, Colour usual) {
  return colour == usual ? std::nullopt : colour;
}

}  // namespace hasse::detail
