#include <cmath>

#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

struct Lines : D3d {
    Lines() { REQUIRE_OK(D3DXCreateLine(device, &line)); }
    Image draw(const std::vector<D3DXVECTOR2>& points) const {
        clear();
        CHECK_OK(line->Draw(points.data(), static_cast<DWORD>(points.size()), kRed.toArgb()));
        return read();
    }

    Owned<ID3DXLine> line;
};

TEST_CASE_FIXTURE(Lines, "a line covers its width, centred on the pixels that it names") {
    device->SetTexture(0, solid(kGreen));
    Image image = draw({{2, 5}, {12, 5}, {12, 9}});
    CHECK((countOf(image, kRed) == 14 && image.at(2, 5) == kRed && image.at(12, 8) == kRed));
    for (const float bad : {0.0F, -1.0F, NAN}) CHECK_INVALID(line->SetWidth(bad));
    CHECK(line->GetWidth() == 1);
    line->SetWidth(3);
    image = draw({{2, 5}, {12, 5}, {12, 5}, {NAN, 0}});
    CHECK((countOf(image, kRed) == 30 && image.at(2, 4) == kRed && image.at(2, 6) == kRed));
    CHECK_INVALID(line->Draw(nullptr, 2, 0));

    quad({0, 0, 1, 1});  // The program's texture and states are back.
    CHECK(read().at(0, 0) == kGreen);
    CHECK(renderState(D3DRS_ALPHABLENDENABLE) == FALSE);
}

TEST_CASE_FIXTURE(Lines, "a pattern runs on across segments, lowest bit first") {
    constexpr DWORD kPattern = 0x00F3;
    line->SetPattern(kPattern);
    for (const int scale : {1, 2}) {
        line->SetPatternScale(static_cast<float>(scale));
        const Image image = draw({{0, 1}, {5, 1}, {30, 1}});
        for (int x = 0; x < 30; ++x) CHECK(image.at(x, 1) == ((kPattern >> x / scale & 1) != 0 ? kRed : kBlack));
    }
}

TEST_CASE_FIXTURE(Lines, "an antialiased line gives a pixel the part that it covers") {
    line->SetAntialias(TRUE);
    line->SetWidth(2);
    const Image image = draw({{2, 5.25F}, {12, 5.25F}});
    CHECK(image.at(6, 4).r == doctest::Approx(0.25 * 255).epsilon(0.04));
    CHECK(image.at(6, 5).r == 255);
    CHECK(image.at(6, 6).r == doctest::Approx(0.75 * 255).epsilon(0.02));
    CHECK(image.at(6, 7).r == 0);
}

TEST_CASE_FIXTURE(Lines, "OpenGL lines measure their width along an axis") {
    line->SetWidth(3);
    line->SetGLLines(TRUE);
    CHECK(countOf(draw({{4, 4}, {14, 14}}), kRed) == 30);
}

TEST_CASE_FIXTURE(Lines, "DrawTransform projects to the viewport, and stops at the near plane") {
    D3DXMATRIX matrix;
    device->SetTransform(D3DTS_WORLD, D3DXMatrixScaling(&matrix, 5, 5, 5));
    REQUIRE_OK(line->Begin());
    device->GetTransform(D3DTS_WORLD, &matrix);
    CHECK(D3DXMatrixIsIdentity(&matrix));
    const std::array<D3DXVECTOR3, 2> points{{{-0.5F, 0.5F, 0.5F}, {0.5F, 0.5F, -0.5F}}};
    CHECK_OK(line->DrawTransform(points.data(), 2, &matrix, kRed.toArgb()));
    CHECK_OK(line->End());
    device->GetTransform(D3DTS_WORLD, &matrix);
    CHECK(matrix._11 == 5);
    CHECK((countOf(read(), kRed) == 8 && read().at(8, 8) == kRed));
}

}  // namespace
}  // namespace sprite9::test
