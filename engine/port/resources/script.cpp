#include "port/resources/script.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include "port/common/strings.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

constexpr std::string_view kMemoryOptions =
    "preload loadoncall fixed moveable discardable pure impure shared nonshared";
/// Nothing can show these, or they are only for Visual Studio's editor.
constexpr std::string_view kIdleBlocks =
    "dialog dialogex menu menuex accelerators versioninfo toolbar dlginit textinclude designinfo afx_dialog_layout";
/// Only Windows itself reads these.
constexpr std::string_view kIdleFiles = "rt_manifest #24 typelib registry";

constexpr std::array<std::pair<std::string_view, std::string_view>, 10> kNumberedTypes{{{"bitmap", "#2"},
                                                                                        {"rt_bitmap", "#2"},
                                                                                        {"font", "#8"},
                                                                                        {"rt_font", "#8"},
                                                                                        {"rcdata", "#10"},
                                                                                        {"rt_rcdata", "#10"},
                                                                                        {"cursor", "#12"},
                                                                                        {"icon", "#14"},
                                                                                        {"html", "#23"},
                                                                                        {"rt_html", "#23"}}};

/// Takes up to `most` digits from the front of `text`.
std::optional<std::uint32_t> takeDigits(std::string_view& text, int base, std::size_t most) {
    std::uint32_t value = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + std::min(most, text.size()), value, base);
    if (failure != std::errc()) return {};
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return value;
}

/// A wide string's escapes are characters, and a narrow one's are bytes. An unknown escape keeps its backslash.
std::string unescaped(const Word& word) {
    constexpr std::string_view kLetters = "ntra\\\"";
    constexpr std::string_view kMeanings = "\n\t\r\b\\\"";
    const bool isWide = word.kind == WordKind::WideString;
    std::string result;
    for (std::string_view rest = word.text; !rest.empty();) {
        const char c = rest.front();
        rest.remove_prefix(1);
        std::optional<std::uint32_t> code;
        if (c == '\\' && !rest.empty() && kLetters.find(rest.front()) != std::string_view::npos) {
            code = kMeanings[kLetters.find(rest.front())];
            rest.remove_prefix(1);
        } else if (c == '\\' && rest.starts_with('x')) {
            std::string_view digits = rest.substr(1);
            code = takeDigits(digits, 16, isWide ? 4 : 2);
            if (code) rest = digits;
        } else if (c == '\\') {
            code = takeDigits(rest, 8, isWide ? 7 : 3);
        }
        if (code && isWide) {
            support::appendUtf8(result, *code);
        } else {
            result += code ? static_cast<char>(*code) : c;
        }
    }
    return result;
}

void appendLittleEndian(std::string& bytes, std::uint32_t value, int size) {
    for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> 8 * i);
}

class ScriptReader {
public:
    ScriptReader(const std::vector<Word>& words, Resources& resources, Report& report)
        : words_(words), resources_(resources), report_(report) {}

    void run() {
        while (at_ < words_.size()) {
            if (nextIs("language version characteristics")) {
                skipLine();
            } else if (takeIf("stringtable")) {
                readStrings();
            } else {
                readResource();
            }
        }
    }

private:
    struct Number {
        std::uint32_t value = 0;
        bool isLong = false;
    };

    const Word& next() const { return at_ < words_.size() ? words_[at_] : end_; }
    bool nextIs(std::string_view options) const {
        return at_ < words_.size() && next().kind == WordKind::Plain && isOneOf(lowerCase(next().text), options);
    }
    bool takeIf(std::string_view options) { return nextIs(options) && (++at_, true); }
    bool isOnLineOf(const Word& word) const { return next().line == word.line && next().file == word.file; }

    void skipLine() {
        for (const Word& first = next(); at_ < words_.size() && isOnLineOf(first);) ++at_;
    }

    /// Goes past the next BEGIN.
    void enterBlock() {
        while (at_ < words_.size() && !takeIf("begin {")) ++at_;
    }

    void leaveBlock() {
        for (int depth = 1; depth > 0 && at_ < words_.size(); ++at_)
            depth += nextIs("begin {") ? 1 : nextIs("end }") ? -1 : 0;
    }

    void giveUp(const Word& where, const std::string& what) {
        report_.problems.push_back({where.file, where.line, what + "; add it to resources.cpp if the game needs it"});
    }

