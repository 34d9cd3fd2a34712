// Errors, time, text and the process.
//
// Here and in the other headers, a function with strings takes both kinds, and its A and W names are macros for it.
// Narrow strings are UTF-8.
#pragma once

#include "crt.h"
#include "types.h"

#define IN
#define OUT
#define FORCEINLINE inline
#define UNREFERENCED_PARAMETER(name) ((void)(name))
#define ARRAYSIZE(array) _countof(array)
#define SecureZeroMemory ZeroMemory
#define RtlZeroMemory ZeroMemory
#define __TEXT(text) SPRITE9_TEXT(text)

typedef unsigned char byte, boolean;
typedef WORD ATOM;
typedef UINT_PTR WPARAM;
typedef LONG_PTR LPARAM, LRESULT;
typedef HANDLE HGLOBAL, HLOCAL;
typedef const WCHAR *LPCWCHAR, *PCWCHAR;
typedef struct _SECURITY_ATTRIBUTES* LPSECURITY_ATTRIBUTES;

#define INFINITE 0xFFFFFFFF
#define MAXBYTE 0xFF
#define MAXWORD 0xFFFF
#define MAXDWORD 0xFFFFFFFF
#define MAXINT INT_MAX
#define MININT INT_MIN
#define MAXLONG INT_MAX
#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)
#define NO_ERROR 0
#define ERROR_SUCCESS 0
#define ERROR_FILE_NOT_FOUND 2
#define ERROR_PATH_NOT_FOUND 3
#define ERROR_ACCESS_DENIED 5
#define ERROR_INVALID_HANDLE 6
#define ERROR_NOT_ENOUGH_MEMORY 8
#define ERROR_INVALID_DATA 13
#define ERROR_NO_MORE_FILES 18
#define ERROR_NOT_SUPPORTED 50
#define ERROR_FILE_EXISTS 80
#define ERROR_INVALID_PARAMETER 87
#define ERROR_INSUFFICIENT_BUFFER 122
#define ERROR_MOD_NOT_FOUND 126
#define ERROR_PROC_NOT_FOUND 127
#define ERROR_BAD_ARGUMENTS 160
#define ERROR_ALREADY_EXISTS 183
#define ERROR_NOT_OWNER 288
#define ERROR_TOO_MANY_POSTS 298
#define ERROR_DEVICE_NOT_CONNECTED 1167
#define ERROR_INVALID_WINDOW_HANDLE 1400
#define ERROR_CANNOT_FIND_WND_CLASS 1407
#define ERROR_CLASS_ALREADY_EXISTS 1410
#define ERROR_CLIPBOARD_NOT_OPEN 1418
#define ERROR_RESOURCE_NAME_NOT_FOUND 1814

DWORD GetLastError();
void SetLastError(DWORD error);

/// Logs that a call is not supported, sets the last error, and returns 0.
int sprite9Unsupported(const char* call);

