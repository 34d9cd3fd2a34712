#include <cstdint>

#include <sprite9/audio.hpp>
#include <sprite9/error.hpp>

#include "audio/formats.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const auto file = std::as_bytes(std::span(data, size));
    try {
        const auto stream = sprite9::audio::openStream({file.begin(), file.end()});
        if (stream->frames() > 0) {
            stream->at(stream->frames() - 1);
            stream->at(stream->frames() / 2);
        }
        sprite9::Audio audio({.output = sprite9::AudioOutput::Memory});
        audio.play(sprite9::Sound::decode(file), {.looping = true});
        audio.render(256);
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
