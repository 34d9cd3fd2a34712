#include "audio/mp3.hpp"

#include <array>
#include <cstdint>

#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

/// The first four bytes of a frame.
struct Mp3Header {
    static constexpr std::size_t kSize = 4;

    static Mp3Header at(support::Bytes bytes, std::size_t offset) {
        return {offset + kSize <= bytes.size() ? support::ByteReader::at(bytes, offset).bigEndian(kSize) : 0};
    }

    unsigned version() const { return bits >> 19 & 3; }
    bool isMpeg1() const { return version() == 3; }
    unsigned bitRateIndex() const { return bits >> 12 & 15; }
    unsigned sampleRateIndex() const { return bits >> 10 & 3; }
    bool isMono() const { return (bits >> 6 & 3) == 3; }

    bool isOfLayer3() const {
        return (bits & 0xFFE60000) == 0xFFE20000 && version() != 1 && bitRateIndex() % 15 != 0 &&
               sampleRateIndex() != 3;
    }
    bool continues(Mp3Header first) const {
        return isOfLayer3() && version() == first.version() && sampleRateIndex() == first.sampleRateIndex();
    }

    std::size_t frameSize() const {
        constexpr std::array kKilobits1{0U,   32U,  40U,  48U,  56U,  64U,  80U, 96U,
                                        112U, 128U, 160U, 192U, 224U, 256U, 320U};
        constexpr std::array kKilobits2{0U, 8U, 16U, 24U, 32U, 40U, 48U, 56U, 64U, 80U, 96U, 112U, 128U, 144U, 160U};
        constexpr std::array kSampleRates{44100U, 48000U, 32000U};
        const unsigned sampleRate = kSampleRates[sampleRateIndex()] / (isMpeg1() ? 1 : version() == 2 ? 2 : 4);
        const unsigned bytesPerSecond = (isMpeg1() ? kKilobits1 : kKilobits2)[bitRateIndex()] * 1000 / 8;
        const unsigned padding = bits >> 9 & 1;
        return (isMpeg1() ? 1152 : 576) * bytesPerSecond / sampleRate + padding;
    }

    /// A tag follows the frame's side information.
    std::size_t tagOffset() const { return kSize + (isMpeg1() ? (isMono() ? 17 : 32) : (isMono() ? 9 : 17)); }

    std::uint32_t bits;
};

std::uint32_t countMp3Frames(support::Bytes frames, Mp3Header first) {
    std::uint32_t count = 0;
    for (std::size_t offset = 0; offset < frames.size();) {
        const Mp3Header header = Mp3Header::at(frames, offset);
        if (header.continues(first)) ++count;
        offset += header.continues(first) ? header.frameSize() : 1;
    }
    return count;
}

void appendBigEndian(std::vector<std::byte>& to, std::uint32_t number) {
    for (const int shift : {24, 16, 8, 0}) to.push_back(static_cast<std::byte>(number >> shift));
}

}  // namespace

std::vector<std::byte> lengthTagFor(support::Bytes frames) {
    constexpr std::uint32_t kXing = 0x58696E67;
    constexpr std::uint32_t kInfo = 0x496E666F;
    constexpr std::uint32_t kHasCount = 1;
    const Mp3Header first = Mp3Header::at(frames, 0);
    const std::uint32_t name = Mp3Header::at(frames, first.tagOffset()).bits;
    if (!first.isOfLayer3() || name == kXing || name == kInfo) return {};

    const Mp3Header header{(first.bits & ~0xF000U) | 0x19000U};  // With no checksum, and a bit rate that leaves room.
    std::vector<std::byte> tag;
    appendBigEndian(tag, header.bits);
    tag.resize(header.tagOffset());
    for (const std::uint32_t field : {kXing, kHasCount, countMp3Frames(frames, first)}) appendBigEndian(tag, field);
    tag.resize(header.frameSize());
    return tag;
}

}  // namespace sprite9::audio
