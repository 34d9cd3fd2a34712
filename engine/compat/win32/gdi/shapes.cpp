// Pixels, lines, rectangles and ellipses.
#include <cmath>
#include <utility>

#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include "compat/win32/gdi/contexts.hpp"
#include "support/rects.hpp"

using namespace sprite9::win32;

namespace sprite9::win32::gdi {
namespace {

bool hasPixel(const Raster& raster, int x, int y) { return support::fitsIn({x, y, 1, 1}, raster.size); }

/// A window class names one of the system's colours, plus 1, in place of a brush. FillRect takes those too.
std::optional<Color> colorOfBrush(HBRUSH brush) {
    const auto number = reinterpret_cast<std::uintptr_t>(brush);
    constexpr std::uintptr_t kSystemColors = 31;
    if (number == 0 || number > kSystemColors) return objectBehind<Brush>(brush, "brush")->color;
    switch (number - 1) {
        case COLOR_WINDOW: return Color::white();
        case COLOR_BACKGROUND:
        case COLOR_MENUTEXT:
        case COLOR_WINDOWTEXT: return Color::black();
        case COLOR_MENU:
        case COLOR_BTNFACE: return Color::rgb(0xF0F0F0);
        default: failUnsupported("system colour " + std::to_string(number - 1));
    }
}

/// It has the pixel nearest to the line in each column, or in each row if it is steep, and leaves out its end.
void drawThinLine(const Raster& raster, Point from, Point to, Color color) {
    const bool isSteep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
    if (isSteep) {
        std::swap(from.x, from.y);
        std::swap(to.x, to.y);
    }
    const int first = std::max(from.x <= to.x ? from.x : to.x + 1, 0);
    const int end = std::min(from.x <= to.x ? to.x : from.x + 1, isSteep ? raster.size.height : raster.size.width);
    for (int along = first; along < end; ++along) {
        const double exact = from.y + 1.0 * (along - from.x) * (to.y - from.y) / (to.x - from.x);
        const auto across = static_cast<int>(std::ceil(exact - 0.5));
        raster.fill(isSteep ? Rect{across, along, 1, 1} : Rect{along, across, 1, 1}, color);
    }
}

/// It has the pixels within half its width of the line, so its ends are round.
void drawWideLine(const Raster& raster, Point from, Point to, const Pen& pen) {
    const int reach = pen.width / 2 + 1;
    const Rect between = areaWithin({from.x, from.y, to.x, to.y});
    const Rect around{between.x - reach, between.y - reach, between.width + 2 * reach, between.height + 2 * reach};
    const Rect shown = support::intersect(around, raster.area());
    // An even width has its middle between two pixels.
    const glm::dvec2 start = glm::dvec2(from.x, from.y) - (pen.width % 2 == 0 ? 0.5 : 0.0);
    const glm::dvec2 run(to.x - from.x, to.y - from.y);
    const PixelValue value = raster.format.valueOf(pen.color);
    for (int y = shown.y; y < shown.y + shown.height; ++y) {
        for (int x = shown.x; x < shown.x + shown.width; ++x) {
            const glm::dvec2 offset = glm::dvec2(x, y) - start;
            const double along = std::clamp(glm::dot(offset, run) / std::max(glm::dot(run, run), 1.0), 0.0, 1.0);
            if (glm::distance(offset, along * run) <= pen.width / 2.0) raster.set(x, y, value);
        }
    }
}

/// The part of row `y` that a shape in a box covers. It is empty above and below the shape.
using RowOfShape = Rect (*)(Rect box, int y);

Rect rowOfRectangle(Rect box, int y) { return support::intersect(box, {box.x, y, box.width, 1}); }

/// The curve runs through the middles of the box's outer pixels. A row ends with the pixel nearest to it: along the row
/// where the curve is steep, and along the column where it is flat.
Rect rowOfEllipse(Rect box, int y) {
    if (box.height <= 2 || rowOfRectangle(box, y).empty()) return rowOfRectangle(box, y);
    const glm::dvec2 radius = glm::dvec2(box.width - 1, box.height - 1) / 2.0;
    const auto marginAt = [&](double rise) { return radius.x * (1 - std::sqrt(1 - std::pow(rise / radius.y, 2))); };
    const double rise = std::abs(y - box.y - radius.y);
    const double margin = std::min(std::round(marginAt(rise)), std::ceil(marginAt(std::max(rise - 0.5, 0.0))));
    const int inset = std::min(static_cast<int>(margin), (box.width - 1) / 2);
    return {box.x + inset, y, box.width - 2 * inset, 1};
}

Rect grownBy(Rect box, int margin) {
    return {box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

/// What is left of a row for the brush: the pixels that have a neighbour in the shape on every side.
Rect rowInsideOutline(RowOfShape rowOf, Rect box, int y) {
    const auto movedHere = [y](Rect row) { return Rect{row.x, y, row.width, row.height}; };
    const Rect own = rowOf(box, y);
    return support::intersect({own.x + 1, y, own.width - 2, 1},
                              support::intersect(movedHere(rowOf(box, y - 1)), movedHere(rowOf(box, y + 1))));
}

/// The outline is drawn `thickness` pixels into the box. Either colour may be unset.
void drawShape(const Raster& raster, RowOfShape rowOf, Rect box, int thickness, std::optional<Color> outline,
               std::optional<Color> inside) {
    for (int y = std::max(box.y, 0); y < std::min(box.y + box.height, raster.size.height); ++y) {
        const Rect whole = rowOf(box, y);
        const Rect inner = outline ? rowInsideOutline(rowOf, grownBy(box, 1 - thickness), y) : whole;
        if (inside) raster.fill(inner, *inside);
        if (!outline) continue;
        const int innerEnd = inner.x + inner.width;
        raster.fill(inner.empty() ? whole : Rect{whole.x, y, inner.x - whole.x, 1}, *outline);
        if (!inner.empty()) raster.fill({innerEnd, y, whole.x + whole.width - innerEnd, 1}, *outline);
    }
}

void drawWithPenAndBrush(const Context& context, RowOfShape rowOf, const RECT& edges) {
    const Raster& raster = context.raster();
    const Pen& pen = *context.pen;
    Rect box = areaWithin(edges);
    if (box.empty()) return;
    if (pen.style == PenStyle::Null) {
        if (rowOf == rowOfRectangle) box = {box.x, box.y, box.width - 1, box.height - 1};
        return drawShape(raster, rowOf, box, 0, {}, context.brush->color);
    }
    const int width = std::max(pen.width, 1);
    if (pen.style == PenStyle::Solid)
        box = {box.x - width / 2, box.y - width / 2, box.width + width - 1, box.height + width - 1};
    drawShape(raster, rowOf, box, width, pen.color, context.brush->color);
}

}  // namespace
}  // namespace sprite9::win32::gdi

COLORREF GetPixel(HDC context, int x, int y) {
    return gdi::withContext(__func__, context, CLR_INVALID, [&](const gdi::Context& dc) {
        const gdi::Raster& raster = dc.raster();
        return gdi::hasPixel(raster, x, y) ? gdi::toColorRef(raster.format.colorOf(raster.at(x, y))) : CLR_INVALID;
    });
}

COLORREF SetPixel(HDC context, int x, int y, COLORREF color) {
    return gdi::withContext(__func__, context, CLR_INVALID, [&](const gdi::Context& dc) {
        const gdi::Raster& raster = dc.raster();
        if (!gdi::hasPixel(raster, x, y)) return CLR_INVALID;
        raster.set(x, y, raster.format.valueOf(gdi::toColor(color)));
        return gdi::toColorRef(raster.format.colorOf(raster.at(x, y)));
    });
}

int FillRect(HDC context, const RECT* area, HBRUSH brush) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        const gdi::Raster& raster = dc.raster();
        const auto [left, top, right, bottom] = gdi::given(area);
        const sprite9::Rect filled = gdi::areaAt(left, top, std::int64_t{right} - left, std::int64_t{bottom} - top);
        if (const auto color = gdi::colorOfBrush(brush))
            gdi::combineWithBrush(raster, filled, gdi::RasterOperation(PATCOPY), *color);
    });
}

