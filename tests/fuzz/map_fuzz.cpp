#include <algorithm>
#include <cstdint>

#include "kit/map/map_file.hpp"

/// Byte 1 separates files: first the map, and then whatever it asks for, in turn.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::span<const std::byte> rest = std::as_bytes(std::span(data, size));
    const auto nextFile = [&](const std::filesystem::path& /*name*/) {
        std::vector<std::byte> file(rest.begin(), std::find(rest.begin(), rest.end(), std::byte{1}));
        rest = rest.subspan(std::min(file.size() + 1, rest.size()));
        return file;
    };
    try {
        sprite9::kit::readMapFile("map.tmx", nextFile);
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
