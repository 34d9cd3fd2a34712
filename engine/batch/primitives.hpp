// Strips and fans are taken apart into single lines and triangles, so that any two draws of them can merge.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include <sprite9/error.hpp>
#include <sprite9/vertex.hpp>

#include "state/pipeline.hpp"

namespace sprite9::batch {

inline state::Geometry geometryOf(Primitive primitive) {
    switch (primitive) {
        case Primitive::PointList: return state::Geometry::Points;
        case Primitive::LineList:
        case Primitive::LineStrip: return state::Geometry::Lines;
        case Primitive::TriangleList:
        case Primitive::TriangleStrip:
        case Primitive::TriangleFan: return state::Geometry::Triangles;
    }
    throw Error(ErrorCode::InvalidArgument, "the primitive type is out of range");
}

/// Calls `visit` with the positions in the vertex list of each primitive's corners. The first corner is the one
/// whose colour Direct3D uses for flat shading, and the winding is kept. Vertices left over are ignored.
template <class Visit>
void forEachPrimitive(Primitive primitive, std::size_t count, Visit visit) {
    switch (primitive) {
        case Primitive::PointList:
            for (std::size_t i = 0; i < count; ++i) visit(i);
            break;
        case Primitive::LineList:
            for (std::size_t i = 0; i + 1 < count; i += 2) visit(i, i + 1);
            break;
        case Primitive::LineStrip:
            for (std::size_t i = 0; i + 1 < count; ++i) visit(i, i + 1);
            break;
        case Primitive::TriangleList:
            for (std::size_t i = 0; i + 2 < count; i += 3) visit(i, i + 1, i + 2);
            break;
        case Primitive::TriangleStrip:
            for (std::size_t i = 0; i + 2 < count; ++i) visit(i, i + 1 + i % 2, i + 2 - i % 2);
            break;
        case Primitive::TriangleFan:
            for (std::size_t i = 1; i + 1 < count; ++i) visit(i, i + 1, std::size_t{0});
            break;
    }
}

}  // namespace sprite9::batch
