#include <limits>

#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

struct WorldVertex {
    float x, y, z;
    D3DCOLOR color;
};

/// A square over the middle half of clip space, which is 16x16 pixels.
void drawWorldSquare(const D3d& d3d, float z, D3DCOLOR color) {
    const std::vector<WorldVertex> fan{
        {-0.5F, 0.5F, z, color}, {0.5F, 0.5F, z, color}, {0.5F, -0.5F, z, color}, {-0.5F, -0.5F, z, color}};
    d3d.device->SetFVF(D3DFVF_XYZ | D3DFVF_DIFFUSE);
    CHECK_OK(d3d.device->DrawPrimitiveUP(D3DPT_TRIANGLEFAN, 2, fan.data(), sizeof(WorldVertex)));
}

template <class Buffer, class Element>
void fillBuffer(Buffer& buffer, const std::vector<Element>& elements, UINT offset = 0) {
    void* data = nullptr;
    REQUIRE_OK(buffer->Lock(offset, 0, &data, 0));
    std::memcpy(data, elements.data(), elements.size() * sizeof(Element));
    REQUIRE_OK(buffer->Unlock());
}

TEST_CASE_FIXTURE(D3d, "pixel centres are at whole numbers, with the top-left rule") {
    std::vector<ScreenVertex> strip = stripOver({2, 2, 4, 4}, kRed);
    for (ScreenVertex& vertex : strip) vertex = {vertex.x + 0.5F, vertex.y + 0.5F, 0, 0, vertex.color, 0, 0};
    device->SetFVF(kScreenFvf);
    CHECK_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip.data(), sizeof(ScreenVertex)));
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    drawWorldSquare(*this, 0, kGreen.toArgb());
    const Image image = read();
    CHECK((image.at(2, 2) == kRed && image.at(5, 5) == kRed && countOf(image, kRed) == 16));
    CHECK((image.at(8, 8) == kGreen && image.at(23, 23) == kGreen && countOf(image, kGreen) == 256));
}

TEST_CASE_FIXTURE(D3d, "counter-clockwise triangles are culled, until culling is set to FALSE") {
    quad({4, 0, -4, 4}, kRed);
    CHECK(countOf(read(), kRed) == 0);
    device->SetRenderState(D3DRS_CULLMODE, FALSE);
    quad({4, 0, -4, 4}, kRed);
    CHECK(countOf(read(), kRed) == 16);
}

TEST_CASE_FIXTURE(D3d, "only transformed vertices without a depth test escape the z range") {
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    quad({0, 0, 2, 2}, kRed, -1);
    CHECK(countOf(read(), kRed) == 0);
    device->SetRenderState(D3DRS_ZENABLE, D3DZB_FALSE);
    quad({0, 0, 2, 2}, kRed, -1);
    drawWorldSquare(*this, -0.25F, kRed.toArgb());
    CHECK(countOf(read(), kRed) == 4);
}

TEST_CASE_FIXTURE(D3d, "lit vertices have the emissive and ambient colours") {
    drawWorldSquare(*this, 0, 0x80FFFFFF);
    CHECK(read().at(16, 16) == Color::argb(0x80000000));

    D3DMATERIAL9 material{};
    material.Diffuse.a = 1;
    material.Ambient = {1, 0.5F, 0, 0};
    material.Emissive = {0, 0, 0.25F, 0};
    device->SetMaterial(&material);
    device->SetRenderState(D3DRS_AMBIENT, 0x00808080);
    device->SetRenderState(D3DRS_COLORVERTEX, FALSE);
    drawWorldSquare(*this, 0, 0x80FFFFFF);
    CHECK(read().at(16, 16) == Near{Color::rgb(0x804040)});
}

TEST_CASE_FIXTURE(D3d, "transformed vertices skip the texture transform") {
    D3DXMATRIX shift;
    D3DXMatrixIdentity(&shift)->_31 = 0.5F;
    device->SetTransform(D3DTS_TEXTURE0, &shift);
    device->SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
    CHECK(show(corners(), {2, 2}).at(0, 0) == kRed);
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    device->SetTexture(0, corners());
    drawWorldSquare(*this, 0, kWhite.toArgb());
    CHECK(read().at(16, 16) == kGreen);
}

