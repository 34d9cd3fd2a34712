#include "port/trial/bindings.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <set>

#include "port/common/strings.hpp"
#include "port/syntax/expressions.hpp"
#include "port/syntax/grammar.hpp"

namespace sprite9::port {
namespace {

struct FailedBinding {
    Range value{};
    std::string type{};  ///< What the reference is to, where the compiler says.
    bool isParameter = true;
};

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string between(std::string_view text, std::string_view opening, std::string_view closing) {
    if (!contains(text, opening)) return {};
    text.remove_prefix(text.find(opening) + opening.size());
    return std::string(trimmed(text.substr(0, text.find(closing))));
}

/// Visual C++ converts only to a class for a reference's sake. Elsewhere a copy would lose what the function writes.
bool refersToClass(std::string_view words) {
    const std::string text = replaced(replaced(std::string(words), " ", ""), "&'", "'");
    for (const char* end : {"int'", "long'", "short'", "char'", "wchar_t'", "float'", "double'", "bool'", "*'"}) {
        for (const char* opening : {"'", "unsigned", "signed", "long", "short"}) {
            if (contains(text, end[0] == '*' ? end : opening + std::string(end))) return false;
        }
    }
    return true;
}

/// GCC points at the temporary's operator or parenthesis. Clang points at its start, or at the variable that it is
/// for, if only one function was in view.
std::optional<FailedBinding> bindingOfTemporary(const Code& code, int token, const Diagnostic& error) {
    const bool isParameter = std::any_of(error.notes.begin(), error.notes.end(), [](const std::string& note) {
        return contains(note, "initializing argument") || contains(note, "passing argument to parameter");
    });
    if (const std::string type = between(error.message, "cannot bind non-const lvalue reference of type ", " to a");
        !type.empty() && refersToClass(type)) {
        return FailedBinding{operationAt(code, token), between(type, "'", "&'"), isParameter};
    }
    if (const std::string type = between(error.message, "non-const lvalue reference to type ", " cannot bind");
        !type.empty() && refersToClass(type)) {
        const bool isVariable = code[token - 1] == "&" && code[token + 1] == "=";
        return FailedBinding{argumentAt(code, isVariable ? token + 2 : token), between(type, "'", "'"), isParameter};
    }
    return {};
}

/// Clang points at a call or an operator, and a note says which argument kept a function from being chosen.
std::optional<FailedBinding> bindingOfArgument(const Code& code, int token, const std::string& note) {
    const std::string wanted = between(note, "' to ", " for ");
    const bool needsConversion =
        contains(note, "no known conversion from") && contains(wanted, " &'") && !wanted.starts_with("'const");
    if (!contains(note, "not viable") || !(contains(note, "expects an l") || needsConversion)) return {};
    const int place = std::atoi(between(note, " for ", " argument").c_str());
    if (place < 1 || !refersToClass(wanted)) return {};

    FailedBinding binding{.type = between(wanted, "'", "&'")};
    const int open = code.isName(token) ? skipQualifiedName(code, token) : token;
    if (const Operands operands = operandsAt(code, token); operands.right.end > 0) {
        // A member operator's first argument is its right operand.
        const bool isTemporary =
            readChain(code, operands.right.first).end != operands.right.end || code[operands.right.end - 1] == ")";
        binding.value = place == 2 || isTemporary ? operands.right : operands.left;
        if (place == 1 && code[operands.right.first] == "sprite9") binding.value = operands.left;
    } else if (code[open] == "(" && place <= std::ssize(code.arguments(open))) {
        binding.value = code.arguments(open)[place - 1];
    } else if (code[open] == "=") {
        binding.value = argumentAt(code, open + 1);
    }
    return binding;
}

std::optional<FailedBinding> bindingOf(const Code& code, const Diagnostic& error) {
    const std::optional<int> token = code.tokenAt(error.place.line, error.place.column);
    if (!token) return {};
    if (auto binding = bindingOfTemporary(code, *token, error)) return binding;
    for (const char* sign : {"expects an l", "no known conversion"}) {  // A function that needs no conversion first.
        for (const std::string& note : error.notes) {
            auto binding = contains(note, sign) ? bindingOfArgument(code, *token, note) : std::nullopt;
            if (binding) return binding;
        }
    }
    return {};
}

/// Returns whether it has changed the code.
bool mend(Code& code, const FailedBinding& binding) {
    const auto [first, end] = binding.value;
    const bool initializesReference = code[first - 1] == "=" && code.isName(first - 2) && code[first - 3] == "&";
    if (!binding.isParameter && !initializesReference) return false;
    if (initializesReference && code[end] == ";") {
        code.replace(first - 3, "&&", "bound a temporary to && in place of &");
    } else if (code[first] != "sprite9" || code[first + 2] != "lvalue") {
        code.wrap(binding.value, "sprite9::lvalue(", ")", "passed a temporary by reference through sprite9::lvalue");
    } else if (code[first + 3] == "(" && !binding.type.empty()) {
        // It has been wrapped to no avail, so it must be converted too.
        code.replace(first + 2, "lvalue<" + binding.type + ">");
    } else {
        return false;
    }
    return true;
}

}  // namespace

std::vector<std::size_t> mendBindings(Code& code, std::span<const Diagnostic> errors) {
    std::vector<std::size_t> lines;
    std::set<std::pair<int, int>> mended;  // A template fails once for each of its uses.
    for (const Diagnostic& error : errors) {
        const std::optional<FailedBinding> binding = bindingOf(code, error);
        if (!binding || binding->value.first >= binding->value.end) continue;
        if (mended.emplace(binding->value.first, binding->value.end).second && mend(code, *binding))
            lines.push_back(error.place.line);
    }
    return lines;
}

}  // namespace sprite9::port
