#include "port/encoding/code_pages.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <vector>

#include <iconv.h>
#include <uchardet.h>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

bool isHighByte(char c) { return static_cast<unsigned char>(c) >= 0x80; }
bool isLatinLetter(unsigned c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; }
bool hasHighBytes(std::string_view text) { return std::any_of(text.begin(), text.end(), isHighByte); }
bool isUtf8(std::string_view text) { return support::findInvalidUtf8(text) == std::string_view::npos; }

std::vector<std::string_view> linesOf(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
        text.remove_prefix(lines.back().size());
    }
    return lines;
}

class Converter {
public:
    explicit Converter(const std::string& codePage) : handle_(iconv_open("UTF-8", codePage.c_str())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (exists()) iconv_close(handle_);
    }

    bool exists() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    /// Appends as much as is valid to `utf8`, and returns the rest.
    std::string_view convert(std::string_view bytes, std::string& utf8) {
        if (!exists()) return bytes;
        std::string buffer(bytes.size() * 4 + 8, '\0');
        char* in = const_cast<char*>(bytes.data());
        char* out = buffer.data();
        std::size_t inLeft = bytes.size();
        std::size_t outLeft = buffer.size();
        iconv(handle_, &in, &inLeft, &out, &outLeft);
        iconv(handle_, nullptr, nullptr, &out, &outLeft);
        utf8.append(buffer.data(), out);
        return {in, inLeft};
    }

private:
    iconv_t handle_;
};

/// A double-byte code page, and which of its characters everyday text is made of.
struct DoubleBytePage {
    const char* name;
    bool (*isCommon)(unsigned lead, unsigned trail);
};

constexpr std::array kDoubleBytePages{
    // Punctuation, kana and the first level of kanji.
    DoubleBytePage{"CP932", [](unsigned lead, unsigned) { return lead >= 0x81 && lead <= 0x98; }},
    // Punctuation and the 2,350 syllables of KS X 1001.
    DoubleBytePage{"CP949",
                   [](unsigned lead, unsigned trail) {
                       return trail >= 0xA1 && ((lead >= 0xA1 && lead <= 0xA4) || (lead >= 0xB0 && lead <= 0xC8));
                   }},
    // Punctuation and the first level of GB 2312.
    DoubleBytePage{"GBK",
                   [](unsigned lead, unsigned trail) {
                       return trail >= 0xA1 && ((lead >= 0xA1 && lead <= 0xA3) || (lead >= 0xB0 && lead <= 0xD7));
                   }},
};

/// From 0 to 1: the share of the characters that are common ones.
double likelihood(std::string_view bytes, const DoubleBytePage& page) {
    const auto at = [&](std::size_t i) { return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U; };
    double common = 0;
    double all = 0;
    std::size_t previousEnd = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (at(i) < 0x80) continue;
        ++all;
        if (page.name == std::string_view("CP932") && at(i) >= 0xA1 && at(i) <= 0xDF) continue;  // Half-width kana.
        // Such as a curly apostrophe or an accent, inside a word.
        const bool looksWestern = previousEnd != i && isLatinLetter(at(i - 1)) && at(i + 1) < 0x80 && at(i + 2) < 0x80;
        if (!looksWestern && page.isCommon(at(i), at(i + 1))) ++common;
        previousEnd = ++i + 1;
    }
    return all > 0 ? common / all : 0;
}

std::string windowsNameFor(std::string_view name) {
    const std::string key = replaced(replaced(lowerCase(name), "-", ""), "_", "");
    if (isOneOf(key, "shiftjis sjis 932 cp932 windows31j")) return "CP932";
    if (isOneOf(key, "euckr uhc 949 cp949")) return "CP949";
    if (isOneOf(key, "gbk gb2312 gb18030 936 cp936")) return "GBK";
    if (isOneOf(key, "big5 950 cp950")) return "CP950";
    if (isOneOf(key, "latin1 iso88591 1252 cp1252 windows1252")) return "WINDOWS-1252";
    if (key.size() == 4 && key.starts_with("125")) return "WINDOWS-" + key;
    return std::string(name);
}

