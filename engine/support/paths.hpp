// Paths and wide strings as Windows programs write them.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace sprite9::support {

/// The file that a UTF-8 path would mean on Windows: a backslash separates folders, and ASCII letters match in either
/// case. An exact match wins. Parts that do not exist are kept as written, so the result also suits a new file.
std::filesystem::path findFile(std::string_view path);

/// Surrogate pairs are joined, for programs that keep UTF-16 in wchar_t.
std::string toUtf8(std::wstring_view text);
std::wstring toWide(std::string_view utf8);

}  // namespace sprite9::support
