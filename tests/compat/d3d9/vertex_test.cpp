// What the fixed pipeline does to a vertex: lights, fog, clip planes, points and texture coordinates.
#include <cmath>

#include "compat/d3d9/device.hpp"
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

Near greyOf(double level) {
    const auto byte = static_cast<std::uint8_t>(std::lround(std::min(level, 1.0) * 255));
    return {{byte, byte, byte}};
}

struct Unlit : D3d {
    Unlit() { device->SetRenderState(D3DRS_LIGHTING, FALSE); }

    template <class Vertex>
    void drawStrip(DWORD fvf, Vertex vertex) const {
        std::vector<Vertex> strip;
        for (const float y : {1.0F, -1.0F}) {
            for (const float x : {-1.0F, 1.0F}) {
                vertex[0] = x;
                vertex[1] = y;
                strip.push_back(vertex);
            }
        }
        REQUIRE_OK(device->SetFVF(fvf));
        REQUIRE_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip.data(), sizeof vertex));
    }
    void drawPoint(float z = 0.5F) const {
        const D3DVECTOR point{0, 0, z};
        REQUIRE_OK(device->SetFVF(D3DFVF_XYZ));
        REQUIRE_OK(device->DrawPrimitiveUP(D3DPT_POINTLIST, 1, &point, sizeof point));
    }
};

// The sheet's corners are at (1, 1, 0.5) and its mirror images, so a light on the axis lights all four alike.
TEST_CASE_FIXTURE(D3d, "each kind of light follows its formula") {
    D3DLIGHT9 light{
        D3DLIGHT_DIRECTIONAL, {1, 1, 1, 1}, {}, {}, {0, 0, -0.5F}, {0, 3, 4}, 10, 2, 0.5F, 0.25F, 0.1F, 1, 3};
    const auto lit = [&] {
        REQUIRE_OK(device->SetLight(7, &light));
        REQUIRE_OK(device->LightEnable(7, TRUE));
        sheet(0.5F);
        return middle();
    };
    CHECK(lit() == greyOf(0.8));
    const double distance = std::sqrt(3.0);
    const double point = 1 / distance / (0.5 + 0.25 * distance + 0.1 * 3);
    light.Type = D3DLIGHT_POINT;
    CHECK(lit() == greyOf(point));
    light.Type = D3DLIGHT_SPOT;
    light.Direction = {0, 0, 2};
    CHECK(lit() == greyOf(point * std::pow((1 / distance - std::cos(1.5)) / (std::cos(0.5) - std::cos(1.5)), 2)));
    light.Range = 1.7F;
    CHECK(lit() == kBlack);
}

TEST_CASE_FIXTURE(D3d, "highlights, ambient light and the material's own colours add up") {
    const D3DLIGHT9 light{
        D3DLIGHT_DIRECTIONAL, {}, {1, 0, 0, 0}, {0, 0.25F, 0, 0}, {}, {0, 0.6F, 0.8F}, 0, 0, 0, 0, 0, 0, 0};
    const D3DMATERIAL9 material{{0, 0, 0, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}, {0, 0, 0.2F, 0}, 8};
    device->SetLight(0, &light);
    device->LightEnable(0, TRUE);
    device->SetMaterial(&material);
    device->SetRenderState(D3DRS_COLORVERTEX, FALSE);
    device->SetRenderState(D3DRS_LOCALVIEWER, FALSE);
    device->SetRenderState(D3DRS_SPECULARENABLE, TRUE);
    device->SetRenderState(D3DRS_AMBIENT, 0x004000);
    sheet(0.5F);
    CHECK(middle() == Near{{167, 128, 51}});  // The square of N.H is 0.9, and 0.9^4 is 0.656.
}

TEST_CASE_FIXTURE(D3d, "lights read back, start as Direct3D's default, and are in state blocks") {
    D3DLIGHT9 light{};
    BOOL isOn = FALSE;
    CHECK_INVALID(device->GetLight(3, &light));
    CHECK_INVALID(device->SetLight(3, &light));
    REQUIRE_OK(device->LightEnable(3, TRUE));
    REQUIRE_OK(device->GetLight(3, &light));
    CHECK((light.Type == D3DLIGHT_DIRECTIONAL && light.Diffuse.g == 1 && light.Direction.z == 1));
    Owned<IDirect3DStateBlock9> block;
    REQUIRE_OK(device->CreateStateBlock(D3DSBT_VERTEXSTATE, &block));
    device->LightEnable(3, FALSE);
    block->Apply();
    CHECK_OK(device->GetLightEnable(3, &isOn));
    CHECK(isOn != FALSE);
}

