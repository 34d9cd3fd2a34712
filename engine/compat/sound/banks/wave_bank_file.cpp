#include "compat/sound/banks/wave_bank_file.hpp"

#include <algorithm>
#include <array>

namespace sprite9::win32::xact {
namespace {

constexpr std::uint32_t kHasNames = 0x10000;
constexpr std::uint32_t kIsCompact = 0x20000;
constexpr std::size_t kMaxRecordings = 0xFFFF;

struct BankRegion {
    static BankRegion read(ByteReader& in) { return {in.u32(), in.u32()}; }
    Bytes of(Bytes whole) const { return ByteReader::at(whole, offset).take(size); }
    std::uint64_t end() const { return offset + size; }

    std::uint64_t offset;
    std::uint64_t size;
};

struct BankSegments {
    static BankSegments read(Bytes file) {
        ByteReader in(file);
        readSignature(in, "WBND", "wave bank");
        in.take(6);  // The rest of the version, and that of the header.
        return {BankRegion::read(in), BankRegion::read(in), BankRegion::read(in), BankRegion::read(in),
                BankRegion::read(in)};
    }

    BankRegion description;
    BankRegion entries;
    BankRegion seekTables;
    BankRegion names;
    BankRegion samples;
};

/// A whole format is packed into 32 bits.
audio::WaveFormat unpackFormat(std::uint32_t packed) {
    constexpr unsigned kXmaTag = 0x166;
    constexpr unsigned kWmaTag = 0x161;
    constexpr std::array kTags{audio::kIntegerTag, kXmaTag, audio::kAdpcmTag, kWmaTag};
    constexpr unsigned kLeastAdpcmBlock = 22;
    const auto take = [&](unsigned bits) {
        const unsigned value = packed & ((1U << bits) - 1);
        packed >>= bits;
        return value;
    };
    const unsigned tag = kTags[take(2)];
    const unsigned channels = take(3);
    const SoundFormat sound{static_cast<int>(take(18)), static_cast<int>(channels)};
    const unsigned blockSize = take(8);
    if (tag == audio::kAdpcmTag) return {tag, sound, std::size_t{blockSize + kLeastAdpcmBlock} * channels, 4};
    return {tag, sound, blockSize, take(1) != 0 ? 16U : 8U};
}

void readEntry(ByteReader in, Bytes samples, Recording& recording) {
    in.u32();  // Its flags and its duration.
    recording.format = unpackFormat(in.u32());
    recording.data = BankRegion::read(in).of(samples);
    if (in.rest().empty()) return;
    recording.loopBegin = in.u32();
    recording.loopLength = in.u32();
}

/// A compact entry says where it starts, in units of `alignment`, and how much padding there is before the next.
Bytes readCompactEntry(ByteReader& entries, Bytes samples, std::uint64_t alignment) {
    constexpr unsigned kOffsetBits = 21;
    const auto offsetOf = [&](std::uint32_t entry) { return (entry & ((1U << kOffsetBits) - 1)) * alignment; };
    const std::uint32_t entry = entries.u32();
    const std::uint64_t next = entries.rest().empty() ? samples.size() : offsetOf(ByteReader(entries).u32());
    const std::uint64_t padding = entry >> kOffsetBits;
    if (next < offsetOf(entry) + padding) support::failDamaged("the waves of the bank overlap");
    return BankRegion{offsetOf(entry), next - offsetOf(entry) - padding}.of(samples);
}

}  // namespace

std::uint64_t WaveBankFile::sizeFrom(Bytes header) {
    const BankSegments segments = BankSegments::read(header);
    return std::max({segments.description.end(), segments.entries.end(), segments.names.end(), segments.samples.end()});
}

WaveBankFile WaveBankFile::read(Bytes file) {
    const BankSegments segments = BankSegments::read(file);
    ByteReader in(segments.description.of(file));
    const std::uint32_t flags = in.u32();
    const std::size_t count = in.u32();
    if (count > kMaxRecordings) support::failDamaged("a bank can have at most 65535 waves");
    WaveBankFile bank{std::string(support::textBeforeNul(in.take(kBankNameSize))), std::vector<Recording>(count)};
    const std::size_t entrySize = in.u32();
    const std::size_t nameSize = in.u32();
    const std::size_t alignment = in.u32();
    const audio::WaveFormat compactFormat = unpackFormat(in.u32());

    const Bytes samples = segments.samples.of(file);
    ByteReader entries(ByteReader(segments.entries.of(file)).take(count * entrySize));
    ByteReader names(segments.names.of(file));
    for (Recording& recording : bank.recordings) {
        if ((flags & kHasNames) != 0) recording.name = support::textBeforeNul(names.take(nameSize));
        if ((flags & kIsCompact) != 0) {
            recording.format = compactFormat;
            recording.data = readCompactEntry(entries, samples, alignment);
        } else {
            readEntry(ByteReader(entries.take(entrySize)), samples, recording);
        }
    }
    return bank;
}

}  // namespace sprite9::win32::xact
