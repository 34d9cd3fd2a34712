// long has 32 bits on Windows. File formats, wrapping sums and pointers to LONG and DWORD all count on that, so it
// becomes int. Some files must keep it, and then so must every file that declares the same things.
#pragma once

#include <set>
#include <span>

#include "port/syntax/code.hpp"

namespace sprite9::port {

/// Mends all of a program's files together. Those in `exempt` keep long, whatever they hold.
void mendLongs(std::span<Code> sources, const std::set<fs::path>& exempt);

}  // namespace sprite9::port
