// Reads a project's text files as UTF-8.
#pragma once

#include <optional>

#include "port/common/report.hpp"

namespace sprite9::port {

class Decoder {
public:
    /// `forced` names the code page of whatever is not Unicode. When it is empty each file is judged by itself, and by
    /// `samples`, the project's sources, where its own bytes say too little.
    Decoder(std::string forced, const std::vector<fs::path>& samples);

    /// Notes in `report` what it converted.
    std::string readSource(const fs::path& file, Report& report) const;
    /// A data file that is text in the sources' code page, converted as their strings are. Nothing for any other file.
    std::optional<std::string> readData(const fs::path& file, Report& report) const;

private:
    std::string forced_;
    std::string usual_;       ///< That of the sources as a whole. Empty when they are all Unicode.
    bool isInDoubt_ = false;  ///< Whether they could as well be Korean as Chinese.
};

/// A project or solution file in any encoding, as UTF-8.
std::string readProjectText(const fs::path& file);

}  // namespace sprite9::port
