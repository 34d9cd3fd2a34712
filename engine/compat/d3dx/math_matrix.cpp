// D3DX's functions of matrices. In the glm products here, the rightmost matrix applies first.
#include <glm/gtc/matrix_transform.hpp>

#include "compat/d3dx/math.hpp"
#include "support/lanes.hpp"

using namespace sprite9::d3d9;

namespace {

/// `linear`, with `center` as the point that stays where it is.
glm::mat4 about(glm::vec3 center, const glm::mat3& linear) {
    glm::mat4 matrix(linear);
    matrix[3] = {center - linear * center, 1};
    return matrix;
}

/// Most sprites are not turned, and a sine and a cosine would cost more than all the rest.
glm::mat2 rotation2d(float angle) {
    if (angle == 0) return glm::mat2(1);
    const float cosine = std::cos(angle);
    const float sine = std::sin(angle);
    return {cosine, sine, -sine, cosine};
}

/// A left-handed projection is the right-handed one, with z turned round first.
D3DXMATRIX* toLeftHanded(D3DXMATRIX* projection) {
    for (float& element : projection->m[2]) element = -element;
    return projection;
}

}  // namespace

FLOAT D3DXMatrixDeterminant(const D3DXMATRIX* matrix) { return glm::determinant(toGlm(matrix)); }

D3DXMATRIX* D3DXMatrixInverse(D3DXMATRIX* out, FLOAT* determinant, const D3DXMATRIX* matrix) {
    const float found = D3DXMatrixDeterminant(matrix);
    if (determinant != nullptr) *determinant = found;
    return found == 0 ? nullptr : put(out, glm::inverse(toGlm(matrix)));
}

D3DXMATRIX* D3DXMatrixTranspose(D3DXMATRIX* out, const D3DXMATRIX* matrix) {
    return put(out, glm::transpose(toGlm(matrix)));
}

D3DXMATRIX* D3DXMatrixMultiplyTranspose(D3DXMATRIX* out, const D3DXMATRIX* first, const D3DXMATRIX* second) {
    return put(out, glm::transpose(toGlm(second) * toGlm(first)));
}

HRESULT D3DXMatrixDecompose(D3DXVECTOR3* scale, D3DXQUATERNION* rotation, D3DXVECTOR3* translation,
                            const D3DXMATRIX* matrix) {
    if (scale == nullptr || rotation == nullptr || translation == nullptr || matrix == nullptr) {
        return refuse(__func__, "a pointer is null");
    }
    const glm::mat4 whole = toGlm(matrix);
    glm::mat3 axes(whole);
    put(translation, glm::vec3(whole[3]));
    for (int axis = 0; axis < 3; ++axis) {
        (*scale)[axis] = glm::length(axes[axis]);
        axes[axis] = unitOrZero(axes[axis]);
    }
    if (scale->x == 0 || scale->y == 0 || scale->z == 0) return D3DERR_INVALIDCALL;
    D3DXMATRIX turned;
    D3DXQuaternionRotationMatrix(rotation, put(&turned, glm::mat4(axes)));
    return D3D_OK;
}

D3DXMATRIX* D3DXMatrixRotationX(D3DXMATRIX* out, FLOAT angle) {
    const glm::mat2 r = rotation2d(angle);
    return put(out, glm::mat4(glm::mat3({1, 0, 0}, {0, r[0]}, {0, r[1]})));
}

D3DXMATRIX* D3DXMatrixRotationY(D3DXMATRIX* out, FLOAT angle) {
    const glm::mat2 r = rotation2d(angle);
    return put(out, glm::mat4(glm::mat3({r[0].x, 0, r[1].x}, {0, 1, 0}, {r[0].y, 0, r[1].y})));
}

D3DXMATRIX* D3DXMatrixRotationAxis(D3DXMATRIX* out, const D3DXVECTOR3* axis, FLOAT angle) {
    D3DXQUATERNION rotation;
    return D3DXMatrixRotationQuaternion(out, D3DXQuaternionRotationAxis(&rotation, axis, angle));
}

D3DXMATRIX* D3DXMatrixRotationQuaternion(D3DXMATRIX* out, const D3DXQUATERNION* rotation) {
    return put(out, glm::mat4_cast(toGlm(rotation)));
}

