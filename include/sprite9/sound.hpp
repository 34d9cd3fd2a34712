#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <span>

namespace sprite9 {

namespace audio {
class PcmSource;
}

struct SoundFormat {
    int sampleRate = 48000;  ///< Frames a second. A frame has one sample for each channel.
    int channels = 1;        ///< 1, or 2 with the left sample first.
};

/// A recording, decoded into main memory. Copies share it, and any number of voices may play it at once.
class Sound {
public:
    Sound() = default;
    /// Takes samples from -1 to 1.
    Sound(std::span<const float> samples, SoundFormat format);

    /// Reads a WAV or Ogg Vorbis file, or with libsndfile an MP3, FLAC, Opus or AIFF file.
    /// The format is told from the content, not from the name.
    static Sound load(const std::filesystem::path& file);
    /// Reads a file that is already in memory.
    static Sound decode(std::span<const std::byte> file);

    explicit operator bool() const { return source_ != nullptr; }
    SoundFormat format() const;
    /// In seconds.
    double duration() const;

private:
    friend class Audio;

    std::shared_ptr<audio::PcmSource> source_;
};

}  // namespace sprite9
