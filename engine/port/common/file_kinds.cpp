#include "port/common/file_kinds.hpp"

#include <algorithm>

#include <sprite9/error.hpp>

namespace sprite9::port {
namespace {

constexpr std::size_t kMaxListedFiles = 200000;

bool isSkippedFolder(const fs::path& folder) {
    const std::string name = lowerCase(folder.filename().string());
    return name.starts_with('.') || name.ends_with(".tlog") || isOneOf(name, "ipch cmakefiles __macosx") ||
           (name == "packages" && isFile(folder / "repositories.config"));
}

}  // namespace

bool isCompiled(const fs::path& file) { return isOneOf(extensionOf(file), ".cpp .cc .cxx .c"); }
bool isHeader(const fs::path& file) { return isOneOf(extensionOf(file), ".h .hpp .hh .hxx .inl"); }

bool isBuildDebris(const fs::path& file) {
    const std::string name = lowerCase(file.filename().string());
    const std::string extension = extensionOf(file);
    if (isOneOf(extension, ".obj .log .res .manifest")) {  // Games have files of these kinds too.
        return isOneOf(lowerCase(file.parent_path().filename().string()), "debug release");
    }
    return name.starts_with('.') || name.ends_with(".vc.db") || isOneOf(name, "thumbs.db packages.config") ||
           isOneOf(extension,
                   ".sln .vcxproj .vcproj .vcxitems .filters .user .props .suo .sdf .opensdf .opendb .ncb .aps .rc "
                   ".pdb .idb "
                   ".ilk .pch .ipch .iobj .ipdb .tlog .lastbuildstate .recipe .exe .dll .lib .exp .dsp .dsw");
}

bool isSdkHeader(const fs::path& file) {
    const fs::path folder = file.parent_path();
    if (!isFile(resolvePath(folder, "d3d9types.h")) && !isFile(resolvePath(folder, "d3dx9core.h"))) return false;
    if (isFile(resolvePath(folder, "dxsdkver.h"))) return true;
    const std::string name = lowerCase(file.filename().string());
    return name.starts_with("d3d9") || name.starts_with("d3dx9") || isOneOf(name, "dinput.h dsound.h xinput.h dxerr.h");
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
