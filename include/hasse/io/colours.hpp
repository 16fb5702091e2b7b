#pragma once

#include <istream>
#include <string>
#include <vector>

#include "hasse/io/read.hpp"

// Colours the elements by a value of each, with a key.

namespace hasse {

/// Fills each element by its value, unless that is empty, and sets the key. A colour of CSS is used
/// as it is. Words are categories; numbers, if there is nothing else, get a scale.
void colour_by(Diagram& diagram, const std::vector<std::string>& values,
               const std::string& title = {});

/// The same from rows of a name and a value, as read_heights() reads them. A header gives the key
/// its title. Throws ReadError.
void read_colours(std::istream& in, Diagram& diagram, const ReadOptions& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/colours-inl.hpp"
#endif
