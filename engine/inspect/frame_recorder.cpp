#include "inspect/frame_recorder.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include <glm/common.hpp>

#include "image/operations.hpp"
#include "inspect/state_list.hpp"
#include "support/rects.hpp"
#include "transform/clip_space.hpp"

namespace sprite9::inspect {
namespace {

constexpr int kThumbnailSide = 96;

std::string notesOn(const state::Pipeline& pipeline, const batch::Draw& draw, const StateList& states) {
    std::string notes;
    if (draw.slots.count > 1) {
        notes += draw.sharing == batch::Sharing::Layers ? "Its textures are layers of one array texture. "
                                                        : "Each of its textures has a sampler of its own. ";
    }
    if (draw.atlasCopies.count > 0) {
        notes += std::to_string(draw.atlasCopies.count) +
                 " small textures are read from one atlas, since their sprites lie on the pixel grid. ";
    }
    if (draw.mixesGlows()) {
        notes += "Normal and additive blending share it: the shader tells each pixel how much of the target to keep. ";
    }
    if (pipeline.isCopy) notes += "These are copies between surfaces, drawn as sprites to which no state applies. ";
    if (draw.layer != state::LayerId::None)
        notes += "It is a retained layer, so its sprites were uploaded when it was made. ";
    if (draw.onPixelGrid) notes += "Every texel lands on one pixel, so nothing is filtered. ";
    const NamedState testIsOn{"ALPHATESTENABLE", "TRUE", BatchEnd::AlphaTest};
    if (pipeline.code.alphaTest == Compare::Always &&
        std::find(states.begin(), states.end(), testIsOn) != states.end()) {
        notes += "The alpha test could not change a pixel, so it is left out. ";
    }
    return notes;
}

/// Whether the batch was ended by something outside the planner, which would end it in any sort mode.
bool isImposed(const batch::Plan& plan, const batch::Draw& draw) {
    return &draw == &plan.draws.back() && draw.end >= BatchEnd::TextureUpdate && draw.end <= BatchEnd::EndOfFrame;
}

}  // namespace

FrameRecorder::FrameRecorder(detail::DeviceCore& device)
    : device_(device), pictures_(device, record_), trials_(device.textures().table(), device.planner().atlas()) {}

void FrameRecorder::startCall() {
    inCall_ = true;
    const state::Pipeline& pipeline = device_.planner().pipeline();
    trials_.follow(device_.planner());
    const bool hasSameGlow = std::exchange(listedGlow_, device_.planner().glow()) == device_.planner().glow();
    if (listedPipeline_ && hasSameGlow && !state::firstDifference(*listedPipeline_, pipeline)) return;
    listedPipeline_ = pipeline;
    toPixels_ = transform::toPixels(pipeline.toClip, pipeline.viewport.area);
    record_.stateLists.push_back(listStates(device_));
    firstShapeOfStates_.push_back(record_.shapes.size());
}

[[gnu::noinline]] void FrameRecorder::callEnded() {
    inCall_ = false;
    trials_.endCall();
}

/// Not a number for a point behind the camera.
glm::vec2 FrameRecorder::pixelOf(glm::vec3 point) const {
    const glm::vec4 moved = toPixels_ * glm::vec4(point, 1);
    return glm::vec2(moved) / (moved.w > 0 ? moved.w : std::numeric_limits<float>::quiet_NaN());
}

void FrameRecorder::addShape(const transform::Quad& quad, std::size_t submitted, float depth) {
    const glm::vec3 farEdge = quad.shape == transform::QuadShape::Triangle ? quad.down : quad.right + quad.down;
    record_.shapes.push_back({.corners = {pixelOf(quad.origin), pixelOf(quad.origin + quad.right),
                                          pixelOf(quad.origin + farEdge), pixelOf(quad.origin + quad.down)},
                              .submitted = static_cast<std::uint32_t>(submitted),
                              .texture = textureOf(quad.texture),
                              .depth = depth,
                              .color = quad.color});
}

[[gnu::noinline]] void FrameRecorder::addingSprites(const batch::Queue& queue, batch::Order order,
                                                    const detail::Sorting& sorting) {
    startCall();
    trials_.addSprites(queue, sorting.flags, sorting.camera);

    // Only the sprites that are drawn are listed and numbered.
    const auto isDrawn = [&](std::size_t index) { return !device_.planner().skips(queue, queue.records()[index]); };
    std::vector<std::size_t> numbers(queue.size());
    for (std::size_t index = 0, next = record_.shapes.size(); index < queue.size(); ++index) {
        if (isDrawn(index)) numbers[index] = next++;
    }
    for (std::size_t place = 0; place < queue.size(); ++place) {
        const std::size_t index = order.empty() ? place : order[place].index;
        if (isDrawn(index)) addShape(queue[index], numbers[index], sorting.camera.depthOf(queue.pivotOf(index)));
    }
}

void FrameRecorder::addingLayer(const batch::Layer& layer, const glm::dmat4& transform) {
    startCall();
    trials_.addLayer(layer, transform);
    const glm::mat4 before = std::exchange(toPixels_, glm::dmat4(toPixels_) * transform);
    for (std::size_t i = 0; i < layer.sprites.size(); ++i) {
        addShape(layer.sprites[i], record_.shapes.size(), layer.sprites.pivotOf(i).z);
    }
    toPixels_ = before;
}

[[gnu::noinline]] void FrameRecorder::addingPrimitive(std::span<const Vertex> corners, state::TextureId texture) {
    if (!inCall_) startCall();
    trials_.addPrimitive(batch::countPerShape(device_.planner().pipeline()), texture);
    ShapeRecord shape{.submitted = static_cast<std::uint32_t>(record_.shapes.size()),
                      .texture = textureOf(texture),
                      .depth = corners[0].position.z,
                      .color = corners[0].color};
    for (std::size_t i = 0; i < 4; ++i) shape.corners[i] = pixelOf(corners[std::min(i, corners.size() - 1)].position);
    record_.shapes.push_back(shape);
}

void FrameRecorder::settling(state::TextureId texture) { settled_ = labelOf(device_, texture); }

std::uint32_t FrameRecorder::textureOf(state::TextureId texture) {
    if (texture == state::TextureId::None) return kNoTexture;
    const batch::TextureInfo& info = device_.textures().table()[texture];
    const auto [entry, isNew] =
        textureByBirth_.try_emplace(info.birth, static_cast<std::uint32_t>(record_.textures.size()));
    if (isNew) record_.textures.push_back({labelOf(device_, texture), info.shape.size, info.shape.levels, {}});
    return entry->second;
}

/// As the first draw that uses the texture finds it.
void FrameRecorder::takeThumbnail(state::TextureId texture) {
    TextureRecord& entry = record_.textures[textureOf(texture)];
    Image& picture = entry.thumbnail;
    if (!picture.pixels().empty()) return;
    picture = device_.backend()->textures().read({texture, 0, Rect::of(entry.size)});
    while (std::max(picture.size().width, picture.size().height) > kThumbnailSide) picture = image::halve(picture);
}

std::size_t FrameRecorder::programOf(const state::Pipeline& pipeline, const batch::Draw& draw) {
    const gl::ProgramKey key = gl::ProgramKey::of(pipeline, draw);
    const auto found = std::find(programKeys_.begin(), programKeys_.end(), key);
    if (found != programKeys_.end()) return static_cast<std::size_t>(found - programKeys_.begin());
    const gl::ProgramParts parts = device_.backend()->programs().partsOf(key);
    const std::string core = key.code.shader == state::ShaderId::None ? gl::cascadeSource(key)
                             : parts.pixelShader != nullptr           ? parts.pixelShader->glsl
                                                                      : std::string(parts.userSource);
    programKeys_.push_back(key);
    record_.programs.push_back({gl::vertexSource(key, parts), gl::fragmentSource(key, parts), core});
    return record_.programs.size() - 1;
}

std::size_t FrameRecorder::statesAt(std::size_t shape) const {
    const auto after = std::upper_bound(firstShapeOfStates_.begin(), firstShapeOfStates_.end(), shape);
    return static_cast<std::size_t>(after - firstShapeOfStates_.begin()) - 1;
}

void FrameRecorder::beforeDraw(const batch::Plan& plan, const batch::Draw& draw) {
    const state::Pipeline& pipeline = plan.pipelines[draw.pipeline];
    const Rect whole = Rect::of(pipeline.target.size);
    DrawRecord entry;
    entry.firstShape = shapesDrawn_;
    entry.shapeCount = draw.count / batch::countPerShape(pipeline);
    shapesDrawn_ += entry.shapeCount;
    entry.target = pictures_.targetOf(pipeline.target.color, pipeline.target.level);
    entry.clip =
        support::intersect(support::intersect(whole, pipeline.viewport.area), pipeline.scissor.value_or(whole));
    entry.states = statesAt(entry.firstShape);
    entry.geometry = geometryName(pipeline.geometry);
    entry.program = programOf(pipeline, draw);
    entry.notes = notesOn(pipeline, draw, record_.stateLists[entry.states]);
    entry.end = draw.end;
    entry.reason = isImposed(plan, draw) ? std::exchange(settled_, {}) : "";

    const auto addTexture = [&](state::TextureId texture) {
        if (texture == state::TextureId::None || texture == batch::kAtlas) return;
        takeThumbnail(texture);
        const std::uint32_t index = textureOf(texture);
        if (std::count(entry.textures.begin(), entry.textures.end(), index) == 0) entry.textures.push_back(index);
    };
    for (const batch::Slot slot : plan.slotsOf(draw)) addTexture(slot.texture);
    for (const batch::AtlasCopy& copy : plan.atlasCopiesOf(draw)) addTexture(copy.texture);
    for (const state::TextureId texture : pipeline.textures) addTexture(texture);

    entry.pictured = pictures_.wantsDraw();
    if (entry.pictured) pictures_.catchUp(entry.target);
    entry.logBefore = record_.pictureLog.size();
    record_.draws.push_back(std::move(entry));
}

void FrameRecorder::afterDraw(const batch::Plan& plan, const batch::Draw& draw) {
    DrawRecord& entry = record_.draws.back();
    if (entry.pictured) pictures_.update(entry.target, boundsOf(entry));
    entry.logAfter = record_.pictureLog.size();
    if (isImposed(plan, draw)) trials_.submit(draw.end);
}

Rect FrameRecorder::boundsOf(const DrawRecord& draw) const {
    constexpr float kFar = 1e6F;
    glm::vec2 low(kFar);
    glm::vec2 high(-kFar);
    for (const ShapeRecord& shape : std::span(record_.shapes).subspan(draw.firstShape, draw.shapeCount)) {
        for (const glm::vec2 corner : shape.corners) {
            if (!(std::abs(corner.x) < kFar && std::abs(corner.y) < kFar)) return draw.clip;
            low = glm::min(low, corner);
            high = glm::max(high, corner);
        }
    }
    const glm::ivec2 corner(low - 2.0F);
    const glm::ivec2 size(high - low + 5.0F);
    return support::intersect(draw.clip, {corner.x, corner.y, size.x, size.y});
}

std::string FrameRecorder::reasonFor(const DrawRecord& draw, const DrawRecord* next) const {
    switch (draw.end) {
        case BatchEnd::BufferFull: return "The vertex buffer was full.";
        case BatchEnd::TextureUpdate: return "A texture that waiting draws use was updated: " + draw.reason;
        case BatchEnd::UniformUpdate: return "A uniform of a shader that waiting draws use was set.";
        case BatchEnd::Clear: return "A render target was cleared.";
        case BatchEnd::Copy:
            if (draw.reason.empty()) return "Copies between surfaces, which no state applies to, began or ended.";
            return "A texture that waiting draws use was copied from or to: " + draw.reason;
        case BatchEnd::ReadBack: return "A texture that waiting draws use was read back: " + draw.reason;
        case BatchEnd::EndOfFrame: return "The frame ended.";
        case BatchEnd::Flush: return "A flush ended, and merging across flushes is switched off.";
        case BatchEnd::BatchingOff: return "Batching is switched off.";
        case BatchEnd::Layer: return "A retained layer is a draw call of its own.";
        default: break;
    }
    const std::size_t lastStates = statesAt(draw.firstShape + draw.shapeCount - 1);
    if (next != nullptr && next->states != lastStates) {
        std::string changes =
            describeChanges(record_.stateLists[lastStates], record_.stateLists[next->states], draw.end);
        if (!changes.empty()) return changes;
    } else if (next != nullptr && draw.end == BatchEnd::Texture) {
        const auto nameAt = [&](std::size_t shape) {
            const std::uint32_t texture = record_.shapes[shape].texture;
            return texture == kNoTexture ? "none" : record_.textures[texture].name;
        };
        return "texture: " + nameAt(next->firstShape - 1) + " -> " + nameAt(next->firstShape) +
               ", and the draw could take no more than its " + std::to_string(draw.textures.size());
    }
    return "A change of " + std::string(describe(draw.end)) + ".";
}

FrameRecord FrameRecorder::finish(const FrameStats& stats) {
    std::vector<DrawRecord>& draws = record_.draws;
    for (std::size_t i = 0; i < draws.size(); ++i)
        draws[i].reason = reasonFor(draws[i], i + 1 < draws.size() ? &draws[i + 1] : nullptr);
    record_.backBuffer =
        pictures_.targetOf(detail::Access::resourceOf(device_.swapChain().backBuffer().texture)->id, 0);
    pictures_.catchUp(record_.backBuffer);
    record_.renderer = device_.caps().renderer;
    record_.stats = stats;
    record_.sorts = trials_.finish();
    return std::move(record_);
}

}  // namespace sprite9::inspect
