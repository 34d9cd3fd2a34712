#include <cstdint>

#include <sprite9/audio.hpp>
#include <sprite9/error.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        sprite9::Audio audio({.output = sprite9::AudioOutput::Memory});
        audio.play(sprite9::Sound::decode(std::as_bytes(std::span(data, size))), {.looping = true});
        audio.render(256);
    } catch (const sprite9::Error&) {
        return 0;
    }
    return 0;
}
