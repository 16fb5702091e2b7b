// bench_fit DRAWINGS [RIVALS...]: fits the score's weights to people's choices. DRAWINGS is a
// folder of saved drawings, named SOURCE_TITLE.json. Each should outrank disturbed copies of
// itself, and the drawing of the same name in each folder of RIVALS.

#include <fstream>
#include <map>

#include "disturbances.hpp"
#include "hasse/io/json.hpp"
#include "hasse/io/read.hpp"
#include "hasse/support/random.hpp"
#include "totals.hpp"

namespace {

namespace fs = std::filesystem;
using namespace hasse::detail;
using Weights = std::array<double, term_count>;

/// Where the fit begins, and what it is drawn back to as far as the drawings say nothing. Nobody
/// publishes a dot on a line, for one, so they cannot say how bad that is.
constexpr Weights prior =
    std::to_array<double>({1,    3,     1,   12, 0.25, 0.65, 0.38, 0.16, 0.09,  0.58, 0.08, 0.045,
                           0.03, 0.045, 1.1, 3,  0.15, 0.6,  1.5,  0.06, 0.012, 0.3,  0.04, 0.6});
/// A factor of e costs as much as so many drawings that are ranked wrongly.
constexpr double prior_strength = 3;
constexpr int copies_of_each_kind = 4;

/// By how much a rival has more of each term than the person's drawing.
struct Choice {
  std::string source;
  bool is_copy;
  Weights excess;
  double share;  // of its drawing's say
};

Weights amounts(const hasse::Order& order, const hasse::Drawing<2>& drawing) {
  const Objective objective(order, Rows::where_apt);
  const ByTerm faults = faults_of(objective.structure, objective.targets, drawing);
  // A large drawing has more of every fault, and should not have more say.
  const double size = std::sqrt(static_cast<double>(order.size() + order.covers().size()));
  Weights all;
  for (std::size_t t = 0; t < term_count; ++t) {
    all[t] = faults.values[t] * objective.targets.weights.values[t] / term_weights[t].weight / size;
  }
  return all;
}

hasse::Diagram load(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  return hasse::read(file, {.name = path.string()}, {hasse::json_reader()}).diagram;
}

void add_choices(const fs::path& path, const std::vector<fs::path>& rivals,
                 std::vector<Choice>& choices) {
  const hasse::Diagram person = load(path);
  const hasse::Drawing<2> drawing = without_noise(person.drawing);
  const Weights own = amounts(person.order, drawing);
  const std::string name = path.filename().string();
  const auto add = [&](Weights other, bool is_copy, std::size_t count) {
    double difference = 0;
    for (std::size_t t = 0; t < term_count; ++t) difference += std::abs(other[t] -= own[t]);
    if (difference < 1e-3) return;  // the same picture
    choices.push_back(
        {name.substr(0, name.find('_')), is_copy, other, 0.5 / static_cast<double>(count)});
  };
  for (const fs::path& folder : rivals) {
    const hasse::Diagram rival = load(folder / name);
    add(amounts(rival.order, rival.drawing), false, rivals.size());
  }
  Random random(person.order.size());
  for (const Disturbance disturb : disturbances) {
    for (int i = 0; i < copies_of_each_kind; ++i) {
      hasse::Drawing<2> copy = drawing;
      disturb(person.order, copy, random);
      if (!hasse::lines_rise(person.order, copy)) continue;
      add(amounts(person.order, copy), true, copies_of_each_kind * disturbances.size());
    }
  }
}

double margin(const Choice& choice, const Weights& weights) {
  return std::inner_product(weights.begin(), weights.end(), choice.excess.begin(), 0.0);
}

/// Logistic regression on the logarithms of the weights, which keeps them positive. A crossing
/// stays at 1. A tenth of the choices are taken for chance, so that no odd drawing decides.
Weights fit(const std::vector<Choice>& choices, const std::string& left_out) {
  constexpr int rounds = 1500;
  constexpr double rate = 0.01, chance = 0.1, sharpness = 3;
  Weights weights = prior;
  for (int round = 0; round < rounds; ++round) {
    Weights gain{};
    for (const Choice& choice : choices) {
      if (choice.source == left_out) continue;
      const double agrees = 1 / (1 + std::exp(-sharpness * margin(choice, weights)));
      const double slope =
          (1 - chance) * sharpness * agrees * (1 - agrees) / (chance / 2 + (1 - chance) * agrees);
      for (std::size_t t = 0; t < term_count; ++t) {
        gain[t] += choice.share * slope * choice.excess[t] * weights[t];
      }
    }
    for (std::size_t t = 1; t < term_count; ++t) {
      weights[t] *=
          std::exp(rate * (gain[t] - 2 * prior_strength * std::log(weights[t] / prior[t])));
    }
  }
  return weights;
}

template <std::invocable<const Choice&> WeightsFor>
void print_agreement(const char* title, const std::vector<Choice>& choices,
                     WeightsFor weights_for) {
  std::array<int, 2> agreed{};
  std::array<int, 2> all{};
  for (const Choice& choice : choices) {
    ++all[choice.is_copy ? 1 : 0];
    agreed[choice.is_copy ? 1 : 0] += margin(choice, weights_for(choice)) > 0 ? 1 : 0;
  }
  std::printf("%-28s outranks %d of %d rivals, and %d of %d copies\n", title, agreed[0], all[0],
              agreed[1], all[1]);
}

}  // namespace

int main(int count, char** words) try {
  if (count < 2) throw std::invalid_argument("usage: bench_fit DRAWINGS [RIVALS...]");
  std::vector<Choice> choices;
  for (const fs::path& path : files_in(words[1])) {
    if (path.extension() == ".json") add_choices(path, {words + 2, words + count}, choices);
  }
  const Weights fitted = fit(choices, "");
  Weights in_use;
  std::printf("%-18s%8s%8s%8s\n", "term", "prior", "fitted", "in use");
  for (std::size_t t = 0; t < term_count; ++t) {
    in_use[t] = term_weights[t].weight;
    std::printf("%-18s%8.3f%8.3f%8.3f\n", term_weights[t].name.data(), prior[t], fitted[t],
                in_use[t]);
  }
  std::map<std::string, Weights> without;
  for (const Choice& choice : choices) {
    if (!without.contains(choice.source)) without[choice.source] = fit(choices, choice.source);
  }
  std::printf("\nA person's drawing, of %zu sources:\n", without.size());
  print_agreement("with the prior", choices, [&](const Choice&) { return prior; });
  print_agreement("with the weights in use", choices, [&](const Choice&) { return in_use; });
  print_agreement("fitted without its source", choices,
                  [&](const Choice& c) { return without.at(c.source); });
  return 0;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
