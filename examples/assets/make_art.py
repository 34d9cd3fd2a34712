#!/usr/bin/env python3
"""Draws the PNG files in this folder. Each picture is a function from (x, y), both from -1 to 1, to a colour."""
import math
import pathlib
import struct
import zlib


def clamp(value):
    return min(max(value, 0.0), 1.0)


def save(name, size, paint, samples=3):
    rows = bytearray()
    for row in range(size):
        rows.append(0)
        for column in range(size):
            colors = [paint((column + (i + 0.5) / samples) / size * 2 - 1, (row + (j + 0.5) / samples) / size * 2 - 1)
                      for i in range(samples) for j in range(samples)]
            cover = sum(clamp(color[3]) for color in colors)
            # Clear texels keep a colour too, so that filtering makes no dark fringe.
            weights = [clamp(color[3]) / cover if cover else 1 / len(colors) for color in colors]
            mixed = [sum(clamp(color[k]) * weight for color, weight in zip(colors, weights)) for k in range(3)]
            rows += bytes(round(255 * value) for value in mixed + [cover / len(colors)])

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", size, size, 8, 6, 0, 0, 0))
    png = b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows, 9)) + chunk(b"IEND", b"")
    (pathlib.Path(__file__).parent / name).write_bytes(png)


def grey(level, alpha=1.0):
    return (level, level, level, alpha)


def glow(x, y):
    return grey(1, max(1 - math.hypot(x, y), 0) ** 2.2)


def spark(x, y):
    fade = max(1 - math.hypot(x, y), 0)
    return grey(1, 1.6 * fade ** 4 + fade * math.exp(-90 * abs(x * y)))


def orb(x, y):
    depth = 0.85 - x * x - y * y
    if depth < 0:
        return grey(0.4, 0)
    light = (-0.45 * x - 0.55 * y + 0.7 * math.sqrt(depth)) / math.sqrt(0.85)
    return grey(0.35 + 0.55 * max(light, 0) + 0.5 * max(light, 0) ** 24)


def gem(x, y):
    edge = max(abs(y) / 0.866, abs(x) + abs(y) * 0.577)
    if edge > 0.92:
        return grey(0.7, 0)
    facet = (math.floor(math.atan2(y, x) / (math.pi / 3)) + 0.5) * math.pi / 3
    return grey(0.92 if edge < 0.5 else 0.72 - 0.28 * math.sin(facet + 0.6))


def star(x, y):
    turn = (math.atan2(x, -y) + math.pi / 5) % (2 * math.pi / 5) - math.pi / 5
    radius = math.hypot(x, y)
    inside = radius * (math.cos(turn) + 2.2 * abs(math.sin(turn))) < 0.96
    return grey(1 if turn < 0 else 0.76, 1 if inside else 0)


def ring(x, y):
    across = (math.hypot(x, y) - 0.7) / 0.22
    return grey(0.95 - 0.4 * across * across - 0.15 * y, 1) if abs(across) < 1 else grey(0.55, 0)


def tree(x, y):
    for top, bottom, width in ((-0.96, -0.3, 0.42), (-0.65, 0.2, 0.62), (-0.25, 0.68, 0.82)):
        if top < y < bottom and abs(x) < width * (y - top) / (bottom - top):
            shade = (1.0 if x < 0 else 0.72) * (1.1 - 0.25 * (y + 1))
            return (0.25 * shade, 0.8 * shade, 0.45 * shade, 1)
    return (0.45, 0.3, 0.2, 1) if abs(x) < 0.12 and y > 0.6 else (0.2, 0.55, 0.3, 0)


def tile(x, y):
    rim = max(abs(x), abs(y)) > 0.82
    return grey((1 if x + y < 0 else 0.55) if rim else 0.8 - 0.06 * (x + y))


if __name__ == "__main__":
    for picture in (spark, orb, gem, star, ring, tile):
        save(picture.__name__ + ".png", 32, picture)
    save("tree.png", 64, tree)
    save("glow.png", 128, glow)
