#include "support/text_file.hpp"

#include "support/checks.hpp"

using namespace sprite9;
using namespace std::string_view_literals;

namespace {

std::string decoded(std::string_view bytes) {
    return support::decodeText(std::as_bytes(std::span(bytes.data(), bytes.size())));
}

}  // namespace

TEST_CASE("code points become UTF-8, on both sides of each change of length") {
    std::string text;
    for (const char32_t codePoint : {0x7F, 0x80, 0x7FF, 0x800, 0xFFFD, 0x10000}) support::appendUtf8(text, codePoint);
    CHECK(text == "\x7F\u0080\u07FF\u0800\uFFFD\U00010000");
}

TEST_CASE("text files decode to UTF-8 whatever their mark") {
    CHECK(decoded("a\xC3\xA9") == "aé");
    CHECK(decoded("\xEF\xBB\xBF{}") == "{}");
    CHECK(decoded("\xEF\xBB\xBF\xEF\xBB\xBF{}") == "{}");
    CHECK(decoded("\xFF\xFE{\0\xE9\0\x3D\xD8\x00\xDE"sv) == "{é😀");
    CHECK(decoded("\xFE\xFF\0{\0\xE9\xD8\x3D\xDE\x00"sv) == "{é😀");
    CHECK(decoded("{\0}\0"sv) == "{}");
    CHECK(decoded("\0{\0}"sv) == "{}");
    CHECK(decoded("\xFF\xFE\x3D\xD8{\0}"sv) == "\uFFFD{\uFFFD");
    CHECK(decoded("").empty());
}

TEST_CASE("UTF-8 round-trips, and malformed bytes are replaced one by one") {
    for (const char32_t c : {U'\x7F', U'\x80', U'\x7FF', U'\x800', U'\xFFFF', U'\x10000', U'\x10FFFF'}) {
        std::string text;
        support::appendUtf8(text, c);
        CHECK(support::toUtf32(text) == std::u32string(1, c));
    }
    CHECK(support::toUtf32("aé日😀") == U"aé日😀");
    CHECK(support::toUtf32("\xC0\x80!") == U"\uFFFD\uFFFD!");          // Overlong.
    CHECK(support::toUtf32("\xED\xA0\x80") == U"\uFFFD\uFFFD\uFFFD");  // A surrogate.
    CHECK(support::findInvalidUtf8("é\xE6\x97") == 2);
    CHECK(support::findInvalidUtf8("é日") == std::string_view::npos);
}

TEST_CASE("a place counts lines of any ending, and code points") {
    CHECK(support::describePlace("a\r\nb\rc\néx", 9) == "line 4, column 2");
}
