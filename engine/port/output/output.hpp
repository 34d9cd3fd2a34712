// The files of a port, kept until all of them are known.
#pragma once

#include <map>
#include <utility>

#include "port/common/paths.hpp"

namespace sprite9::port {

class Output {
public:
    /// Throws unless the folder is new or empty.
    explicit Output(const fs::path& folder);

    /// Throws when writing would change `input`.
    void requireOutside(const fs::path& input) const;

    void addFolder(const fs::path& name) { folders_.push_back(name); }
    void addText(const fs::path& name, std::string text) { texts_[name] = std::move(text); }
    void addCopy(const fs::path& name, const fs::path& original) { copies_[name] = original; }
    /// It is left out where the file system has no links.
    void addLink(const fs::path& name, const fs::path& target) { links_[name] = target; }
    const std::map<fs::path, std::string>& texts() const { return texts_; }

    /// Writes all of it, or nothing.
    void write() const;

private:
    void writeFiles() const;

    fs::path folder_;
    std::vector<fs::path> folders_;
    std::map<fs::path, std::string> texts_;
    std::map<fs::path, fs::path> copies_;
    std::map<fs::path, fs::path> links_;
};

}  // namespace sprite9::port
