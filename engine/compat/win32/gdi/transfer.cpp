#include "compat/win32/gdi/transfer.hpp"

#include <algorithm>
#include <cstdlib>

#include <glm/vec3.hpp>

#include "support/rects.hpp"

namespace sprite9::win32::gdi {
namespace {

/// One side of a transfer's rectangle, on an axis of a raster that has `limit` pixels.
struct Stretch {
    Stretch(int corner, int extent, int pixels)
        : start(extent < 0 ? corner + extent + 1 : corner),
          length(std::abs(extent)),
          isReversed(extent < 0),
          limit(pixels) {}

    int start;
    int length;
    bool isReversed;
    int limit;
};

/// A row or a column of the destination, and those of the source that make it.
struct Sample {
    int to;
    int first;
    int end;
};

std::vector<Sample> samplesAlong(Stretch to, Stretch from, StretchMode mode) {
    std::vector<Sample> samples;
    const bool merges = from.length > to.length && mode != StretchMode::Drop;
    for (int at = std::max(to.start, 0); at < std::min(to.start + to.length, to.limit) && from.length > 0; ++at) {
        const std::int64_t step = to.isReversed == from.isReversed ? at - to.start : to.start + to.length - 1 - at;
        const auto sourceAt = [&](std::int64_t halfSteps) {
            return from.start + static_cast<int>(halfSteps * from.length / (2 * std::int64_t{to.length}));
        };
        const int first = sourceAt(merges ? 2 * step : 2 * step + 1);
        const int end = merges ? sourceAt(2 * step + 2) : first + 1;
        if (end > 0 && first < from.limit) samples.push_back({at, std::max(first, 0), std::min(end, from.limit)});
    }
    return samples;
}

/// Gives the source's pixels as the destination stores them.
class SourceReader {
public:
    SourceReader(const Raster& source, const RasterFormat& format, const Transfer& how)
        : source_(source),
          format_(format),
          how_(how),
          keepsValues_(source.format == format && !how.maskColor),
          transparent_(storedAs(how.transparent)),
          maskColor_(storedAs(how.maskColor)) {}

    bool keepsValues() const { return keepsValues_; }
    bool isTransparent(Sample column, Sample row) const {
        return how_.transparent && source_.format.colorOf(source_.at(column.first, row.first)) == transparent_;
    }

    PixelValue read(Sample column, Sample row) {
        PixelValue merged = converted(source_.at(column.first, row.first));
        if (column.end - column.first == 1 && row.end - row.first == 1) return merged;
        if (how_.stretchMode == StretchMode::Average) return average(column, row);
        for (int y = row.first; y < row.end; ++y) {
            for (int x = column.first; x < column.end; ++x) {
                const PixelValue value = converted(source_.at(x, y));
                merged = how_.stretchMode == StretchMode::And ? merged & value : merged | value;
            }
        }
        return merged;
    }

private:
    Color storedAs(std::optional<Color> color) const {
        return source_.format.colorOf(source_.format.valueOf(color.value_or(Color::black())));
    }
    PixelValue valueOf(Color color) const {
        return how_.maskColor ? PixelValue{color == maskColor_} : format_.valueOf(color);
    }

    /// Neighbours are often alike, and searching a table is slow.
    PixelValue converted(PixelValue value) {
        if (keepsValues_) return value;
        if (value != lastRead_) lastConverted_ = valueOf(source_.format.colorOf(value));
        lastRead_ = value;
        return lastConverted_;
    }

    PixelValue average(Sample column, Sample row) const {
        glm::dvec3 sum(0);
        for (int y = row.first; y < row.end; ++y) {
            for (int x = column.first; x < column.end; ++x) {
                const Color color = source_.format.colorOf(source_.at(x, y));
                sum += glm::dvec3(color.r, color.g, color.b);
            }
        }
        const glm::ivec3 mean(sum / (1.0 * (column.end - column.first) * (row.end - row.first)) + 0.5);
        return valueOf(Color::rgb(mean.r << 16 | mean.g << 8 | mean.b));
    }

    const Raster& source_;
    const RasterFormat& format_;
    const Transfer& how_;
    bool keepsValues_;
    Color transparent_;
    Color maskColor_;
    PixelValue lastRead_ = 0;
    PixelValue lastConverted_ = valueOf(source_.format.colorOf(0));
};

void transferApart(const Raster& destination, const Raster& source, const Transfer& how) {
    const std::vector<Sample> columns = samplesAlong({how.to.x, how.to.width, destination.size.width},
                                                     {how.from.x, how.from.width, source.size.width}, how.stretchMode);
    const std::vector<Sample> rows = samplesAlong({how.to.y, how.to.height, destination.size.height},
                                                  {how.from.y, how.from.height, source.size.height}, how.stretchMode);
    if (columns.empty()) return;
    SourceReader reader(source, destination.format, how);
    const PixelValue brush = destination.format.valueOf(how.brush);
    const bool copies = how.operation == RasterOperation(SRCCOPY);
    const int pixelBytes = source.format.bits / 8;
    const bool copiesBytes =
        copies && reader.keepsValues() && !how.transparent && how.to.size() == how.from.size() && pixelBytes > 0;
    for (const Sample row : rows) {
        if (copiesBytes) {
            std::copy_n(source.row(row.first) + columns[0].first * pixelBytes, columns.size() * pixelBytes,
                        destination.row(row.to) + columns[0].to * pixelBytes);
            continue;
        }
        for (const Sample column : columns) {
            if (reader.isTransparent(column, row)) continue;
            const PixelValue value = reader.read(column, row);
            destination.set(column.to, row.to,
                            copies ? value : how.operation(brush, value, destination.at(column.to, row.to)));
        }
    }
}

}  // namespace

PixelValue RasterOperation::operator()(PixelValue brush, PixelValue source, PixelValue destination) const {
    PixelValue result = 0;
    for (int line = 0; line < 8; ++line) {
        if ((table_ >> line & 1) == 0) continue;
        result |= ((line & 4) != 0 ? brush : ~brush) & ((line & 2) != 0 ? source : ~source) &
                  ((line & 1) != 0 ? destination : ~destination);
    }
    return result;
}

void transfer(const Raster& destination, const Raster& source, const Transfer& how) {
    if (source.memory != destination.memory) return transferApart(destination, source, how);
    std::vector<std::byte> copied(source.memory, source.memory + source.bytes());
    Raster before = source;
    before.memory = copied.data();
    transferApart(destination, before, how);
}

void combineWithBrush(const Raster& destination, Rect area, RasterOperation operation, Color brush) {
    const Stretch across(area.x, area.width, destination.size.width);
    const Stretch down(area.y, area.height, destination.size.height);
    const Rect shown = support::intersect({across.start, down.start, across.length, down.length}, destination.area());
    const PixelValue value = destination.format.valueOf(brush);
    const PixelValue overZeros = operation(value, 0, 0);
    const PixelValue overOnes = operation(value, 0, ~PixelValue{0});
    for (int y = shown.y; y < shown.y + shown.height; ++y) {
        for (int x = shown.x; x < shown.x + shown.width; ++x) {
            const PixelValue old = destination.at(x, y);
            destination.set(x, y, (old & overOnes) | (~old & overZeros));
        }
    }
}

}  // namespace sprite9::win32::gdi
