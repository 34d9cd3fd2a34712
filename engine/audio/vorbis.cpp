#include "audio/vorbis.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

#include <sprite9/error.hpp>

#include "support/byte_reader.hpp"

#define STB_VORBIS_HEADER_ONLY
#include "audio/vorbis_library.h"
#undef STB_VORBIS_HEADER_ONLY

namespace sprite9::audio {
namespace {

/// stb_vorbis works within this much, so it can neither take what a header claims nor leak when it gives up.
constexpr std::size_t kDecoderBytes = std::size_t{2} << 20;

constexpr std::size_t kChecksumOffset = 22;

/// The checksum of an Ogg page, whose own field counts as zero.
std::uint32_t pageChecksum(std::span<const std::byte> page) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < page.size(); ++i) {
        if (i < kChecksumOffset || i >= kChecksumOffset + sizeof sum)
            sum ^= std::to_integer<std::uint32_t>(page[i]) << 24;
        for (int bit = 0; bit < 8; ++bit) sum = sum << 1 ^ (sum >> 31) * 0x04C11DB7U;
    }
    return sum;
}

/// stb_vorbis builds its tables from the first three packets, and does not look at their checksums.
/// Returns the length of their pages.
std::size_t checkHeaderPages(std::span<const std::byte> file) {
    support::ByteReader in(file);
    for (int packets = 0; packets < 3;) {
        const std::span<const std::byte> start = in.rest();
        in.take(kChecksumOffset);
        const std::uint32_t checksum = in.u32();
        for (const std::byte length : in.take(in.u8())) {
            in.take(std::to_integer<std::size_t>(length));
            if (length != std::byte{255}) ++packets;
        }
        if (pageChecksum(start.first(start.size() - in.rest().size())) != checksum) {
            throw Error(ErrorCode::InvalidData, "the Ogg file is damaged: a page of its header fails its checksum");
        }
    }
    return file.size() - in.rest().size();
}

class VorbisDecoder final : public Decoder {
public:
    explicit VorbisDecoder(std::span<const std::byte> file) {
        if (file.size() > std::numeric_limits<int>::max()) {
            throw Error(ErrorCode::LimitExceeded, "an Ogg file must be smaller than 2 GiB");
        }
        // The decoder copies the comments, with any cover art, so the header's length is added.
        memory_.resize(kDecoderBytes + checkHeaderPages(file) / 16 * 16);
        const stb_vorbis_alloc within{memory_.data(), static_cast<int>(memory_.size())};
        int cause = 0;
        handle_.reset(stb_vorbis_open_memory(reinterpret_cast<const unsigned char*>(file.data()),
                                             static_cast<int>(file.size()), &cause, &within));
        if (!handle_) throw Error(ErrorCode::InvalidData, "the Ogg file is damaged, or does not hold Vorbis");
        const stb_vorbis_info info = stb_vorbis_get_info(handle_.get());
        format_ = {.sampleRate = static_cast<int>(info.sample_rate), .channels = std::min(info.channels, 2)};
    }

    SoundFormat format() const override { return format_; }
    std::size_t frames() const override { return stb_vorbis_stream_length_in_samples(handle_.get()); }
    void seek(std::size_t frame) override { stb_vorbis_seek(handle_.get(), static_cast<unsigned>(frame)); }

    std::span<const std::int16_t> read() override {
        const int frames = stb_vorbis_get_samples_short_interleaved(handle_.get(), format_.channels, block_.data(),
                                                                    static_cast<int>(block_.size()));
        return std::span(block_).first(static_cast<std::size_t>(frames) * static_cast<std::size_t>(format_.channels));
    }

private:
    std::vector<char> memory_;
    std::unique_ptr<stb_vorbis, decltype(&stb_vorbis_close)> handle_{nullptr, stb_vorbis_close};
    SoundFormat format_;
    std::array<std::int16_t, 4096> block_{};
};

}  // namespace

std::unique_ptr<Decoder> openVorbis(std::span<const std::byte> file) { return std::make_unique<VorbisDecoder>(file); }

}  // namespace sprite9::audio
