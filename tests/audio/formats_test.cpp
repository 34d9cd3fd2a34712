// The fixtures hold the sines of tones.ogg. LAME made the MP3 files, libsndfile the Opus file, and SoX the others.
#include "listening.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/temp_folder.hpp"
#include "wav_file.hpp"

namespace sprite9::test {
namespace {

using namespace std::string_literals;

std::string fixturePath(const std::string& name) { return AUDIO_FIXTURES "/" + name; }

std::string fixtureBytes(const std::string& name) {
    const auto bytes = support::readFile(fixturePath(name));
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

TEST_CASE("Microsoft's ADPCM decodes as SoX decodes it, whole and as a stream") {
    const Sound expected = Sound::load(fixturePath("tones_adpcm_decoded.wav"));
    const Sound sound = Sound::load(fixturePath("tones_adpcm.wav"));
    CHECK(sound.duration() == expected.duration());
    const Samples all = heard(expected, 5000, {.looping = true});
    CHECK(heard(sound, 5000, {.looping = true}) == all);
    Audio audio = inMemory();
    audio.stream(fixturePath("tones_adpcm.wav"), {.looping = true});
    CHECK(audio.render(5000) == all);
}

TEST_CASE("a format that is never read is refused by name") {
    CHECK_ERROR(decoded("MThd"), Unsupported, "MIDI");
    CHECK_ERROR(decoded("RIFF....RMID"), Unsupported, "MIDI");
    CHECK_ERROR(decoded("RIFF....XWMA"), Unsupported, "xWMA");
    CHECK_ERROR(decoded("....ftypM4A "), Unsupported, "AAC");
    CHECK_ERROR(decoded(wavFile({.tag = 0x161}, "..")), Unsupported, "WMA");
    CHECK_ERROR(decoded(wavFile({.tag = 2}, "..")), InvalidData, "ADPCM block");
    CHECK_ERROR(decoded("ID3\3\0\0\0\0\1\0"s), InvalidData, "truncated");
}

#ifdef SPRITE9_HAS_LIBSNDFILE

TEST_CASE("compressed files decode, stream, loop and seek") {
    for (const std::string name : {"tones.mp3", "tones.flac", "tones.opus", "tones_ima.wav"}) {
        CAPTURE(name);
        const Sound tones = Sound::load(fixturePath(name));
        CHECK(tones.duration() == doctest::Approx(0.5).epsilon(0.01));  // IMA ADPCM fills its last block.
        CHECK(distanceFromTones(heard(tones, 12000)) < 0.03);

        Audio audio = inMemory();
        Voice music = audio.stream(fixturePath(name), {.looping = true});
        audio.render(static_cast<std::size_t>(std::lround(tones.duration() * kRate)));
        CHECK(distanceFromTones(audio.render(1000)) < 0.03);
        music.setPosition(0.4375);
        CHECK(distanceFromTones(audio.render(1000), 10500) < 0.03);
    }
}

TEST_CASE("an MP3 file may have zeros after its tag") {
    const std::string file = fixtureBytes("tones.mp3");
    const std::size_t firstFrame = file.find("\xFF\xF3");
    const Sound padded = decoded(file.substr(0, firstFrame) + std::string(100, '\0') + file.substr(firstFrame));
    CHECK(distanceFromTones(heard(padded, 12000)) < 0.03);
}

TEST_CASE("an MP3 file that does not count its frames plays to its end, in a WAV file too") {
    // It has two seconds of silence after the sines, at a lower bit rate. The codec adds less than 0.1 s.
    const std::string file = fixtureBytes("tones_uncounted.mp3");
    for (const std::string& bytes : {file, wavFile({.tag = 0x55, .channels = 2}, file)}) {
        CHECK(decoded(bytes).duration() >= 2.5);
        CHECK(decoded(bytes).duration() < 2.6);
    }
}

TEST_CASE("a stream whose length is not known ends with its sound") {
    std::string file = fixtureBytes("tones.flac");
    file.replace(22, 4, 4, '\0');  // The count of frames in its header.
    const TempFolder folder;
    folder.write("piped.flac", file);
    Audio audio = inMemory();
    const Voice music = audio.stream(folder.path / "piped.flac");
    CHECK(distanceFromTones(audio.render(12000)) < 0.03);
    CHECK_FALSE(music.playing());
}

TEST_CASE("a stream that is cut short goes on in silence, and ends") {
    const TempFolder folder;
    folder.write("cut.mp3", fixtureBytes("tones.mp3").substr(0, 2500));
    Audio audio = inMemory();
    const Voice music = audio.stream(folder.path / "cut.mp3");
    CHECK(distanceFromTones(audio.render(2000)) < 0.03);
    audio.render(9000);
    CHECK(audio.render(1000) == Samples(2000));
    CHECK_FALSE(music.playing());
    CHECK_ERROR(decoded("fLaC, but no more"), Unsupported, "cannot read it as FLAC");
}

#else

TEST_CASE("without libsndfile, its formats are refused by name") {
    CHECK_ERROR(decoded(fixtureBytes("tones.mp3")), Unsupported, "MP3 needs a Sprite9 that was built with libsndfile");
    CHECK_ERROR(decoded(fixtureBytes("tones.flac")), Unsupported, "FLAC");
    CHECK_ERROR(decoded(fixtureBytes("tones.opus")), Unsupported, "Opus");
    CHECK_ERROR(decoded(fixtureBytes("tones_ima.wav")), Unsupported, "IMA ADPCM");
}

#endif

}  // namespace
}  // namespace sprite9::test
