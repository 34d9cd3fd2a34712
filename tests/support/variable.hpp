#pragma once

#include <cstdlib>
#include <string>

#include "support/finally.hpp"

namespace sprite9::test {

/// Sets an environment variable until the end of the scope.
inline auto withVariable(const char* name, const std::string& value) {
    setenv(name, value.c_str(), 1);
    return support::Finally([name] { unsetenv(name); });
}

}  // namespace sprite9::test
