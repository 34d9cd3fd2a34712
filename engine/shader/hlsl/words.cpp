#include "shader/hlsl/words.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/ascii.hpp"

namespace sprite9::shader {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isLetter(char c) { return c == '_' || (support::lowerCase(c) >= 'a' && support::lowerCase(c) <= 'z'); }

std::size_t lengthOfNumber(std::string_view text) {
    const bool isHex = text.size() > 1 && support::lowerCase(text[1]) == 'x';
    std::size_t length = 1;
    for (; length < text.size(); ++length) {
        const char c = text[length];
        const bool isExponentSign = (c == '+' || c == '-') && !isHex && support::lowerCase(text[length - 1]) == 'e';
        if (!isDigit(c) && !isLetter(c) && c != '.' && !isExponentSign) break;
    }
    return length;
}

std::size_t lengthOfSymbol(std::string_view text) {
    constexpr std::array<std::string_view, 20> kLongSymbols{"<<=", ">>=", "++", "--", "+=", "-=", "*=",
                                                            "/=",  "%=",  "&=", "|=", "^=", "<<", ">>",
                                                            "<=",  ">=",  "==", "!=", "&&", "||"};
    const auto* found = std::find_if(kLongSymbols.begin(), kLongSymbols.end(),
                                     [text](auto symbol) { return text.starts_with(symbol); });
    return found != kLongSymbols.end() ? found->size() : 1;
}

class Splitter {
public:
    explicit Splitter(const std::string& file) : file_(std::make_shared<const std::string>(file)) {}

    void addLine(std::string_view text) {
        ++line_;
        while ((text = text.substr(std::min(text.find_first_not_of(" \t\r"), text.size()))), !text.empty()) {
            if (text[0] == '#') return obey(text);
            text.remove_prefix(addWord(text));
        }
    }

    std::vector<Word> finish() {
        add(WordKind::Symbol, ";");
        return std::move(words_);
    }

private:
    std::size_t add(WordKind kind, std::string_view text) {
        words_.push_back({kind, std::string(text), file_, line_});
        return text.size();
    }

    /// Returns its length.
    std::size_t addWord(std::string_view text) {
        if (isLetter(text[0])) {
            const auto* end =
                std::find_if(text.begin(), text.end(), [](char c) { return !isLetter(c) && !isDigit(c); });
            return add(WordKind::Name, text.substr(0, end - text.begin()));
        }
        if (isDigit(text[0]) || (text[0] == '.' && text.size() > 1 && isDigit(text[1]))) {
            return add(WordKind::Number, text.substr(0, lengthOfNumber(text)));
        }
        if (text[0] == '"')
            return std::min(add(WordKind::String, text.substr(1, text.find('"', 1) - 1)) + 2, text.size());
        // In `<annotations>= value` and `Texture=<name>` it is two symbols.
        if (text.starts_with(">=") && !words_.empty() && (words_.back().is(";") || words_.back().is("<")))
            return add(WordKind::Symbol, ">");
        return add(WordKind::Symbol, text.substr(0, lengthOfSymbol(text)));
    }

    void obey(std::string_view directive) {
        constexpr std::string_view kLine = "#line ";
        if (!directive.starts_with(kLine)) {
            std::string pragma(directive);
            std::erase(pragma, ' ');
            add(WordKind::Pragma, pragma);
            return;
        }
        std::from_chars(directive.data() + kLine.size(), directive.data() + directive.size(), line_);
        line_ = std::clamp(line_, 1, 1 << 30) - 1;
        if (const std::size_t quote = directive.find('"'); quote != std::string_view::npos) {
            file_ = std::make_shared<const std::string>(directive.substr(quote + 1, directive.rfind('"') - quote - 1));
        }
    }

    std::shared_ptr<const std::string> file_;
    int line_ = 0;
    std::vector<Word> words_;
};

int depthChangeOf(const Word& word) {
    if (word.is("(") || word.is("[") || word.is("{")) return 1;
    return word.is(")") || word.is("]") || word.is("}") ? -1 : 0;
}

}  // namespace

void Word::fail(const std::string& message) const {
    throw Error(ErrorCode::ShaderCompile, describeError(*file, line, message));
}

std::vector<Word> splitIntoWords(std::string_view text, const std::string& file) {
    Splitter splitter(file);
    forEachLine(text, [&](std::string_view line) { splitter.addLine(line); });
    return splitter.finish();
}

bool WordReader::seesAnyCase(std::string_view text) const {
    return !isDone() && peek().kind == WordKind::Name && support::equalsIgnoringCase(peek().text, text);
}

const Word& WordReader::take() {
    if (isDone()) peek().fail("something is missing before '" + peek().text + "'");
    const Word& word = peek();
    rest_ = rest_.subspan(1);
    return word;
}

const Word& WordReader::takeName() {
    if (isDone() || peek().kind != WordKind::Name) peek().fail("a name should come before '" + peek().text + "'");
    return take();
}

bool WordReader::skip(std::string_view text) {
    const bool isThere = sees(text);
    if (isThere) take();
    return isThere;
}

void WordReader::expect(std::string_view text) {
    if (!skip(text)) peek().fail("'" + std::string(text) + "' should come before '" + peek().text + "'");
}

Words WordReader::takeBracketed(std::string_view open) {
    const Word& opening = peek();
    expect(open);
    const Words inside = takeUntil({});
    const std::string_view close = open == "(" ? ")" : open == "[" ? "]" : "}";
    if (!skip(close)) opening.fail("this '" + std::string(open) + "' is not closed");
    return inside;
}

Words WordReader::takeUntil(std::initializer_list<std::string_view> stops) {
    const Words before = rest_;
    for (int depth = 0; !isDone(); take()) {
        const bool isStop =
            std::any_of(stops.begin(), stops.end(), [this](std::string_view stop) { return sees(stop); });
        if (depth == 0 && isStop) break;
        depth += depthChangeOf(peek());
        if (depth < 0) break;
    }
    return takenSince(before);
}

}  // namespace sprite9::shader
