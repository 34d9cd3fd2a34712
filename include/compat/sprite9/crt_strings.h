// Microsoft's string functions. Each takes both kinds of string, so the wide names are macros for the narrow ones.
// Where an _s function would end the program on Windows, it logs a message, empties the buffer and returns an error.
#pragma once

#include "crt.h"

errno_t strncpy_s(Sprite9TextBuffer to, size_t size, Sprite9Text from, size_t count);
errno_t strncat_s(Sprite9TextBuffer to, size_t size, Sprite9Text from, size_t count);
inline errno_t strcpy_s(Sprite9TextBuffer to, size_t size, Sprite9Text from) {
    return strncpy_s(to, size, from, INT_MAX);
}
inline errno_t strcat_s(Sprite9TextBuffer to, size_t size, Sprite9Text from) {
    return strncat_s(to, size, from, INT_MAX);
}

/// Converts between UTF-8 and wide text, in either direction.
errno_t mbstowcs_s(size_t* converted, Sprite9TextBuffer to, size_t size, Sprite9Text from, size_t count);
errno_t _itoa_s(long long value, Sprite9TextBuffer to, size_t size, int radix);

template <class Char, size_t Size>
errno_t strcpy_s(Char (&to)[Size], Sprite9Text from) {
    return strcpy_s(to, Size, from);
}
template <class Char, size_t Size>
errno_t strcat_s(Char (&to)[Size], Sprite9Text from) {
    return strcat_s(to, Size, from);
}
template <class Char, size_t Size>
errno_t strncpy_s(Char (&to)[Size], Sprite9Text from, size_t count) {
    return strncpy_s(to, Size, from, count);
}
template <class Char, size_t Size>
errno_t strncat_s(Char (&to)[Size], Sprite9Text from, size_t count) {
    return strncat_s(to, Size, from, count);
}
template <class Char, size_t Size>
errno_t mbstowcs_s(size_t* converted, Char (&to)[Size], Sprite9Text from, size_t count) {
    return mbstowcs_s(converted, to, Size, from, count);
}
template <class Char, size_t Size>
errno_t _itoa_s(long long value, Char (&to)[Size], int radix) {
    return _itoa_s(value, to, Size, radix);
}

template <class Char>
Char* _itoa(int value, Char* to, int radix) {
    _itoa_s(value, to, INT_MAX, radix);
    return to;
}
inline char* itoa(int value, char* to, int radix) { return _itoa(value, to, radix); }

template <class Char>
Char* _strupr(Char* text) {
    for (Char* c = text; *c != 0; ++c) *c = static_cast<Char>(*c >= 'a' && *c <= 'z' ? *c - 'a' + 'A' : *c);
    return text;
}
template <class Char>
Char* _strlwr(Char* text) {
    for (Char* c = text; *c != 0; ++c) *c = static_cast<Char>(*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    return text;
}

inline int _wtoi(const wchar_t* text) { return static_cast<int>(wcstol(text, nullptr, 10)); }
inline double _wtof(const wchar_t* text) { return wcstod(text, nullptr); }

#define wcscpy_s strcpy_s
#define wcscat_s strcat_s
#define wcsncpy_s strncpy_s
#define wcsncat_s strncat_s
#define wcstombs_s mbstowcs_s
#define _itow _itoa
#define _itow_s _itoa_s
#define _ltoa _itoa
#define _ltoa_s _itoa_s
#define _wtol _wtoi
#define strupr _strupr
#define strlwr _strlwr
#define _wcsupr _strupr
#define _wcslwr _strlwr
#define stricmp strcasecmp
#define strcmpi strcasecmp
#define _strcmpi strcasecmp
#define _stricmp strcasecmp
#define strnicmp strncasecmp
#define _strnicmp strncasecmp
#define _wcsicmp wcscasecmp
#define _wcsnicmp wcsncasecmp
#define _strdup strdup
#define _wcsdup wcsdup
#define strnlen_s strnlen
#define strtok_s strtok_r
#define wcstok_s wcstok
#define _atoi64 atoll
