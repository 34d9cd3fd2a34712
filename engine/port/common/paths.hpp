// Paths as a Windows project writes them, and what lies there. Only listFiles throws.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace sprite9::port {

namespace fs = std::filesystem;

/// In lower case, with its dot.
std::string extensionOf(const fs::path& file);
/// What a path that was written on Windows means from `folder`, spelled as on disk. It may not exist.
fs::path resolvePath(const fs::path& folder, std::string_view windowsPath);
bool isWithin(const fs::path& file, const fs::path& folder);
bool isFile(const fs::path& path);
bool isFolder(const fs::path& path);

/// The files in and under a folder, sorted. Hidden folders, package caches, a copy of the DirectX SDK and links to
/// folders are not entered.
std::vector<fs::path> listFiles(const fs::path& folder);

}  // namespace sprite9::port