std::string askUchardet(std::string_view bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return windowsNameFor(uchardet_get_charset(detector.get()));
}

/// Western text has an accent here and there; other scripts fill whole words with such bytes.
bool hasForeignWords(std::string_view bytes) {
    const auto high = [](char c, bool /*unused*/) { return isHighByte(c); };
    return std::search_n(bytes.begin(), bytes.end(), 4, true, high) != bytes.end();
}

}  // namespace

std::string codePageNamed(std::string_view name) {
    std::string codePage = windowsNameFor(name);
    if (!codePage.empty() && Converter(codePage).exists()) return codePage;
    throw Error(ErrorCode::InvalidArgument,
                "there is no encoding '" + std::string(name) + "'; try shift-jis, cp949, gbk, big5 or windows-1252");
}

std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& codePage) {
    std::string utf8;
    if (!Converter(codePage).convert(bytes, utf8).empty()) return std::nullopt;
    return utf8;
}

std::string convertLeniently(std::string_view bytes, const std::string& codePage) {
    const std::string foreign = foreignLines(bytes);
    const auto samples = linesOf(foreign);
    const bool mostlyUtf8 =
        2 * static_cast<std::size_t>(std::count_if(samples.begin(), samples.end(), isUtf8)) >= samples.size();
    Converter converter(codePage);
    std::string utf8;
    for (std::string_view line : linesOf(bytes)) {
        if (!hasHighBytes(line) || (mostlyUtf8 && isUtf8(line))) {
            utf8 += line;
            continue;
        }
        constexpr std::size_t kStep = 4096;  // Keeps a line full of bad bytes from taking quadratic time.
        while (!line.empty()) {
            const std::string_view part = line.substr(0, kStep);
            const std::size_t taken = part.size() - converter.convert(part, utf8).size();
            if (taken == 0) support::appendUtf8(utf8, support::kReplacementCharacter);
            line.remove_prefix(std::max<std::size_t>(taken, 1));
        }
    }
    return utf8;
}

std::string foreignLines(std::string_view bytes) {
    std::string lines;
    for (const std::string_view line : linesOf(bytes)) {
        if (hasHighBytes(line)) lines.append(line).append(line.ends_with('\n') ? "" : "\n");
    }
    return lines;
}

std::string detectCodePage(std::string_view bytes, const std::string& usual) {
    const std::string sample = foreignLines(bytes);
    const auto lines = linesOf(sample);
    const std::string suggested = askUchardet(sample);

    // uchardet needs more text than a source file's few comments, so it only settles close calls.
    std::string best;
    double bestScore = 0.65;
    for (const DoubleBytePage& page : kDoubleBytePages) {
        Converter converter(page.name);
        std::string ignored;
        const auto valid = std::count_if(lines.begin(), lines.end(),
                                         [&](auto line) { return converter.convert(line, ignored).empty(); });
        const double share = static_cast<double>(valid) / static_cast<double>(std::max<std::size_t>(lines.size(), 1));
        const double bonus = (page.name == usual ? 0.1 : 0) + (page.name == suggested ? 0.05 : 0);
        const double score = likelihood(sample, page) * share + bonus;
        if (score <= bestScore) continue;
        bestScore = score;
        best = page.name;
    }
    if (!best.empty()) return best;
    const bool isWestern = !hasForeignWords(sample) && convertToUtf8(sample, "WINDOWS-1252");
    if (isWestern) return usual.starts_with("WINDOWS-") ? usual : "WINDOWS-1252";
    for (const std::string& codePage : {usual, suggested}) {
        if (!codePage.empty() && convertToUtf8(sample, codePage)) return codePage;
    }
    return usual.empty() ? "WINDOWS-1252" : usual;
}

}  // namespace sprite9::port
