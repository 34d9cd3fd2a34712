// The part of Windows that 2D games use. docs/porting-windows.md lists it.
#pragma once

#include "sprite9/base.h"
#include "sprite9/crt.h"
#include "sprite9/files.h"
#include "sprite9/gdi.h"
#include "sprite9/registry.h"
#include "sprite9/system.h"
#include "sprite9/user.h"

#ifndef WIN32_LEAN_AND_MEAN
#include "mmsystem.h"
#endif

#ifndef NOMINMAX
// Functions and not macros, which would break the standard headers. They take mixed types all the same.
template <class A, class B>
constexpr auto(min)(A a, B b) {
    return __min(a, b);
}
template <class A, class B>
constexpr auto(max)(A a, B b) {
    return __max(a, b);
}
#endif

// A program defines one of these, or main.
extern "C" int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR commandLine, int show);
extern "C" int wWinMain(HINSTANCE instance, HINSTANCE previous, LPWSTR commandLine, int show);
extern "C" int wmain(int count, wchar_t** arguments);
