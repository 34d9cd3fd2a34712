// Draws the same workloads through Sprite9 and its peers, and prints the tables of docs/performance.md.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <stdexcept>

#include "trial.hpp"

namespace bench {
namespace {

constexpr std::array kContenders = {"ID3DXSprite", "C++", "SDL2", "SFML", "Allegro", "SFML-array", "bare-GL"};
// In those after the peers, the benchmark does the batching.
constexpr std::size_t kFirstPeer = 2;
constexpr std::size_t kSfmlArray = 5;

void printTime(double milliseconds) {
    const int decimals = milliseconds < 0.1 ? 3 : milliseconds < 10 ? 2 : milliseconds < 100 ? 1 : 0;
    std::printf(" %.*f |", decimals, milliseconds);
}

struct Options {
    std::string program;
    int rounds = 3;
    std::vector<std::string> only;

    /// Naming some of a kind leaves the others of that kind out.
    bool wants(const std::string& name, const std::vector<std::string>& kind) const {
        const auto named = [&](const std::string& word) { return std::count(only.begin(), only.end(), word) > 0; };
        return named(name) || std::none_of(kind.begin(), kind.end(), named);
    }
};

/// The share of pixels that differ visibly. Libraries differ in how they leave the target's alpha.
double shareDifferent(const sprite9::Image& a, const sprite9::Image& b) {
    constexpr int kTolerance = 8;
    std::size_t count = 0;
    for (std::size_t i = 0; i < a.pixels().size(); ++i) {
        const sprite9::Color p = a.pixels()[i];
        const sprite9::Color q = b.pixels()[i];
        if (std::max({std::abs(p.r - q.r), std::abs(p.g - q.g), std::abs(p.b - q.b)}) > kTolerance) ++count;
    }
    return static_cast<double>(count) / static_cast<double>(a.pixels().size());
}

/// Prints a row, and returns whether the pictures agree.
bool compare(const Options& options, const Workload& workload, Measure measure) {
    const std::filesystem::path picture = std::filesystem::path(options.program).replace_filename("bench.png");
    std::array<std::vector<double>, kContenders.size()> times;
    sprite9::Image ours;
    double worst = 0;
    for (int round = 0; round < options.rounds; ++round) {
        const bool looks = round == 0 && measure == Measure::Frame;
        for (std::size_t turn = 0; turn < kContenders.size(); ++turn) {
            const std::size_t who = (turn + static_cast<std::size_t>(round)) % kContenders.size();
            times[who].push_back(
                spawnTrial(options.program, kContenders[who], workload, measure, looks ? picture : "").milliseconds);
            if (looks && who == 0) ours = sprite9::Image::load(picture);
            if (looks) worst = std::max(worst, shareDifferent(ours, sprite9::Image::load(picture)));
        }
    }
    std::array<double, kContenders.size()> medians{};
    std::transform(times.begin(), times.end(), medians.begin(), median);
    const double bestPeer = *std::min_element(medians.begin() + kFirstPeer, medians.begin() + kSfmlArray);
    std::printf("| %s |", workload.name.c_str());
    for (const double time : medians) printTime(time);
    std::printf(" %.2fx | %.2fx |", bestPeer / medians[0], medians[kSfmlArray] / medians[0]);
    if (measure == Measure::Frame) std::printf(" %.3f%% |", 100 * worst);
    std::printf("\n");
    std::fflush(stdout);
    return worst < 0.001;
}

using Trials = std::vector<std::pair<const char*, const Workload*>>;

/// Medians of trials that are taken in turn.
std::vector<TrialResult> takeInTurn(const Options& options, const Trials& trials, Measure measure = Measure::Submit) {
    std::vector<std::vector<double>> times(trials.size());
    std::vector<TrialResult> results(trials.size());
    for (int round = 0; round < options.rounds; ++round) {
        for (std::size_t i = 0; i < trials.size(); ++i) {
            results[i] = spawnTrial(options.program, trials[i].first, *trials[i].second, measure);
            times[i].push_back(results[i].milliseconds);
            results[i].milliseconds = median(times[i]);
        }
    }
    return results;
}

void measureHabits(const Options& options) {
    std::printf("\nhabits, ms\n\n| habit | submit | over plain | frame |\n|---|---|---|---|\n");
    Trials trials;
    for (const Workload& workload : habitWorkloads()) trials.emplace_back("habit", &workload);
    const std::vector<TrialResult> submits = takeInTurn(options, trials);
    const std::vector<TrialResult> frames = takeInTurn(options, trials, Measure::Frame);
    for (std::size_t i = 0; i < trials.size(); ++i) {
        std::printf("| %s |", trials[i].second->name.c_str());
        printTime(submits[i].milliseconds);
        std::printf(" %.1fx |", submits[i].milliseconds / submits[0].milliseconds);
        printTime(frames[i].milliseconds);
        std::printf("\n");
    }
}

void measureScaling(const Options& options) {
    std::printf(
        "\nscaling, ns a sprite to submit through ID3DXSprite\n\n| from | ns | to | ns | ratio | MB "
        "|\n|---|---|---|---|---|---|\n");
    const std::vector<Workload>& all = scalingWorkloads();
    for (std::size_t i = 0; i < all.size(); i += 2) {
        const auto results = takeInTurn(options, {{"ID3DXSprite", &all[i]}, {"ID3DXSprite", &all[i + 1]}});
        const auto cost = [&](std::size_t j) {
            return results[j].milliseconds * 1e6 / static_cast<double>(all[i + j].sprites);
        };
        std::printf("| %s | %.1f | %s | %.1f | %.2fx | %.0f |\n", all[i].name.c_str(), cost(0), all[i + 1].name.c_str(),
                    cost(1), cost(1) / cost(0), results[1].megabytes);
    }
}

void measureInspector(const Options& options) {
    std::printf("\ninspector, submit time with it waiting over that without it\n\n");
    for (const char* name : {"crowd", "each"}) {
        const auto results = takeInTurn(options, {{"C++", &workloadNamed(name)}, {"inspected", &workloadNamed(name)}});
        std::printf("%s: %.2fx\n", name, results[1].milliseconds / results[0].milliseconds);
    }
}

int measureAll(const Options& options) {
    const std::vector<std::string> tables = {"submit", "frame", "habits", "scaling", "inspector"};
    std::vector<std::string> workloads;
    for (const Workload& workload : comparedWorkloads()) workloads.push_back(workload.name);
    for (const std::string& word : options.only) {
        if (std::count(tables.begin(), tables.end(), word) + std::count(workloads.begin(), workloads.end(), word) ==
            0) {
            throw std::runtime_error(
                "'" + word +
                "' is not a number of rounds, a workload, or one of submit, frame, habits, scaling and inspector");
        }
    }
    bool agree = true;
    for (const Measure measure : {Measure::Submit, Measure::Frame}) {
        const bool frame = measure == Measure::Frame;
        if (!options.wants(frame ? "frame" : "submit", tables)) continue;
        std::printf("\n%s, ms\n\n| workload |", frame ? "frame" : "submit");
        for (const char* name : kContenders) std::printf(" %s |", name);
        std::printf(" over best peer | over SFML-array |%s\n|---|---|---|---|---|---|---|---|---|---|%s\n",
                    frame ? " pixels that differ |" : "", frame ? "---|" : "");
        for (const Workload& workload : comparedWorkloads()) {
            if (options.wants(workload.name, workloads)) agree = compare(options, workload, measure) && agree;
        }
    }
    if (options.wants("habits", tables)) measureHabits(options);
    if (options.wants("scaling", tables)) measureScaling(options);
    if (options.wants("inspector", tables)) measureInspector(options);
    if (!agree) std::fprintf(stderr, "bench: the pictures do not agree\n");
    return agree ? 0 : 1;
}

/// The peers need a display, so without one the benchmark starts again on a virtual one.
void ensureDisplay([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifndef __APPLE__
    if (std::getenv("DISPLAY") != nullptr) return;
    std::vector<const char*> command = {"xvfb-run", "-a"};
    command.insert(command.end(), argv, argv + argc + 1);
    execvp(command[0], const_cast<char* const*>(command.data()));
    throw std::runtime_error("there is no display, and no xvfb-run to make one");
#endif
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv + 1, argv + argc);
    try {
        if (words.size() == 4 && words[0] == "--trial") {
            bench::runTrial(words[1], bench::workloadNamed(words[2]), words[3]);
            return 0;
        }
        bench::ensureDisplay(argc, argv);
        bench::Options options;
        options.program = argv[0];
        for (const std::string& word : words) {
            const int rounds = std::atoi(word.c_str());
            rounds > 0 ? void(options.rounds = rounds) : options.only.push_back(word);
        }
        return bench::measureAll(options);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bench: %s\n", error.what());
        return 1;
    }
}