TEST_CASE_FIXTURE(D3d, "buffers are drawn from their offsets, and never read past their ends") {
    constexpr UINT kStride = sizeof(ScreenVertex);
    Owned<IDirect3DVertexBuffer9> vertices;
    Owned<IDirect3DIndexBuffer9> indices;
    REQUIRE_OK(device->CreateVertexBuffer(9 * kStride, 0, kScreenFvf, D3DPOOL_MANAGED, &vertices, nullptr));
    REQUIRE_OK(device->CreateIndexBuffer(16, 0, D3DFMT_INDEX16, D3DPOOL_MANAGED, &indices, nullptr));
    fillBuffer(vertices, stripOver({0, 0, 2, 2}, kRed), kStride);
    fillBuffer(vertices, stripOver({4, 0, 3, 3}, kGreen), 5 * kStride);
    fillBuffer(indices, std::vector<WORD>{9, 1, 2, 3, 3, 2, 4, 60000});
    CHECK_INVALID(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
    device->SetFVF(kScreenFvf);
    CHECK_INVALID(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
    device->SetStreamSource(0, vertices, kStride, kStride);
    CHECK_INVALID(device->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, 0, 0, 4, 0, 2));
    device->SetIndices(indices);

    CHECK_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 4, 1000));
    CHECK_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, ~0U, 2));
    CHECK_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, -1, 0, 0, 1, 1000));
    CHECK_OK(device->DrawIndexedPrimitive(D3DPT_TRIANGLELIST, -9, 0, 0, ~0U, 2));
    CHECK_INVALID(device->DrawPrimitive(static_cast<D3DPRIMITIVETYPE>(7), 0, 1));
    CHECK_INVALID(device->DrawPrimitive(D3DPT_POINTLIST, 0, ~0U));
    fillBuffer(vertices, stripOver({0, 0, 2, 2}, kBlue), kStride);  // What was drawn stays as it was.
    CHECK(countOf(read(), kRed) == 4);
    CHECK(countOf(read(), kGreen) == 9);

    const std::array<DWORD, 6> list{0, 1, 2, 2, 1, 3};
    CHECK_OK(device->DrawIndexedPrimitiveUP(D3DPT_TRIANGLELIST, 0, 4, 2, list.data(), D3DFMT_INDEX32,
                                            stripOver({0, 8, 5, 1}, kBlue).data(), kStride));
    CHECK(countOf(read(), kBlue) == 5);
    UINT unused = 0;
    device->GetStreamSource(0, &vertices, &unused, &unused);
    device->GetIndices(&indices);
    CHECK((vertices.get() == nullptr && indices.get() == nullptr));
}

TEST_CASE_FIXTURE(D3d, "a declaration reads its elements from several streams") {
    const std::array<D3DVERTEXELEMENT9, 3> elements{{{0, 0, D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_POSITIONT, 0},
                                                     {1, 0, D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_COLOR, 0},
                                                     D3DDECL_END()}};
    Owned<IDirect3DVertexDeclaration9> declaration;
    REQUIRE_OK(device->CreateVertexDeclaration(elements.data(), &declaration));
    Owned<IDirect3DVertexBuffer9> positions;
    Owned<IDirect3DVertexBuffer9> colors;
    device->CreateVertexBuffer(4 * sizeof(ScreenVertex), D3DUSAGE_DYNAMIC, 0, D3DPOOL_DEFAULT, &positions, nullptr);
    device->CreateVertexBuffer(4 * sizeof(D3DXCOLOR), 0, 0, D3DPOOL_SYSTEMMEM, &colors, nullptr);
    fillBuffer(positions, stripOver({0, 0, 3, 2}));
    fillBuffer(colors, std::vector(4, D3DXCOLOR(0, 0, 1, 1)));
    device->SetVertexDeclaration(declaration);
    device->SetStreamSource(0, positions, 0, sizeof(ScreenVertex));
    device->SetStreamSource(1, colors, 0, sizeof(D3DXCOLOR));
    CHECK_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
    CHECK(countOf(read(), kBlue) == 6);

    UINT count = 0;
    device->SetFVF(kScreenFvf);
    device->GetVertexDeclaration(&declaration);
    CHECK_OK(declaration->GetDeclaration(nullptr, &count));
    CHECK(count == 4);
    CHECK(D3DXGetFVFVertexSize(D3DFVF_XYZB2 | D3DFVF_NORMAL | D3DFVF_SPECULAR | D3DFVF_TEX2 |
                               D3DFVF_TEXCOORDSIZE3(1)) == 20 + 12 + 4 + 8 + 12);
}

TEST_CASE_FIXTURE(D3d, "a vertex that is not a number disturbs no other draw") {
    quad({0, 0, 2, 2}, kRed);
    quad({0, 0, 9, 9}, kGreen, std::numeric_limits<float>::quiet_NaN());
    quad({20, 20, 2, 2}, kBlue);
    CHECK(countOf(read(), kBlue) == 4);
}

TEST_CASE_FIXTURE(D3d, "Clear keeps to its rectangles, the viewport and the scissor") {
    const std::array<D3DRECT, 3> rects{{{0, 0, 4, 4}, {6, 6, 2, 2}, {14, 0, 99, 99}}};
    const D3DVIEWPORT9 viewport{2, 2, 14, 14, 0, 1};
    const RECT scissor{0, 0, kSide, 5};
    device->SetViewport(&viewport);
    device->SetScissorRect(&scissor);
    device->SetRenderState(D3DRS_SCISSORTESTENABLE, TRUE);
    CHECK_OK(device->Clear(3, rects.data(), D3DCLEAR_TARGET, kRed.toArgb(), 1, 0));
    CHECK(countOf(read(), kRed) == 2 * 2 + 2 * 3);
}

}  // namespace
}  // namespace sprite9::test
