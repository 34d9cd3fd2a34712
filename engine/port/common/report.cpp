#include "port/common/report.hpp"

#include <algorithm>
#include <tuple>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

/// Indented, so that Markdown shows the game's own words as they are.
std::string asBlock(const std::vector<std::string>& lines) {
    return lines.empty() ? "Nothing.\n" : "    " + joined(lines, "\n    ") + "\n";
}

}  // namespace

std::vector<std::string> describeNotes(std::vector<Note> notes, const fs::path& root) {
    std::sort(notes.begin(), notes.end(), [](const Note& a, const Note& b) {
        return std::tie(a.file, a.line, a.text) < std::tie(b.file, b.line, b.text);
    });
    std::vector<std::string> lines;
    for (const Note& note : notes) {
        std::string line = note.file.lexically_relative(root).string();
        if (note.line != 0) line += ":" + std::to_string(note.line);
        line += ": " + note.text;
        std::replace_if(
            line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, ' ');
        if (lines.empty() || lines.back() != line) lines.push_back(line);
    }
    return lines;
}

std::string reportPage(const std::string& name, const Report& report, const fs::path& root) {
    return "# Port of " + name +
           "\n\nMade by sprite9-port. The code is in `src`, with its line numbers unchanged, and the game runs in "
           "`assets`.\n\n    cmake -S . -B build\n    cmake --build build\n\n## Needs your attention\n\n" +
           asBlock(describeNotes(report.problems, root)) + "\n## Changed\n\n" +
           asBlock(describeNotes(report.changes, root));
}

}  // namespace sprite9::port
