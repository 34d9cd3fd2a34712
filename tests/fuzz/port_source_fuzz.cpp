#include <cstdint>

#include "port/encoding/code_pages.hpp"
#include "port/encoding/detection.hpp"
#include "port/rules/long_size.hpp"
#include "port/rules/rules.hpp"
#include "port/syntax/conditions.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9::port;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    Report report;
    Code code("game.cpp", convertLeniently(bytes, detectCodePage(bytes)), report);
    Declarations known;
    known.learn(code);
    markSkippedBranches(code, {"WIN32"}, known);
    applyRules(code, known);
    mendLongs({&code, 1}, {});
    code.edited();
    return 0;
}
