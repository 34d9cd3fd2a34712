// From mciSendString's commands to requests, and from answers to strings.
#include <algorithm>
#include <array>
#include <charconv>
#include <deque>

#include "compat/sound/calls.hpp"
#include "compat/sound/mci/request.hpp"
#include "compat/win32/base/text.hpp"
#include "support/ascii.hpp"

namespace sprite9::win32::mci {
namespace {

template <class Value>
struct Phrase {
    std::string_view words;
    Value value;
};

constexpr auto kVerbs = std::to_array<Phrase<Verb>>({{"open", Verb::Open},
                                                     {"close", Verb::Close},
                                                     {"play", Verb::Play},
                                                     {"pause", Verb::Pause},
                                                     {"resume", Verb::Resume},
                                                     {"stop", Verb::Stop},
                                                     {"seek", Verb::Seek},
                                                     {"status", Verb::Status},
                                                     {"set", Verb::Set},
                                                     {"setaudio", Verb::Set}});
constexpr auto kItems = std::to_array<Phrase<DWORD>>({{"length", MCI_STATUS_LENGTH},
                                                      {"position", MCI_STATUS_POSITION},
                                                      {"start position", kStartPositionItem},
                                                      {"mode", MCI_STATUS_MODE},
                                                      {"volume", MCI_DGV_STATUS_VOLUME},
                                                      {"time format", MCI_STATUS_TIME_FORMAT},
                                                      {"ready", MCI_STATUS_READY},
                                                      {"media present", MCI_STATUS_MEDIA_PRESENT},
                                                      {"number of tracks", MCI_STATUS_NUMBER_OF_TRACKS},
                                                      {"current track", MCI_STATUS_CURRENT_TRACK}});
constexpr auto kTimeFormats = std::to_array<Phrase<DWORD>>(
    {{"milliseconds", MCI_FORMAT_MILLISECONDS}, {"ms", MCI_FORMAT_MILLISECONDS}, {"samples", MCI_FORMAT_SAMPLES}});
constexpr auto kModes =
    std::to_array<Phrase<DWORD>>({{"playing", MCI_MODE_PLAY}, {"paused", MCI_MODE_PAUSE}, {"stopped", MCI_MODE_STOP}});
constexpr auto kSides =
    std::to_array<Phrase<Side>>({{"left", Side::Left}, {"right", Side::Right}, {"all", Side::Both}});
constexpr auto kAudibilities = std::to_array<Phrase<Audibility>>({{"on", Audibility::On}, {"off", Audibility::Off}});

/// Words are parted by spaces, except between quotes. A backslash is a letter like any other.
std::deque<std::string> wordsOf(std::string_view text) {
    constexpr std::string_view kSpaces = " \t\r\n";
    std::deque<std::string> words;
    for (std::size_t at = text.find_first_not_of(kSpaces); at < text.size(); at = text.find_first_not_of(kSpaces, at)) {
        const bool isQuoted = text[at] == '"';
        if (isQuoted) ++at;
        const std::size_t end = text.find_first_of(isQuoted ? "\"" : kSpaces, at);
        demand(!isQuoted || end != std::string_view::npos, MCIERR_NO_CLOSING_QUOTE, "a quote is not closed");
        words.emplace_back(text.substr(at, end - at));
        at = std::min(end, text.size()) + 1;
    }
    return words;
}

class CommandParser {
public:
    CommandParser(std::string_view text, HWND window) : words_(wordsOf(text)), window_(window) {}

    Request parse() {
        demand(!words_.empty(), MCIERR_MISSING_COMMAND_STRING, "the command is empty");
        const auto verb = takeOneOf(kVerbs);
        if (!verb) throw Refusal(MCIERR_UNRECOGNIZED_COMMAND, "'" + words_.front() + "' is not supported");
        request_.verb = *verb;
        demand(!words_.empty() && !words_.front().empty(), MCIERR_MISSING_DEVICE_NAME, "the command names no device");
        if (take("all")) {
            request_.id = MCI_ALL_DEVICE_ID;
        } else {
            request_.name = takeWord();
        }
        while (!words_.empty()) {
            if (takeWaitOrNotify() || takeOption()) continue;
            throw Refusal(MCIERR_UNRECOGNIZED_KEYWORD, "'" + words_.front() + "' is not supported here");
        }
        return request_;
    }

private:
    bool take(std::string_view phrase) {
        const std::deque<std::string> wanted = wordsOf(phrase);
        const auto [missing, rest] =
            std::mismatch(wanted.begin(), wanted.end(), words_.begin(), words_.end(), support::equalsIgnoringCase);
        if (missing == wanted.end()) words_.erase(words_.begin(), rest);
        return missing == wanted.end();
    }

