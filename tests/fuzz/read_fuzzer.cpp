// Any bytes must give a sound diagram or a ReadError. The input's length picks the options, so that
// ordinary files serve as seeds.

#include <cstdint>

#undef HASSE_WITH_DOT  // cgraph's parser is not ours, and leaks on broken input
#include "hasse/io/write/latex_formula.hpp"
#include "hasse/text/formula.hpp"
#include "hasse/text/formula_forms.hpp"
#include "support/reading.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  hasse::ReadOptions chosen{.from = static_cast<hasse::Format>(size % hasse::format_names.size()),
                            .max_elements = 200};
  if (chosen.from == hasse::Format::table) {
    chosen.scale = static_cast<hasse::Scale>(size / hasse::format_names.size() % 3);
  }
  if (size % 5 < 2) chosen.header = size % 5 == 0;
  if (size % 7 < 2) chosen.row_names = size % 7 == 0;
  if (size % 11 == 0) chosen.min_support = 0.3;
  chosen.merge_cycles = size % 17 < 8;
  if (size % 41 == 0) chosen.colour_column = "age";
  if (size % 13 == 0) chosen.pick = "1";
  chosen.part = {.below = size % 19 == 0 ? "a" : "",
                 .labelled_only = size % 23 < 2,
                 .top = size % 29 < 3 ? 5U : 0U,
                 .no_bounds = size % 31 < 3};
  if (size % 37 < 4) {
    chosen.columns = {{"age", static_cast<hasse::Column::Scale>(size % 37), {"30"}}};
  }
  for (const hasse::ReadOptions& options : {hasse::ReadOptions{.max_elements = 200}, chosen}) {
    try {
      hasse::Diagram diagram = read_text(text, options).diagram;
      diagram.drawing = hasse::Drawing<2>(diagram.order.size());
      hasse::detail::require_complete(diagram);
      for (const std::string& name : diagram.names) {
        hasse::detail::typeset(name);
        hasse::detail::exported_formulas(name);
        hasse::detail::LatexFormulas(false).line(name);
      }
    } catch (const hasse::ReadError&) {
      // A refusal is a right answer.
    }
  }
  return 0;
}
