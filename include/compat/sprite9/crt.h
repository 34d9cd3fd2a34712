// Microsoft's keywords, and what its C library has beyond the standard or does differently.
#pragma once

#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>

// These come before the macros below, which they would undo.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <cwchar>
#include <type_traits>

#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define _int64 long long
#define __forceinline inline
#define _inline inline
#define __cdecl
#define _cdecl
#define __stdcall
#define _stdcall
#define __fastcall
#define __declspec(attribute)
#define __pragma(text)
#define __interface struct
#define __FUNCSIG__ __PRETTY_FUNCTION__
#define _In_
#define _In_opt_
#define _In_z_
#define _Inout_
#define _Inout_opt_
#define _Out_
#define _Out_opt_
#define _Outptr_
#define _Use_decl_annotations_

#define _countof(array) (sizeof(array) / sizeof((array)[0]))
#define _TRUNCATE ((size_t)-1)
#define STRUNCATE 80
#define _MAX_PATH 260
#define _MAX_DRIVE 3
#define _MAX_DIR 256
#define _MAX_FNAME 256
#define _MAX_EXT 256
typedef int errno_t;

template <class A, class B>
constexpr std::common_type_t<A, B> __min(A a, B b) {
    return a < b ? a : b;
}
template <class A, class B>
constexpr std::common_type_t<A, B> __max(A a, B b) {
    return a > b ? a : b;
}

namespace sprite9 {
namespace msvc {

/// A string parameter that is UTF-8, wide or null. With it, one function serves as both the A and the W form.
struct Text {
    Text(const char* text = nullptr) : narrow(text) {}
    template <class Wide, class = std::enable_if_t<std::is_same<Wide, wchar_t>::value>>
    Text(const Wide* text) : wide(text) {}

    const char* narrow = nullptr;
    const wchar_t* wide = nullptr;
};

/// Likewise for a buffer that receives a string.
struct TextBuffer {
    TextBuffer(char* buffer = nullptr) : narrow(buffer) {}
    template <class Wide, class = std::enable_if_t<std::is_same<Wide, wchar_t>::value>>
    TextBuffer(Wide* buffer) : wide(buffer) {}

    char* narrow = nullptr;
    wchar_t* wide = nullptr;
};

}  // namespace msvc
}  // namespace sprite9
typedef sprite9::msvc::Text Sprite9Text;
typedef sprite9::msvc::TextBuffer Sprite9TextBuffer;

// rand gives Windows' numbers, and clock the milliseconds since the program started.
int sprite9Rand();
void sprite9Srand(unsigned seed);
clock_t sprite9Clock();
namespace std {
using ::sprite9Clock;
using ::sprite9Rand;
using ::sprite9Srand;
}  // namespace std
#undef RAND_MAX
#undef CLOCKS_PER_SEC
#undef CLK_TCK
#define RAND_MAX 32767
#define CLOCKS_PER_SEC ((clock_t)1000)
#define CLK_TCK CLOCKS_PER_SEC
#define rand() sprite9Rand()
#define srand(seed) sprite9Srand(seed)
#define clock() sprite9Clock()

FILE* _wfopen(Sprite9Text path, Sprite9Text mode);
errno_t fopen_s(FILE** file, Sprite9Text path, Sprite9Text mode);
/// CONOUT$ and CONIN$ leave the stream as it is.
errno_t freopen_s(FILE** file, Sprite9Text path, Sprite9Text mode, FILE* stream);
#define _wfopen_s fopen_s
inline size_t fread_s(void* to, size_t room, size_t size, size_t count, FILE* file) {
    return size != 0 && count <= room / size ? fread(to, size, count, file) : 0;
}

inline errno_t memcpy_s(void* to, size_t room, const void* from, size_t count) {
    if (count > room) return ERANGE;
    if (count > 0) memmove(to, from, count);
    return 0;
}
#define memmove_s memcpy_s
inline errno_t localtime_s(struct tm* parts, const time_t* when) { return localtime_r(when, parts) ? 0 : EINVAL; }
inline errno_t gmtime_s(struct tm* parts, const time_t* when) { return gmtime_r(when, parts) ? 0 : EINVAL; }
inline int _isnan(double value) { return __builtin_isnan(value); }
inline int _finite(double value) { return __builtin_isfinite(value); }
/// MinGW has this, and games that were built with it use it. `zone` is ignored.
int mingw_gettimeofday(struct timeval* now, void* zone);
#define _hypot hypot
#define _hypotf hypotf
#define _fileno fileno
#define _fseeki64 fseeko
#define _ftelli64 ftello

#include "crt_formats.h"
#include "crt_strings.h"
