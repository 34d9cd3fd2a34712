// .ini files.
#include <optional>
#include <sstream>
#include <vector>

#include "compat/win32/base/errors.hpp"
#include "compat/win32/base/text.hpp"
#include "support/files.hpp"
#include "support/text_file.hpp"

using namespace sprite9::win32;

namespace {

std::string withoutBlanks(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\r");
    return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t\r") - first + 1);
}

/// A file's lines, and where a key is or would go.
struct ProfileEntry {
    ProfileEntry(Text file, Text section, Text key) {
        const std::filesystem::path path = pathOf(file);
        std::istringstream text(std::filesystem::exists(path) ? sprite9::support::readTextFile(path) : "");
        const std::string wantedHeading = "[" + foldCase(utf8(section)) + "]";
        bool isInSection = false;
        for (std::string line; std::getline(text, line);) {
            lines.push_back(line);
            const std::string folded = foldCase(withoutBlanks(line));
            if (folded.starts_with('[')) isInSection = folded.starts_with(wantedHeading);
            if (!isInSection || value || folded.empty()) continue;
            place = lines.size();
            const std::size_t equals = line.find('=');
            if (equals == std::string::npos || foldCase(withoutBlanks(line.substr(0, equals))) != foldCase(utf8(key)))
                continue;
            value = withoutBlanks(line.substr(equals + 1));
        }
    }

    std::vector<std::string> lines;
    std::size_t place = 0;  ///< Just after the key's line, or else after its section. 0 when there is neither.
    std::optional<std::string> value;
};

std::optional<std::string> readProfile(Text file, Text section, Text key) {
    auto value = guarded("GetPrivateProfileString", std::optional<std::string>(),
                         [&] { return ProfileEntry(file, section, key).value; });
    const bool isQuoted = value && value->size() >= 2 && value->front() == value->back() &&
                          (value->front() == '"' || value->front() == '\'');
    return isQuoted ? value->substr(1, value->size() - 2) : value;
}

}  // namespace

DWORD GetPrivateProfileString(Text section, Text key, Text fallback, TextBuffer to, DWORD size, Text file) {
    if (isNull(section) || isNull(key)) return sprite9Unsupported("listing with GetPrivateProfileString");
    return static_cast<DWORD>(store(to, size, readProfile(file, section, key).value_or(utf8(fallback))));
}

UINT GetPrivateProfileInt(Text section, Text key, INT fallback, Text file) {
    const auto value = readProfile(file, section, key);
    return static_cast<UINT>(
        value && !value->empty() ? strtoll(value->c_str(), nullptr, value->starts_with("0x") ? 16 : 10) : fallback);
}

BOOL WritePrivateProfileString(Text section, Text key, Text value, Text file) {
    if (isNull(section) || isNull(key)) return sprite9Unsupported("WritePrivateProfileString without a key");
    return guarded("WritePrivateProfileString", FALSE, [&] {
        ProfileEntry entry(file, section, key);
        if (entry.place == 0) {
            entry.lines.push_back("[" + utf8(section) + "]");
            entry.place = entry.lines.size();
        }
        auto place = entry.lines.begin() + static_cast<std::ptrdiff_t>(entry.place);
        if (entry.value) place = entry.lines.erase(place - 1);
        if (!isNull(value)) entry.lines.insert(place, utf8(key) + "=" + utf8(value));
        std::string text;
        for (const std::string& line : entry.lines) text += line + "\n";
        sprite9::support::writeFile(pathOf(file), std::as_bytes(std::span(text)));
        return TRUE;
    });
}
