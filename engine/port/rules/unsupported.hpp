// What a port cannot have, and what to do about each.
#pragma once

#include "port/syntax/declarations.hpp"

namespace sprite9::port {

/// Reports the calls that cannot work in a port.
void findUnsupportedCalls(Code& code, const Declarations& known);

/// Advice for a header that Sprite9 has no counterpart of. Empty for one that it knows nothing about.
std::string adviceForHeader(std::string_view lowerCaseName);
bool isDirectXMathHeader(std::string_view lowerCaseName);

}  // namespace sprite9::port
