#include "audio/decoder.hpp"

#include <utility>

#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

constexpr std::size_t kMaxDecodedBytes = std::size_t{1} << 29;

[[noreturn]] void failSoundless() { support::failDamaged("the file has no sound in it, or is cut short"); }

class DecodedStream final : public Source {
public:
    DecodedStream(std::unique_ptr<Decoder> decoder, std::vector<std::byte> file)
        : Source(decoder->format()), file_(std::move(file)), decoder_(std::move(decoder)), frames_(decoder_->frames()) {
        if (frames_ == 0) failSoundless();
        decodeMore();
        first_ = window_.front();
    }

    std::size_t frames() const override { return frames_; }

    Frame at(std::size_t index) override {
        if (index == 0) return first_;  // Kept, because a loop's last frame is blended with it.
        if (index < start_ || index > start_ + window_.size() + kSeekDistance) {
            decoder_->seek(index);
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
        const auto samples = decoder_->read();
        const auto channels = static_cast<std::size_t>(format().channels);
        for (std::size_t i = 0; i < samples.size(); i += channels) {
            const std::size_t right = channels == 1 ? i : i + 1;
            window_.push_back({static_cast<float>(samples[i]) / 0x1p15F, static_cast<float>(samples[right]) / 0x1p15F});
        }
        if (samples.empty()) window_.resize(window_.size() + kSeekDistance);  // A damaged file goes on in silence.
    }

    std::vector<std::byte> file_;
    std::unique_ptr<Decoder> decoder_;
    std::size_t frames_;
    std::size_t start_ = 0;
    std::vector<Frame> window_;
    Frame first_;
};

}  // namespace

std::shared_ptr<PcmSource> decodeAll(Decoder& decoder) {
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

std::shared_ptr<Source> streamFrom(std::unique_ptr<Decoder> decoder, std::vector<std::byte> file) {
    return std::make_shared<DecodedStream>(std::move(decoder), std::move(file));
}

}  // namespace sprite9::audio
