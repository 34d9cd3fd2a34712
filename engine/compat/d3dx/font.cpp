// ID3DXFont, on the engine's FontCore.
#include "compat/common/gdi_font.hpp"
#include "compat/common/gdi_text.hpp"
#include "compat/d3d9/gdi_calls.hpp"
#include "compat/d3dx/sprite.hpp"
#include "support/paths.hpp"
#include "text/font_core.hpp"

namespace sprite9::d3d9 {
namespace {

using compat::codePointsOf;
using compat::countedText;

/// The same description, with the face name in the other kind of character. A name that is too long is cut.
template <class To, class From>
Sprite9FontDesc<To> withFace(const Sprite9FontDesc<From>& from, std::basic_string_view<To> face) {
    Sprite9FontDesc<To> to{from.Height,  from.Width,           from.Weight,  from.MipLevels,      from.Italic,
                           from.CharSet, from.OutputPrecision, from.Quality, from.PitchAndFamily, {}};
    face.copy(to.FaceName, LF_FACESIZE - 1);
    return to;
}

compat::GdiFontDesc gdiDescOf(const D3DXFONT_DESCW& desc) {
    return {.face = support::toUtf8(desc.FaceName),
            .height = desc.Height,
            .width = toInt(desc.Width),
            .weight = toInt(desc.Weight),
            .italic = desc.Italic != FALSE,
            .quality = desc.Quality,
            .pitchAndFamily = desc.PitchAndFamily};
}

text::AtlasOptions atlasOptionsOf(const D3DXFONT_DESCW& desc) {
    constexpr int kPageSide = 256;  // As in D3DX. A larger glyph gets a larger page.
    return {.pageSide = kPageSide, .levels = desc.MipLevels == D3DX_DEFAULT ? kAllLevels : toInt(desc.MipLevels)};
}

class D3dxFont final : public DeviceChild<ID3DXFont> {
public:
    D3dxFont(D3dDevice& device, const D3DXFONT_DESCW& desc)
        : DeviceChild(device),
          desc_(desc),
          core_(device.core(), compat::requestOf(gdiDescOf(desc)), atlasOptionsOf(desc)),
          ownSprite_(device.core()) {}

    HRESULT GetDescW(D3DXFONT_DESCW* desc) override { return answer(__func__, desc, desc_); }
    HRESULT GetDescA(D3DXFONT_DESCA* desc) override {
        return guarded(__func__, [&] { required(desc) = withFace<CHAR>(desc_, support::toUtf8(desc_.FaceName)); });
    }
    BOOL GetTextMetricsA(TEXTMETRICA* metrics) override { return describe(metrics); }
    BOOL GetTextMetricsW(TEXTMETRICW* metrics) override { return describe(metrics); }
    HDC GetDC() override {
        guarded("ID3DXFont::GetDC", [this] {
            if (!context_) context_ = contextWith(gdiDescOf(desc_));
        });
        return context_.get();
    }

    HRESULT GetGlyphData(UINT glyph, IDirect3DTexture9** texture, RECT* blackBox, POINT* cellOffset) override {
        return guarded(__func__, [&] {
            device().handover().requireDrawingThread("load a glyph");
            const text::AtlasGlyph& found = core_.glyph(glyph);
            if (texture != nullptr) *texture = found.texture ? shared(pageOf(found.texture)) : nullptr;
            if (blackBox != nullptr) *blackBox = toD3d(found.box);
            if (cellOffset != nullptr) *cellOffset = {found.offset.x, found.offset.y};
        });
    }

    HRESULT PreloadCharacters(UINT first, UINT last) override {
        return guarded(__func__, [&] {
            std::u32string characters;
            for (UINT c = first; c <= std::min(last, kLastPreloaded); ++c) characters += static_cast<char32_t>(c);
            if (canPreload()) core_.preload(characters);
        });
    }
    HRESULT PreloadGlyphs(UINT first, UINT last) override {
        return guarded(__func__, [&] {
            if (!canPreload()) return;
            for (UINT glyph = first; glyph <= std::min(last, kLastPreloaded); ++glyph) core_.glyph(glyph);
        });
    }
    HRESULT PreloadTextA(LPCSTR text, INT count) override { return preload(text, count); }
    HRESULT PreloadTextW(LPCWSTR text, INT count) override { return preload(text, count); }

    INT DrawTextA(ID3DXSprite* sprite, LPCSTR text, INT count, RECT* rect, DWORD format, D3DCOLOR color) override {
        return drawText(sprite, countedText(text, count), rect, format, color);
    }
    INT DrawTextW(ID3DXSprite* sprite, LPCWSTR text, INT count, RECT* rect, DWORD format, D3DCOLOR color) override {
        return drawText(sprite, countedText(text, count), rect, format, color);
    }

    // Glyphs survive a reset, as managed textures do.
    HRESULT OnLostDevice() override { return D3D_OK; }
    HRESULT OnResetDevice() override { return D3D_OK; }

private:
    static constexpr UINT kLastPreloaded = 0xFFFF;

    /// On another thread the hint is passed over, and glyphs load when they are first drawn.
    bool canPreload() const { return device().handover().isDrawingThread(); }

