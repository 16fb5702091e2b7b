// One harness for every algorithm.

#include "hasse/layout/best.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

struct NamedAlgorithm {
  std::string name;
  std::function<Drawing<2>(const Order&, const Options&)> draw;
};

std::vector<NamedAlgorithm> all_algorithms() {
  return {{"redraw",
           [](const Order& order, const Options& options) { return redraw<5>(order, options); }},
          {"freese", freese},
          {"layered", layered},
          {"dimdraw", dimdraw},
          {"refine", [](const Order& order, const Options& options) {
             return refine(order, dimdraw(order, options), options);
           }}};
}

}  // namespace

TEST_CASE("every algorithm keeps the hard constraints") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  std::vector<families::Named> orders = families::assortment();
  std::erase_if(orders, [](const families::Named& named) { return named.order.size() > 52; });
  orders.insert(
      orders.end(),
      {{"empty", Order()},
       {"one", families::chain(1)},
       {"two", families::chain(2)},
       {"chain", families::chain(30)},
       {"antichain", families::antichain(30)},
       {"complete", Order(12, [](std::size_t a, std::size_t b) { return a / 4 < b / 4; })}});
  for (std::uint64_t seed = 0; seed < 24; ++seed) {
    orders.push_back({"random", families::random_order(3 + seed / 2, 0.3, seed)});
  }
  for (const auto& [name, order] : orders) {
    INFO(algorithm.name << " on " << name << " of " << order.size());
    CHECK(is_valid(order, algorithm.draw(order, {.seed = order.size(), .effort = Effort::fast})));
  }
}

TEST_CASE("every algorithm repeats itself, with any number of threads", "[threads]") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  const Order order = families::random_lattice(8, 7, 0.5, 1);
  const Drawing<2> alone = algorithm.draw(order, {.seed = 7, .effort = Effort::fast, .starts = 5});
  const auto watch = [](const Progress&) { return true; };
  CHECK(alone ==
        algorithm.draw(
            order,
            {.seed = 7, .effort = Effort::fast, .starts = 5, .threads = 3, .observer = watch}));
}

TEST_CASE("forces are the same bytes with any number of threads", "[threads]") {
  const Order order = families::random_order(600, 0.01, 1);
  Options options = GENERATE(Options::paper(), Options{.finish = false});
  options.max_iterations = 5;
  const Drawing<2> alone = redraw<3>(order, options);
  options.threads = 4;
  CHECK(alone == redraw<3>(order, options));
}

TEST_CASE("cancelling at any moment leaves a valid drawing", "[threads]") {
  const NamedAlgorithm algorithm = GENERATE(from_range(all_algorithms()));
  const std::size_t last_call = GENERATE(1U, 40U, 130U);
  const Order order = families::tamari(5);
  std::size_t calls = 0;
  const Options options{.effort = Effort::fast, .threads = 2, .observer = [&](const Progress&) {
                          return ++calls < last_call;
                        }};
  CHECK(is_valid(order, algorithm.draw(order, options)));
  CHECK(calls <= last_call + 1);  // refine is two calls here
}

TEST_CASE("an observer's exception reaches the caller from any thread", "[threads]") {
  const Options options{
      .threads = 3, .observer = [](const Progress&) -> bool { throw std::logic_error("stop"); }};
  CHECK_THROWS_WITH(redraw<5>(families::boolean(3), options), "stop");
}
