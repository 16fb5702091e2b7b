#include "convert.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <vector>

#ifndef _WIN32
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS does not declare it
#endif

namespace cli {
namespace {

[[noreturn]] void fail_to_start() {
  throw std::runtime_error(
      "PNG and PDF need the program rsvg-convert; install librsvg2-bin (Debian, Ubuntu), "
      "librsvg2-tools (Fedora) or librsvg (Homebrew), or write SVG");
}

/// Starts rsvg-convert without a shell, and returns its output. Nameless files stand in for pipes,
/// which could fill up.
std::string run_converter([[maybe_unused]] std::vector<std::string> words,
                          [[maybe_unused]] const std::string& input) {
#ifdef _WIN32
  fail_to_start();
#else
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;
  const File in(std::tmpfile(), &std::fclose);
  const File out(std::tmpfile(), &std::fclose);
  if (!in || !out || std::fwrite(input.data(), 1, input.size(), in.get()) != input.size() ||
      std::fflush(in.get()) != 0) {
    throw std::runtime_error("no temporary file can be written for rsvg-convert");
  }
  std::rewind(in.get());
  words.insert(words.begin(), "rsvg-convert");
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(in.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(out.get()), STDOUT_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail_to_start();
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0) {
    throw std::runtime_error("rsvg-convert failed; write SVG instead");
  }
  std::string output(static_cast<std::size_t>(lseek(fileno(out.get()), 0, SEEK_END)), '\0');
  std::rewind(out.get());
  if (std::fread(output.data(), 1, output.size(), out.get()) != output.size()) {
    throw std::runtime_error("the output of rsvg-convert cannot be read");
  }
  return output;
#endif
}

double size_of(const std::string& svg, const std::string& attribute) {
  const std::string key = ' ' + attribute + "=\"";
  return std::max(1.0, std::stod(svg.substr(svg.find(key) + key.size(), 20)));
}

constexpr double points_per_inch = 72;

/// Whole pixels, since rsvg-convert would read a decimal mark by the user's locale.
PixelSize in_pixels(double width, double height, double per_point) {
  return {std::ceil(per_point * width), std::ceil(per_point * height), per_point};
}

std::string big_endian(std::uint32_t value) {
  std::string bytes;
  for (unsigned shift = 32; shift > 0;) bytes += static_cast<char>(value >> (shift -= 8) & 0xFFU);
  return bytes;
}

/// Adds the chunk that says how large a PNG prints, which rsvg-convert leaves out.
std::string with_resolution(std::string png, double pixels_per_point) {
  constexpr std::size_t end_of_header = 33;
  constexpr double points_per_metre = points_per_inch / 0.0254;
  constexpr std::uint32_t crc_polynomial = 0xEDB88320U;
  if (png.size() < end_of_header || png.find("pHYs") < png.find("IDAT")) return png;
  const std::string side =
      big_endian(static_cast<std::uint32_t>(std::lround(pixels_per_point * points_per_metre)));
  const std::string data = side + side + '\1', chunk = "pHYs" + data;
  std::uint32_t crc = ~0U;
  for (const char byte : chunk) {
    crc ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1U ^ ((crc & 1U) != 0 ? crc_polynomial : 0);
  }
  return png.insert(end_of_header,
                    big_endian(static_cast<std::uint32_t>(data.size())) + chunk + big_endian(~crc));
}

}  // namespace

void check_converter() { run_converter({"--version"}, ""); }

PixelSize png_size(double width, double height, double dpi) {
  // Cairo's images end at 32,767 pixels a side.
  constexpr double longest = 32'000, most_pixels = 1e8;
  return in_pixels(width, height,
                   std::min({dpi / points_per_inch, longest / std::max(width, height),
                             std::sqrt(most_pixels / width / height)}));
}

std::string converted(std::string svg, OutputFormat format, double dpi) {
  if (!needs_conversion(format)) return svg;
  // PDF viewers' pages end at 200 inches.
  constexpr double longest_pdf = 14'000, css_dpi = 96;
  const double width = size_of(svg, "width"), height = size_of(svg, "height");
  const double shrinking = longest_pdf / std::max(width, height);
  const bool is_png = format == OutputFormat::png;
  if (!is_png && shrinking >= 1) return run_converter({"--format", "pdf", "--unlimited"}, svg);
  const PixelSize size = is_png ? png_size(width, height, dpi)
                                : in_pixels(width, height, shrinking * css_dpi / points_per_inch);
  const std::string result = run_converter(
      {"--format", is_png ? "png" : "pdf", "--width", std::to_string(std::lround(size.width)),
       "--height", std::to_string(std::lround(size.height)), "--unlimited"},
      svg);
  return is_png ? with_resolution(result, size.per_point) : result;
}

}  // namespace cli
