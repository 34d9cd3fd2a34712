#include <sprite9/audio.hpp>

#include <cmath>
#include <string>
#include <thread>

#include "listening.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "wav_file.hpp"

namespace sprite9::test {
namespace {

using namespace std::string_literals;

TEST_CASE("volume, pan, pitch and looping shape a voice") {
    const Sound ramp = mono({0.25F, 0.5F, 0.75F, 1});
    CHECK(leftOf(heard(ramp, 5)) == Samples{0.25F, 0.5F, 0.75F, 1, 0});
    CHECK(heard(ramp, 1, {.volume = 0.5F}) == Samples{0.125F, 0.125F});
    CHECK(heard(ramp, 1, {.pan = -1}) == Samples{0.25F, 0});
    CHECK(heard(ramp, 1, {.pan = 0.5F}) == Samples{0.125F, 0.25F});
    CHECK(leftOf(heard(ramp, 3, {.pitch = 2})) == Samples{0.25F, 0.75F, 0});
    CHECK(leftOf(heard(ramp, 6, {.looping = true})) == Samples{0.25F, 0.5F, 0.75F, 1, 0.25F, 0.5F});
    CHECK(leftOf(heard(mono({0, 1}, kRate / 2), 5)) == Samples{0, 0.5F, 1, 0.5F, 0});
    CHECK(heard(mono({}), 1, {.looping = true}) == Samples{0, 0});
}

TEST_CASE("voices add up and clip") {
    Audio audio = inMemory();
    audio.play(mono({0.25F, 0.75F, 0.5F}));
    audio.play(mono({0.25F, 0.75F, 0.5F}));
    CHECK(leftOf(audio.render(2)) == Samples{0.5F, 1});
    audio.setVolume(0.25F);
    CHECK(leftOf(audio.render(1)) == Samples{0.25F});
}

TEST_CASE("a voice pauses, seeks, ends and outlives its Audio") {
    Voice voice;
    {
        Audio audio = inMemory();
        const Sound ramp = mono({0.25F, 0.5F, 0.75F, 1});
        voice = audio.play(ramp);
        audio.render(1);
        voice.pause();
        CHECK(audio.render(1) == Samples{0, 0});
        CHECK(voice.position() == 1.0 / kRate);
        voice.resume();
        voice.setPosition(3.0 / kRate);
        CHECK(leftOf(audio.render(1)) == Samples{1});
        voice.resume();
        CHECK_FALSE(voice.playing());
        voice = audio.play(ramp, {.looping = true});
        CHECK(voice.playing());
    }
    voice.setVolume(1);
    CHECK_FALSE(voice.playing());
}

TEST_CASE("the oldest effect makes room, and music goes on") {
    Audio audio = inMemory();
    const Sound click = mono({1});
    const Voice music = audio.play(click, {.looping = true});
    const Voice oldest = audio.play(click);
    for (int i = 0; i < 255; ++i) audio.play(click);
    CHECK(music.playing());
    CHECK_FALSE(oldest.playing());
}

TEST_CASE("WAV files of every sample width decode") {
    const Samples expected{0.5F, -1};
    CHECK(leftOf(heard(decoded(wavFile({.bits = 8}, "\xC0\x00"s)), 2)) == expected);
    CHECK(leftOf(heard(decoded(wavFile({}, "\0\x40\0\x80"s)), 2)) == expected);
    CHECK(leftOf(heard(decoded(wavFile({.bits = 24}, "\0\0\x40\0\0\x80"s)), 2)) == expected);
    CHECK(leftOf(heard(decoded(wavFile({.bits = 32}, "\0\0\0\x40\0\0\0\x80"s)), 2)) == expected);
    CHECK(leftOf(heard(decoded(wavFile({.tag = 3, .bits = 32}, "\0\0\0\x3F\0\0\x80\xBF"s)), 2)) == expected);
    CHECK(heard(decoded(wavFile({.channels = 2}, "\0\x40\0\x80"s)), 1) == expected);
}

TEST_CASE("Ogg files decode, stream, loop and seek") {
    const Sound tones = Sound::load(kTones);
    CHECK(tones.duration() == 0.5);
    CHECK(distanceFromTones(heard(tones, 12000)) < 0.02);

    Audio audio = inMemory();
    Voice music = audio.stream(kTones, {.looping = true});
    CHECK(audio.render(30000) == heard(tones, 30000, {.looping = true}));
    music.setPosition(0.125);
    CHECK(distanceFromTones(audio.render(1000), 3000) < 0.02);
}

TEST_CASE("bad files and settings are refused with the cause") {
    const std::string file = wavFile({}, "\0\0"s);
    CHECK_ERROR(Sound::load("no-such.wav"), FileNotFound, "no-such.wav");
    CHECK_ERROR(Sound::load(AUDIO_FIXTURES "/wav_file.hpp"), InvalidData, "wav_file.hpp': it is neither");
    CHECK_ERROR(decoded(""), InvalidData, "empty");
    CHECK_ERROR(decoded(file.substr(0, 34)), InvalidData, "cut short");
    CHECK_ERROR(decoded(wavFile({.channels = 0}, "")), InvalidData, "channels");
    CHECK_ERROR(decoded(wavFile({.tag = 85}, "")), Unsupported, "encoding 85");
    CHECK_ERROR(decoded("ID3\3\0\0\0\0\0\0"s), Unsupported, "MP3");
    CHECK_ERROR(Sound::decode(std::span<const std::byte>(support::readFile(kTones)).first(100)), InvalidData,
                "truncated");
    std::vector<std::byte> damaged = support::readFile(kTones);
    damaged.at(600) ^= std::byte{0x40};  // In the codebooks.
    CHECK_ERROR(Sound::decode(damaged), InvalidData, "checksum");
    CHECK_ERROR(heard({}, 1), InvalidArgument, "empty Sound");
    CHECK_ERROR(heard(mono({0}), 1, {.volume = NAN}), InvalidArgument, "volume");
    CHECK_ERROR(heard(mono({0}), 1, {.pitch = 0}), InvalidArgument, "pitch");
    CHECK_ERROR(Audio({.output = AudioOutput::Silent}).render(1), InvalidCall, "Memory");
}

TEST_CASE("a sound ends by itself, on OpenAL's null device and in silence") {
    setenv("ALSOFT_DRIVERS", "null", 1);
    unsetenv("SPRITE9_HEADLESS");
    for (const AudioOutput output : {AudioOutput::Speakers, AudioOutput::Silent}) {
        Audio audio({.output = output});
        const Voice voice = audio.play(mono(Samples(kRate / 8)));
        while (voice.playing()) std::this_thread::sleep_for(std::chrono::milliseconds(5));
        CHECK(audio.output() == output);
    }
}

}  // namespace
}  // namespace sprite9::test
