#include "compat/d3dx/images.hpp"

#include <functional>
#include <memory>

#include <sprite9/error.hpp>

#include "compat/d3d9/formats.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"

namespace sprite9::d3d9 {
namespace {

constexpr DWORD kFilterKindMask = 0xFFFF;

bool coversWholeBlocks(Rect area, Size surface) {
    const auto fits = [](int start, int length, int side) {
        return start % 4 == 0 && (length % 4 == 0 || start + length == side);
    };
    return fits(area.x, area.width, surface.width) && fits(area.y, area.height, surface.height);
}

/// Compresses the surface anew, with `patch` in it.
void patchCompressed(D3dSurface& to, Point at, const Image& patch) {
    const image::BitmapView old = to.read();
    Image whole = image::toImage(image::convert(old, image::PixelFormat::A8B8G8R8).view());
    for (int y = 0; y < patch.size().height; ++y) {
        for (int x = 0; x < patch.size().width; ++x) whole.at(at.x + x, at.y + y) = patch.at(x, y);
    }
    to.write(image::convert(image::viewOf(whole), old.format).view());
}

/// Whether pixels can be converted straight into a surface's memory, with no copy between.
bool canFillInPlace(D3dSurface& to, const image::BitmapView& source) {
    if (to.spec().pool == D3DPOOL_DEFAULT || !to.spec().lockable) return false;  // The GPU may hold the only copy.
    const auto endOf = [](const image::BitmapView& view) {
        const image::Extent extent = image::extentOf(view.format, view.size);
        return view.row(extent.rows - 1) + extent.pitch;
    };
    const image::BitmapView own = to.read();
    return std::less_equal()(endOf(source), own.pixels) || std::less_equal()(endOf(own), source.pixels);
}

void fillInPlace(D3dSurface& to, Rect area, const image::BitmapView& source, const image::Conversion& how) {
    const RECT rect{area.x, area.y, area.x + area.width, area.y + area.height};
    D3DLOCKED_RECT locked{};
    require(SUCCEEDED(to.LockRect(&locked, &rect, 0)), "the destination cannot be locked");
    const auto unlock = [](D3dSurface* surface) { surface->UnlockRect(); };
    const std::unique_ptr<D3dSurface, decltype(unlock)> unlocker(&to, unlock);
    image::convertInto({toPixelFormat(to.spec().format), area.size(), static_cast<std::byte*>(locked.pBits),
                        static_cast<std::size_t>(locked.Pitch)},
                       source, how);
}

}  // namespace

std::filesystem::path pathOf(LPCSTR file) { return support::findFile(&required(file)); }
std::filesystem::path pathOf(LPCWSTR file) { return support::findFile(support::toUtf8(&required(file))); }

ImageFile::ImageFile(const std::filesystem::path& file) : path_(file) {
    try {
        owned_ = support::readFile(file);
    } catch (const Error& error) {
        throw Error(ErrorCode::InvalidData, error.what());
    }
}

ImageFile::ImageFile(const void* data, UINT size) {
    require(data != nullptr && size > 0, "the file in memory is null or empty");
    borrowed_ = {static_cast<const std::byte*>(data), size};
}

template <class Read>
auto ImageFile::namingErrors(Read read) const {
    try {
        return read(bytes(), image::Dialect::D3dx);
    } catch (const Error& error) {
        const std::string subject = path_.empty() ? "the image in memory" : "'" + path_.string() + "'";
        throw Error(ErrorCode::InvalidData, "cannot load " + subject + ": " + error.what());
    }
}

image::FileInfo ImageFile::inspect() const { return namingErrors(image::inspectFile); }
image::DecodedFile ImageFile::decode() const { return namingErrors(image::decodeFile); }

D3DXIMAGE_INFO toImageInfo(const image::FileInfo& info) {
    const D3DRESOURCETYPE type = info.shape == image::FileShape::Cube     ? D3DRTYPE_CUBETEXTURE
                                 : info.shape == image::FileShape::Volume ? D3DRTYPE_VOLUMETEXTURE
                                                                          : D3DRTYPE_TEXTURE;
    return {UINT(info.size.width),
            UINT(info.size.height),
            UINT(info.depth),
            UINT(info.levels),
            toD3d(info.format),
            type,
            static_cast<D3DXIMAGE_FILEFORMAT>(info.type)};
}

std::vector<Color> colorsOf(D3DFORMAT format, const PALETTEENTRY* palette) {
    std::vector<Color> colors;
    if (format != D3DFMT_P8 || palette == nullptr) return colors;
    for (const PALETTEENTRY entry : std::span(palette, 256)) {
        colors.push_back({entry.peRed, entry.peGreen, entry.peBlue, entry.peFlags});
    }
    return colors;
}

bool isValidFilter(DWORD filter) {
    constexpr DWORD kOptions =
        D3DX_FILTER_MIRROR | D3DX_FILTER_DITHER | D3DX_FILTER_DITHER_DIFFUSION | D3DX_FILTER_SRGB;
    const DWORD kind = filter & ~kOptions;
    return filter == D3DX_DEFAULT || (kind >= D3DX_FILTER_NONE && kind <= D3DX_FILTER_BOX);
}

image::Conversion conversionFor(DWORD filter, D3DCOLOR colorKey) {
    require(isValidFilter(filter), "the filter must be D3DX_DEFAULT, or one D3DX_FILTER kind with any options");
    if (filter == D3DX_DEFAULT) filter = D3DX_FILTER_TRIANGLE | D3DX_FILTER_DITHER;
    const auto has = [filter](DWORD option) { return (filter & option) != 0; };
    return {.filter = static_cast<image::Resample>(filter & kFilterKindMask),
            .edgeU = has(D3DX_FILTER_MIRROR_U) ? image::Edge::Mirror : image::Edge::Wrap,
            .edgeV = has(D3DX_FILTER_MIRROR_V) ? image::Edge::Mirror : image::Edge::Wrap,
            .dither = has(D3DX_FILTER_DITHER | D3DX_FILTER_DITHER_DIFFUSION),
            .srgbIn = has(D3DX_FILTER_SRGB_IN),
            .srgbOut = has(D3DX_FILTER_SRGB_OUT),
            .colorKey = colorKey != 0 ? std::optional(Color::argb(colorKey)) : std::nullopt};
}

void loadSurface(D3dSurface& to, Rect area, const image::BitmapView& source, image::Conversion how) {
    if (area.empty()) return;
    require(!to.isLocked(), "the destination is locked");
    how.size = area.size();
    const SurfaceSpec& spec = to.spec();
    if (isCompressed(spec.format) && !coversWholeBlocks(area, spec.size)) {
        patchCompressed(to, {area.x, area.y},
                        image::toImage(image::convert(source, image::PixelFormat::A8B8G8R8, how).view()));
    } else if (canFillInPlace(to, source)) {
        fillInPlace(to, area, source, how);
    } else {
        to.write(image::convert(source, toPixelFormat(spec.format), how).view(), {area.x, area.y});
    }
}

void filterLevels(D3dTexture& texture, UINT from, DWORD filter) {
    const image::Conversion how = conversionFor(filter == D3DX_DEFAULT ? D3DX_FILTER_BOX : filter);
    for (UINT level = from + 1; level < texture.GetLevelCount(); ++level) {
        D3dSurface& smaller = texture.level(level);
        loadSurface(smaller, smaller.areaOf(nullptr), texture.level(level - 1).read(), how);
    }
}

}  // namespace sprite9::d3d9
