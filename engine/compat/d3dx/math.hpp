// D3DX's math types as glm's, and back.
#pragma once

#include <d3dx9math.h>
#include <glm/geometric.hpp>
#include <glm/gtc/quaternion.hpp>

#include "compat/d3d9/conversions.hpp"
#include "compat/d3d9/errors.hpp"

namespace sprite9::d3d9 {

inline glm::vec2 toGlm(const D3DXVECTOR2* v) { return {v->x, v->y}; }
inline glm::vec3 toGlm(const D3DXVECTOR3* v) { return {v->x, v->y, v->z}; }
inline glm::vec4 toGlm(const D3DXVECTOR4* v) { return {v->x, v->y, v->z, v->w}; }
inline glm::vec4 toGlm(const D3DXPLANE* p) { return {p->a, p->b, p->c, p->d}; }
inline glm::quat toGlm(const D3DXQUATERNION* q) { return {q->w, q->x, q->y, q->z}; }

template <class D3dx, class Glm>
Glm toGlmOr(const D3dx* value, Glm otherwise) {
    return value != nullptr ? toGlm(value) : otherwise;
}

/// Writes a result, which is complete by now, and returns the output as D3DX does.
template <class D3dx, class Glm>
D3dx* put(D3dx* out, const Glm& value) {
    *out = std::bit_cast<D3dx>(value);
    return out;
}
inline D3DXQUATERNION* put(D3DXQUATERNION* out, glm::quat q) { return put(out, glm::vec4(q.x, q.y, q.z, q.w)); }

/// A vector of no length stays as it is.
template <class Vector>
Vector unitOrZero(Vector v) {
    const float length = glm::length(v);
    return length == 0 ? v : v / length;
}

/// The element that lies `index` strides after `first`.
template <class Element>
Element* strided(Element* first, std::size_t index, UINT stride) {
    using Byte = std::conditional_t<std::is_const_v<Element>, const std::byte, std::byte>;
    return reinterpret_cast<Element*>(reinterpret_cast<Byte*>(first) + index * stride);
}

/// An Array function, from the function for one element.
template <class Out, class In, class Function, class... Rest>
Out* forEachElement(Function function, Out* out, UINT outStride, const In* in, UINT stride, UINT count, Rest... rest) {
    for (UINT i = 0; i < count; ++i) function(strided(out, i, outStride), strided(in, i, stride), rest...);
    return out;
}

}  // namespace sprite9::d3d9
