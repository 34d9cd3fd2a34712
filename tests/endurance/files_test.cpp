#include "compat/d3d9/fixture.hpp"
#include "image/corpus.hpp"

namespace sprite9::test {

TEST_CASE_FIXTURE(D3d, "through D3DX too, every kind of file gives the pixels that ImageMagick finds") {
    for (const CorpusFile& file : imageCorpus()) {
        if (!file.d3dxReadsIt) continue;
        CAPTURE(file.kind);
        const std::u32string name = file.path.u32string();
        OwnedTexture texture;
        REQUIRE_OK(D3DXCreateTextureFromFileExW(
            device, std::wstring(name.begin(), name.end()).c_str(), D3DX_DEFAULT_NONPOW2, D3DX_DEFAULT_NONPOW2, 1, 0,
            D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, D3DX_DEFAULT, D3DX_DEFAULT, 0, nullptr, nullptr, &texture));
        CHECK(countVisiblyDifferent(read(levelOf(texture)), file.pixels, file.tolerance) == 0);
    }
}

}  // namespace sprite9::test
