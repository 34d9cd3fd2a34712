// A loading thread. It runs in a window and headless, and is meant to be run under ThreadSanitizer too.
#include <atomic>
#include <future>
#include <mutex>
#include <thread>

#include <sprite9/window.hpp>

#include "compat/d3d9/fixture.hpp"
#include "compat/d3d9/windows.hpp"
#include "support/finally.hpp"

namespace sprite9::test {
namespace {

/// This thread is blocked meanwhile, so the other cannot count on its help.
template <class Work>
auto onOtherThread(Work work) {
    return std::async(std::launch::async, work).get();
}

struct LoaderWindow {
    LoaderWindow() { d3d9::registerWindow(handle, &window); }
    ~LoaderWindow() { d3d9::unregisterWindow(handle); }

    Window window{WindowDesc{.size = {kSide, kSide}}};
    HWND handle = reinterpret_cast<HWND>(&window);
};

D3DPRESENT_PARAMETERS unpaced() {
    D3DPRESENT_PARAMETERS present = offscreenParameters();
    present.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
    return present;
}

struct Threads : LoaderWindow, D3d {
    explicit Threads(DWORD behavior = D3DCREATE_MULTITHREADED) : D3d(unpaced(), handle, behavior) {
        REQUIRE_OK(D3DXCreateSprite(device, &sprite));
    }

    Color colorOf(IDirect3DTexture9* texture) const { return show(texture, {4, 4}).at(1, 1); }
    Color colorAsSprite(IDirect3DTexture9* texture) const {
        REQUIRE_OK(sprite->Begin(0));
        REQUIRE_OK(sprite->Draw(texture, nullptr, nullptr, nullptr, 0xFFFFFFFF));
        REQUIRE_OK(sprite->End());
        return read().at(1, 1);
    }
    void nextFrame() const {
        REQUIRE_OK(device->EndScene());
        REQUIRE_OK(device->Present(nullptr, nullptr, nullptr, nullptr));
        REQUIRE_OK(device->BeginScene());
    }
    OwnedTexture loaded(Color color, D3DPOOL pool = D3DPOOL_MANAGED, DWORD usage = 0,
                        D3DFORMAT format = D3DFMT_A8R8G8B8) const {
        Owned<ID3DXBuffer> file;
        REQUIRE_OK(D3DXSaveTextureToFileInMemory(&file, D3DXIFF_PNG, solid(color, 8), nullptr));
        OwnedTexture texture;
        REQUIRE_OK(D3DXCreateTextureFromFileInMemoryEx(device, file->GetBufferPointer(), file->GetBufferSize(), 0, 0, 0,
                                                       usage, format, pool, D3DX_DEFAULT, D3DX_DEFAULT, 0, nullptr,
                                                       nullptr, &texture));
        return texture;
    }

