#include "inspect/report.hpp"

#include <map>

#include "image/operations.hpp"
#include "support/hues.hpp"

namespace sprite9::inspect {
namespace {

// clang-format off
constexpr std::string_view kPageHtml =
#include "report.html.inc"
;
constexpr std::string_view kPageCss =
#include "report.css.inc"
;
constexpr std::string_view kPageScript =
#include "pictures.js.inc"
#include "report.js.inc"
;
// clang-format on

/// JSON text. Only the functions below make it, so no user's text gets in unescaped.
struct Json {
    std::string text;
};

/// Escapes `<` too, so that no name can close the script element that the data lies in.
Json toJson(std::string_view text) {
    constexpr std::string_view kHex = "0123456789abcdef";
    std::string out = "\"";
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        if (code < ' ' || c == '"' || c == '\\' || c == '<') {
            out += {'\\', 'u', '0', '0', kHex[code / 16], kHex[code % 16]};
        } else {
            out += c;
        }
    }
    return {out + '"'};
}

Json toJson(std::integral auto number) { return {std::to_string(number)}; }
Json toJson(Json json) { return json; }

struct JsonField {
    JsonField(std::string_view name, const auto& value) : text(toJson(name).text + ":" + toJson(value).text) {}
    std::string text;
};

template <class Items, class Convert>
Json joined(const char* open, const Items& items, Convert convert, const char* close) {
    std::string out = open;
    for (bool first = true; const auto& item : items) {
        out += (first ? "" : ",") + convert(item).text;
        first = false;
    }
    return {out + close};
}

Json jsonObject(std::initializer_list<JsonField> fields) {
    return joined(
        "{", fields, [](const JsonField& field) { return field; }, "}");
}

template <class Items, class Convert>
Json jsonList(const Items& items, Convert convert) {
    return joined(
        "[", items, [&](const auto& item) { return toJson(convert(item)); }, "]");
}

template <class Items>
Json jsonList(const Items& items) {
    return jsonList(items, [](const auto& item) { return item; });
}

std::string base64(std::span<const std::byte> bytes) {
    constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string out;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
        unsigned group = 0;
        for (std::size_t i = 0; i < count; ++i) group |= std::to_integer<unsigned>(bytes[at + i]) << (16 - 8 * i);
        for (std::size_t i = 0; i < 4; ++i) out += i <= count ? kDigits[group >> (18 - 6 * i) & 63] : '=';
    }
    return out;
}

template <class Element>
std::string packed(const std::vector<Element>& elements) {
    return elements.empty() ? "" : base64(image::deflate(std::as_bytes(std::span(elements))));
}

Json drawJson(const DrawRecord& draw) {
    return jsonObject({{"geometry", draw.geometry},
                       {"first", draw.firstShape},
                       {"count", draw.shapeCount},
                       {"target", draw.target},
                       {"clip", jsonList(std::array{draw.clip.x, draw.clip.y, draw.clip.width, draw.clip.height})},
                       {"textures", jsonList(draw.textures)},
                       {"states", draw.states},
                       {"program", draw.program},
                       {"notes", draw.notes},
                       {"end", describe(draw.end)},
                       {"reason", draw.reason},
                       {"logBefore", draw.logBefore},
                       {"logAfter", draw.logAfter},
                       {"pictured", draw.pictured}});
}

Json textureJson(const TextureRecord& texture) {
    const bool pictured = !texture.thumbnail.pixels().empty();
    return jsonObject({{"name", texture.name},
                       {"width", texture.size.width},
                       {"height", texture.size.height},
                       {"levels", texture.levels},
                       {"png", pictured ? base64(image::encodePng(texture.thumbnail)) : ""}});
}

Json targetJson(const TargetRecord& target) {
    return jsonObject({{"name", target.name}, {"width", target.size.width}, {"height", target.size.height}});
}

Json programJson(const ProgramRecord& program) {
    return jsonObject({{"vertex", program.vertex}, {"fragment", program.fragment}, {"core", program.core}});
}

Json sortJson(const SortOutcome& sort) {
    return jsonObject(
        {{"flags", sort.flags}, {"draws", sort.draws}, {"unshared", sort.drawsWithoutSharing}, {"used", sort.used}});
}

/// Thousands of lists repeat the same few states, so each list is indices into one table of names and values.
Json statesJson(const std::vector<StateList>& lists) {
    std::map<std::array<std::string, 2>, std::size_t> indexOf;
    std::vector<std::array<std::string, 2>> table;
    const auto index = [&](const NamedState& state) {
        const auto [entry, isNew] = indexOf.try_emplace({state.name, state.value}, table.size());
        if (isNew) table.push_back(entry->first);
        return entry->second;
    };
    const Json indices = jsonList(lists, [&](const StateList& list) { return jsonList(list, index); });
    return jsonObject(
        {{"lists", indices}, {"table", jsonList(table, [](const auto& pair) { return jsonList(pair); })}});
}

Json recordJson(const FrameRecord& record) {
    std::array<std::uint32_t, support::kDistinctColors> palette{};
    for (std::size_t i = 0; i < palette.size(); ++i) palette[i] = support::distinctColor(i).toArgb() & 0xFFFFFF;
    return jsonObject({{"renderer", record.renderer},
                       {"sprites", record.stats.sprites},
                       {"unseen", record.stats.unseenSprites},
                       {"vertices", record.stats.vertices},
                       {"bytes", record.stats.bytesUploaded},
                       {"palette", jsonList(palette)},
                       {"backBuffer", record.backBuffer},
                       {"sorts", jsonList(record.sorts, sortJson)},
                       {"draws", jsonList(record.draws, drawJson)},
                       {"states", statesJson(record.stateLists)},
                       {"programs", jsonList(record.programs, programJson)},
                       {"targets", jsonList(record.targets, targetJson)},
                       {"textures", jsonList(record.textures, textureJson)},
                       {"shapes", packed(record.shapes)},
                       {"log", packed(record.pictureLog)}});
}

}  // namespace

std::string reportPage(const FrameRecord& record) {
    // The template is walked once, so what is put in is never searched for a marker.
    std::string page;
    std::string_view rest = kPageHtml;
    const auto fill = [&](std::string_view marker, std::string_view content) {
        const std::size_t at = rest.find(marker);
        page.append(rest.substr(0, at)).append(content);
        rest.remove_prefix(at + marker.size());
    };
    fill("/* style */", kPageCss);
    fill("/* data */", recordJson(record).text);
    fill("/* script */", kPageScript);
    return page.append(rest);
}

}  // namespace sprite9::inspect
