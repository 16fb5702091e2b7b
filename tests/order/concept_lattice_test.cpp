#include "hasse/order/concept_lattice.hpp"
#include "hasse/support/random.hpp"

#include <set>

#include "support/catch.hpp"
#include "support/families.hpp"

using namespace hasse;

namespace {

/// The extent of every set of attributes.
std::set<detail::Indices> extents_by_trial(const Context& context, std::size_t min_objects) {
  std::set<detail::Indices> extents;
  for (std::size_t set = 0; set < 1U << context.attributes().size(); ++set) {
    detail::Indices extent;
    for (std::size_t g = 0; g < context.objects().size(); ++g) {
      std::size_t has = 0;
      for (const std::size_t m : context.row(g)) has |= 1U << m;
      if ((has & set) == set) extent.push_back(g);
    }
    if (extent.size() >= min_objects) extents.insert(extent);
  }
  return extents;
}

}  // namespace

TEST_CASE("concepts, their order and their labels agree with brute force") {
  const std::uint64_t seed = GENERATE(range(0U, 12U));
  const std::size_t min_objects = GENERATE(0U, 1U, 3U);
  const Context context =
      families::random_context(10, 8, 0.15 + 0.06 * static_cast<double>(seed), seed);
  const ConceptLattice lattice(context, {.min_support = static_cast<double>(min_objects) / 10});
  std::vector<detail::Indices> extents;
  for (std::size_t v = 0; v < lattice.size(); ++v) {
    extents.push_back(lattice.extent(v));
    detail::Indices shared;
    for (std::size_t m = 0; m < 8; ++m) {
      if (std::ranges::all_of(extents[v], [&](std::size_t g) { return context.has(g, m); })) {
        shared.push_back(m);
      }
    }
    REQUIRE(lattice.intent(v) == shared);
  }
  CHECK(std::set(extents.begin(), extents.end()) == extents_by_trial(context, min_objects));
  const Order by_extent(extents.size(), [&](std::size_t a, std::size_t b) {
    return std::ranges::includes(extents[b], extents[a]);
  });
  CHECK(lattice.covers() == by_extent.covers());
}

TEST_CASE("a context wider than a machine word has as many concepts as its transpose") {
  const Context wide = families::random_context(9, 150, 0.3, 1);
  Context tall(wide.attributes(), wide.objects());
  for (std::size_t g = 0; g < 9; ++g) {
    for (const std::size_t m : wide.row(g)) tall.set(m, g);
  }
  CHECK(ConceptLattice(wide).size() == extents_by_trial(tall, 0).size());
  CHECK(ConceptLattice(wide).covers().size() == ConceptLattice(tall).covers().size());
}

TEST_CASE("an iceberg is found without the millions of concepts below it") {
  Context context = families::random_context(40, 40, 0, 0);
  for (std::size_t cell = 0; cell < 1600; ++cell) {
    if (cell / 40 != cell % 40) context.set(cell / 40, cell % 40);
  }
  CHECK_THROWS_AS(ConceptLattice(context, {.max_elements = 1000}), TooManyConcepts);
  CHECK(ConceptLattice(context, {.min_support = 0.95}).size() == 1 + 40 + 780);
}

TEST_CASE("contexts refuse misuse") {
  CHECK_THROWS_AS(Context({"g"}, {"m"}, {{1}}), std::out_of_range);
  CHECK_THROWS_AS(Context({"g"}, {"m"}, {{0}, {0}}), std::invalid_argument);
  CHECK_THROWS_AS(ConceptLattice(Context(), {.min_support = 2}), std::invalid_argument);
  CHECK(ConceptLattice(Context()).size() == 1);
}

TEST_CASE("a long chain comes out as one, in whatever sequence its attributes stand") {
  constexpr std::size_t size = 150;
  detail::Indices column = detail::first_indices(size);
  if (GENERATE(false, true)) detail::Random(1).shuffle(column);
  std::vector<detail::Indices> rows;
  for (auto end = column.begin(); end != column.end();) rows.emplace_back(column.begin(), ++end);
  const std::vector<std::string> names(size);
  const ConceptLattice lattice(Context(names, names, rows));
  CHECK(lattice.size() == size);
  CHECK(lattice.height() == size - 1);
  CHECK(lattice.covers().size() == size - 1);
}
