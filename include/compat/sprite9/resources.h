// What a game's .rc files name. The porting tool builds it into the program, which is the only module.
#pragma once

#include "base.h"

DECLARE_HANDLE(HRSRC);

#define MAKEINTRESOURCEA(id) ((LPSTR)(ULONG_PTR)(WORD)(id))
#define MAKEINTRESOURCEW(id) ((LPWSTR)(ULONG_PTR)(WORD)(id))
#define MAKEINTRESOURCE SPRITE9_AW(MAKEINTRESOURCE)
#define IS_INTRESOURCE(name) ((ULONG_PTR)(name) >> 16 == 0)
#define RT_BITMAP MAKEINTRESOURCE(2)
#define RT_FONT MAKEINTRESOURCE(8)
#define RT_RCDATA MAKEINTRESOURCE(10)
#define RT_GROUP_CURSOR MAKEINTRESOURCE(12)
#define RT_GROUP_ICON MAKEINTRESOURCE(14)
#define RT_HTML MAKEINTRESOURCE(23)

HRSRC FindResource(HMODULE module, Sprite9Text name, Sprite9Text type);
/// A resource has one language: the first that its script gives.
inline HRSRC FindResourceEx(HMODULE module, Sprite9Text type, Sprite9Text name, WORD) {
    return FindResource(module, name, type);
}
HGLOBAL LoadResource(HMODULE module, HRSRC resource);
DWORD SizeofResource(HMODULE module, HRSRC resource);
inline void* LockResource(HGLOBAL loaded) { return loaded; }
inline BOOL FreeResource(HGLOBAL) { return FALSE; }  // Which means that it went well.
#define UnlockResource(loaded) ((void)(loaded), 0)
int LoadString(HINSTANCE module, UINT id, Sprite9TextBuffer to, int size);

/// Not in Windows: a port's resources.cpp calls these. A number may be written "#101". `file` is not copied, and is
/// a whole .bmp, .ico or .cur file for those types.
void sprite9AddResource(Sprite9Text type, Sprite9Text name, const void* file, size_t size);
void sprite9AddString(UINT id, Sprite9Text text);

#define FindResourceA FindResource
#define FindResourceW FindResource
#define FindResourceExA FindResourceEx
#define FindResourceExW FindResourceEx
#define LoadStringA LoadString
#define LoadStringW LoadString