    Owned<ID3DXSprite> sprite;
};

void paint(IDirect3DTexture9* texture, Color color) {
    storeRows(levelOf(texture), std::vector<D3DCOLOR>(16, color.toArgb()), 4);
}

TEST_CASE_FIXTURE(Threads, "another thread makes and fills every kind of texture while this one waits") {
    CHECK(colorOf(onOtherThread([&] { return solid(kRed); })) == kRed);
    CHECK(colorAsSprite(onOtherThread([&] { return loaded(kGreen); })) == kGreen);
    CHECK(colorOf(onOtherThread([&] { return loaded(kBlue, D3DPOOL_DEFAULT, 0, D3DFMT_DXT1); })) == kBlue);
    CHECK(colorOf(onOtherThread([&] { return loaded(kRed, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET); })) == kRed);
    CHECK(colorOf(onOtherThread([&] { return loaded(kGreen, D3DPOOL_MANAGED, D3DUSAGE_AUTOGENMIPMAP); })) == kGreen);
    CHECK(colorAsSprite(onOtherThread([&] {
              OwnedTexture texture = blankTexture(8, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
              CHECK_OK(device->UpdateTexture(loaded(kBlue, D3DPOOL_SYSTEMMEM), texture));
              return texture;
          })) == kBlue);
    CHECK(colorOf(onOtherThread([&] {
              OwnedTexture texture = loaded(kRed);
              storeRows(levelOf(texture, 1), std::vector<D3DCOLOR>(16, kWhite.toArgb()), 4);
              texture->SetLOD(1);
              return texture;
          })) == kWhite);
}

TEST_CASE_FIXTURE(Threads, "what another thread makes can be drawn into, copied, and drawn with") {
    OwnedSurface color;
    OwnedSurface depth;
    OwnedSurface picture;
    Owned<IDirect3DVertexBuffer9> vertices;
    Owned<ID3DXFont> font;
    onOtherThread([&] {
        REQUIRE_OK(
            device->CreateRenderTarget(8, 8, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES, 0, FALSE, &color, nullptr));
        REQUIRE_OK(
            device->CreateDepthStencilSurface(8, 8, D3DFMT_D24S8, D3DMULTISAMPLE_4_SAMPLES, 0, FALSE, &depth, nullptr));
        REQUIRE_OK(device->CreateOffscreenPlainSurface(2, 2, D3DFMT_X8R8G8B8, D3DPOOL_DEFAULT, &picture, nullptr));
        CHECK_OK(device->ColorFill(picture, nullptr, kBlue.toArgb()));
        const std::vector<ScreenVertex> strip = stripOver({0, 0, 4, 4}, kRed, 0.5F);
        const UINT size = strip.size() * sizeof(ScreenVertex);
        void* memory = nullptr;
        REQUIRE_OK(device->CreateVertexBuffer(size, 0, kScreenFvf, D3DPOOL_DEFAULT, &vertices, nullptr));
        REQUIRE_OK(vertices->Lock(0, 0, &memory, 0));
        std::memcpy(memory, strip.data(), size);
        CHECK_OK(vertices->Unlock());
        REQUIRE_OK(D3DXCreateFontA(device, 24, 0, FW_BOLD, 1, FALSE, 0, 0, NONANTIALIASED_QUALITY, 0, "Arial", &font));
        CHECK_OK(font->PreloadCharacters('A', 'Z'));
    });
    CHECK(font->DrawTextA(nullptr, "H", 1, nullptr, 0, kGreen.toArgb()) == 24);
    CHECK(countOf(read(), kGreen) > 0);

    REQUIRE_OK(device->SetRenderTarget(0, color));
    REQUIRE_OK(device->SetDepthStencilSurface(depth));
    clear();
    REQUIRE_OK(device->StretchRect(picture, nullptr, color, nullptr, D3DTEXF_POINT));
    device->SetFVF(kScreenFvf);
    device->SetStreamSource(0, vertices, 0, sizeof(ScreenVertex));
    CHECK_OK(device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, 2));
    quad({0, 0, 4, 4}, kGreen, 0.75F);
    const Image image = read();
    CHECK((image.at(1, 1) == kRed && image.at(6, 6) == kBlue));
}

TEST_CASE_FIXTURE(Threads, "another thread fills what is already on the GPU") {
    const OwnedTexture texture = solid(kRed);
    const OwnedTexture drawn = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, D3DUSAGE_RENDERTARGET);
    CHECK(colorOf(texture) == kRed);
    onOtherThread([&] {
        paint(texture, kGreen);
        CHECK_OK(D3DXLoadSurfaceFromSurface(levelOf(drawn), nullptr, nullptr, levelOf(texture), nullptr, nullptr,
                                            D3DX_FILTER_NONE, 0));
        const RECT corner{0, 0, 1, 1};
        CHECK_OK(device->ColorFill(levelOf(drawn), &corner, kBlue.toArgb()));
    });
    CHECK(colorOf(texture) == kGreen);
    const OwnedTexture updated = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT);
    CHECK(colorOf(updated) == Color::transparent());
    onOtherThread([&] {
        const OwnedTexture staged = blankTexture(4, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM);
        paint(staged, kBlue);
        CHECK_OK(device->UpdateSurface(levelOf(staged), nullptr, levelOf(updated), nullptr));
    });
    CHECK(colorOf(updated) == kBlue);
    const Image image = read(levelOf(drawn));
    CHECK((image.at(0, 0) == kBlue && countOf(image, kGreen) == 15));
}

TEST_CASE_FIXTURE(Threads, "a texture that another thread has locked shows what it had at the last unlock") {
    const auto beginWriting = [](IDirect3DTexture9* texture, Color color) {
        D3DLOCKED_RECT locked{};
        REQUIRE_OK(texture->LockRect(0, &locked, nullptr, 0));
        std::fill_n(static_cast<D3DCOLOR*>(locked.pBits), 16, color.toArgb());
    };
    const OwnedTexture texture = solid(kRed);
    onOtherThread([&] {
        paint(texture, kGreen);
        beginWriting(texture, kBlue);
    });
    CHECK(colorOf(texture) == kGreen);
    onOtherThread([&] { CHECK_OK(texture->UnlockRect(0)); });
    CHECK(colorOf(texture) == kBlue);

    const OwnedTexture fresh = onOtherThread([&] { return blankTexture(4); });
    onOtherThread([&] { beginWriting(fresh, kRed); });
    CHECK(colorOf(fresh) == Color::transparent());
    onOtherThread([&] { CHECK_OK(fresh->UnlockRect(0)); });
    CHECK(colorOf(fresh) == kRed);
}

