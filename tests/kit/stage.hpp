// An offscreen device to draw on, and a folder for files that a test writes.
#pragma once

#include <unistd.h>

#include <filesystem>
#include <functional>

#include <sprite9/kit.hpp>

#include "support/checks.hpp"
#include "support/files.hpp"

namespace sprite9::test {

inline std::filesystem::path kitFile(const char* name) { return std::filesystem::path(KIT_FILES) / name; }

/// Every pixel has a colour of its own.
inline Image numberedImage(Size size) {
    Image image(size);
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            image.at(x, y) = {static_cast<std::uint8_t>(10 + 15 * x), static_cast<std::uint8_t>(10 + 15 * y), 99};
        }
    }
    return image;
}

inline int differingPixels(const Image& a, const Image& b, int tolerance = 0) {
    REQUIRE(a.size() == b.size());
    int count = 0;
    for (std::size_t i = 0; i < a.pixels().size(); ++i)
        count += a.pixels()[i] == Near{b.pixels()[i], tolerance} ? 0 : 1;
    return count;
}

class Stage {
public:
    Stage() { std::filesystem::create_directories(folder); }
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;
    ~Stage() { std::filesystem::remove_all(folder); }

    /// One frame, with the sprite begun.
    Image paint(const std::function<void()>& draw, Color background = kBlack) {
        device.beginScene();
        device.clear(background);
        sprite.begin();
        sprite.setTransform(glm::mat4(1));
        draw();
        sprite.end();
        device.endScene();
        Image image = device.read();
        device.present();
        return image;
    }

    void resize(Size size) { device.resetBackBuffer({.size = size, .format = TextureFormat::Rgb}); }

    std::filesystem::path write(const std::string& name, std::string_view content) const {
        support::writeFile(folder / name, std::as_bytes(std::span(content.data(), content.size())));
        return folder / name;
    }

    Device device{{.size = Size{64, 64}, .format = TextureFormat::Rgb}};
    Sprite sprite{device};
    std::filesystem::path folder = std::filesystem::temp_directory_path() / ("sprite9 kït " + std::to_string(getpid()));
};

}  // namespace sprite9::test
