#pragma once

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "hasse/io/read/text/source.hpp"

// Parses JSON, by nlohmann/json.

namespace hasse::detail {

using Json = nlohmann::json;

/// An object of a JSON file, whose faults are reported by line.
class JsonDocument {
 public:
  /// An item of one of the object's arrays, or with npos the member itself.
  struct Place {
    std::string member;
    std::size_t index = npos;
  };

  explicit JsonDocument(const Source& source) : source_(source) {
    source.check_bracket_depth("[{", "]}");
    try {
      root_ = Json::parse(source.text, nullptr, true, true);
    } catch (const Json::parse_error& error) {
      const std::string_view message = error.what();
      source.fail_at(error.byte > 0 ? error.byte - 1 : 0,
                     "broken JSON" + printable(message.substr(
                                         (std::min)(message.find(": "), message.size()), 200)));
    } catch (const Json::out_of_range&) {
      source.fail(line_of({}), "broken JSON: a number is too large");
    }
    // FCApy writes one context as an array of its names and its rows.
    if (root_.is_array() && root_.size() == 2 && root_[0].contains("ObjNames") &&
        root_[1].is_object()) {
      root_[0].update(root_[1]);
      root_ = Json(std::move(root_[0]));
    }
    const auto is_record = [](const Json& part) {
      constexpr std::array wholes{"format",    "nodes",          "context", "lattice",
                                  "incidence", "adjacency-list", "ObjNames"};
      return part.is_object() && std::none_of(wholes.begin(), wholes.end(),
                                              [&](const char* key) { return part.contains(key); });
    };
    if (root_.is_array() && !root_.empty() && is_record(root_.front())) return;
    if (root_.is_array()) {
      Names titles;
      for (const Json& part : root_) {
        titles.push_back(part.is_object() && part.contains("name") ? name(part["name"]) : "");
      }
      part_ = source.pick(titles, "context or order");
      root_ = Json(std::move(root_[part_]));
    }
    if (!root_.is_object()) source.fail(1, "expected a JSON object");
    for (const char* wrapper : {"context", "lattice"}) {
      if (root_.contains(wrapper) && root_[wrapper].is_object()) {
        root_ = Json(std::move(root_[wrapper]));
      }
    }
  }

  const Json& root() const { return root_; }

  const Json& array(const std::string& member) const {
    if (!root_.contains(member) || !root_[member].is_array()) fail({member}, "expected an array");
    return root_[member];
  }

  /// Calls `visit(item, place)`.
  template <std::invocable<const Json&, const Place&> Visit>
  void for_each(const std::string& member, Visit visit) const {
    Place place{member, 0};
    for (const Json& item : array(member)) {
      visit(item, place);
      ++place.index;
    }
  }

  void require_pair(const Json& item, const Place& place) const {
    if (!item.is_array() || item.size() != 2) fail(place, "expected an array of two");
  }

  static std::string name(const Json& value) {
    if (!value.is_array()) {
      return value.is_string() ? std::string(trimmed(value.get_ref<const std::string&>()))
                               : value.dump();
    }
    Names parts;
    for (const Json& part : value) parts.push_back(name(part));
    return '[' + joined(parts, " ") + ']';
  }

  [[noreturn]] void fail(const Place& place, const std::string& cause) const {
    const std::string index = place.index == npos ? "" : '[' + std::to_string(place.index) + ']';
    source_.fail(line_of(place), '"' + place.member + '"' + index + ": " + cause);
  }

 private:
  /// A parsed value does not know its line, so the text is parsed again as far as the place.
  std::size_t line_of(const Place& place) const {
    struct Reached {};
    std::istringstream in(source_.text);
    const int base = part_ == npos ? 0 : 1;
    std::size_t parts = 0;
    std::size_t items = 0;
    bool is_inside = false;
    const auto watch = [&](int depth, Json::parse_event_t event, const Json& value) {
      using Event = Json::parse_event_t;
      const bool begins =
          event == Event::value || event == Event::array_start || event == Event::object_start;
      parts += begins && depth == base ? 1 : 0;
      if (event == Event::key && depth == base + 1) {
        is_inside = value == place.member && (base == 0 || parts == part_ + 1);
      }
      if (is_inside &&
          (place.index == npos || (begins && depth == base + 2 && items++ == place.index))) {
        throw Reached{};
      }
      return event != Event::object_end && event != Event::array_end;  // keeps nothing
    };
    try {
      if (!Json::parse(in, watch, false, true).is_discarded()) return 1;
    } catch (const Reached&) {
      // The stream stands at the place.
    }
    const std::streamoff offset = in.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
    return line_at(source_.text,
                   static_cast<std::size_t>((std::max)(offset, std::streamoff{1}) - 1));
  }

  const Source& source_;
  Json root_;
  std::size_t part_ = npos;
};

}  // namespace hasse::detail
