#include "compat/win32/base/text.hpp"

#include <algorithm>

#include "support/paths.hpp"

namespace sprite9::win32 {
namespace {

template <class Char>
std::size_t storeUnits(Char* to, std::size_t size, std::basic_string_view<Char> text) {
    if (to == nullptr || size == 0) return 0;
    const std::size_t length = text.copy(to, size - 1);
    to[length] = 0;
    return length;
}

}  // namespace

std::string utf8(Text text, std::size_t count) {
    const std::uintptr_t address =
        reinterpret_cast<std::uintptr_t>(text.narrow) | reinterpret_cast<std::uintptr_t>(text.wide);
    if (address <= MAXWORD) return address == 0 ? "" : "#" + std::to_string(address);
    count = std::min(count, msvc::kUnbounded);
    if (text.narrow != nullptr) return {text.narrow, strnlen(text.narrow, count)};
    return support::toUtf8({text.wide, wcsnlen(text.wide, count)});
}

std::filesystem::path pathOf(Text path) { return support::findFile(utf8(path)); }

std::string withBackslashes(const std::filesystem::path& path) {
    std::string text = path.string();
    std::replace(text.begin(), text.end(), '/', '\\');
    return text;
}

std::string foldCase(std::string text) {
    _strlwr(text.data());
    return text;
}

std::size_t lengthIn(TextBuffer buffer, std::string_view text) {
    return buffer.wide != nullptr ? support::toWide(text).size() : text.size();
}

std::size_t store(TextBuffer to, std::size_t size, std::string_view text) {
    return to.wide != nullptr ? storeUnits<wchar_t>(to.wide, size, support::toWide(text))
                              : storeUnits(to.narrow, size, text);
}

}  // namespace sprite9::win32
