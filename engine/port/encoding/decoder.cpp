#include "port/encoding/decoder.hpp"

#include <algorithm>
#include <utility>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"
#include "port/encoding/code_pages.hpp"
#include "port/encoding/detection.hpp"
#include "support/byte_reader.hpp"
#include "support/files.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

constexpr std::uintmax_t kMaxTextFileSize = std::uintmax_t{64} << 20;

std::vector<std::byte> readSourceBytes(const fs::path& file) {
    if (fs::file_size(file) <= kMaxTextFileSize) return support::readFile(file);
    throw Error(ErrorCode::LimitExceeded, "the source '" + file.string() + "' is larger than 64 MiB");
}

/// Whether text that is not valid UTF-8 is that all the same, but for a stray byte or two.
bool isDamagedUtf8(std::string_view text) {
    const std::u32string characters = support::toUtf32(text);
    const auto stray = std::count(characters.begin(), characters.end(), support::kReplacementCharacter);
    return std::count_if(characters.begin(), characters.end(), [](char32_t c) { return c >= 0x80; }) > 4 * stray;
}

std::string convertedFrom(const std::string& codePage) {
    return "converted from " + (codePage == "CP932" ? "Shift-JIS (CP932)" : codePage) + " to UTF-8";
}

}  // namespace

Decoder::Decoder(std::string forced, const std::vector<fs::path>& samples)
    : forced_(std::move(forced)), usual_(forced_) {
    if (!forced_.empty()) return;
    std::string legacy;
    for (const fs::path& file : samples) {
        const std::string text = support::decodeText(readSourceBytes(file));
        if (!isUtf8(text)) legacy += foreignLines(text);
    }
    if (legacy.empty()) return;
    usual_ = detectCodePage(legacy);
    // All Korean text is valid Chinese too, but so much Chinese would have had a character that is no Korean.
    constexpr std::ptrdiff_t kConvincingBytes = 40;
    const bool isShort = std::count_if(legacy.begin(), legacy.end(), isHighByte) < kConvincingBytes;
    isInDoubt_ = isShort && detectCodePage(legacy, "GBK") == "GBK" && detectCodePage(legacy, "CP949") == "CP949";
}

std::string Decoder::readSource(const fs::path& file, Report& report) const {
    const std::vector<std::byte> bytes = readSourceBytes(file);
    std::string text = support::decodeText(bytes);
    if (!isUtf8(text)) {
        std::string codePage = forced_;
        if (codePage.empty()) codePage = isDamagedUtf8(text) ? "UTF-8" : detectCodePage(text, usual_);
        if (isInDoubt_) {
            report.problems.push_back({file, 0,
                                       "too little text to tell CP949 from GBK, so " + codePage +
                                           " is a guess; name the code page with --encoding"});
        }
        if (!convertToUtf8(text, codePage)) {
            report.problems.push_back(
                {file, 0,
                 "not all of it is valid " + codePage + "; check its strings, or name the code page with --encoding"});
        }
        text = convertLeniently(text, codePage);
        report.changes.push_back({file, 0, convertedFrom(codePage)});
    } else if (text != support::textOf(bytes)) {
        const bool hadMark = support::textOf(bytes).starts_with("\xEF\xBB\xBF");
        report.changes.push_back({file, 0, hadMark ? "removed the byte-order mark" : convertedFrom("UTF-16")});
    }
    if (text.find('\n') == std::string::npos && text.find('\r') != std::string::npos) {
        std::replace(text.begin(), text.end(), '\r', '\n');
        report.changes.push_back({file, 0, "turned CR line ends into LF"});
    }
    if (const std::size_t last = text.find_last_not_of("\r\n"); last != std::string::npos && text[last] == '\x1A') {
        text.erase(last, 1);
        report.changes.push_back({file, 0, "removed the Ctrl-Z at its end"});
    }
    return text;
}

std::optional<std::string> Decoder::readData(const fs::path& file, Report& report) const {
    const bool isDoubleByte = isOneOf(usual_, "CP932 CP949 GBK CP950");
    if (!isDoubleByte || !isOneOf(extensionOf(file), ".txt .csv .ini") || fs::file_size(file) > kMaxTextFileSize)
        return {};
    const std::vector<std::byte> bytes = support::readFile(file);
    const std::string_view text = support::textOf(bytes);
    if (isUtf8(text) || text.find('\0') != std::string_view::npos) return {};
    auto utf8 = convertToUtf8(text, usual_);
    if (utf8) report.changes.push_back({file, 0, convertedFrom(usual_) + ", to match the strings in the code"});
    return utf8;
}

std::string readProjectText(const fs::path& file) {
    const std::string text = support::readTextFile(file);
    return isUtf8(text) ? text : convertLeniently(text, detectCodePage(text));
}

}  // namespace sprite9::port
