#pragma once

#include <string>

namespace sprite9::win32 {

/// The arguments as WinMain gets them: without the program's name, and quoted where they have spaces.
std::string commandLine(int count, char** arguments);

}  // namespace sprite9::win32
