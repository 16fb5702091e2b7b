#include <set>

#include "hasse/layout/redraw.hpp"
#include "hasse/steps/finish/budget.hpp"
#include "hasse/steps/finish/strategies.hpp"
#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"

using namespace hasse;

TEST_CASE("the vertical invariant holds after every iteration, whatever the step size") {
  Options options = GENERATE(Options::paper(), Options{});
  options.delta = GENERATE(0.001, 1.0, 1e6, 1e300);
  options.seed = GENERATE(1U, 2U, 3U);
  options.max_iterations = 25;
  const Order order = families::random_order(25, 0.15, options.seed);
  Drawing<3> drawing = random_drawing<3>(order, options);
  std::size_t sound = 0;
  options.observer = [&](const Progress&) {
    sound += lines_rise(order, drawing) ? 1 : 0;
    return true;
  };
  const std::size_t node_iterations = NodeStep{}(order, drawing, options).iterations;
  const std::size_t line_iterations = LineStep{}(order, drawing, options).iterations;
  CHECK(node_iterations == 25);
  CHECK(sound == node_iterations + line_iterations);
  CHECK(lines_rise(order, drawing));
}

TEST_CASE("a step reports how it ended") {
  const Order pair = families::chain(2);
  Drawing<2> drawing = drawn({{0, 0}, {0, 4}});
  const StepResult stopped = NodeStep{}(pair, drawing, {.max_iterations = 0});
  CHECK_FALSE(stopped.converged);
  CHECK(stopped.remaining_force == 0.75);
  const StepResult rested = NodeStep{}(pair, drawing, {.max_iterations = 500});
  CHECK(rested.converged);
  CHECK(rested.iterations < 500);
  CHECK(rested.remaining_force <= 0.0025);
  CHECK(drawing.y(1) - drawing.y(0) == Approx(1).margin(0.01));
  drawing = drawn({{0, 4}, {0, 0}});
  CHECK_THROWS_WITH(LineStep{}(pair, drawing), mentions("strictly higher"));
}

TEST_CASE("options are validated") {
  CHECK_THROWS_WITH(Options{.delta = 0}.validate(), "delta must be finite and greater than 0");
  CHECK_THROWS_WITH(Options{.c_hor = NAN}.validate(), mentions("c_hor"));
  CHECK_THROWS_WITH(Options{.line_set_interval = 0}.validate(), mentions("line_set_interval"));
  CHECK_THROWS_WITH((Options{.finish = false, .additive = true}.validate()), mentions("additive"));
}

TEST_CASE("the paper's constants stay the paper's") {
  const Options o = Options::paper();
  CHECK(std::vector{o.epsilon, o.delta, o.c_vert, o.c_hor, o.c_par, o.c_ang, o.c_dist,
                    o.horizontal_scale, o.vertical_scale} ==
        std::vector{0.0025, 0.001, 1.0, 5.0, 0.005, 0.05, 1.0, 1.0, 0.5});
  CHECK(std::vector{o.vertical_gain, o.line_gain, o.max_move} == std::vector{1.0, 1.0, 0.0});
  CHECK(std::vector{o.max_iterations, o.line_set_interval, o.max_partners, o.starts} ==
        detail::Indices{1000, 1, 0, 1});
  CHECK((o.line_steps == LineSteps::every_cycle &&
         o.start_heights == StartHeights::linear_extension && !o.finish));
}

TEST_CASE("PCA keeps heights exactly, and the widest direction") {
  const Drawing<2> plane =
      PcaReducer{}(drawn<3>({{13, 4, 0.1}, {7, -4, 0.7}, {9.6, 0.3, 1e9}, {10.4, -0.3, -3}}));
  CHECK(std::vector(plane.axis(1).begin(), plane.axis(1).end()) ==
        std::vector{0.1, 0.7, 1e9, -3.0});
  CHECK(std::abs(plane.x(0)) == Approx(5));
  CHECK(plane.x(1) == Approx(-plane.x(0)));
  CHECK(plane.x(2) == Approx(0).margin(1e-12));
  CHECK(DropReducer{}(drawn<3>({{1, 2, 3}})) == drawn({{1, 3}}));
}

TEST_CASE("PCA survives too few points, and points that coincide") {
  CHECK(PcaReducer{}(Drawing<5>()).size() == 0);
  CHECK(PcaReducer{}(drawn<3>({{1, 2, 3}})) == drawn({{0, 3}}));
  CHECK(PcaReducer{}(Drawing<5>(4)) == Drawing<4>(4));
  const Drawing<4> two = PcaReducer{}(drawn<5>({{0, 0, 0, 0, 0}, {1, 1, 1, 1, 1}}));
  CHECK(std::abs(two.x(1) - two.x(0)) == Approx(2));
}

