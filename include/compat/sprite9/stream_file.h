#pragma once

#include <ios>
#include <string>
#include <utility>

namespace sprite9 {
namespace msvc {

/// The name under which a stream opens a game's file. That may be a copy, whose name lasts as long as this does.
class StreamFile {
public:
    StreamFile(const std::string& path, std::ios_base::openmode mode);
    StreamFile(const std::wstring& path, std::ios_base::openmode mode);
    /// For std::filesystem::path.
    template <class Path, class = decltype(std::declval<Path>().native())>
    StreamFile(const Path& path, std::ios_base::openmode mode) : StreamFile(path.native(), mode) {}
    StreamFile(const StreamFile&) = delete;
    StreamFile& operator=(const StreamFile&) = delete;
    ~StreamFile();

    const char* name() const { return name_.c_str(); }

private:
    std::string name_;
    bool isCopy_ = false;
};

}  // namespace msvc
}  // namespace sprite9
