// Files and folders. A path may have backslashes, and letters in the wrong case.
#pragma once

#include "base.h"

#define GENERIC_READ 0x80000000
#define GENERIC_WRITE 0x40000000
#define GENERIC_ALL 0x10000000
#define CREATE_NEW 1
#define CREATE_ALWAYS 2
#define OPEN_EXISTING 3
#define OPEN_ALWAYS 4
#define TRUNCATE_EXISTING 5
#define FILE_SHARE_READ 1
#define FILE_SHARE_WRITE 2
#define FILE_SHARE_DELETE 4
#define FILE_BEGIN 0
#define FILE_CURRENT 1
#define FILE_END 2
#define FILE_ATTRIBUTE_READONLY 0x01
#define FILE_ATTRIBUTE_HIDDEN 0x02
#define FILE_ATTRIBUTE_SYSTEM 0x04
#define FILE_ATTRIBUTE_DIRECTORY 0x10
#define FILE_ATTRIBUTE_ARCHIVE 0x20
#define FILE_ATTRIBUTE_NORMAL 0x80
#define FILE_FLAG_SEQUENTIAL_SCAN 0x08000000
#define FILE_FLAG_RANDOM_ACCESS 0x10000000
#define FILE_MAP_READ 4
#define PAGE_READONLY 2
#define INVALID_FILE_SIZE 0xFFFFFFFF
#define INVALID_FILE_ATTRIBUTES 0xFFFFFFFF
#define INVALID_SET_FILE_POINTER 0xFFFFFFFF
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)

HANDLE CreateFile(Sprite9Text path, DWORD access, DWORD sharing, void* security, DWORD disposition, DWORD flags,
                  HANDLE model);
HANDLE GetStdHandle(DWORD which);
BOOL ReadFile(HANDLE file, void* to, DWORD size, DWORD* done, void* overlapped);
BOOL WriteFile(HANDLE file, const void* from, DWORD size, DWORD* done, void* overlapped);
DWORD GetFileSize(HANDLE file, DWORD* high);
DWORD SetFilePointer(HANDLE file, LONG distance, LONG* high, DWORD origin);
/// For reading only. A view is a copy.
HANDLE CreateFileMapping(HANDLE file, void* security, DWORD protection, DWORD sizeHigh, DWORD sizeLow,
                         Sprite9Text name);
void* MapViewOfFile(HANDLE mapping, DWORD access, DWORD offsetHigh, DWORD offsetLow, SIZE_T size);
BOOL UnmapViewOfFile(const void* view);

DWORD GetFileAttributes(Sprite9Text path);
BOOL DeleteFile(Sprite9Text path);
BOOL CreateDirectory(Sprite9Text path, void* security);
BOOL SetCurrentDirectory(Sprite9Text path);
/// These two give backslashes, which is what a game looks for. A port's program seems to lie in its start folder.
DWORD GetCurrentDirectory(DWORD size, Sprite9TextBuffer to);
DWORD GetModuleFileName(HMODULE module, Sprite9TextBuffer to, DWORD size);
template <class Char>
DWORD GetFullPathName(Sprite9Text path, DWORD size, Char* to, std::common_type_t<Char>** lastPart);

typedef struct _FILETIME {
    DWORD dwLowDateTime, dwHighDateTime;
} FILETIME;

template <class Char>
struct Sprite9FindData {
    DWORD dwFileAttributes;
    FILETIME ftCreationTime, ftLastAccessTime, ftLastWriteTime;
    DWORD nFileSizeHigh, nFileSizeLow, dwReserved0, dwReserved1;
    Char cFileName[MAX_PATH], cAlternateFileName[14];
};
typedef Sprite9FindData<CHAR> WIN32_FIND_DATAA;
typedef Sprite9FindData<WCHAR> WIN32_FIND_DATAW;
typedef SPRITE9_AW(WIN32_FIND_DATA) WIN32_FIND_DATA, *LPWIN32_FIND_DATA;

/// Lists in NTFS's order: by name, whatever the case.
template <class Char>
HANDLE FindFirstFile(Sprite9Text pattern, Sprite9FindData<Char>* found);
template <class Char>
BOOL FindNextFile(HANDLE search, Sprite9FindData<Char>* found);
inline BOOL FindClose(HANDLE search) { return CloseHandle(search); }

DWORD GetPrivateProfileString(Sprite9Text section, Sprite9Text key, Sprite9Text fallback, Sprite9TextBuffer to,
                              DWORD size, Sprite9Text file);
UINT GetPrivateProfileInt(Sprite9Text section, Sprite9Text key, INT fallback, Sprite9Text file);
BOOL WritePrivateProfileString(Sprite9Text section, Sprite9Text key, Sprite9Text value, Sprite9Text file);

#define CreateFileA CreateFile
#define CreateFileW CreateFile
#define CreateFileMappingA CreateFileMapping
#define CreateFileMappingW CreateFileMapping
#define GetFileAttributesA GetFileAttributes
#define GetFileAttributesW GetFileAttributes
#define DeleteFileA DeleteFile
#define DeleteFileW DeleteFile
#define CreateDirectoryA CreateDirectory
#define CreateDirectoryW CreateDirectory
#define SetCurrentDirectoryA SetCurrentDirectory
#define SetCurrentDirectoryW SetCurrentDirectory
#define GetCurrentDirectoryA GetCurrentDirectory
#define GetCurrentDirectoryW GetCurrentDirectory
#define GetFullPathNameA GetFullPathName
#define GetFullPathNameW GetFullPathName
#define GetModuleFileNameA GetModuleFileName
#define GetModuleFileNameW GetModuleFileName
#define FindFirstFileA FindFirstFile
#define FindFirstFileW FindFirstFile
#define FindNextFileA FindNextFile
#define FindNextFileW FindNextFile
#define GetPrivateProfileStringA GetPrivateProfileString
#define GetPrivateProfileStringW GetPrivateProfileString
#define GetPrivateProfileIntA GetPrivateProfileInt
#define GetPrivateProfileIntW GetPrivateProfileInt
#define WritePrivateProfileStringA WritePrivateProfileString
#define WritePrivateProfileStringW WritePrivateProfileString
