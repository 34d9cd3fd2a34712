// There is no registry. Each call fails as it does for a key that is not there, or that may not be written.
#pragma once

#include "base.h"

DECLARE_HANDLE(HKEY);
typedef HKEY* PHKEY;
typedef LONG LSTATUS;
typedef DWORD REGSAM;

#define HKEY_CLASSES_ROOT ((HKEY)(LONG_PTR)(LONG)0x80000000)
#define HKEY_CURRENT_USER ((HKEY)(LONG_PTR)(LONG)0x80000001)
#define HKEY_LOCAL_MACHINE ((HKEY)(LONG_PTR)(LONG)0x80000002)
#define KEY_QUERY_VALUE 1
#define KEY_SET_VALUE 2
#define KEY_READ 0x20019
#define KEY_WRITE 0x20006
#define KEY_ALL_ACCESS 0xF003F
#define REG_OPTION_NON_VOLATILE 0
#define REG_SZ 1
#define REG_BINARY 3
#define REG_DWORD 4

inline LSTATUS RegOpenKeyEx(HKEY, Sprite9Text, DWORD, REGSAM, HKEY*) {
    return sprite9Unsupported("RegOpenKeyEx"), ERROR_FILE_NOT_FOUND;
}
inline LSTATUS RegCreateKeyEx(HKEY, Sprite9Text, DWORD, Sprite9Text, DWORD, REGSAM, void*, HKEY*, DWORD*) {
    return sprite9Unsupported("RegCreateKeyEx"), ERROR_ACCESS_DENIED;
}
inline LSTATUS RegQueryValueEx(HKEY, Sprite9Text, DWORD*, DWORD*, BYTE*, DWORD*) {
    return sprite9Unsupported("RegQueryValueEx"), ERROR_FILE_NOT_FOUND;
}
inline LSTATUS RegSetValueEx(HKEY, Sprite9Text, DWORD, DWORD, const BYTE*, DWORD) {
    return sprite9Unsupported("RegSetValueEx"), ERROR_ACCESS_DENIED;
}
inline LSTATUS RegCloseKey(HKEY) { return ERROR_INVALID_HANDLE; }

#define RegOpenKeyExA RegOpenKeyEx
#define RegOpenKeyExW RegOpenKeyEx
#define RegCreateKeyExA RegCreateKeyEx
#define RegCreateKeyExW RegCreateKeyEx
#define RegQueryValueExA RegQueryValueEx
#define RegQueryValueExW RegQueryValueEx
#define RegSetValueExA RegSetValueEx
#define RegSetValueExW RegSetValueEx
