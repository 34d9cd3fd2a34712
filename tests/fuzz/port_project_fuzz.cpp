#include <algorithm>
#include <cstdint>

#include <sprite9/error.hpp>

#include "port/project/input.hpp"
#include "port/project/project_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string text(reinterpret_cast<const char*>(data), size);
    std::replace(text.begin(), text.end(), '*', '_');  // A wildcard would list real folders.
    try {
        sprite9::port::parseSolution(text, "/nonexistent");
        sprite9::port::parseProject(text, "/nonexistent/game.vcxproj", "/nonexistent");
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
