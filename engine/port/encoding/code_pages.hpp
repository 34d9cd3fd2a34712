// Legacy code pages: telling them apart, and converting them to UTF-8. Names are iconv's.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace sprite9::port {

/// The code page that Windows means by a name such as shift-jis or 949. Throws when there is none.
std::string codePageNamed(std::string_view name);

/// Nothing when the bytes are not valid in that code page.
std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& codePage);

/// Converts line by line. Bytes that make no sense become U+FFFD. In a file that is mostly UTF-8 already, as when two
/// editors have saved it, the valid lines are kept.
std::string convertLeniently(std::string_view bytes, const std::string& codePage);

/// The likeliest code page of text that is not UTF-8. `usual`, that of the files around it, wins a close call.
std::string detectCodePage(std::string_view bytes, const std::string& usual = {});

/// The lines that are not plain ASCII, which are all that detection needs.
std::string foreignLines(std::string_view bytes);

}  // namespace sprite9::port
