// What math_probe.cpp's random inputs never reach: operators, null arguments and degenerate values.
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

TEST_CASE("the math types have D3DX's operators and casts") {
    D3DXVECTOR3 v(1, 2, 3);
    v += 2 * v - D3DXVECTOR3(1, 1, 1) / 2;
    CHECK((-v == D3DXVECTOR3(-2.5F, -5.5F, -8.5F)));
    const float* floats = v;
    CHECK((floats[2] == 8.5F && v[1] == 5.5F && D3DXVECTOR2(floats) != D3DXVECTOR2(0, 0)));

    D3DXMATRIXA16 move;
    D3DXMATRIX grow;
    move = *D3DXMatrixTranslation(&move, 1, 0, 0) * *D3DXMatrixScaling(&grow, 3, 1, 1);
    CHECK((move(3, 0) == 3 && alignof(D3DXMATRIXA16) == 16));
    CHECK(!D3DXMatrixIsIdentity(&move));

    CHECK(static_cast<DWORD>(D3DXCOLOR(0x80FF4001)) == 0x80FF4001);
    CHECK(static_cast<DWORD>(D3DXCOLOR(2, -1, 0.5F, NAN)) == 0x00FF0080);
    CHECK(D3DCOLOR_ARGB(255, 256 + 1, 2, 3) == 0xFF010203);
    CHECK(D3DXToRadian(90) == doctest::Approx(1.5707963));
    D3DXPLANE plane(1, 2, 3, 4);
    CHECK(D3DXPlaneScale(&plane, &plane, 2)->d == 8);
}

TEST_CASE("degenerate inputs give D3DX's answers") {
    D3DXVECTOR2 zero(0, 0);
    CHECK((*D3DXVec2Normalize(&zero, &zero) == D3DXVECTOR2(0, 0)));
    D3DXMATRIX matrix;
    CHECK(D3DXMatrixInverse(&matrix, nullptr, D3DXMatrixScaling(&matrix, 1, 0, 1)) == nullptr);
    CHECK(D3DXMatrixIsIdentity(D3DXMatrixTransformation2D(&matrix, nullptr, 1e-30F, nullptr, nullptr, 0, nullptr)));
    CHECK(D3DXMatrixIsIdentity(D3DXMatrixAffineTransformation(&matrix, 1, nullptr, nullptr, nullptr)));
    CHECK(D3DXMatrixPerspectiveFovLH(&matrix, D3DX_PI / 2, 2, 0, 10)->_11 == doctest::Approx(0.5));

    const D3DXPLANE ground(0, 1, 0, 0);
    D3DXVECTOR3 a(0, 1, 0);
    const D3DXVECTOR3 b(5, 1, 0);
    CHECK(D3DXPlaneIntersectLine(&a, &ground, &a, &b) == nullptr);
}

TEST_CASE("the array functions step by their strides") {
    std::array<D3DXVECTOR4, 2> points{{{1, 2, 3, 9}, {5, 6, 3, 9}}};
    auto* first = reinterpret_cast<D3DXVECTOR3*>(points.data());
    D3DXMATRIX move;
    D3DXVec3TransformCoordArray(first, sizeof points[0], first, sizeof points[0], D3DXMatrixTranslation(&move, 1, 0, 0),
                                2);
    CHECK((points[1] == D3DXVECTOR4(6, 6, 3, 9)));

    D3DXVECTOR3 low;
    D3DXVECTOR3 high;
    float radius = 0;
    CHECK_OK(D3DXComputeBoundingBox(first, 2, sizeof points[0], &low, &high));
    CHECK((low == D3DXVECTOR3(2, 2, 3) && high == D3DXVECTOR3(6, 6, 3)));
    CHECK_OK(D3DXComputeBoundingSphere(first, 2, sizeof points[0], &low, &radius));
    CHECK((low == D3DXVECTOR3(4, 4, 3) && radius == doctest::Approx(2.828427)));
}

}  // namespace
}  // namespace sprite9::test
