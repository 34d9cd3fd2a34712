// The fields that XACT's three kinds of file share.
#pragma once

#include <bit>
#include <chrono>
#include <cmath>
#include <string>

#include "support/byte_reader.hpp"
#include "support/log.hpp"

namespace sprite9::win32::xact {

using Milliseconds = std::chrono::milliseconds;
using support::ByteReader;
using support::Bytes;

inline constexpr std::size_t kBankNameSize = 64;
/// Files of a version up to this one have no filters.
inline constexpr unsigned kOldestContentVersion = 43;
inline constexpr unsigned kNewestContentVersion = 46;

inline void noteLeftOut(const std::string& what) {
    support::logOnce("XACT's " + what + " are not supported, and are left out");
}

/// Checks a file's signature and version, and gives the version. `in` is left after its low 16 bits.
inline unsigned readSignature(ByteReader& in, std::string_view signature, const std::string& kind) {
    const std::string_view found = support::textOf(in.take(signature.size()));
    if (found == std::string(signature.rbegin(), signature.rend()))
        support::failDamaged("the " + kind + " was built for the Xbox 360");
    if (found != signature) support::failDamaged("it is not a " + kind);
    const unsigned version = in.u16();
    if (version < kOldestContentVersion || version > kNewestContentVersion) {
        support::failDamaged("the " + kind + " has content version " + std::to_string(version) +
                             ", and XACT 3 has 43 to 46");
    }
    return version;
}

inline float readFloat(ByteReader& in) {
    const auto value = std::bit_cast<float>(in.u32());
    if (!std::isfinite(value)) support::failDamaged("a number in the file is not finite");
    return value;
}

/// A volume is stored as the square root of its gain, on a scale where 180 is 0 dB.
inline float readGain(ByteReader& in) {
    const float root = static_cast<float>(in.u8()) / 180;
    return root * root;
}

/// One that ends with a NUL.
inline std::string readName(ByteReader& in) {
    std::string name(support::textBeforeNul(in.rest()));
    in.take(name.size() + 1);
    return name;
}

/// How many of a cue, or of a category's cues, may play at once.
struct InstanceLimit {
    enum class WhenFull : std::uint8_t { Fail, Queue, ReplaceOldest, ReplaceQuietest, ReplaceLowestPriority };
    static constexpr std::uint8_t kNone = 255;

    static InstanceLimit read(ByteReader& in) {
        return {in.u8(), Milliseconds(in.u16()), Milliseconds(in.u16()), static_cast<WhenFull>(in.u8() >> 3)};
    }

    std::uint8_t count = kNone;
    Milliseconds fadeIn{};
    Milliseconds fadeOut{};
    WhenFull whenFull = WhenFull::Fail;
};

}  // namespace sprite9::win32::xact
