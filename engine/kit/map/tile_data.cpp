#include "kit/map/tile_data.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#define ZLIB_CONST
#include <zlib.h>

#include "support/byte_reader.hpp"
#include "support/finally.hpp"
#include "support/rects.hpp"

namespace sprite9::kit {
namespace {

constexpr std::size_t kBytesPerCell = 4;

std::vector<std::uint8_t> fromBase64(const Node& data) {
    constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::vector<std::uint8_t> bytes;
    std::uint32_t bits = 0;
    int held = 0;
    for (const char c : data.text) {
        if (c == ' ' || c == '\t' || c == '\r' || c == '\n' || c == '=') continue;
        const std::size_t digit = kDigits.find(c);
        if (digit == std::string_view::npos) data.fail("the layer's data is not base64");
        bits = (bits & 0xFF) << 6 | static_cast<std::uint32_t>(digit);
        held += 6;
        if (held >= 8) bytes.push_back(static_cast<std::uint8_t>(bits >> (held -= 8)));
    }
    return bytes;
}

/// Reads zlib or gzip, and gives up soon after `expected` bytes.
std::vector<std::uint8_t> inflated(const std::vector<std::uint8_t>& packed, std::size_t expected, const Node& data) {
    constexpr int kEitherHeader = MAX_WBITS + 32;
    z_stream stream{};
    if (inflateInit2(&stream, kEitherHeader) != Z_OK) throw std::bad_alloc();
    const support::Finally end([&] { inflateEnd(&stream); });
    stream.next_in = packed.data();
    stream.avail_in = static_cast<uInt>(packed.size());
    std::vector<std::uint8_t> bytes;
    std::array<std::uint8_t, 16384> piece{};
    for (int status = Z_OK; status != Z_STREAM_END && bytes.size() <= expected;) {
        stream.next_out = piece.data();
        stream.avail_out = piece.size();
        status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) data.fail("the layer's compressed data is damaged or cut short");
        bytes.insert(bytes.end(), piece.data(), stream.next_out);
    }
    return bytes;
}

std::vector<Tile> tilesOfBase64(const Node& data, const Node& format, std::size_t expected) {
    std::vector<std::uint8_t> bytes = fromBase64(data);
    if (const std::string method = format.textOr("compression"); method == "zlib" || method == "gzip") {
        bytes = inflated(bytes, expected * kBytesPerCell, data);
    } else if (!method.empty()) {
        format.get("compression")
            .fail("the compression '" + method + "' is not supported; use zlib or gzip", ErrorCode::Unsupported);
    }
    if (bytes.size() % kBytesPerCell != 0) data.fail("the layer's data ends within a tile");
    std::vector<Tile> tiles;
    tiles.reserve(bytes.size() / kBytesPerCell);
    for (support::ByteReader in(std::as_bytes(std::span(bytes))); !in.rest().empty();) {
        tiles.push_back(tileOfGid(in.u32(), data));
    }
    return tiles;
}

std::vector<Tile> tilesOfCsv(const Node& data) {
    std::vector<Tile> tiles;
    std::string_view rest = data.text;
    while (rest.find_first_not_of(kSpaces) != std::string_view::npos) {
        const std::size_t comma = std::min(rest.find(','), rest.size());
        const std::optional<double> gid = parseNumber(rest.substr(0, comma));
        if (!gid) data.fail("value " + std::to_string(tiles.size() + 1) + " of the layer's CSV is not a number");
        tiles.push_back(tileOfGid(*gid, data));
        rest.remove_prefix(std::min(comma + 1, rest.size()));
    }
    return tiles;
}

/// `format` is the node that has the encoding.
std::vector<Tile> tilesOfData(const Node& data, const Node& format, Size size) {
    const std::size_t expected = static_cast<std::size_t>(size.width) * static_cast<std::size_t>(size.height);
    const std::string encoding = format.textOr("encoding");
    std::vector<Tile> tiles;
    if (data.kind == Node::Kind::List) {
        if (!data.children.empty()) data.children.front().fail("a layer's data must be numbers");
        tiles.reserve(data.numbers.size());
        for (const double gid : data.numbers) tiles.push_back(tileOfGid(gid, data));
    } else if (encoding == "base64") {
        tiles = tilesOfBase64(data, format, expected);
    } else if (encoding == "csv") {
        tiles = tilesOfCsv(data);
    } else if (encoding.empty()) {
        for (const Node* tile : data.items("tiles", "tile")) {
            const Node* gid = tile->find("gid");
            tiles.push_back(gid != nullptr ? tileOfGid(gid->asNumber(), *gid) : Tile{});
        }
    } else {
        format.get("encoding").fail("the encoding '" + encoding + "' is not supported", ErrorCode::Unsupported);
    }
    if (tiles.size() != expected) {
        data.fail("the layer's data has " + (tiles.size() > expected ? "too many" : std::to_string(tiles.size())) +
                  " tiles, but " + support::toString(size) + " needs " + std::to_string(expected));
    }
    return tiles;
}

Rect areaOfCells(const Node& node) {
    return {node.intOr("x", 0), node.intOr("y", 0), node.get("width").asInt(0), node.get("height").asInt(0)};
}

/// The chunks of an infinite map become one grid that covers them all.
void readChunks(const std::vector<const Node*>& chunks, const Node& format, MapLayer& layer, CellBudget& budget) {
    CellBudget forChunks = budget;  // They may overlap, so together they can be larger than their bounds.
    std::vector<std::vector<Tile>> decoded;
    for (const Node* chunk : chunks) {
        const Rect area = areaOfCells(*chunk);
        forChunks.spend(area.size(), *chunk);
        decoded.push_back(tilesOfData(chunk->isXml() ? *chunk : chunk->get("data"), format, area.size()));
        layer.cells = boundsOfBoth(layer.cells, area);
    }
    budget.spend(layer.cells.size(), format);
    layer.tiles.resize(static_cast<std::size_t>(layer.cells.width) * static_cast<std::size_t>(layer.cells.height));
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        const Rect area = areaOfCells(*chunks[i]);
        int at = 0;
        for (const Tile tile : decoded[i]) {
            layer.set({area.x + at % area.width, area.y + at / area.width}, tile);
            ++at;
        }
    }
}

}  // namespace

