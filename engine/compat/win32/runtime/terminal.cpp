// The terminal that a game was started from.
#include <conio.h>
#include <poll.h>

#include "compat/win32/base/text.hpp"

using namespace sprite9::win32;

void OutputDebugString(Text text) { fputs(utf8(text).c_str(), stderr); }

int _kbhit() {
    pollfd input{.fd = fileno(stdin), .events = POLLIN, .revents = 0};
    return poll(&input, 1, 0) > 0 ? 1 : 0;
}
