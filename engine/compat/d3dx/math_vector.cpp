// D3DX's functions of vectors, planes and colours.
#include <glm/gtc/matrix_transform.hpp>

#include "compat/d3dx/math.hpp"

using namespace sprite9::d3d9;

namespace {

template <class Vector>
Vector* hermite(Vector* out, Vector from, Vector fromTangent, Vector to, Vector toTangent, float s) {
    const float rest = 1 - s;
    const float blend = s * s * (3 - 2 * s);
    return put(out, from * (1 - blend) + to * blend + fromTangent * (s * rest * rest) - toTangent * (s * s * rest));
}

template <class Vector>
Vector* catmullRom(Vector* out, Vector before, Vector from, Vector to, Vector after, float s) {
    return hermite(out, from, (to - before) / 2, to, (after - from) / 2, s);
}

template <class Vector>
Vector* barycentric(Vector* out, Vector a, Vector b, Vector c, float f, float g) {
    return put(out, a + (b - a) * f + (c - a) * g);
}

glm::vec3 movePoint(const glm::mat4& matrix, glm::vec3 point) {
    const glm::vec4 moved = matrix * glm::vec4(point, 1);
    return glm::vec3(moved) / moved.w;
}

/// From clip space to pixels and depth. Without a viewport, it stays in clip space.
glm::mat4 viewportMatrix(const D3DVIEWPORT9* viewport) {
    if (viewport == nullptr) return glm::mat4(1);
    const glm::vec2 half = glm::vec2(viewport->Width, viewport->Height) / 2.0F;
    return glm::scale(glm::translate(glm::mat4(1), {glm::vec2(viewport->X, viewport->Y) + half, viewport->MinZ}),
                      {half.x, -half.y, viewport->MaxZ - viewport->MinZ});
}

D3DXCOLOR* blendFromGrey(D3DXCOLOR* out, D3DXCOLOR color, float grey, float amount) {
    return put(out, glm::vec4(glm::mix(glm::vec3(grey), {color.r, color.g, color.b}, amount), color.a));
}

}  // namespace

D3DXVECTOR2* D3DXVec2Normalize(D3DXVECTOR2* out, const D3DXVECTOR2* v) { return put(out, unitOrZero(toGlm(v))); }

D3DXVECTOR2* D3DXVec2Hermite(D3DXVECTOR2* out, const D3DXVECTOR2* from, const D3DXVECTOR2* fromTangent,
                             const D3DXVECTOR2* to, const D3DXVECTOR2* toTangent, FLOAT s) {
    return hermite(out, *from, *fromTangent, *to, *toTangent, s);
}

D3DXVECTOR2* D3DXVec2CatmullRom(D3DXVECTOR2* out, const D3DXVECTOR2* before, const D3DXVECTOR2* from,
                                const D3DXVECTOR2* to, const D3DXVECTOR2* after, FLOAT s) {
    return catmullRom(out, *before, *from, *to, *after, s);
}

D3DXVECTOR2* D3DXVec2BaryCentric(D3DXVECTOR2* out, const D3DXVECTOR2* a, const D3DXVECTOR2* b, const D3DXVECTOR2* c,
                                 FLOAT f, FLOAT g) {
    return barycentric(out, *a, *b, *c, f, g);
}

D3DXVECTOR4* D3DXVec2Transform(D3DXVECTOR4* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix) {
    return put(out, toGlm(matrix) * glm::vec4(toGlm(v), 0, 1));
}

D3DXVECTOR4* D3DXVec2TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec2Transform, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR2* D3DXVec2TransformCoord(D3DXVECTOR2* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix) {
    return put(out, glm::vec2(movePoint(toGlm(matrix), {toGlm(v), 0})));
}

