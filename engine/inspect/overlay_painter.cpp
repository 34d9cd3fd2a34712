#include "inspect/overlay_painter.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

#include "support/finally.hpp"

namespace sprite9::inspect {
namespace {

/// ASCII 32 to 95, sixteen glyphs a row. Each character of the file is one texel.
// clang-format off
constexpr std::string_view kFontArt =
#include "font.txt.inc"
;
// clang-format on
constexpr Size kCell{6, 8};
constexpr int kGlyphsPerRow = 16;
constexpr Size kFontSize{kGlyphsPerRow * kCell.width, 4 * kCell.height};
constexpr Rect kSolidTexel{kCell.width + 2, 0, 1, 1};  // The top of '!'.

constexpr int kMargin = 6;
constexpr int kLineHeight = 10;
constexpr Color kPanel = Color::argb(0xD00A0C18);
constexpr Color kInk = Color::rgb(0xE4EAF8);

Image fontImage() {
    Image image(kFontSize);
    Point at;
    for (const char texel : kFontArt) {
        if (texel == '#') image.at(at.x, at.y) = Color::white();
        at = texel == '\n' ? Point{0, at.y + 1} : Point{at.x + 1, at.y};
    }
    return image;
}

Rect glyphOf(char character) {
    const int upper = std::toupper(static_cast<unsigned char>(character));
    const int index = (upper >= ' ' && upper <= '_' ? upper : '?') - ' ';
    return {index % kGlyphsPerRow * kCell.width, index / kGlyphsPerRow * kCell.height, kCell.width, kCell.height};
}

/// Calls `visit` with each character and its column and line.
template <class Visit>
void layOut(std::string_view text, Visit visit) {
    Point cell;
    for (const char character : text) {
        if (character != '\n') visit(character, cell);
        cell = character == '\n' ? Point{0, cell.y + 1} : Point{cell.x + 1, cell.y};
    }
}

}  // namespace

OverlayPainter::OverlayPainter(detail::DeviceCore& device)
    : device_(device), sprite_(device), font_(device.textures().create({.size = kFontSize, .name = "overlay font"})) {
    const FrameStats counted = device.backend().stats();
    font_.update(fontImage());
    device.backend().stats() = counted;
}

void OverlayPainter::paint(const Overlay& overlay, const FrameStats& stats) {
    recordFrameTime();
    const support::Finally restore([this, state = device_.state(), target = device_.renderTarget(),
                                    shader = device_.shader(), optimizations = device_.planner().optimizations(),
                                    tint = device_.backend().tintsBatches()] {
        device_.backend().setTintsBatches(tint);
        sprite_.cancel();
        device_.setRenderTarget(target);
        device_.setShader(shader);
        device_.setOptimizations(optimizations);
        device_.state() = state;
    });
    const Texture& screen = device_.swapChain().backBuffer().texture;
    device_.state() = {};
    device_.setRenderTarget({screen});
    device_.setShader({});
    device_.setOptimizations({});
    device_.backend().setTintsBatches(false);

    sprite_.begin(SpriteFlags::AlphaBlend);
    device_.state().samplers[0] = {};
    paintPanels(overlay, stats, device_.state().viewport.area.size());
    sprite_.end();
    device_.planner().submit(BatchEnd::EndOfFrame);
}

void OverlayPainter::recordFrameTime() {
    const auto now = std::chrono::steady_clock::now();
    std::shift_left(milliseconds_.begin(), milliseconds_.end(), 1);
    milliseconds_.back() = std::chrono::duration<float, std::milli>(now - lastFrame_).count();
    lastFrame_ = now;
}

std::string OverlayPainter::countersText(const FrameStats& stats) const {
    std::ostringstream text;
    text.precision(1);
    text << std::fixed << "frame      " << milliseconds_.back() << " ms\nsprites    " << stats.sprites;
    if (stats.unseenSprites > 0) text << "\n  " << stats.unseenSprites << " unseen";
    if (stats.vertices > 0) text << "\nvertices   " << stats.vertices;
    text << "\nuploaded   " << (stats.bytesUploaded + 512) / 1024 << " KB\ndraw calls " << stats.drawCalls;
    for (std::size_t index = 0; index < kBatchEndCount; ++index) {
        const auto reason = static_cast<BatchEnd>(index);
        if (stats.endedBy(reason) > 0) text << "\n  " << stats.endedBy(reason) << " by " << describe(reason);
    }
    return text.str();
}

void OverlayPainter::paintPanels(const Overlay& overlay, const FrameStats& stats, Size screen) {
    zoom_ = std::max(screen.height / 360, 1);
    int y = kMargin;
    if (overlay.counters) y += paintText(countersText(stats), y) + kMargin / 2;
    if (overlay.frameGraph) paintGraph(y);
    if (!overlay.text.empty()) paintText(overlay.text, kMargin - screen.height / zoom_);
}

int OverlayPainter::paintText(std::string_view text, int y) {
    Size cells;
    layOut(text, [&](char /*character*/, Point cell) { cells = {std::max(cells.width, cell.x + 1), cell.y + 1}; });
    const Size panel{cells.width * kCell.width + 2 * kMargin, cells.height * kLineHeight + 2 * kMargin - 3};
    const int top = y >= 0 ? y : -y - panel.height;
    fill({kMargin, top, panel.width, panel.height}, kPanel);
    layOut(text, [&](char character, Point cell) {
        const Point at{2 * kMargin + cell.x * kCell.width, top + kMargin + cell.y * kLineHeight};
        if (character != ' ') add(glyphOf(character), {at.x, at.y, kCell.width, kCell.height}, kInk);
    });
    return panel.height;
}

/// One bar a frame. The line marks 60 frames a second.
void OverlayPainter::paintGraph(int y) {
    constexpr int kHeight = 32;
    constexpr float kBudget = 1000.0F / 60;
    const float tallest = std::max(2 * kBudget, *std::max_element(milliseconds_.begin(), milliseconds_.end()));
    const auto heightOf = [&](float milliseconds) {
        return static_cast<int>(std::ceil(milliseconds / tallest * kHeight));
    };
    const int bottom = y + kMargin + kHeight;

    fill({kMargin, y, static_cast<int>(kGraphFrames) + 2 * kMargin, kHeight + 2 * kMargin}, kPanel);
    for (int x = 2 * kMargin; const float milliseconds : milliseconds_) {
        const Color color = Color::rgb(milliseconds > kBudget * 1.1F ? 0xF0A040 : 0x50D090);
        fill({x++, bottom - heightOf(milliseconds), 1, heightOf(milliseconds)}, color);
    }
    fill({2 * kMargin, bottom - heightOf(kBudget), static_cast<int>(kGraphFrames), 1}, kInk.withAlpha(110));
}

void OverlayPainter::fill(Rect area, Color color) { add(kSolidTexel, area, color); }

void OverlayPainter::add(Rect source, Rect area, Color color) {
    const SpriteDesc sprite{
        .position = {area.x * zoom_, area.y * zoom_, 0},
        .source = source,
        .scale = glm::vec2(area.width * zoom_, area.height * zoom_) / glm::vec2(source.width, source.height),
        .color = color};
    sprite_.add(transform::makeQuad(detail::Access::resourceOf(font_)->id, kFontSize, sprite), sprite.position);
}

}  // namespace sprite9::inspect
