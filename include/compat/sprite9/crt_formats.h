// Microsoft's printf and scanf families. In a wide format, %s and %c are wide, and %S, %C and %hs are narrow.
// Each function takes both kinds of string, so the wide names are macros for the narrow ones.
#pragma once

#include "crt.h"

namespace sprite9 {
namespace msvc {

constexpr size_t kUnbounded = INT_MAX;

/// What to do with a result that does not fit. Both give -1.
enum class Overflow { Refuse, Truncate };

/// With a null buffer, only counts.
int formatList(TextBuffer to, size_t size, Overflow overflow, Text format, va_list values);
int format(TextBuffer to, size_t size, Overflow overflow, Text format, ...);
int print(FILE* file, Text format, ...);

/// An argument of scanf_s: where a value goes, or the size of the buffer before it.
struct ScanArgument {
    ScanArgument(void* pointer = nullptr) : to(pointer) {}
    template <class Number, class = std::enable_if_t<std::is_integral<Number>::value>>
    ScanArgument(Number number) : size(static_cast<size_t>(number)) {}

    void* to = nullptr;
    size_t size = 0;
};
/// Reads `text`, or `file` when that is not null.
int scanList(FILE* file, Text text, Text format, const ScanArgument* arguments, size_t count);

template <class... Values>
int scan(FILE* file, Text text, Text format, Values... values) {
    const ScanArgument arguments[] = {values..., ScanArgument()};
    return scanList(file, text, format, arguments, sizeof...(values));
}

}  // namespace msvc
}  // namespace sprite9

inline int vsprintf_s(Sprite9TextBuffer to, size_t size, Sprite9Text format, va_list values) {
    return sprite9::msvc::formatList(to, size, sprite9::msvc::Overflow::Refuse, format, values);
}
template <class Char, size_t Size>
int vsprintf_s(Char (&to)[Size], Sprite9Text format, va_list values) {
    return vsprintf_s(to, Size, format, values);
}

template <class Char, class... Values>
int sprintf_s(Char* to, size_t size, const Char* format, Values... values) {
    return sprite9::msvc::format(to, size, sprite9::msvc::Overflow::Refuse, format, values...);
}
template <class Char, size_t Size, class... Values>
int sprintf_s(Char (&to)[Size], const Char* format, Values... values) {
    return sprintf_s(to, Size, format, values...);
}

inline int _vsnprintf(Sprite9TextBuffer to, size_t size, Sprite9Text format, va_list values) {
    return sprite9::msvc::formatList(to, size, sprite9::msvc::Overflow::Truncate, format, values);
}
inline int _vsnprintf_s(Sprite9TextBuffer to, size_t size, size_t count, Sprite9Text format, va_list values) {
    return _vsnprintf(to, count < size ? count + 1 : size, format, values);
}
template <class Char, size_t Size>
int _vsnprintf_s(Char (&to)[Size], size_t count, Sprite9Text format, va_list values) {
    return _vsnprintf_s(to, Size, count, format, values);
}
inline int _vscprintf(Sprite9Text format, va_list values) { return _vsnprintf(nullptr, 0, format, values); }

template <class Char, class... Values>
int _snprintf(Char* to, size_t size, const Char* format, Values... values) {
    return sprite9::msvc::format(to, size, sprite9::msvc::Overflow::Truncate, format, values...);
}
template <class Char, class... Values>
int _snprintf_s(Char* to, size_t size, size_t count, const Char* format, Values... values) {
    return _snprintf(to, count < size ? count + 1 : size, format, values...);
}
template <class Char, size_t Size, class... Values>
int _snprintf_s(Char (&to)[Size], size_t count, const Char* format, Values... values) {
    return _snprintf_s(to, Size, count, format, values...);
}

// swprintf and vswprintf come with a size and without.
template <class Char, class... Values>
int sprite9Sprintf(Char* to, size_t size, const Char* format, Values... values) {
    return _snprintf(to, size, format, values...);
}
template <class Char, class... Values>
int sprite9Sprintf(Char* to, const Char* format, Values... values) {
    return _snprintf(to, sprite9::msvc::kUnbounded, format, values...);
}
inline int sprite9Vsprintf(Sprite9TextBuffer to, size_t size, Sprite9Text format, va_list values) {
    return _vsnprintf(to, size, format, values);
}
inline int sprite9Vsprintf(Sprite9TextBuffer to, Sprite9Text format, va_list values) {
    return _vsnprintf(to, sprite9::msvc::kUnbounded, format, values);
}

template <class... Values>
int fprintf_s(FILE* file, Sprite9Text format, Values... values) {
    return sprite9::msvc::print(file, format, values...);
}
template <class... Values>
int printf_s(Sprite9Text format, Values... values) {
    return fprintf_s(stdout, format, values...);
}

template <class... Values>
int sscanf_s(Sprite9Text text, Sprite9Text format, Values... values) {
    return sprite9::msvc::scan(nullptr, text, format, values...);
}
template <class... Values>
int fscanf_s(FILE* file, Sprite9Text format, Values... values) {
    return sprite9::msvc::scan(file, nullptr, format, values...);
}
template <class... Values>
int scanf_s(Sprite9Text format, Values... values) {
    return fscanf_s(stdin, format, values...);
}

namespace std {
using ::fprintf_s;
using ::printf_s;
using ::sprite9Sprintf;
using ::sprite9Vsprintf;
using ::sscanf_s;
}  // namespace std

#define swprintf_s sprintf_s
#define vswprintf_s vsprintf_s
#define vsnprintf_s _vsnprintf_s
#define _snwprintf _snprintf
#define _snwprintf_s _snprintf_s
#define _vsnwprintf _vsnprintf
#define _vsnwprintf_s _vsnprintf_s
#define _vscwprintf _vscprintf
#define swprintf(...) sprite9Sprintf(__VA_ARGS__)
#define _swprintf sprite9Sprintf
#define vswprintf(...) sprite9Vsprintf(__VA_ARGS__)
#define _vswprintf sprite9Vsprintf
#define wprintf printf_s
#define wprintf_s printf_s
#define fwprintf fprintf_s
#define fwprintf_s fprintf_s
#define swscanf sscanf_s
#define swscanf_s sscanf_s
#define fwscanf fscanf_s
#define fwscanf_s fscanf_s
