// How a call fails: with a result, the last error and perhaps a line in the log.
#pragma once

#include <exception>
#include <string>
#include <string_view>

#include <windows.h>

#include "support/log.hpp"

namespace sprite9::win32 {

/// Sets the last error, and gives the call's result.
template <class Result>
Result failWith(DWORD error, Result result) {
    SetLastError(error);
    return result;
}

/// No exception reaches a game: its message is logged, and the call gives `failure`.
template <class Result, class Action>
Result guarded(std::string_view call, Result failure, Action action) {
    try {
        return action();
    } catch (const std::exception& error) {
        support::logOnce(std::string(call) + ": " + error.what());
        return failure;
    }
}

}  // namespace sprite9::win32
