#pragma once

#include <map>

#include "hasse/io/read/contents.hpp"
#include "hasse/io/read/style_reader.hpp"
#include "hasse/io/read/text/xml_document.hpp"
#include "hasse/model/style/fields.hpp"
#include "hasse/model/style/style.hpp"
#include "hasse/support/extremes.hpp"
#include "hasse/text/markup.hpp"

// The labels and styles that yEd and yFiles keep within GraphML's data.

namespace hasse::detail {

class YworksGraphics {
  using Xml = XmlDocument;

 public:
  YworksGraphics(Source& source, Xml::Node root) : source_(source) {
    for (const Xml::Node item : within(root, {"SharedData"}).children()) {
      shared_["{y:GraphMLReference " + Xml::attribute(item, "Key") + '}'] = item;
    }
  }

  /// The texts that the editor shows. Nothing at all if the item is not the editor's.
  static std::optional<Names> labels(Xml::Node item) {
    const Xml::Node first = within(item, {"NodeLabel", "EdgeLabel", "Label"});
    if (!first) return std::nullopt;
    Names texts;
    for (const Xml::Node label : first.parent().children(first.name())) {
      const std::string text = Xml::text(label) + Xml::attribute(label, "Text") +
                               Xml::text(Xml::child(label, "Label.Text"));
      if (!text.empty() && Xml::attribute(label, "visible") != "false") {
        texts.push_back(begins_with_word(text, "<html>") ? without_tags(text) : text);
      }
    }
    return texts;
  }

  Style style(Xml::Node item) const {
    Xml::Node live = within(
        item, {"ShapeNodeStyle", "RectangleNodeStyle", "PolylineEdgeStyle", "GraphMLReference"});
    if (Xml::is(live.name(), "GraphMLReference")) {
      live = shared("{y:GraphMLReference " + Xml::attribute(live, "ResourceKey") + '}');
    }
    Style style = live ? yfiles_style(item, live) : yed_style(item);
    if (Xml::attribute(item, "yfiles.foldertype").empty()) {
      style.shape =
          shape_of(Xml::attribute(live, "shape") + Xml::attribute(within(item, {"Shape"}), "type"));
    }
    style.outline = unless_usual(style.outline, 0);
    style.text_colour = unless_usual(style.text_colour, 0);
    style.colour = Xml::is(item.name(), "edge") ? std::exchange(style.outline, {})
                                                : unless_usual(style.colour, paper_colour);
    return style;
  }

  /// With the source as the lower end. Nothing if the edge is not the editor's.
  static std::optional<Relation::Heads> heads(Xml::Node edge) {
    const Xml::Node arrows = within(edge, {"Arrows"});
    if (!arrows) return std::nullopt;
    const auto head = [&](const char* end) {
      using Head = Style::Head;
      const std::string name = Xml::attribute(arrows, end);
      const bool is_hollow = name.starts_with("white") || name.starts_with("transparent");
      if (name.ends_with("diamond") || name.ends_with("circle")) {
        return is_hollow ? Head::empty_diamond : Head::diamond;
      }
      return is_one_of(name, {"", "none"}) ? Head::none : is_hollow ? Head::empty : Head::plain;
    };
    return Relation::Heads{head("source"), head("target")};
  }

 private:
  Shape shape_of(const std::string& written) const {
    return written.empty()
               ? Shape::usual
               : shape_named(source_, colour_key(written), &ShapeRow::yed, Shape::octagon);
  }

  /// The first element with one of these tags in the item's own data.
  static Xml::Node within(Xml::Node item, std::initializer_list<std::string_view> tags) {
    for (const Xml::Node data : Xml::children(item, "data")) {
      for (const std::string_view tag : tags) {
        if (const Xml::Node found =
                data.find_node([&](Xml::Node inner) { return Xml::is(inner.name(), tag); })) {
          return found;
        }
      }
    }
    return {};
  }

  static Style::Dashes dashes_of(const std::string& name) {
    const std::string key = colour_key(name.substr(name.rfind('.') + 1));
    return key.starts_with("dash")  ? Style::Dashes::dashed
           : key.starts_with("dot") ? Style::Dashes::dotted
                                    : Style::Dashes::none;
  }

  std::optional<Colour> colour(const std::string& written) const {
    return checked_colour(source_, written, parse_css_colour(written));
  }

  Style yed_style(Xml::Node item) const {
    const Xml::Node fill = within(item, {"Fill"}), pen = within(item, {"BorderStyle", "LineStyle"});
    return {.colour = Xml::attribute(fill, "transparent") == "true"
                          ? std::nullopt
                          : colour(Xml::attribute(fill, "color")),
            .outline = colour(Xml::attribute(pen, "color")),
            .text_colour =
                colour(Xml::attribute(within(item, {"NodeLabel", "EdgeLabel"}), "textColor")),
            .weight = parse_number(Xml::attribute(pen, "width"), '.').value_or(1),
            .dashes = dashes_of(Xml::attribute(pen, "type"))};
  }

  Xml::Node shared(const std::string& reference) const {
    return shared_.contains(reference) ? shared_.at(reference) : Xml::Node();
  }

  /// A property of yFiles that is an object: a shared one, or one inside.
  Xml::Node part(Xml::Node owner, const std::string& name) const {
    if (const Xml::Node known = shared(Xml::attribute(owner, name))) return known;
    return owner
        .find_child(
            [&](Xml::Node child) { return std::string_view(child.name()).ends_with('.' + name); })
        .first_child();
  }

  /// A colour may stand within a fill within a stroke. Its opacity comes first.
  std::optional<Colour> paint(Xml::Node owner, const std::string& name) const {
    std::string written = Xml::attribute(owner, name);
    Xml::Node inner = part(owner, name);
    for (const char* next : {"fill", "color", "value"}) {
      if (Xml::attribute(inner, next).empty() && !part(inner, next)) continue;
      written = Xml::attribute(inner, next);
      inner = part(inner, next);
    }
    if (written.starts_with('#') && written.size() == 9) {
      written = '#' + written.substr(3) + written.substr(1, 2);
    }
    return written == "{x:Null}" ? std::nullopt : colour(written);
  }

  Style yfiles_style(Xml::Node item, Xml::Node own) const {
    const Xml::Node pen = part(own, "stroke");
    return {.colour = paint(own, "fill"),
            .outline = paint(own, "stroke"),
            .text_colour = paint(part(within(item, {"Label"}), "Style"), "textFill"),
            .weight = parse_number(Xml::attribute(pen, "thickness"), '.').value_or(1),
            .dashes = dashes_of(Xml::attribute(pen, "dashStyle"))};
  }

  Source& source_;
  std::map<std::string, Xml::Node> shared_;
};

}  // namespace hasse::detail
