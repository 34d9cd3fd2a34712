// The names and meanings of result codes.
#pragma once

#include "sprite9/types.h"

extern "C" {
/// The constant's name, such as "D3DERR_INVALIDCALL"; "Unknown" for a code that is not Direct3D's or COM's.
const CHAR* DXGetErrorStringA(HRESULT result);
const WCHAR* DXGetErrorStringW(HRESULT result);
const CHAR* DXGetErrorDescriptionA(HRESULT result);
const WCHAR* DXGetErrorDescriptionW(HRESULT result);
/// Writes to standard error, never to a message box, and returns `result`.
HRESULT DXTraceA(const char* file, DWORD line, HRESULT result, const CHAR* message, BOOL messageBox);
HRESULT DXTraceW(const char* file, DWORD line, HRESULT result, const WCHAR* message, BOOL messageBox);
}

#define DXGetErrorString SPRITE9_AW(DXGetErrorString)
#define DXGetErrorDescription SPRITE9_AW(DXGetErrorDescription)
#define DXTrace SPRITE9_AW(DXTrace)

#if defined(DEBUG) || defined(_DEBUG)
#define DXTRACE_MSG(message) DXTrace(__FILE__, __LINE__, S_OK, message, FALSE)
#define DXTRACE_ERR(message, result) DXTrace(__FILE__, __LINE__, result, message, FALSE)
#else
#define DXTRACE_MSG(message) (0)
#define DXTRACE_ERR(message, result) (result)
#endif
#define DXTRACE_ERR_MSGBOX DXTRACE_ERR