TEST_CASE("the cost of a move is the change in the whole drawing's cost, for each term") {
  using namespace detail;
  const Order order = GENERATE(families::random_lattice(8, 7, 0.45, 3), families::tamari(4),
                               families::partitions(4), families::ideals(families::diamond(3)));
  const Objective objective(order, Rows::where_apt, {order, {Boxes(order.size(), {0.7, 0.3})}});
  FreeGrid grid(objective, Mesh::fine);
  Drawing<2> start = random_drawing<2>(order, {});
  grid.enter(start);
  snap(order, start);
  // Anywhere on the page, so that rows can break up too.
  const Freedom freedom{FreeGrid(Objective(order, Rows::never), Mesh::fine).ranges(start),
                        objective.structure.from_below};
  const auto whole = [&](const Annealer& annealer, const ByTerm& weights) {
    const Drawing<2> drawing = annealer.drawing();
    return weighted(
        FaultCount(objective.structure, objective.targets, drawing, grid.formulas()).all(),
        weights);
  };
  for (std::size_t term = 0; term < term_count; ++term) {
    INFO(term_weights[term].name);
    ByTerm weights;
    weights.values[term] = 1;
    weights[Term::lopsided_lines] += static_cast<Term>(term) == Term::asymmetry ? 1.0F : 0.0F;
    Annealer annealer(objective, start, grid.formulas(), weights, freedom, term);
    double before = whole(annealer, weights);
    for (int turn = 0; turn < 24; ++turn) {
      const double change = annealer.take(turn % 3 == 0, {.reach = 5, .temperature = 3});
      const double after = whole(annealer, weights);
      REQUIRE(change == Approx(after - before).margin(2e-3 + 1e-5 * after));
      before = after;
    }
    REQUIRE(lines_rise(order, annealer.drawing()));
  }
}

TEST_CASE("every order has a strategy, and each strategy suits some order") {
  std::set<std::string_view> used;
  for (const Order& order : {families::tamari(4), families::partitions(4), families::pentagon(),
                             families::crown(4), families::boolean(8)}) {
    using enum detail::Origin;
    const detail::Problem problem(order, {}, {});
    const detail::Structure structure(order);
    for (const auto& strategy : strategies_for(problem, structure, {forces, levels, planar})) {
      used.insert(strategy.name);
    }
    CHECK_FALSE(strategies_for(problem, structure).empty());
  }
  CHECK(used.size() == detail::all_strategies.size());
}

TEST_CASE("force steps hold given heights, and still move sideways") {
  const Order order = families::boolean(3);
  Options options;
  for (std::size_t v = 0; v < order.size(); ++v) {
    options.constraints.heights.emplace_back(0.7 * static_cast<double>(order.height(v)));
  }
  Drawing<3> drawing = random_drawing<3>(order, {});
  const Drawing<3> start = drawing;
  NodeStep{}(order, drawing, options);
  LineStep{}(order, drawing, options);
  for (std::size_t v = 0; v < order.size(); ++v) {
    CHECK(drawing.y(v) == options.constraints.heights[v]);
    CHECK(drawing.x(v) != start.x(v));
  }
}

TEST_CASE("the finishing step works alone, on any drawing whose lines rise") {
  const Order order =
      GENERATE(families::tamari(4), families::random_order(14, 0.1, 1), families::antichain(3));
  Drawing<2> drawing = random_drawing<2>(order, {});
  detail::rescale(drawing.axis(0), 0, 0);
  CHECK(FinishStep{}(order, drawing).converged);
  CHECK(is_valid(order, drawing));
}

TEST_CASE("a budget keeps a quarter of its runners, and gives each round's runners more work") {
  const detail::Budget budget(families::boolean(4), {});
  std::vector<std::size_t> runners;
  for (const auto& round : budget.rounds) runners.push_back(round.runners);
  CHECK(runners == std::vector<std::size_t>{8, 2});
  CHECK(budget.rounds[1].work == Approx(4 * budget.rounds[0].work));
  CHECK_FALSE(detail::Budget(families::boolean(4), {.starts = 3}).has_brief_starts());
}

TEST_CASE("our elementary functions agree with the maths library") {
  for (const double x : {1e-9, 0.3, 0.7071, 1.0, 1.4143, 3.1, 1e12}) {
    CHECK(detail::logarithm(x) == Approx(std::log(x)).margin(1e-14).epsilon(1e-14));
    CHECK(detail::power(x, -1.25) == Approx(std::pow(x, -1.25)).epsilon(1e-13));
    CHECK(detail::power_of_two_below(x) == std::exp2(std::floor(std::log2(x))));
    CHECK(detail::nearest_power_of_two(x) == std::exp2(std::round(std::log2(x))));
    if (x < 4) CHECK(detail::cosine(x) == Approx(std::cos(x)).margin(1e-14));
  }
}
