#include <cstdint>
#include <cstdlib>

#include "support/text_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace sprite9::support;
    const std::string text = decodeText(std::as_bytes(std::span(data, size)));
    std::string mended;
    for (const char32_t codePoint : toUtf32(text)) appendUtf8(mended, codePoint);
    const bool wasValid = findInvalidUtf8(text) == std::string::npos;
    if (findInvalidUtf8(mended) != std::string::npos || wasValid != (mended == text)) std::abort();
    return 0;
}
