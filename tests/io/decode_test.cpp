#include "support/catch.hpp"
#include "support/reading.hpp"

using namespace hasse;

namespace {

std::string as_utf16(std::u16string_view text, bool is_big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const auto high = static_cast<char>(unit >> 8U);
    const auto low = static_cast<char>(unit & 0xFFU);
    bytes += is_big_endian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

}  // namespace

TEST_CASE("every encoding and line end gives the same text") {
  const std::string text =
      GENERATE(as<std::string>(), "süß < €\n€ < z\n", "\xEF\xBB\xBFsüß < €\r\n€ < z",
               "s\xFC\xDF < \x80\r\x80 < z\r\x1A", "süß\u00A0<\u00A0€\r\r\n\n€ < z",
               as_utf16(u"\uFEFFsüß < €\r\n€ < z", false), as_utf16(u"\uFEFFsüß < €\n€ < z", true),
               as_utf16(u"süß < €\n€ < z", false));
  CHECK(outline(text) == "süß<€; €<z");
}

TEST_CASE("a guessed code page is mentioned, and surrogate pairs are joined") {
  CHECK_THAT(read_text("s\xFC\xDF < z").summary, mentions("Windows-1252"));
  CHECK(outline(as_utf16(u"\uFEFFa < \U0001F438", false)) == "a<\U0001F438");
}

TEST_CASE("what is not text is refused") {
  CHECK_THROWS_WITH(read_text(""), "input: the file is empty");
  CHECK_THROWS_WITH(read_text("\xEF\xBB\xBF \n\n"), "input: the file is empty");
  CHECK_THROWS_WITH(read_text("\x89PNG\r\n\x1A\n"), mentions("binary"));
  CHECK_THROWS_WITH(read_text("PK\x03\x04..."), mentions("save the sheet as CSV"));
  CHECK_THROWS_WITH(read_text("ä < ö\nü < \xFC"),
                    "input:2: neither UTF-8 nor Windows-1252; save the file as UTF-8");
  CHECK_THROWS_WITH(read_text("a < \xEA\xEE\xF8\xEA\xE0"), mentions("neither UTF-8"));
  CHECK_THROWS_WITH(read_text("\xFF\xFE\x61"), mentions("broken UTF-16"));
}

TEST_CASE("limits are kept, say how to raise them, and can be raised") {
  CHECK_THROWS_WITH(read_text("a < b < c", {.max_elements = 2}),
                    mentions("`ReadOptions::max_elements`"));
  CHECK_THROWS_WITH(read_text(",m,n\ng,x,\nh,,x", {.max_elements = 3}),
                    mentions("ReadOptions::min_support"));
  CHECK(read_text(",m,n\ng,x,\nh,,x", {.max_elements = 4}).diagram.order.size() == 4);
  CHECK_THROWS_WITH(read_text("a < b", {.max_bytes = 4}), mentions("`ReadOptions::max_bytes`"));
  CHECK_THROWS_WITH(read_text(std::string(100'000, '(')), mentions("`ReadOptions::max_depth`"));
  CHECK_THROWS_WITH(read_text("B\n\n1000000000\n99999999999999999999999\n\ng\n"),
                    "input:6: expected 1000000000 object names, but the file ends after 1");
}
