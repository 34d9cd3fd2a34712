#include "audio/adpcm.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "support/byte_reader.hpp"

namespace sprite9::audio {
namespace {

/// For each channel, a block starts with the number of its weights, its step and two whole samples.
constexpr std::size_t kAdpcmHeaderSize = 7;

/// One channel. Each sample is predicted from the two before it, and four bits say by how many steps that is wrong.
struct Predictor {
    struct Weights {
        int last;
        int beforeLast;
    };
    /// These, and the scales below, are in 256ths.
    static constexpr std::array<Weights, 7> kWeights{
        {{256, 0}, {512, -256}, {0, 0}, {192, 64}, {240, 0}, {460, -208}, {392, -232}}};
    /// What becomes of the step after an error of 0 to 8 steps.
    static constexpr std::array kStepScales{230, 230, 230, 230, 307, 409, 512, 614, 768};
    static constexpr int kLeastStep = 16;
    static constexpr int kGreatestStep = 1 << 20;  // Only a damaged block comes near it.

    std::int16_t next(int nibble) {
        const int error = nibble < 8 ? nibble : nibble - 16;
        const int predicted = (last * weights.last + beforeLast * weights.beforeLast) >> 8;
        beforeLast = last;
        last = static_cast<std::int16_t>(std::clamp(predicted + error * step, INT16_MIN, INT16_MAX));
        step =
            std::clamp(step * kStepScales[static_cast<std::size_t>(std::abs(error))] >> 8, kLeastStep, kGreatestStep);
        return last;
    }

    Weights weights{};
    int step = 0;
    std::int16_t last = 0;
    std::int16_t beforeLast = 0;
};

std::size_t framesInBlock(std::size_t bytes, int channels) {
    const std::size_t share = 2 * bytes / static_cast<std::size_t>(channels);  // A channel's nibbles.
    return share < 2 * kAdpcmHeaderSize ? 0 : share - 2 * kAdpcmHeaderSize + 2;
}

void decodeBlock(support::Bytes block, int channels, std::vector<std::int16_t>& samples) {
    if (framesInBlock(block.size(), channels) == 0) return;
    std::array<Predictor, 2> both;
    const std::span predictors(both.data(), static_cast<std::size_t>(channels));
    support::ByteReader in(block);
    for (Predictor& each : predictors) each.weights = Predictor::kWeights[in.u8() % Predictor::kWeights.size()];
    for (Predictor& each : predictors) each.step = static_cast<std::int16_t>(in.u16());
    for (Predictor& each : predictors) each.last = static_cast<std::int16_t>(in.u16());
    for (Predictor& each : predictors) each.beforeLast = static_cast<std::int16_t>(in.u16());
    for (const Predictor& each : predictors) samples.push_back(each.beforeLast);
    for (const Predictor& each : predictors) samples.push_back(each.last);
    for (const std::byte pair : in.rest()) {
        samples.push_back(predictors.front().next(std::to_integer<int>(pair) >> 4));
        samples.push_back(predictors.back().next(std::to_integer<int>(pair) & 0xF));
    }
}

class AdpcmDecoder final : public Decoder {
public:
    AdpcmDecoder(const WaveFormat& format, support::Bytes data) : format_(format), data_(data) { checkAdpcm(format); }

    SoundFormat format() const override { return format_.sound; }
    std::size_t frames() const override { return adpcmFramesIn(format_, data_.size()); }
    void seek(std::size_t frame) override { frame_ = frame; }

    std::span<const std::int16_t> read() override {
        if (frame_ >= frames()) return {};
        const int channels = format_.sound.channels;
        const std::size_t perBlock = framesInBlock(format_.blockSize, channels);
        const support::Bytes rest = data_.subspan(frame_ / perBlock * format_.blockSize);
        samples_.clear();
        decodeBlock(rest.first(std::min(rest.size(), format_.blockSize)), channels, samples_);
        const std::size_t skipped = frame_ % perBlock;
        frame_ += perBlock - skipped;
        return std::span(samples_).subspan(skipped * static_cast<std::size_t>(channels));
    }

private:
    WaveFormat format_;
    support::Bytes data_;
    std::size_t frame_ = 0;
    std::vector<std::int16_t> samples_;
};

}  // namespace

void checkAdpcm(const WaveFormat& format) {
    checkFormat(format.sound);
    if (format.sound.channels > 2) support::failDamaged("ADPCM must have 1 or 2 channels");
    if (framesInBlock(format.blockSize, format.sound.channels) == 0) {
        support::failDamaged("an ADPCM block must have at least 7 bytes for each channel");
    }
}

std::size_t adpcmFramesIn(const WaveFormat& format, std::size_t bytes) {
    return bytes / format.blockSize * framesInBlock(format.blockSize, format.sound.channels) +
           framesInBlock(bytes % format.blockSize, format.sound.channels);
}

std::unique_ptr<Decoder> openAdpcm(const WaveFormat& format, support::Bytes data) {
    return std::make_unique<AdpcmDecoder>(format, data);
}

}  // namespace sprite9::audio
