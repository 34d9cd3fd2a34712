// Legacy code pages: their names, and converting them to UTF-8. Names are iconv's.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sprite9::port {

inline bool isHighByte(char c) { return static_cast<unsigned char>(c) >= 0x80; }
bool isUtf8(std::string_view text);

/// The code page that Windows means by a name such as shift-jis or 949. Any other name is passed on as it is.
std::string windowsNameFor(std::string_view name);
/// The same for a name from the user. Throws when there is no such code page.
std::string codePageNamed(std::string_view name);

/// Nothing when the bytes are not valid in that code page.
std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& codePage);

/// Converts line by line. Bytes that make no sense become U+FFFD. In a file that is mostly UTF-8 already, as when two
/// editors have saved it, the valid lines are kept.
std::string convertLeniently(std::string_view bytes, const std::string& codePage);

/// The lines that are not plain ASCII, which are all that detection needs.
std::string foreignLines(std::string_view bytes);

}  // namespace sprite9::port
