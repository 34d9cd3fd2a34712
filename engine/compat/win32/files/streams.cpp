// Opening a file as Windows does, for fopen, its kin and the file streams.
#include <cerrno>
#include <fstream>
#include <optional>

#include <sprite9/stream_file.h>
#include <unistd.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "support/paths.hpp"

using namespace sprite9::win32;
using sprite9::msvc::StreamFile;

namespace {

constexpr std::uintmax_t kMaxTranslatedSize = std::uintmax_t{64} << 20;

/// Unset unless the file is text that has a CR LF.
std::optional<std::string> withoutCarriageReturns(const std::filesystem::path& file) {
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(file, failure);  // It fails for all but a regular file.
    if (failure || size > kMaxTranslatedSize) return std::nullopt;
    std::string text(size, '\0');
    std::ifstream in(file, std::ios::binary);
    if (!in.read(text.data(), static_cast<std::streamsize>(size))) return std::nullopt;
    if (text.find("\r\n") == std::string::npos || text.find('\0') != std::string::npos) return std::nullopt;

    std::size_t length = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n') text[length++] = text[i];
    }
    text.resize(length);
    return text;
}

/// The name of a new file that holds the text. Unset if it cannot be written.
std::optional<std::string> writeTemporary(const std::string& text) {
    std::error_code failure;
    std::string name = std::filesystem::temp_directory_path(failure) / "sprite9-XXXXXX";
    const int descriptor = failure ? -1 : mkstemp(name.data());
    if (descriptor >= 0) {
        const bool isWhole = write(descriptor, text.data(), text.size()) == std::ssize(text);
        close(descriptor);
        if (isWhole) return name;
        unlink(name.c_str());
    }
    sprite9::support::logOnce("no temporary file can be written, so text files are read with their carriage returns");
    return std::nullopt;
}

}  // namespace

/// Text mode reads CR LF as LF, so a text file that has any is exchanged for a copy that does not.
StreamFile::StreamFile(const std::string& path, std::ios_base::openmode mode) : name_(support::findFile(path)) {
    if ((mode & ~std::ios::ate) != std::ios::in) return;
    const std::optional<std::string> text = withoutCarriageReturns(name_);
    if (const std::optional<std::string> copy = text ? writeTemporary(*text) : std::nullopt) {
        name_ = *copy;
        isCopy_ = true;
    }
}

StreamFile::StreamFile(const std::wstring& path, std::ios_base::openmode mode)
    : StreamFile(support::toUtf8(path), mode) {}

StreamFile::~StreamFile() {
    if (isCopy_) unlink(name_.c_str());
}

namespace {

StreamFile fileFor(const std::string& path, const std::string& mode) {
    const bool readsText = mode.starts_with('r') && mode.find_first_of("b+") == std::string::npos;
    return {path, readsText ? std::ios::in : std::ios::binary};
}

}  // namespace

extern "C" FILE* sprite9OpenFile(const char* path, const char* mode) {
    if (path != nullptr && mode != nullptr) return fopen(fileFor(path, mode).name(), mode);
    errno = EINVAL;
    return nullptr;
}

FILE* _wfopen(Text path, Text mode) { return sprite9OpenFile(utf8(path).c_str(), utf8(mode).c_str()); }

errno_t fopen_s(FILE** file, Text path, Text mode) {
    if (file == nullptr) return EINVAL;
    *file = _wfopen(path, mode);
    return *file != nullptr ? 0 : errno;
}

errno_t freopen_s(FILE** file, Text path, Text mode, FILE* stream) {
    if (file == nullptr || stream == nullptr) return EINVAL;
    const std::string name = foldCase(utf8(path));
    const bool isConsole = name == "conout$" || name == "conin$" || name == "con";
    *file = isConsole ? stream : freopen(fileFor(utf8(path), utf8(mode)).name(), utf8(mode).c_str(), stream);
    return *file != nullptr ? 0 : errno;
}
