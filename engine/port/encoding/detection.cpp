#include "port/encoding/detection.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include <uchardet.h>

#include "port/common/strings.hpp"
#include "port/encoding/code_pages.hpp"

namespace sprite9::port {
namespace {

// A double-byte code page scores the share of the text that is common in it, and wins only above the least score.
constexpr double kLeastScore = 0.65;
constexpr double kUsualBonus = 0.1;
constexpr double kSuggestedBonus = 0.05;

bool isLatinLetter(unsigned c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; }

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

std::string askUchardet(std::string_view bytes) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    return windowsNameFor(uchardet_get_charset(detector.get()));
}

/// Western text has an accent here and there; other scripts fill whole words with such bytes.
bool hasForeignWords(std::string_view bytes) {
    constexpr int kShortestWord = 4;
    int run = 0;
    for (const char c : bytes) {
        run = isHighByte(c) ? run + 1 : 0;
        if (run == kShortestWord) return true;
    }
    return false;
}

}  // namespace

std::string detectCodePage(std::string_view bytes, const std::string& usual) {
    const std::string sample = foreignLines(bytes);
    const auto lines = linesOf(sample);
    const std::string suggested = askUchardet(sample);

    // uchardet needs more text than a source file's few comments, so it only settles close calls.
    std::string best;
    double bestScore = kLeastScore;
    for (const DoubleBytePage& page : kDoubleBytePages) {
        const auto valid = std::count_if(lines.begin(), lines.end(),
                                         [&](auto line) { return convertToUtf8(line, page.name).has_value(); });
        const double share = static_cast<double>(valid) / static_cast<double>(std::max<std::size_t>(lines.size(), 1));
        const double bonus = (page.name == usual ? kUsualBonus : 0) + (page.name == suggested ? kSuggestedBonus : 0);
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
