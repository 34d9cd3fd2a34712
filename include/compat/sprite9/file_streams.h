// The file streams that a port gets for <fstream>. They find a file as Windows does, and read CR LF as LF in text mode.
#pragma once

#include <istream>
#include <ostream>
#include <utility>

#include "stream_file.h"

namespace sprite9 {
namespace msvc {

/// `Stream` with a file buffer.
template <class Stream, StreamWay Way>
class FileStream : public Stream {
    using Buffer = std::sprite9_basic_filebuf<typename Stream::char_type, typename Stream::traits_type>;
    using Mode = std::ios_base::openmode;
    static constexpr int kDefaultMode =
        (Way != StreamWay::Out ? int(std::ios_base::in) : 0) | (Way != StreamWay::In ? int(std::ios_base::out) : 0);
    static constexpr int kAddedMode = Way == StreamWay::Both ? 0 : kDefaultMode;

public:
    FileStream() : Stream(nullptr) { this->init(&buffer_); }
    template <class Path, class = decltype(StreamFile(std::declval<Path>(), Mode()))>
    explicit FileStream(const Path& path, int mode = kDefaultMode) : FileStream() {
        open(path, mode);
    }
    FileStream(FileStream&& other) : Stream(std::move(other)), buffer_(std::move(other.buffer_)) {
        this->set_rdbuf(&buffer_);
    }
    FileStream& operator=(FileStream&& other) {
        Stream::operator=(std::move(other));
        buffer_ = std::move(other.buffer_);
        return *this;
    }

    void swap(FileStream& other) {
        Stream::swap(other);
        buffer_.swap(other.buffer_);
    }
    Buffer* rdbuf() const { return const_cast<Buffer*>(&buffer_); }
    bool is_open() const { return buffer_.is_open(); }

    /// As in Visual C++, a mode may be a plain number.
    template <class Path>
    void open(const Path& path, int mode = kDefaultMode) {
        if (buffer_.open(path, static_cast<Mode>(mode | kAddedMode)) != nullptr) return this->clear();
        this->setstate(std::ios_base::failbit);
    }
    void close() {
        if (buffer_.close() == nullptr) this->setstate(std::ios_base::failbit);
    }

private:
    Buffer buffer_;
};

}  // namespace msvc
}  // namespace sprite9

namespace std {

template <class Char, class Traits>
class sprite9_basic_filebuf : public basic_filebuf<Char, Traits> {
public:
    template <class Path>
    sprite9_basic_filebuf* open(const Path& path, ios_base::openmode mode) {
        const sprite9::msvc::StreamFile file(path, mode);
        return basic_filebuf<Char, Traits>::open(file.name(), mode) != nullptr ? this : nullptr;
    }
};

}  // namespace std
