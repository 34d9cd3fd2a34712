// The course quotes counters, and names functions in files. Both must be true.
#include <regex>

#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/shell.hpp"

namespace sprite9::test {
namespace {

std::string textOf(const std::filesystem::path& file) {
    const std::vector<std::byte> bytes = support::readFile(file);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

TEST_CASE("each lesson's table is what its program measures, and its pointers into the engine hold") {
    int lessons = 0;
    for (const auto& entry : std::filesystem::directory_iterator(COURSE_FOLDER)) {
        const char number = entry.path().filename().string().front();
        if (number < '1' || number > '9') continue;
        ++lessons;
        const std::string page = textOf(entry.path());
        const std::string measured =
            outputOf("SPRITE9_HEADLESS=1 " + shellWord(std::string(LESSON_PREFIX) + number) + " --table");
        CAPTURE(measured);
        CHECK(page.find("| Draw calls |\n|---|---|---|---|\n" + measured + "\n") != std::string::npos);

        const std::regex pointer(R"(\[`([\w:]+)`\]\(([^)]+)\))");
        for (std::sregex_iterator link(page.begin(), page.end(), pointer), end; link != end; ++link) {
            const std::string name = (*link)[1];
            CAPTURE(name);
            CHECK(textOf(entry.path().parent_path() / (*link)[2].str()).find(name.substr(name.rfind(':') + 1)) !=
                  std::string::npos);
        }
    }
    CHECK(lessons == 6);
}

}  // namespace
}  // namespace sprite9::test
