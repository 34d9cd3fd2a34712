// What Visual C++ gives a source file without being asked. A port includes this ahead of each of its files.
#pragma once

// POSIX has these names and Windows does not, so games use them for their own things. Each is renamed while the headers
// that declare it are read, which they then never are again.
#define index sprite9_posix_index
#define rindex sprite9_posix_rindex
#define random sprite9_posix_random
#define gamma sprite9_posix_gamma
#define select sprite9_posix_select
#define uint sprite9_posix_uint
#define ulong sprite9_posix_ulong
#define wait sprite9_posix_wait
#define y0 sprite9_posix_y0
#define y1 sprite9_posix_y1
#define yn sprite9_posix_yn
#define j0 sprite9_posix_j0
#define j1 sprite9_posix_j1
#define jn sprite9_posix_jn
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/select.h>
#include <sys/types.h>
#undef index
#undef rindex
#undef random
#undef gamma
#undef select
#undef uint
#undef ulong
#undef wait
#undef y0
#undef y1
#undef yn
#undef j0
#undef j1
#undef jn

// Microsoft's standard headers bring these in with them.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <list>
#include <memory>
#include <stdexcept>
#include <string>
#include <typeinfo>
#include <utility>
#include <vector>

#include "sprite9/crt.h"

namespace std {
// clang-format off
using ::acosf; using ::asinf; using ::atan2f; using ::atanf; using ::ceilf; using ::cosf; using ::expf; using ::fabsf;
using ::floorf; using ::fmodf; using ::log10f; using ::logf; using ::powf; using ::sinf; using ::sqrtf; using ::tanf;
// clang-format on
}  // namespace std

namespace sprite9 {

/// Lets a temporary have its address taken, or be bound to a reference, until the end of the statement.
template <class T>
T& lvalue(T&& value) {
    return value;
}

/// A file name that a standard stream accepts.
std::string streamPath(const std::wstring& path);
inline const std::string& streamPath(const std::string& path) { return path; }
template <class Path>
auto streamPath(const Path& path) -> decltype(path.native()) {
    return path.native();
}

namespace msvc {
/// Makes `folder` of PROGRAM.assets the current one, if that lies beside the program. Only the first call counts.
bool enterStartFolder(const char* folder);

#ifdef SPRITE9_START_FOLDER
// In every file, because the constructors of a game's globals may open files.
static const bool kHasStarted = enterStartFolder(SPRITE9_START_FOLDER);
#endif
}  // namespace msvc

}  // namespace sprite9
