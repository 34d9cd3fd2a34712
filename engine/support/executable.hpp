#pragma once

#include <array>
#include <cstdint>
#include <filesystem>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace sprite9::support {

/// The running program's own file, with links resolved. Empty when the system does not say.
inline std::filesystem::path executablePath() {
    std::error_code ignored;
#ifdef __APPLE__
    std::array<char, 4096> path{};
    std::uint32_t size = path.size();
    return _NSGetExecutablePath(path.data(), &size) == 0 ? std::filesystem::canonical(path.data(), ignored) : "";
#else
    return std::filesystem::canonical("/proc/self/exe", ignored);
#endif
}

}  // namespace sprite9::support
