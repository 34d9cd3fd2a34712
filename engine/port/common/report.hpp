// What the tool changed, and what it leaves to the programmer.
#pragma once

#include <string>
#include <vector>

#include "port/common/paths.hpp"

namespace sprite9::port {

struct Note {
    fs::path file;
    std::size_t line = 0;  ///< From 1. 0 is about the whole file.
    std::string text;
};

struct Report {
    std::vector<Note> changes;
    std::vector<Note> problems;  ///< Each ends with advice.
};

/// "file:line: text" for each note, in order of place and without repeats. Files are named from `root`.
std::vector<std::string> describeNotes(std::vector<Note> notes, const fs::path& root);

/// The text of PORTING.md.
std::string reportPage(const std::string& name, const Report& report, const fs::path& root);

}  // namespace sprite9::port
