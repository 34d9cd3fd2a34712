#include <cstdint>

#include <sprite9/error.hpp>

#include "image/convert.hpp"
#include "image/file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9::image;
    try {
        const Dialect dialect = size % 2 == 0 ? Dialect::Standard : Dialect::D3dx;
        for (const Bitmap& level : decodeFile(std::as_bytes(std::span(data, size)), dialect).levels)
            toImage(level.view());
    } catch (const sprite9::Error&) {
        return 0;  // Refusing is right.
    }
    return 0;
}
