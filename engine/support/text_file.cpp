#include "support/text_file.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "support/files.hpp"

namespace sprite9::support {
namespace {

bool isScalarValue(char32_t value) { return value < 0xD800 || (value > 0xDFFF && value <= 0x10FFFF); }

struct Utf8Sequence {
    char32_t codePoint;
    std::size_t length;
};

std::optional<Utf8Sequence> firstSequenceOf(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return Utf8Sequence{lead, 1};
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead >= 0xF8 || text.size() < length) return std::nullopt;
    char32_t value = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) return std::nullopt;
        value = value << 6 | static_cast<char32_t>(byte & 0x3F);
    }
    constexpr std::array<char32_t, 5> kSmallestOfLength{0, 0, 0x80, 0x800, 0x10000};
    if (value < kSmallestOfLength.at(length) || !isScalarValue(value)) return std::nullopt;
    return Utf8Sequence{value, length};
}

enum class Utf16Order { LittleEndian, BigEndian };

std::optional<Utf16Order> utf16OrderOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return Utf16Order::LittleEndian;
    if (bytes.starts_with("\xFE\xFF")) return Utf16Order::BigEndian;
    if (bytes.size() < 2 || (bytes[0] == 0) == (bytes[1] == 0)) return std::nullopt;
    return bytes[0] == 0 ? Utf16Order::BigEndian : Utf16Order::LittleEndian;
}

std::string fromUtf16(std::string_view bytes, Utf16Order order) {
    const auto unitAt = [&](std::size_t at) {
        const char32_t first = static_cast<unsigned char>(bytes[at]);
        const char32_t second = static_cast<unsigned char>(bytes[at + 1]);
        return order == Utf16Order::BigEndian ? first << 8 | second : second << 8 | first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        char32_t value = unitAt(at);
        if ((value & 0xFC00) == 0xD800 && at + 3 < bytes.size() && (unitAt(at + 2) & 0xFC00) == 0xDC00) {
            at += 2;
            value = 0x10000 + ((value & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
        }
        appendUtf8(text, value);
    }
    if (bytes.size() % 2 != 0) appendUtf8(text, kReplacementCharacter);
    return text;
}

}  // namespace

char32_t takeCodePoint(std::string_view& text) {
    const Utf8Sequence first = firstSequenceOf(text).value_or(Utf8Sequence{kReplacementCharacter, 1});
    text.remove_prefix(first.length);
    return first.codePoint;
}

void appendUtf8(std::string& text, char32_t codePoint) {
    const char32_t value = isScalarValue(codePoint) ? codePoint : kReplacementCharacter;
    const std::size_t more = value < 0x80 ? 0 : value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> kLeadBits{0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(kLeadBits.at(more) | value >> (6 * more));
    for (std::size_t left = more; left > 0; --left) text += static_cast<char>(0x80 | (value >> (6 * left - 6) & 0x3F));
}

std::u32string toUtf32(std::string_view utf8) {
    std::u32string text;
    text.reserve(utf8.size());
    while (!utf8.empty()) text += takeCodePoint(utf8);
    return text;
}

std::size_t findInvalidUtf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const std::optional<Utf8Sequence> next = firstSequenceOf(text.substr(at));
        if (!next) return at;
        at += next->length;
    }
    return std::string_view::npos;
}

std::string decodeText(std::span<const std::byte> bytes) {
    const std::string_view raw(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    const std::optional<Utf16Order> order = utf16OrderOf(raw);
    std::string text = order ? fromUtf16(raw, *order) : std::string(raw);
    // A tool that does not know of the mark may have put a second one before it.
    constexpr std::string_view kMark = "\xEF\xBB\xBF";
    std::size_t start = 0;
    while (std::string_view(text).substr(start).starts_with(kMark)) start += kMark.size();
    text.erase(0, start);
    return text;
}

std::string readTextFile(const std::filesystem::path& file) { return decodeText(readFile(file)); }

std::string describePlace(std::string_view text, std::size_t offset) {
    std::size_t line = 1;
    std::size_t column = 1;
    for (std::size_t at = 0; at < std::min(offset, text.size()); ++at) {
        if (text[at] == '\n' || (text[at] == '\r' && !text.substr(at).starts_with("\r\n"))) {
            ++line;
            column = 1;
        } else if ((text[at] & 0xC0) != 0x80) {
            ++column;
        }
    }
    return "line " + std::to_string(line) + ", column " + std::to_string(column);
}

}  // namespace sprite9::support
