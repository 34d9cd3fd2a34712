#pragma once

#include <cstdint>

namespace sprite9 {

enum class Align : std::uint8_t { Left, Center, Right };
enum class VerticalAlign : std::uint8_t { Top, Middle, Bottom };

}  // namespace sprite9
