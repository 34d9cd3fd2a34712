#include "support/files.hpp"

#include <cerrno>
#include <fstream>
#include <system_error>

#include <sprite9/error.hpp>

namespace sprite9::support {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError() { return {errno, std::generic_category()}; }

[[noreturn]] void failToRead(const fs::path& file, std::error_code cause) {
    const bool missing = cause == std::errc::no_such_file_or_directory || cause == std::errc::not_a_directory;
    throw Error(missing ? ErrorCode::FileNotFound : ErrorCode::FileAccess,
                "cannot read '" + file.string() + "': " + cause.message());
}

std::error_code writeInPlace(const fs::path& file, std::span<const std::byte> bytes) {
    std::ofstream out(file, std::ios::binary);
    out.write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size()));
    out.close();
    return out ? std::error_code() : lastSystemError();
}

std::error_code writeAndRename(const fs::path& file, std::span<const std::byte> bytes) {
    fs::path partial = file;
    partial += ".partial";
    std::error_code cause = writeInPlace(partial, bytes);
    if (!cause) fs::rename(partial, file, cause);
    std::error_code ignored;
    if (cause) fs::remove(partial, ignored);
    return cause;
}

}  // namespace

std::vector<std::byte> readFile(const fs::path& file) {
    std::error_code cause;
    const std::uintmax_t size = fs::file_size(file, cause);
    if (cause) failToRead(file, cause);
    std::ifstream in(file, std::ios::binary);
    if (!in) failToRead(file, lastSystemError());
    std::vector<std::byte> bytes(size);
    in.read(reinterpret_cast<char*>(bytes.data()), static_cast<std::streamsize>(size));
    if (in.bad()) failToRead(file, lastSystemError());
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return bytes;
}

void writeFile(const fs::path& file, std::span<const std::byte> bytes) {
    // Renaming over a link, a pipe or a device would replace it instead of writing to it.
    std::error_code cause;
    const fs::file_status status = fs::symlink_status(file, cause);
    const bool special = fs::exists(status) && !fs::is_regular_file(status);
    cause = special ? writeInPlace(file, bytes) : writeAndRename(file, bytes);
    if (cause) throw Error(ErrorCode::FileAccess, "cannot write '" + file.string() + "': " + cause.message());
}

}  // namespace sprite9::support
