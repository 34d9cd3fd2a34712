#pragma once

#include "windows.h"

#define STRSAFE_E_INSUFFICIENT_BUFFER ((HRESULT)0x8007007A)

inline HRESULT StringCchCopy(Sprite9TextBuffer to, size_t size, Sprite9Text from) {
    return strncpy_s(to, size, from, _TRUNCATE) == 0 ? S_OK : STRSAFE_E_INSUFFICIENT_BUFFER;
}
inline HRESULT StringCchCat(Sprite9TextBuffer to, size_t size, Sprite9Text from) {
    return strncat_s(to, size, from, _TRUNCATE) == 0 ? S_OK : STRSAFE_E_INSUFFICIENT_BUFFER;
}
inline HRESULT StringCchVPrintf(Sprite9TextBuffer to, size_t size, Sprite9Text format, va_list values) {
    return _vsnprintf(to, size, format, values) >= 0 ? S_OK : STRSAFE_E_INSUFFICIENT_BUFFER;
}
template <class Char, class... Values>
HRESULT StringCchPrintf(Char* to, size_t size, const Char* format, Values... values) {
    return _snprintf(to, size, format, values...) >= 0 ? S_OK : STRSAFE_E_INSUFFICIENT_BUFFER;
}
template <class Char, class... Values>
HRESULT StringCbPrintf(Char* to, size_t bytes, const Char* format, Values... values) {
    return StringCchPrintf(to, bytes / sizeof(Char), format, values...);
}

#define StringCchCopyA StringCchCopy
#define StringCchCopyW StringCchCopy
#define StringCchCatA StringCchCat
#define StringCchCatW StringCchCat
#define StringCchVPrintfA StringCchVPrintf
#define StringCchVPrintfW StringCchVPrintf
#define StringCchPrintfA StringCchPrintf
#define StringCchPrintfW StringCchPrintf
#define StringCbPrintfA StringCbPrintf
#define StringCbPrintfW StringCbPrintf
