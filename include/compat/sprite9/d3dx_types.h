// A part of d3dx9math.h: the types and their operators. As in D3DX, a default constructor sets nothing.
#pragma once

#include <math.h>

#include "../d3d9.h"

// The operators of a type that is a row of floats. They are members, as code that names them expects.
#define SPRITE9_FLOAT_OPERATORS(Type, count)                                                         \
    Type() = default;                                                                                \
    Type(const FLOAT* values) { memcpy(static_cast<void*>(this), values, sizeof(FLOAT) * (count)); } \
    operator FLOAT*() { return reinterpret_cast<FLOAT*>(this); }                                     \
    operator const FLOAT*() const { return reinterpret_cast<const FLOAT*>(this); }                   \
    Type& operator+=(const Type& other) { return *this = *this + other; }                            \
    Type& operator-=(const Type& other) { return *this = *this - other; }                            \
    Type& operator*=(FLOAT factor) { return *this = *this * factor; }                                \
    Type& operator/=(FLOAT divisor) { return *this = *this / divisor; }                              \
    Type operator+() const { return *this; }                                                         \
    Type operator-() const { return *this * -1.0F; }                                                 \
    Type operator-(const Type& other) const { return *this + -other; }                               \
    Type operator/(FLOAT divisor) const { return *this * (1.0F / divisor); }                         \
    friend Type operator*(FLOAT factor, const Type& value) { return value * factor; }                \
    bool operator!=(const Type& other) const { return !(*this == other); }

struct D3DXVECTOR3;

typedef struct D3DXVECTOR2 {
    FLOAT x, y;

    SPRITE9_FLOAT_OPERATORS(D3DXVECTOR2, 2)
    D3DXVECTOR2(FLOAT newX, FLOAT newY) : x(newX), y(newY) {}
    /// Visual C++ converts between the two sizes by way of FLOAT*, which standard C++ takes to be a step too many.
    template <class Vector, class = decltype(static_cast<const D3DXVECTOR3*>(static_cast<Vector*>(nullptr)))>
    D3DXVECTOR2(const Vector& v) : x(v.x), y(v.y) {}
    D3DXVECTOR2 operator+(const D3DXVECTOR2& v) const { return {x + v.x, y + v.y}; }
    D3DXVECTOR2 operator*(FLOAT f) const { return {x * f, y * f}; }
    bool operator==(const D3DXVECTOR2& v) const { return x == v.x && y == v.y; }
} * LPD3DXVECTOR2;

struct D3DXVECTOR3 : D3DVECTOR {
    SPRITE9_FLOAT_OPERATORS(D3DXVECTOR3, 3)
    D3DXVECTOR3(const D3DVECTOR& v) : D3DVECTOR(v) {}
    D3DXVECTOR3(const D3DXVECTOR2& v) : D3DVECTOR{v.x, v.y, 0} {}
    D3DXVECTOR3(FLOAT newX, FLOAT newY, FLOAT newZ) : D3DVECTOR{newX, newY, newZ} {}
    D3DXVECTOR3 operator+(const D3DXVECTOR3& v) const { return {x + v.x, y + v.y, z + v.z}; }
    D3DXVECTOR3 operator*(FLOAT f) const { return {x * f, y * f, z * f}; }
    bool operator==(const D3DXVECTOR3& v) const { return x == v.x && y == v.y && z == v.z; }
};
typedef D3DXVECTOR3* LPD3DXVECTOR3;

typedef struct D3DXVECTOR4 {
    FLOAT x, y, z, w;

    SPRITE9_FLOAT_OPERATORS(D3DXVECTOR4, 4)
    D3DXVECTOR4(const D3DVECTOR& v, FLOAT newW) : x(v.x), y(v.y), z(v.z), w(newW) {}
    D3DXVECTOR4(FLOAT newX, FLOAT newY, FLOAT newZ, FLOAT newW) : x(newX), y(newY), z(newZ), w(newW) {}
    D3DXVECTOR4 operator+(const D3DXVECTOR4& v) const { return {x + v.x, y + v.y, z + v.z, w + v.w}; }
    D3DXVECTOR4 operator*(FLOAT f) const { return {x * f, y * f, z * f, w * f}; }
    bool operator==(const D3DXVECTOR4& v) const { return x == v.x && y == v.y && z == v.z && w == v.w; }
} * LPD3DXVECTOR4;

/// A vector is a row, and is multiplied from the left: `a * b` does a, then b.
struct D3DXMATRIX : D3DMATRIX {
    SPRITE9_FLOAT_OPERATORS(D3DXMATRIX, 16)
    D3DXMATRIX(const D3DMATRIX& matrix) : D3DMATRIX(matrix) {}
    D3DXMATRIX(FLOAT a1, FLOAT a2, FLOAT a3, FLOAT a4, FLOAT b1, FLOAT b2, FLOAT b3, FLOAT b4, FLOAT c1, FLOAT c2,
               FLOAT c3, FLOAT c4, FLOAT d1, FLOAT d2, FLOAT d3, FLOAT d4)
        : D3DMATRIX{{{a1, a2, a3, a4, b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, d3, d4}}} {}

    FLOAT& operator()(UINT row, UINT column) { return m[row][column]; }
    FLOAT operator()(UINT row, UINT column) const { return m[row][column]; }

