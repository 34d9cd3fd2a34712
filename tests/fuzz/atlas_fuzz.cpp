#include <cstdint>

#include "kit/atlas_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        sprite9::kit::readAtlasFile(
            sprite9::kit::parseDocument("atlas.json", std::as_bytes(std::span(data, size))).root);
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
