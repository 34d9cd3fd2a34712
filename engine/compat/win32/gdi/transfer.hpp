// The one routine behind BitBlt and its relatives: it clips, stretches, converts and combines.
#pragma once

#include <optional>

#include <windows.h>

#include "compat/win32/gdi/raster.hpp"

namespace sprite9::win32::gdi {

/// A function of the brush, the source and the destination. Its code holds its truth table.
class RasterOperation {
public:
    explicit RasterOperation(DWORD code = SRCCOPY) : table_(static_cast<std::uint8_t>(code >> 16)) {}

    bool readsSource() const { return ((table_ >> 2 ^ table_) & 0x33) != 0; }
    bool readsBrush() const { return ((table_ >> 4 ^ table_) & 0x0F) != 0; }
    PixelValue operator()(PixelValue brush, PixelValue source, PixelValue destination) const;

    friend bool operator==(RasterOperation, RasterOperation) = default;

private:
    std::uint8_t table_;
};

/// What becomes of the pixels that shrink into one.
enum class StretchMode { And = BLACKONWHITE, Or = WHITEONBLACK, Drop = COLORONCOLOR, Average = HALFTONE };

struct Transfer {
    /// A negative size runs backwards from the pixel at the corner, and so mirrors.
    Rect to{};
    Rect from{};
    RasterOperation operation{};
    Color brush{};
    StretchMode stretchMode = StretchMode::Drop;
    std::optional<Color> transparent{};  ///< Source pixels of this colour are left out.
    std::optional<Color> maskColor{};    ///< Source pixels of this colour become 1, and the others 0.
};

/// What lies outside either raster is left out. They may be the same one.
void transfer(const Raster& destination, const Raster& source, const Transfer& how);

/// For an operation that reads no source. The area is as in a Transfer.
void combineWithBrush(const Raster& destination, Rect area, RasterOperation operation, Color brush);

}  // namespace sprite9::win32::gdi
