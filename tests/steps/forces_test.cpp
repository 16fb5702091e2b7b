#include "hasse/steps/line_step.hpp"
#include "hasse/steps/node_step.hpp"
#include "support/catch.hpp"
#include "support/drawings.hpp"
#include "support/families.hpp"
#include "support/oracle.hpp"

using namespace hasse;

namespace {

template <std::constructible_from<Order, Options> Law, int D>
Drawing<D> forces_on(const Order& order, const Drawing<D>& drawing,
                     const Options& options = Options::paper()) {
  Drawing<D> forces(order.size());
  Law(order, options)(drawing, forces);
  return forces;
}

template <int D>
double largest_difference(const Drawing<D>& a, const Drawing<D>& b) {
  REQUIRE(a.matrix().allFinite());
  return (a.matrix() - b.matrix()).cwiseAbs().maxCoeff();
}

void check_node_forces(const Order& order, const Drawing<2>& drawing, const Drawing<2>& expected) {
  CHECK(largest_difference(forces_on<NodeForces>(order, drawing), expected) < 1e-12);
}

void check_line_forces(const Order& order, const Drawing<2>& drawing, const Drawing<2>& expected) {
  CHECK(largest_difference(forces_on<LineForces>(order, drawing), expected) < 1e-12);
}

template <int D>
void check_against_oracle(std::uint64_t seed) {
  const Order order = families::random_order(67 + seed, 0.1, seed);
  Options options = Options::paper();
  options.seed = seed;
  options.c_par = 0.03;  // so that the set is not empty in six dimensions
  const Drawing<D> drawing = random_drawing<D>(order, options);
  Drawing<D> node(order.size());
  Drawing<D> line(order.size());
  oracle::node_forces(order, drawing, options, node);
  oracle::line_forces(order, drawing, options, line);
  CHECK(largest_difference(forces_on<NodeForces>(order, drawing, options), node) < 1e-7);
  CHECK(largest_difference(forces_on<LineForces>(order, drawing, options), line) < 1e-7);
}

}  // namespace

TEST_CASE("node forces, by hand") {
  const Order pair = families::chain(2);
  // A short line is stretched by 1 / 0.5 - 1, and a long one shrunk by 1 - 1 / 4.
  check_node_forces(pair, drawn({{0, 0}, {0, 0.5}}), drawn({{0, -1}, {0, 1}}));
  check_node_forces(pair, drawn({{0, 0}, {0, 4}}), drawn({{0, 0.75}, {0, -0.75}}));
  // At dy = 1 + dx only the attraction is left: 1.5³, and then its cap of 5.
  check_node_forces(pair, drawn({{0, 0}, {1.5, 2.5}}), drawn({{3.375, 0}, {-3.375, 0}}));
  check_node_forces(pair, drawn({{0, 0}, {3, 4}}), drawn({{5, 0}, {-5, 0}}));
  // Incomparable elements repel by 5 / 2, and tied ones by index.
  check_node_forces(families::antichain(2), drawn({{0, 0}, {2, 7}}), drawn({{-2.5, 0}, {2.5, 0}}));
  check_node_forces(families::antichain(2), drawn({{1, 0}, {1, 0}}), drawn({{-500, 0}, {500, 0}}));
}

TEST_CASE("line forces, by hand") {
  // Slopes 0 and 9 / 40, whose cosine distance is 1 / 41. Both angles open.
  const double open = (1 - 1.0 / 41 / 0.05) * 9 / 40;
  check_line_forces(Order(3, {{0, 1}, {0, 2}}), drawn({{0, 0}, {0, 40}, {9, 40}}),
                    drawn({{0, 0}, {-open, 0}, {open, 0}}));
  check_line_forces(Order(3, {{1, 0}, {2, 0}}), drawn({{0, 40}, {0, 0}, {9, 0}}),
                    drawn({{0, 0}, {-open, 0}, {open, 0}}));
  // Slopes 0 and 21 / 220, whose cosine distance is 1 / 221. Each line turns towards the other.
  const double turn = (1 - 1.0 / 221 / 0.005) * 21 / 220;
  check_line_forces(Order(4, {{0, 1}, {2, 3}}), drawn({{0, 0}, {0, 220}, {9, 0}, {30, 220}}),
                    drawn({{-turn, 0}, {turn, 0}, {turn, 0}, {-turn, 0}}));
  const Order line_and_dot(3, {{0, 1}});
  check_line_forces(line_and_dot, drawn({{0, 0}, {3, 4}, {2, 2}}),
                    drawn({{-0.4, 0.3}, {-0.4, 0.3}, {0.8, -0.6}}));
  check_line_forces(line_and_dot, drawn({{0, 0}, {0, 4}, {0, 2}}),
                    drawn({{-0.5, 0}, {-0.5, 0}, {1, 0}}));
  check_line_forces(line_and_dot, drawn({{0, 0}, {0, 4}, {1.5, 2}}), Drawing<2>(3));
  check_line_forces(line_and_dot, drawn({{0, 0}, {0, 4}, {0.5, 4}}), Drawing<2>(3));
}