D3DXMATRIX* D3DXMatrixRotationYawPitchRoll(D3DXMATRIX* out, FLOAT yaw, FLOAT pitch, FLOAT roll) {
    D3DXQUATERNION rotation;
    return D3DXMatrixRotationQuaternion(out, D3DXQuaternionRotationYawPitchRoll(&rotation, yaw, pitch, roll));
}

D3DXMATRIX* D3DXMatrixTransformation(D3DXMATRIX* out, const D3DXVECTOR3* scaleCenter, const D3DXQUATERNION* scaleAxes,
                                     const D3DXVECTOR3* scale, const D3DXVECTOR3* rotationCenter,
                                     const D3DXQUATERNION* rotation, const D3DXVECTOR3* translation) {
    const glm::quat none(1, 0, 0, 0);
    const glm::vec3 origin(0);
    const glm::mat3 axes = glm::mat3_cast(toGlmOr(scaleAxes, none));
    const glm::mat3 stretch = scale != nullptr
                                  ? axes * glm::mat3(glm::scale(glm::mat4(1), toGlm(scale))) * glm::transpose(axes)
                                  : glm::mat3(1);
    return put(out, glm::translate(glm::mat4(1), toGlmOr(translation, origin)) *
                        about(toGlmOr(rotationCenter, origin), glm::mat3_cast(toGlmOr(rotation, none))) *
                        about(toGlmOr(scaleCenter, origin), stretch));
}

/// Programs call this for every sprite, so it keeps to 2x2 matrices.
D3DXMATRIX* D3DXMatrixTransformation2D(D3DXMATRIX* out, const D3DXVECTOR2* scaleCenter, FLOAT scaleAxes,
                                       const D3DXVECTOR2* scale, const D3DXVECTOR2* rotationCenter, FLOAT rotation,
                                       const D3DXVECTOR2* translation) {
    const glm::vec2 origin(0);
    const glm::vec2 factors = toGlmOr(scale, glm::vec2(1));
    glm::mat2 stretch(factors.x, 0, 0, factors.y);
    if (scaleAxes != 0) stretch = rotation2d(scaleAxes) * stretch * rotation2d(-scaleAxes);
    const glm::mat2 turn = rotation2d(rotation);
    const glm::mat2 linear = turn * stretch;

    const glm::vec2 fixed = toGlmOr(scaleCenter, origin);
    const glm::vec2 pivot = toGlmOr(rotationCenter, origin);
    const glm::vec2 offset = turn * (fixed - stretch * fixed - pivot) + pivot + toGlmOr(translation, origin);
    // Games call this once a sprite, and SetTransform reads whole rows at once, so whole rows are written.
    sprite9::support::storeLanes(out->m[0], sprite9::support::Float4{linear[0].x, linear[0].y, 0, 0});
    sprite9::support::storeLanes(out->m[1], sprite9::support::Float4{linear[1].x, linear[1].y, 0, 0});
    sprite9::support::storeLanes(out->m[2], sprite9::support::Float4{0, 0, 1, 0});
    sprite9::support::storeLanes(out->m[3], sprite9::support::Float4{offset.x, offset.y, 0, 1});
    return out;
}

D3DXMATRIX* D3DXMatrixAffineTransformation(D3DXMATRIX* out, FLOAT scale, const D3DXVECTOR3* rotationCenter,
                                           const D3DXQUATERNION* rotation, const D3DXVECTOR3* translation) {
    const D3DXVECTOR3 factors(scale, scale, scale);
    return D3DXMatrixTransformation(out, nullptr, nullptr, &factors, rotationCenter, rotation, translation);
}

D3DXMATRIX* D3DXMatrixAffineTransformation2D(D3DXMATRIX* out, FLOAT scale, const D3DXVECTOR2* rotationCenter,
                                             FLOAT rotation, const D3DXVECTOR2* translation) {
    const D3DXVECTOR2 factors(scale, scale);
    return D3DXMatrixTransformation2D(out, nullptr, 0, &factors, rotationCenter, rotation, translation);
}

