#include "spelling.hpp"

#include <optional>

namespace cli {
namespace {

/// A # stands for any value. The first row that fits counts.
constexpr Setting settings[] = {
    {"ReadOptions::from = Format::conexp_simple", "--from conexp", R"(from_="conexp")"},
    {"ReadOptions::from = Format::freese", "--from lat", R"(from_="lat")"},
    {"ReadOptions::from = Format::#", "--from #", R"(from_="#")"},
    {"ReadOptions::from", "--from", "from_"},
    {"describe_formats()", "--help", "hasse --help"},
    {"ReadOptions::scale = Scale::#", "--scale #", R"(scale="#")"},
    {"ReadOptions::scale", "--scale", "scale"},
    {"ReadOptions::columns = {{LOWER}, {UPPER}}", "--column LOWER --column UPPER",
     "column=[LOWER, UPPER]"},
    {"ReadOptions::columns = {{NAME, Column::Scale::ordinal, {low, high}}}",
     "--column NAME:ordinal:low,high", R"(column="NAME:ordinal:low,high")"},
    {"ReadOptions::columns = {{NAME}}", "--column NAME", "column=NAME"},
    {"ReadOptions::columns", "--column", "column"},
    {"ReadOptions::reversed", "--reverse", "reverse"},
    {"ReadOptions::pick = #", "--pick #", "pick=#"},
    {"ReadOptions::header = true", "--header yes", "header=True"},
    {"ReadOptions::header = false", "--header no", "header=False"},
    {"ReadOptions::row_names = true", "--row-names yes", "row_names=True"},
    {"ReadOptions::row_names = false", "--row-names no", "row_names=False"},
    {"ReadOptions::decimal = '.'", "--decimal point", R"(decimal="point")"},
    {"ReadOptions::decimal = ','", "--decimal comma", R"(decimal="comma")"},
    {"ReadOptions::merge_cycles", "--merge-cycles", "merge_cycles=True"},
    {"ReadOptions::min_support = SHARE", "--min-support SHARE", "min_support=SHARE"},
    {"ReadOptions::min_support", "--min-support", "min_support"},
    {"ReadOptions::max_elements", "--max-elements", "max_elements"},
    {"ReadOptions::max_lines", "--max-lines", "max_lines"},
    {"ReadOptions::max_bytes", "--max-bytes", "max_bytes"},
    {"ReadOptions::max_depth", "--max-depth", "max_depth"},
    {"Part::below = NAME", "--below NAME", "below=NAME"},
    {"Part::above = NAME", "--above NAME", "above=NAME"},
    {"Part::top = #, SceneOptions::labels = Labels::counts", "--top # --labels counts",
     R"(top=#, labels="counts")"},
    {"Part::top = #", "--top #", "top=#"},
    {"Part::top", "--top", "top"},
    {"DrawOptions::algorithm = Algorithm::#", "--algorithm #", R"(algorithm="#")"},
    {"DrawOptions::algorithm", "--algorithm", "algorithm"},
    {"DrawOptions::refine", "--refine", "refine=True"},
    {"DrawOptions::flip", "--flip", "flip=True"},
    {"DrawOptions::nest", "--nest", "nest"},
    {"DrawOptions::keep", "--keep", "keep"},
    {"Options::additive", "--additive", "additive=True"},
    {"Options::heights = Heights::rank", "--heights rank", R"(heights="rank")"},
    {"Constraints::heights", "--heights FILE", "heights"},
    {"SceneOptions::labels = Labels::#", "--labels #", R"(labels="#")"},
    {"SceneOptions::nodes = Nodes::#", "--nodes #", R"(nodes="#")"},
    {"SceneOptions::may_turn = false", "--sideways=false", "sideways=False"},
    {"SceneOptions::sideways", "--sideways", "sideways=True"},
    {"SceneOptions::implied", "--implied", "implied=True"},
    {"SceneOptions::tex_names", "--tex-names", "tex_names=True"},
    {"SceneOptions::page", "--page", "page"},
};

std::optional<std::string> spelling_of(std::string_view named, Language language) {
  for (const Setting& setting : settings) {
    std::string spelt(setting.*language);
    if (named == setting.library) return spelt;
    const std::size_t gap = setting.library.find('#');
    if (gap == std::string_view::npos || named.size() < setting.library.size()) continue;
    if (named.starts_with(setting.library.substr(0, gap)) &&
        named.ends_with(setting.library.substr(gap + 1))) {
      return spelt.replace(spelt.find('#'), 1,
                           named.substr(gap, named.size() + 1 - setting.library.size()));
    }
  }
  return std::nullopt;
}

}  // namespace

std::string respelt(std::string_view message, Language language) {
  std::string result;
  for (std::size_t open = 0; (open = message.find('`')) != std::string_view::npos;) {
    const std::size_t close = message.find('`', open + 1);
    if (close == std::string_view::npos) break;
    // Any other backquote is the user's own text.
    const auto spelt = spelling_of(message.substr(open + 1, close - open - 1), language);
    result.append(message.substr(0, open)).append(spelt.value_or("`"));
    message.remove_prefix((spelt ? close : open) + 1);
  }
  return result.append(message);
}

}  // namespace cli
