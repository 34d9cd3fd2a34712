// HLSL after its preprocessor, as words that know where they came from.
#pragma once

#include <memory>
#include <span>

#include "shader/source.hpp"

namespace sprite9::shader {

enum class WordKind : std::uint8_t { Name, Number, String, Symbol, Pragma };

struct Word {
    WordKind kind = WordKind::Symbol;
    std::string text{};  ///< A string's is without its quotes, and a pragma's without its spaces.
    std::shared_ptr<const std::string> file{};
    int line = 0;

    bool is(std::string_view wanted) const { return kind != WordKind::String && text == wanted; }
    /// Throws ShaderCompile, with the file and the line.
    [[noreturn]] void fail(const std::string& message) const;
};

using Words = std::span<const Word>;

/// `text` has `#line` directives where it leaves `file`. The last word is a semicolon, so there always is one.
std::vector<Word> splitIntoWords(std::string_view text, const std::string& file);

/// Takes words from the front. `words` must be followed in memory by at least one more, at which the end is reported.
class WordReader {
public:
    explicit WordReader(Words words) : rest_(words) {}

    bool isDone() const { return rest_.empty(); }
    Words rest() const { return rest_; }
    /// What has been taken since `before` was the rest.
    Words takenSince(Words before) const { return before.first(before.size() - rest_.size()); }
    bool sees(std::string_view text, std::size_t ahead = 0) const {
        return ahead < rest_.size() && rest_[ahead].is(text);
    }
    /// The effect language's own words are in either case.
    bool seesAnyCase(std::string_view text) const;
    const Word& peek() const { return *rest_.data(); }

    const Word& take();
    const Word& takeName();
    /// Takes the next word if it is this one.
    bool skip(std::string_view text);
    void expect(std::string_view text);
    /// Takes a bracket and all up to its partner, and gives what is between them.
    Words takeBracketed(std::string_view open);
    /// Stops before the first of these symbols that is outside brackets, or at the end.
    Words takeUntil(std::initializer_list<std::string_view> stops);

private:
    Words rest_;
};

}  // namespace sprite9::shader
