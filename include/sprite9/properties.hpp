#pragma once

#include <map>
#include <string>
#include <string_view>
#include <variant>

#include <sprite9/color.hpp>

namespace sprite9 {

/// Tiled's custom properties. An int, a float and an object's id are numbers. A file is text: a path that opens from
/// where the map was opened. A member of a class is named "property.member".
struct Properties {
    std::map<std::string, std::variant<bool, double, std::string, Color>, std::less<>> values{};

    /// Each gives `otherwise` when there is no such property, and throws when it is of another type.
    bool flag(std::string_view name, bool otherwise = false) const;
    double number(std::string_view name, double otherwise = 0) const;
    std::string text(std::string_view name, std::string otherwise = {}) const;
    Color color(std::string_view name, Color otherwise = Color::white()) const;

    friend bool operator==(const Properties&, const Properties&) = default;
};

}  // namespace sprite9