int FrameRect(HDC context, const RECT* area, HBRUSH brush) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::drawShape(dc.raster(), gdi::rowOfRectangle, gdi::areaWithin(gdi::given(area)), 1, gdi::colorOfBrush(brush),
                       {});
    });
}

BOOL LineTo(HDC context, int x, int y) {
    return gdi::tryWithContext(__func__, context, [&](gdi::Context& dc) {
        const gdi::Raster& raster = dc.raster();
        const sprite9::Point from = std::exchange(dc.position, gdi::pointAt(x, y));
        if (dc.pen->style == gdi::PenStyle::Null) return;
        if (dc.pen->width > 1) return gdi::drawWideLine(raster, from, dc.position, *dc.pen);
        gdi::drawThinLine(raster, from, dc.position, dc.pen->color);
    });
}

BOOL Rectangle(HDC context, int left, int top, int right, int bottom) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::drawWithPenAndBrush(dc, gdi::rowOfRectangle, {left, top, right, bottom});
    });
}

BOOL Ellipse(HDC context, int left, int top, int right, int bottom) {
    return gdi::tryWithContext(__func__, context, [&](const gdi::Context& dc) {
        gdi::drawWithPenAndBrush(dc, gdi::rowOfEllipse, {left, top, right, bottom});
    });
}
