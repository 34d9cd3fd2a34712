#include "support/paths.hpp"

#include <algorithm>

#include "support/ascii.hpp"
#include "support/text_file.hpp"

namespace sprite9::support {
namespace {

/// Of several matches the first in byte order is taken, so that every run finds the same one.
std::filesystem::path findInFolder(const std::filesystem::path& folder, const std::filesystem::path& name) {
    std::error_code failure;
    if (std::filesystem::exists(folder / name, failure)) return name;
    std::filesystem::path found;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, failure), end;
         !failure && entry != end; entry.increment(failure)) {
        const std::filesystem::path candidate = entry->path().filename();
        if (equalsIgnoringCase(candidate.native(), name.native()) && (found.empty() || candidate < found)) {
            found = candidate;
        }
    }
    return found.empty() ? name : found;
}

}  // namespace

std::filesystem::path findFile(std::string_view path) {
    std::string slashed(path);
    std::replace(slashed.begin(), slashed.end(), '\\', '/');
    std::error_code failure;
    if (std::filesystem::exists(slashed, failure)) return slashed;
    std::filesystem::path found;
    for (const std::filesystem::path& part : std::filesystem::path(slashed)) found /= findInFolder(found, part);
    return found;
}

std::string toUtf8(std::wstring_view text) {
    const auto isHalf = [](char32_t unit, char32_t first) { return unit >= first && unit < first + 0x400; };
    std::string utf8;
    for (std::size_t i = 0; i < text.size(); ++i) {
        auto codePoint = static_cast<char32_t>(text[i]);
        if (isHalf(codePoint, 0xD800) && i + 1 < text.size() && isHalf(static_cast<char32_t>(text[i + 1]), 0xDC00)) {
            codePoint = 0x10000 + ((codePoint & 0x3FF) << 10 | (static_cast<char32_t>(text[++i]) & 0x3FF));
        }
        appendUtf8(utf8, codePoint);
    }
    return utf8;
}

std::wstring toWide(std::string_view utf8) {
    std::wstring text;
    while (!utf8.empty()) text += static_cast<wchar_t>(takeCodePoint(utf8));
    return text;
}

}  // namespace sprite9::support
