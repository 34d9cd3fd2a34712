"""A small RGBA picture that can be drawn on and saved as a PNG file."""
import struct
import zlib

CLEAR = (0, 0, 0, 0)


def rgb(value, alpha=255):
    return (value >> 16, value >> 8 & 255, value & 255, alpha)


class Picture:
    def __init__(self, width, height):
        self.width, self.height = width, height
        self.rows = [[CLEAR] * width for _ in range(height)]

    @staticmethod
    def from_text(text, colors):
        """Each word of the text is a row, and each letter a key of `colors`. A dot is clear."""
        lines = text.split()
        picture = Picture(max(map(len, lines)), len(lines))
        for y, line in enumerate(lines):
            for x, letter in enumerate(line):
                if letter != ".":
                    picture.put(x, y, colors[letter])
        return picture

    def get(self, x, y):
        return self.rows[y][x] if 0 <= x < self.width and 0 <= y < self.height else CLEAR

    def put(self, x, y, color):
        if 0 <= x < self.width and 0 <= y < self.height:
            self.rows[y][x] = color

    def fill(self, x, y, width, height, color):
        for row in range(y, y + height):
            for column in range(x, x + width):
                self.put(column, row, color)

    def paint(self, color_at):
        """Asks `color_at(x, y)` for every pixel. None leaves a pixel as it is."""
        for y in range(self.height):
            for x in range(self.width):
                self.put(x, y, color_at(x, y) or self.get(x, y))
        return self

    def paste(self, other, left, top):
        return self.paint(lambda x, y: other.get(x - left, y - top) if other.get(x - left, y - top)[3] else None)

    def outlined(self, color):
        def edge(x, y):
            near = any(self.get(x + dx, y + dy)[3] for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)))
            return self.get(x, y) if self.get(x, y)[3] else color if near else None
        return Picture(self.width, self.height).paint(edge)

    def save(self, path):
        def chunk(kind, data):
            return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

        raw = b"".join(b"\0" + bytes(value for pixel in row for value in pixel) for row in self.rows)
        header = chunk(b"IHDR", struct.pack(">IIBBBBB", self.width, self.height, 8, 6, 0, 0, 0))
        path.write_bytes(b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(raw, 9)) + chunk(b"IEND", b""))
