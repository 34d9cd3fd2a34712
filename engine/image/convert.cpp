#include "image/convert.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include <sprite9/error.hpp>

#include "image/byte_pixels.hpp"
#include "image/dxt.hpp"
#include "image/rows.hpp"
#include "support/lanes.hpp"
#include "support/rects.hpp"

namespace sprite9::image {
namespace {

using Row = std::vector<glm::vec4>;

using support::Float4;
using support::loadLanes;
using support::storeLanes;

/// Which ends of a conversion hold colours that are multiplied by alpha, as DXT2 and DXT4 do.
struct Alphas {
    bool premultipliedIn = false;
    bool premultipliedOut = false;
};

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
        const Float4 distance = support::absLanes(loadLanes(&pixel) * loadLanes(&levels) - loadLanes(&wanted));
        if (!support::anyLane(~(distance < 0.5F))) pixel = glm::vec4(0);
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

/// The weighted sum of some of the source's rows.
void blendDown(RowReader& source, std::span<const AxisWeights::Tap> taps, std::span<glm::vec4> blended) {
    std::memset(blended.data(), 0, blended.size_bytes());
    for (const AxisWeights::Tap tap : taps) {
        const glm::vec4* from = source[tap.source].data();
        for (glm::vec4& sum : blended) storeLanes(&sum, loadLanes(&sum) + loadLanes(from++) * tap.weight);
    }
}

void blendAcross(std::span<const glm::vec4> row, const AxisWeights& weights, std::span<glm::vec4> blended) {
    for (int x = 0; glm::vec4 & pixel : blended) {
        Float4 sum{};
        for (const AxisWeights::Tap tap : weights.tapsOf(x++)) sum += loadLanes(&row[tap.source]) * tap.weight;
        pixel = std::bit_cast<glm::vec4>(sum);
    }
}

/// The general way. It works a row at a time, so that a large image never exists as floats.
void filterRows(const BitmapView& source, const BitmapTarget& to, Alphas alphas, const Conversion& how) {
    const Resample filter = effectiveFilter(how.filter, source.size, to.size);
    const AxisWeights across(filter, how.edgeU, source.size.width, to.size.width);
    const AxisWeights down(filter, how.edgeV, source.size.height, to.size.height);
    RowReader rows(source, alphas.premultipliedIn, how);
    Row blended(static_cast<std::size_t>(source.size.width));
    Row stretched(static_cast<std::size_t>(to.size.width));
    const bool keepsColumns = filter == Resample::None && source.size.width == to.size.width;
    Row& result = keepsColumns ? blended : stretched;
    for (int y = 0; y < to.size.height; ++y) {
        blendDown(rows, down.tapsOf(y), blended);
        if (!keepsColumns) blendAcross(blended, across, stretched);
        if (how.srgbOut) {
            for (glm::vec4& pixel : result) pixel = glm::convertLinearToSRGB(pixel, 2.4F);
        }
        if (alphas.premultipliedOut) {
            for (glm::vec4& pixel : result) pixel = {glm::vec3(pixel) * pixel.a, pixel.a};
        }
        packRow(layoutOf(to.format), result, to.row(y), how.dither ? std::optional(y) : std::nullopt);
    }
}

bool changesOnlyFormat(Size from, Size to, const Conversion& how) { return from == to && how.srgbIn == how.srgbOut; }

/// What each of the 256 values of a one-byte pixel becomes.
Bitmap tableFor(BitmapView source, PixelFormat format, const Conversion& how) {
    std::array<std::uint8_t, 256> values{};
    std::iota(values.begin(), values.end(), 0);
    source.size = {static_cast<int>(values.size()), 1};
    source.pixels = std::as_bytes(std::span(values)).data();
    Bitmap table = Bitmap::unfilled(format, source.size);
    filterRows(source, table.target(), {}, how);
    return table;
}

/// The commonest conversions need no floats. Returns false, having done nothing, for any other.
bool convertAsBytes(const BitmapView& source, const BitmapTarget& to, const Conversion& how) {
    if (!hasFourByteChannels(to.format)) return false;
    const bool keepsPixels = changesOnlyFormat(source.size, to.size, how);
    if (keepsPixels && hasByteChannels(source.format)) {
        shuffleBytes(source, to, how.colorKey);
    } else if (keepsPixels && layoutOf(source.format).bitsPerPixel == 8) {
        lookUpBytes(source, to, tableFor(source, to.format, how).bytes());
    } else if (halvesEvenly(source, to) && effectiveFilter(how.filter, source.size, to.size) == Resample::Linear &&
               !how.colorKey && !how.srgbIn && !how.srgbOut) {
        averageBlocks(source, to);
    } else {
        return false;
    }
    return true;
}

/// `to` is in any format but DXT.
void convertArea(BitmapView source, Rect area, const BitmapTarget& to, bool premultiply, const Conversion& how) {
    if (Rect::of(to.size).empty()) return;
    const Alphas alphas{.premultipliedIn = isPremultiplied(source.format), .premultipliedOut = premultiply};
    Image decompressed;
    if (layoutOf(source.format).encoding == Encoding::Blocks) {
        decompressed = decompress(source);
        source = viewOf(decompressed);
    }
    source = cropped(source, area);
    if (alphas.premultipliedIn || alphas.premultipliedOut || !convertAsBytes(source, to, how)) {
        filterRows(source, to, alphas, how);
    }
}

void copyRows(const BitmapView& source, const BitmapTarget& to) {
    const Extent extent = extentOf(to.format, to.size);
    for (std::size_t y = 0; y < extent.rows; ++y) std::copy_n(source.row(y), extent.pitch, to.row(y));
}

Rect checkedArea(const BitmapView& source, const Conversion& how) {
    const Rect area = how.area.value_or(Rect::of(source.size));
    if (!support::fitsIn(area, source.size)) {
        throw Error(ErrorCode::InvalidArgument,
                    support::toString(area) + " does not lie within an image of " + support::toString(source.size));
    }
    return area;
}

}  // namespace

void convertInto(const BitmapTarget& to, const BitmapView& source, const Conversion& how) {
    const Rect area = checkedArea(source, how);
    const bool blocks = layoutOf(to.format).encoding == Encoding::Blocks;
    if (area.empty()) {
        copyRows(Bitmap(to.format, to.size).view(), to);
    } else if (to.format == source.format && changesOnlyFormat(area.size(), to.size, how) && !how.colorKey &&
               (!blocks || (area.x % 4 == 0 && area.y % 4 == 0))) {
        copyRows(cropped(source, area), to);
    } else if (blocks) {
        Image image(to.size);
        convertArea(source, area, targetOf(image), isPremultiplied(to.format), how);
        copyRows(compress(image, to.format).view(), to);
    } else {
        convertArea(source, area, to, false, how);
    }
}

Bitmap convert(const BitmapView& source, PixelFormat format, const Conversion& how) {
    Bitmap result = Bitmap::unfilled(format, how.size.value_or(checkedArea(source, how).size()));
    convertInto(result.target(), source, how);
    if (format == source.format) result.setPalette({source.palette.begin(), source.palette.end()});
    return result;
}

Image toImage(const BitmapView& source) {
    if (layoutOf(source.format).encoding == Encoding::Blocks) return decompress(source);
    Image image(source.size);
    convertInto(targetOf(image), source);
    return image;
}

}  // namespace sprite9::image
