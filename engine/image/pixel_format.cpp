#include "image/pixel_format.hpp"

#include <algorithm>
#include <bit>
#include <string>

#include <sprite9/error.hpp>

namespace sprite9::image {
namespace {

struct FormatRow {
    PixelFormat format;
    PixelLayout layout;
};

constexpr FormatRow row(PixelFormat format, Encoding encoding, int bits, Channel r, Channel g, Channel b, Channel a) {
    return {format, {encoding, bits, {r, g, b, a}}};
}

// clang-format off
constexpr std::array kFormats = {
    //                                              bits  red       green     blue      alpha: {shift, bits}
    row(PixelFormat::R8G8B8,        Encoding::Rgb,   24, {16,  8}, { 8,  8}, { 0,  8}, {}),
    row(PixelFormat::A8R8G8B8,      Encoding::Rgb,   32, {16,  8}, { 8,  8}, { 0,  8}, {24,  8}),
    row(PixelFormat::X8R8G8B8,      Encoding::Rgb,   32, {16,  8}, { 8,  8}, { 0,  8}, {}),
    row(PixelFormat::A8B8G8R8,      Encoding::Rgb,   32, { 0,  8}, { 8,  8}, {16,  8}, {24,  8}),
    row(PixelFormat::X8B8G8R8,      Encoding::Rgb,   32, { 0,  8}, { 8,  8}, {16,  8}, {}),
    row(PixelFormat::R5G6B5,        Encoding::Rgb,   16, {11,  5}, { 5,  6}, { 0,  5}, {}),
    row(PixelFormat::X1R5G5B5,      Encoding::Rgb,   16, {10,  5}, { 5,  5}, { 0,  5}, {}),
    row(PixelFormat::A1R5G5B5,      Encoding::Rgb,   16, {10,  5}, { 5,  5}, { 0,  5}, {15,  1}),
    row(PixelFormat::A4R4G4B4,      Encoding::Rgb,   16, { 8,  4}, { 4,  4}, { 0,  4}, {12,  4}),
    row(PixelFormat::X4R4G4B4,      Encoding::Rgb,   16, { 8,  4}, { 4,  4}, { 0,  4}, {}),
    row(PixelFormat::R3G3B2,        Encoding::Rgb,    8, { 5,  3}, { 2,  3}, { 0,  2}, {}),
    row(PixelFormat::A8R3G3B2,      Encoding::Rgb,   16, { 5,  3}, { 2,  3}, { 0,  2}, { 8,  8}),
    row(PixelFormat::A8,            Encoding::Rgb,    8, {},       {},       {},       { 0,  8}),
    row(PixelFormat::A2B10G10R10,   Encoding::Rgb,   32, { 0, 10}, {10, 10}, {20, 10}, {30,  2}),
    row(PixelFormat::A2R10G10B10,   Encoding::Rgb,   32, {20, 10}, {10, 10}, { 0, 10}, {30,  2}),
    row(PixelFormat::G16R16,        Encoding::Rgb,   32, { 0, 16}, {16, 16}, {},       {}),
    row(PixelFormat::A16B16G16R16,  Encoding::Rgb,   64, { 0, 16}, {16, 16}, {32, 16}, {48, 16}),
    row(PixelFormat::R16F,          Encoding::Float, 16, { 0, 16}, {},       {},       {}),
    row(PixelFormat::G16R16F,       Encoding::Float, 32, { 0, 16}, {16, 16}, {},       {}),
    row(PixelFormat::A16B16G16R16F, Encoding::Float, 64, { 0, 16}, {16, 16}, {32, 16}, {48, 16}),
    row(PixelFormat::R32F,          Encoding::Float, 32, { 0, 32}, {},       {},       {}),
    row(PixelFormat::G32R32F,       Encoding::Float, 64, { 0, 32}, {32, 32}, {},       {}),
    row(PixelFormat::A32B32G32R32F, Encoding::Float, 128, {0, 32}, {32, 32}, {64, 32}, {96, 32}),
    row(PixelFormat::L8,        Encoding::Luminance,  8, { 0,  8}, { 0,  8}, { 0,  8}, {}),
    row(PixelFormat::A8L8,      Encoding::Luminance, 16, { 0,  8}, { 0,  8}, { 0,  8}, { 8,  8}),
    row(PixelFormat::A4L4,      Encoding::Luminance,  8, { 0,  4}, { 0,  4}, { 0,  4}, { 4,  4}),
    row(PixelFormat::L16,       Encoding::Luminance, 16, { 0, 16}, { 0, 16}, { 0, 16}, {}),
    // For these, only the channels' depths mean anything.
    row(PixelFormat::P8,        Encoding::Palette,    8, { 0,  8}, { 0,  8}, { 0,  8}, { 0,  8}),
    row(PixelFormat::Dxt1,      Encoding::Blocks,     4, { 0,  5}, { 0,  6}, { 0,  5}, { 0,  1}),
    row(PixelFormat::Dxt2,      Encoding::Blocks,     8, { 0,  5}, { 0,  6}, { 0,  5}, { 0,  4}),
    row(PixelFormat::Dxt3,      Encoding::Blocks,     8, { 0,  5}, { 0,  6}, { 0,  5}, { 0,  4}),
    row(PixelFormat::Dxt4,      Encoding::Blocks,     8, { 0,  5}, { 0,  6}, { 0,  5}, { 0,  8}),
    row(PixelFormat::Dxt5,      Encoding::Blocks,     8, { 0,  5}, { 0,  6}, { 0,  5}, { 0,  8}),
};
// clang-format on

const FormatRow* findRow(PixelFormat format) {
    const auto* found =
        std::find_if(kFormats.begin(), kFormats.end(), [&](auto& entry) { return entry.format == format; });
    return found == kFormats.end() ? nullptr : found;
}

}  // namespace

Channel Channel::ofMask(std::uint32_t mask) {
    if (mask == 0) return {};
    const int shift = std::countr_zero(mask);
    return {shift, std::countr_one(mask >> shift)};
}

bool isKnown(PixelFormat format) { return findRow(format) != nullptr; }

const PixelLayout& layoutOf(PixelFormat format) {
    if (const FormatRow* found = findRow(format)) return found->layout;
    throw Error(ErrorCode::Unsupported,
                "pixel format " + std::to_string(static_cast<std::uint32_t>(format)) + " is not supported");
}

std::optional<PixelFormat> formatWith(const PixelLayout& layout) {
    for (const FormatRow& entry : kFormats) {
        if (entry.layout == layout) return entry.format;
    }
    return std::nullopt;
}

Extent extentOf(PixelFormat format, Size size) {
    const PixelLayout& layout = layoutOf(format);
    const auto width = static_cast<std::size_t>(size.width);
    const auto height = static_cast<std::size_t>(size.height);
    const auto bits = static_cast<std::size_t>(layout.bitsPerPixel);
    if (layout.encoding == Encoding::Blocks) return {(width + 3) / 4 * bits * 2, (height + 3) / 4};
    return {width * bits / 8, height};
}

}  // namespace sprite9::image
