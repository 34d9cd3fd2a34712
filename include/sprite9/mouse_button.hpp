#pragma once

#include <cstdint>

namespace sprite9 {

enum class MouseButton : std::uint8_t { Left, Right, Middle, Back, Forward };

}  // namespace sprite9
