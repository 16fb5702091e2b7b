#pragma once

#include "hasse/figure/measure/label_texts.hpp"
#include "hasse/geometry/segments.hpp"
#include "hasse/model/scene.hpp"

// The title above a figure, and the key below it. Lengths are in the scene's units.

namespace hasse::detail {

class Captions {
 public:
  /// Breaks the title and the key of the colours into lines of at most this width. `lists` follow
  /// them, aligned left.
  Captions(const std::string& title, const Key& key, const Names& lists,
           const SceneOptions& options, double most_width) {
    const bool has_formulas = sets_formulas(options);
    if (!title.empty()) {
      title_ = has_formulas ? formula_lines(title)
                            : wrap_names({title}, most_width / font_units / bold_width, 1).lines;
    }
    const auto add = [&](const std::string& text, std::optional<std::uint32_t> colour) {
      const double width =
          (colour ? patch_side + patch_gap : 0) + font_units * line_width(text, has_formulas);
      if (key_.empty() || key_.back().width + entry_gap + width > most_width) key_.emplace_back();
      Row& row = key_.back();
      const double left = row.entries.empty() ? 0 : row.width + entry_gap;
      row.entries.push_back({.text = printable(text), .at = {left, 0}, .colour = colour});
      row.width = left + width;
    };
    const double room = (most_width - patch_side - patch_gap) / font_units;
    const auto add_in_lines = [&](const std::string& text, std::optional<std::uint32_t> colour) {
      if (has_formulas || text_width(text) <= room) return add(text, colour);
      for (const std::string& line : wrap_names({text}, room, 1).lines) {
        add(line, std::exchange(colour, std::nullopt));
      }
    };
    if (!key.title.empty()) add_in_lines(key.title + ':', std::nullopt);
    for (const auto& [colour, text] : key.entries) add_in_lines(text, colour);
    double widest = 0;
    for (const std::string& line : lists) {
      widest = (std::max)(widest, font_units * text_width(line));
    }
    for (const std::string& line : lists) key_.push_back({{{.text = line, .at = {}}}, widest});
  }

  double height() const { return height_of(title_.size()) + height_of(key_.size()); }

  /// The rectangle that a caption takes, with its share of the leading.
  static Rectangle box_of(const Scene::Caption& caption, bool has_formulas) {
    const double width = font_units * line_width(caption.text, has_formulas),
                 top = caption.at.y - baseline * font_units;
    if (caption.is_title) {
      return centred({caption.at.x, top + leading / 2}, bold_width * width, leading);
    }
    return {caption.colour ? caption.patch.left : caption.at.x, top, caption.at.x + width,
            top + leading};
  }

  /// Puts the title above a picture, and the key below it.
  std::vector<Scene::Caption> around_picture(const Rectangle& picture) const {
    const Rectangle bounds{picture.left, picture.top - height_of(title_.size()), picture.right,
                           picture.bottom + height_of(key_.size())};
    const double middle = centre_of(bounds).x;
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
};

}  // namespace hasse::detail
