// The shapes of nodes, and what each format calls them.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "hasse/geometry/outline.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/text/strings.hpp"

namespace hasse::detail {

/// A format's names for one shape. Each list has a space before and after each word.
struct ShapeNames {
  std::string_view exact;
  std::string_view nearest;  ///< Shapes that we lack, and draw as this one.
};

/// Every column is an argument of the constructor, so that a row without one does not compile.
struct ShapeRow {
  Shape shape;
  std::string_view name;      ///< In a saved drawing, in GraphML and as a class in SVG.
  std::string_view dot_name;  ///< What write_dot() calls it.
  ShapeNames dot, mermaid, yed;

  consteval ShapeRow(Shape of, const char* own, const char* written, ShapeNames in_dot,
                     ShapeNames in_mermaid, ShapeNames in_yed)
      : shape(of), name(own), dot_name(written), dot(in_dot), mermaid(in_mermaid), yed(in_yed) {}
};

inline constexpr std::size_t shape_count = static_cast<std::size_t>(Shape::hidden) + 1;

/// The rows stand in the sequence of Shape. Mermaid's names include the brackets that open a node.
inline constexpr std::array<ShapeRow, shape_count> shape_table{{
    {Shape::usual, "", "box", {}, {}, {}},
    {Shape::box,
     "box",
     "box",
     {" box rect rectangle square record ", " box3d component Msquare polygon "},
     {" [ rect proc process rectangle [[ subproc subprocess subroutine fr-rect ", ""},
     {" rectangle box ", ""}},
    {Shape::rounded,
     "rounded",
     "box",
     {" Mrecord ", ""},
     {" ( rounded event ", ""},
     {" roundrectangle round_rectangle rounded ", ""}},
    {Shape::ellipse,
     "ellipse",
     "ellipse",
     {" ellipse oval ", " egg "},
     {" (- ([ stadium pill terminal ", ""},
     {" ellipse ", ""}},
    {Shape::circle,
     "circle",
     "circle",
     {" circle doublecircle ", " Mcircle "},
     {" (( ((( circle circ dbl-circ double-circle ", ""},
     {" circle ", ""}},
    {Shape::diamond,
     "diamond",
     "diamond",
     {" diamond ", " Mdiamond star triangle invtriangle "},
     {" { diam diamond decision question ", " tri "},
     {" diamond ", ""}},
    {Shape::hexagon,
     "hexagon",
     "hexagon",
     {" hexagon ",
      " pentagon house invhouse parallelogram trapezium invtrapezium cds larrow rarrow "},
     {" {{ hex hexagon prepare ", ""},
     {" hexagon ", ""}},
    {Shape::octagon,
     "octagon",
     "octagon",
     {" octagon doubleoctagon ", " septagon tripleoctagon "},
     {"", " [/ [\\ lean-r lean-l trap-t trap-b "},
     {" octagon ", ""}},
    {Shape::cylinder,
     "cylinder",
     "cylinder",
     {" cylinder ", ""},
     {" [( cyl cylinder database db ", " h-cyl das lin-cyl disk "},
     {" cylinder ", ""}},
    {Shape::note,
     "note",
     "note",
     {" note ", " folder tab "},
     {"", " > odd doc document docs card notch-rect "},
     {" note ", ""}},
    {Shape::text,
     "text",
     "plaintext",
     {" plaintext plain none ", " underline "},
     {" text ", ""},
     {" text ", ""}},
    {Shape::point, "point", "point", {" point ", ""}, {}, {" point ", ""}},
    {Shape::hidden, "hidden", "point", {}, {}, {}},
}};

/// Our own name of each Shape.
inline constexpr auto shape_names = []() consteval {
  std::array<std::string_view, shape_count> names;
  for (const ShapeRow& row : shape_table) names.at(static_cast<std::size_t>(row.shape)) = row.name;
  return names;
}
();

static_assert(std::is_sorted(shape_table.begin(), shape_table.end(),
                             [](const ShapeRow& a, const ShapeRow& b) {
                               return a.shape < b.shape;
                             }));

/// The shape that an element has in a figure whose names are its nodes. One without a name is a
/// point.
inline Shape shape_of(const Diagram& diagram, const SceneOptions& options, std::size_t v,
                      Shape own) {
  const bool is_blank =
      options.labels == Labels::none || (!is_labelled(diagram, v) && is_reduced(options.labels));
  if (!shows_name(own) || (own != Shape::usual && options.nodes == Nodes::boxes)) return own;
  return is_blank ? Shape::point : options.nodes == Nodes::text ? Shape::text : Shape::rounded;
}

inline Shape shape_of(const Diagram& diagram, const SceneOptions& options, std::size_t v) {
  return shape_of(diagram, options, v, diagram.styles[v].shape);
}

inline Shape shape_of(const Scene& scene, std::size_t v) {
  return shape_of(scene.diagram, scene.options, v, scene.styles[v].shape);
}

}  // namespace hasse::detail
