// Files through handles, and the C library's extra file calls.
#include <algorithm>
#include <array>

#include <direct.h>
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compat/win32/handles.hpp"

using namespace sprite9::win32;

namespace {

struct OpenFile : HandleObject {
    explicit OpenFile(int number) : descriptor(number) {}
    ~OpenFile() override { close(descriptor); }

    off_t size() const {
        struct stat status {};
        return fstat(descriptor, &status) == 0 ? status.st_size : 0;
    }

    int descriptor;
};

template <class Result>
Result failWithErrno(Result result) {
    return failWith(errno == ENOENT   ? ERROR_FILE_NOT_FOUND
                    : errno == EEXIST ? ERROR_FILE_EXISTS
                                      : ERROR_ACCESS_DENIED,
                    result);
}

BOOL succeeds(int status) { return status == 0 ? TRUE : failWithErrno(FALSE); }

BOOL finishTransfer(ssize_t count, DWORD* done) {
    if (done != nullptr) *done = static_cast<DWORD>(std::max<ssize_t>(count, 0));
    return count >= 0 ? TRUE : failWithErrno(FALSE);
}

std::string currentFolder() {
    std::error_code ignored;
    std::string folder = std::filesystem::current_path(ignored).string();
    std::replace(folder.begin(), folder.end(), '/', '\\');
    return folder;
}

}  // namespace

HANDLE CreateFile(Text path, DWORD access, DWORD /*sharing*/, void* /*security*/, DWORD disposition, DWORD /*flags*/,
                  HANDLE /*model*/) {
    int flags = O_CLOEXEC | ((access & (GENERIC_WRITE | GENERIC_ALL)) != 0 ? O_RDWR : O_RDONLY);
    switch (disposition) {
        case CREATE_NEW: flags |= O_CREAT | O_EXCL; break;
        case CREATE_ALWAYS: flags |= O_CREAT | O_TRUNC; break;
        case OPEN_ALWAYS: flags |= O_CREAT; break;
        case TRUNCATE_EXISTING: flags |= O_TRUNC; break;
        case OPEN_EXISTING: break;
        default: return failWith(ERROR_INVALID_PARAMETER, INVALID_HANDLE_VALUE);
    }
    const int descriptor = open(pathOf(path).c_str(), flags, 0666);
    return descriptor >= 0 ? addHandle(std::make_shared<OpenFile>(descriptor)) : failWithErrno(INVALID_HANDLE_VALUE);
}

HANDLE GetStdHandle(DWORD which) {
    const auto share = [](int descriptor) { return addHandle(std::make_shared<OpenFile>(dup(descriptor))); };
    static const std::array kHandles{share(STDIN_FILENO), share(STDOUT_FILENO), share(STDERR_FILENO)};
    const DWORD place = STD_INPUT_HANDLE - which;
    return place < kHandles.size() ? kHandles[place] : failWith(ERROR_INVALID_PARAMETER, INVALID_HANDLE_VALUE);
}

BOOL ReadFile(HANDLE file, void* to, DWORD size, DWORD* done, void* /*overlapped*/) {
    const auto opened = objectOf<OpenFile>(file);
    return finishTransfer(opened ? read(opened->descriptor, to, size) : -1, done);
}

BOOL WriteFile(HANDLE file, const void* from, DWORD size, DWORD* done, void* /*overlapped*/) {
    const auto opened = objectOf<OpenFile>(file);
    return finishTransfer(opened ? write(opened->descriptor, from, size) : -1, done);
}

DWORD GetFileSize(HANDLE file, DWORD* high) {
    const auto opened = objectOf<OpenFile>(file);
    if (!opened) return INVALID_FILE_SIZE;
    if (high != nullptr) *high = static_cast<DWORD>(opened->size() >> 32);
    return static_cast<DWORD>(opened->size());
}

DWORD SetFilePointer(HANDLE file, LONG distance, LONG* high, DWORD origin) {
    const auto opened = objectOf<OpenFile>(file);
    if (!opened || origin > FILE_END) return INVALID_SET_FILE_POINTER;
    const off_t offset = high != nullptr ? off_t{*high} * (off_t{1} << 32) + static_cast<DWORD>(distance) : distance;
    const off_t position = lseek(opened->descriptor, offset, std::array{SEEK_SET, SEEK_CUR, SEEK_END}[origin]);
    if (position < 0) return failWith(ERROR_INVALID_PARAMETER, INVALID_SET_FILE_POINTER);
    if (high != nullptr) *high = static_cast<LONG>(position >> 32);
    return static_cast<DWORD>(position);
}

HANDLE CreateFileMapping(HANDLE file, void* /*security*/, DWORD protection, DWORD /*sizeHigh*/, DWORD /*sizeLow*/,
                         Text /*name*/) {
    if (protection != PAGE_READONLY) return sprite9Unsupported("CreateFileMapping for writing"), nullptr;
    const auto opened = objectOf<OpenFile>(file);
    return opened ? addHandle(opened) : nullptr;
}

void* MapViewOfFile(HANDLE mapping, DWORD /*access*/, DWORD offsetHigh, DWORD offsetLow, SIZE_T size) {
    const auto opened = objectOf<OpenFile>(mapping);
    if (!opened || offsetHigh != 0 || offsetLow >= opened->size())
        return failWith<void*>(ERROR_INVALID_PARAMETER, nullptr);
    const auto rest = static_cast<std::size_t>(opened->size() - offsetLow);
    const std::size_t length = size == 0 ? rest : std::min(size, rest);
    void* view = calloc(length + 1, 1);  // A real view is followed by zeros, and text parsers count on it.
    if (view == nullptr || pread(opened->descriptor, view, length, offsetLow) >= 0) return view;
    free(view);
    return failWithErrno<void*>(nullptr);
}

BOOL UnmapViewOfFile(const void* view) {
    const bool exists = view != nullptr;
    free(const_cast<void*>(view));
    return exists;
}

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

FILE* _wfopen(Text path, Text mode) { return fopen(utf8(path).c_str(), utf8(mode).c_str()); }

errno_t fopen_s(FILE** file, Text path, Text mode) {
    if (file == nullptr) return EINVAL;
    *file = _wfopen(path, mode);
    return *file != nullptr ? 0 : errno;
}

errno_t freopen_s(FILE** file, Text path, Text mode, FILE* stream) {
    if (file == nullptr || stream == nullptr) return EINVAL;
    const std::string name = foldCase(utf8(path));
    const bool isConsole = name == "conout$" || name == "conin$" || name == "con";
    *file = isConsole ? stream : freopen(pathOf(path).c_str(), utf8(mode).c_str(), stream);
    return *file != nullptr ? 0 : errno;
}

int _access(Text path, int mode) { return access(pathOf(path).c_str(), mode & (R_OK | W_OK)); }
int _chdir(Text folder) { return chdir(pathOf(folder).c_str()); }
int _mkdir(Text folder) { return mkdir(pathOf(folder).c_str(), 0777); }

char* _getcwd(char* buffer, int size) {
    const std::string folder = currentFolder();
    if (buffer == nullptr) return strdup(folder.c_str());
    return size > 0 && store(buffer, static_cast<std::size_t>(size), folder) == folder.size() ? buffer : nullptr;
}
