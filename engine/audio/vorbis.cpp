#include "audio/vorbis.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <utility>

#include <sprite9/error.hpp>

#include "support/byte_reader.hpp"

#define STB_VORBIS_HEADER_ONLY
#include "audio/vorbis_library.h"
#undef STB_VORBIS_HEADER_ONLY

namespace sprite9::audio {
namespace {

constexpr std::size_t kMaxDecodedBytes = std::size_t{1} << 29;

/// stb_vorbis works within this much, so it can neither take what a header claims nor leak when it gives up.
constexpr std::size_t kDecoderBytes = std::size_t{2} << 20;

constexpr std::size_t kChecksumOffset = 22;

[[noreturn]] void failSoundless() { support::failDamaged("the Ogg file has no sound in it, or is cut short"); }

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

class VorbisDecoder {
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

    SoundFormat format() const { return format_; }
    std::size_t frames() const { return stb_vorbis_stream_length_in_samples(handle_.get()); }
    void seek(std::size_t frame) const { stb_vorbis_seek(handle_.get(), static_cast<unsigned>(frame)); }

    /// The next samples, which last until the next call. None at the end.
    std::span<const std::int16_t> read() {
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

class VorbisStream final : public Source {
public:
    /// `decoder` reads the bytes of `file`.
    VorbisStream(std::vector<std::byte> file, VorbisDecoder decoder)
        : Source(decoder.format()), file_(std::move(file)), decoder_(std::move(decoder)), frames_(decoder_.frames()) {
        if (frames_ == 0) failSoundless();
        decodeMore();
        first_ = window_.front();
    }

    std::size_t frames() const override { return frames_; }

    Frame at(std::size_t index) override {
        if (index == 0) return first_;  // Kept, because a loop's last frame is blended with it.
        if (index < start_ || index > start_ + window_.size() + kSeekDistance) {
            decoder_.seek(index);
            start_ = index;
            window_.clear();
        }
        while (index >= start_ + window_.size()) decodeMore();
        return window_[index - start_];
    }

private:
    static constexpr std::size_t kSeekDistance = 4096;

    /// Moves the window on. It keeps its last frame, which the mixer may ask for again.
    void decodeMore() {
        if (!window_.empty()) {
            start_ += window_.size() - 1;
            window_.erase(window_.begin(), window_.end() - 1);
        }
        const auto samples = decoder_.read();
        const auto channels = static_cast<std::size_t>(format().channels);
        for (std::size_t i = 0; i < samples.size(); i += channels) {
            window_.push_back(
                {static_cast<float>(samples[i]) / 0x1p15F, static_cast<float>(samples[i + channels - 1]) / 0x1p15F});
        }
        if (samples.empty()) window_.resize(window_.size() + kSeekDistance);  // A damaged file goes on in silence.
    }

    std::vector<std::byte> file_;
    VorbisDecoder decoder_;
    std::size_t frames_;
    std::size_t start_ = 0;
    std::vector<Frame> window_;
    Frame first_;
};

}  // namespace

std::shared_ptr<PcmSource> decodeVorbis(std::span<const std::byte> file) {
    VorbisDecoder decoder(file);
    std::vector<std::byte> bytes;
    for (auto block = std::as_bytes(decoder.read()); !block.empty(); block = std::as_bytes(decoder.read())) {
        if (bytes.size() + block.size() > kMaxDecodedBytes) {
            throw Error(ErrorCode::LimitExceeded, "it decodes to more than 512 MiB; play it with Audio::stream");
        }
        bytes.insert(bytes.end(), block.begin(), block.end());
    }
    if (bytes.empty()) failSoundless();
    return std::make_shared<PcmSource>(decoder.format(), SampleType::Signed16, std::move(bytes));
}

std::shared_ptr<Source> streamVorbis(std::vector<std::byte> file) {
    VorbisDecoder decoder(file);
    return std::make_shared<VorbisStream>(std::move(file), std::move(decoder));
}

}  // namespace sprite9::audio
