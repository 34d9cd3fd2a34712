// A part of d3dx9math.h: the functions that are too short to be worth a call.
#pragma once

#include "d3dx_types.h"

/// Every D3DX function that has an output returns it. The value is complete by now, so an input may be the output.
template <class Type>
inline Type* sprite9Store(Type* out, const Type& value) {
    *out = value;
    return out;
}

inline FLOAT sprite9Lesser(FLOAT a, FLOAT b) { return a < b ? a : b; }
inline FLOAT sprite9Greater(FLOAT a, FLOAT b) { return a > b ? a : b; }

// What vectors of every size share. `each` lists a function's results for the components.
#define SPRITE9_VECTOR_FUNCTIONS(Name, Type, each)                                                              \
    inline FLOAT Name##LengthSq(const Type* v) { return Name##Dot(v, v); }                                      \
    inline FLOAT Name##Length(const Type* v) { return sqrtf(Name##Dot(v, v)); }                                 \
    inline Type* Name##Add(Type* out, const Type* a, const Type* b) { return sprite9Store(out, *a + *b); }      \
    inline Type* Name##Subtract(Type* out, const Type* a, const Type* b) { return sprite9Store(out, *a - *b); } \
    inline Type* Name##Scale(Type* out, const Type* v, FLOAT factor) { return sprite9Store(out, *v * factor); } \
    inline Type* Name##Lerp(Type* out, const Type* a, const Type* b, FLOAT s) {                                 \
        return sprite9Store(out, *a + (*b - *a) * s);                                                           \
    }                                                                                                           \
    inline Type* Name##Minimize(Type* out, const Type* a, const Type* b) {                                      \
        return sprite9Store(out, Type(each(sprite9Lesser)));                                                    \
    }                                                                                                           \
    inline Type* Name##Maximize(Type* out, const Type* a, const Type* b) {                                      \
        return sprite9Store(out, Type(each(sprite9Greater)));                                                   \
    }
#define SPRITE9_XY(function) function(a->x, b->x), function(a->y, b->y)
#define SPRITE9_XYZ(function) SPRITE9_XY(function), function(a->z, b->z)
#define SPRITE9_XYZW(function) SPRITE9_XYZ(function), function(a->w, b->w)

inline FLOAT D3DXVec2Dot(const D3DXVECTOR2* a, const D3DXVECTOR2* b) { return a->x * b->x + a->y * b->y; }
inline FLOAT D3DXVec3Dot(const D3DXVECTOR3* a, const D3DXVECTOR3* b) { return a->x * b->x + a->y * b->y + a->z * b->z; }
inline FLOAT D3DXVec4Dot(const D3DXVECTOR4* a, const D3DXVECTOR4* b) {
    return a->x * b->x + a->y * b->y + a->z * b->z + a->w * b->w;
}

SPRITE9_VECTOR_FUNCTIONS(D3DXVec2, D3DXVECTOR2, SPRITE9_XY)
SPRITE9_VECTOR_FUNCTIONS(D3DXVec3, D3DXVECTOR3, SPRITE9_XYZ)
SPRITE9_VECTOR_FUNCTIONS(D3DXVec4, D3DXVECTOR4, SPRITE9_XYZW)

#undef SPRITE9_VECTOR_FUNCTIONS
#undef SPRITE9_XY
#undef SPRITE9_XYZ
#undef SPRITE9_XYZW

inline FLOAT D3DXVec2CCW(const D3DXVECTOR2* a, const D3DXVECTOR2* b) { return a->x * b->y - a->y * b->x; }
inline D3DXVECTOR3* D3DXVec3Cross(D3DXVECTOR3* out, const D3DXVECTOR3* a, const D3DXVECTOR3* b) {
    return sprite9Store(out, {a->y * b->z - a->z * b->y, a->z * b->x - a->x * b->z, a->x * b->y - a->y * b->x});
}

