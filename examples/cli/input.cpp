#include "input.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "hasse/io/colours.hpp"
#include "hasse/io/groups.hpp"
#include "hasse/io/heights.hpp"
#ifdef HASSE_WITH_JSON
#include "hasse/io/json.hpp"
#endif
#ifdef HASSE_WITH_XML
#include "hasse/io/xml.hpp"
#endif
#ifdef HASSE_WITH_DOT
#include "hasse/io/cgraph.hpp"
#endif

namespace cli {
namespace {

std::ifstream open_file(const std::string& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    throw hasse::ReadError(path, 0, "is a folder, not a file");
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw hasse::ReadError(path, 0, "cannot be opened: " + std::generic_category().message(errno));
  }
  return file;
}

hasse::ReadOptions beside(const hasse::ReadOptions& input, const std::string& path) {
  return {.name = path,
          .decimal = input.decimal,
          .min_support = input.min_support,
          .max_bytes = input.max_bytes,
          .part = input.part};
}

}  // namespace

hasse::Input read_input(std::istream& in, const hasse::ReadOptions& options) {
  std::vector<hasse::Reader> readers;
#ifdef HASSE_WITH_JSON
  readers.push_back(hasse::json_reader());
#endif
#ifdef HASSE_WITH_XML
  readers.push_back(hasse::xml_reader());
#endif
#ifdef HASSE_WITH_DOT
  readers.push_back(hasse::dot_reader());
#endif
  return hasse::read(in, options, readers);
}

hasse::Input read_input(const std::string& path, const hasse::ReadOptions& options) {
  if (path == "-") return read_input(std::cin, options);
  std::ifstream file = open_file(path);
  return read_input(file, options);
}

std::vector<std::optional<double>> read_heights(const std::string& path,
                                                const hasse::Diagram& diagram,
                                                const hasse::ReadOptions& of_input) {
  std::ifstream file = open_file(path);
  return hasse::read_heights(file, diagram, beside(of_input, path));
}

void read_colours(const std::string& path, hasse::Diagram& diagram,
                  const hasse::ReadOptions& of_input) {
  std::ifstream file = open_file(path);
  hasse::read_colours(file, diagram, beside(of_input, path));
}

void read_groups(const std::string& path, hasse::Diagram& diagram,
                 const hasse::ReadOptions& of_input) {
  std::ifstream file = open_file(path);
  hasse::read_groups(file, diagram, beside(of_input, path));
}

}  // namespace cli
