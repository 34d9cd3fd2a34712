#include "compat/d3d9/fixture.hpp"
#include "support/paths.hpp"
#include "support/temp_folder.hpp"

namespace sprite9::test {
namespace {

struct Images : D3d {
    /// A file of the type, whose pixels are all red but for the first, which is magenta.
    Owned<ID3DXBuffer> fileOf(UINT width, UINT height, D3DXIMAGE_FILEFORMAT type = D3DXIFF_BMP) const {
        const OwnedSurface surface = plain(width, height, D3DPOOL_SCRATCH, D3DFMT_X8R8G8B8);
        std::vector<D3DCOLOR> pixels(width * height, 0xFFFF0000);
        pixels[0] = 0xFFFF00FF;
        storeRows(surface, pixels, width);
        Owned<ID3DXBuffer> file;
        REQUIRE_OK(D3DXSaveSurfaceToFileInMemory(&file, type, surface, nullptr, nullptr));
        return file;
    }
    HRESULT load(ID3DXBuffer* file) {
        return D3DXCreateTextureFromFileInMemoryEx(device, file->GetBufferPointer(), file->GetBufferSize(), side, side,
                                                   levels, 0, format, pool, filter, mipFilter, key, &info, nullptr,
                                                   &texture);
    }
    Image loaded(UINT level = 0) const { return read(levelOf(texture, level)); }