typedef struct _SYSTEMTIME {
    WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME, *LPSYSTEMTIME;

ULONGLONG GetTickCount64();
inline DWORD GetTickCount() { return static_cast<DWORD>(GetTickCount64()); }
BOOL QueryPerformanceCounter(LARGE_INTEGER* count);
BOOL QueryPerformanceFrequency(LARGE_INTEGER* frequency);
void GetLocalTime(SYSTEMTIME* time);
void GetSystemTime(SYSTEMTIME* time);
void Sleep(DWORD milliseconds);

BOOL CloseHandle(HANDLE object);

#define CP_ACP 0
#define CP_OEMCP 1
#define CP_UTF8 65001
#define MB_PRECOMPOSED 1
#define MB_ERR_INVALID_CHARS 8

/// Every code page is taken as UTF-8, which is what a port's strings are.
int MultiByteToWideChar(UINT codePage, DWORD flags, LPCSTR from, int length, LPWSTR to, int room);
int WideCharToMultiByte(UINT codePage, DWORD flags, LPCWSTR from, int length, LPSTR to, int room, LPCSTR fallback,
                        BOOL* usedFallback);
int lstrlen(Sprite9Text text);
int lstrcmp(Sprite9Text a, Sprite9Text b);
int lstrcmpi(Sprite9Text a, Sprite9Text b);
template <class Char>
Char* lstrcpyn(Char* to, Sprite9Text from, int size) {
    strncpy_s(to, static_cast<size_t>(size), from, _TRUNCATE);
    return to;
}
template <class Char>
Char* lstrcpy(Char* to, Sprite9Text from) {
    return lstrcpyn(to, from, INT_MAX);
}
template <class Char>
Char* lstrcat(Char* to, Sprite9Text from) {
    strcat_s(to, INT_MAX, from);
    return to;
}
template <class Char, class... Values>
int wsprintf(Char* to, const Char* format, Values... values) {
    return _snprintf(to, 1025, format, values...);
}
inline int wvsprintf(Sprite9TextBuffer to, Sprite9Text format, va_list values) {
    return _vsnprintf(to, 1025, format, values);
}

typedef struct _COORD {
    SHORT X, Y;
} COORD;

/// Writes to standard error.
void OutputDebugString(Sprite9Text text);
inline BOOL IsDebuggerPresent() { return FALSE; }
inline void DebugBreak() { __builtin_trap(); }
#define __debugbreak DebugBreak
/// A program has the terminal that it was started from, and no other.
inline BOOL AllocConsole() { return TRUE; }
inline BOOL FreeConsole() { return TRUE; }
inline BOOL SetConsoleTitle(Sprite9Text) { return sprite9Unsupported("SetConsoleTitle"); }
inline BOOL SetConsoleCursorPosition(HANDLE, COORD) { return sprite9Unsupported("SetConsoleCursorPosition"); }
[[noreturn]] inline void ExitProcess(UINT code) { exit(static_cast<int>(code)); }
HMODULE GetModuleHandle(Sprite9Text name);

// The objects here need no COM runtime.
#define COINIT_MULTITHREADED 0
#define COINIT_APARTMENTTHREADED 2
#define CO_E_NOTINITIALIZED ((HRESULT)0x800401F0)
inline HRESULT CoInitialize(void*) { return S_OK; }
inline HRESULT CoInitializeEx(void*, DWORD) { return S_OK; }
inline void CoUninitialize() {}

#define CLSCTX_INPROC_SERVER 1
#define CLSCTX_INPROC 3
#define CLSCTX_ALL 0x17
#define REGDB_E_CLASSNOTREG ((HRESULT)0x80040154)
#define CLASS_E_NOAGGREGATION ((HRESULT)0x80040110)
/// Makes DirectInput, DirectSound or XAudio2.
HRESULT CoCreateInstance(REFCLSID kind, IUnknown* outer, DWORD context, REFIID id, void** object);

/// No DLL is loaded. These find the entry points of Direct3D, DirectInput, DirectSound and XInput, which are built in.
typedef INT_PTR (*FARPROC)();
HMODULE LoadLibrary(Sprite9Text name);
BOOL FreeLibrary(HMODULE library);
FARPROC GetProcAddress(HMODULE library, LPCSTR name);

inline HINSTANCE ShellExecute(HWND, Sprite9Text, Sprite9Text, Sprite9Text, Sprite9Text, int) {
    return sprite9Unsupported("ShellExecute"), nullptr;
}

#define lstrlenA lstrlen
#define lstrlenW lstrlen
#define lstrcmpA lstrcmp
#define lstrcmpW lstrcmp
#define lstrcmpiA lstrcmpi
#define lstrcmpiW lstrcmpi
#define lstrcpynA lstrcpyn
#define lstrcpynW lstrcpyn
#define lstrcpyA lstrcpy
#define lstrcpyW lstrcpy
#define lstrcatA lstrcat
#define lstrcatW lstrcat
#define wsprintfA wsprintf
#define wsprintfW wsprintf
#define wvsprintfA wvsprintf
#define wvsprintfW wvsprintf
#define OutputDebugStringA OutputDebugString
#define OutputDebugStringW OutputDebugString
#define GetModuleHandleA GetModuleHandle
#define GetModuleHandleW GetModuleHandle
#define LoadLibraryA LoadLibrary
#define LoadLibraryW LoadLibrary
#define ShellExecuteA ShellExecute
#define ShellExecuteW ShellExecute

#include "resources.h"
#include "threads.h"
