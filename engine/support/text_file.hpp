// Text as people save it, and UTF-8 one code point at a time.
#pragma once

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>

namespace sprite9::support {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

/// Removes the first code point from `text`, which must not be empty. A malformed byte gives kReplacementCharacter.
char32_t takeCodePoint(std::string_view& text);
/// A surrogate or a value past U+10FFFF is written as kReplacementCharacter.
void appendUtf8(std::string& text, char32_t codePoint);
std::u32string toUtf32(std::string_view utf8);
/// The offset of the first byte that is not valid UTF-8, or npos.
std::size_t findInvalidUtf8(std::string_view text);

/// A text file's bytes as UTF-8 without a byte-order mark. UTF-16 of either order is told by its mark, or else by the
/// zero bytes of its ASCII characters. Anything else is passed on as it is, so that the caller can decide about legacy
/// code pages with findInvalidUtf8. Line ends are not changed.
std::string decodeText(std::span<const std::byte> bytes);
std::string readTextFile(const std::filesystem::path& file);

/// "line 3, column 14" for a byte offset. Both count from 1, and a column is a code point.
std::string describePlace(std::string_view text, std::size_t offset);

}  // namespace sprite9::support
