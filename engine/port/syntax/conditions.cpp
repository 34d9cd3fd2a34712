#include "port/syntax/conditions.hpp"

#include <cstdlib>
#include <optional>

#include "port/common/strings.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

using Known = std::optional<long long>;  ///< Nothing when the value cannot be told.

Known either(Known a, Known b) {
    if (a.value_or(0) != 0 || b.value_or(0) != 0) return 1;
    return a && b ? Known(0) : std::nullopt;
}

Known negated(Known a) { return a ? Known(*a == 0) : std::nullopt; }

Known numberIn(std::string_view text) {
    if (text.empty() || text[0] < '0' || text[0] > '9') return {};
    return std::strtoll(std::string(text).c_str(), nullptr, 0);
}

Known compared(Known a, std::string_view sign, Known b) {
    if (!a || !b) return {};
    if (sign == "!=") return *a != *b;
    return *a == *b ? sign.ends_with('=') : sign.starts_with(*a < *b ? '<' : '>');
}

class Conditions {
public:
    Conditions(const Code& code, const std::vector<std::string>& defines, const Declarations& known)
        : code_(code), defines_(defines), known_(known) {}

    /// Of the directive whose name is at `index`.
    Known valueOfDirective(int index) const {
        if (code_[index] == "else") return 1;
        if (code_[index] == "ifdef") return macro(code_[index + 1]).isDefined;
        if (code_[index] == "ifndef") return negated(macro(code_[index + 1]).isDefined);
        int end = index + 1;
        while (code_.inDirective(end) && !code_.is(end, TokenKind::DirectiveEnd)) ++end;
        return end - index > kLookAhead ? std::nullopt : valueOf({index + 1, end});
    }

private:
    struct Macro {
        Known isDefined{};
        Known value{};
    };

    Macro macro(std::string_view name) const {
        if (known_.macros.contains(name)) return {};
        for (const std::string_view define : defines_) {
            if (define == name) return {1, 1};
            if (define.substr(0, define.find('=')) == name) return {1, numberIn(define.substr(name.size() + 1))};
        }
        if (isOneOf(name, "__GNUC__ __cplusplus true")) return {.isDefined = 1};
        const bool isForeign =
            isOneOf(name, "__BORLANDC__ __WATCOMC__ __MWERKS__ __MINGW32__ __MINGW64__ __CYGWIN__ __WIN32__");
        return name.starts_with("__") && !isForeign ? Macro{} : Macro{0, 0};
    }

    /// The last of `signs` that is outside brackets.
    std::optional<int> lastOf(Range range, std::string_view signs) const {
        std::optional<int> found;
        for (int i = range.first; i < range.end; i = code_.after(i)) {
            if (isOneOf(code_[i], signs)) found = i;
        }
        return found;
    }

    Known valueOf(Range range) const {
        const auto [first, end] = range;
        if (first >= end || lastOf(range, "? :")) return {};
        if (const auto at = lastOf(range, "||")) return either(valueOf({first, *at}), valueOf({*at + 1, end}));
        if (const auto at = lastOf(range, "&&"))
            return negated(either(negated(valueOf({first, *at})), negated(valueOf({*at + 1, end}))));
        for (const char* signs : {"== !=", "< > <= >="}) {
            if (const auto at = lastOf(range, signs))
                return compared(valueOf({first, *at}), code_[*at], valueOf({*at + 1, end}));
        }
        if (code_[first] == "!") return negated(valueOf({first + 1, end}));
        if (code_[first] == "(" && code_.after(first) == end) return valueOf({first + 1, end - 1});
        if (code_[first] == "defined" && code_.after(first + 1) == end)
            return macro(code_[first + (code_[first + 1] == "(" ? 2 : 1)]).isDefined;
        if (end != first + 1) return {};
        return code_.isName(first) ? macro(code_[first]).value : numberIn(code_[first]);
    }

    const Code& code_;
    const std::vector<std::string>& defines_;
    const Declarations& known_;
};

/// One #if and its branches.
struct Choice {
    bool isSettled = false;  ///< No further branch can be taken.
    bool skips = false;
};

}  // namespace

void markSkippedBranches(Code& code, const std::vector<std::string>& defines, const Declarations& known) {
    const Conditions conditions(code, defines, known);
    std::vector<Choice> open{{}};
    for (int i = 0; i < code.size(); ++i) {
        if (open.back().skips) code.markSkipped(i);
        if (code[i - 1] != "#" || (i > 1 && code.inDirective(i - 2) && !code.is(i - 2, TokenKind::DirectiveEnd)))
            continue;
        if (isOneOf(code[i], "if ifdef ifndef")) open.push_back({.isSettled = open.back().skips});
        if (open.size() == 1) continue;
        if (code[i] == "endif") open.pop_back();
        if (!isOneOf(code[i], "if ifdef ifndef elif else")) continue;
        const Known holds = open.back().isSettled ? 0 : conditions.valueOfDirective(i);
        open.back() = {.isSettled = open.back().isSettled || holds.value_or(0) != 0, .skips = holds == 0};
    }
}

}  // namespace sprite9::port
