#pragma once

#include <vector>

#include "hasse/io/read/read_options.hpp"

// How read() is given the formats that need another library.

namespace hasse {

namespace detail {
struct Contents;
struct Source;
}  // namespace detail

/// Lets read() handle formats that need another library. Get one from json_reader(), xml_reader()
/// or dot_reader(); its members are not for other use.
struct Reader {
  std::vector<Format> formats;
  detail::Contents (*parse)(detail::Source&);
};

}  // namespace hasse
