#include "port/syntax/lexer.hpp"

#include <algorithm>
#include <string>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kLongestRawDelimiter = 16;

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isNameCharacter(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' ||
           static_cast<unsigned char>(c) >= 0x80;
}

enum class Backslash { Escapes, IsPlain };

class Lexer {
public:
    explicit Lexer(std::string_view text) : text_(text) {}

    std::vector<Token> run() {
        while (at_ < text_.size()) {
            if (!skipBlank()) readToken();
        }
        return std::move(tokens_);
    }

private:
    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
    bool sees(std::string_view what) const { return text_.substr(at_).starts_with(what); }

    void skipPast(std::string_view end) {
        const std::size_t found = text_.find(end, at_);
        at_ = found == std::string_view::npos ? text_.size() : found + end.size();
    }

    bool skipSplice() {
        if (!sees("\\\n") && !sees("\\\r\n")) return false;
        skipPast("\n");
        return true;
    }

    void skipToLineEnd() {
        while (at_ < text_.size() && peek() != '\n') {
            if (!skipSplice()) ++at_;
        }
    }

    bool skipBlank() {
        if (sees("//")) {
            skipToLineEnd();
        } else if (sees("/*")) {
            at_ += 2;
            skipPast("*/");
        } else if (peek() == '\n' && inDirective_) {
            add(TokenKind::DirectiveEnd, at_++);
            inDirective_ = false;
        } else if (static_cast<unsigned char>(peek()) <= ' ') {
            ++at_;
        } else {
            return skipSplice();
        }
        return true;
    }

    void add(TokenKind kind, std::size_t start) {
        line_ += static_cast<std::size_t>(std::count(text_.begin() + counted_, text_.begin() + start, '\n'));
        counted_ = start;
        tokens_.push_back({kind, start, at_ - start, line_, inDirective_});
    }

    /// The directive's name, when that is the last token.
    std::string_view justAfterDirective() const {
        if (!inDirective_ || tokens_.size() != directive_ + 2) return {};
        return text_.substr(tokens_.back().offset, tokens_.back().length);
    }

    /// One that is not closed, such as an apostrophe under #if 0, ends with its line.
    void skipQuoted(char close, Backslash backslash) {
        for (++at_; at_ < text_.size() && peek() != close && peek() != '\n';) {
            if (!skipSplice()) at_ += backslash == Backslash::Escapes && peek() == '\\' ? 2 : 1;
        }
        at_ = std::min(at_ + (peek() == close ? 1 : 0), text_.size());
    }

    TokenKind readLiteral(std::string_view prefix) {
        if (prefix.ends_with('R') && peek() == '"') {
            const std::string_view opening = text_.substr(at_ + 1, kLongestRawDelimiter + 1);
            skipPast(")" + std::string(opening.substr(0, opening.find('('))) + "\"");
            return TokenKind::String;
        }
        const char quote = peek();
        skipQuoted(quote, Backslash::Escapes);
        return quote == '"' ? TokenKind::String : TokenKind::Character;
    }

    TokenKind readNumber() {
        const auto isExponentSign = [&] { return (peek() == '+' || peek() == '-') && (text_[at_ - 1] | 0x20) == 'e'; };
        const auto isSeparator = [&] { return peek() == '\'' && isNameCharacter(peek(1)); };
        ++at_;
        while (isNameCharacter(peek()) || peek() == '.' || isSeparator() || isExponentSign()) ++at_;
        return TokenKind::Number;
    }

    TokenKind readKind() {
        if (justAfterDirective() == "include" && (peek() == '<' || peek() == '"')) {
            skipQuoted(peek() == '<' ? '>' : '"', Backslash::IsPlain);
            return TokenKind::Header;
        }
        if (isDigit(peek()) || (peek() == '.' && isDigit(peek(1)))) return readNumber();
        const std::size_t start = at_;
        while (isNameCharacter(peek())) ++at_;
        const std::string_view name = text_.substr(start, at_ - start);
        const bool quoteFollows = peek() == '"' || peek() == '\'';
        if (quoteFollows && (name.empty() || isOneOf(name, "L u U u8 R LR uR UR u8R"))) return readLiteral(name);
        if (!name.empty()) return TokenKind::Name;
        const bool isPair =
            isOneOf(text_.substr(at_, 2), ":: -> ++ -- && || == != <= >= += -= *= /= %= &= |= ^= << ##");
        at_ += isPair ? 2 : 1;
        return TokenKind::Punctuation;
    }

    void readToken() {
        if (peek() == '#' && !inDirective_) {
            inDirective_ = true;
            directive_ = tokens_.size();
        }
        const std::size_t start = at_;
        add(readKind(), start);
        if (isOneOf(justAfterDirective(), "pragma error warning")) skipToLineEnd();
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t counted_ = 0;  ///< line_ is the line of this offset.
    std::size_t line_ = 1;
    bool inDirective_ = false;
    std::size_t directive_ = 0;  ///< The index of the latest directive's #.
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenize(std::string_view text) { return Lexer(text).run(); }

}  // namespace sprite9::port
