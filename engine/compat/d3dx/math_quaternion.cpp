// D3DX's functions of quaternions. glm multiplies them in Hamilton's order, which is the reverse of D3DX's.
#include "compat/d3dx/math.hpp"

using namespace sprite9::d3d9;

namespace {

glm::quat logarithmOf(glm::quat unit) {
    const float scale = std::abs(unit.w) < 1 ? std::acos(unit.w) / std::sqrt(1 - unit.w * unit.w) : 1;
    return {0, glm::vec3(unit.x, unit.y, unit.z) * scale};
}

glm::quat exponentialOf(glm::quat pure) {
    const glm::vec3 axis(pure.x, pure.y, pure.z);
    const float angle = glm::length(axis);
    return {std::cos(angle), unitOrZero(axis) * std::sin(angle)};
}

/// Of q and -q, which are one rotation, the one that is nearer to `other`.
glm::quat nearestTo(glm::quat other, glm::quat q) { return glm::dot(other, q) < 0 ? -q : q; }

glm::quat controlPoint(glm::quat before, glm::quat at, glm::quat after) {
    const glm::quat back = glm::inverse(at);
    return exponentialOf((logarithmOf(after * back) + logarithmOf(before * back)) * -0.25F) * at;
}

}  // namespace

D3DXQUATERNION* D3DXQuaternionNormalize(D3DXQUATERNION* out, const D3DXQUATERNION* q) {
    return put(out, unitOrZero(toGlm(q)));
}

D3DXQUATERNION* D3DXQuaternionInverse(D3DXQUATERNION* out, const D3DXQUATERNION* q) {
    return put(out, glm::inverse(toGlm(q)));
}

D3DXQUATERNION* D3DXQuaternionLn(D3DXQUATERNION* out, const D3DXQUATERNION* q) {
    return put(out, logarithmOf(toGlm(q)));
}

D3DXQUATERNION* D3DXQuaternionExp(D3DXQUATERNION* out, const D3DXQUATERNION* q) {
    return put(out, exponentialOf(toGlm(q)));
}

/// As in D3DX, the axis is not normalised.
void D3DXQuaternionToAxisAngle(const D3DXQUATERNION* q, D3DXVECTOR3* axis, FLOAT* angle) {
    const D3DXQUATERNION rotation = *q;
    if (axis != nullptr) *axis = {rotation.x, rotation.y, rotation.z};
    if (angle != nullptr) *angle = 2 * std::acos(glm::clamp(rotation.w, -1.0F, 1.0F));
}

D3DXQUATERNION* D3DXQuaternionRotationAxis(D3DXQUATERNION* out, const D3DXVECTOR3* axis, FLOAT angle) {
    return put(out, glm::angleAxis(angle, unitOrZero(toGlm(axis))));
}

D3DXQUATERNION* D3DXQuaternionRotationMatrix(D3DXQUATERNION* out, const D3DXMATRIX* matrix) {
    const glm::quat q = glm::quat_cast(toGlm(matrix));
    const bool wantsPositiveW = matrix->_11 + matrix->_22 + matrix->_33 > 0;
    return put(out, wantsPositiveW && q.w < 0 ? -q : q);
}

D3DXQUATERNION* D3DXQuaternionRotationYawPitchRoll(D3DXQUATERNION* out, FLOAT yaw, FLOAT pitch, FLOAT roll) {
    return put(out, glm::angleAxis(yaw, glm::vec3(0, 1, 0)) * glm::angleAxis(pitch, glm::vec3(1, 0, 0)) *
                        glm::angleAxis(roll, glm::vec3(0, 0, 1)));
}

D3DXQUATERNION* D3DXQuaternionSlerp(D3DXQUATERNION* out, const D3DXQUATERNION* from, const D3DXQUATERNION* to,
                                    FLOAT t) {
    return put(out, glm::slerp(toGlm(from), toGlm(to), t));
}

D3DXQUATERNION* D3DXQuaternionSquad(D3DXQUATERNION* out, const D3DXQUATERNION* from, const D3DXQUATERNION* a,
                                    const D3DXQUATERNION* b, const D3DXQUATERNION* to, FLOAT t) {
    return put(out,
               glm::slerp(glm::slerp(toGlm(from), toGlm(to), t), glm::slerp(toGlm(a), toGlm(b), t), 2 * t * (1 - t)));
}

void D3DXQuaternionSquadSetup(D3DXQUATERNION* a, D3DXQUATERNION* b, D3DXQUATERNION* c, const D3DXQUATERNION* before,
                              const D3DXQUATERNION* from, const D3DXQUATERNION* to, const D3DXQUATERNION* after) {
    const glm::quat q1 = toGlm(from);
    const glm::quat q0 = nearestTo(q1, toGlm(before));
    const glm::quat q2 = nearestTo(q1, toGlm(to));
    const glm::quat q3 = nearestTo(q2, toGlm(after));
    put(a, controlPoint(q0, q1, q2));
    put(b, controlPoint(q1, q2, q3));
    put(c, q2);
}

D3DXQUATERNION* D3DXQuaternionBaryCentric(D3DXQUATERNION* out, const D3DXQUATERNION* a, const D3DXQUATERNION* b,
                                          const D3DXQUATERNION* c, FLOAT f, FLOAT g) {
    const float sum = f + g;
    if (sum == 0) return put(out, toGlm(a));
    return put(out, glm::slerp(glm::slerp(toGlm(a), toGlm(b), sum), glm::slerp(toGlm(a), toGlm(c), sum), g / sum));
}
