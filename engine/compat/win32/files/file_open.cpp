// fopen as Windows has it. Defining it in the program puts it ahead of the C library's, for the game's own calls and
// for those that the C++ library's file streams make.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <string>

#include <dlfcn.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compat/win32/base/text.hpp"
#include "support/paths.hpp"

namespace {

constexpr off_t kMaxTranslatedSize = off_t{64} << 20;

FILE* openWithCLibrary(const char* path, const char* mode) {
    static auto* const kOpen = reinterpret_cast<FILE* (*)(const char*, const char*)>(dlsym(RTLD_NEXT, "fopen"));
    return kOpen(path, mode);
}

/// Text mode reads CR LF as LF, so a text file that has any is exchanged for a temporary copy that does not.
FILE* withoutCarriageReturns(FILE* file) {
    struct stat status {};
    if (fstat(fileno(file), &status) != 0 || !S_ISREG(status.st_mode)) return file;
    if (status.st_size == 0 || status.st_size > kMaxTranslatedSize) return file;
    std::string text(static_cast<std::size_t>(status.st_size), '\0');
    text.resize(static_cast<std::size_t>(std::max<ssize_t>(pread(fileno(file), text.data(), text.size(), 0), 0)));
    if (text.find("\r\n") == std::string::npos || text.find('\0') != std::string::npos) return file;

    std::size_t length = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') text[length++] = text[i];
    }
    FILE* copy = tmpfile();
    if (copy == nullptr) return file;
    // Past the stream, which must stay free to become a wide one.
    const bool isWhole = pwrite(fileno(copy), text.data(), length, 0) == static_cast<ssize_t>(length);
    fclose(isWhole ? file : copy);
    return isWhole ? copy : file;
}

}  // namespace

extern "C" FILE* sprite9OpenFile(const char* path, const char* mode) {
    if (path == nullptr || mode == nullptr) {
        errno = EINVAL;
        return nullptr;
    }
    FILE* file = openWithCLibrary(sprite9::support::findFile(path).c_str(), mode);
    const bool readsText = mode[0] == 'r' && strpbrk(mode, "b+e") == nullptr;
    return file != nullptr && readsText ? withoutCarriageReturns(file) : file;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" FILE* fopen(const char* path, const char* mode) { return sprite9OpenFile(path, mode); }
#if defined(__GLIBC__) && !defined(__USE_FILE_OFFSET64)
extern "C" FILE* fopen64(const char* path, const char* mode) { return sprite9OpenFile(path, mode); }
#endif
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
