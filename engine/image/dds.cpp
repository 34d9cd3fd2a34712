#include <algorithm>
#include <bit>
#include <cstring>

#include "image/codecs.hpp"

namespace sprite9::image {
namespace {

/// The file's first 128 bytes.
struct DdsHeader {
    std::array<char, 4> signature = {'D', 'D', 'S', ' '};
    std::uint32_t size = 124;
    std::uint32_t flags = 0;
    std::uint32_t height = 0;
    std::uint32_t width = 0;
    std::uint32_t pitchOrBytes = 0;
    std::uint32_t depth = 0;
    std::uint32_t levels = 0;
    std::array<std::uint32_t, 11> reserved{};
    std::uint32_t formatSize = 32;
    std::uint32_t formatFlags = 0;
    std::uint32_t fourCc = 0;
    std::uint32_t bits = 0;
    std::array<std::uint32_t, 4> masks{};
    std::uint32_t caps = 0;
    std::uint32_t shapeCaps = 0;
    std::array<std::uint32_t, 3> unused{};
};
static_assert(sizeof(DdsHeader) == 128);

// flags
constexpr std::uint32_t kDdsRequiredFields = 0x1007, kDdsHasPitch = 0x8, kDdsHasLevels = 0x20000,
                        kDdsHasBytes = 0x80000;
// formatFlags
constexpr std::uint32_t kDdsWithAlpha = 0x1, kDdsOnlyAlpha = 0x2, kDdsFourCc = 0x4, kDdsPalette = 0x20, kDdsRgb = 0x40,
                        kDdsLuminance = 0x20000;
// caps
constexpr std::uint32_t kDdsTexture = 0x1000, kDdsMipChain = 0x400008;
// shapeCaps
constexpr std::uint32_t kDdsCube = 0x200, kDdsCubeFaces = 0xFC00, kDdsVolume = 0x200000;

PixelLayout ddsMaskLayout(const DdsHeader& header) {
    const std::uint32_t flags = header.formatFlags;
    if ((flags & (kDdsRgb | kDdsLuminance | kDdsOnlyAlpha)) == 0 || header.bits % 8 != 0 || header.bits == 0 ||
        header.bits > 32) {
        failDamaged("its DDS pixel format, of " + std::to_string(header.bits) + " bits, is not supported");
    }
    PixelLayout layout{.bitsPerPixel = static_cast<int>(header.bits)};
    if ((flags & kDdsRgb) != 0) {
        std::transform(header.masks.begin(), header.masks.end() - 1, layout.channels.begin(), Channel::ofMask);
    } else if ((flags & kDdsLuminance) != 0) {
        layout.encoding = Encoding::Luminance;
        std::fill_n(layout.channels.begin(), 3, Channel::ofMask(header.masks[0]));
    }
    if ((flags & (kDdsWithAlpha | kDdsOnlyAlpha)) != 0) layout.channels[3] = Channel::ofMask(header.masks[3]);
    return layout;
}

/// Unset when the pixels are described by masks.
std::optional<PixelFormat> ddsNamedFormat(const DdsHeader& header) {
    if ((header.formatFlags & kDdsFourCc) == 0) {
        return (header.formatFlags & kDdsPalette) != 0 && header.bits == 8 ? std::optional(PixelFormat::P8)
                                                                           : std::nullopt;
    }
    const auto format = static_cast<PixelFormat>(header.fourCc);
    if (isKnown(format)) return format;
    std::string name = std::to_string(header.fourCc);
    const auto letters = std::bit_cast<std::array<char, 4>>(header.fourCc);
    if (std::all_of(letters.begin(), letters.end(), [](char c) { return c >= ' ' && c <= '~'; })) {
        name.assign(letters.begin(), letters.end());
    }
    failDamaged("the DDS format " + name + " is not supported; save it as DXT1, DXT3, DXT5 or uncompressed");
}

FileInfo ddsInfo(const DdsHeader& header) {
    FileInfo info{.type = FileType::Dds, .size = sizeFromHeader(header.width, header.height)};
    if ((header.shapeCaps & kDdsVolume) != 0) {
        info.shape = FileShape::Volume;
        info.depth = sizeFromHeader(std::max(header.depth, 1U), 1).width;
    } else if ((header.shapeCaps & kDdsCube) != 0) {
        info.shape = FileShape::Cube;
    }
    const auto most =
        static_cast<std::uint32_t>(std::bit_width(std::max({header.width, header.height, unsigned(info.depth)})));
    info.levels = static_cast<int>(std::clamp(header.levels, 1U, most));
    return info;
}

}  // namespace

DecodedFile decodeDds(Bytes file) {
    ByteReader in(file);
    DdsHeader header;
    std::memcpy(&header, in.take(sizeof header).data(), sizeof header);
    DecodedFile decoded{.info = ddsInfo(header), .levels = {}};
    const std::optional<PixelFormat> named = ddsNamedFormat(header);
    const PixelLayout layout = named ? layoutOf(*named) : ddsMaskLayout(header);
    std::vector<Color> palette(named == PixelFormat::P8 ? 256 : 0);
    for (Color& color : palette) color = {in.u8(), in.u8(), in.u8(), in.u8()};

    std::uint64_t faceBytes = 0;
    for (int level = 0; level < decoded.info.levels; ++level) {
        const Size size{std::max(decoded.info.size.width >> level, 1), std::max(decoded.info.size.height >> level, 1)};
        const Extent extent =
            named ? extentOf(*named, size)
                  : Extent{std::size_t{header.bits} / 8 * size.width, static_cast<std::size_t>(size.height)};
        const Bytes slices = in.take(extent.bytes() * std::max(decoded.info.depth >> level, 1));
        Bitmap& bitmap = decoded.levels.emplace_back(named ? Bitmap(*named, size)
                                                           : bitmapOfMasks(layout, size, slices, extent.pitch));
        if (named) std::copy_n(slices.begin(), extent.bytes(), bitmap.bytes().begin());
        bitmap.setPalette(palette);
        faceBytes += slices.size();
    }
    if (decoded.info.shape == FileShape::Cube) {
        in.need(faceBytes * std::max(std::popcount(header.shapeCaps & kDdsCubeFaces) - 1, 0));
    }
    decoded.info.format = decoded.levels.front().format();
    return decoded;
}

std::vector<std::byte> encodeDds(std::span<const BitmapView> levels) {
    const BitmapView& top = levels.front();
    const PixelLayout& layout = layoutOf(top.format);
    const Extent extent = extentOf(top.format, top.size);
    const bool blocks = layout.encoding == Encoding::Blocks;
    DdsHeader header{.flags = kDdsRequiredFields | kDdsHasLevels | (blocks ? kDdsHasBytes : kDdsHasPitch),
                     .height = static_cast<std::uint32_t>(top.size.height),
                     .width = static_cast<std::uint32_t>(top.size.width),
                     .pitchOrBytes = static_cast<std::uint32_t>(blocks ? extent.bytes() : extent.pitch),
                     .levels = static_cast<std::uint32_t>(levels.size()),
                     .caps = kDdsTexture | (levels.size() > 1 ? kDdsMipChain : 0)};
    std::vector<Color> palette;
    if (layout.encoding == Encoding::Palette) {
        header.formatFlags = kDdsPalette;
        header.bits = 8;
        palette.assign(top.palette.begin(), top.palette.end());
        palette.resize(256, Color::white());
    } else if (blocks || layout.encoding == Encoding::Float || layout.bitsPerPixel > 32) {
        header.formatFlags = kDdsFourCc;
        header.fourCc = static_cast<std::uint32_t>(top.format);
    } else {
        const bool grey = layout.encoding == Encoding::Luminance;
        header.formatFlags = (grey ? kDdsLuminance : kDdsRgb) | (layout.hasAlpha() ? kDdsWithAlpha : 0);
        if (top.format == PixelFormat::A8) header.formatFlags = kDdsOnlyAlpha;
        header.bits = static_cast<std::uint32_t>(layout.bitsPerPixel);
        std::transform(layout.channels.begin(), layout.channels.end(), header.masks.begin(),
                       [](Channel channel) { return ((1U << channel.bits) - 1) << channel.shift; });
        if (grey) header.masks[1] = header.masks[2] = 0;
    }

    std::vector<std::byte> file;
    append(file, std::as_bytes(std::span(&header, 1)));
    append(file, std::as_bytes(std::span(palette)));
    for (const BitmapView& level : levels) {
        const Extent rows = extentOf(level.format, level.size);
        for (std::size_t y = 0; y < rows.rows; ++y) append(file, {level.row(y), rows.pitch});
    }
    return file;
}

}  // namespace sprite9::image
