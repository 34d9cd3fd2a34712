// Splits C++ into tokens, without running the preprocessor. Any text is accepted.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace sprite9::port {

enum class TokenKind {
    Name,  ///< Keywords too.
    Number,
    String,     ///< With its prefix and quotes.
    Character,  ///< Likewise.
    Punctuation,
    Header,        ///< What follows #include, with its brackets or quotes.
    DirectiveEnd,  ///< The line end of a preprocessor directive.
};

struct Token {
    TokenKind kind = TokenKind::Punctuation;
    std::size_t offset = 0;
    std::size_t length = 0;
    std::size_t line = 1;
    bool inDirective = false;
    bool isSkipped = false;  ///< By an #if. The lexer does not set it.
};

/// Comments are left out, and so is what follows #pragma, #error and #warning. >> is two tokens.
std::vector<Token> tokenize(std::string_view text);

}  // namespace sprite9::port