TEST_CASE_FIXTURE(Unlit, "fog follows its formula, for vertices and for pixels") {
    device->SetRenderState(D3DRS_FOGENABLE, TRUE);
    setFloat(D3DRS_FOGSTART, 0.25F);
    setFloat(D3DRS_FOGEND, 1.25F);
    setFloat(D3DRS_FOGDENSITY, 1.5F);
    sheet(0.5F, kWhite, {0, 0, 0, 0x40});
    CHECK(middle() == greyOf(0.25));  // With no mode, it is the specular alpha.
    for (const D3DRENDERSTATETYPE where : {D3DRS_FOGVERTEXMODE, D3DRS_FOGTABLEMODE}) {
        for (const auto& [mode, kept] :
             {std::pair{D3DFOG_EXP, std::exp(-0.75)}, {D3DFOG_EXP2, std::exp(-0.5625)}, {D3DFOG_LINEAR, 0.75}}) {
            device->SetRenderState(where, mode);
            sheet(0.5F);
            CHECK(middle() == greyOf(kept));
        }
    }
    device->SetRenderState(D3DRS_FOGTABLEMODE, D3DFOG_NONE);
    device->SetRenderState(D3DRS_FOGVERTEXMODE, D3DFOG_EXP);
    device->SetRenderState(D3DRS_RANGEFOGENABLE, TRUE);
    sheet(0.5F);
    CHECK(middle() == greyOf(std::exp(-1.5 * 1.5)));
}

TEST_CASE_FIXTURE(Unlit, "clip planes are in world space, and spare what is transformed already") {
    const auto keepRight = std::to_array<float>({1, 0, 0, 0});
    const auto keepTop = std::to_array<float>({0, 1, 0, -0.5F});
    D3DXMATRIX world;
    device->SetTransform(D3DTS_WORLD, D3DXMatrixScaling(&world, 3, 3, 1));
    REQUIRE_OK(device->SetClipPlane(1, keepRight.data()));
    REQUIRE_OK(device->SetClipPlane(5, keepTop.data()));
    CHECK_INVALID(device->SetClipPlane(6, keepTop.data()));
    device->SetRenderState(D3DRS_CLIPPLANEENABLE, 0b100010);
    sheet(0.5F, kRed);
    const Image image = read();
    CHECK(image.at(17, 7) == kRed);
    CHECK(image.at(15, 7) == kBlack);
    CHECK(image.at(17, 9) == kBlack);
    quad({0, 0, kSide, kSide}, kGreen);
    CHECK(countOf(read(), kGreen) == kSide * kSide);
}

TEST_CASE_FIXTURE(Unlit, "Begin turns fog and clip planes off, and those that are set after it apply to sprites") {
    Owned<ID3DXSprite> sprite;
    REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    const auto keepLeft = std::to_array<float>({-1, 0, 0, 4});
    const D3DXVECTOR3 at(0, 0, 0.25F);
    device->SetClipPlane(0, keepLeft.data());
    device->SetRenderState(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
    const auto turnOn = [&] {
        device->SetRenderState(D3DRS_FOGENABLE, TRUE);
        device->SetRenderState(D3DRS_CLIPPLANEENABLE, 1);
    };
    turnOn();
    sprite->Begin(0);
    sprite->Draw(solid(kWhite, 8), nullptr, nullptr, &at, 0xFFFFFFFF);
    sprite->Flush();
    CHECK(countOf(read(), kWhite) == 64);
    turnOn();
    sprite->Draw(solid(kWhite, 8), nullptr, nullptr, &at, 0xFFFFFFFF);
    sprite->End();
    CHECK(read().at(3, 3) == greyOf(0.75));
    CHECK(countOf(read(), kWhite) == 32);
}

TEST_CASE_FIXTURE(Unlit, "a point has its size, within its limits and scaled by its distance") {
    const auto areaOfPoint = [&] {
        clear();
        drawPoint();
        return countOf(read(), kWhite);
    };
    CHECK(areaOfPoint() == 1);
    setFloat(D3DRS_POINTSIZE, 5);
    CHECK(areaOfPoint() == 25);
    setFloat(D3DRS_POINTSIZE_MAX, 3);
    CHECK(areaOfPoint() == 9);
    setFloat(D3DRS_POINTSIZE_MAX, 64);
    setFloat(D3DRS_POINTSIZE, 7.0F / kSide);
    setFloat(D3DRS_POINTSCALE_A, 0);
    setFloat(D3DRS_POINTSCALE_C, 4);
    device->SetRenderState(D3DRS_POINTSCALEENABLE, TRUE);
    CHECK(areaOfPoint() == 49);
}

TEST_CASE_FIXTURE(Unlit, "point sprites show all of their texture, may bring their sizes, and share a draw") {
    device->SetTexture(0, corners());
    device->SetRenderState(D3DRS_POINTSPRITEENABLE, TRUE);
    device->SetRenderState(D3DRS_CULLMODE, D3DCULL_CW);
    device->SetFVF(D3DFVF_XYZRHW | D3DFVF_PSIZE);
    for (const std::array<float, 5> point : {std::array{3.5F, 3.5F, 0.0F, 1.0F, 8.0F}, {19.5F, 19.5F, 0, 1, 4}}) {
        REQUIRE_OK(device->DrawPrimitiveUP(D3DPT_POINTLIST, 1, point.data(), sizeof point));
    }
    device->EndScene();
    device->Present(nullptr, nullptr, nullptr, nullptr);
    CHECK(d3d9::D3dDevice::of(device).engine().stats().drawCalls == 1);
    const Image image = read();
    CHECK((image.at(0, 0) == kRed && image.at(7, 0) == kGreen && image.at(0, 7) == kBlue));
    CHECK(countOf(image, kWhite) == 16 + 4);
}

TEST_CASE_FIXTURE(Unlit, "third and fourth texture coordinates are transformed and projected") {
    device->SetTexture(0, corners());
    device->SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3 | D3DTTFF_PROJECTED);
    drawStrip(D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0), std::array{0.0F, 0.0F, 0.0F, 0.75F, 1.5F, 2.0F});
    CHECK(middle() == kBlue);
    device->SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT4 | D3DTTFF_PROJECTED);
    drawStrip(D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE4(0), std::array{0.0F, 0.0F, 0.0F, 3.0F, 1.0F, 9.0F, 4.0F});
    CHECK(middle() == kGreen);

    const D3DXMATRIX fromThird(0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.75F, 0, 0);
    device->SetTransform(D3DTS_TEXTURE0, &fromThird);
    device->SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
    drawStrip(D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0), std::array{0.0F, 0.0F, 0.0F, 0.0F, 0.0F, 0.75F});
    CHECK(middle() == kWhite);
}

