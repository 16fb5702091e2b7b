#pragma once

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <string>
#include <vector>

#include "hasse/geometry/readability.hpp"

inline std::vector<std::filesystem::path> files_in(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// The figures of a set of drawings.
struct Totals {
  std::vector<hasse::Readability> rows;
  double seconds = 0;

  void add(const hasse::Order& order, const hasse::Drawing<2>& drawing) {
    rows.push_back(hasse::measure(order, drawing));
  }

  template <class T>
  requires std::is_arithmetic_v<T>
  double sum(T hasse::Readability::*figure) const {
    double total = 0;
    for (const auto& row : rows) total += static_cast<double>(row.*figure);
    return total;
  }

  double median(double hasse::Readability::*figure) const {
    std::vector<double> values;
    for (const auto& row : rows) values.push_back(row.*figure);
    std::sort(values.begin(), values.end());
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
  }

  double mean_score() const {
    return sum(&hasse::Readability::score) / static_cast<double>(rows.size());
  }

  static constexpr const char* heading =
      " seconds  crossings touches   flat parallelograms directions node-gap line-gap  "
      "score";

  void print() const {
    using R = hasse::Readability;
    std::printf("%8.2f", seconds);
    if (rows.empty()) return;
    std::printf(" %10.0f %7.0f %6.0f %14.2f %10.2f %8.2f %8.3f %6.1f", sum(&R::crossings),
                sum(&R::touches) + sum(&R::overlaps), sum(&R::flat),
                sum(&R::parallelograms) / std::max(1.0, sum(&R::squares)),
                sum(&R::directions) / std::max(1.0, sum(&R::edges)), median(&R::node_gap),
                median(&R::line_gap), mean_score());
  }
};
