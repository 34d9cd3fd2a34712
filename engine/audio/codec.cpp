#include "audio/codec.hpp"

#include "audio/adpcm.hpp"

namespace sprite9::audio {

Codec::Codec(const WaveFormat& format) : format_(format) {
    if (format.tag == kAdpcmTag) {
        checkAdpcm(format);
    } else {
        checkFormat(format.sound);
        format_.blockSize = channels() * sizeOf(sampleTypeOf(format.tag, format.bitsPerSample));
    }
}

std::size_t Codec::framesIn(std::size_t bytes) const {
    return format_.tag == kAdpcmTag ? adpcmFramesIn(format_, bytes) : bytes / format_.blockSize;
}

std::size_t Codec::bytesFor(std::size_t frames) const {
    const std::size_t perBlock = framesIn(format_.blockSize);
    return (frames + perBlock - 1) / perBlock * format_.blockSize;
}

void Codec::decode(std::span<const std::byte> data, std::size_t first, std::size_t count,
                   std::vector<float>& to) const {
    const std::size_t end = to.size() + count * channels();
    if (format_.tag == kAdpcmTag) {
        const auto decoder = openAdpcm(format_, data);
        decoder->seek(first);
        while (to.size() < end) {
            for (const std::int16_t sample : decoder->read()) to.push_back(static_cast<float>(sample) / 0x1p15F);
        }
        to.resize(end);
        return;
    }
    const SampleType type = sampleTypeOf(format_.tag, format_.bitsPerSample);
    const std::size_t size = sizeOf(type);
    for (std::size_t at = first * format_.blockSize; to.size() < end; at += size)
        to.push_back(sampleAt(&data[at], type));
}

}  // namespace sprite9::audio
