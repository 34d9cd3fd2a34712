#include "audio/wav.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include <sprite9/error.hpp>

namespace sprite9::audio {
namespace {

using Bytes = std::span<const std::byte>;

constexpr std::size_t kRiffHeaderSize = 12;
constexpr std::size_t kChunkHeaderSize = 8;
constexpr unsigned kExtensibleTag = 0xFFFE;

std::uint32_t numberAt(Bytes bytes, std::size_t offset, std::size_t size) {
    if (offset + size > bytes.size()) throw Error(ErrorCode::InvalidData, "the WAV header is cut short");
    std::uint32_t number = 0;
    for (std::size_t i = 0; i < size; ++i) number |= std::to_integer<std::uint32_t>(bytes[offset + i]) << (8 * i);
    return number;
}

std::string_view nameAt(Bytes file, std::size_t offset) {
    return {reinterpret_cast<const char*>(file.data()) + offset, 4};
}

Bytes findChunk(Bytes file, std::string_view name) {
    for (std::size_t at = kRiffHeaderSize; at + kChunkHeaderSize <= file.size();) {
        const std::size_t size = numberAt(file, at + 4, 4);
        const Bytes rest = file.subspan(at + kChunkHeaderSize);
        if (nameAt(file, at) == name) return rest.first(std::min(size, rest.size()));
        at += kChunkHeaderSize + size + size % 2;
    }
    throw Error(ErrorCode::InvalidData, "the WAV file has no '" + std::string(name) + "' chunk");
}

}  // namespace

std::shared_ptr<PcmSource> decodeWav(Bytes file) {
    if (file.size() < kRiffHeaderSize || nameAt(file, 8) != "WAVE") {
        throw Error(ErrorCode::InvalidData, "it is a RIFF file, but not a WAV file");
    }
    const Bytes header = findChunk(file, "fmt ");
    unsigned tag = numberAt(header, 0, 2);
    if (tag == kExtensibleTag) tag = numberAt(header, 24, 2);
    const SoundFormat format{.sampleRate = static_cast<int>(numberAt(header, 4, 4)),
                             .channels = static_cast<int>(numberAt(header, 2, 2))};
    const SampleType type = sampleTypeOf(tag, numberAt(header, 14, 2));
    const Bytes data = findChunk(file, "data");
    return std::make_shared<PcmSource>(format, type, std::vector<std::byte>(data.begin(), data.end()));
}

}  // namespace sprite9::audio
