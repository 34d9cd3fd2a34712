#pragma once

#include <string>
#include <vector>

namespace sprite9::win32 {

/// What main was given, once our own main has stored it.
std::vector<std::string>& programArguments();

/// The arguments as WinMain gets them: without the program's name, and quoted where they have spaces.
std::string commandLine();

}  // namespace sprite9::win32
