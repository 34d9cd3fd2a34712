// Frame reports, opened and used in headless Chromium.
#include <unistd.h>

#include <fstream>

#include <sprite9/window.hpp>

#include "support/scene.hpp"
#include "support/shell.hpp"
#include "support/temp_folder.hpp"
#include "support/variable.hpp"

namespace sprite9::test {
namespace {

constexpr std::string_view kPageHelpers = R"(
    const lines = [];
    const say = (...values) => lines.push(values.join(' '));
    const text = (id) => document.getElementById(id).textContent;
    const cells = (id) => [...document.querySelectorAll(`#${id} td`)].map((cell) => cell.textContent).join(',');
    const slide = (to) => Object.assign(document.getElementById('slider'), { value: to }).dispatchEvent(new Event('input'));
    const pixel = (x, y) => document.getElementById('picture').getContext('2d').getImageData(x, y, 1, 1).data.join();
)";

struct Capturing : Scene {
    explicit Capturing(Size size = {kSize, kSize}) : Scene(size) {
        device.captureFrame(file);
        present();
    }

    /// Runs a script in the page once it has started, and returns the lines that it says.
    std::string ask(std::string_view script) const {
        std::ofstream(file, std::ios::app)
            << "<script>started.then(() => {" << kPageHelpers << script
            << "; document.documentElement.textContent = lines.join('\\n'); });</script>";
        const std::string page = outputOf(
            "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
            "--disable-component-update --disable-sync --virtual-time-budget=60000 --dump-dom " +
            std::string(geteuid() == 0 ? "--no-sandbox " : "") +
            shellWord("--user-data-dir=" + (folder.path / "profile").string()) + " " + shellWord(file) +
            " 2>/dev/null");
        const std::size_t start = page.find("\"en\">") + 5;
        return page.substr(start, std::min<std::size_t>(page.rfind("</html>") - start, 2000));
    }

