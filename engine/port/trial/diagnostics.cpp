#include "port/trial/diagnostics.hpp"

#include <charconv>
#include <optional>
#include <set>
#include <tuple>

#include "port/common/strings.hpp"

namespace sprite9::port {
namespace {

/// Takes ":12" off the front.
std::size_t takeNumber(std::string_view& text) {
    std::size_t number = 0;
    if (!text.starts_with(':')) return 0;
    text.remove_prefix(std::from_chars(text.data() + 1, text.data() + text.size(), number).ptr - text.data());
    return number;
}

/// The FILE:LINE:COLUMN that a line begins with, if the file is the port's. A Windows name has no colon.
std::optional<Place> placeIn(std::string_view line, const std::string& prefix) {
    for (const std::string_view opening : {"In file included from ", "from "}) {
        if (line.starts_with(opening)) line.remove_prefix(opening.size());
    }
    if (!line.starts_with(prefix)) return {};
    line.remove_prefix(prefix.size());
    Place place{.file = fs::path(line.substr(0, line.find(':'))).lexically_normal()};
    line.remove_prefix(std::min(line.find(':'), line.size()));
    place.line = takeNumber(line);
    place.column = takeNumber(line);
    return place.line == 0 ? std::nullopt : std::optional(place);
}

std::optional<std::string> textAfter(std::string_view line, std::string_view marker) {
    const std::size_t at = line.find(marker);
    if (at == std::string_view::npos) return {};
    return std::string(line.substr(at + marker.size()));
}

/// As GNU ld, lld, mold and Apple's ld word it.
std::optional<std::string> linkErrorIn(std::string_view line) {
    for (const std::string_view marker : {"undefined reference to ", "undefined symbol: "}) {
        if (const auto name = textAfter(line, marker)) return "nothing defines " + *name;
    }
    if (line.ends_with(", referenced from:")) return "nothing defines " + std::string(line.substr(0, line.rfind(',')));
    for (const std::string_view marker : {"multiple definition of ", "duplicate symbol: ", "duplicate symbol "}) {
        if (const auto name = textAfter(line, marker)) return "two files define " + name->substr(0, name->find(';'));
    }
    return {};
}

Place withoutColumn(const Place& place) { return {place.file, place.line}; }

}  // namespace

std::vector<Diagnostic> readDiagnostics(std::string_view log, const fs::path& folder) {
    const std::string prefix = (folder / "").string();
    std::vector<Diagnostic> errors;
    Place lastSeen;  // GCC names the line that uses a header before the error, and Clang after it.
    for (const std::string_view whole : linesOf(log)) {
        const std::string_view line = trimmed(whole);
        const std::optional<Place> place = placeIn(line, prefix);
        std::optional<std::string> message = textAfter(line, ": error: ");
        if (!message) message = textAfter(line, ": fatal error: ");

        if (const std::optional<std::string> linkError = linkErrorIn(line)) {
            errors.push_back({.message = *linkError});
        } else if (message) {
            const bool onlySumsUp = message->starts_with("ld returned") || message->starts_with("linker command");
            if (!onlySumsUp) errors.push_back({place.value_or(lastSeen), replaced(*message, prefix, "")});
        } else if (const std::optional<std::string> note = textAfter(line, ": note: "); note && !errors.empty()) {
            errors.back().notes.push_back(*note);
            if (place && errors.back().place.column == 0 && note->starts_with("in instantiation"))
                errors.back().place = lastSeen = withoutColumn(*place);
        } else if (place) {
            lastSeen = withoutColumn(*place);
        } else if (line.starts_with('[')) {  // The build's next step.
            lastSeen = {};
        }
    }
    std::set<std::tuple<fs::path, std::size_t, std::size_t, std::string>> seen;
    std::vector<Diagnostic> distinct;
    for (Diagnostic& error : errors) {
        if (seen.emplace(error.place.file, error.place.line, error.place.column, error.message).second)
            distinct.push_back(std::move(error));
    }
    return distinct;
}

}  // namespace sprite9::port
