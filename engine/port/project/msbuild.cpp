#include "port/project/msbuild.hpp"

#include <algorithm>
#include <charconv>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kMaxPropertyLength = std::size_t{1} << 20;

/// Without quotes, brackets, spaces and the properties that have no value.
std::string comparable(std::string text) {
    for (std::size_t at = text.find("$("); at != std::string::npos; at = text.find("$(", at)) {
        text.erase(at, text.find(')', at) - at);
    }
    std::erase_if(text, [](char c) { return std::string_view("'() \t").find(c) != std::string_view::npos; });
    return text;
}

bool comparisonHolds(const std::string& term) {
    const std::size_t at = std::min(term.find("=="), term.find("!="));
    if (at == std::string::npos) return !term.starts_with('!') && comparable(term) != "false";
    return (comparable(term.substr(0, at)) == comparable(term.substr(at + 2))) == (term[at] == '=');
}

std::vector<std::string> splitAtWord(const std::string& text, std::string_view word) {
    constexpr char kMark = '\1';  // XML cannot hold it.
    return splitList(replaced(text, word, {&kMark, 1}), kMark);
}

bool allComparisonsHold(const std::string& text) {
    const auto terms = splitAtWord(text, " and ");
    return std::all_of(terms.begin(), terms.end(), comparisonHolds);
}

}  // namespace

void Properties::set(std::string_view name, std::string value) { values_[lowerCase(name)] = std::move(value); }

std::string Properties::get(std::string_view name) const {
    const auto found = values_.find(lowerCase(name));
    return found != values_.end() ? found->second : "";
}

std::string Properties::expand(std::string_view text) const {
    std::string result;
    while (!text.empty()) {
        const bool isReference = text.starts_with("$(") || text.starts_with("%(");
        const std::size_t close = isReference ? text.substr(0, 256).find(')') : std::string_view::npos;
        const std::size_t length = close == std::string_view::npos ? 1 : close + 1;
        const auto found = length > 1 ? values_.find(lowerCase(text.substr(2, close - 2))) : values_.end();
        if (found != values_.end()) {
            result += found->second;
        } else if (length == 1 || text[0] == '$') {
            result += text.substr(0, length);
        }
        text.remove_prefix(length);
        if (result.size() > kMaxPropertyLength) throw Error(ErrorCode::LimitExceeded, "a property grows past 1 MiB");
    }
    return result;
}

bool Properties::holds(std::string_view condition) const {
    const auto alternatives = splitAtWord(lowerCase(expand(condition)), " or ");
    return alternatives.empty() || std::any_of(alternatives.begin(), alternatives.end(), allComparisonsHold);
}

std::string unescapeMsBuild(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char code = 0;
        const char* digits = text.data() + i + 1;
        const bool isEscape =
            text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
        result += isEscape ? static_cast<char>(code) : text[i];
        if (isEscape) i += 2;
    }
    return result;
}

}  // namespace sprite9::port
