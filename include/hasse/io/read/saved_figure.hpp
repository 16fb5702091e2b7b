// Reads what a saved drawing says of its figure. It needs nlohmann/json.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "hasse/io/read/text/json_document.hpp"
#include "hasse/model/saved_names.hpp"
#include "hasse/model/scene.hpp"
#include "hasse/model/style/colour.hpp"

namespace hasse::detail {

inline bool are_numbers(const Json& list, std::size_t count, double bound) {
  return list.is_array() && list.size() == count &&
         std::all_of(list.begin(), list.end(), [&](const Json& value) {
           return value.is_number() && std::abs(value.get<double>()) <= bound;
         });
}

/// The first name if the key is missing. Throws std::invalid_argument.
template <std::regular Choice>
Choice saved_choice(const Json& owner, const std::string& key,
                    std::span<const std::string_view> names, std::size_t usual = 0) {
  const Json word = owner.value(key, Json(names[usual]));
  const auto found =
      std::find(names.begin(), names.end(), word.is_string() ? word.get<std::string>() : "");
  if (found == names.end()) {
    throw std::invalid_argument("expected " + joined({names.begin(), names.end()}, " or ") +
                                " for " + in_quotes(key));
  }
  return static_cast<Choice>(found - names.begin());
}

/// The document must outlive it.
class SavedFigure {
 public:
  explicit SavedFigure(const JsonDocument& document) : document_(document) {}

  /// Never tex_names: LaTeX runs such names, so only the user may ask for them.
  SceneOptions options() const {
    const Json saved = document_.root().value("figure", Json::object());
    if (!saved.is_object()) document_.fail({"figure"}, "expected an object");
    SceneOptions options{.may_turn = false};
    try {
      options.labels = saved_choice<Labels>(saved, "labels", labels_names);
      if (options.labels == Labels::counts && saved.value("shares", false)) {
        options.labels = Labels::shares;
      }
      if (options.labels == Labels::reduced && saved.value("condensed", false)) {
        options.labels = Labels::condensed;
      }
      options.light_ink = saved.value("light_ink", options.light_ink);
      if (saved.value("combs", false)) options.lines = Lines::combs;
      options.nodes = saved_choice<Nodes>(saved, "nodes", nodes_names);
      options.label_lines = saved.value("label_lines", options.label_lines);
      options.page = {saved.value("page_width", options.page.width),
                      saved.value("page_height", options.page.height)};
      options.text_size = saved.value("text_size", options.text_size);
      options.sideways = saved.value("sideways", options.sideways);
      options.scale = saved.value("scale", options.scale);
      options.implied = saved.value("implied", options.implied);
      options.formulas = saved.value("formulas", options.formulas);
      options.validate();
    } catch (const Json::type_error&) {
      document_.fail({"figure"},
                     R"(expected true or false for "sideways", and numbers for the sizes)");
    } catch (const std::invalid_argument& error) {
      document_.fail({"figure"}, error.what());
    }
    return options;
  }

  /// Earlier releases saved only its options, or nothing.
  std::shared_ptr<const Scene> shown() const {
    const Json& root = document_.root();
    Scene scene{.diagram = {}, .options = options()};
    scene.scale = scene.options.scale;
    try {
      if (root.contains("figure") && root["figure"].contains("scene")) {
        read_scene(root["figure"]["scene"], scene);
      }
    } catch (const Json::exception&) {
      fail("a part is missing, or of the wrong type");
    } catch (const std::invalid_argument& error) {
      fail(error.what());
    }
    return std::make_shared<const Scene>(std::move(scene));
  }

 private:
  static constexpr double furthest = 1e9;

  [[noreturn]] void fail(const std::string& cause) const {
    document_.fail(
        {"figure"},
        cause + R"(; without "scene" the figure is made afresh, with every node in its place)");
  }

  static Point point(const Json& saved, double bound = furthest) {
    if (!are_numbers(saved, 2, bound)) {
      throw std::invalid_argument("a point must be two numbers within 1e9");
    }
    return {saved[0], saved[1]};
  }

  static Rectangle box(const Json& saved) {
    if (!are_numbers(saved, 4, furthest) || saved[2] < saved[0] || saved[3] < saved[1]) {
      throw std::invalid_argument("a box must be left, top, right and bottom, within 1e9");
    }
    return {saved[0], saved[1], saved[2], saved[3]};
  }

  static double small_length(const Json& owner, const std::string& key) {
    constexpr double largest = 1e4;
    const double value = owner.value(key, 1.0);
    if (value <= 0 || value > largest) {
      throw std::invalid_argument(in_quotes(key) + " must be above 0, and at most 10000");
    }
    return value;
  }

  static Path path(const Json& saved) {
    const std::size_t count = saved.size() / 2;
    if (!are_numbers(saved, 2 * count, furthest) || (count != 2 && (count < 4 || count % 3 != 1))) {
      throw std::invalid_argument(
          "a path must be x and y of two points, or of one and three for each piece");
    }
    Path all;
    for (std::size_t i = 0; i < count; ++i) all.push_back({saved[2 * i], saved[2 * i + 1]});
    return all;
  }

  static Label label(const Json& saved) {
    return {saved.at("node"),
            saved_choice<Label::Kind>(saved, "kind", kind_names),
            saved.at("lines"),
            box(saved.at("box")),
            saved_choice<Label::Align>(saved, "align", align_names, 1),
            saved.value("leader", false),
            saved.contains("anchor") ? std::optional(point(saved["anchor"])) : std::nullopt,
            saved.value("line_style", std::size_t{0}),
            small_length(saved, "size")};
  }

  static void read_scene(const Json& saved, Scene& scene) {
    // A drawing's own origin may lie anywhere.
    scene.origin = point(saved.at("origin"), 1e300);
    scene.dot_radius = small_length(saved, "dot_radius");
    scene.stroke_width = small_length(saved, "stroke_width");

    for (const Json& own : saved.at("dots")) scene.dots.push_back(point(own));
    for (const Json& own : saved.value("boxes", Json())) scene.boxes.push_back(box(own));
    for (const Json& own : saved.value("paths", Json())) scene.paths.push_back(path(own));
    for (const Json& own : saved.value("texts", Json())) scene.labels.push_back(label(own));
    for (const Json& own : saved.value("captions", Json())) {
      const std::optional<Colour> colour = parse_css_colour(own.value("color", ""));
      scene.captions.push_back({own.at("text"), point(own.at("at")), own.value("title", false),
                                colour, colour ? box(own.at("patch")) : Rectangle()});
    }
    for (const Json& own : saved.value("frames", Json())) {
      scene.groups.push_back({box(own.at("box")), own.at("lines"), box(own.at("title_box"))});
    }
  }

  const JsonDocument& document_;
};

}  // namespace hasse::detail