    UINT side = D3DX_DEFAULT;
    UINT levels = D3DX_DEFAULT;
    D3DFORMAT format = D3DFMT_UNKNOWN;
    D3DPOOL pool = D3DPOOL_MANAGED;
    DWORD filter = D3DX_DEFAULT;
    DWORD mipFilter = D3DX_DEFAULT;
    D3DCOLOR key = 0;
    D3DXIMAGE_INFO info{};
    OwnedTexture texture;
};

TEST_CASE_FIXTURE(Images, "a texture's size is a power of two unless it is asked not to be") {
    for (const auto& [asked, size] : std::vector<std::pair<UINT, Size>>{{D3DX_DEFAULT, {8, 4}},
                                                                        {0, {8, 4}},
                                                                        {D3DX_DEFAULT_NONPOW2, {5, 3}},
                                                                        {D3DX_FROM_FILE, {5, 3}},
                                                                        {6, {6, 6}}}) {
        side = asked;
        REQUIRE_OK(load(fileOf(5, 3)));
        CHECK(loaded().size() == size);
        CHECK(loaded().at(size.width / 2, size.height / 2) == kRed);
        CHECK(texture->GetLevelCount() == (size.width == 8 ? 4 : 3));
        CHECK((info.Width == 5 && info.MipLevels == 1 && info.ImageFileFormat == D3DXIFF_BMP));
    }
    format = D3DFMT_DXT1;
    side = D3DX_DEFAULT_NONPOW2;
    REQUIRE_OK(load(fileOf(5, 3)));
    CHECK(loaded().size() == Size{8, 4});
    side = D3DX_FROM_FILE;
    CHECK(load(fileOf(5, 3)) == D3DERR_NOTAVAILABLE);
}

TEST_CASE_FIXTURE(Images, "a colour key adds alpha, unless a format is named") {
    pool = D3DPOOL_DEFAULT;
    filter = D3DX_FILTER_NONE;
    REQUIRE_OK(load(fileOf(3, 3)));
    CHECK(descOf(levelOf(texture)).Format == D3DFMT_X8R8G8B8);
    key = 0x00FF00FF;  // The file has no alpha, so the key's is not compared.
    REQUIRE_OK(load(fileOf(3, 3)));
    CHECK(descOf(levelOf(texture)).Format == D3DFMT_A8R8G8B8);
    CHECK(countOf(show(texture, {4, 4}), Color::transparent()) == 1 + 7);
    CHECK(loaded(1).at(0, 0) == Near{Color::argb(0xBFBF0000)});
    format = D3DFMT_R5G6B5;
    REQUIRE_OK(load(fileOf(3, 3)));
    CHECK(loaded().at(0, 0) == kBlack);
}

TEST_CASE_FIXTURE(Images, "a bad filter fails a load, and a bad mip filter does not") {
    mipFilter = 0x77;
    CHECK_OK(load(fileOf(2, 2)));
    for (const DWORD bad : {0, 6, D3DX_FILTER_POINT | 0x800000, D3DX_FILTER_DITHER}) {
        filter = bad;
        CHECK_INVALID(load(fileOf(2, 2)));
        CHECK(texture.get() == nullptr);
    }
}

TEST_CASE_FIXTURE(Images, "every type of file is saved and loaded") {
    for (DWORD type = D3DXIFF_BMP; type <= D3DXIFF_PFM; ++type) {
        CAPTURE(type);
        REQUIRE_OK(load(fileOf(32, 32, static_cast<D3DXIMAGE_FILEFORMAT>(type))));
        CHECK(info.ImageFileFormat == (type == D3DXIFF_DIB ? DWORD{D3DXIFF_BMP} : type));
        const Image image = show(texture, {32, 32});
        CHECK(image.at(31, 31) == Near{kRed});
        if (type != D3DXIFF_JPG) CHECK(image.at(0, 0) == Near{Color::rgb(0xFF00FF)});
    }
}

TEST_CASE_FIXTURE(Images, "a file with a palette becomes a 32-bit texture in every pool") {
    const OwnedSurface indexed = plain(1, 1, D3DPOOL_SCRATCH, D3DFMT_P8);
    std::array<PALETTEENTRY, 256> palette{};
    palette[0] = {0, 0, 255, 255};
    Owned<ID3DXBuffer> file;
    REQUIRE_OK(D3DXSaveSurfaceToFileInMemory(&file, D3DXIFF_DDS, indexed, palette.data(), nullptr));
    for (const D3DPOOL each : {D3DPOOL_DEFAULT, D3DPOOL_MANAGED, D3DPOOL_SYSTEMMEM, D3DPOOL_SCRATCH}) {
        pool = each;
        REQUIRE_OK(load(file));
        CHECK((info.Format == D3DFMT_P8 && descOf(levelOf(texture)).Format == D3DFMT_A8R8G8B8));
        CHECK(loaded().at(0, 0) == kBlue);
    }
}

TEST_CASE_FIXTURE(Images, "a DDS file's own levels are used, and can be skipped") {
    const OwnedTexture original = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, 0, 2);
    storeRows(levelOf(original, 1), std::vector(4, kGreen.toArgb()), 2);
    Owned<ID3DXBuffer> file;
    REQUIRE_OK(D3DXSaveTextureToFileInMemory(&file, D3DXIFF_DDS, original, nullptr));
    REQUIRE_OK(load(file));
    CHECK((info.MipLevels == 2 && texture->GetLevelCount() == 3 && loaded(2).at(0, 0) == kGreen));
    levels = D3DX_FROM_FILE;
    mipFilter = D3DX_SKIP_DDS_MIP_LEVELS(9, D3DX_DEFAULT);
    REQUIRE_OK(load(file));
    CHECK((info.Width == 2 && info.MipLevels == 1 && texture->GetLevelCount() == 1 && loaded().at(0, 0) == kGreen));
}

TEST_CASE_FIXTURE(Images, "files are found despite backslashes and letter case, and bad ones are refused") {
    const TempFolder folder;
    const std::string root = folder.path.string();
    folder.write("Art/junk.png", "not an image");
    CHECK_OK(D3DXSaveTextureToFileA((root + "\\ART\\H\xC3\xA9ro.png").c_str(), D3DXIFF_PNG, corners(), nullptr));
    CHECK(Image::load(folder.path / "Art/H\xC3\xA9ro.png").at(1, 0) == kGreen);
    const std::wstring wide = support::toWide(root) + L"\\art\\.\\..\\aRt\\h\u00E9RO.PNG";
    REQUIRE_OK(D3DXCreateTextureFromFileW(device, wide.c_str(), &texture));
    CHECK(loaded().at(0, 1) == kBlue);

    const std::string junk = root + "/art/JUNK.png";
    for (const std::string& bad : {junk, root, root + "/missing.png", std::string()}) {
        CHECK(D3DXGetImageInfoFromFileA(bad.c_str(), &info) == D3DXERR_INVALIDDATA);
        CHECK(D3DXCreateTextureFromFileA(device, bad.c_str(), &texture) == D3DXERR_INVALIDDATA);
    }
    CHECK_OK(D3DXGetImageInfoFromFileA(junk.c_str(), nullptr));
    CHECK_INVALID(D3DXGetImageInfoFromFileA(nullptr, &info));
    CHECK_INVALID(D3DXGetImageInfoFromFileInMemory(&info, 0, &info));
    CHECK(D3DXGetImageInfoFromFileInMemory(fileOf(9, 9)->GetBufferPointer(), 60, &info) == D3DXERR_INVALIDDATA);
    CHECK_INVALID(D3DXSaveTextureToFileA((root + "/no/folder.png").c_str(), D3DXIFF_PNG, corners(), nullptr));
}

TEST_CASE_FIXTURE(Images, "LoadSurface fills a rectangle of any surface") {
    const Owned<ID3DXBuffer> file = fileOf(2, 2);
    const RECT first{0, 0, 1, 1};
    const auto loadInto = [&](IDirect3DSurface9* surface, RECT area, const RECT& source) {
        return D3DXLoadSurfaceFromFileInMemory(surface, nullptr, &area, file->GetBufferPointer(), file->GetBufferSize(),
                                               &source, D3DX_FILTER_POINT, 0, nullptr);
    };
    const OwnedTexture compressed = blankTexture(8, D3DFMT_DXT1);
    const OwnedSurface blocks = levelOf(compressed);
    const OwnedSurface back = target();
    for (IDirect3DSurface9* surface : {back.get(), blocks.get()}) {
        CHECK_OK(loadInto(surface, {1, 2, 6, 5}, first));
        CHECK(countOf(read(surface), Color::rgb(0xFF00FF)) == 15);
        CHECK_OK(loadInto(surface, {3, 3, 3, 3}, first));
        CHECK_INVALID(loadInto(surface, {4, 4, 2, 2}, first));
        CHECK_INVALID(loadInto(surface, {0, 0, 99, 1}, first));
        CHECK_INVALID(loadInto(surface, first, {0, 0, 3, 3}));
    }

    std::array<PALETTEENTRY, 256> palette{};
    palette[7] = {0, 255, 0, 255};
    const std::array<BYTE, 6> indices{0, 0, 0, 0, 7, 0};
    const RECT middle{1, 1, 2, 2};
    CHECK_OK(D3DXLoadSurfaceFromMemory(back, nullptr, nullptr, indices.data(), D3DFMT_P8, 3, palette.data(), &middle,
                                       D3DX_DEFAULT, 0));
    CHECK(countOf(read(), kGreen) == kSide * kSide);
    CHECK_INVALID(D3DXLoadSurfaceFromMemory(back, nullptr, nullptr, indices.data(), D3DFMT_P8, 3, nullptr, nullptr,
                                            D3DX_DEFAULT, 0));
}

TEST_CASE_FIXTURE(Images, "D3DXCreateTexture fills in what is left to it") {
    for (const auto& [asked, size] : std::vector<std::pair<std::array<UINT, 2>, Size>>{
             {{D3DX_DEFAULT, D3DX_DEFAULT}, {256, 256}}, {{D3DX_DEFAULT, 6}, {6, 6}}, {{0, 3}, {1, 3}}}) {
        REQUIRE_OK(D3DXCreateTexture(device, asked[0], asked[1], 99, 0, D3DFMT_UNKNOWN, D3DPOOL_MANAGED, &texture));
        CHECK(loaded().size() == size);
        CHECK(descOf(levelOf(texture)).Format == D3DFMT_A8R8G8B8);
    }
    format = D3DFMT_R8G8B8;
    CHECK_OK(D3DXCheckTextureRequirements(device, &side, nullptr, &levels, 0, &format, pool));
    CHECK((side == 256 && levels == 9 && format == D3DFMT_X8R8G8B8));

    texture.reset();
    D3DXCreateTexture(device, 2, 2, 0, 0, D3DFMT_UNKNOWN, pool, &texture);
    const auto ramp = [](D3DXVECTOR4* color, const D3DXVECTOR2* at, const D3DXVECTOR2* texel, void*) {
        *color = {at->x, at->y, texel->x, 1};
    };
    CHECK_OK(D3DXFillTexture(texture, ramp, nullptr));
    CHECK(loaded().at(1, 0) == Near{Color::rgb(0xBF4080)});
    CHECK(loaded(1).at(0, 0) == Near{Color::rgb(0x8080FF)});
}

}  // namespace
}  // namespace sprite9::test
