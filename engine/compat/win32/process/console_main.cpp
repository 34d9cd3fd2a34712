// The linker takes this file only for a program that has none of main, WinMain and wWinMain, and so has wmain.
#include <windows.h>

#include "compat/win32/process/start.hpp"
#include "support/paths.hpp"

int wWinMain(HINSTANCE /*instance*/, HINSTANCE /*previous*/, LPWSTR /*commandLine*/, int /*show*/) {
    const std::vector<std::string>& narrow = sprite9::win32::programArguments();
    std::vector<std::wstring> words(narrow.size());
    std::vector<wchar_t*> pointers(narrow.size() + 1);
    for (std::size_t i = 0; i < narrow.size(); ++i) {
        words[i] = sprite9::support::toWide(narrow[i]);
        pointers[i] = words[i].data();
    }
    return wmain(static_cast<int>(words.size()), pointers.data());
}
