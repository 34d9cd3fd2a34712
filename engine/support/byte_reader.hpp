// Reading a file's fields without ever passing its end.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include <sprite9/error.hpp>

namespace sprite9::support {

using Bytes = std::span<const std::byte>;

inline std::string_view textOf(Bytes bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

/// The text up to its first NUL, if it has one.
inline std::string_view textBeforeNul(Bytes bytes) { return textOf(bytes).substr(0, textOf(bytes).find('\0')); }

[[noreturn]] inline void failDamaged(const std::string& cause) { throw Error(ErrorCode::InvalidData, cause); }
[[noreturn]] inline void failTruncated() { failDamaged("the file is truncated"); }

class ByteReader {
public:
    explicit ByteReader(Bytes bytes) : rest_(bytes) {}

    /// One that starts so far into `bytes`.
    static ByteReader at(Bytes bytes, std::uint64_t offset) {
        ByteReader reader(bytes);
        reader.take(offset);
        return reader;
    }

    Bytes rest() const { return rest_; }
    /// Throws unless this much is left. Call it before allocating for what a header claims.
    void need(std::uint64_t count) const {
        if (count > rest_.size()) failTruncated();
    }
    Bytes take(std::uint64_t count) {
        need(count);
        const Bytes taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    std::uint8_t u8() { return std::to_integer<std::uint8_t>(take(1)[0]); }
    // Little-endian.
    std::uint16_t u16() {
        const unsigned low = u8();
        return static_cast<std::uint16_t>(low | unsigned{u8()} << 8);
    }
    std::uint32_t u32() {
        const std::uint32_t low = u16();
        return low | std::uint32_t{u16()} << 16;
    }
    std::uint32_t bigEndian(std::size_t bytes) {
        std::uint32_t value = 0;
        for (const std::byte byte : take(bytes)) value = value << 8 | std::to_integer<std::uint32_t>(byte);
        return value;
    }

private:
    Bytes rest_;
};

}  // namespace sprite9::support
