// All that a report shows of one frame, as plain data.
#pragma once

#include <string>
#include <vector>

#include <glm/vec2.hpp>

#include <sprite9/frame_stats.hpp>
#include <sprite9/image.hpp>

namespace sprite9::inspect {

inline constexpr std::uint32_t kNoTexture = 0xFFFFFFFF;

/// A sprite, triangle, line or point. page/report.js reads these as they lie in memory.
struct ShapeRecord {
    std::array<glm::vec2, 4> corners{};  ///< Around the outline, in pixels; a shape with fewer repeats its last.
    std::uint32_t submitted = 0;         ///< Its place in the order that the program drew.
    std::uint32_t texture = kNoTexture;
    float depth = 0;
    Color color{};
};
static_assert(sizeof(ShapeRecord) == 48);

struct TextureRecord {
    std::string name;
    Size size;
    int levels = 1;
    Image thumbnail;
};

struct TargetRecord {
    std::string name;
    Size size;
};

/// A state under its Direct3D name.
struct NamedState {
    std::string name;
    std::string value;
    BatchEnd group;  ///< The reason that a change of it gives.

    friend bool operator==(const NamedState&, const NamedState&) = default;
};
using StateList = std::vector<NamedState>;

struct ProgramRecord {
    std::string vertex;
    std::string fragment;
    std::string core;  ///< The part that was written for these states, or by the user.
};

/// Indices are into the FrameRecord's lists.
struct DrawRecord {
    std::string geometry;
    std::size_t firstShape = 0;
    std::size_t shapeCount = 0;
    std::size_t target = 0;
    Rect clip;
    std::vector<std::uint32_t> textures;
    std::size_t states = 0;
    std::size_t program = 0;
    std::string notes;  ///< What the engine did beyond the states.
    BatchEnd end = BatchEnd::EndOfFrame;
    std::string reason;
    /// How much of the picture log has been written before and after the draw.
    std::size_t logBefore = 0;
    std::size_t logAfter = 0;
    bool pictured = true;  ///< False where the log has been thinned, and shows an earlier picture.
};

struct SortOutcome {
    std::string flags;
    std::size_t draws = 0;
    std::size_t drawsWithoutSharing = 0;
    bool used = false;  ///< Some flush of the frame had these flags.
};

struct FrameRecord {
    std::string renderer;
    FrameStats stats;
    std::vector<ShapeRecord> shapes;  ///< In the order that they were drawn.
    std::vector<DrawRecord> draws;
    std::vector<TextureRecord> textures;
    std::vector<TargetRecord> targets;
    std::vector<StateList> stateLists;
    std::vector<ProgramRecord> programs;
    std::vector<SortOutcome> sorts;
    std::vector<std::uint32_t> pictureLog;  ///< See PictureLog.
    std::size_t backBuffer = 0;
};

}  // namespace sprite9::inspect
