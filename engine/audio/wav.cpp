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

WaveFormat readWaveFormat(Bytes header) {
    unsigned tag = fieldAt(header, 0, 2).u16();
    if (tag == kExtensibleTag) tag = fieldAt(header, 24, 2).u16();  // The start of the subformat's GUID.
    return {
        .tag = tag,
        .sound = {.sampleRate = static_cast<int>(fieldAt(header, 4, 4).u32()), .channels = fieldAt(header, 2, 2).u16()},
        .blockSize = fieldAt(header, 12, 2).u16(),
        .bitsPerSample = fieldAt(header, 14, 2).u16()};
}

WavFile readWav(Bytes file) {
    if (file.size() < kRiffHeaderSize || !support::textOf(file.first(kRiffHeaderSize)).ends_with("WAVE")) {
        support::failDamaged("it is a RIFF file, but not a WAV file");
    }
    return {readWaveFormat(findChunk(file, "fmt ")), findChunk(file, "data")};
}

std::string nameOfEncoding(unsigned tag) {
    std::string number = "WAV encoding " + std::to_string(tag);
    switch (tag) {
        case 0x06: return number + " (A-law)";
        case 0x07: return number + " (mu-law)";
        case 0x11: return number + " (IMA ADPCM)";
        case 0x31: return number + " (GSM 6.10)";
        case kMp3Tag: return number + " (MP3)";
        case 0x161:
        case 0x162: return number + " (WMA)";
        case 0x165:
        case 0x166: return number + " (XMA)";
        default: return number;
    }
}

}  // namespace sprite9::audio