    template <class Value, std::size_t kCount>
    std::optional<Value> takeOneOf(const std::array<Phrase<Value>, kCount>& phrases) {
        for (const auto& phrase : phrases) {
            if (take(phrase.words)) return phrase.value;
        }
        return std::nullopt;
    }

    std::string takeWord() {
        demand(!words_.empty(), MCIERR_MISSING_PARAMETER, "the command ends too soon");
        std::string word = std::move(words_.front());
        words_.pop_front();
        return word;
    }

    DWORD takeNumber() {
        const std::string word = takeWord();
        DWORD number = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
        if (error != std::errc() || *end != 0)
            throw Refusal(MCIERR_BAD_INTEGER, "a number must be whole, and at least 0");
        return number;
    }

    DWORD takePosition() {
        if (take("start")) return 0;
        return take("end") ? kEndOfFile : takeNumber();
    }

    // Each of the rest says whether it found anything.

    bool takeWaitOrNotify() {
        if (take("wait")) return assign(request_.waits, true);
        return take("notify") && assign(request_.notified, window_);
    }

    bool takeOption() {
        switch (request_.verb) {
            case Verb::Open: return takeOpenOption();
            case Verb::Play: return takePlayOption();
            case Verb::Seek: return take("to") && assign(request_.to, takePosition());
            case Verb::Status: return takeInto(request_.side, kSides) || takeInto(request_.item, kItems);
            case Verb::Set: return takeSetOption();
            default: return false;
        }
    }

    bool takeOpenOption() {
        if (take("type")) return assign(request_.type, takeWord());
        if (take("alias")) return assign(request_.alias, takeWord());
        return take("shareable");
    }

    bool takePlayOption() {
        if (take("from")) return assign(request_.from, takeNumber());
        if (take("to")) return assign(request_.to, takeNumber());
        return take("repeat") && assign(request_.repeats, true);
    }

    bool takeSetOption() {
        if (take("time format")) {
            demand(takeInto(request_.timeFormat, kTimeFormats), MCIERR_BAD_TIME_FORMAT,
                   "the time format is not supported");
            return true;
        }
        if (take("volume to")) return assign(request_.volume, takeNumber());
        return take("audio") || takeInto(request_.side, kSides) || takeInto(request_.audibility, kAudibilities);
    }

    template <class Field, class Phrases>
    bool takeInto(Field& field, const Phrases& phrases) {
        const auto value = takeOneOf(phrases);
        return value && assign(field, *value);
    }

    template <class Field, class Value>
    static bool assign(Field& field, Value value) {
        field = std::move(value);
        return true;
    }

    std::deque<std::string> words_;
    HWND window_;
    Request request_;
};

std::string phraseFor(DWORD value, std::span<const Phrase<DWORD>> phrases) {
    return std::string(
        std::find_if(phrases.begin(), phrases.end(), [&](auto phrase) { return phrase.value == value; })->words);
}

std::string replyTo(const Request& request, DWORD answer) {
    if (request.verb != Verb::Open && request.verb != Verb::Status) return "";
    switch (request.item) {
        case MCI_STATUS_MODE: return phraseFor(answer, kModes);
        case MCI_STATUS_TIME_FORMAT: return phraseFor(answer, kTimeFormats);
        case MCI_STATUS_READY:
        case MCI_STATUS_MEDIA_PRESENT: return "true";
        default: return std::to_string(answer);
    }
}

}  // namespace
}  // namespace sprite9::win32::mci

MCIERROR mciSendString(Sprite9Text command, Sprite9TextBuffer reply, UINT size, HWND notified) {
    namespace win32 = sprite9::win32;
    const std::string text = win32::utf8(command);
    win32::store(reply, size, "");
    return win32::resultOf("mciSendString of '" + text + "'", MCIERR_INTERNAL, [&] {
        const win32::mci::Request request = win32::mci::CommandParser(text, notified).parse();
        const std::string answer = win32::mci::replyTo(request, win32::mci::carryOut(request));
        if (win32::isNull(reply) || size == 0) return;
        win32::demand(win32::store(reply, size, answer) == answer.size(), MCIERR_PARAM_OVERFLOW,
                      "the reply does not fit");
    });
}
