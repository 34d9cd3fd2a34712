// The linker takes this file only for a program that has no main of its own.
#include <windows.h>

#include "compat/win32/process/start.hpp"

int main(int argc, char** argv) {
    sprite9::win32::programArguments().assign(argv, argv + argc);
    std::string line = sprite9::win32::commandLine();
    return WinMain(GetModuleHandle(nullptr), nullptr, line.data(), SW_SHOWDEFAULT);
}
