// The terminal stays line-buffered, so keys arrive after Enter.
#pragma once

#include <stdio.h>

int _kbhit();
inline int _getch() { return getchar(); }
inline int kbhit() { return _kbhit(); }
inline int getch() { return _getch(); }