D3DXMATRIX* D3DXMatrixShadow(D3DXMATRIX* out, const D3DXVECTOR4* light, const D3DXPLANE* plane) {
    D3DXPLANE unit;
    const glm::vec4 ground = toGlm(D3DXPlaneNormalize(&unit, plane));
    return put(out, glm::mat4(glm::dot(ground, toGlm(light))) - glm::outerProduct(toGlm(light), ground));
}

D3DXMATRIX* D3DXMatrixReflect(D3DXMATRIX* out, const D3DXPLANE* plane) {
    D3DXPLANE unit;
    const glm::vec4 mirror = toGlm(D3DXPlaneNormalize(&unit, plane));
    return put(out, glm::mat4(1) - glm::outerProduct(glm::vec4(glm::vec3(mirror) * 2.0F, 0), mirror));
}

D3DXMATRIX* D3DXMatrixLookAtLH(D3DXMATRIX* out, const D3DXVECTOR3* eye, const D3DXVECTOR3* at, const D3DXVECTOR3* up) {
    return put(out, glm::lookAtLH(toGlm(eye), toGlm(at), toGlm(up)));
}

D3DXMATRIX* D3DXMatrixLookAtRH(D3DXMATRIX* out, const D3DXVECTOR3* eye, const D3DXVECTOR3* at, const D3DXVECTOR3* up) {
    return put(out, glm::lookAtRH(toGlm(eye), toGlm(at), toGlm(up)));
}

D3DXMATRIX* D3DXMatrixOrthoOffCenterRH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top, FLOAT zNear,
                                       FLOAT zFar) {
    return put(out, glm::orthoRH_ZO(left, right, bottom, top, zNear, zFar));
}

D3DXMATRIX* D3DXMatrixOrthoOffCenterLH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top, FLOAT zNear,
                                       FLOAT zFar) {
    return put(out, glm::orthoLH_ZO(left, right, bottom, top, zNear, zFar));
}

D3DXMATRIX* D3DXMatrixOrthoRH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar) {
    return D3DXMatrixOrthoOffCenterRH(out, -width / 2, width / 2, -height / 2, height / 2, zNear, zFar);
}

D3DXMATRIX* D3DXMatrixOrthoLH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar) {
    return toLeftHanded(D3DXMatrixOrthoRH(out, width, height, zNear, zFar));
}

D3DXMATRIX* D3DXMatrixPerspectiveOffCenterRH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top,
                                             FLOAT zNear, FLOAT zFar) {
    return put(out, glm::frustumRH_ZO(left, right, bottom, top, zNear, zFar));
}

D3DXMATRIX* D3DXMatrixPerspectiveOffCenterLH(D3DXMATRIX* out, FLOAT left, FLOAT right, FLOAT bottom, FLOAT top,
                                             FLOAT zNear, FLOAT zFar) {
    return toLeftHanded(D3DXMatrixPerspectiveOffCenterRH(out, left, right, bottom, top, zNear, zFar));
}

D3DXMATRIX* D3DXMatrixPerspectiveRH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar) {
    return D3DXMatrixPerspectiveOffCenterRH(out, -width / 2, width / 2, -height / 2, height / 2, zNear, zFar);
}

D3DXMATRIX* D3DXMatrixPerspectiveLH(D3DXMATRIX* out, FLOAT width, FLOAT height, FLOAT zNear, FLOAT zFar) {
    return toLeftHanded(D3DXMatrixPerspectiveRH(out, width, height, zNear, zFar));
}

/// The scales are set from the angle, and not from the near plane's size, because programs put that plane at 0.
D3DXMATRIX* D3DXMatrixPerspectiveFovRH(D3DXMATRIX* out, FLOAT fovY, FLOAT aspect, FLOAT zNear, FLOAT zFar) {
    D3DXMatrixPerspectiveRH(out, 1, 1, zNear, zFar);
    out->_22 = 1 / std::tan(fovY / 2);
    out->_11 = out->_22 / aspect;
    return out;
}

D3DXMATRIX* D3DXMatrixPerspectiveFovLH(D3DXMATRIX* out, FLOAT fovY, FLOAT aspect, FLOAT zNear, FLOAT zFar) {
    return toLeftHanded(D3DXMatrixPerspectiveFovRH(out, fovY, aspect, zNear, zFar));
}
