#pragma once

#include "port/port.hpp"
#include "support/checks.hpp"
#include "support/temp_folder.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {

/// A folder with a game in it, and its port in out/.
struct Workspace : test::TempFolder {
    Outcome port(const std::string& input, Options options = {}) const {
        options.input = path / input;
        if (options.output.empty()) options.output = path / "out";
        return portGame(options);
    }
    std::string ported(const std::string& name) const { return support::readTextFile(path / "out" / name); }
    bool says(const std::string& name, const std::string& words) const {
        return ported(name).find(words) != std::string::npos;
    }
};

}  // namespace sprite9::port