D3DXVECTOR2* D3DXVec2TransformCoordArray(D3DXVECTOR2* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                         const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec2TransformCoord, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR2* D3DXVec2TransformNormal(D3DXVECTOR2* out, const D3DXVECTOR2* v, const D3DXMATRIX* matrix) {
    return put(out, glm::mat2(toGlm(matrix)) * toGlm(v));
}

D3DXVECTOR2* D3DXVec2TransformNormalArray(D3DXVECTOR2* out, UINT outStride, const D3DXVECTOR2* v, UINT stride,
                                          const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec2TransformNormal, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR3* D3DXVec3Normalize(D3DXVECTOR3* out, const D3DXVECTOR3* v) { return put(out, unitOrZero(toGlm(v))); }

D3DXVECTOR3* D3DXVec3Hermite(D3DXVECTOR3* out, const D3DXVECTOR3* from, const D3DXVECTOR3* fromTangent,
                             const D3DXVECTOR3* to, const D3DXVECTOR3* toTangent, FLOAT s) {
    return hermite(out, *from, *fromTangent, *to, *toTangent, s);
}

D3DXVECTOR3* D3DXVec3CatmullRom(D3DXVECTOR3* out, const D3DXVECTOR3* before, const D3DXVECTOR3* from,
                                const D3DXVECTOR3* to, const D3DXVECTOR3* after, FLOAT s) {
    return catmullRom(out, *before, *from, *to, *after, s);
}

D3DXVECTOR3* D3DXVec3BaryCentric(D3DXVECTOR3* out, const D3DXVECTOR3* a, const D3DXVECTOR3* b, const D3DXVECTOR3* c,
                                 FLOAT f, FLOAT g) {
    return barycentric(out, *a, *b, *c, f, g);
}

D3DXVECTOR4* D3DXVec3Transform(D3DXVECTOR4* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix) {
    return put(out, toGlm(matrix) * glm::vec4(toGlm(v), 1));
}

D3DXVECTOR4* D3DXVec3TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec3Transform, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR3* D3DXVec3TransformCoord(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix) {
    return put(out, movePoint(toGlm(matrix), toGlm(v)));
}

D3DXVECTOR3* D3DXVec3TransformCoordArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                         const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec3TransformCoord, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR3* D3DXVec3TransformNormal(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DXMATRIX* matrix) {
    return put(out, glm::mat3(toGlm(matrix)) * toGlm(v));
}

D3DXVECTOR3* D3DXVec3TransformNormalArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                          const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec3TransformNormal, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR4* D3DXVec4Normalize(D3DXVECTOR4* out, const D3DXVECTOR4* v) { return put(out, unitOrZero(toGlm(v))); }

D3DXVECTOR4* D3DXVec4Hermite(D3DXVECTOR4* out, const D3DXVECTOR4* from, const D3DXVECTOR4* fromTangent,
                             const D3DXVECTOR4* to, const D3DXVECTOR4* toTangent, FLOAT s) {
    return hermite(out, *from, *fromTangent, *to, *toTangent, s);
}

D3DXVECTOR4* D3DXVec4CatmullRom(D3DXVECTOR4* out, const D3DXVECTOR4* before, const D3DXVECTOR4* from,
                                const D3DXVECTOR4* to, const D3DXVECTOR4* after, FLOAT s) {
    return catmullRom(out, *before, *from, *to, *after, s);
}

D3DXVECTOR4* D3DXVec4BaryCentric(D3DXVECTOR4* out, const D3DXVECTOR4* a, const D3DXVECTOR4* b, const D3DXVECTOR4* c,
                                 FLOAT f, FLOAT g) {
    return barycentric(out, *a, *b, *c, f, g);
}

D3DXVECTOR4* D3DXVec4Transform(D3DXVECTOR4* out, const D3DXVECTOR4* v, const D3DXMATRIX* matrix) {
    return put(out, toGlm(matrix) * toGlm(v));
}

D3DXVECTOR4* D3DXVec4TransformArray(D3DXVECTOR4* out, UINT outStride, const D3DXVECTOR4* v, UINT stride,
                                    const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXVec4Transform, out, outStride, v, stride, count, matrix);
}

D3DXVECTOR3* D3DXVec3Project(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DVIEWPORT9* viewport,
                             const D3DXMATRIX* projection, const D3DXMATRIX* view, const D3DXMATRIX* world) {
    const glm::mat4 toClip = toGlm(projection) * toGlm(view) * toGlm(world);
    return put(out, movePoint(viewportMatrix(viewport), movePoint(toClip, toGlm(v))));
}

D3DXVECTOR3* D3DXVec3ProjectArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                  const D3DVIEWPORT9* viewport, const D3DXMATRIX* projection, const D3DXMATRIX* view,
                                  const D3DXMATRIX* world, UINT count) {
    return forEachElement(D3DXVec3Project, out, outStride, v, stride, count, viewport, projection, view, world);
}

