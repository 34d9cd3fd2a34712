// Link sprite9::text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include <glm/vec2.hpp>

#include <sprite9/align.hpp>
#include <sprite9/color.hpp>
#include <sprite9/geometry.hpp>

namespace sprite9 {

class Device;
class Sprite;
namespace text {
class FontCore;
}

/// What a font's size measures.
enum class FontSizing : std::uint8_t {
    Glyph,  ///< The em square, as in CSS and with a negative height in GDI.
    Cell,   ///< A whole line, as with a positive height in GDI.
};

enum class FontRendering : std::uint8_t {
    Grey,
    Aliased,   ///< Every pixel is on or off.
    Subpixel,  ///< For LCD screens. Draw it unscaled, at whole pixels, onto something opaque.
};

struct FontDesc {
    std::string face{};            ///< An installed family or one close to it. Empty: the system's sans-serif.
    std::filesystem::path file{};  ///< A font file to use in place of `face`.
    int size = 16;                 ///< In pixels.
    FontSizing sizing = FontSizing::Glyph;
    bool bold = false;
    bool italic = false;
    FontRendering rendering = FontRendering::Grey;
};

/// Where text goes. It is aligned within the box at `position`, and so about `position` when the box has no size.
struct TextDesc {
    glm::vec2 position{0};
    Size box{};  ///< Lines wrap at its width, unless that is 0.
    Align align = Align::Left;
    VerticalAlign verticalAlign = VerticalAlign::Top;
    bool clip = false;  ///< Cuts off what is outside the box.
    Color color = Color::white();
    float z = 0;
};

/// A typeface at one size. Characters that it lacks come from other installed fonts. All text is UTF-8.
class Font {
public:
    explicit Font(Device& device, const FontDesc& desc = {});
    /// From a font file that is in memory, which is copied.
    Font(Device& device, std::span<const std::byte> file, const FontDesc& desc = {});
    Font(Font&& other) noexcept;
    Font& operator=(Font&& other) noexcept;
    ~Font();

    int lineHeight() const;
    /// From the top of a line to its baseline.
    int ascent() const;

    /// Queues the glyphs as sprites. Subpixel text needs states of its own, so it flushes before and after.
    void draw(Sprite& sprite, std::string_view text, const TextDesc& desc = {}) const;
    /// The lines' bounds as draw would place them, from `desc.position` and before any clipping.
    Rect measure(std::string_view text, const TextDesc& desc = {}) const;

private:
    text::FontCore& core() const;

    std::unique_ptr<text::FontCore> core_;
};

}  // namespace sprite9
