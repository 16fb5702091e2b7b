// The published algorithm on its way from five dimensions to the plane, as an animated SVG.
#include <cmath>
#include <hasse/layout/redraw.hpp>
#include <hasse/order/constructions.hpp>
#include <iostream>
#include <string>
#include <vector>

namespace animation {

constexpr int side = 300, margin = 15;
constexpr std::size_t iterations_per_frame = 80;
constexpr double seconds_per_frame = 0.15;

struct Frame {
  std::string caption, lines, dots;
};

/// Looks at the points obliquely, so that each further dimension shows, and fits them to the page.
Frame frame_of(const hasse::Order& order, const hasse::Progress& now) {
  const Eigen::Index up = now.dimension - 1;
  Eigen::ArrayXd x = now.positions.col(0), y = -now.positions.col(up);
  for (Eigen::Index axis = 1; axis < up; ++axis) x += now.positions.col(axis).array() / (axis + 1);
  for (Eigen::ArrayXd* values : {&x, &y}) {
    *values -= values->minCoeff();
    *values = margin + *values * (side - 2 * margin) / values->maxCoeff();
  }
  std::vector<std::string> places(order.size());
  Eigen::Index row = 0;
  for (const std::size_t element : now.elements) {
    places[element] =
        std::to_string(std::lround(x(row))) + ' ' + std::to_string(std::lround(y(row)));
    ++row;
  }
  Frame frame{std::to_string(now.dimension) + " dimensions, " + std::string(now.step) + " step", "",
              ""};
  for (const auto [lower, upper] : order.covers()) {
    frame.lines += 'M' + places[lower] + 'L' + places[upper];
  }
  for (const std::string& place : places) frame.dots += 'M' + place + "h0";
  return frame;
}

void write_animate(const std::string& attribute, const std::vector<std::string>& values) {
  std::cout << "<animate attributeName='" << attribute << "' repeatCount='indefinite' dur='"
            << seconds_per_frame * static_cast<double>(values.size()) << "s' values='";
  for (std::size_t i = 0; i < values.size(); ++i) std::cout << (i > 0 ? ";" : "") << values[i];
  std::cout << "'/>";
}

/// A viewer that cannot animate shows the last frame.
void write(const std::vector<Frame>& frames) {
  std::cout
      << "<svg xmlns='http://www.w3.org/2000/svg' width='" << side << "' height='"
      << side + 2 * margin
      << "' font-family='sans-serif' font-size='13' text-anchor='middle' stroke-linecap='round'>\n"
      << "<rect width='100%' height='100%' fill='white'/>\n";
  for (const auto& [part, width] : {std::pair{&Frame::lines, 1}, {&Frame::dots, 9}}) {
    std::vector<std::string> values;
    for (const Frame& frame : frames) values.push_back(frame.*part);
    std::cout << "<path stroke='#333' stroke-width='" << width << "' d='" << values.back() << "'>";
    write_animate("d", values);
    std::cout << "</path>\n";
  }
  for (std::size_t i = 0; i < frames.size(); ++i) {
    if (i > 0 && frames[i].caption == frames[i - 1].caption) continue;
    std::vector<std::string> values;
    for (const Frame& frame : frames) {
      values.emplace_back(frame.caption == frames[i].caption ? "1" : "0");
    }
    std::cout << "<text x='50%' y='" << side + margin << "' opacity='" << values.back() << "'>"
              << frames[i].caption;
    write_animate("opacity", values);
    std::cout << "</text>\n";
  }
  std::cout << "</svg>\n";
}

}  // namespace animation

int main() {
  const hasse::Order two(2, {{0, 1}}), three(3, {{0, 1}, {1, 2}});
  const auto lattice = hasse::product(hasse::product(two, two), three);

  std::vector<animation::Frame> frames;
  std::size_t iterations = 0;
  hasse::Options options = hasse::Options::paper();
  options.observer = [&](const hasse::Progress& now) {
    if (now.positions.rows() > 0 &&
        (now.step_done == 0 || ++iterations % animation::iterations_per_frame == 0)) {
      frames.push_back(animation::frame_of(lattice, now));
    }
    return true;
  };
  hasse::redraw<5>(lattice, options);

  constexpr std::size_t frames_at_rest = 15;
  frames.resize(frames.size() + frames_at_rest, frames.back());
  animation::write(frames);
  return 0;
}
