// What a game may ask about the system. It is told of Windows 7, in English, with UTF-8 for its code page.
#pragma once

#include "base.h"

typedef DWORD LCID, LCTYPE;
typedef WORD LANGID;

#define LANG_NEUTRAL 0
#define LANG_ENGLISH 9
#define SUBLANG_DEFAULT 1
#define SORT_DEFAULT 0
#define LOCALE_USER_DEFAULT 0x400
#define LOCALE_IDEFAULTANSICODEPAGE 0x1004
#define LOCALE_RETURN_NUMBER 0x20000000
#define MAKELANGID(language, variant) ((WORD)((variant) << 10 | (language)))
#define MAKELCID(language, sort) ((DWORD)(WORD)(sort) << 16 | (WORD)(language))

inline UINT GetACP() { return CP_UTF8; }
inline BOOL IsDBCSLeadByte(BYTE) { return FALSE; }
inline int GetLocaleInfo(LCID, LCTYPE, Sprite9TextBuffer, int) { return sprite9Unsupported("GetLocaleInfo"); }

#define VER_PLATFORM_WIN32_NT 2
#define VER_MINORVERSION 1
#define VER_MAJORVERSION 2
#define VER_GREATER_EQUAL 3
#define VER_SET_CONDITION(mask, field, condition) ((mask) |= (ULONGLONG)(condition) << 3 * __builtin_ctz(field))

template <class Char>
struct Sprite9VersionInfo {
    DWORD dwOSVersionInfoSize, dwMajorVersion, dwMinorVersion, dwBuildNumber, dwPlatformId;
    Char szCSDVersion[128];
};
template <class Char>
struct Sprite9VersionInfoEx : Sprite9VersionInfo<Char> {
    WORD wServicePackMajor, wServicePackMinor, wSuiteMask;
    BYTE wProductType, wReserved;
};
typedef Sprite9VersionInfo<CHAR> OSVERSIONINFOA;
typedef Sprite9VersionInfo<WCHAR> OSVERSIONINFOW;
typedef Sprite9VersionInfoEx<CHAR> OSVERSIONINFOEXA;
typedef Sprite9VersionInfoEx<WCHAR> OSVERSIONINFOEXW, RTL_OSVERSIONINFOEXW;
typedef SPRITE9_AW(OSVERSIONINFO) OSVERSIONINFO, *LPOSVERSIONINFO;
typedef SPRITE9_AW(OSVERSIONINFOEX) OSVERSIONINFOEX;

template <class Char>
BOOL GetVersionEx(Sprite9VersionInfo<Char>* version) {
    *version = {version->dwOSVersionInfoSize, 6, 1, 7600, VER_PLATFORM_WIN32_NT, {}};
    return TRUE;
}

#define GetLocaleInfoA GetLocaleInfo
#define GetLocaleInfoW GetLocaleInfo
#define GetVersionExA GetVersionEx
#define GetVersionExW GetVersionEx
