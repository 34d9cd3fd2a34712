// From what only Microsoft's compiler accepts, or means differently, to standard C++.
#pragma once

#include "port/syntax/grammar.hpp"

namespace sprite9::port {

/// Temporaries that have their address taken, or are bound to a non-const reference.
void mendTemporaries(Code& code, const Declarations& known);
/// Microsoft's keywords, and the syntax that it lets pass.
void mendDialect(Code& code, const Declarations& known);
/// What counts on the sizes of Win32's types, or on Microsoft's library.
void mendPlatform(Code& code, const Declarations& known);
/// Reports the calls that cannot work in a port.
void findUnsupportedCalls(Code& code);

/// Whether a file knows of other compilers, as a library that a game carries along does. It is better left alone.
inline bool isPortable(const Code& code) { return code.mentions("__GNUC__ __clang__ __linux__ __APPLE__"); }

inline void applyRules(Code& code, const Declarations& known) {
    findUnsupportedCalls(code);
    if (isPortable(code)) return;
    mendTemporaries(code, known);
    mendDialect(code, known);
    mendPlatform(code, known);
}

/// Advice for a header that Sprite9 has no counterpart of. Empty for one that it knows nothing about.
std::string adviceForHeader(std::string_view lowerCaseName);

}  // namespace sprite9::port
