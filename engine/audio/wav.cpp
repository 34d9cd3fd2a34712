#include "audio/wav.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

using support::ByteReader;
using support::Bytes;

constexpr std::size_t kRiffHeaderSize = 12;
constexpr std::size_t kChunkHeaderSize = 8;
constexpr unsigned kExtensibleTag = 0xFFFE;

Bytes findChunk(Bytes file, std::string_view name) {
    ByteReader in(file.subspan(kRiffHeaderSize));
    const auto takeAtMost = [&](std::size_t count) { return in.take(std::min(count, in.rest().size())); };
    while (in.rest().size() >= kChunkHeaderSize) {
        const std::string_view found = support::textOf(in.take(4));
        const std::size_t size = in.u32();
        const Bytes content = takeAtMost(size);
        if (found == name) return content;
        takeAtMost(size % 2);  // Chunks start at even offsets.
    }
    support::failDamaged("the WAV file has no '" + std::string(name) + "' chunk");
}

/// Reads the field that starts at `offset` in the 'fmt ' chunk.
ByteReader fieldAt(Bytes header, std::size_t offset, std::size_t size) {
    if (offset + size > header.size()) support::failDamaged("the WAV header is cut short");
    return ByteReader(header.subspan(offset, size));
}

}  // namespace

std::shared_ptr<PcmSource> decodeWav(Bytes file) {
    if (file.size() < kRiffHeaderSize || !support::textOf(file.first(kRiffHeaderSize)).ends_with("WAVE")) {
        support::failDamaged("it is a RIFF file, but not a WAV file");
    }
    const Bytes header = findChunk(file, "fmt ");
    unsigned tag = fieldAt(header, 0, 2).u16();
    if (tag == kExtensibleTag) tag = fieldAt(header, 24, 2).u16();  // The start of the subformat's GUID.
    const SoundFormat format{.sampleRate = static_cast<int>(fieldAt(header, 4, 4).u32()),
                             .channels = fieldAt(header, 2, 2).u16()};
    const unsigned bitsPerSample = fieldAt(header, 14, 2).u16();
    const SampleType type = sampleTypeOf(tag, bitsPerSample);
    const Bytes data = findChunk(file, "data");
    return std::make_shared<PcmSource>(format, type, std::vector<std::byte>(data.begin(), data.end()));
}

}  // namespace sprite9::audio
