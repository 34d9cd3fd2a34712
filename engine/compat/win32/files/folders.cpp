// The current folder, and making, finding and removing what is in one.
#include <algorithm>

#include <direct.h>
#include <io.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/files/errno.hpp"

using namespace sprite9::win32;

namespace {

BOOL succeeds(int status) { return status == 0 ? TRUE : failWithErrno(FALSE); }

std::string currentFolder() {
    std::error_code ignored;
    return withBackslashes(std::filesystem::current_path(ignored));
}

}  // namespace

DWORD GetFileAttributes(Text path) {
    struct stat status {};
    if (stat(pathOf(path).c_str(), &status) != 0) return failWithErrno(INVALID_FILE_ATTRIBUTES);
    return S_ISDIR(status.st_mode) ? FILE_ATTRIBUTE_DIRECTORY : FILE_ATTRIBUTE_ARCHIVE;
}

BOOL DeleteFile(Text path) { return succeeds(unlink(pathOf(path).c_str())); }
BOOL SetCurrentDirectory(Text path) { return succeeds(_chdir(path)); }

BOOL CreateDirectory(Text path, void* /*security*/) {
    const int status = _mkdir(path);
    return status != 0 && errno == EEXIST ? failWith(ERROR_ALREADY_EXISTS, FALSE) : succeeds(status);
}

DWORD GetCurrentDirectory(DWORD size, TextBuffer to) {
    const std::string folder = currentFolder();
    const std::size_t length = lengthIn(to, folder);
    return static_cast<DWORD>(length < size ? store(to, size, folder) : length + 1);
}

// NOLINTBEGIN(readability-identifier-naming)
template <class Char>
DWORD GetFullPathName(Text path, DWORD size, Char* to, std::common_type_t<Char>** lastPart) {
    std::error_code failure;
    const std::filesystem::path full = std::filesystem::absolute(pathOf(path), failure).lexically_normal();
    if (failure) return failWith(ERROR_PATH_NOT_FOUND, 0);
    const std::size_t length = lengthIn(to, full.string());
    if (length >= size || to == nullptr) return static_cast<DWORD>(length + 1);
    store(to, size, withBackslashes(full));
    if (lastPart != nullptr)
        *lastPart = full.has_filename() ? to + length - lengthIn(to, full.filename().string()) : nullptr;
    return static_cast<DWORD>(length);
}
template DWORD GetFullPathName(Text, DWORD, CHAR*, CHAR**);
template DWORD GetFullPathName(Text, DWORD, WCHAR*, WCHAR**);
// NOLINTEND(readability-identifier-naming)

int _access(Text path, int mode) { return access(pathOf(path).c_str(), mode & (R_OK | W_OK)); }
int _chdir(Text folder) { return chdir(pathOf(folder).c_str()); }
int _mkdir(Text folder) { return mkdir(pathOf(folder).c_str(), 0777); }

char* _getcwd(char* buffer, int size) {
    const std::string folder = currentFolder();
    if (buffer == nullptr) return strdup(folder.c_str());
    return size > 0 && store(buffer, static_cast<std::size_t>(size), folder) == folder.size() ? buffer : nullptr;
}
