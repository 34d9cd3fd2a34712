#include "audio/source.hpp"

#include <cmath>
#include <cstdint>
#include <cstring>
#include <string>
#include <utility>

#include <sprite9/error.hpp>

#include "audio/vorbis.hpp"
#include "audio/wav.hpp"
#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

std::size_t sizeOf(SampleType type) {
    switch (type) {
        case SampleType::Unsigned8: return 1;
        case SampleType::Signed16: return 2;
        case SampleType::Signed24: return 3;
        default: return 4;
    }
}

}  // namespace

Source::Source(SoundFormat format) : format_(format) {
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
    constexpr unsigned kInteger = 1;
    constexpr unsigned kFloat = 3;
    if (formatTag == kInteger && bits == 8) return SampleType::Unsigned8;
    if (formatTag == kInteger && bits == 16) return SampleType::Signed16;
    if (formatTag == kInteger && bits == 24) return SampleType::Signed24;
    if (formatTag == kInteger && bits == 32) return SampleType::Signed32;
    if (formatTag == kFloat && bits == 32) return SampleType::Float32;
    throw Error(ErrorCode::Unsupported, "WAV encoding " + std::to_string(formatTag) + " with " + std::to_string(bits) +
                                            " bits a sample is not supported; save it as PCM or Ogg Vorbis");
}

PcmSource::PcmSource(SoundFormat format, SampleType type, std::vector<std::byte> bytes)
    : Source(format),
      type_(type),
      sampleSize_(sizeOf(type)),
      bytes_(std::move(bytes)),
      frames_(bytes_.size() / bytesPerFrame()) {}

float PcmSource::sampleAt(std::size_t offset) const {
    if (type_ == SampleType::Unsigned8) return static_cast<float>(std::to_integer<int>(bytes_[offset]) - 128) / 128;
    if (type_ == SampleType::Float32) {
        float sample = 0;
        std::memcpy(&sample, &bytes_[offset], sizeof sample);
        return std::isfinite(sample) ? sample : 0;
    }
    std::uint32_t bits = 0;  // Filled from the top, so that every width has the same scale.
    for (std::size_t i = 0; i < sampleSize_; ++i) {
        bits = bits >> 8 | std::to_integer<std::uint32_t>(bytes_[offset + i]) << 24;
    }
    return static_cast<float>(static_cast<std::int32_t>(bits)) / 0x1p31F;
}

Frame PcmSource::at(std::size_t index) {
    const std::size_t offset = index * bytesPerFrame();
    const float left = sampleAt(offset);
    return {left, format().channels == 1 ? left : sampleAt(offset + sampleSize_)};
}

std::shared_ptr<PcmSource> decodeSound(std::span<const std::byte> file) {
    const std::string_view start = support::textOf(file);
    if (start.starts_with("RIFF")) return decodeWav(file);
    if (start.starts_with("OggS")) return decodeVorbis(file);
    if (start.starts_with("ID3") || start.starts_with("\xFF\xFB")) {
        throw Error(ErrorCode::Unsupported, "MP3 is not supported; save it as Ogg Vorbis");
    }
    throw Error(ErrorCode::InvalidData, file.empty() ? "the file is empty" : "it is neither WAV nor Ogg Vorbis");
}

std::shared_ptr<Source> openStream(std::vector<std::byte> file) {
    if (support::textOf(file).starts_with("OggS")) return streamVorbis(std::move(file));
    return decodeSound(file);
}

}  // namespace sprite9::audio
