#pragma once

#include <cmath>
#include <set>
#include <string>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/write/common.hpp"
#include "hasse/io/write/latex_formula.hpp"
#include "hasse/model/label_kinds.hpp"
#include "hasse/model/strokes.hpp"

// Writes a scene as a TikZ picture for LaTeX.

namespace hasse::detail {

inline std::string tikz_colour(std::uint32_t colour) {
  return "{rgb,255:red," + std::to_string(colour >> 16U & 0xFFU) + ";green," +
         std::to_string(colour >> 8U & 0xFFU) + ";blue," + std::to_string(colour & 0xFFU) + '}';
}

/// Texts are measured in Helvetica, so they are set in it where pdflatex has it. TeX cannot ask
/// whether a font exists, but t1uhv.fd is installed together with this one.
inline constexpr const char* tikz_font_styles =
    R"(  hasse font/.style={font=\frenchspacing\sffamily
    \ifdefined\Umathcode\else\IfFileExists{t1uhv.fd}{\fontfamily{phv}}{}\fi#1\selectfont},
  hasse fit/.style={execute at begin node={\setbox0\hbox\bgroup},
    execute at end node={\egroup\ifdim\wd0>#1\resizebox{#1}{\height}{\box0}\else\box0\fi}},
)";

class TikzWriter {
 public:
  TikzWriter(std::ostream& out, const Scene& scene) : out_(out), scene_(scene) {
    if (in_points(scene, (std::max)(scene.width, scene.height)) > 16'000) {
      throw std::length_error(
          "the picture is larger than the 5.7 metres that TeX can measure; write SVG instead");
    }
    // The drawing's own coordinates are kept wherever TeX's fixed-point numbers can hold them.
    const double farthest = (std::max)(std::abs(scene.origin.x), std::abs(scene.origin.y)) +
                            (std::max)(scene.width, scene.height);
    keeps_coordinates_ = scene.scale >= 1 && scene.scale <= 1000 &&
                         (std::max)(farthest, in_points(scene, farthest)) <= 16'000;
  }

  void write_preamble() const {
    out_ << R"(\documentclass{article}
\usepackage{iftex,tikz})"
         << (scene_.tex_names || holds_any(all_texts_, "$") ? "\\usepackage{amsmath,amssymb}" : "")
         << (has_links() ? "\\usepackage[hidelinks]{hyperref}" : "") << R"(
\ifPDFTeX
  \IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
)";
    std::set<char32_t> foreign;
    for_each_character(all_texts_, [&](char32_t c, std::string_view) {
      if (c > 0x7F) foreign.insert(c);
    });
    if (!foreign.empty()) {
      out_ << "  % pdflatex shows the code of a character that it lacks. Other scripts need "
              "lualatex and a font.\n";
    }
    for (const char32_t c : foreign) {
      std::string character;
      append_utf8(character, c);
      const std::string code = hex_digits(c, c > 0xFFFF ? 6 : 4);
      out_ << "  \\ifcsname u8:\\detokenize{" << character
           << "}\\endcsname\\else\\DeclareUnicodeCharacter{" << code << "}{{\\tiny[" << code
           << "]}}\\fi\n";
    }
    out_ << "\\fi\n\\newsavebox\\hassebox\n\\begin{document}\n\\sbox\\hassebox{%\n";
  }

