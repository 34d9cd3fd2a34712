// sprite9-check: tries the batcher on this machine's GPU, and prints what a bug report needs, as Markdown.
#include <cstdio>
#include <optional>
#include <string>

#include <sprite9/error.hpp>
#include <sprite9/sprite.hpp>
#include <sprite9/window.hpp>

#include "check/comparison.hpp"
#include "check/random.hpp"
#include "check/timing.hpp"
#include "state/names.hpp"

namespace sprite9::check {
namespace {

constexpr const char* kUsage = R"(Usage: sprite9-check [--offscreen]

Draws test scenes with each optimisation on and off, compares the pictures, and times a frame.
It uses the GPU that a window gets. With --offscreen, or with no display, it uses that of an offscreen device.
The exit status is 0 when the pictures agree, 1 when they do not, and 2 when nothing could be drawn.
)";

/// A GPU may round differently from one program to the next.
constexpr int kRounding = 2;
constexpr unsigned kSeeds = 2;

// The exit statuses.
constexpr int kAgree = 0;
constexpr int kDiffer = 1;
constexpr int kFailed = 2;

struct Setting {
    std::string name;
    Optimizations optimizations;
};

std::vector<Setting> settingsToTry() {
    std::vector<Setting> settings{{"all on", {}}};
    for (const Switch& each : kSwitches) {
        settings.push_back({std::string(each.name) + " off", {}});
        settings.back().optimizations.*each.member = false;
    }
    return settings;
}

template <class Enum>
void printSet(const char* title, EnumSet<Enum> set) {
    std::string names;
    for (std::uint8_t number = 0; number < 32; ++number) {
        const auto value = static_cast<Enum>(number);
        if (set.contains(value)) names.append(" ").append(state::nameOf(value));
    }
    std::printf("- %s:%s\n", title, names.c_str());
}

void printCaps(const Caps& caps, const std::string& context) {
    std::printf("## Driver\n\n- Sprite9: %s\n- Context: %s\n", SPRITE9_VERSION_TEXT, context.c_str());
    std::printf("- Renderer: %s\n- OpenGL: %s\n", caps.renderer.c_str(), caps.version.c_str());
    std::printf("- Largest texture: %d\n- Stages: %d\n", caps.maxTextureSize, caps.maxStages);
    std::printf("- Anisotropy: %d\n", caps.maxAnisotropy);
    printSet("Min filters", caps.minFilters);
    printSet("Mag filters", caps.magFilters);
    printSet("Mip filters", caps.mipFilters);
    printSet("Alpha tests", caps.alphaCompares);
    printSet("Source blends", caps.srcBlends);
    printSet("Destination blends", caps.destBlends);
    printSet("Texture operations", caps.textureOps);
}

/// A driver that drew nothing would agree with itself, so one picture is held against a known answer.
int differenceFromSource(Device& device) {
    const Image source = Random(1).image({61, 47});
    device.resetBackBuffer({.size = source.size()});
    Sprite sprite(device);
    device.beginScene();
    sprite.begin(SpriteFlags::None);
    device.state().render.alphaTest.enable = false;
    sprite.draw(device.createTexture(source));
    sprite.end();
    device.endScene();
    return largestDifference(std::array{device.read()}, std::array{source});
}

/// Returns the largest difference.
int printPictures(Device& device) {
    int worst = differenceFromSource(device);
    std::printf("\n## Pictures\n\nA sprite at its own size differs from its image by %d of 255.\n\n", worst);
    std::printf("The largest difference from the picture with every optimisation off, of 255:\n\n| Optimisations |");
    std::string rule = "|---|";
    std::vector<Drawn> references;
    for (const Scene& scene : kScenes) {
        std::printf(" %s |", std::string(scene.name).c_str());
        rule += "---|";
        for (unsigned seed = 1; seed <= kSeeds; ++seed) references.push_back(draw(device, scene.theme, seed, kAllOff));
    }
    std::printf("\n%s\n", rule.c_str());
    for (const Setting& setting : settingsToTry()) {
        std::printf("| %s |", setting.name.c_str());
        for (auto reference = references.begin(); const Scene& scene : kScenes) {
            int largest = 0;
            for (unsigned seed = 1; seed <= kSeeds; ++seed, ++reference) {
                const Drawn drawn = draw(device, scene.theme, seed, setting.optimizations);
                largest = std::max(largest, largestDifference(drawn.pictures, reference->pictures));
            }
            std::printf(" %d |", largest);
            worst = std::max(worst, largest);
        }
        std::printf("\n");
    }
    return worst;
}

void printTimes(Device& device) {
    std::printf("\n## Speed\n\nA frame of %d sprites:\n\n", kTimedSprites);
    std::printf("| Optimisations | Milliseconds | Draw calls |\n|---|---|---|\n");
    for (const Setting& setting : settingsToTry()) {
        const Timing timing = timeFrames(device, setting.optimizations);
        std::printf("| %s | %.2f | %zu |\n", setting.name.c_str(), timing.milliseconds, timing.drawCalls);
    }
}

int report(Device device, const std::string& context) {
    printCaps(device.caps(), context);
    const int worst = printPictures(device);
    printTimes(device);
    if (worst <= kRounding) {
        std::printf("\nThe pictures agree.\n");
        return kAgree;
    }
    std::printf("\nThe pictures differ by up to %d of 255. Please send this report with your bug.\n", worst);
    return kDiffer;
}

int reportOffscreen(const std::string& context) { return report(Device({.size = Size{1, 1}}), context); }

/// On a machine with two GPUs, an offscreen device may not get the one that games get.
int reportInWindow() {
    std::optional<Window> window;
    try {
        window.emplace(WindowDesc{.title = "sprite9-check", .size = {64, 64}, .vsync = false, .visible = false});
    } catch (const Error& error) {
        return reportOffscreen(std::string("offscreen, since there is no window: ") + error.what());
    }
    return report(Device(*window), window->headless() ? "offscreen" : "a window");
}

}  // namespace
}  // namespace sprite9::check

int main(int argc, char** argv) {
    using namespace sprite9::check;
    std::setvbuf(stdout, nullptr, _IONBF, 0);  // If the driver crashes, the report shows how far it came.
    const std::string_view option = argc > 1 ? argv[1] : "";
    if (argc == 2 && option == "--help") return std::fputs(kUsage, stdout) < 0 ? kFailed : kAgree;
    if (argc > 2 || (argc == 2 && option != "--offscreen")) {
        std::fprintf(stderr, "sprite9-check: '%s' is not understood\n\n%s", argv[argc - 1], kUsage);
        return kFailed;
    }
    try {
        return argc == 2 ? reportOffscreen("offscreen") : reportInWindow();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "\nsprite9-check: %s\n", error.what());
        return kFailed;
    }
}
