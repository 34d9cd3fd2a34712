#include <cstdint>

#include <sprite9/error.hpp>

#include "../support/temp_folder.hpp"
#include "port/resources/script.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9::port;
    static const sprite9::test::TempFolder kFolder;
    kFolder.write("a/b/game.rc", std::string(reinterpret_cast<const char*>(data), size));
    Resources resources;
    Report report;
    try {
        readResources(readWords(kFolder.path / "a/b/game.rc", {.folder = kFolder.path}, Decoder("", {})), resources,
                      report);
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
