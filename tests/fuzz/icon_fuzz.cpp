#include <cstdint>

#include <sprite9/error.hpp>

#include "compat/win32/resources/icon_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        sprite9::win32::decodeIconFile(std::as_bytes(std::span(data, size)));
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
