// Which of a game's files include which.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "port/rules/includes.hpp"

namespace sprite9::port {

class IncludeGraph {
public:
    void add(const fs::path& includer, const Included& included) {
        if (!included.isSkipped) includes_.emplace(includer, included.file);
        named_.insert(included.file);
    }

    /// Whether an #include names it, be it one that an #if skips.
    bool isNamed(const fs::path& file) const { return named_.contains(file); }

    /// These files, and all that is compiled with them.
    std::set<fs::path> reachedFrom(std::vector<fs::path> waiting) const {
        std::set<fs::path> reached;
        for (std::size_t i = 0; i < waiting.size(); ++i) {
            if (!reached.insert(waiting[i]).second) continue;
            const auto [first, last] = includes_.equal_range(waiting[i]);
            for (auto entry = first; entry != last; ++entry) waiting.push_back(entry->second);
        }
        return reached;
    }

private:
    std::multimap<fs::path, fs::path> includes_;
    std::set<fs::path> named_;
};

}  // namespace sprite9::port
