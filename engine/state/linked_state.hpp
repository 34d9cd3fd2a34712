// What only the Direct3D device asks for: translated shaders, fog, clip planes and points with a size.
//
// A draw that needs any of them gets a *linked* program, whose vertex and pixel halves are joined by semantics. No
// other draw pays for them.
#pragma once

#include <optional>

#include <glm/mat4x4.hpp>

#include <sprite9/color.hpp>

#include "state/shader_code.hpp"

namespace sprite9::state {

enum class ShaderId : std::uint32_t { None };

inline constexpr std::size_t kClipPlaneCount = 6;
inline constexpr float kMaxPointSize = 8192;

/// D3DFOGMODE
enum class FogMode : std::uint8_t { None, Exp, Exp2, Linear };

struct FogCurve {
    float start = 0;
    float end = 1;
    float density = 1;

    friend bool operator==(FogCurve, FogCurve) = default;
};

struct FogState {
    FogMode vertexMode = FogMode::None;
    FogMode tableMode = FogMode::None;
    FogCurve curve{};
    Color color = Color::transparent();
};

/// In units of drawing.
struct PointSizes {
    float usual = 1;  ///< For a vertex that brings none.
    float least = 1;
    float most = kMaxPointSize;

    friend bool operator==(PointSizes, PointSizes) = default;
};

struct BoundShader {
    ShaderId id = ShaderId::None;
    const ShaderCode* code = nullptr;
};

struct LinkedState {
    BoundShader vertexShader{};
    BoundShader pixelShader{};
    /// Their switches are in InertState, since a sprite's begin turns them off.
    FogState fog{};
    std::array<glm::vec4, kClipPlaneCount> clipPlanes{};  ///< In world space, or a vertex shader's clip space.
    PointSizes pointSizes{};
    bool pointSprites = false;
    bool antialias = true;  ///< In a multisampled target.
};

/// Where a linked program takes its fog from.
enum class FogSource : std::uint8_t {
    None,
    Given,  ///< A vertex shader's output, or else a vertex's specular alpha.
    VertexDepth,
    VertexRange,
    PixelZ,
    PixelW,
};

/// How a point becomes the square that is drawn for it.
enum class PointShape : std::uint8_t { None, Square, Sprite };

/// The part of that which is compiled into a linked program. It has no padding, so it can be hashed as bytes.
struct LinkedCode {
    ShaderId vertexShader = ShaderId::None;
    bool isLinked = false;
    /// How many vec4s a vertex has: a multiple of 4, or 0 for sprites. A vertex shader's are its inputs, and the
    /// others' are as in FixedRow.
    std::uint8_t rows = 0;
    std::uint8_t clipPlanes = 0;  ///< How many are on.
    FogSource fogSource = FogSource::None;
    FogMode fogMode = FogMode::None;
    PointShape points = PointShape::None;
    std::array<std::uint8_t, 2> unused{};

    friend bool operator==(const LinkedCode&, const LinkedCode&) = default;
};

/// The rows of a vertex that has been lit and given its coordinates already.
enum class FixedRow : std::uint8_t {
    Position,  ///< With rhw in w.
    Diffuse,
    Specular,
    PointSize,
    FirstCoordinates,  ///< Then one row for each stage. A projection divides by w.
};

/// The part that is passed as uniforms.
struct LinkedConstants {
    glm::mat4 toEye{1};
    std::array<glm::vec4, kClipPlaneCount> clipPlanes{};  ///< Those that are on, in the space of the positions.
    FogCurve fogCurve{};
    Color fogColor{};
    PointSizes pointSizes{};
    glm::vec2 viewportSize{};

    friend bool operator==(const LinkedConstants&, const LinkedConstants&) = default;
};

}  // namespace sprite9::state
