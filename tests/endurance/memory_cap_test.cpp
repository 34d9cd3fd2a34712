// With the address space capped, running out is an error code, and the device goes on working.
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

/// A device that has drawn once, and then has only 128 MB more to take.
struct Capped : D3d {
    Capped() {
        REQUIRE_OK(D3DXCreateSprite(device, &sprite));
        checkStillDraws();
        rlim_t pages = 0;
        std::ifstream("/proc/self/statm") >> pages;
        getrlimit(RLIMIT_AS, &before);
        const rlimit cap{pages * static_cast<rlim_t>(getpagesize()) + (rlim_t{128} << 20), before.rlim_max};
        REQUIRE(setrlimit(RLIMIT_AS, &cap) == 0);
    }
    ~Capped() { setrlimit(RLIMIT_AS, &before); }

    void checkStillDraws() const {
        clear();
        CHECK_OK(sprite->Begin(D3DXSPRITE_ALPHABLEND));
        CHECK_OK(sprite->Draw(solid(kRed), nullptr, nullptr, nullptr, 0xFFFFFFFF));
        CHECK_OK(sprite->End());
        CHECK(countOf(read(), kRed) == 16);
    }

    Owned<ID3DXSprite> sprite;
    rlimit before{};
};

bool isOutOfMemory(HRESULT result) { return result == E_OUTOFMEMORY || result == D3DERR_OUTOFVIDEOMEMORY; }

TEST_CASE_FIXTURE(Capped, "resources that do not fit are refused") {
    constexpr UINT kHuge = 12000;
    OwnedTexture texture;
    OwnedSurface surface;
    Owned<IDirect3DVertexBuffer9> buffer;
    CHECK(
        isOutOfMemory(device->CreateTexture(kHuge, kHuge, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, &texture, nullptr)));
    CHECK(isOutOfMemory(
        device->CreateRenderTarget(kHuge, kHuge, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, FALSE, &surface, nullptr)));
    CHECK(isOutOfMemory(device->CreateDepthStencilSurface(kHuge, kHuge, D3DFMT_D24S8, D3DMULTISAMPLE_NONE, 0, FALSE,
                                                          &surface, nullptr)));
    CHECK(isOutOfMemory(
        device->CreateOffscreenPlainSurface(kHuge, kHuge, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, &surface, nullptr)));
    CHECK(isOutOfMemory(device->CreateVertexBuffer(1U << 30, 0, 0, D3DPOOL_MANAGED, &buffer, nullptr)));
    checkStillDraws();
}

TEST_CASE_FIXTURE(Capped, "a queue that outgrows memory is refused") {
    const OwnedTexture texture = solid(kGreen);
    REQUIRE_OK(sprite->Begin(D3DXSPRITE_SORT_DEPTH_BACKTOFRONT));
    HRESULT result = D3D_OK;
    for (int i = 0; i < 50000000 && result == D3D_OK; ++i)
        result = sprite->Draw(texture, nullptr, nullptr, nullptr, 0xFFFFFFFF);
    CHECK(result == E_OUTOFMEMORY);
    CHECK_OK(sprite->OnLostDevice());
    CHECK(referencesTo(texture) == 1);
    REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    checkStillDraws();
}

TEST_CASE_FIXTURE(Capped, "a lying file is refused as damaged, not for want of memory") {
    using namespace std::string_view_literals;
    const std::array files = {
        "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x40\0\0\0\x40\0\x08\x06\0\0\0....\0\0\0\2IDATx\x9C....\0\0\0\0IEND...."sv,
        "\xFF\xD8\xFF\xC2\0\x0B\x08\x40\0\x40\0\x01\x01\x11\0\xFF\xD9"sv,
        "BM........\x1A\0\0\0\x0C\0\0\0\0\x40\0\x40\x01\0\x18\0......"sv,
        "\0\0\x0A\0\0\0\0\0\0\0\0\0\0\x40\0\x40\x20\0\xFF...."sv, "P6 16384 16384 255 ..."sv};
    for (const std::string_view file : files) {
        OwnedTexture texture;
        CHECK(D3DXCreateTextureFromFileInMemory(device, file.data(), static_cast<UINT>(file.size()), &texture) ==
              D3DXERR_INVALIDDATA);
        CHECK_ERROR(Image::decode(std::as_bytes(std::span(file.data(), file.size()))), InvalidData, "truncated");
    }
}

}  // namespace
}  // namespace sprite9::test