void CellBudget::spend(Size size, const Node& node) {
    left_ -= std::int64_t{size.width} * size.height;
    if (left_ < 0) {
        node.fail("with this layer of " + support::toString(size) + ", the map has more than " +
                      std::to_string(kMaxCells) + " cells",
                  ErrorCode::LimitExceeded);
    }
}

Tile tileOfGid(double gid, const Node& place) {
    if (gid < 0 || gid > 0xFFFFFFFF || gid != std::floor(gid)) {
        place.fail("a tile's id must be a whole number from 0 to 4294967295");
    }
    // From the top: flipped horizontally, vertically and diagonally, and a bit that only hexagonal maps use.
    const auto bits = static_cast<std::uint32_t>(gid);
    constexpr std::array<Flip, 4> kFlips{Flip::None, Flip::Vertical, Flip::Horizontal, Flip::Both};
    return {bits & 0x0FFFFFFF, kFlips.at(bits >> 30), (bits >> 29 & 1) != 0};
}

Rect boundsOfBoth(Rect a, Rect b) {
    if (a.empty() || b.empty()) return b.empty() ? a : b;
    const Point first{std::min(a.x, b.x), std::min(a.y, b.y)};
    return {first.x, first.y, std::max(a.x + a.width, b.x + b.width) - first.x,
            std::max(a.y + a.height, b.y + b.height) - first.y};
}

void readTiles(const Node& node, MapLayer& layer, CellBudget& budget) {
    const Node& format = node.isXml() ? node.get("data") : node;
    const std::vector<const Node*> chunks = format.items("chunks", "chunk");
    if (!chunks.empty() || format.find("chunks") != nullptr) return readChunks(chunks, format, layer, budget);
    layer.cells = areaOfCells(node);
    budget.spend(layer.cells.size(), node);
    layer.tiles = tilesOfData(node.get("data"), format, layer.cells.size());
}

}  // namespace sprite9::kit
