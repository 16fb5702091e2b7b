#pragma once

#include <pugixml.hpp>
#include <string>
#include <vector>

#include "hasse/io/read/text/source.hpp"

// Parses XML, by pugixml.

namespace hasse::detail {

/// An XML file whose tags and attributes are matched without their prefix or case.
/// pugixml expands no entities of the file's own, and fetches nothing.
class XmlDocument {
 public:
  using Node = pugi::xml_node;

  explicit XmlDocument(const Source& source) : source_(source) {
    const auto result = document_.load_buffer(source.text.data(), source.text.size(),
                                              pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
      source.fail_at(static_cast<std::size_t>(result.offset),
                     std::string("broken XML: ") + result.description());
    }
    DepthCheck check(source);
    document_.traverse(check);
  }

  Node root() const { return document_.document_element(); }

  static bool is(const char* name, std::string_view wanted) {
    const std::string_view full = name;
    return same_word(full.substr(full.find(':') + 1), wanted);
  }

  static std::vector<Node> children(Node parent, std::string_view tag) {
    std::vector<Node> found;
    for (const Node node : parent.children()) {
      if (is(node.name(), tag)) found.push_back(node);
    }
    return found;
  }

  static Node child(Node parent, std::string_view tag) {
    return parent.find_child([&](Node node) { return is(node.name(), tag); });
  }

  static std::string attribute(Node node, std::string_view name) {
    return std::string(trimmed(
        node.find_attribute([&](pugi::xml_attribute a) { return is(a.name(), name); }).value()));
  }

  /// All the text directly inside, which comments and CDATA may have split.
  static std::string text(Node node) {
    std::string all;
    for (const Node part : node.children()) all += part.value();
    return std::string(trimmed(all));
  }

  static std::size_t offset(Node node) {
    return static_cast<std::size_t>((std::max)(node.offset_debug(), std::ptrdiff_t{0}));
  }
  [[noreturn]] void fail(Node node, const std::string& cause) const {
    source_.fail_at(offset(node), cause);
  }

 private:
  struct DepthCheck : pugi::xml_tree_walker {
    explicit DepthCheck(const Source& of) : source(of) {}
    bool for_each(Node& node) override {
      if (node.type() == pugi::node_element) {
        source.check_depth(static_cast<std::size_t>(depth()) + 1, offset(node));
      }
      return true;
    }
    const Source& source;
  };

  const Source& source_;
  pugi::xml_document document_;
};

}  // namespace hasse::detail
