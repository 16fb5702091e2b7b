#pragma once

#include "hasse/io/scene/label_texts.hpp"
#include "hasse/io/scene/plane.hpp"
#include "hasse/io/scene/scene_type.hpp"

// The title above a figure, and the key below it. Lengths are in the scene's units.

namespace hasse::detail {

class Captions {
 public:
  /// Breaks both to a width.
  Captions(const Diagram& diagram, double most_width) {
    if (!diagram.title.empty()) {
      title_ = wrap_names({diagram.title}, most_width / font_units / bold_width, 1).lines;
    }
    for (const std::string& line : title_) {
      width_ = (std::max)(width_, bold_width * font_units * text_width(line));
    }
    const auto add = [&](const std::string& text, std::optional<std::uint32_t> colour) {
      const double width = (colour ? patch_side + patch_gap : 0) + font_units * text_width(text);
      if (key_.empty() || key_.back().width + entry_gap + width > most_width) key_.emplace_back();
      Row& row = key_.back();
      const double left = row.entries.empty() ? 0 : row.width + entry_gap;
      row.entries.push_back({.text = printable(text), .at = {left, 0}, .colour = colour});
      row.width = left + width;
      width_ = (std::max)(width_, row.width);
    };
    if (!diagram.key.title.empty()) add(diagram.key.title + ':', std::nullopt);
    for (const auto& [colour, text] : diagram.key.entries) add(text, colour);
  }

  double height() const { return height_of(title_.size()) + height_of(key_.size()); }

  /// The bounds of a picture with them.
  Rectangle around(const Rectangle& picture) const {
    const double aside = (std::max)(0.0, width_ - picture.width()) / 2;
    return {picture.left - aside, picture.top - height_of(title_.size()), picture.right + aside,
            picture.bottom + height_of(key_.size())};
  }

  /// At the top and the bottom of such bounds.
  std::vector<Scene::Caption> within(const Rectangle& bounds) const {
    const double middle = (bounds.left + bounds.right) / 2;
    std::vector<Scene::Caption> all;
    double y = bounds.top + baseline * font_units;
    for (const std::string& line : title_) {
      all.push_back({line, {middle, std::exchange(y, y + leading)}, true});
    }
    y = bounds.bottom + baseline * font_units - leading * static_cast<double>(key_.size());
    for (const Row& row : key_) {
      for (Scene::Caption entry : row.entries) {
        const double left = middle - row.width / 2 + entry.at.x;
        entry.patch = {left, y - patch_side + 1, left + patch_side, y + 1};
        entry.at = {left + (entry.colour ? patch_side + patch_gap : 0), y};
        all.push_back(entry);
      }
      y += leading;
    }
    return all;
  }

 private:
  static constexpr double bold_width = 1.12, leading = 16, gap = 10, patch_side = 10, patch_gap = 4,
                          entry_gap = 12;

  struct Row {
    std::vector<Scene::Caption> entries;
    double width = 0;
  };

  static double height_of(std::size_t rows) {
    return rows == 0 ? 0 : gap + leading * static_cast<double>(rows);
  }

  Names title_;
  std::vector<Row> key_;
  double width_ = 0;
};

}  // namespace hasse::detail