    TempFolder folder;
    std::filesystem::path file = folder.path / "frame.html";
};

TEST_CASE_FIXTURE(Capturing, "a report builds the frame up, explains each draw, and shows names as text") {
    const Texture red =
        device.createTexture(Image({8, 8}, kRed), {.name = "</script><img src=x onerror=say(1)>\"\\/* script */"});
    Texture green = device.createTexture(Image({8, 8}, kGreen), {.name = "grün"});
    const Texture canvas = device.createTexture({.size = {16, 16}, .name = "canvas"});
    device.setOptimizations({.mergeBlends = false});
    device.clear(kBlue);
    begin(SpriteFlags::AlphaBlend | SpriteFlags::SortDepthBackToFront);
    draw(red, 0, 0, 0.1F);
    draw(green, 4, 0, 0.9F);
    draw(red, 4, 4, 0.5F);
    draw(green, 20, 20, 0.3F);
    sprite.flush();
    state.render.blend.color.dest = Blend::One;
    draw(green, 0, 0);
    sprite.end();
    green.update(Image({1, 1}, kWhite));
    device.setRenderTarget({canvas});
    quad({0, 0, 4, 4}, {.color = kRed});
    device.setRenderTarget(device.backBuffer());
    CHECK(present().drawCalls == 3);

    CHECK(ask(R"(
        say(text('caption'), pixel(1, 1));
        slide(0); say(pixel(1, 1));
        slide(1); say(pixel(1, 1), text('ended'));
        say(cells('shapes').split(',').filter((_, i) => i % 8 == 1).join());
        say(document.querySelectorAll('img').length, document.querySelectorAll('figcaption')[1].textContent);
        slide(2); say(pixel(1, 1), text('began'), '|', text('ended'));
        say(document.querySelector('#states .marked').textContent, text('core').includes('MODULATE(texel, diffuse)'));
        document.getElementById('heat').click(); say(text('legend').split('pixel: ')[1]);
        document.getElementById('heat').click();
        slide(3); say(text('title'), '|', text('caption'), pixel(1, 1));
        say(cells('sorts')))") ==
          "As presented: back buffer, 64×64 255,255,0,255\n"
          "0,0,255,255\n"
          "255,0,0,255 DESTBLEND: INVSRCALPHA -&gt; ONE\n"
          "2,3,4,1\n"
          "2 &lt;/script&gt;&lt;img src=x onerror=say(1)&gt;\"\\/* script */ #3"
          "8×8\n"
          "255,255,0,255 DESTBLEND: INVSRCALPHA -&gt; ONE | A texture that waiting draws use was updated: grün #4\n"
          "DESTBLENDONE true\n"
          "0.08 on average, 4 at most\n"
          "Draw 3: 2 triangles | After draw 3 of 3: canvas, 16×16 255,0,0,255\n"
          // The four sprites alternate in every order but by texture. The last two draws are always there.
          "unsorted,3,6,SORT_TEXTURE,3,4,SORT_DEPTH_BACKTOFRONT (used),3,6,SORT_DEPTH_BACKTOFRONT | SORT_TEXTURE,3,6,"
          "SORT_DEPTH_FRONTTOBACK,3,6,SORT_DEPTH_FRONTTOBACK | SORT_TEXTURE,3,6");
}

TEST_CASE("a report of 100,000 sprites in 5,000 draws is small, and keeps few elements on the page") {
    Capturing s({1000, 500});
    const std::array textures = {s.solid(kRed, 2), s.solid(kGreen, 2)};
    s.device.setOptimizations({.shareTextures = false});
    s.sprite.begin();
    for (int i = 0; i < 100000; ++i)
        s.sprite.draw(textures.at(i / 20 % 2), {.position = {i % 500 * 2, i / 500 * 2, 0}});
    s.sprite.end();
    s.present();
    CHECK(std::filesystem::file_size(s.file) < 8 << 20);
    CHECK(s.ask(R"(
        slide(2500); say(text('title'), '|', text('began'));
        say(pixel(999, 199), pixel(0, 200), document.querySelector('#rows .chosen').textContent.slice(0, 5));
        say(document.querySelectorAll('*').length < 1000, cells('sorts').split(',SORT_DEPTH')[0]))") ==
          "Draw 2,500: 20 sprites | texture: texture #3 -&gt; texture #4, and the draw could take no more than its 1\n"
          "0,255,0,255 0,0,0,255 2,500\n"
          "true unsorted (used),1,5,000,SORT_TEXTURE,1,2");
}

TEST_CASE("a capture is asked for by a variable or by a key") {
    const TempFolder folder;
    const std::filesystem::path file = folder.path / "frame.html";
    Window window({.size = {16, 16}, .headless = true});
    const auto framesUntilWritten = [&](Device& device, int pressAt) {
        for (int frame = 1; frame < 9; ++frame) {
            if (frame == pressAt) window.post(KeyEvent{Key::F12});
            window.poll();
            device.present();
            if (std::filesystem::exists(file)) return frame;
        }
        return 0;
    };
    SUBCASE("the last of SPRITE9_FRAMES") {
        const auto capture = withVariable("SPRITE9_CAPTURE", file);
        const auto frames = withVariable("SPRITE9_FRAMES", "3");
        Device device(window);
        CHECK(framesUntilWritten(device, 1) == 3);
    }
    SUBCASE("F12, with SPRITE9_CAPTURE alone") {
        const auto capture = withVariable("SPRITE9_CAPTURE", file);
        Device device(window);
        CHECK(framesUntilWritten(device, 4) == 5);
    }
    SUBCASE("no key, unless the program opts in") {
        Device device(window);
        CHECK(framesUntilWritten(device, 2) == 0);
        device.captureOnKey(Key::F12, file);
        window.post(KeyEvent{Key::F12, ButtonAction::Release});
        CHECK(framesUntilWritten(device, 2) == 3);
    }
    SUBCASE("into a folder that is not there") {
        Device device(window);
        device.captureFrame(folder.path / "lost" / "frame.html");
        CHECK_ERROR(device.present(), FileAccess, "lost");
        CHECK(framesUntilWritten(device, 0) == 0);
    }
}

TEST_CASE_FIXTURE(Capturing, "a report explains each kind of merge, and lists only the sprites that were drawn") {
    std::vector<Texture> textures;
    for (int side = 1; side <= 9; ++side) textures.push_back(solid(kRed, side));
    const SpriteLayer layer = device.createLayer(textures[0], std::vector<SpriteDesc>(2));
    begin();
    for (const Texture& each : textures) draw(each, 0, 0);
    draw(textures[0], -50, 0);
    sprite.flush();
    state.render.blend.color.dest = Blend::One;
    draw(textures[1], 0, 0);
    sprite.draw(layer);
    sprite.end();
    device.copy({textures[2]}, {device.backBuffer().texture, Rect{9, 9, 3, 3}});
    const bool mergesBlends = device.caps().destBlends.contains(Blend::InvSrcColor2);
    REQUIRE(present().drawCalls == (mergesBlends ? 4 : 5));
    if (!mergesBlends) return;
    CHECK(ask(R"(
        const says = words => document.body.innerText.includes(words);
        slide(2); say(text('title'), says('2 small textures are read from one atlas'), says('additive blending share it'));
        slide(3); say(text('title'), says('It is a retained layer'));
        slide(4); say(text('title'), says('copies between surfaces'));
        say(text('counters').includes(' unseen and never uploaded')))") ==
          "Draw 2: 2 sprites true true\nDraw 3: 2 sprites true\nDraw 4: 1 sprite true\ntrue");
}

}  // namespace
}  // namespace sprite9::test
