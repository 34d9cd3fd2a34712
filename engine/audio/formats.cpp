#include "audio/formats.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "audio/adpcm.hpp"
#include "audio/sndfile.hpp"
#include "audio/vorbis.hpp"
#include "audio/wav.hpp"
#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

/// What a file of some format has at some offset.
struct Signature {
    bool isIn(support::Bytes file) const {
        return file.size() >= offset && support::textOf(file.subspan(offset)).starts_with(text);
    }

    std::size_t offset;
    std::string_view text;
    const char* kind;
};

constexpr Signature kRiffSignature{0, "RIFF", "WAV"};
constexpr Signature kOggSignature{0, "OggS", "Ogg"};
constexpr Signature kTagSignature{0, "ID3", "MP3"};
constexpr std::array kRefusedSignatures{Signature{0, "MThd", "MIDI"}, Signature{8, "RMID", "MIDI"},
                                        Signature{0, "\x30\x26\xB2\x75", "WMA"}, Signature{8, "XWMA", "xWMA"},
                                        Signature{4, "ftyp", "MP4 (AAC)"}};
constexpr std::array kSndfileSignatures{Signature{0, "fLaC", "FLAC"}, Signature{28, "OpusHead", "Opus"},
                                        Signature{8, "AIFF", "AIFF"}, Signature{8, "AIFC", "AIFF"}};

/// What follows a file's ID3 tags, and the zeros that some programs leave after them.
support::Bytes afterTags(support::Bytes file) {
    constexpr std::size_t kSizeOffset = 6;
    while (kTagSignature.isIn(file)) {
        auto in = support::ByteReader::at(file, kSizeOffset);
        std::size_t size = 0;
        for (int digit = 0; digit < 4; ++digit) size = size << 7 | (in.u8() & 0x7FU);
        in.take(size);
        file = in.rest();
    }
    return file.subspan(std::min(support::textOf(file).find_first_not_of('\0'), file.size()));
}

/// An MPEG frame starts with eleven bits that are set.
bool isMpegFrame(support::Bytes bytes) {
    return bytes.size() >= 2 && support::ByteReader(bytes).bigEndian(2) >= 0xFFE0;
}

/// Null for a WAV file of plain samples, which needs no decoder.
std::unique_ptr<Decoder> decoderOfWav(support::Bytes file) {
    const auto [format, data] = readWav(file);
    if (format.tag == kIntegerTag || (format.tag == kFloatTag && format.bitsPerSample == 32)) return nullptr;
    if (format.tag == kAdpcmTag) return openAdpcm(format, data);
    return openWithSndfile(format.tag == kMp3Tag ? afterTags(data) : file, nameOfEncoding(format.tag));
}

/// Likewise, for any file.
std::unique_ptr<Decoder> decoderOf(support::Bytes file) {
    if (file.empty()) support::failDamaged("the file is empty");
    for (const Signature& refused : kRefusedSignatures) {
        if (!refused.isIn(file)) continue;
        throw Error(ErrorCode::Unsupported, std::string(refused.kind) + " is not supported; convert it to Ogg Vorbis");
    }
    if (kRiffSignature.isIn(file)) return decoderOfWav(file);
    const support::Bytes content = afterTags(file);
    for (const Signature& signature : kSndfileSignatures) {
        if (signature.isIn(content)) return openWithSndfile(content, signature.kind);
    }
    if (kOggSignature.isIn(content)) return openVorbis(content);
    if (isMpegFrame(content) || kTagSignature.isIn(file)) return openWithSndfile(content, "MP3");
    support::failDamaged("it is neither WAV, Ogg, MP3, FLAC nor AIFF");
}

std::shared_ptr<PcmSource> plainSamplesOf(support::Bytes file) {
    const auto [format, data] = readWav(file);
    return std::make_shared<PcmSource>(format.sound, sampleTypeOf(format.tag, format.bitsPerSample),
                                       std::vector<std::byte>(data.begin(), data.end()));
}

}  // namespace

std::shared_ptr<PcmSource> decodeSound(support::Bytes file) {
    const auto decoder = decoderOf(file);
    return decoder ? decodeAll(*decoder) : plainSamplesOf(file);
}

std::shared_ptr<Source> openStream(std::vector<std::byte> file) {
    auto decoder = decoderOf(file);
    if (!decoder) return plainSamplesOf(file);
    if (!decoder->canSeek()) return decodeAll(*decoder);
    return streamFrom(std::move(decoder), std::move(file));
}

}  // namespace sprite9::audio
