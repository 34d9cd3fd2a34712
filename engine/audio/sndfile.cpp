#include "audio/sndfile.hpp"

#include <sprite9/error.hpp>

#ifdef SPRITE9_HAS_LIBSNDFILE

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <mutex>

#include <sndfile.h>

#include "support/immortal.hpp"

namespace sprite9::audio {
namespace {

/// Bytes in memory, with the calls that libsndfile makes on a file.
struct MemoryFile {
    static MemoryFile& of(void* self) { return *static_cast<MemoryFile*>(self); }
    static sf_count_t length(void* self) { return static_cast<sf_count_t>(of(self).bytes.size()); }
    static sf_count_t tell(void* self) { return of(self).position; }

    static sf_count_t seek(sf_count_t distance, int origin, void* self) {
        const sf_count_t from = origin == SEEK_CUR ? tell(self) : origin == SEEK_END ? length(self) : 0;
        if (distance < -from || distance > SF_COUNT_MAX - from) return -1;
        return of(self).position = from + distance;
    }

    static sf_count_t read(void* to, sf_count_t wanted, void* self) {
        const sf_count_t count = std::min(wanted, length(self) - tell(self));
        if (count <= 0) return 0;
        std::copy_n(of(self).bytes.begin() + tell(self), count, static_cast<std::byte*>(to));
        of(self).position += count;
        return count;
    }

    std::span<const std::byte> bytes;
    sf_count_t position = 0;
};

/// libsndfile has one place, for all threads, for the reason why a file did not open.
struct OpeningLock : std::mutex {};

class SndfileDecoder final : public Decoder {
public:
    SndfileDecoder(std::span<const std::byte> file, const std::string& kind) : file_{file} {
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
    bool canSeek() const override { return info_.seekable != 0; }
    void seek(std::size_t frame) override { sf_seek(handle_.get(), static_cast<sf_count_t>(frame), SEEK_SET); }

    /// Floats are asked for, because libsndfile does not clip the peaks of every format when it makes integers.
    std::span<const std::int16_t> read() override {
        const sf_count_t wanted = static_cast<sf_count_t>(floats_.size()) / info_.channels;
        const sf_count_t count =
            std::max<sf_count_t>(sf_readf_float(handle_.get(), floats_.data(), wanted), 0) * info_.channels;
        std::transform(floats_.begin(), floats_.begin() + count, block_.begin(), [](float sample) {
            return static_cast<std::int16_t>(std::lrint(std::fmin(std::fmax(sample * 0x1p15F, INT16_MIN), INT16_MAX)));
        });
        return std::span(block_).first(static_cast<std::size_t>(count));
    }

private:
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
