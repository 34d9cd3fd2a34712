// From a key's message to the characters that it typed.
#pragma once

#include <string>

#include "compat/win32/windows/queue.hpp"

namespace sprite9::win32 {

/// Posts WM_CHAR or WM_SYSCHAR ahead of other messages: code points to a wide window, and UTF-8 bytes to a narrow one.
/// `typed` is the text that the platform gave with the key, which it does not for a control character or with Alt.
void postCharacters(const MSG& keyDown, std::string typed, const KeyStates& keys);

}  // namespace sprite9::win32
