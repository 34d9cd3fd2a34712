#include "audio/source.hpp"

#include <cmath>
#include <cstdint>
#include <cstring>
#include <string>
#include <utility>

#include <sprite9/error.hpp>

#include "audio/wav.hpp"

namespace sprite9::audio {

std::size_t sizeOf(SampleType type) {
    switch (type) {
        case SampleType::Unsigned8: return 1;
        case SampleType::Signed16: return 2;
        case SampleType::Signed24: return 3;
        default: return 4;
    }
}

void checkFormat(SoundFormat format) {
    if (format.sampleRate < 1 || format.sampleRate > kMaxSampleRate) {
        throw Error(ErrorCode::InvalidData, "the sample rate must be from 1 to " + std::to_string(kMaxSampleRate) +
                                                ", not " + std::to_string(format.sampleRate));
    }
    if (format.channels < 1 || format.channels > kMaxChannels) {
        throw Error(ErrorCode::InvalidData, "a sound must have from 1 to " + std::to_string(kMaxChannels) +
                                                " channels, not " + std::to_string(format.channels));
    }
}

SampleType sampleTypeOf(unsigned formatTag, unsigned bits) {
    if (formatTag == kIntegerTag && bits == 8) return SampleType::Unsigned8;
    if (formatTag == kIntegerTag && bits == 16) return SampleType::Signed16;
    if (formatTag == kIntegerTag && bits == 24) return SampleType::Signed24;
    if (formatTag == kIntegerTag && bits == 32) return SampleType::Signed32;
    if (formatTag == kFloatTag && bits == 32) return SampleType::Float32;
    throw Error(ErrorCode::Unsupported,
                nameOfEncoding(formatTag) + " with " + std::to_string(bits) + " bits a sample is not supported");
}

float sampleAt(const std::byte* bytes, SampleType type) {
    if (type == SampleType::Unsigned8) return static_cast<float>(std::to_integer<int>(*bytes) - 128) / 128;
    if (type == SampleType::Float32) {
        float sample = 0;
        std::memcpy(&sample, bytes, sizeof sample);
        return std::isfinite(sample) ? sample : 0;
    }
    std::uint32_t bits = 0;  // Filled from the top, so that every width has the same scale.
    for (std::size_t i = 0; i < sizeOf(type); ++i) {
        bits = bits >> 8 | std::to_integer<std::uint32_t>(bytes[i]) << 24;
    }
    return static_cast<float>(static_cast<std::int32_t>(bits)) / 0x1p31F;
}

Source::Source(SoundFormat format) : format_(format) { checkFormat(format); }

PcmSource::PcmSource(SoundFormat format, SampleType type, std::vector<std::byte> bytes)
    : Source(format),
      type_(type),
      sampleSize_(sizeOf(type)),
      bytes_(std::move(bytes)),
      frames_(bytes_.size() / bytesPerFrame()) {}

Frame PcmSource::at(std::size_t index) {
    const std::size_t offset = index * bytesPerFrame();
    const float left = sampleAt(&bytes_[offset], type_);
    return {left, format().channels == 1 ? left : sampleAt(&bytes_[offset + sampleSize_], type_)};
}

}  // namespace sprite9::audio
