#pragma once

#include <windows.h>

#include <sprite9/key.hpp>

namespace sprite9::win32 {

/// A key on a US keyboard. Both are 0 for one that Windows has no name for.
struct KeyCodes {
    BYTE virtualKey = 0;  ///< Tells left from right.
    BYTE scanCode = 0;    ///< As DirectInput has it: the top bit marks an extended key.
};

KeyCodes codesOf(Key key);
/// VK_SHIFT for VK_LSHIFT and VK_RSHIFT, and so on. Other keys stay as they are.
BYTE eitherSide(BYTE virtualKey);

}  // namespace sprite9::win32
