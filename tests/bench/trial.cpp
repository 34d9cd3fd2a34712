#include "trial.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <map>

#include "contender.hpp"
#include "support/memory.hpp"

extern "C" void glFinish();

namespace bench {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int kWarmUpFrames = 4;  // Enough to go once round Sprite9's buffers.
constexpr std::size_t kLeastFrames = 3;
constexpr auto kLeastTime = std::chrono::milliseconds(200);

double peakMegabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return static_cast<double>(usage.ru_maxrss) / 1e6;
#else
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
#endif
}

}  // namespace

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

void runTrial(const std::string& contender, const Workload& workload, const std::filesystem::path& picture) {
    const std::map<std::string, std::unique_ptr<Contender> (*)(Scene&)> makers = {
        {"ID3DXSprite", makeD3dx}, {"C++", makeNative},       {"inspected", makeNativeInspected},
        {"SDL2", makeSdl},         {"SFML", makeSfmlSprites}, {"SFML-array", makeSfmlArray},
        {"Allegro", makeAllegro},  {"habit", makeHabit},      {"bare-GL", makeBareGl}};
    if (!makers.contains(contender)) throw std::runtime_error("there is no contender '" + contender + "'");
    sprite9::support::keepFreedMemory();  // Sprite9 does this on llvmpipe, and the others must not lose by it.
    Scene scene(workload);
    const std::unique_ptr<Contender> drawer = makers.at(contender)(scene);
    const double memoryBefore = peakMegabytes();
    const auto timeFrame = [&] {
        const Clock::time_point start = Clock::now();
        drawer->drawFrame();
        glFinish();
        return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
    };
    // A slow frame has warmed everything by itself.
    double warmUp = 0;
    for (int frame = 0; frame < kWarmUpFrames && warmUp < 400; ++frame) warmUp += timeFrame();
    const std::size_t leastFrames = warmUp < 2000 ? kLeastFrames : 1;
    std::vector<double> times;
    for (const auto end = Clock::now() + kLeastTime; times.size() < leastFrames || Clock::now() < end;)
        times.push_back(timeFrame());
    std::printf("%f %f\n", median(times), peakMegabytes() - memoryBefore);
    if (!picture.empty()) drawer->picture().save(picture);
}

TrialResult spawnTrial(const std::string& program, const std::string& contender, const Workload& workload,
                       Measure measure, const std::filesystem::path& picture) {
    // The paths go by the environment, so the shell never reads them as anything but text.
    setenv("BENCH_PROGRAM", program.c_str(), 1);
    setenv("BENCH_PICTURE", picture.c_str(), 1);
    setenv("GALLIUM_NOOP", measure == Measure::Submit ? "1" : "0", 1);
    // Mesa's threaded context doubles the cost of a draw call under GALLIUM_NOOP, which would flatter a batcher.
    setenv("GALLIUM_THREAD", "0", 1);
    const std::string command = "\"$BENCH_PROGRAM\" --trial " + contender + " " + workload.name + " \"$BENCH_PICTURE\"";
    std::FILE* child = required(popen(command.c_str(), "r"), "a process");
    TrialResult result;
    const int fields = std::fscanf(child, "%lf %lf", &result.milliseconds, &result.megabytes);
    if (pclose(child) != 0 || fields != 2) throw std::runtime_error(contender + " failed on " + workload.name);
    return result;
}

}  // namespace bench
