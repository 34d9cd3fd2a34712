// Small text helpers of the porting tool.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/ascii.hpp"

namespace sprite9::port {

using support::lowerCase;

std::string_view trimmed(std::string_view text);
/// The trimmed parts that are not empty.
std::vector<std::string> splitList(std::string_view text, char separator);
/// Each with its line end.
std::vector<std::string_view> linesOf(std::string_view text);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
std::string replaced(std::string text, std::string_view from, std::string_view to);
/// Whether `word` is in `words`, which are separated by single spaces.
bool isOneOf(std::string_view word, std::string_view words);

}  // namespace sprite9::port
