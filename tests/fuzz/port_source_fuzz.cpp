#include <cstdint>

#include "port/encoding/code_pages.hpp"
#include "port/encoding/detection.hpp"
#include "port/rules/rules.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9::port;
    const std::string_view bytes(reinterpret_cast<const char*>(data), size);
    Report report;
    Code code("game.cpp", convertLeniently(bytes, detectCodePage(bytes)), report);
    Declarations known;
    known.learn(code);
    applyRules(code, known);
    code.edited();
    return 0;
}
