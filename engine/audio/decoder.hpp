// Compressed recordings, and the two ways to play one: decoded at once, or as it goes.
#pragma once

#include <cstdint>

#include "audio/source.hpp"

namespace sprite9::audio {

/// Reads a file that someone else keeps in memory.
class Decoder {
public:
    Decoder() = default;
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    virtual ~Decoder() = default;

    virtual SoundFormat format() const = 0;
    virtual std::size_t frames() const = 0;
    virtual bool canSeek() const { return true; }
    virtual void seek(std::size_t frame) = 0;
    /// The next whole frames, which last until the next call. None at the end.
    virtual std::span<const std::int16_t> read() = 0;
};

std::shared_ptr<PcmSource> decodeAll(Decoder& decoder);
/// `decoder` reads the bytes of `file`.
std::shared_ptr<Source> streamFrom(std::unique_ptr<Decoder> decoder, std::vector<std::byte> file);

}  // namespace sprite9::audio
