#include "port/common/paths.hpp"

#include <algorithm>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"
#include "support/paths.hpp"

namespace sprite9::port {
namespace {

constexpr std::size_t kMaxListedFiles = 200000;

/// A whole copy, with the sources of its samples and tools.
bool isDirectXSdk(const fs::path& folder) {
    const auto has = [&](const char* name) { return isFolder(resolvePath(folder, name)); };
    return isFile(resolvePath(folder, "include/dxsdkver.h")) && (has("utilities") || has("samples"));
}

bool isSkippedFolder(const fs::path& folder) {
    const std::string name = lowerCase(folder.filename().string());
    return name.starts_with('.') || name.ends_with(".tlog") || isOneOf(name, "ipch cmakefiles __macosx") ||
           (name == "packages" && isFile(folder / "repositories.config")) || isDirectXSdk(folder);
}

}  // namespace

std::string extensionOf(const fs::path& file) { return lowerCase(file.extension().string()); }

fs::path resolvePath(const fs::path& folder, std::string_view windowsPath) {
    const fs::path path = (folder / replaced(std::string(windowsPath), "\\", "/")).lexically_normal();
    return support::findFile((path.has_filename() ? path : path.parent_path()).string());
}

bool isWithin(const fs::path& file, const fs::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), file.begin(), file.end()).first == folder.end();
}

bool isFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

bool isFolder(const fs::path& path) {
    std::error_code ignored;
    return fs::is_directory(path, ignored);
}

std::vector<fs::path> listFiles(const fs::path& folder) {
    std::vector<fs::path> files;
    if (!isFolder(folder)) return files;
    for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
        if (isFile(entry->path())) {
            if (!entry->path().filename().string().starts_with("._")) files.push_back(entry->path());
        } else if (isSkippedFolder(entry->path())) {
            entry.disable_recursion_pending();
        }
        if (files.size() > kMaxListedFiles) {
            throw Error(ErrorCode::LimitExceeded, "'" + folder.string() + "' holds more than 200,000 files");
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

}  // namespace sprite9::port