D3DXVECTOR3* D3DXVec3Unproject(D3DXVECTOR3* out, const D3DXVECTOR3* v, const D3DVIEWPORT9* viewport,
                               const D3DXMATRIX* projection, const D3DXMATRIX* view, const D3DXMATRIX* world) {
    const glm::mat4 toClip = toGlm(projection) * toGlm(view) * toGlm(world);
    return put(out, movePoint(glm::inverse(toClip), movePoint(glm::inverse(viewportMatrix(viewport)), toGlm(v))));
}

D3DXVECTOR3* D3DXVec3UnprojectArray(D3DXVECTOR3* out, UINT outStride, const D3DXVECTOR3* v, UINT stride,
                                    const D3DVIEWPORT9* viewport, const D3DXMATRIX* projection, const D3DXMATRIX* view,
                                    const D3DXMATRIX* world, UINT count) {
    return forEachElement(D3DXVec3Unproject, out, outStride, v, stride, count, viewport, projection, view, world);
}

/// Each component is the determinant with its axis as the first row.
D3DXVECTOR4* D3DXVec4Cross(D3DXVECTOR4* out, const D3DXVECTOR4* a, const D3DXVECTOR4* b, const D3DXVECTOR4* c) {
    glm::vec4 cross;
    for (int axis = 0; axis < 4; ++axis)
        cross[axis] = glm::determinant(glm::mat4(glm::mat4(1)[axis], toGlm(a), toGlm(b), toGlm(c)));
    return put(out, cross);
}

D3DXPLANE* D3DXPlaneNormalize(D3DXPLANE* out, const D3DXPLANE* plane) {
    const float length = glm::length(glm::vec3(toGlm(plane)));
    return put(out, length == 0 ? glm::vec4(0) : toGlm(plane) / length);
}

D3DXPLANE* D3DXPlaneFromPointNormal(D3DXPLANE* out, const D3DXVECTOR3* point, const D3DXVECTOR3* normal) {
    return put(out, glm::vec4(toGlm(normal), -D3DXVec3Dot(point, normal)));
}

D3DXPLANE* D3DXPlaneFromPoints(D3DXPLANE* out, const D3DXVECTOR3* a, const D3DXVECTOR3* b, const D3DXVECTOR3* c) {
    const glm::vec3 normal = unitOrZero(glm::cross(toGlm(b) - toGlm(a), toGlm(c) - toGlm(a)));
    return put(out, glm::vec4(normal, -glm::dot(normal, toGlm(a))));
}

D3DXVECTOR3* D3DXPlaneIntersectLine(D3DXVECTOR3* out, const D3DXPLANE* plane, const D3DXVECTOR3* a,
                                    const D3DXVECTOR3* b) {
    const D3DXVECTOR3 along = *b - *a;
    const float approach = D3DXPlaneDotNormal(plane, &along);
    return approach == 0 ? nullptr : put(out, *a - along * (D3DXPlaneDotCoord(plane, a) / approach));
}

D3DXPLANE* D3DXPlaneTransform(D3DXPLANE* out, const D3DXPLANE* plane, const D3DXMATRIX* matrix) {
    return put(out, toGlm(matrix) * toGlm(plane));
}

D3DXPLANE* D3DXPlaneTransformArray(D3DXPLANE* out, UINT outStride, const D3DXPLANE* planes, UINT stride,
                                   const D3DXMATRIX* matrix, UINT count) {
    return forEachElement(D3DXPlaneTransform, out, outStride, planes, stride, count, matrix);
}

D3DXCOLOR* D3DXColorAdjustSaturation(D3DXCOLOR* out, const D3DXCOLOR* color, FLOAT saturation) {
    return blendFromGrey(out, *color, 0.2125F * color->r + 0.7154F * color->g + 0.0721F * color->b, saturation);
}

D3DXCOLOR* D3DXColorAdjustContrast(D3DXCOLOR* out, const D3DXCOLOR* color, FLOAT contrast) {
    return blendFromGrey(out, *color, 0.5F, contrast);
}

/// The reflectance of unpolarised light: the mean of the two polarisations'.
FLOAT D3DXFresnelTerm(FLOAT cosine, FLOAT refraction) {
    const float g = std::sqrt(refraction * refraction + cosine * cosine - 1);
    const float across = (g - cosine) / (g + cosine);
    const float ratio = (cosine * (g + cosine) - 1) / (cosine * (g - cosine) + 1);
    return across * across * (1 + ratio * ratio) / 2;
}
