#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// Objects, attributes, and which has which.

namespace hasse {

/// A formal context: which object has which attribute. Names need not be distinct.
class Context {
 public:
  Context() = default;

  /// `rows[g]` lists the indices of the attributes that object g has. No rows means no crosses.
  Context(std::vector<std::string> objects, std::vector<std::string> attributes,
          std::vector<std::vector<std::size_t>> rows = {})
      : objects_(std::move(objects)), attributes_(std::move(attributes)), rows_(std::move(rows)) {
    sort_rows();
  }

  const std::vector<std::string>& objects() const { return objects_; }
  const std::vector<std::string>& attributes() const { return attributes_; }

  /// An object's attributes, ascending.
  const std::vector<std::size_t>& row(std::size_t object) const { return rows_.at(object); }

  bool has(std::size_t object, std::size_t attribute) const {
    return std::binary_search(row(object).begin(), row(object).end(), attribute);
  }

  void set(std::size_t object, std::size_t attribute);

 private:
  void sort_rows();

  void require_attribute(std::size_t attribute) const {
    if (attribute >= attributes_.size()) throw std::out_of_range("a cross names no attribute");
  }

  std::vector<std::string> objects_;
  std::vector<std::string> attributes_;
  std::vector<std::vector<std::size_t>> rows_;
};

/// A concept lattice would have more elements than allowed.
class TooManyConcepts : public std::length_error {
 public:
  explicit TooManyConcepts(std::size_t limit)
      : std::length_error("more than " + std::to_string(limit) + " concepts") {}
};

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/order/context-inl.hpp"
#endif
