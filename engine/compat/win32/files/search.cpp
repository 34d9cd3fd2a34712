// FindFirstFile and _findfirst.
#include <algorithm>
#include <vector>

#include <fnmatch.h>
#include <io.h>
#include <sys/stat.h>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/handles.hpp"
#include "compat/win32/base/text.hpp"

using namespace sprite9::win32;

namespace {

struct FileSearch : HandleObject {
    std::filesystem::path folder;
    std::vector<std::string> names;  ///< Those still to come, the next one last.
};

HANDLE startSearch(Text pattern) {
    std::string text = utf8(pattern);
    std::replace(text.begin(), text.end(), '\\', '/');
    const std::size_t nameStart = text.rfind('/') + 1;
    std::string wanted;
    for (const char c : foldCase(text.substr(nameStart))) wanted += c == '[' ? "\\[" : std::string(1, c);
    if (wanted == "*.*") wanted = "*";

    const auto search = std::make_shared<FileSearch>();
    search->folder = pathOf((text.substr(0, nameStart) + ".").c_str());
    std::vector<std::string>& names = search->names;
    std::error_code failure;
    for (const auto& entry : std::filesystem::directory_iterator(search->folder, failure))
        names.push_back(entry.path().filename());
    std::sort(names.begin(), names.end(), [](const auto& a, const auto& b) { return foldCase(a) > foldCase(b); });
    if (!failure) names.insert(names.end(), {"..", "."});
    std::erase_if(names, [&](const auto& name) { return fnmatch(wanted.c_str(), foldCase(name).c_str(), 0) != 0; });
    return names.empty() ? failWith(ERROR_FILE_NOT_FOUND, INVALID_HANDLE_VALUE) : addHandle(search);
}

}  // namespace

int _findnext(intptr_t search, _finddata_t* found) {
    const auto rest = objectOf<FileSearch>(toHandle<HANDLE>(search));
    if (!rest || found == nullptr) return -1;
    if (rest->names.empty()) return failWith(ERROR_NO_MORE_FILES, -1);
    struct stat status {};
    stat((rest->folder / rest->names.back()).c_str(), &status);
    const unsigned attributes = S_ISDIR(status.st_mode) ? _A_SUBDIR : _A_ARCH;
    *found = {attributes, status.st_ctime, status.st_atime, status.st_mtime, status.st_size, {}};
    store(found->name, sizeof found->name, rest->names.back());
    rest->names.pop_back();
    return 0;
}

intptr_t _findfirst(const char* pattern, _finddata_t* found) {
    const auto search = reinterpret_cast<intptr_t>(startSearch(pattern));
    if (search != -1) _findnext(search, found);
    return search;
}

int _findclose(intptr_t search) { return CloseHandle(toHandle<HANDLE>(search)) == TRUE ? 0 : -1; }

// NOLINTBEGIN(readability-identifier-naming)
template <class Char>
BOOL FindNextFile(HANDLE search, Sprite9FindData<Char>* found) {
    _finddata_t file{};
    if (found == nullptr || _findnext(reinterpret_cast<intptr_t>(search), &file) != 0) return FALSE;
    *found = {};
    found->dwFileAttributes = file.attrib;
    found->nFileSizeHigh = static_cast<DWORD>(file.size >> 32);
    found->nFileSizeLow = static_cast<DWORD>(file.size);
    store(found->cFileName, MAX_PATH, file.name);
    return TRUE;
}

template <class Char>
HANDLE FindFirstFile(Text pattern, Sprite9FindData<Char>* found) {
    HANDLE search = startSearch(pattern);
    if (search != INVALID_HANDLE_VALUE) FindNextFile(search, found);
    return search;
}
// NOLINTEND(readability-identifier-naming)

template BOOL FindNextFile(HANDLE, WIN32_FIND_DATAA*);
template BOOL FindNextFile(HANDLE, WIN32_FIND_DATAW*);
template HANDLE FindFirstFile(Text, WIN32_FIND_DATAA*);
template HANDLE FindFirstFile(Text, WIN32_FIND_DATAW*);
