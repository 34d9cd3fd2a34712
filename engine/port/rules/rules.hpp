// From what only Microsoft's compiler accepts, or means differently, to standard C++.
#pragma once

#include "port/syntax/declarations.hpp"

namespace sprite9::port {

/// Temporaries that have their address taken, or are bound to a non-const reference.
void mendTemporaries(Code& code, const Declarations& known);
/// Microsoft's keywords, and the syntax that it lets pass.
void mendDialect(Code& code, const Declarations& known);
/// What counts on the sizes of Win32's types, or on Microsoft's library.
void mendPlatform(Code& code, const Declarations& known);

/// Whether a file knows of other compilers, as a library that a game carries along does. It is better left alone.
bool isPortable(const Code& code);

/// All of the rules that suit the file, but for mendLongs, which comes after them.
void applyRules(Code& code, const Declarations& known);

}  // namespace sprite9::port
