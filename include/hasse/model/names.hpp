#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "hasse/geometry/given.hpp"
#include "hasse/model/diagram.hpp"

// Finding a diagram's elements by what the user calls them.

namespace hasse {

/// The elements that have this name, object or attribute, or else this id or first line. If there
/// is none, it throws std::invalid_argument with the nearest names.
std::vector<std::size_t> elements_named(const Diagram& diagram, const std::string& name);

/// The same for many names at once. An unknown one has no elements.
std::vector<std::vector<std::size_t>> elements_by_name(const Diagram& diagram,
                                                       const std::vector<std::string>& names);

/// Splits a list that a user typed, at the commas outside brackets and quotation marks.
std::vector<std::string> split_names(std::string_view list);

/// An element for a message: a label of its own in quotation marks, or else its intent.
std::string describe_element(const Diagram& diagram, std::size_t element);

/// A text with TeX formulas as plain text, for a place where nothing can be typeset.
std::string without_formulas(const std::string& text);

/// Constraints::pins that hold each element where `saved` has the one of the same name. Concepts
/// are matched by the objects and attributes that both diagrams have. Elements that cannot be told
/// apart in either stay free.
std::vector<std::optional<Constraints::Pin>> pins_from(const Diagram& saved,
                                                       const Diagram& diagram);

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/model/names-inl.hpp"
#endif
