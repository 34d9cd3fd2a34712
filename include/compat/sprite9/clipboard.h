// The clipboard's text, and the blocks of memory that carry it.
#pragma once

#include "base.h"

#define GMEM_FIXED 0
#define GMEM_MOVEABLE 0x02
#define GMEM_ZEROINIT 0x40
#define GMEM_SHARE 0x2000
#define GMEM_DDESHARE 0x2000
#define GPTR 0x40
#define GHND 0x42
#define LMEM_FIXED 0
#define LMEM_ZEROINIT 0x40
#define LPTR 0x40

/// A block never moves, so its handle is its address. It starts as zeros.
HGLOBAL GlobalAlloc(UINT flags, SIZE_T size);
HGLOBAL GlobalFree(HGLOBAL block);
SIZE_T GlobalSize(HGLOBAL block);
inline void* GlobalLock(HGLOBAL block) { return block; }
/// FALSE with no error means that no lock is left.
inline BOOL GlobalUnlock(HGLOBAL) { return SetLastError(NO_ERROR), FALSE; }
inline HLOCAL LocalAlloc(UINT flags, SIZE_T size) { return GlobalAlloc(flags, size); }
inline HLOCAL LocalFree(HLOCAL block) { return GlobalFree(block); }

#define CF_TEXT 1
#define CF_BITMAP 2
#define CF_OEMTEXT 7
#define CF_DIB 8
#define CF_UNICODETEXT 13

BOOL OpenClipboard(HWND owner);
BOOL CloseClipboard();
BOOL EmptyClipboard();
BOOL IsClipboardFormatAvailable(UINT format);
HANDLE GetClipboardData(UINT format);
HANDLE SetClipboardData(UINT format, HANDLE block);
