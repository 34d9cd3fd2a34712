// Small text and path helpers of the porting tool.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace sprite9::port {

namespace fs = std::filesystem;

/// Changes only ASCII letters.
std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
/// The trimmed parts that are not empty.
std::vector<std::string> splitList(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Whether `word` is in `words`, which are separated by single spaces.
bool isOneOf(std::string_view word, std::string_view words);

/// In lower case, with its dot.
std::string extensionOf(const fs::path& file);
/// What a path that was written on Windows means from `folder`, spelled as on disk. It may not exist.
fs::path resolvePath(const fs::path& folder, std::string_view windowsPath);
bool isWithin(const fs::path& file, const fs::path& folder);
bool isFile(const fs::path& path);
bool isFolder(const fs::path& path);

}  // namespace sprite9::port
