#include "image/convert.hpp"

#include <algorithm>
#include <cstring>

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>
#include <glm/vector_relational.hpp>

#include <sprite9/error.hpp>

#include "image/dxt.hpp"
#include "image/rows.hpp"
#include "support/rects.hpp"

namespace sprite9::image {
namespace {

using Row = std::vector<glm::vec4>;

/// Where rows go, in any format but DXT.
struct Destination {
    PixelFormat format;
    Size size;
    std::byte* pixels;
    bool premultiplied = false;

    std::byte* row(int y) const { return pixels + static_cast<std::size_t>(y) * extentOf(format, size).pitch; }
};

Destination destinationOf(Image& image) {
    return {PixelFormat::A8B8G8R8, image.size(), std::as_writable_bytes(image.pixels()).data()};
}

/// For DXT, the area must start on a block.
BitmapView cropped(BitmapView view, Rect area) {
    const Extent before = extentOf(view.format, {area.x, area.y});
    view.pixels = view.row(before.rows) + before.pitch;
    view.size = area.size();
    return view;
}

void clearKeyed(Row& row, const PixelLayout& layout, Color key) {
    glm::vec4 levels;
    for (int c = 0; c < 4; ++c) levels[c] = static_cast<float>((1 << std::min(layout.channels[c].bits, 8)) - 1);
    const glm::vec4 wanted = glm::round(glm::vec4(key.r, key.g, key.b, key.a) / 255.0F * levels);
    for (glm::vec4& pixel : row) {
        if (glm::all(glm::lessThan(glm::abs(pixel * levels - wanted), glm::vec4(0.5F)))) pixel = glm::vec4(0);
    }
}

/// Gives the source's rows as straight, keyed, linear floats. It keeps the last few, which a filter asks for again.
class RowReader {
public:
    RowReader(const BitmapView& source, bool premultiplied, const Conversion& how)
        : source_(source), layout_(layoutOf(source.format)), premultiplied_(premultiplied), how_(how) {}

