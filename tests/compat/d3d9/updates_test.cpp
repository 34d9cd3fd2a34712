// How a texture lies in memory, and which of its changes reach the GPU when.
#include "compat/d3d9/fixture.hpp"

namespace sprite9::test {
namespace {

void fillLevel(IDirect3DTexture9* texture, UINT level, Color color, DWORD flags = 0, const RECT* part = nullptr) {
    const D3DSURFACE_DESC desc = descOf(levelOf(texture, level));
    const RECT rect = part != nullptr ? *part : RECT{0, 0, LONG(desc.Width), LONG(desc.Height)};
    D3DLOCKED_RECT locked{};
    REQUIRE_OK(texture->LockRect(level, &locked, &rect, flags));
    for (LONG y = 0; y < rect.bottom - rect.top; ++y) {
        std::fill_n(static_cast<D3DCOLOR*>(locked.pBits) + y * locked.Pitch / 4, rect.right - rect.left,
                    color.toArgb());
    }
    REQUIRE_OK(texture->UnlockRect(level));
}

TEST_CASE_FIXTURE(D3d, "rows take whole DWORDs, and each level follows the one before") {
    for (const auto& [format, bytes] : {std::pair{D3DFMT_L8, 1U}, {D3DFMT_R5G6B5, 2U}, {D3DFMT_R8G8B8, 3U}}) {
        const OwnedTexture texture = blankTexture(13, format, bytes == 3 ? D3DPOOL_SCRATCH : D3DPOOL_SYSTEMMEM, 0, 0);
        const char* expected = nullptr;
        for (UINT level = 0; level < texture->GetLevelCount(); ++level) {
            D3DLOCKED_RECT locked{};
            REQUIRE_OK(texture->LockRect(level, &locked, nullptr, 0));
            const UINT side = 13 >> level;
            CHECK(locked.Pitch == (side * bytes + 3) / 4 * 4);
            CHECK((expected == nullptr || expected == locked.pBits));
            expected = static_cast<const char*>(locked.pBits) + std::size_t{side} * locked.Pitch;
        }
    }
}

TEST_CASE_FIXTURE(D3d, "padded rows are drawn and saved without their padding") {
    const OwnedTexture texture = blankTexture(3, D3DFMT_R5G6B5);
    storeRows<WORD>(levelOf(texture), {0, 0, 0, 0, 0, 0, 0, 0x07E0, 0}, 3);
    CHECK(show(texture, {3, 3}).at(1, 2) == kGreen);
    for (const D3DXIMAGE_FILEFORMAT type : {D3DXIFF_DDS, D3DXIFF_PNG}) {
        Owned<ID3DXBuffer> file;
        REQUIRE_OK(D3DXSaveTextureToFileInMemory(&file, type, texture, nullptr));
        CHECK(
            Image::decode({static_cast<const std::byte*>(file->GetBufferPointer()), file->GetBufferSize()}).at(1, 2) ==
            kGreen);
    }
}

TEST_CASE_FIXTURE(D3d, "a BMP whose alpha is 0 throughout loads as opaque") {
    Owned<ID3DXBuffer> file;
    REQUIRE_OK(D3DXSaveTextureToFileInMemory(&file, D3DXIFF_BMP, solid({0, 255, 0, 0}), nullptr));
    OwnedTexture loaded;
    REQUIRE_OK(D3DXCreateTextureFromFileInMemory(device, file->GetBufferPointer(), file->GetBufferSize(), &loaded));
    CHECK(show(loaded, {4, 4}).at(1, 1) == kGreen);
}

TEST_CASE_FIXTURE(D3d, "UpdateTexture matches levels by size, and takes A8R8G8B8 with X8R8G8B8") {
    const OwnedTexture few = blankTexture(8, D3DFMT_X8R8G8B8, D3DPOOL_SYSTEMMEM);
    const OwnedTexture large = blankTexture(16, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, 0, 2);
    const OwnedTexture to = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, 0, 4);
    fillLevel(few, 0, kGreen);
    fillLevel(large, 1, kBlue);
    REQUIRE_OK(device->UpdateTexture(few, to));
    CHECK(countOf(show(to, {8, 8}), kGreen) == 64);
    REQUIRE_OK(device->UpdateTexture(large, to));
    CHECK(countOf(show(to, {8, 8}), kBlue) == 64);
    CHECK_INVALID(device->UpdateTexture(blankTexture(8, D3DFMT_R5G6B5, D3DPOOL_SYSTEMMEM), to));
}

TEST_CASE_FIXTURE(D3d, "UpdateTexture copies the dirty rectangles of each level, once") {
    const OwnedTexture from = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, 0, 2);
    const OwnedTexture to = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, 0, 2);
    device->UpdateTexture(from, to);
    for (const UINT level : {0, 1}) fillLevel(from, level, kRed, D3DLOCK_NO_DIRTY_UPDATE);
    const RECT corner{0, 0, 2, 2};
    const RECT far{4, 4, 8, 6};
    fillLevel(from, 0, kGreen, 0, &corner);
    from->AddDirtyRect(&far);
    device->UpdateTexture(from, to);
    const Image image = show(to, {8, 8});
    CHECK((countOf(image, kGreen) == 4 && countOf(image, kRed) == 8));
    clear();
    device->SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    CHECK(countOf(show(to, {4, 4}), kRed) == 1 + 2);

    const OwnedTexture other = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
    device->UpdateTexture(from, other);
    CHECK(countOf(show(other, {8, 8}), kRed) == 0);
}

TEST_CASE_FIXTURE(D3d, "a lock that records nothing shows at a managed texture's first use, or after an eviction") {
    const OwnedTexture texture = blankTexture(4);
    device->SetTexture(0, texture);
    clear();
    fillLevel(texture, 0, kGreen, D3DLOCK_READONLY);
    CHECK(show(texture, {4, 4}).at(1, 1) == kGreen);
    fillLevel(texture, 0, kRed, D3DLOCK_NO_DIRTY_UPDATE);
    CHECK(show(texture, {4, 4}).at(1, 1) == kGreen);
    device->EvictManagedResources();
    CHECK(show(texture, {4, 4}).at(1, 1) == kRed);
    fillLevel(texture, 0, kBlue, D3DLOCK_NO_DIRTY_UPDATE);
    texture->AddDirtyRect(nullptr);
    CHECK(show(texture, {4, 4}).at(1, 1) == kBlue);
}

TEST_CASE_FIXTURE(D3d, "SetLOD keeps the larger levels from quads and sprites, whatever the mip filter") {
    const OwnedTexture texture = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, 0, 3);
    for (UINT level = 0; const Color color : {kRed, kGreen, kBlue}) fillLevel(texture, level++, color);
    CHECK(texture->SetLOD(1) == 0);
    CHECK(show(texture, {8, 8}).at(0, 0) == kGreen);
    CHECK(show(texture, {2, 2}).at(0, 0) == kGreen);
    device->SetSamplerState(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    CHECK(show(texture, {2, 2}).at(0, 0) == kBlue);

    Owned<ID3DXSprite> sprite;
    REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    for (const DWORD level : {2, 0}) {
        texture->SetLOD(level);
        sprite->Begin(0);
        sprite->Draw(texture, nullptr, nullptr, nullptr, 0xFFFFFFFF);
        sprite->End();
        CHECK(countOf(read(), level == 2 ? kBlue : kRed) == 64);
    }
}

}  // namespace
}  // namespace sprite9::test
