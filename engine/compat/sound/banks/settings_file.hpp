// The global settings of a project, from its .xgs file.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "compat/sound/banks/fields.hpp"

namespace sprite9::win32::xact {

struct Category {
    std::string name;
    std::optional<std::size_t> parent{};  ///< No category is its own ancestor.
    float gain = 1;
    InstanceLimit limit{};
};

enum class Scope { Global, Cue };

struct Variable {
    std::string name;
    Scope scope = Scope::Global;
    float initial = 0;
    float least = 0;
    float greatest = 0;
};

/// What XACT calls a runtime parameter control: a variable's effect on a sound.
struct Curve {
    /// A volume is in hundredths of a decibel, and a pitch in cents. There are others, for filters and reverb.
    enum class Target : std::uint16_t { Volume, Pitch };
    struct Point {
        float x;
        float y;
    };

    /// On straight lines between the points.
    float at(float x) const;

    std::size_t variable = 0;
    Target target = Target::Volume;
    std::vector<Point> points;  ///< At least one.
};

struct SettingsFile {
    static SettingsFile read(Bytes file);
    /// What every project starts with, for a game that loads no settings.
    static SettingsFile usual();

    std::vector<Category> categories;
    std::vector<Variable> variables;
    std::map<std::uint32_t, Curve> curves;  ///< By their offsets in the file, which is how sounds name them.
};

}  // namespace sprite9::win32::xact