    const Row& operator[](int y) {
        auto& [held, row] = recent_[static_cast<std::size_t>(y) % recent_.size()];
        if (held == y) return row;
        held = y;
        row.resize(static_cast<std::size_t>(source_.size.width));
        unpackRow(layout_, source_.row(static_cast<std::size_t>(y)), source_.palette, row);
        if (premultiplied_) {
            for (glm::vec4& p : row) p = {p.a > 0 ? glm::min(glm::vec3(p) / p.a, 1.0F) : glm::vec3(0), p.a};
        }
        if (how_.colorKey) clearKeyed(row, layout_, *how_.colorKey);
        if (how_.srgbIn) {
            for (glm::vec4& pixel : row) pixel = glm::convertSRGBToLinear(pixel);
        }
        return row;
    }

private:
    const BitmapView& source_;
    const PixelLayout& layout_;
    bool premultiplied_;
    const Conversion& how_;
    std::array<std::pair<std::optional<int>, Row>, 4> recent_;
};

/// Works a row at a time, so that a large image never exists as floats.
void filterRows(RowReader& source, Size from, const Destination& to, const Conversion& how) {
    const Resample filter = effectiveFilter(how.filter, from, to.size);
    const AxisWeights across(filter, how.edgeU, from.width, to.size.width);
    const AxisWeights down(filter, how.edgeV, from.height, to.size.height);
    Row blended(static_cast<std::size_t>(from.width));
    Row result(static_cast<std::size_t>(to.size.width));
    for (int y = 0; y < to.size.height; ++y) {
        std::fill(blended.begin(), blended.end(), glm::vec4(0));
        for (const AxisWeights::Tap tap : down.tapsOf(y)) {
            const Row& row = source[tap.source];
            for (std::size_t x = 0; x < blended.size(); ++x) blended[x] += row[x] * tap.weight;
        }
        for (int x = 0; glm::vec4 & pixel : result) {
            pixel = glm::vec4(0);
            for (const AxisWeights::Tap tap : across.tapsOf(x++)) pixel += blended[tap.source] * tap.weight;
            if (how.srgbOut) pixel = glm::convertLinearToSRGB(pixel, 2.4F);
            if (to.premultiplied) pixel = {glm::vec3(pixel) * pixel.a, pixel.a};
        }
        packRow(layoutOf(to.format), result, to.row(y), how.dither ? std::optional(y) : std::nullopt);
    }
}

bool hasByteChannels(const PixelLayout& layout) {
    return layout.encoding == Encoding::Rgb && layout.channels[0].bits == 8;
}

/// The common case needs no arithmetic: 8-bit channels only change places.
void shuffleBytes(const BitmapView& source, const Destination& to, std::optional<Color> key) {
    const PixelLayout in = layoutOf(source.format);
    const PixelLayout out = layoutOf(to.format);
    const bool swapsRedAndBlue = in.channels[0] != out.channels[0];
    const std::uint32_t opaqueIn = in.hasAlpha() ? 0 : 0xFF000000;
    const std::uint32_t opaqueOut = out.hasAlpha() ? 0 : 0xFF000000;
    const auto swapped = [](std::uint32_t word) {
        return (word & 0xFF00FF00) | (word >> 16 & 255) | (word & 255) << 16;
    };
    const std::uint32_t argbKey = key ? key->toArgb() | opaqueIn : 0;  // With no key, 0 is replaced by itself.
    const std::uint32_t sourceKey = in.channels[0].shift == 0 ? swapped(argbKey) : argbKey;

    for (int y = 0; y < to.size.height; ++y) {
        const std::byte* from = source.row(static_cast<std::size_t>(y));
        std::byte* into = to.row(y);
        for (int x = 0; x < to.size.width; ++x, from += in.bitsPerPixel / 8, into += sizeof(std::uint32_t)) {
            const auto byte = [from](int index) { return std::to_integer<std::uint32_t>(from[index]) << (8 * index); };
            std::uint32_t word = byte(0) | byte(1) | byte(2) | (opaqueIn != 0 ? opaqueIn : byte(3));
            if (word == sourceKey) word = 0;
            word = (swapsRedAndBlue ? swapped(word) : word) | opaqueOut;
            std::memcpy(into, &word, sizeof word);
        }
    }
}

bool changesOnlyFormat(Size from, Size to, const Conversion& how) { return from == to && how.srgbIn == how.srgbOut; }

void convertInto(const Destination& to, BitmapView source, Rect area, const Conversion& how) {
    if (Rect::of(to.size).empty() || area.empty()) return;
    const bool premultiplied = isPremultiplied(source.format);
    Image decompressed;
    if (layoutOf(source.format).encoding == Encoding::Blocks) {
        decompressed = decompress(source);
        source = viewOf(decompressed);
    }
    source = cropped(source, area);

    const PixelLayout& out = layoutOf(to.format);
    if (changesOnlyFormat(source.size, to.size, how) && !premultiplied && !to.premultiplied &&
        hasByteChannels(layoutOf(source.format)) && hasByteChannels(out) && out.bitsPerPixel == 32) {
        shuffleBytes(source, to, how.colorKey);
    } else {
        RowReader rows(source, premultiplied, how);
        filterRows(rows, source.size, to, how);
    }
}

Bitmap copyOf(const BitmapView& source) {
    Bitmap copy(source.format, source.size);
    for (std::size_t y = 0; y < copy.extent().rows; ++y) std::copy_n(source.row(y), copy.extent().pitch, copy.row(y));
    copy.setPalette({source.palette.begin(), source.palette.end()});
    return copy;
}

}  // namespace

Bitmap convert(const BitmapView& source, PixelFormat format, const Conversion& how) {
    const Rect area = how.area.value_or(Rect::of(source.size));
    if (!support::fitsIn(area, source.size)) {
        throw Error(ErrorCode::InvalidArgument,
                    support::toString(area) + " does not lie within an image of " + support::toString(source.size));
    }
    const Size size = how.size.value_or(area.size());
    const bool blocks = layoutOf(format).encoding == Encoding::Blocks;
    if (format == source.format && changesOnlyFormat(area.size(), size, how) && !how.colorKey &&
        (!blocks || (area.x % 4 == 0 && area.y % 4 == 0))) {
        return copyOf(cropped(source, area));
    }
    if (blocks) {
        Image image(size);
        Destination to = destinationOf(image);
        to.premultiplied = isPremultiplied(format);
        convertInto(to, source, area, how);
        return compress(image, format);
    }
    Bitmap result(format, size);
    convertInto({format, size, result.bytes().data()}, source, area, how);
    return result;
}

Image toImage(const BitmapView& source) {
    if (layoutOf(source.format).encoding == Encoding::Blocks) return decompress(source);
    Image image(source.size);
    convertInto(destinationOf(image), source, Rect::of(source.size), {});
    return image;
}

}  // namespace sprite9::image
