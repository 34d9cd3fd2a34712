#include "port/trial/trial.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <span>
#include <thread>

#include "port/common/strings.hpp"
#include "support/files.hpp"
#include "support/text_file.hpp"

namespace sprite9::port {
namespace {

constexpr const char* kProbe = R"(cmake_minimum_required(VERSION 3.22)
project(probe LANGUAGES CXX)
find_package(sprite9 REQUIRED)
if(NOT TARGET sprite9::win32)
    message(FATAL_ERROR "Sprite9 was installed without sprite9::win32")
endif()
file(WRITE "${CMAKE_BINARY_DIR}/folders.txt" "${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES}")
)";

/// Every error on one line, with its column in bytes.
constexpr const char* kOptions = R"(add_compile_options(-w -fdiagnostics-color=never)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-fno-diagnostics-show-caret -fdiagnostics-column-unit=byte)
else()
    add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fno-caret-diagnostics;-fno-elide-type;-ferror-limit=200>")
endif()
)";

/// The first lines that tell of a failure, as one line.
std::string causeIn(const std::string& output) {
    constexpr std::size_t kMostLines = 4;
    const std::vector<std::string> lines = splitList(output, '\n');
    const auto tellsOfFailure = [](const std::string& line) {
        return line.find("rror") != std::string::npos || line.find("ld: ") != std::string::npos;
    };
    std::vector<std::string> cause(std::find_if(lines.begin(), lines.end(), tellsOfFailure), lines.end());
    if (cause.empty()) cause = lines;
    cause.resize(std::min(cause.size(), kMostLines));
    return joined(cause, " ");
}

std::string jobCount() {
    const char* wanted = std::getenv("CMAKE_BUILD_PARALLEL_LEVEL");
    const int count = wanted != nullptr ? std::atoi(wanted) : static_cast<int>(std::thread::hardware_concurrency());
    return std::to_string(std::max(count, 1));
}

}  // namespace

Trial::Scratch::Scratch() {
    std::error_code failure;
    std::string name = (fs::temp_directory_path(failure) / "sprite9-port-XXXXXX").string();
    if (failure) throw CannotBuild("there is no folder for temporary files: " + failure.message());
    if (mkdtemp(name.data()) == nullptr) throw CannotBuild("cannot make " + name + ": " + std::strerror(errno));
    path = fs::canonical(name);
}

Trial::Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
}

Trial::Trial(fs::path package) : package_(std::move(package)), hasNinja_(run({"ninja", "--version"}).succeeded) {
    write("options.cmake", kOptions);
    write("CMakeLists.txt", kProbe);
    if (const Finished probe = configure(); !probe.succeeded) throw CannotBuild(causeIn(probe.output));
    for (const std::string& folder : splitList(support::readTextFile(objects_ / "folders.txt"), ';'))
        systemFolders_.emplace_back(folder);
}

void Trial::write(const fs::path& name, const std::string& text) {
    const auto [entry, isNew] = written_.emplace(name, text);
    if (!isNew && entry->second == text) return;
    entry->second = text;
    fs::create_directories((sources_ / name).parent_path());
    support::writeFile(sources_ / name, std::as_bytes(std::span(text)));
}

Finished Trial::run(std::vector<std::string> words) const {
    return runProgram(std::move(words), scratch_.path / "log.txt");
}

Finished Trial::configure() const {
    std::vector<std::string> words{"cmake",
                                   "-S",
                                   sources_,
                                   "-B",
                                   objects_,
                                   "-G",
                                   hasNinja_ ? "Ninja" : "Unix Makefiles",
                                   "-DCMAKE_PROJECT_INCLUDE=" + (sources_ / "options.cmake").string()};
    if (!package_.empty()) words.push_back("-Dsprite9_DIR=" + package_.string());
    return run(std::move(words));
}

std::vector<Diagnostic> Trial::build(const std::map<fs::path, std::string>& texts) {
    for (const auto& [name, text] : texts) write(name, text);
    Finished step = configure();
    if (step.succeeded)
        step = run({"cmake", "--build", objects_, "--parallel", jobCount(), "--", hasNinja_ ? "-k0" : "-k"});
    if (step.succeeded) return {};
    std::vector<Diagnostic> errors = readDiagnostics(step.output, sources_);
    if (errors.empty()) errors.push_back({.message = replaced(causeIn(step.output), (sources_ / "").string(), "")});
    return errors;
}

}  // namespace sprite9::port