  /// The page is cut to the picture as TeX has set it, since its fonts are not the estimate's.
  void write_ending() const {
    out_ << R"(}
\ifLuaTeX \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
\pdfpagewidth=\wd\hassebox \pdfpageheight=\ht\hassebox \hoffset=-1in \voffset=-1in
\shipout\box\hassebox
\end{document}
)";
  }

  void write_picture() const {
    write_styles();
    if (has_links()) out_ << "\\providecommand\\href[2]{#2}\n";
    out_ << latex_definitions(all_texts_);
    out_ << "\\path " << at({0, 0}) << " rectangle " << at({scene_.width, scene_.height}) << ";\n";
    const Drawing<2>& drawing = scene_.diagram.drawing;
    for (std::size_t v = 0; v < scene_.dots.size(); ++v) {
      out_ << "\\coordinate " << node(v) << " at "
           << (keeps_coordinates_
                   ? '(' + number(drawing.x(v), -1) + ',' + number(drawing.y(v), -1) + ')'
                   : at(scene_.dots[v]))
           << ";\n";
    }
    write_frames();
    // All fills come first, so that none hides an outline or a title where frames overlap.
    for (std::size_t g = 0; g < scene_.groups.size(); ++g) {
      write_group_frame(g, ",draw=none,fill=" + tikz_colour(ground_of_group(scene_, g)));
    }
    for (std::size_t g = 0; g < scene_.groups.size(); ++g) write_group(g);
    const bool has_boxes = !scene_.boxes.empty();
    for (std::size_t v = 0; v < scene_.boxes.size(); ++v) write_box(v);
    for (const Scene::Stroke& stroke : strokes_of(scene_)) write_stroke(stroke);
    for (const Label& label : scene_.labels) write_label(label);
    for (std::size_t v = 0; v < scene_.dots.size() && !has_boxes; ++v) write_dot(v);
    for (const Scene::Caption& caption : scene_.captions) write_caption(caption);
    out_ << "\\end{tikzpicture}%\n";
  }

 private:
  std::string length(double units) const { return number(in_points(scene_, units), 4) + "bp"; }
  static std::string node(std::size_t v) { return "(n" + std::to_string(v) + ')'; }

  bool has_links() const {
    return std::any_of(scene_.labels.begin(), scene_.labels.end(),
                       [&](const Label& label) { return !style_of(scene_, label).link.empty(); });
  }

  std::string text(const std::string& line, const Style& style = {}) const {
    return scene_.tex_names || sets_formulas(scene_.options, style)
               ? LatexFormulas(scene_.tex_names).line(line)
               : latex_text(line);
  }

  /// All texts of the picture as LaTeX. They decide which packages and definitions it needs.
  std::string all_texts() const {
    std::string all;
    for (const Label& label : scene_.labels) {
      for (const std::string& line : label.lines) all += text(line, style_of(scene_, label));
    }
    for (std::size_t g = 0; g < scene_.groups.size(); ++g) {
      for (const std::string& line : scene_.groups[g].title) {
        all += text(line, scene_.diagram.groups[g].style);
      }
    }
    for (const Scene::Caption& caption : scene_.captions) all += text(caption.text);
    return all;
  }

  /// The option that narrows a text which TeX sets wider than we measured it.
  std::string fitted(const Rectangle& box) const {
    return box.width() > 0 ? ",hasse fit=" + length(box.width()) : "";
  }

  /// The options in which a pen differs from the usual one, each after a comma.
  std::string options_of(const Pen& pen, Colour usual, bool is_highlighted) const {
    const auto [dash, gap] = dash_pattern(scene_, pen);
    std::string all = pen.dashes == Style::Dashes::none
                          ? ""
                          : ",dash pattern=on " + length(dash) + " off " + length(gap);
    if (is_highlighted) return all + ",hasse highlight";
    if (pen.colour != usual) all += ",draw=" + tikz_colour(pen.colour);
    return pen.weight == 1 ? all : all + ",line width=" + length(pen.weight * scene_.stroke_width);
  }

  void end_element(std::size_t v) const {
    const Style& style = scene_.styles[v];
    out_ << options_of(outline_pen(style), ink_colour, style.highlight)
         << (has_outline(scene_, v) ? "" : ",draw=none")
         << (has_fill(scene_, v) ? "" : ",fill=none") << "] (dot" << std::to_string(v) << ") at "
         << node(v) << " {};\n";
  }

  Direction direction() const { return keeps_coordinates_ ? direction_of(scene_) : Direction::up; }

  std::string at(Point point) const {
    const Point origin = keeps_coordinates_ ? scene_.origin : Point{0, scene_.height};
    const double unit = keeps_coordinates_ ? scene_.scale : 1;
    const Point offset =
        to_upright(direction(), Point{(point.x - origin.x) / unit, (point.y - origin.y) / unit});
    return '(' + number(offset.x, 4) + ',' + number(-offset.y, 4) + ')';
  }

  /// Labels are placed from their dot, so that they follow it if it is moved by hand.
  std::string from_dot(std::size_t v, Point point) const {
    return "([shift={(" + length(point.x - scene_.dots[v].x) + ',' +
           length(scene_.dots[v].y - point.y) + ")}]n" + std::to_string(v) + ')';
  }

  void write_styles() const {
    const std::string unit = length(keeps_coordinates_ ? scene_.scale : 1);
    out_ << "\\begin{tikzpicture}["
         << (!is_sideways(direction())
                 ? "x=" + unit + ",y=" + (direction() == Direction::down ? "-" : "") + unit
                 : "x={(0bp,-" + unit + ")},y={(" + (direction() == Direction::left ? "-" : "") +
                       unit + ",0bp)}")
         << ",line width=" << length(scene_.stroke_width) << ",\n"
         << "  hasse edge/.style={draw=" << tikz_colour(line_colour) << "},\n"
         << "  hasse leader/.style={draw=" << tikz_colour(leader_colour)
         << ",line width=0.5bp,densely dashed},\n"
         << "  hasse highlight/.style={draw=" << tikz_colour(highlight_colour)
         << ",line width=" << length(2 * scene_.stroke_width) << "},\n"
         << "  hasse dot/.style={circle,draw=" << tikz_colour(ink_colour)
         << ",fill=white,inner sep=0pt,minimum size=" << length(2 * scene_.dot_radius) << "},\n"
         << "  hasse box/.style={draw=" << tikz_colour(ink_colour)
         << ",inner sep=0pt,rounded corners=" << length(corner_radius) << "},\n"
         << "  hasse frame/.style={hasse edge,fill=" << tikz_colour(frame_colour) << "},\n"
         << "  hasse outer/.style={line width=" << length(outer_stroke_width(scene_)) << "},\n"
         << "  hasse ghost/.style={color=" << tikz_colour(faint_colour)
         << ",draw=" << tikz_colour(faint_colour) << "},\n"
         << "  hasse halves/.style 2 args={fill=#1,path picture={\\fill[fill=#2] (path picture "
            "bounding box.west)\n"
         << "    rectangle (path picture bounding box.south east);}},\n"
         << tikz_font_styles << "  hasse label/.style={inner sep=0.4bp,"
         << (scene_.boxes.empty() && scene_.frames.empty() ? "fill=white," : "")
         << "hasse font=\\fontsize{" << length(scene_.font_size) << "}{"
         << length(line_spacing * scene_.font_size) << "}},\n"
         << "  hasse name/.style={hasse label,text=" << tikz_colour(ink_colour) << "},\n"
         << "  hasse objects/.style={hasse name},\n"
         << "  hasse line/.style={hasse name,inner sep=0.8bp,hasse font=\\fontsize{"
         << length(line_text_size * scene_.font_size) << "}{" << length(scene_.font_size) << "}},\n"
         << "  hasse caption/.style={hasse name},\n"
         << "  hasse attributes/.style={hasse label,text=" << tikz_colour(attribute_colour)
         << "}]\n";
  }

  void write_frames() const {
    for (const Rectangle& frame : scene_.frames) {
      out_ << "\\draw[hasse frame,rounded corners=" << length(frame_radius(frame)) << "] "
           << at({frame.left, frame.top}) << " rectangle " << at({frame.right, frame.bottom})
           << ";\n";
    }
    for (const Point ghost : scene_.ghosts) {
      out_ << "\\fill[hasse ghost] " << at(ghost)
           << " circle[radius=" << length(ghost_radius(scene_)) << "];\n";
    }
  }

  /// Each end goes with its element, if that is moved by hand.
  std::string path_text(const Path& path, std::size_t first, std::size_t last) const {
    const auto point = [&](std::size_t i) {
      return from_dot(2 * i < path.size() ? first : last, path[i]);
    };
    if (path.size() == 2) return point(0) + " -- " + point(1);
    std::string all = point(0);
    for (std::size_t end = 3; end < path.size(); end += 3) {
      all += (is_straight_piece(path, end)
                  ? "\n  -- "
                  : "\n  .. controls " + point(end - 2) + " and " + point(end - 1) + " .. ") +
             point(end);
    }
    return all;
  }

  void write_group_frame(std::size_t g, const std::string& paint) const {
    const Rectangle& box = scene_.groups[g].box;
    out_ << "\\draw[hasse frame,rounded corners=" << length(group_radius) << paint << "] "
         << at({box.left, box.top}) << " rectangle " << at({box.right, box.bottom}) << ";\n";
  }

  void write_group(std::size_t g) const {
    const Scene::GroupFrame& group = scene_.groups[g];
    write_group_frame(g, ",fill=none" + options_of(group_pen(scene_.diagram.groups[g].style),
                                                   line_colour, false));
    for (std::size_t i = 0; i < group.title.size(); ++i) {
      out_ << "\\node[hasse caption,fill=none,text=" << tikz_colour(title_colour(scene_, g))
           << fitted(group.title_box) << ",anchor=base west] at "
           << at(text_anchor(scene_, title_label(group), i)) << " {\\itshape "
           << text(group.title[i], scene_.diagram.groups[g].style) << "};\n";
    }
  }

  void write_box(std::size_t v) const {
    const Shape shape = shape_of(scene_, v);
    const Style& style = scene_.styles[v];
    const Rectangle& box = scene_.boxes[v];
    const std::string fill = ",fill=" + tikz_colour(fill_of(scene_, v).top);
    const auto write_outline = [&](const Rectangle& own) {
      out_ << "\\draw[hasse box,sharp corners" << fill
           << options_of(outline_pen(style), ink_colour, style.highlight) << "] "
           << path_text(outline(shape, own), v, v) << " -- cycle;\n";
    };
    if (is_rectangular(shape) || shape == Shape::text || shape == Shape::hidden) {
      out_ << "\\node[hasse box,minimum width=" << length(box.width())
           << ",minimum height=" << length(box.height()) << fill
           << (shape == Shape::box ? ",sharp corners" : "");
      end_element(v);
    } else {
      write_outline(box);
    }
    if (style.doubled && shape != Shape::text && has_outline(scene_, v)) {
      write_outline(box.grown(-doubling_gap));
    }
  }

  void write_head(Style::Head head, std::size_t v, Point end, Point before, Colour colour) const {
    if (head == Style::Head::none || distance(before, end) == 0) return;
    const Point along{(end.x - before.x) / distance(before, end),
                      (end.y - before.y) / distance(before, end)};
    out_ << "\\filldraw[draw=" << tikz_colour(colour)
         << ",fill=" << tikz_colour(is_hollow(head) ? paper_colour : colour) << "] ";
    for (const Point corner : head_outline(head)) {
      const double x = corner.x - head_inset(scene_);
      out_ << from_dot(v, shifted(end, {x * along.x - corner.y * along.y,
                                        x * along.y + corner.y * along.x}))
           << " -- ";
    }
    out_ << "cycle;\n";
  }

  void write_stroke(const Scene::Stroke& stroke) const {
    using Kind = Scene::Stroke::Kind;
    const Pen pen = line_pen(scene_, stroke);
    const Path path = stroke.bent != nullptr ? *stroke.bent : Path{stroke.from, stroke.to};
    const auto [lower, upper] = stroke.ends.value_or(Edge());
    out_ << "\\draw[hasse edge" << options_of(pen, line_colour, is_highlighted(scene_, stroke))
         << (stroke.kind == Kind::outer   ? ",hasse outer] "
             : stroke.kind == Kind::faint ? ",hasse ghost] "
                                          : "] ")
         << (!stroke.ends ? at(stroke.from) + " -- " + at(stroke.to)
             : scene_.boxes.empty() && stroke.bent == nullptr ? node(lower) + " -- " + node(upper)
                                                              : path_text(path, lower, upper))
         << ";\n";
    const Polyline points = flattened(path);
    write_head(stroke.lower_head, lower, stroke.from, points[1], pen.colour);
    write_head(stroke.upper_head, upper, stroke.to, points[points.size() - 2], pen.colour);
  }

  void write_label(const Label& label) const {
    if (label.has_leader) {
      out_ << "\\draw[hasse leader] " << (label.anchor ? at(*label.anchor) : node(label.element))
           << " -- " << from_dot(label.element, leader_end(scene_, label)) << ";\n";
    }
    for (const double y : rules_of(scene_, label)) {
      const Rectangle& box = scene_.boxes[label.element];
      out_ << "\\draw[hasse edge,line width=" << length(scene_.stroke_width / 2) << "] "
           << from_dot(label.element, {box.left, y}) << " -- "
           << from_dot(label.element, {box.right, y}) << ";\n";
    }
    const char* anchor = label.align == Label::Align::left     ? "base west"
                         : label.align == Label::Align::centre ? "base"
                                                               : "base east";
    const Colour colour = text_colour(scene_, label);
    const bool is_usual =
        colour == (label.kind == Label::Kind::attributes ? attribute_colour : ink_colour);
    const std::string& link = style_of(scene_, label).link;
    for (std::size_t i = 0; i < label.lines.size(); ++i) {
      out_ << "\\node[hasse " << kind_name(label.kind)
           << (is_usual ? "" : ",text=" + tikz_colour(colour))
           << (label.kind == Label::Kind::line
                   ? ",fill=" + tikz_colour(ground_at(scene_, centre_of(label.box)))
                   : "")
           << (scene_.boxes.empty() && has_formulas(scene_, label) ? "" : fitted(label.box))
           << ",anchor=" << anchor << "] at "
           << from_dot(label.element, text_anchor(scene_, label, i)) << " {"
           << (link.empty() ? "" : "\\href{" + latex_link(link) + "}{")
           << text(label.lines[i], style_of(scene_, label)) << (link.empty() ? "" : "}") << "};\n";
    }
  }

  void write_caption(const Scene::Caption& caption) const {
    if (caption.colour) {
      out_ << "\\draw[hasse edge,fill=" << tikz_colour(*caption.colour) << "] "
           << at({caption.patch.left, caption.patch.top}) << " rectangle "
           << at({caption.patch.right, caption.patch.bottom}) << ";\n";
    }
    out_ << "\\node[hasse caption,anchor=" << (caption.is_title ? "base] at " : "base west] at ")
         << at(caption.at) << (caption.is_title ? " {\\bfseries " : " {") << text(caption.text)
         << "};\n";
  }

  void write_dot(std::size_t v) const {
    const auto [top, bottom] = fill_of(scene_, v);
    out_ << "\\node[hasse dot";
    if (radius_of(scene_, v) != scene_.dot_radius) {
      out_ << ",minimum size=" << length(2 * radius_of(scene_, v));
    }
    if (top != bottom) {
      out_ << ",hasse halves={" << tikz_colour(top) << "}{" << tikz_colour(bottom) << '}';
    }
    if (top == bottom && top != paper_colour) out_ << ",fill=" << tikz_colour(top);
    end_element(v);
    if (!scene_.styles[v].doubled || !has_outline(scene_, v)) return;
    out_ << "\\draw[draw=" << tikz_colour(outline_pen(scene_.styles[v]).colour) << "] " << node(v)
         << " circle[radius=" << length(inner_radius(scene_)) << "];\n";
  }

  std::ostream& out_;
  const Scene& scene_;
  const std::string all_texts_ = all_texts();
  bool keeps_coordinates_;
};

}  // namespace hasse::detail
