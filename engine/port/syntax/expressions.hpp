// The extent of an expression, from one token that a compiler points at.
#pragma once

#include "port/syntax/code.hpp"

namespace sprite9::port {

/// The expression that a binary operator heads. For any other token, the operand that holds it, such as a.b(c).
/// Like the others, it is empty when it cannot be told.
Range operationAt(const Code& code, int index);
/// The whole argument, or right side of an assignment, that holds a token.
Range argumentAt(const Code& code, int index);

struct Operands {
    Range left;
    Range right;
};
/// Those of the binary operator at `index`.
Operands operandsAt(const Code& code, int index);

}  // namespace sprite9::port
