#include <unistd.h>

#include <set>
#include <sstream>

#include "support/checks.hpp"
#include "support/text_file.hpp"

using namespace sprite9;

TEST_CASE("every example runs, and shows something") {
    const auto result = std::filesystem::temp_directory_path() / ("sprite9-example-" + std::to_string(getpid()));
    setenv("SPRITE9_HEADLESS", "1", 1);
    setenv("SPRITE9_FRAMES", "5", 1);
    setenv("SPRITE9_SCREENSHOT", result.c_str(), 1);
    setenv("FOLDER", EXAMPLE_FOLDER, 1);
    std::istringstream names(EXAMPLE_NAMES);
    for (std::string name; names >> name;) {
        CAPTURE(name);
        const bool prints = name == "06_caps";
        REQUIRE(std::system(("\"$FOLDER\"/" + name + (prints ? " > \"$SPRITE9_SCREENSHOT\"" : "")).c_str()) == 0);
        if (prints) {
            CHECK(support::readTextFile(result).find("Min filters: Point Linear") != std::string::npos);
        } else {
            const Image image = Image::load(result);
            std::set<std::uint32_t> colors;
            for (const Color pixel : image.pixels()) colors.insert(pixel.toArgb());
            CHECK(colors.size() > 4);
        }
        std::filesystem::remove(result);
    }
}
