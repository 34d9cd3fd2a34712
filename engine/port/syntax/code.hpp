// One source file: its tokens, and the edits that the rules have asked for.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "port/common/report.hpp"
#include "port/syntax/lexer.hpp"

namespace sprite9::port {

/// How far a guess looks ahead, which keeps the work linear in the size of the file.
inline constexpr int kLookAhead = 64;

/// The tokens from `first` up to but not including `end`.
struct Range {
    int first = 0;
    int end = 0;
};

/// Tokens are named by index. An index outside the file is an empty token, so a rule may look around freely.
/// Edits do not show in the tokens, and never add or remove a line.
class Code {
public:
    Code(fs::path file, std::string text, Report& report);

    const fs::path& file() const { return file_; }
    int size() const { return static_cast<int>(tokens_.size()); }
    std::string_view operator[](int index) const;
    bool is(int index, TokenKind kind) const { return has(index) && tokens_[index].kind == kind; }
    bool isName(int index) const { return is(index, TokenKind::Name); }
    bool inDirective(int index) const { return has(index) && tokens_[index].inDirective; }
    /// Whether nothing at all stands between this token and the next.
    bool touchesNext(int index) const;
    /// From 1, and 0 outside the file.
    std::size_t lineOf(int index) const { return has(index) ? tokens_[index].line : 0; }
    bool mentions(std::string_view words) const;
    /// The token that holds a byte. Lines and columns count from 1.
    std::optional<int> tokenAt(std::size_t line, std::size_t column) const;
    /// A token that the compiler skips is mended like any other, but is never a problem.
    void markSkipped(int index) { tokens_[index].isSkipped = true; }
    bool isSkipped(int index) const { return has(index) && tokens_[index].isSkipped; }

    /// The other half of a (), [] or {} pair. The index itself when there is none.
    int partner(int index) const { return has(index) ? partners_[index] : index; }
    /// The next token at the same depth.
    int after(int index) const { return std::max(index, partner(index)) + 1; }
    /// The comma-separated parts between the bracket at `open` and its partner. A<B, C>(d) is one part.
    std::vector<Range> arguments(int open) const;

    /// An empty `why` marks the further edits of a change that is reported already.
    void replace(int index, std::string text, const std::string& why = {});
    /// Also takes the spaces that follow.
    void remove(int index, const std::string& why = {});
    void wrap(Range range, std::string before, std::string behind, const std::string& why = {});
    void addProblem(int index, const std::string& text);
    void addFileChange(const std::string& text);
    void addFileProblem(const std::string& text);

    std::string edited() const;

private:
    struct Edit {
        std::size_t offset;
        std::size_t length;
        std::string text;
    };

    bool has(int index) const { return index >= 0 && index < size(); }
    void pairBrackets();
    void addChange(int index, const std::string& why);

    fs::path file_;
    std::string text_;
    Report* report_;
    std::vector<Token> tokens_;
    std::vector<int> partners_;
    std::vector<Edit> edits_;
};

/// The token after the <...> that opens at `index`, or `index` when that is no list of template arguments.
int skipTemplateArguments(const Code& code, int index);

}  // namespace sprite9::port