TEST_CASE_FIXTURE(Threads,
                  "another thread's release frees at once what was never drawn, and the rest at the next frame") {
    constexpr UINT kMegabyteSide = 512;
    const UINT available = device->GetAvailableTextureMem();
    const ULONG references = referencesTo(device);
    onOtherThread([&] { blankTexture(kMegabyteSide); });
    CHECK(device->GetAvailableTextureMem() == available);

    OwnedTexture texture = loaded(kRed, D3DPOOL_DEFAULT);
    OwnedTexture large = blankTexture(kMegabyteSide);
    REQUIRE_OK(sprite->Begin(0));
    REQUIRE_OK(sprite->Draw(texture, nullptr, nullptr, nullptr, 0xFFFFFFFF));
    onOtherThread([&] {
        texture.reset();
        large.reset();
    });
    CHECK(referencesTo(device) == references);
    REQUIRE_OK(sprite->End());
    CHECK(read().at(1, 1) == kRed);
    nextFrame();
    CHECK(device->GetAvailableTextureMem() == available);
    CHECK_OK(device->Reset(&present));
}

TEST_CASE_FIXTURE(Threads, "what needs the GPU fails on another thread, and leaves the device as it was") {
    const OwnedSurface back = target();
    const OwnedSurface copy = plain(kSide, kSide, D3DPOOL_SYSTEMMEM);
    const OwnedSurface other = plain(kSide, kSide, D3DPOOL_DEFAULT);
    clear(kRed);
    onOtherThread([&] {
        CHECK_INVALID(device->Clear(0, nullptr, D3DCLEAR_TARGET, 0, 1, 0));
        CHECK_INVALID(device->Present(nullptr, nullptr, nullptr, nullptr));
        CHECK_INVALID(device->Reset(&present));
        CHECK_INVALID(device->GetRenderTargetData(back, copy));
        CHECK_INVALID(device->StretchRect(other, nullptr, back, nullptr, D3DTEXF_NONE));
        OwnedTexture huge;
        CHECK_INVALID(device->CreateTexture(1 << 15, 1, 1, 0, D3DFMT_A8, D3DPOOL_MANAGED, &huge, nullptr));
    });
    CHECK_OK(device->TestCooperativeLevel());
    CHECK(middle() == kRed);
}

TEST_CASE("a device whose last reference is another thread's ends there, and the next one works") {
    OwnedTexture texture = [] {
        const D3d d3d;
        OwnedTexture drawn = d3d.solid(kRed);
        CHECK(d3d.show(drawn, {4, 4}).at(1, 1) == kRed);
        return drawn;
    }();
    onOtherThread([&] { texture.reset(); });
    const Threads next;
    CHECK(next.colorOf(next.solid(kGreen)) == kGreen);
}

/// Textures on their way between threads, each with the colour that it should have.
class Mailbox {
public:
    using Letters = std::vector<std::pair<OwnedTexture, Color>>;

    void post(OwnedTexture texture, Color color) {
        const std::scoped_lock lock(mutex_);
        letters_.emplace_back(std::move(texture), color);
    }
    Letters take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(letters_, {});
    }

private:
    std::mutex mutex_;
    Letters letters_;
};

void checkLoadingWhileDrawing(const Threads& d3d) {
    constexpr int kTextures = 100;
    Mailbox fresh;
    Mailbox used;
    const OwnedTexture video = d3d.solid(kRed);
    std::atomic<bool> hasEnded = false;
    const auto load = [&](int number) {
        for (int i = 0; !hasEnded; ++i) {
            const Color color = Color::rgb(number << 16 | i);
            if (i < kTextures) fresh.post(i % 2 == 0 ? d3d.solid(color) : d3d.loaded(color, D3DPOOL_DEFAULT), color);
            if (number == 1) paint(video, i % 2 == 0 ? kGreen : kRed);
            Owned<ID3DXSprite> sprite;
            if (i < kTextures) CHECK_OK(D3DXCreateSprite(d3d.device, &sprite));
            referencesTo(video);
            used.take();
            std::this_thread::yield();
        }
    };
    const std::array loaders{std::async(std::launch::async, load, 1), std::async(std::launch::async, load, 2)};
    const support::Finally end([&] { hasEnded = true; });
    for (int left = 2 * kTextures; left > 0; d3d.nextFrame()) {
        for (auto& [texture, color] : fresh.take()) {
            CHECK(d3d.colorAsSprite(texture) == color);
            // It is released over there while it is still set here.
            REQUIRE_OK(d3d.device->SetTexture(1, texture));
            used.post(std::move(texture), color);
            const Color shown = d3d.colorAsSprite(video);
            CHECK((shown == kRed || shown == kGreen));
            --left;
        }
    }
}

TEST_CASE("two threads load, fill and release while a third draws") {
    SUBCASE("with the flag") { checkLoadingWhileDrawing(Threads(D3DCREATE_MULTITHREADED)); }
    SUBCASE("without it") { checkLoadingWhileDrawing(Threads(0)); }
}

}  // namespace
}  // namespace sprite9::test