    template <class Char>
    HRESULT preload(const Char* text, INT count) {
        return guarded("PreloadText", [&] {
            require(text != nullptr || count == 0, "the text is null");
            if (canPreload()) core_.preload(codePointsOf(countedText(text, count)));
        });
    }

    template <class Text>
    INT drawText(ID3DXSprite* sprite, Text text, RECT* rect, DWORD format, D3DCOLOR color) {
        INT height = 0;
        if (text.empty()) return height;
        guarded("DrawText", [&] {
            if ((format & DT_RTLREADING) != 0) warn("DrawText", "DT_RTLREADING is not supported");
            const text::LayoutOptions options = compat::layoutOptionsFor(rect, format);
            const text::Layout layout = core_.layOut(codePointsOf(text), options);
            if ((format & DT_CALCRECT) == 0) {
                draw(static_cast<D3dxSprite*>(sprite), layout, Color::argb(color));
            } else if (rect != nullptr) {
                *rect = toD3d(layout.bounds);
            }
            height = layout.bounds.y + layout.bounds.height - options.box.y;
        });
        return height;
    }

    void draw(D3dxSprite* sprite, const text::Layout& layout, Color color) {
        if (sprite != nullptr) return core_.draw(sprite->core(), layout, color);
        device().uploadChanges();
        ownSprite_.begin(SpriteFlags::AlphaBlend);
        try {
            core_.draw(ownSprite_, layout, color);
        } catch (...) {
            ownSprite_.end();
            throw;
        }
        ownSprite_.end();
    }

    template <class Char>
    BOOL describe(Sprite9TextMetric<Char>* out) const {
        if (out == nullptr) return FALSE;
        *out = compat::textMetricsOf<Char>(core_.metrics());
        if (desc_.CharSet != DEFAULT_CHARSET) out->tmCharSet = desc_.CharSet;
        return TRUE;
    }

    /// One page of the atlas, as a managed texture.
    Hold<D3dTexture> pageOf(const Texture& texture) {
        for (const Hold<D3dTexture>& page : pages_) {
            if (page->gpu() == texture) return page;
        }
        const SurfaceSpec spec{texture.size(), D3DFMT_A8R8G8B8, 0, D3DPOOL_MANAGED, true};
        return pages_.emplace_back(
            make<D3dTexture>(device(), spec, texture.levels(), GpuStorage{.texture = texture, .changesUnseen = true}));
    }

    D3DXFONT_DESCW desc_;
    text::FontCore core_;
    detail::SpriteCore ownSprite_;
    std::vector<Hold<D3dTexture>> pages_;
    LentContext context_;
};

std::wstring wideFace(LPCSTR face, INT count) { return support::toWide(countedText(face, count)); }
std::wstring wideFace(LPCWSTR face, INT count) { return std::wstring(countedText(face, count)); }

template <class Char>
HRESULT createFont(IDirect3DDevice9* device, const Sprite9FontDesc<Char>* desc, const Char* face, INT faceLength,
                   ID3DXFont** font) {
    return handOut("D3DXCreateFont", font, [&] {
        return make<D3dxFont>(D3dDevice::of(device), withFace<WCHAR>(required(desc), wideFace(face, faceLength)));
    });
}

}  // namespace
}  // namespace sprite9::d3d9

HRESULT D3DXCreateFontIndirectA(IDirect3DDevice9* device, const D3DXFONT_DESCA* desc, ID3DXFont** font) {
    return sprite9::d3d9::createFont(device, desc, desc != nullptr ? desc->FaceName : nullptr, LF_FACESIZE, font);
}

HRESULT D3DXCreateFontIndirectW(IDirect3DDevice9* device, const D3DXFONT_DESCW* desc, ID3DXFont** font) {
    return sprite9::d3d9::createFont(device, desc, desc != nullptr ? desc->FaceName : nullptr, LF_FACESIZE, font);
}

HRESULT D3DXCreateFontA(IDirect3DDevice9* device, INT height, UINT width, UINT weight, UINT mipLevels, BOOL italic,
                        DWORD charSet, DWORD precision, DWORD quality, DWORD pitchAndFamily, LPCSTR face,
                        ID3DXFont** font) {
    const D3DXFONT_DESCA desc{
        height, width, weight, mipLevels, italic, BYTE(charSet), BYTE(precision), BYTE(quality), BYTE(pitchAndFamily),
        {}};
    return sprite9::d3d9::createFont(device, &desc, face, -1, font);
}

HRESULT D3DXCreateFontW(IDirect3DDevice9* device, INT height, UINT width, UINT weight, UINT mipLevels, BOOL italic,
                        DWORD charSet, DWORD precision, DWORD quality, DWORD pitchAndFamily, LPCWSTR face,
                        ID3DXFont** font) {
    const D3DXFONT_DESCW desc{
        height, width, weight, mipLevels, italic, BYTE(charSet), BYTE(precision), BYTE(quality), BYTE(pitchAndFamily),
        {}};
    return sprite9::d3d9::createFont(device, &desc, face, -1, font);
}
