#include "port/syntax/code.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "port/common/strings.hpp"

namespace sprite9::port {

Code::Code(fs::path file, std::string text, Report& report)
    : file_(std::move(file)), text_(std::move(text)), report_(&report), tokens_(tokenize(text_)) {
    pairBrackets();
}

/// Each kind is paired apart from the others, so that an #if which opens a bracket twice does the least harm.
void Code::pairBrackets() {
    partners_.resize(tokens_.size());
    std::iota(partners_.begin(), partners_.end(), 0);
    constexpr std::string_view kBrackets = "()[]{}";
    std::array<std::vector<int>, 3> open;
    for (int i = 0; i < size(); ++i) {
        const std::size_t kind = is(i, TokenKind::Punctuation) ? kBrackets.find((*this)[i]) : std::string_view::npos;
        if (kind == std::string_view::npos) continue;
        std::vector<int>& waiting = open[kind / 2];
        if (kind % 2 == 0) {
            waiting.push_back(i);
        } else if (!waiting.empty()) {
            std::swap(partners_[i], partners_[waiting.back()]);
            waiting.pop_back();
        }
    }
}

std::string_view Code::operator[](int index) const {
    return has(index) ? std::string_view(text_).substr(tokens_[index].offset, tokens_[index].length) : "";
}

bool Code::touchesNext(int index) const {
    return has(index) && has(index + 1) && tokens_[index].offset + tokens_[index].length == tokens_[index + 1].offset;
}

bool Code::mentions(std::string_view words) const {
    for (int i = 0; i < size(); ++i) {
        if (isName(i) && isOneOf((*this)[i], words)) return true;
    }
    return false;
}

std::optional<int> Code::tokenAt(std::size_t line, std::size_t column) const {
    const auto first = std::partition_point(tokens_.begin(), tokens_.end(), [&](auto& t) { return t.line < line; });
    if (first == tokens_.end() || first->line != line || column == 0) return {};
    const std::size_t lineEnd = first->offset == 0 ? std::string::npos : text_.rfind('\n', first->offset - 1);
    const std::size_t offset = (lineEnd == std::string::npos ? 0 : lineEnd + 1) + column - 1;
    const auto found = std::find_if(first, tokens_.end(), [&](auto& t) { return t.offset + t.length > offset; });
    if (found == tokens_.end() || found->offset > offset) return {};
    return static_cast<int>(found - tokens_.begin());
}

std::vector<Range> Code::arguments(int open) const {
    std::vector<Range> parts;
    const int close = partner(open);
    int first = open + 1;
    for (int i = first; i < close; i = after(i)) {
        const int typeEnd = isName(i - 1) ? skipTemplateArguments(*this, i) : i;
        if (typeEnd > i && isOneOf((*this)[typeEnd], "( { :: &")) i = typeEnd;
        if ((*this)[i] != ",") continue;
        parts.push_back({first, i});
        first = i + 1;
    }
    if (first < close) parts.push_back({first, close});
    return parts;
}

void Code::addChange(int index, const std::string& why) {
    if (!why.empty()) report_->changes.push_back({file_, tokens_[index].line, why});
}

void Code::addProblem(int index, const std::string& text) {
    if (isSkipped(index)) return;
    report_->problems.push_back({file_, has(index) ? tokens_[index].line : 0, text});
}

void Code::addFileChange(const std::string& text) { report_->changes.push_back({file_, 0, text}); }

void Code::addFileProblem(const std::string& text) { report_->problems.push_back({file_, 0, text}); }

void Code::replace(int index, std::string text, const std::string& why) {
    if (!has(index)) return;
    edits_.push_back({tokens_[index].offset, tokens_[index].length, std::move(text)});
    addChange(index, why);
}

void Code::remove(int index, const std::string& why) {
    if (!has(index)) return;
    replace(index, "", why);
    Edit& edit = edits_.back();
    while (text_[edit.offset + edit.length] == ' ') ++edit.length;
}

void Code::wrap(Range range, std::string before, std::string behind, const std::string& why) {
    if (range.first >= range.end || !has(range.first) || !has(range.end - 1)) return;
    const Token& last = tokens_[range.end - 1];
    edits_.push_back({tokens_[range.first].offset, 0, std::move(before)});
    edits_.push_back({last.offset + last.length, 0, std::move(behind)});
    addChange(range.first, why);
}

std::string Code::edited() const {
    std::vector<Edit> edits = edits_;
    std::stable_sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
        return std::pair(a.offset, a.length != 0) < std::pair(b.offset, b.length != 0);
    });
    std::string result;
    std::size_t copied = 0;
    for (const Edit& edit : edits) {
        if (edit.offset < copied && edit.length != 0) continue;  // The first rule to replace a token has it.
        if (edit.offset > copied) result.append(text_, copied, edit.offset - copied);
        result += edit.text;
        copied = std::max(copied, edit.offset + edit.length);
    }
    return result.append(text_, copied);
}

int skipTemplateArguments(const Code& code, int index) {
    if (code[index] != "<") return index;
    int depth = 0;
    for (int i = index; i < index + kLookAhead; ++i) {
        depth += (code[i] == "<" ? 1 : 0) - (code[i] == ">" ? 1 : 0);
        if (depth == 0) return i + 1;
        if (!code.isName(i) && !code.is(i, TokenKind::Number) && !isOneOf(code[i], "< > , :: * &")) break;
    }
    return index;
}

}  // namespace sprite9::port
