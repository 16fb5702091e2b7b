// Parts, nested diagrams and scaled columns, against concepts found by brute force.

#include <set>

#include "hasse/geometry/segments.hpp"
#include "hasse/io/write.hpp"
#include "hasse/layout/nested.hpp"
#include "hasse/model/advice.hpp"
#include "hasse/model/strokes.hpp"
#include "support/catch.hpp"
#include "support/families.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

using NameSet = std::set<std::string>;
struct Plain {
  NameSet extent, intent;
  bool is_labelled = false;
};

bool holds_all(const NameSet& larger, const NameSet& smaller) {
  return std::includes(larger.begin(), larger.end(), smaller.begin(), smaller.end());
}

/// The closure of each set of attributes.
std::vector<Plain> concepts_by_force(const Context& context) {
  std::vector<unsigned> rows;
  for (std::size_t g = 0; g < context.objects().size(); ++g) {
    rows.push_back(0);
    for (const std::size_t m : context.row(g)) rows.back() |= 1U << m;
  }
  const unsigned all = (1U << context.attributes().size()) - 1;
  std::map<unsigned, Plain> by_intent;
  for (unsigned some = 0; some <= all; ++some) {
    unsigned common = all;
    NameSet extent;
    for (std::size_t g = 0; g < rows.size(); ++g) {
      if ((some & ~rows[g]) != 0) continue;
      common &= rows[g];
      extent.insert(context.objects()[g]);
    }
    Plain& found = by_intent[common];
    found.extent = extent;
    found.is_labelled = found.is_labelled || std::has_single_bit(some) ||
                        std::count(rows.begin(), rows.end(), common) > 0;
    detail::for_each_bit(common, 0,
                         [&](std::size_t m) { found.intent.insert(context.attributes()[m]); });
  }
  std::vector<Plain> concepts;
  for (const auto& entry : by_intent) concepts.push_back(entry.second);
  return concepts;
}

NameSet named(const detail::Names& names, const detail::Indices& chosen) {
  const detail::Names some = detail::items_at(names, chosen);
  return {some.begin(), some.end()};
}

template <std::predicate<const Plain&> Keeps>
void check_view(const Context& context, const Part& part, Keeps keeps) {
  std::set<std::pair<NameSet, NameSet>> expected;
  for (const Plain& plain : concepts_by_force(context)) {
    if (keeps(plain)) expected.insert({plain.extent, plain.intent});
  }
  for (const Diagram& view :
       {select_part(context, part), select_part(make_diagram(ConceptLattice(context), {}), part)}) {
    std::vector<std::pair<NameSet, NameSet>> found;
    for (std::size_t v = 0; v < view.order.size(); ++v) {
      found.emplace_back(named(view.objects, view.extent(v)),
                         named(view.attributes, view.intent(v)));
    }
    CHECK(std::set(found.begin(), found.end()) == expected);
    CHECK(found.size() == expected.size());
    const Order by_intent(found.size(), [&](std::size_t a, std::size_t b) {
      return holds_all(found[a].second, found[b].second);
    });
    CHECK(view.order.covers() == by_intent.covers());
  }
}

std::string attributes_of(const std::string& table, const std::vector<Column>& columns) {
  return detail::joined(read_text(table, {.columns = columns}).diagram.attributes, "|");
}

}  // namespace

TEST_CASE("every part has the concepts that brute force finds") {
  const std::uint64_t seed = GENERATE(range(0U, 25U));
  INFO("seed " << seed);
  const Context context =
      families::random_context(4 + seed % 7, 6, 0.3 + 0.1 * static_cast<double>(seed % 5), seed);
  const std::string object = context.objects()[seed % 4];
  const std::string attribute = context.attributes()[seed % 6];
  const auto is_below = [&](const Plain& plain) { return plain.intent.contains(attribute); };
  const auto is_above = [&](const Plain& plain) { return plain.extent.contains(object); };
  check_view(context, {.below = attribute}, is_below);
  check_view(context, {.above = object}, is_above);
  if (context.has(seed % 4, seed % 6)) {
    check_view(context, {.below = attribute, .above = object},
               [&](const Plain& plain) { return is_below(plain) && is_above(plain); });
  } else {
    CHECK_THROWS_WITH(select_part(context, {.below = attribute, .above = object}),
                      mentions("is not below"));
  }
  check_view(context, {.labelled_only = true},
             [](const Plain& plain) { return plain.is_labelled; });
  check_view(context, {.no_bounds = true}, [&](const Plain& plain) {
    return plain.is_labelled ||
           (plain.extent.size() < context.objects().size() && plain.intent.size() < 6);
  });
  const std::vector<Plain> all = concepts_by_force(context);
  const std::size_t top = 1 + seed % 9;
  check_view(context, {.top = top}, [&](const Plain& plain) {
    const auto is_no_smaller = [&](const Plain& other) {
      return other.extent.size() >= plain.extent.size();
    };
    return static_cast<std::size_t>(std::count_if(all.begin(), all.end(), is_no_smaller)) <= top;
  });
}

TEST_CASE("parts of a plain order, and names that are not there") {
  const std::string chains = "seed < sprout < tree < forest\nseed < meal";
  CHECK(outline(chains, {.part = {.below = "tree"}}) == "seed<sprout; sprout<tree");
  CHECK(outline(chains, {.part = {.below = "forest", .above = "tree"}}) == "tree<forest");
  CHECK_THROWS_WITH(outline(chains, {.part = {.above = "sprot"}}),
                    mentions("the nearest are \"sprout\""));
  CHECK_THROWS_WITH(nest(read_text(",alive,swims\ntrout,x,x\noak,x,").diagram, {"swim"}),
                    mentions("\"swims\""));
}

