// Recordings, as the mixer reads them.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include <sprite9/sound.hpp>

namespace sprite9::audio {

inline constexpr int kMaxSampleRate = 384000;
inline constexpr int kMaxChannels = 8;

struct Frame {
    float left = 0;
    float right = 0;
};

/// Throws for a format that cannot be played.
void checkFormat(SoundFormat format);

class Source {
public:
    explicit Source(SoundFormat format);
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    SoundFormat format() const { return format_; }
    virtual std::size_t frames() const = 0;
    /// `index` is below frames(). Mono comes out on both sides, and channels past the second are left out.
    virtual Frame at(std::size_t index) = 0;

private:
    SoundFormat format_;
};

/// How one sample is stored, least significant byte first.
enum class SampleType { Unsigned8, Signed16, Signed24, Signed32, Float32 };

/// The type that a WAV format tag and a bit count stand for. Throws when there is none.
SampleType sampleTypeOf(unsigned formatTag, unsigned bits);
std::size_t sizeOf(SampleType type);
/// The sample that starts at `bytes`, on a scale from -1 to 1.
float sampleAt(const std::byte* bytes, SampleType type);

/// Plain samples in memory.
class PcmSource final : public Source {
public:
    PcmSource(SoundFormat format, SampleType type, std::vector<std::byte> bytes);

    std::size_t frames() const override { return frames_; }
    Frame at(std::size_t index) override;

    std::span<std::byte> bytes() { return bytes_; }
    std::size_t bytesPerFrame() const { return sampleSize_ * static_cast<std::size_t>(format().channels); }

private:
    SampleType type_;
    std::size_t sampleSize_;
    std::vector<std::byte> bytes_;
    std::size_t frames_;
};

}  // namespace sprite9::audio
