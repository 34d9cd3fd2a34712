// Mends a temporary that the compiler could not bind to a reference. Tokens cannot tell these: they need the types.
#pragma once

#include <span>

#include "port/syntax/code.hpp"
#include "port/trial/diagnostics.hpp"

namespace sprite9::port {

/// The errors are those in `code`. One of another kind is left alone, and so is a reference that would dangle.
/// Returns the lines of the errors that it has tried to mend.
std::vector<std::size_t> mendBindings(Code& code, std::span<const Diagnostic> errors);

}  // namespace sprite9::port