TEST_CASE("the order read back from a nested diagram is the lattice") {
  const std::uint64_t seed = GENERATE(range(0U, 8U));
  const Context context = families::random_context(9, 6, 0.5, seed);
  Diagram diagram = make_diagram(ConceptLattice(context), {});
  if (seed % 4 == 3) diagram.flip();
  const Nesting split = seed % 2 == 0
                            ? nest(diagram)
                            : nest(diagram, {context.attributes()[0], context.attributes()[3]});
  Nesting& nesting = diagram.nesting.emplace(split);
  const auto &outer = nesting.outer, &inner = nesting.inner;
  const Order read_back(diagram.order.size(), [&](std::size_t a, std::size_t b) {
    return outer.order.less_equal(outer.element_of[a], outer.element_of[b]) &&
           inner.order.less_equal(inner.element_of[a], inner.element_of[b]);
  });
  CHECK(read_back.covers() == diagram.order.covers());

  diagram.drawing = redraw_nested(diagram.order, nesting, {.effort = Effort::fast});
  CHECK(is_valid(diagram.order, diagram.drawing));
  const Scene scene = make_scene(diagram);
  CHECK(scene.dots.size() + scene.ghosts.size() == outer.order.size() * inner.order.size());
  for (std::size_t v = 0; v < scene.dots.size(); ++v) {
    CHECK(scene.frames[outer.element_of[v]].overlaps(detail::around(scene.dots[v], 1)));
  }
  for (const Scene::Stroke& stroke : detail::strokes_of(scene)) {
    for (const Rectangle& frame : scene.frames) {
      CHECK_FALSE((stroke.kind == Scene::Stroke::Kind::outer &&
                   detail::passes_through(stroke.from, stroke.to, frame.grown(-0.5))));
    }
  }
}

TEST_CASE("the automatic split finds the factors of a product") {
  // Two contexts side by side, in which each object has all attributes of the other.
  const Context part = families::random_context(6, 5, 0.5, 2);
  detail::Names objects;
  detail::Names attributes;
  std::vector<detail::Indices> rows;
  for (const std::size_t side : {0U, 1U}) {
    for (const std::string& name : part.attributes()) {
      attributes.push_back(name + std::to_string(side));
    }
    for (std::size_t g = 0; g < 6; ++g) {
      objects.push_back(part.objects()[g] + std::to_string(side));
      detail::Indices& row = rows.emplace_back();
      for (std::size_t m = 0; m < 10; ++m) {
        if (m / 5 != side || part.has(g, m % 5)) row.push_back(m);
      }
    }
  }
  const Diagram product = make_diagram(ConceptLattice(Context(objects, attributes, rows)), {});
  const Nesting nesting = nest(product);
  CHECK(nesting.outer.order.size() * nesting.inner.order.size() == product.order.size());
  CHECK(nesting.outer.order.size() <= 2 * nesting.inner.order.size());
  CHECK(nesting.inner.order.size() <= 2 * nesting.outer.order.size());
}

TEST_CASE("a large lattice is given the view that suits it") {
  const auto advice = [](const Context& context) {
    return advise_view(make_diagram(ConceptLattice(context), {}));
  };
  CHECK(advice(families::random_context(8, 5, 0.5, 1)).empty());
  CHECK_THAT(advice(families::random_context(60, 8, 0.6, 1)),
             mentions("try `Part::top = 50, SceneOptions::labels = Labels::counts`"));
  CHECK_THAT(advice(families::random_context(40, 40, 0.15, 1)),
             mentions("try `Part::top = 50, SceneOptions::labels = Labels::counts`"));
}

TEST_CASE("each column takes its own scale") {
  using enum Column::Scale;
  const std::string table = "id,age,size,town\n1,25,small,Ash\n2,30,large,Elm\n3,61,medium,Ash";
  CHECK(attributes_of(table, {{"town"}}) == "town: Ash|town: Elm");
  CHECK(attributes_of(table, {{"age", ordinal}}) == "age: >= 30|age: >= 61");
  CHECK(attributes_of(table, {{"age", interordinal}}) ==
        "age: <= 25|age: <= 30|age: >= 30|age: >= 61");
  CHECK(attributes_of(table, {{"age", cut, {"30", "60"}}}) ==
        "age: 30 to < 60|age: < 30|age: >= 60");
  CHECK(attributes_of(table, {{"size", ordinal, {"small", "medium", "large"}}}) ==
        "size: >= large|size: >= medium");
  CHECK_THROWS_WITH(attributes_of(table, {{"size", ordinal}}),
                    mentions("input:2") && mentions("list them"));
  CHECK_THROWS_WITH(attributes_of(table, {{"twon"}}), mentions("\"town\""));
  CHECK(outline("name,speed,price\na,1,9\nb,2,5",
                {.scale = Scale::dominance, .reversed = {"price"}}) == "a<b");
}

TEST_CASE("a column with a value for each row is pointed out") {
  std::string table = "name,code,kind\n";
  for (int row = 0; row < 10; ++row) {
    table += 'r' + std::to_string(row) + ",c" + std::to_string(row) + ",same\n";
  }
  CHECK_THAT(read_text(table, {.scale = Scale::nominal}).summary,
             mentions("\"code\" has another value"));
}
