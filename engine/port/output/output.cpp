#include "port/output/output.hpp"

#include <span>

#include <sprite9/error.hpp>

#include "support/files.hpp"

namespace sprite9::port {

Output::Output(const fs::path& folder) : folder_(fs::weakly_canonical(fs::absolute(folder))) {
    if (!fs::exists(fs::symlink_status(folder_)) || (isFolder(folder_) && fs::is_empty(folder_))) return;
    throw Error(ErrorCode::FileAccess, "'" + folder.string() +
                                           (isFolder(folder_) ? "' is not empty" : "' is not a folder") +
                                           "; name a new or empty folder");
}

void Output::requireOutside(const fs::path& input) const {
    if (!isWithin(folder_, input)) return;
    throw Error(
        ErrorCode::InvalidArgument,
        "'" + folder_.string() + "' is inside the game's folder, which is never changed; name a folder outside it");
}

void Output::writeFiles() const {
    for (const fs::path& name : folders_) fs::create_directories((folder_ / name).lexically_normal());
    for (const auto& [name, text] : texts_) {
        fs::create_directories((folder_ / name).parent_path());
        support::writeFile(folder_ / name, std::as_bytes(std::span(text)));
    }
    for (const auto& [name, original] : copies_) {
        fs::create_directories((folder_ / name).parent_path());
        fs::copy_file(original, folder_ / name);
        fs::permissions(folder_ / name, fs::perms::owner_write, fs::perm_options::add);  // Games save over their files.
    }
    std::error_code ignored;
    for (const auto& [name, target] : links_) fs::create_directory_symlink(target, folder_ / name, ignored);
}

void Output::write() const {
    const bool existed = fs::exists(folder_);
    try {
        writeFiles();
    } catch (const std::exception&) {
        std::error_code ignored;
        for (const char* name : {"src", "assets", "cmake", "CMakeLists.txt", "PORTING.md", ".gitignore"})
            fs::remove_all(folder_ / name, ignored);
        if (!existed) fs::remove(folder_, ignored);
        throw;
    }
}

}  // namespace sprite9::port