    D3DXMATRIX operator+(const D3DXMATRIX& other) const {
        D3DXMATRIX sum;
        for (int i = 0; i < 16; ++i) sum.m[i / 4][i % 4] = m[i / 4][i % 4] + other.m[i / 4][i % 4];
        return sum;
    }
    D3DXMATRIX operator*(FLOAT factor) const {
        D3DXMATRIX scaled;
        for (int i = 0; i < 16; ++i) scaled.m[i / 4][i % 4] = m[i / 4][i % 4] * factor;
        return scaled;
    }
    D3DXMATRIX operator*(const D3DXMATRIX& other) const {
        D3DXMATRIX product;
        for (int i = 0; i < 4; ++i) {
            for (int j = 0; j < 4; ++j) {
                product.m[i][j] = m[i][0] * other.m[0][j] + m[i][1] * other.m[1][j] + m[i][2] * other.m[2][j] +
                                  m[i][3] * other.m[3][j];
            }
        }
        return product;
    }
    D3DXMATRIX& operator*=(const D3DXMATRIX& other) { return *this = *this * other; }
    bool operator==(const D3DXMATRIX& other) const {
        for (int i = 0; i < 16; ++i) {
            if (m[i / 4][i % 4] != other.m[i / 4][i % 4]) return false;
        }
        return true;
    }
};
typedef D3DXMATRIX* LPD3DXMATRIX;

typedef struct alignas(16) _D3DXMATRIXA16 : D3DXMATRIX {
    using D3DXMATRIX::D3DXMATRIX;
    _D3DXMATRIXA16() = default;
    _D3DXMATRIXA16(const D3DXMATRIX& matrix) : D3DXMATRIX(matrix) {}
} D3DXMATRIXA16, *LPD3DXMATRIXA16;

typedef struct D3DXQUATERNION {
    FLOAT x, y, z, w;

    SPRITE9_FLOAT_OPERATORS(D3DXQUATERNION, 4)
    D3DXQUATERNION(FLOAT newX, FLOAT newY, FLOAT newZ, FLOAT newW) : x(newX), y(newY), z(newZ), w(newW) {}
    D3DXQUATERNION operator+(const D3DXQUATERNION& q) const { return {x + q.x, y + q.y, z + q.z, w + q.w}; }
    D3DXQUATERNION operator*(FLOAT f) const { return {x * f, y * f, z * f, w * f}; }
    /// This rotation, then `q`: the Hamilton product of q and this.
    D3DXQUATERNION operator*(const D3DXQUATERNION& q) const {
        return {q.w * x + q.x * w + q.y * z - q.z * y, q.w * y - q.x * z + q.y * w + q.z * x,
                q.w * z + q.x * y - q.y * x + q.z * w, q.w * w - q.x * x - q.y * y - q.z * z};
    }
    D3DXQUATERNION& operator*=(const D3DXQUATERNION& q) { return *this = *this * q; }
    bool operator==(const D3DXQUATERNION& q) const { return x == q.x && y == q.y && z == q.z && w == q.w; }
} * LPD3DXQUATERNION;

/// The points where ax + by + cz + d is 0.
typedef struct D3DXPLANE {
    FLOAT a, b, c, d;

    SPRITE9_FLOAT_OPERATORS(D3DXPLANE, 4)
    D3DXPLANE(FLOAT newA, FLOAT newB, FLOAT newC, FLOAT newD) : a(newA), b(newB), c(newC), d(newD) {}
    D3DXPLANE operator+(const D3DXPLANE& p) const { return {a + p.a, b + p.b, c + p.c, d + p.d}; }
    D3DXPLANE operator*(FLOAT f) const { return {a * f, b * f, c * f, d * f}; }
    bool operator==(const D3DXPLANE& p) const { return a == p.a && b == p.b && c == p.c && d == p.d; }
} * LPD3DXPLANE;

typedef struct D3DXCOLOR {
    FLOAT r, g, b, a;

    SPRITE9_FLOAT_OPERATORS(D3DXCOLOR, 4)
    D3DXCOLOR(DWORD argb)
        : r(fromByte(argb >> 16)), g(fromByte(argb >> 8)), b(fromByte(argb)), a(fromByte(argb >> 24)) {}
    D3DXCOLOR(const D3DCOLORVALUE& c) : r(c.r), g(c.g), b(c.b), a(c.a) {}
    D3DXCOLOR(FLOAT red, FLOAT green, FLOAT blue, FLOAT alpha) : r(red), g(green), b(blue), a(alpha) {}

    operator DWORD() const { return toByte(a) << 24 | toByte(r) << 16 | toByte(g) << 8 | toByte(b); }
    operator D3DCOLORVALUE() const { return {r, g, b, a}; }
    operator D3DCOLORVALUE*() { return reinterpret_cast<D3DCOLORVALUE*>(this); }
    operator const D3DCOLORVALUE*() const { return reinterpret_cast<const D3DCOLORVALUE*>(this); }

    D3DXCOLOR operator+(const D3DXCOLOR& c) const { return {r + c.r, g + c.g, b + c.b, a + c.a}; }
    D3DXCOLOR operator*(FLOAT f) const { return {r * f, g * f, b * f, a * f}; }
    bool operator==(const D3DXCOLOR& c) const { return r == c.r && g == c.g && b == c.b && a == c.a; }

private:
    static FLOAT fromByte(DWORD value) { return static_cast<FLOAT>(value & 0xFF) / 255; }
    static DWORD toByte(FLOAT value) {
        return value >= 1 ? 255 : value > 0 ? static_cast<DWORD>(value * 255 + 0.5F) : 0;
    }
} * LPD3DXCOLOR;

#undef SPRITE9_FLOAT_OPERATORS
