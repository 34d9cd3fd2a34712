// Files through handles.
#include <algorithm>
#include <array>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"
#include "compat/win32/files/errno.hpp"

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

BOOL finishTransfer(ssize_t count, DWORD* done) {
    if (done != nullptr) *done = static_cast<DWORD>(std::max<ssize_t>(count, 0));
    return count >= 0 ? TRUE : failWithErrno(FALSE);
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
