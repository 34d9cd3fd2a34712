#include <sprite9/font.hpp>

#include <sprite9/error.hpp>

#include "device/resources.hpp"
#include "support/text_file.hpp"
#include "text/font_core.hpp"

namespace sprite9 {
namespace {

std::unique_ptr<text::FontCore> makeFontCore(Device& device, const FontDesc& desc, std::optional<text::FontFile> file) {
    text::FontRequest request{.face = desc.face,
                              .file = std::move(file),
                              .size = desc.size,
                              .sizing = desc.sizing,
                              .weight = desc.bold ? text::kBoldWeight : text::kRegularWeight,
                              .italic = desc.italic,
                              .rendering = desc.rendering};
    return std::make_unique<text::FontCore>(detail::Access::coreOf(device), std::move(request));
}

text::LayoutOptions layoutOptionsOf(const TextDesc& desc) {
    return {.box = Rect::of(desc.box),
            .align = desc.align,
            .verticalAlign = desc.verticalAlign,
            .wrap = desc.box.width > 0,
            .expandTabs = true,
            .clip = desc.clip};
}

}  // namespace

Font::Font(Device& device, const FontDesc& desc)
    : core_(makeFontCore(device, desc,
                         desc.file.empty() ? std::nullopt : std::optional(text::FontFile::load(desc.file)))) {}

Font::Font(Device& device, std::span<const std::byte> file, const FontDesc& desc)
    : core_(makeFontCore(device, desc, text::FontFile::copyOf(file))) {}

Font::Font(Font&& other) noexcept = default;
Font& Font::operator=(Font&& other) noexcept = default;
Font::~Font() = default;

text::FontCore& Font::core() const {
    if (!core_) throw Error(ErrorCode::InvalidCall, "the Font has been moved from");
    return *core_;
}

int Font::lineHeight() const { return core().metrics().height; }
int Font::ascent() const { return core().metrics().ascent; }

void Font::draw(Sprite& sprite, std::string_view text, const TextDesc& desc) const {
    const text::Layout layout = core().layOut(support::toUtf32(text), layoutOptionsOf(desc));
    core().draw(detail::Access::coreOf(sprite), layout, desc.color, {desc.position, desc.z});
}

Rect Font::measure(std::string_view text, const TextDesc& desc) const {
    text::LayoutOptions options = layoutOptionsOf(desc);
    options.clip = false;
    return core().layOut(support::toUtf32(text), options).bounds;
}

}  // namespace sprite9
