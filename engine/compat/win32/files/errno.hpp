#pragma once

#include <cerrno>

#include "compat/win32/base/errors.hpp"

namespace sprite9::win32 {

/// Sets the last error to what errno means, and gives the call's result.
template <class Result>
Result failWithErrno(Result result) {
    switch (errno) {
        case ENOENT: return failWith(ERROR_FILE_NOT_FOUND, result);
        case EEXIST: return failWith(ERROR_FILE_EXISTS, result);
        default: return failWith(ERROR_ACCESS_DENIED, result);
    }
}

}  // namespace sprite9::win32