inline D3DXMATRIX* D3DXMatrixScaling(D3DXMATRIX* out, FLOAT x, FLOAT y, FLOAT z) {
    return sprite9Store(out, {x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1});
}
inline D3DXMATRIX* D3DXMatrixTranslation(D3DXMATRIX* out, FLOAT x, FLOAT y, FLOAT z) {
    return sprite9Store(out, {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1});
}
inline D3DXMATRIX* D3DXMatrixRotationZ(D3DXMATRIX* out, FLOAT angle) {
    const FLOAT c = cosf(angle), s = sinf(angle);
    return sprite9Store(out, {c, s, 0, 0, -s, c, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
}
inline D3DXMATRIX* D3DXMatrixIdentity(D3DXMATRIX* out) { return D3DXMatrixScaling(out, 1, 1, 1); }
inline BOOL D3DXMatrixIsIdentity(const D3DXMATRIX* matrix) {
    D3DXMATRIX identity;
    return *matrix == *D3DXMatrixIdentity(&identity);
}
inline D3DXMATRIX* D3DXMatrixMultiply(D3DXMATRIX* out, const D3DXMATRIX* first, const D3DXMATRIX* second) {
    return sprite9Store(out, *first * *second);
}

inline FLOAT D3DXQuaternionDot(const D3DXQUATERNION* a, const D3DXQUATERNION* b) {
    return a->x * b->x + a->y * b->y + a->z * b->z + a->w * b->w;
}
inline FLOAT D3DXQuaternionLengthSq(const D3DXQUATERNION* q) { return D3DXQuaternionDot(q, q); }
inline FLOAT D3DXQuaternionLength(const D3DXQUATERNION* q) { return sqrtf(D3DXQuaternionDot(q, q)); }
inline D3DXQUATERNION* D3DXQuaternionIdentity(D3DXQUATERNION* out) { return sprite9Store(out, {0, 0, 0, 1}); }
inline BOOL D3DXQuaternionIsIdentity(const D3DXQUATERNION* q) { return *q == D3DXQUATERNION(0, 0, 0, 1); }
inline D3DXQUATERNION* D3DXQuaternionConjugate(D3DXQUATERNION* out, const D3DXQUATERNION* q) {
    return sprite9Store(out, {-q->x, -q->y, -q->z, q->w});
}
inline D3DXQUATERNION* D3DXQuaternionMultiply(D3DXQUATERNION* out, const D3DXQUATERNION* first,
                                              const D3DXQUATERNION* second) {
    return sprite9Store(out, *first * *second);
}

inline FLOAT D3DXPlaneDotNormal(const D3DXPLANE* p, const D3DXVECTOR3* v) {
    return p->a * v->x + p->b * v->y + p->c * v->z;
}
inline FLOAT D3DXPlaneDotCoord(const D3DXPLANE* p, const D3DXVECTOR3* v) { return D3DXPlaneDotNormal(p, v) + p->d; }
inline FLOAT D3DXPlaneDot(const D3DXPLANE* p, const D3DXVECTOR4* v) {
    return p->a * v->x + p->b * v->y + p->c * v->z + p->d * v->w;
}
inline D3DXPLANE* D3DXPlaneScale(D3DXPLANE* out, const D3DXPLANE* p, FLOAT factor) {
    return sprite9Store(out, *p * factor);
}

inline D3DXCOLOR* D3DXColorAdd(D3DXCOLOR* out, const D3DXCOLOR* a, const D3DXCOLOR* b) {
    return sprite9Store(out, *a + *b);
}
inline D3DXCOLOR* D3DXColorSubtract(D3DXCOLOR* out, const D3DXCOLOR* a, const D3DXCOLOR* b) {
    return sprite9Store(out, *a - *b);
}
inline D3DXCOLOR* D3DXColorScale(D3DXCOLOR* out, const D3DXCOLOR* c, FLOAT factor) {
    return sprite9Store(out, *c * factor);
}
inline D3DXCOLOR* D3DXColorLerp(D3DXCOLOR* out, const D3DXCOLOR* a, const D3DXCOLOR* b, FLOAT s) {
    return sprite9Store(out, *a + (*b - *a) * s);
}
inline D3DXCOLOR* D3DXColorModulate(D3DXCOLOR* out, const D3DXCOLOR* a, const D3DXCOLOR* b) {
    return sprite9Store(out, {a->r * b->r, a->g * b->g, a->b * b->b, a->a * b->a});
}
inline D3DXCOLOR* D3DXColorNegative(D3DXCOLOR* out, const D3DXCOLOR* c) {
    return sprite9Store(out, {1 - c->r, 1 - c->g, 1 - c->b, c->a});
}
