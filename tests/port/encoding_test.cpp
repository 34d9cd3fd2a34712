#include "port/encoding/code_pages.hpp"
#include "port/encoding/detection.hpp"

#include "support/checks.hpp"

namespace sprite9::port {
namespace {

struct EncodedSample {
    const char* codePage;
    const char* bytes;  ///< As Python's codecs encode the text.
    const char* text;
};

constexpr std::array kSamples{
    EncodedSample{"CP932", "// \211\346\226\312\202\360\225\134\216\246\202\267\202\351", "// 画面を表示する"},
    EncodedSample{"CP932", "// \203\134", "// ソ"},
    EncodedSample{"CP949", "// \307\303\267\271\300\314\276\356 \300\314\265\277", "// 플레이어 이동"},
    EncodedSample{"GBK", "// \273\346\326\306\276\253\301\351\315\274\317\361", "// 绘制精灵图像"},
    EncodedSample{"WINDOWS-1252", "// d\351j\340 vu", "// déjà vu"},
    EncodedSample{"WINDOWS-1252", "// don\222t \223do\224 that", "// don’t “do” that"},
    EncodedSample{"WINDOWS-1252", "// Gr\366\337e \344ndern", "// Größe ändern"},
    EncodedSample{"WINDOWS-1251",
                  "// \307\340\343\360\363\347\352\340 \362\345\352\361\362\363\360\373 \350\343\360\356\352\340 \350 "
                  "\361\356\347\344\340\355\350\345 \363\361\362\360\356\351\361\362\342\340",
                  "// Загрузка текстуры игрока и создание устройства"},
};

TEST_CASE("a single comment tells its code page") {
    for (const EncodedSample& sample : kSamples) {
        CAPTURE(sample.text);
        CHECK(detectCodePage(sample.bytes) == sample.codePage);
        CHECK(convertLeniently(sample.bytes, sample.codePage) == sample.text);
    }
}

TEST_CASE("the project's code page settles what one character cannot") {
    CHECK(detectCodePage("y\201F", "CP932") == "CP932");
    CHECK(detectCodePage("// \260\241", "GBK") == "GBK");
    CHECK(detectCodePage("// \260\241", "CP949") == "CP949");
    CHECK(detectCodePage("// caf\351 au lait", "CP932") == "WINDOWS-1252");
}

TEST_CASE("a trail byte 0x5C is no backslash, and a real one stays") {
    CHECK(convertLeniently("// \225\\\r\nf('\\n');", "CP932") == "// 表\r\nf('\\n');");
}

TEST_CASE("damaged and mixed files convert as far as they can") {
    CHECK_FALSE(convertToUtf8("a\202", "CP932").has_value());
    CHECK(convertLeniently("a\202\n\202\240", "CP932") == "a\uFFFD\nあ");
    CHECK(convertLeniently("é\nü\n\351\n", "WINDOWS-1252") == "é\nü\né\n");
    CHECK(codePageNamed("Shift_JIS") == "CP932");
    CHECK_ERROR(codePageNamed("klingon"), InvalidArgument, "'klingon'");
}

}  // namespace
}  // namespace sprite9::port
