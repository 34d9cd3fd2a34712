// What a resource script says is part of the program.
#pragma once

#include <cstdint>
#include <map>

#include "port/resources/words.hpp"

namespace sprite9::port {

struct Resource {
    /// Each is text in lower case, or a number such as "#101".
    std::string type{};
    std::string name{};
    std::string path{};  ///< Of its file, as the script has it. Empty when the script has the bytes itself.
    std::string bytes{};
    fs::path script{};
    std::size_t line = 0;
};

/// Of two with one name, as in a script of several languages, the first stays.
struct Resources {
    std::vector<Resource> data;
    std::map<std::uint16_t, std::string> strings;  ///< In UTF-8.
};

/// Adds to `resources`. Dialogs, menus and their like are passed by, and what cannot be read is a problem in `report`.
void readResources(const std::vector<Word>& words, Resources& resources, Report& report);

}  // namespace sprite9::port
