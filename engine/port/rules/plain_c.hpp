// The Windows headers are C++ here, so C that includes one, however indirectly, is compiled as C++.
#pragma once

#include "port/syntax/declarations.hpp"

namespace sprite9::port {

/// Mends how C calls methods and passes ids, and the names that C++ reserves. `files` are all that only C uses.
void mendPlainC(const std::vector<Code*>& files, const Declarations& known);

/// The C++ file that stands for a C source in the build. `parts` are that source and what it includes.
std::string cppWrapperOf(const std::string& include, const std::vector<const Code*>& parts);

}  // namespace sprite9::port
