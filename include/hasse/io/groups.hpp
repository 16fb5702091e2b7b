// Puts elements into groups, which are drawn as frames.
#pragma once

#include <istream>
#include <string>
#include <vector>

#include "hasse/io/read/read_options.hpp"
#include "hasse/model/diagram.hpp"

namespace hasse {

/// Gives the diagram a group for each title, in place of those that it had. An element whose title
/// is empty is in none.
void group_by(Diagram& diagram, const std::vector<std::string>& titles);

/// The same from rows of a name and a title, as read_colours() reads them. An element may be in
/// several groups if those nest. Throws ReadError.
void read_groups(std::istream& in, Diagram& diagram, const ReadOptions& options = {});

}  // namespace hasse

#ifndef HASSE_COMPILED
#include "hasse/io/groups-inl.hpp"
#endif