    std::optional<Number> takeTerm(int depth) {
        constexpr int kDeepestBrackets = 32;
        if (depth > kDeepestBrackets) return {};
        if (takeIf("(")) {
            const auto inner = takeNumber(depth + 1);
            return takeIf(")") ? inner : std::nullopt;
        }
        if (takeIf("-")) {
            const auto inner = takeTerm(depth + 1);
            return inner ? std::optional(Number{0 - inner->value, inner->isLong}) : std::nullopt;
        }
        const std::string word = lowerCase(next().kind == WordKind::Plain ? next().text : "");
        std::string_view digits = word;
        const bool isHex = digits.starts_with("0x");
        digits.remove_prefix(isHex ? 2 : 0);
        const auto value = takeDigits(digits, isHex ? 16 : 10, digits.size());
        if (!value || digits.find_first_not_of("ul") != std::string_view::npos) return {};
        ++at_;
        return Number{*value, digits.ends_with('l')};
    }

    /// In a script, every operator binds equally.
    std::optional<Number> takeNumber(int depth = 0) {
        std::optional<Number> sum = takeTerm(depth);
        while (sum && nextIs("+ - | &")) {
            const char sign = words_[at_++].text[0];
            const auto term = takeTerm(depth);
            if (!term) return {};
            const std::uint32_t a = sum->value;
            const std::uint32_t b = term->value;
            sum = {sign == '+'   ? a + b
                   : sign == '-' ? a - b
                   : sign == '|' ? a | b
                                 : a & b,
                   sum->isLong || term->isLong};
        }
        return sum;
    }

    /// A name or a path may have marks in it, and ends at a space.
    std::string takeText() {
        const Word& first = next();
        if (first.kind != WordKind::Plain) return words_[at_++].text;
        std::string text;
        for (bool touches = true; touches && at_ < words_.size() && next().kind == WordKind::Plain; ++at_) {
            text += next().text;
            touches = next().touchesNext;
        }
        return text;
    }

    /// In lower case.
    std::string takeName() {
        const std::size_t start = at_;
        if (const auto number = takeNumber()) return "#" + std::to_string(number->value & UINT16_MAX);
        at_ = start;
        return lowerCase(takeText());
    }

    void readStrings() {
        enterBlock();
        while (at_ < words_.size() && !takeIf("end }")) {
            const Word& first = next();
            const auto id = takeNumber();
            takeIf(",");
            const bool hasText = next().kind != WordKind::Plain;
            std::string text;
            while (next().kind != WordKind::Plain) text += unescaped(words_[at_++]);
            if (id && hasText) {
                resources_.strings.emplace(static_cast<std::uint16_t>(id->value), text);
                continue;
            }
            giveUp(first, "cannot read the string " + first.text);
            if (isOnLineOf(first)) skipLine();
            while (next().kind != WordKind::Plain) ++at_;
        }
    }

    /// Strings have no terminator, and a number has 16 bits unless it ends in L.
    std::optional<std::string> takeBytes() {
        std::string bytes;
        while (at_ < words_.size() && !takeIf("end }")) {
            if (takeIf(",")) continue;
            if (next().kind == WordKind::String) {
                bytes += unescaped(words_[at_++]);
            } else if (next().kind == WordKind::WideString) {
                // As wide as a port's wchar_t.
                for (const char32_t c : support::toUtf32(unescaped(words_[at_++]))) appendLittleEndian(bytes, c, 4);
            } else if (const auto number = takeNumber()) {
                appendLittleEndian(bytes, number->value, number->isLong ? 4 : 2);
            } else {
                leaveBlock();
                return {};
            }
        }
        return bytes;
    }

    void readResource() {
        const Word& first = next();
        Resource resource{.name = takeName(), .script = first.file, .line = first.line};
        resource.type = takeName();
        while (takeIf(kMemoryOptions)) {
        }
        if (isOneOf(resource.type, kIdleBlocks)) {
            enterBlock();
            return leaveBlock();
        }
        if (nextIs("begin { language version characteristics")) {
            enterBlock();
            const std::optional<std::string> bytes = takeBytes();
            if (!bytes) return giveUp(first, "cannot read the data of the resource " + resource.name);
            resource.bytes = *bytes;
        } else {
            resource.path = replaced(takeText(), "\\\\", "\\");
            if (resource.path.empty()) return giveUp(first, "cannot read the resource " + resource.name);
        }
        if (!isOneOf(resource.type, kIdleFiles)) keep(std::move(resource));
    }

    void keep(Resource resource) {
        for (const auto& [word, number] : kNumberedTypes) {
            if (resource.type == word) resource.type = number;
        }
        const auto isSame = [&](const Resource& other) {
            return other.type == resource.type && other.name == resource.name;
        };
        if (std::none_of(resources_.data.begin(), resources_.data.end(), isSame))
            resources_.data.push_back(std::move(resource));
    }

    const std::vector<Word>& words_;
    Resources& resources_;
    Report& report_;
    const Word end_;
    std::size_t at_ = 0;
};

}  // namespace

void readResources(const std::vector<Word>& words, Resources& resources, Report& report) {
    ScriptReader(words, resources, report).run();
}

}  // namespace sprite9::port
