#include "audio/sndfile.hpp"

#include <sprite9/error.hpp>

#ifdef SPRITE9_HAS_LIBSNDFILE

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <mutex>

#include <sndfile.h>

#include "audio/mp3.hpp"
#include "support/immortal.hpp"

namespace sprite9::audio {
namespace {

/// Bytes in memory, with the calls that libsndfile makes on a file.
struct MemoryFile {
    static MemoryFile& of(void* self) { return *static_cast<MemoryFile*>(self); }
    static sf_count_t length(void* self) {
        return static_cast<sf_count_t>(of(self).prefix.size() + of(self).bytes.size());
    }
    static sf_count_t tell(void* self) { return of(self).position; }

    static sf_count_t seek(sf_count_t distance, int origin, void* self) {
        const sf_count_t from = origin == SEEK_CUR ? tell(self) : origin == SEEK_END ? length(self) : 0;
        if (distance < -from || distance > SF_COUNT_MAX - from) return -1;
        return of(self).position = from + distance;
    }

    static sf_count_t read(void* to, sf_count_t wanted, void* self) {
        const sf_count_t count = std::min(wanted, length(self) - tell(self));
        if (count <= 0) return 0;
        MemoryFile& file = of(self);
        for (std::byte& byte : std::span(static_cast<std::byte*>(to), static_cast<std::size_t>(count))) {
            const auto at = static_cast<std::size_t>(file.position++);
            byte = at < file.prefix.size() ? file.prefix[at] : file.bytes[at - file.prefix.size()];
        }
        return count;
    }

    std::vector<std::byte> prefix;  ///< Is read before the rest.
    std::span<const std::byte> bytes;
    sf_count_t position = 0;
};

/// SF_FORMAT_MPEG, which the header lacks before version 1.1.
constexpr int kMpegFormat = 0x230000;

/// libsndfile has one place, for all threads, for the reason why a file did not open.
struct OpeningLock : std::mutex {};

class SndfileDecoder final : public Decoder {
public:
    SndfileDecoder(std::span<const std::byte> file, const std::string& kind) : file_{lengthTagFor(file), file} {
        SF_VIRTUAL_IO calls{MemoryFile::length, MemoryFile::seek, MemoryFile::read, nullptr, MemoryFile::tell};
        const std::scoped_lock lock(support::immortal<OpeningLock>());
        handle_.reset(sf_open_virtual(&calls, SFM_READ, &info_, &file_));
        if (!handle_) {
            throw Error(ErrorCode::Unsupported,
                        std::string(sf_version_string()) + " cannot read it as " + kind + ": " + sf_strerror(nullptr));
        }
        checkFormat({info_.samplerate, info_.channels});
    }

    SoundFormat format() const override { return {info_.samplerate, info_.channels}; }
    std::size_t frames() const override { return static_cast<std::size_t>(std::max<sf_count_t>(info_.frames, 0)); }
    /// A file that is cut short may have no known length.
    bool canSeek() const override { return info_.seekable != 0 && info_.frames != SF_COUNT_MAX; }

    /// An MP3 frame may keep its bits in as many as 12 before it, so it is reached by reading those.
    void seek(std::size_t frame) override {
        const auto target = static_cast<sf_count_t>(frame);
        sf_count_t runUp = (info_.format & SF_FORMAT_TYPEMASK) == kMpegFormat
                               ? std::min<sf_count_t>(target, sf_count_t{12} * 1152)
                               : 0;
        sf_seek(handle_.get(), target - runUp, SEEK_SET);
        for (sf_count_t got = 1; runUp > 0 && got > 0; runUp -= got) got = readFloats(runUp);
    }

    /// Floats are asked for, because libsndfile does not clip the peaks of every format when it makes integers.
    std::span<const std::int16_t> read() override {
        const sf_count_t count = readFloats(SF_COUNT_MAX) * info_.channels;
        std::transform(floats_.begin(), floats_.begin() + count, block_.begin(), [](float sample) {
            return static_cast<std::int16_t>(std::lrint(std::fmin(std::fmax(sample * 0x1p15F, INT16_MIN), INT16_MAX)));
        });
        return std::span(block_).first(static_cast<std::size_t>(count));
    }

private:
    /// Returns how many frames there were.
    sf_count_t readFloats(sf_count_t most) {
        const sf_count_t room = static_cast<sf_count_t>(floats_.size()) / info_.channels;
        return std::max<sf_count_t>(sf_readf_float(handle_.get(), floats_.data(), std::min(most, room)), 0);
    }

    MemoryFile file_;
    SF_INFO info_{};
    std::unique_ptr<SNDFILE, decltype(&sf_close)> handle_{nullptr, sf_close};
    std::array<float, 4096> floats_{};
    std::array<std::int16_t, 4096> block_{};
};

}  // namespace

std::unique_ptr<Decoder> openWithSndfile(std::span<const std::byte> file, const std::string& kind) {
    return std::make_unique<SndfileDecoder>(file, kind);
}

}  // namespace sprite9::audio

#else

std::unique_ptr<sprite9::audio::Decoder> sprite9::audio::openWithSndfile(std::span<const std::byte> /*file*/,
                                                                         const std::string& kind) {
    throw Error(ErrorCode::Unsupported, kind + " needs a Sprite9 that was built with libsndfile");
}

#endif
