#include "port/port.hpp"

#include <algorithm>
#include <map>

#include <sprite9/error.hpp>

#include "port/common/strings.hpp"
#include "port/draft.hpp"
#include "port/trial/bindings.hpp"
#include "port/trial/leniencies.hpp"
#include "port/trial/trial.hpp"

namespace sprite9::port {
namespace {

constexpr int kMostBuilds = 8;  // Of one draft. An error can hide others, so it takes more than one.
constexpr int kMostDrafts = 4;
constexpr int kMostErrorsOfAFile = 10;

using Lines = std::set<std::pair<fs::path, std::size_t>>;

struct TriedDraft {
    Draft draft;
    std::vector<Diagnostic> errors{};
    Lines mended{};
};

fs::path originalOf(const Draft& draft, const fs::path& ported) {
    return isWithin(ported, "src") ? draft.outcome.root / ported.lexically_relative("src") : draft.projectFile;
}

/// Returns whether anything changed.
bool mendErrors(TriedDraft& tried, const Lines& leftAlone) {
    std::map<fs::path, std::vector<Diagnostic>> byFile;
    for (const Diagnostic& error : tried.errors) {
        if (!leftAlone.contains({error.place.file, error.place.line})) byFile[error.place.file].push_back(error);
    }
    Draft& draft = tried.draft;
    bool hasChanged = false;
    std::vector<StaticClash> clashes;
    for (const auto& [file, errors] : byFile) {
        const auto text = draft.output.texts().find(file);
        if (text == draft.output.texts().end()) continue;
        Code code(originalOf(draft, file), text->second, draft.outcome.report);
        for (const auto& lines : {mendBindings(code, errors), mendLeniencies(code, errors, clashes)}) {
            for (const std::size_t line : lines) tried.mended.emplace(file, line);
            hasChanged = hasChanged || !lines.empty();
        }
        draft.output.addText(file, code.edited());
    }
    for (const auto& [file, text] : draft.output.texts()) {
        if (clashes.empty() || !isWithin(file, "src")) continue;
        Code code(originalOf(draft, file), text, draft.outcome.report);
        for (const StaticClash& clash : clashes) mendDefinition(code, clash);
        draft.output.addText(file, code.edited());
    }
    return hasChanged;
}

TriedDraft buildAndMend(const Options& options, const Hints& hints, Trial& trial, const Lines& leftAlone = {}) {
    TriedDraft tried{draftPort(options, hints)};
    for (int build = 1;; ++build) {
        if (options.tellProgress) options.tellProgress(build == 1 ? "building the port" : "mended; building again");
        tried.errors = trial.build(tried.draft.output.texts());
        if (build == kMostBuilds || !mendErrors(tried, leftAlone)) return tried;
    }
}

Lines mendedInVain(const TriedDraft& tried) {
    Lines lines;
    for (const Diagnostic& error : tried.errors) {
        if (tried.mended.contains({error.place.file, error.place.line}))
            lines.emplace(error.place.file, error.place.line);
    }
    return lines;
}

/// Those where long became int, and where an error names long: it may meet a long that stayed.
std::set<fs::path> filesThatMissLong(const TriedDraft& tried) {
    std::set<fs::path> changed;
    for (const Note& change : tried.draft.outcome.report.changes) {
        if (change.text.starts_with("turned long")) changed.insert(change.file);
    }
    const auto namesLong = [](const std::string& text) { return text.find("long") != std::string::npos; };
    std::set<fs::path> files;
    for (const Diagnostic& error : tried.errors) {
        const fs::path file = originalOf(tried.draft, error.place.file);
        const bool isNamed = namesLong(error.message) || std::any_of(error.notes.begin(), error.notes.end(), namesLong);
        if (isNamed && changed.contains(file)) files.insert(file);
    }
    return files;
}

/// One for each line. A line that has a problem already has better advice than the compiler's.
void reportErrors(Draft& draft, const std::vector<Diagnostic>& errors) {
    std::vector<Note>& problems = draft.outcome.report.problems;
    Lines told;
    for (const Note& problem : problems) told.emplace(problem.file, problem.line);
    std::map<fs::path, int> counts;
    for (const Diagnostic& error : errors) {
        const Note note{originalOf(draft, error.place.file), error.place.line, "stops the build: " + error.message};
        if (!told.emplace(note.file, note.line).second && note.line != 0) continue;
        if (++counts[note.file] <= kMostErrorsOfAFile) problems.push_back(note);
    }
    for (const auto& [file, count] : counts) {
        if (count <= kMostErrorsOfAFile) continue;
        problems.push_back({file, 0, std::to_string(count - kMostErrorsOfAFile) + " more errors, which a build shows"});
    }
    draft.outcome.verdict = errors.empty() ? "It builds." : "It does not build yet.";
}

Draft provenDraft(const Options& options) {
    Trial trial(options.package);
    Hints hints{.systemFolders = trial.systemFolders()};
    TriedDraft best = buildAndMend(options, hints, trial);
    for (int drafts = 1; drafts < kMostDrafts; ++drafts) {
        std::set<fs::path> files = filesThatMissLong(best);
        if (files.empty()) break;
        files.insert(hints.keepingLong.begin(), hints.keepingLong.end());
        TriedDraft next = buildAndMend(options, {hints.systemFolders, files}, trial);
        if (next.errors.size() >= best.errors.size()) break;
        best = std::move(next);
        hints.keepingLong = files;
    }
    // A line that still fails is best mended by hand from what its author wrote.
    if (const Lines lines = mendedInVain(best); !lines.empty()) best = buildAndMend(options, hints, trial, lines);
    reportErrors(best.draft, best.errors);
    return best.draft;
}

Outcome writePort(const Options& options) {
    Draft draft = draftPort(options, {});  // It finds the faults of the input before anything slow begins.
    draft.outcome.verdict = "It has not been built.";
    try {
        if (options.proof == Proof::Build) draft = provenDraft(options);
    } catch (const CannotBuild& cause) {
        draft.outcome.verdict = std::string("It has not been built, so it may have more faults: ") + cause.what();
    }
    const Outcome& outcome = draft.outcome;
    draft.output.addText("PORTING.md", reportPage(outcome.name, outcome.report, outcome.root));
    draft.output.write();
    return outcome;
}

}  // namespace

Outcome portGame(const Options& options) {
    try {
        return writePort(options);
    } catch (const fs::filesystem_error& failure) {
        throw Error(ErrorCode::FileAccess,
                    "cannot use '" + failure.path1().string() + "': " + failure.code().message());
    }
}

}  // namespace sprite9::port
