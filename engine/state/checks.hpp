// Checks on a single state, with errors that use its Direct3D 9 name.
#pragma once

#include <string>
#include <string_view>

#include <sprite9/enum_set.hpp>
#include <sprite9/error.hpp>

#include "state/names.hpp"

namespace sprite9::state {

template <class Enum>
Enum inRange(std::string_view state, Enum value) {
    if (!nameOf(value).empty()) return value;
    throw Error(ErrorCode::InvalidState,
                std::string(state) + " is " + std::to_string(static_cast<int>(value)) + ", which is out of range");
}

template <class Enum>
Enum inCaps(std::string_view state, Enum value, EnumSet<Enum> caps) {
    if (caps.contains(inRange(state, value))) return value;
    throw Error(ErrorCode::Unsupported,
                std::string(state) + " is " + std::string(nameOf(value)) + ", which is not in the device's caps");
}

}  // namespace sprite9::state
