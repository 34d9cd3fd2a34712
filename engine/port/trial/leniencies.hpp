// Mends what Visual C++ lets pass, and only a compiler can tell from good code.
#pragma once

#include <span>

#include "port/syntax/code.hpp"
#include "port/trial/diagnostics.hpp"

namespace sprite9::port {

/// A static function with the name and the parameters of a base's virtual one. It gets one more, which has a default.
struct StaticClash {
    std::string owner;
    std::string name;
    std::size_t parameterCount = 0;
};

/// The errors are those in `code`. Returns the lines of those that it has tried to mend, and adds to `clashes`.
std::vector<std::size_t> mendLeniencies(Code& code, std::span<const Diagnostic> errors,
                                        std::vector<StaticClash>& clashes);
/// Gives the function's definition that parameter too, if `code` has it.
void mendDefinition(Code& code, const StaticClash& clash);

}  // namespace sprite9::port