TEST_CASE("the fast loops agree with the oracle in dimensions 2 to 6") {
  const std::uint64_t seed = GENERATE(1U, 2U, 5U);
  check_against_oracle<2>(seed);
  check_against_oracle<3>(seed);
  check_against_oracle<4>(seed);
  check_against_oracle<5>(seed);
  check_against_oracle<6>(seed);
}

TEST_CASE("sampled forces are near the oracle's, and equal them on average") {
  const Order order = families::random_lattice(30, 16, 0.45, 1);
  const Options options{.line_set_interval = 1, .max_partners = (order.size() + 3) / 4};
  const Drawing<4> drawing = random_drawing<4>(order, options);
  Drawing<4> exact(order.size());
  oracle::node_forces(order, drawing, options, exact);
  const NodeForces sampled(order, options);
  Drawing<4> sum(order.size());
  sampled(drawing, sum);
  const double error = (sum.matrix() - exact.matrix()).norm() / exact.matrix().norm();
  CHECK(error > 0.01);
  CHECK(error < 0.6);
  for (int turn = 1; turn < 4; ++turn) sampled(drawing, sum);
  CHECK((sum.matrix() / 4 - exact.matrix()).norm() < 1e-8);

  // Each line has a stride of its own here, and each of those divides 60.
  const Options coarse{.line_set_interval = 1, .max_partners = 64};
  Drawing<4> exact_lines(order.size());
  oracle::line_forces(order, drawing, coarse, exact_lines);
  const LineForces lines(order, coarse);
  Drawing<4> line_sum(order.size());
  for (int turn = 0; turn < 60; ++turn) lines(drawing, line_sum);
  CHECK((line_sum.matrix() / 60 - exact_lines.matrix()).norm() <
        0.02 * exact_lines.matrix().norm());
}

TEST_CASE("with an interval, the line step notices a newly near dot only when it looks again") {
  const Order order(3, {{0, 1}});
  Options options = Options::paper();
  options.line_set_interval = 2;
  const LineForces line_forces(order, options);
  Drawing<2> forces(3);
  line_forces(drawn({{0, 0}, {0, 4}, {3, 2}}), forces);
  line_forces(drawn({{0, 0}, {0, 4}, {0.5, 2}}), forces);
  CHECK(forces.x(2) == 0);
  line_forces(drawn({{0, 0}, {0, 4}, {0.5, 2}}), forces);
  CHECK(forces.x(2) == 1);
  line_forces(drawn({{0, 0}, {0, 4}, {-0.5, 2}}), forces);  // a member is followed as it moves
  CHECK(forces.x(2) == 0);
}

TEST_CASE("the paper's forces add to a caller's own, and alone they are the node step") {
  const Order order = families::random_order(14, 0.2, 3);
  const Options options;
  Drawing<3> by_step = random_drawing<3>(order, options), by_relax = by_step, pulled = by_step;

  Drawing<3> sum = by_step;  // any forces that are there already
  NodeForces(order, Options::paper())(by_step, sum);
  LineForces(order, Options::paper())(by_step, sum);
  CHECK(sum.matrix().isApprox(by_step.matrix() + forces_on<NodeForces>(order, by_step).matrix() +
                              forces_on<LineForces>(order, by_step).matrix()));

  NodeStep{}(order, by_step, options);
  relax(order, by_relax, options, "node", NodeForces(order, options));
  CHECK(by_relax == by_step);

  const NodeForces paper(order, options);
  relax(order, pulled, options, "pulled", [&](const Drawing<3>& at, Drawing<3>& forces) {
    paper(at, forces);
    forces.x(0) += 20;
  });
  CHECK(pulled.x(0) > by_step.x(0) + 1);

  Drawing<3> too_small(2);
  CHECK_THROWS_WITH(paper(by_step, too_small), mentions("one point for each element"));
}

TEST_CASE("a force step lets go of the soft pins that contradict the order, and holds the others") {
  using Pin = Constraints::Pin;
  Drawing<2> drawing = drawn({{0, 0}, {0, 1}, {0, 2}});
  NodeStep{}(families::chain(3), drawing,
             {.constraints = {.pins = {Pin{1, 0}, Pin{2, -1}, Pin{3, 4}}, .soft_pins = true}});
  CHECK(lines_rise(families::chain(3), drawing));
  CHECK((drawing.x(0) == 1 && drawing.y(0) == 0 && drawing.x(2) == 3 && drawing.y(2) == 4));
}
