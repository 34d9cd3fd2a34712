// As much of MSBuild's language as project files use: $(Properties) and conditions.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace sprite9::port {

class Properties {
public:
    /// Names match in either case.
    void set(std::string_view name, std::string value);
    std::string get(std::string_view name) const;

    /// Fills in each $(Name) and %(Name) that is set. Another $(Name) stays, so that a path with one matches no file.
    std::string expand(std::string_view text) const;
    /// Comparisons joined by and and or. Exists() counts as true, and so does an empty condition.
    bool holds(std::string_view condition) const;

private:
    std::map<std::string, std::string> values_;
};

/// Undoes escapes such as %28.
std::string unescapeMsBuild(std::string_view text);

}  // namespace sprite9::port
