// The _s string functions, and conversions between narrow and wide text.
#include <algorithm>

#include <sprite9_msvc.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "support/log.hpp"
#include "support/paths.hpp"

namespace sprite9::win32 {
namespace {

/// The units of a counted string, or of one that is terminated when `length` is negative.
template <class Char>
std::basic_string_view<Char> unitsOf(const Char* text, int length) {
    return {text, length < 0 ? std::char_traits<Char>::length(text) + 1 : static_cast<std::size_t>(length)};
}

template <class Char>
int deliver(const std::basic_string<Char>& text, Char* to, int room) {
    const auto length = static_cast<int>(text.size());
    if (room <= 0 || to == nullptr) return length;
    text.copy(to, static_cast<std::size_t>(room));
    return length <= room ? length : failWith(ERROR_INSUFFICIENT_BUFFER, 0);
}

/// The end of every _s string function.
errno_t storeSecurely(TextBuffer to, std::size_t size, const std::string& text, std::size_t count) {
    if (isNull(to) || size == 0) return EINVAL;
    if (store(to, size, text) == lengthIn(to, text)) return 0;
    if (count == _TRUNCATE) return STRUNCATE;
    support::logOnce("a string does not fit its buffer of " + std::to_string(size) + ", which is left empty");
    store(to, size, "");
    return ERANGE;
}

}  // namespace
}  // namespace sprite9::win32

using namespace sprite9::win32;

errno_t strncpy_s(TextBuffer to, size_t size, Text from, size_t count) {
    return storeSecurely(to, size, utf8(from, count), count);
}

errno_t strncat_s(TextBuffer to, size_t size, Text from, size_t count) {
    const Text start = to.wide != nullptr ? Text(to.wide) : Text(to.narrow);
    return storeSecurely(to, size, utf8(start, size) + utf8(from, count), count);
}

errno_t mbstowcs_s(size_t* converted, TextBuffer to, size_t size, Text from, size_t count) {
    std::string text = utf8(from);
    std::size_t length = from.wide != nullptr ? text.size() : sprite9::support::toWide(text).size();
    errno_t result = 0;
    if (!isNull(to)) {
        if (count < length)
            text = from.wide != nullptr ? text.substr(0, count) : utf8(sprite9::support::toWide(text).c_str(), count);
        result = storeSecurely(to, size, text, count);
        length = std::min(lengthIn(to, text), size - 1);
    }
    if (converted != nullptr) *converted = result == 0 || result == STRUNCATE ? length + 1 : 0;
    return result;
}

errno_t _itoa_s(long long value, TextBuffer to, size_t size, int radix) {
    if (radix < 2 || radix > 36) return EINVAL;
    const bool hasSign = value < 0 && radix == 10;
    unsigned long long rest = value < 0 ? static_cast<unsigned>(value) : static_cast<unsigned long long>(value);
    if (hasSign) rest = 0 - static_cast<unsigned long long>(value);
    std::string digits;
    for (; rest != 0 || digits.empty(); rest /= radix)
        digits.insert(0, 1, "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix]);
    return storeSecurely(to, size, hasSign ? "-" + digits : digits, 0);
}

int MultiByteToWideChar(UINT /*codePage*/, DWORD /*flags*/, LPCSTR from, int length, LPWSTR to, int room) {
    if (from == nullptr) return failWith(ERROR_INVALID_PARAMETER, 0);
    return deliver(sprite9::support::toWide(unitsOf(from, length)), to, room);
}

int WideCharToMultiByte(UINT /*codePage*/, DWORD /*flags*/, LPCWSTR from, int length, LPSTR to, int room,
                        LPCSTR /*fallback*/, BOOL* usedFallback) {
    if (from == nullptr) return failWith(ERROR_INVALID_PARAMETER, 0);
    if (usedFallback != nullptr) *usedFallback = FALSE;
    return deliver(sprite9::support::toUtf8(unitsOf(from, length)), to, room);
}

int lstrlen(Text text) { return static_cast<int>(text.wide != nullptr ? wcslen(text.wide) : utf8(text).size()); }
int lstrcmp(Text a, Text b) { return utf8(a).compare(utf8(b)); }
int lstrcmpi(Text a, Text b) { return foldCase(utf8(a)).compare(foldCase(utf8(b))); }

std::string sprite9::streamPath(const std::wstring& path) { return support::toUtf8(path); }
