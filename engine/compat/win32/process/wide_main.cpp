// The linker takes this file only for a program that has neither main nor WinMain.
#include <windows.h>

#include "support/paths.hpp"

// NOLINTNEXTLINE(readability-non-const-parameter)
int WinMain(HINSTANCE instance, HINSTANCE previous, LPSTR commandLine, int show) {
    std::wstring line = sprite9::support::toWide(commandLine);
    return wWinMain(instance, previous, line.data(), show);
}
