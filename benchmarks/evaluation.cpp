// bench_evaluation [FOLDER [SEEDS]]: every algorithm, the paper's claims, and what each step of the
// default contributes, on the files of a folder or else on generated families.

#include <chrono>
#include <fstream>
#include <functional>

#include "hasse/io/read.hpp"
#include "hasse/layout/best.hpp"
#include "support/families.hpp"
#include "totals.hpp"

namespace {

using hasse::Options;
using hasse::Order;
using Draw = std::function<hasse::Drawing<2>(const Order&, const Options&)>;

struct Variant {
  std::string name;
  Draw draw;
  Options options = {};
};

template <int D>
hasse::Drawing<2> from_dimension(const Order& order, const Options& options) {
  return hasse::redraw<D>(order, options);
}

template <hasse::StagesFor<5> Stages>
Draw with_stages(Stages stages) {
  return [stages](const Order& order, const Options& options) {
    return hasse::redraw<5>(order, options, stages);
  };
}

Draw refined(const Draw& first) {
  return [first](const Order& order, const Options& options) {
    return hasse::refine(order, first(order, options), options);
  };
}

/// Unlike refine(), this keeps the result even where it is worse.
hasse::Drawing<2> dimdraw_then_line_step(const Order& order, const Options& options) {
  hasse::Drawing<2> drawing = hasse::dimdraw(order, options);
  drawing.matrix() *= 2 / hasse::detail::mean_spacing(drawing);
  hasse::LineStep{}(order, drawing, options);
  return drawing;
}

std::vector<Variant> variants() {
  Options without_line_step = Options::paper();
  without_line_step.line_steps = hasse::LineSteps::never;
  std::vector<Variant> all{
      {"redraw", from_dimension<5>},
      {"freese", hasse::freese},
      {"layered", hasse::layered},
      {"dimdraw", hasse::dimdraw},
      {"freese, refined", refined(hasse::freese)},
      {"layered, refined", refined(hasse::layered)},
      {"dimdraw, refined", refined(hasse::dimdraw)},
      {"dimdraw, line step", dimdraw_then_line_step},
      {"best",
       [](const Order& order, const Options& options) { return hasse::best(order, options); }},
      {"paper, no line step", from_dimension<5>, without_line_step}};
  const std::vector<Draw> by_dimension{from_dimension<2>, from_dimension<3>, from_dimension<4>,
                                       from_dimension<5>, from_dimension<6>, from_dimension<7>,
                                       from_dimension<8>};
  for (std::size_t i = 0; i < by_dimension.size(); ++i) {
    all.push_back({"paper, dimension " + std::to_string(i + 2), by_dimension[i], Options::paper()});
  }
  // Stages of our own turn the other starts off, so the rows that leave a step out compare with the
  // first.
  all.insert(
      all.end(),
      {{"redraw, forces only",
        with_stages(hasse::Stages{}.with_finish_step(
            [](const Order& order, hasse::Drawing<2>& drawing, const Options& options) {
              return hasse::FinishStep{}(order, drawing, options);
            }))},
       {"redraw, no finish", from_dimension<5>, {.finish = false}},
       {"redraw, no node step", with_stages(hasse::Stages{}.with_node_step(hasse::SkipStep{}))},
       {"redraw, no line step", with_stages(hasse::Stages{}.with_line_step(hasse::SkipStep{}))},
       {"redraw, drop for PCA", with_stages(hasse::Stages{}.with_reducer(hasse::DropReducer{}))},
       {"redraw, dimension 2", from_dimension<2>},
       {"redraw, dimension 8", from_dimension<8>},
       {"redraw, one start", from_dimension<5>, {.starts = 1}}});
  return all;
}

std::vector<Order> load(const char* folder) {
  std::vector<Order> orders;
  if (folder == nullptr) {
    for (const families::Named& named : families::assortment()) orders.push_back(named.order);
    return orders;
  }
  for (const auto& path : files_in(folder)) {
    std::ifstream file(path, std::ios::binary);
    try {
      orders.push_back(hasse::read(file, {.name = path.string()}).diagram.order);
    } catch (const hasse::ReadError& error) {
      std::printf("skipped %s\n", error.what());
    }
  }
  return orders;
}

constexpr std::array group_names{"RTD<.8", ".8-.9", ".9-.97", ".97-1", "other"};

std::size_t group_of(const Order& order) {
  if (!hasse::is_lattice(order)) return 4;
  const double rtd = hasse::rtd(order);
  return rtd < 0.8 ? 0 : rtd < 0.9 ? 1 : rtd < 0.97 ? 2 : 3;
}

void evaluate(const Variant& variant, const std::vector<Order>& orders,
              const std::vector<std::size_t>& groups, std::uint64_t seeds) {
  Totals all;
  std::array<Totals, group_names.size()> by_group;
  Options options = variant.options;
  options.threads = 0;
  for (options.seed = 1; options.seed <= seeds; ++options.seed) {
    for (std::size_t i = 0; i < orders.size(); ++i) {
      const auto start = std::chrono::steady_clock::now();
      const hasse::Drawing<2> drawing = variant.draw(orders[i], options);
      all.seconds +=
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
      all.add(orders[i], drawing);
      by_group[groups[i]].rows.push_back(all.rows.back());
    }
  }
  std::printf("%-22s", variant.name.c_str());
  all.print();
  for (const Totals& group : by_group) {
    if (!group.rows.empty()) std::printf(" %7.1f", group.mean_score());
  }
  std::printf("\n");
}

}  // namespace

int main(int count, char** words) try {
  const std::vector<Order> orders = load(count > 1 ? words[1] : nullptr);
  const std::uint64_t seeds = count > 2 ? std::stoull(words[2]) : 1;
  std::vector<std::size_t> groups;
  for (const Order& order : orders) groups.push_back(group_of(order));
  std::string names;
  std::printf("Counts are summed over %zu seeds. The last columns are mean scores by RTD. Orders:",
              static_cast<std::size_t>(seeds));
  for (std::size_t g = 0; g < group_names.size(); ++g) {
    const auto members = std::count(groups.begin(), groups.end(), g);
    if (members == 0) continue;
    std::printf(" %td", members);
    names.append(8 - std::string_view(group_names[g]).size(), ' ').append(group_names[g]);
  }
  std::printf("\n%-22s%s%s\n", "", Totals::heading, names.c_str());
  for (const Variant& variant : variants()) evaluate(variant, orders, groups, seeds);
  return 0;
} catch (const std::exception& error) {
  std::printf("%s\n", error.what());
  return 1;
}