TEST_CASE_FIXTURE(Unlit, "a stage may take any of eight sets of coordinates, or the position") {
    device->SetTexture(0, corners());
    device->SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, 7);
    std::array<float, 3 + 16> vertex{};
    vertex[17] = 0.75F;
    drawStrip(D3DFVF_XYZ | D3DFVF_TEX8, vertex);
    CHECK(middle() == kGreen);
    device->SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEPOSITION);
    sheet(0);
    CHECK(read().at(20, 4) == kBlue);  // It is at (0.25, 0.75).
}

TEST_CASE_FIXTURE(Unlit, "elements may be integers or halves, and one whose stream is not bound is as if left out") {
    const auto elements = std::to_array<D3DVERTEXELEMENT9>({{0, 0, D3DDECLTYPE_SHORT2, 0, D3DDECLUSAGE_POSITION, 0},
                                                            {0, 4, D3DDECLTYPE_FLOAT16_2, 0, D3DDECLUSAGE_TEXCOORD, 0},
                                                            {1, 0, D3DDECLTYPE_D3DCOLOR, 0, D3DDECLUSAGE_COLOR, 0},
                                                            D3DDECL_END()});
    Owned<IDirect3DVertexDeclaration9> format;
    REQUIRE_OK(device->CreateVertexDeclaration(elements.data(), &format));
    device->SetVertexDeclaration(format);
    device->SetTexture(0, corners());
    constexpr short kThreeQuarters = 0x3A00;
    const auto strip = std::to_array<short>(
        {-1, 1, kThreeQuarters, 0, 1, 1, kThreeQuarters, 0, -1, -1, kThreeQuarters, 0, 1, -1, kThreeQuarters, 0});
    REQUIRE_OK(device->DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, strip.data(), 8));
    CHECK(middle() == kGreen);
}

TEST_CASE_FIXTURE(Unlit, "the nearer still wins under a viewport whose MinZ is its MaxZ") {
    const D3DVIEWPORT9 flat{0, 0, kSide, kSide, 0.5F, 0.5F};
    device->SetViewport(&flat);
    sheet(0.25F, kGreen);
    sheet(0.75F, kRed);
    CHECK(middle() == kGreen);
}

TEST_CASE_FIXTURE(D3d, "a state block that holds no vertex format leaves the device's") {
    Owned<IDirect3DStateBlock9> block;
    REQUIRE_OK(device->CreateStateBlock(D3DSBT_ALL, &block));
    device->SetFVF(D3DFVF_XYZ);
    block->Apply();
    DWORD fvf = 0;
    device->GetFVF(&fvf);
    CHECK(fvf == D3DFVF_XYZ);
}

}  // namespace
}  // namespace sprite9::test
