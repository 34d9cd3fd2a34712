#include <iostream>
#include <stdexcept>

#include "port/common/strings.hpp"
#include "port/port.hpp"
#include "support/executable.hpp"

namespace sprite9::port {
namespace {

constexpr std::string_view kUsage = R"(Usage: sprite9-port INPUT -o DIR [options]

Turns a Direct3D 9 game for Visual Studio into a CMake project that builds with Sprite9.
INPUT is a .sln, a .vcxproj, a .vcproj or a folder of sources, and is never changed.

  -o, --output DIR   a new or empty folder for the port
  --project NAME     which program of a solution
  --config NAME      which configuration, such as Release or 'Debug|x64'
  --encoding NAME    the code page of sources that are not Unicode, such as shift-jis, cp949, gbk or
                     windows-1252 (default: detected)
  --charset SET      unicode or multibyte, in place of the project's setting
  --no-build         do not build the port in a temporary folder. That is quicker, but the compiler
                     then points at nothing to mend or to report
  -q, --quiet        list only what needs your attention; DIR/PORTING.md has the changes too
  -h, --help         show this text
  --version          show the version
)";

struct CommandLine {
    Options options{.proof = Proof::Build};
    bool quiet = false;
};

/// A fault of the command line, which is shown with the usage.
struct Misuse : std::runtime_error {
    using std::runtime_error::runtime_error;
};

CharacterSet characterSetNamed(const std::string& name) {
    if (lowerCase(name) == "unicode") return CharacterSet::Unicode;
    if (lowerCase(name) == "multibyte") return CharacterSet::MultiByte;
    throw Misuse("--charset is unicode or multibyte, not '" + name + "'");
}

void setOption(Options& options, const std::string& name, const std::string& value) {
    if (name == "--project") options.project = value;
    if (name == "--config") options.configuration = value;
    if (name == "--encoding") options.encoding = value;
    if (name == "-o" || name == "--output") options.output = value;
    if (name == "--charset") options.characterSet = characterSetNamed(value);
}

CommandLine parseCommandLine(const std::vector<std::string>& words) {
    CommandLine line;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        const std::string name = word.substr(0, word.find('='));
        if (isOneOf(word, "-q --quiet")) {
            line.quiet = true;
        } else if (word == "--no-build") {
            line.options.proof = Proof::TokensOnly;
        } else if (isOneOf(name, "-o --output --project --config --encoding --charset")) {
            if (name == word && ++i == words.size()) throw Misuse(name + " needs a value");
            setOption(line.options, name, name == word ? words[i] : word.substr(name.size() + 1));
        } else if (word.starts_with('-')) {
            throw Misuse("there is no option " + word);
        } else if (line.options.input.empty()) {
            line.options.input = word;
        } else {
            throw Misuse("give one INPUT, not also '" + word + "'");
        }
    }
    if (line.options.input.empty()) throw Misuse("name a .sln, a .vcxproj or a folder of sources");
    if (line.options.output.empty()) throw Misuse("name a folder for the port with -o");
    return line;
}

/// The CMake package that was installed with this program, unless CMake looks there anyway.
fs::path installedPackage() {
    const fs::path prefix = support::executablePath().parent_path().parent_path();
    const fs::path package = prefix / SPRITE9_PACKAGE_FOLDER;
    return isFolder(package) && !isOneOf(prefix.string(), "/usr /usr/local") ? package : "";
}

std::string shellWord(const fs::path& path) {
    const std::string text = path.string();
    return text.find_first_of(" \t\n'\"\\$`!&;|<>()[]{}*?#~") == std::string::npos
               ? text
               : "'" + replaced(text, "'", "'\\''") + "'";
}

void run(const std::vector<std::string>& words) {
    CommandLine line = parseCommandLine(words);
    line.options.package = installedPackage();
    if (!line.quiet)
        line.options.tellProgress = [](const std::string& step) { std::cerr << "sprite9-port: " << step << '\n'; };
    const Outcome outcome = portGame(line.options);

    const auto changes = describeNotes(outcome.report.changes, outcome.root);
    const auto problems = describeNotes(outcome.report.problems, outcome.root);
    if (!line.quiet && !changes.empty()) std::cout << "Changed:\n  " << joined(changes, "\n  ") << "\n\n";
    if (!problems.empty()) std::cout << "Needs your attention:\n  " << joined(problems, "\n  ") << "\n\n";

    const fs::path build = line.options.output / "build";
    std::cout << outcome.verdict << '\n';
    std::cout << "Ported " << outcome.name << (outcome.configuration.empty() ? "" : " (" + outcome.configuration + ")")
              << ". Changes: " << changes.size() << ". To look at: " << problems.size()
              << ". PORTING.md lists both. Next:\n"
              << "  cmake -S " << shellWord(line.options.output) << " -B " << shellWord(build) << " && cmake --build "
              << shellWord(build) << "\n  " << shellWord(build / outcome.name) << "\n";
}

}  // namespace
}  // namespace sprite9::port

int main(int argc, char** argv) {
    const std::vector<std::string> words(argv + 1, argv + argc);
    for (const std::string& word : words) {
        if (word != "-h" && word != "--help" && word != "--version") continue;
        std::cout << (word == "--version" ? "sprite9-port " SPRITE9_VERSION "\n" : sprite9::port::kUsage);
        return 0;
    }
    try {
        sprite9::port::run(words);
        return 0;
    } catch (const sprite9::port::Misuse& error) {
        std::cerr << "sprite9-port: " << error.what() << "\n\n" << sprite9::port::kUsage;
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "sprite9-port: " << error.what() << '\n';
        return 1;
    }
}
