"""The sky, the layers of hills and woods that repeat before it, and the trees that stand in the level."""
import math
import random

from picture import Picture, rgb

WIDTH = 384
DITHER = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]]


def shade(shades, share, x, y):
    """One of the shades, dithered where two meet."""
    place = min(max(share, 0), 1) * (len(shades) - 1)
    return rgb(shades[min(int(place) + ((place % 1 - 0.5) * 2 + 0.5 > (DITHER[y % 4][x % 4] + 0.5) / 16), len(shades) - 1)])


def sky():
    shades = [0x1C1850, 0x262060, 0x342870, 0x483080, 0x62388C, 0x844494, 0xAC5498, 0xD86C94, 0xF89088, 0xFFB888]
    picture = Picture(WIDTH, 216).paint(lambda x, y: shade(shades, y / 150, x, y))
    chance = random.Random(2)
    for _ in range(90):
        x, y = chance.randrange(WIDTH), int(chance.random() ** 1.5 * 90)
        if chance.random() < 0.12:
            picture.fill(x - 1, y, 3, 1, rgb(0x8878C8))
            picture.fill(x, y - 1, 1, 3, rgb(0x8878C8))
        picture.put(x, y, rgb(chance.choice((0xFFFFFF, 0xB8B0F0, 0x8878C8))))

    def moon(x, y):
        if math.hypot(x - 318, y - 50) < 17:
            crater = any(math.hypot(x - a, y - b) < r for a, b, r in ((312, 45, 4), (323, 56, 3), (314, 58, 2), (324, 43, 2)))
            return rgb(0xF0D8C8 if crater or math.hypot(x - 315, y - 47) > 17.5 else 0xFFF8E0)
    return picture.paint(moon)


def ridge(x, waves):
    """A jagged line that repeats: each wave is a count across the width, a height and a phase."""
    return sum(tall * abs((x / WIDTH * count + phase) % 1 - 0.5) * 2 for count, tall, phase in waves)


def mountains():
    def top(x):
        return ridge(x, ((3, 44, 0.1), (5, 18, 0.45), (13, 6, 0.2), (31, 2, 0)))

    def color(x, y):
        if y >= top(x):
            slid = x + (y - top(x)) * 0.6 + 2 * math.sin(y * 0.7)
            lit = top(slid + 4) > top(slid - 4) and y < 64
            return rgb(0x9860A8) if lit and y - top(x) < 18 else shade([0x6C4494, 0x7C4C9C, 0x9458A0, 0xAC64A4], y / 100, x, y)
    return Picture(WIDTH, 200).paint(color)


def woods(seed, count, tallest, shades):
    chance, picture = random.Random(seed), Picture(WIDTH, 220)
    def floor(x):
        return tallest + 8 + 7 * math.sin(x / WIDTH * math.tau * 2 + seed)

    inside = {(x, y) for x in range(WIDTH) for y in range(int(floor(x)), 220)}
    for tree in range(count):
        middle, tall = int((tree + chance.random()) * WIDTH / count), int(tallest * chance.uniform(0.5, 1))
        for down in range(tall + 4):
            half = int(down * 0.17 + down % 7 * 0.5 * min(down / 14, 1))
            inside |= {((middle + dx) % WIDTH, int(floor(middle)) - tall + down) for dx in range(-half, half + 1)}
    return picture.paint(lambda x, y: shade(shades, y / (tallest + 50), x, y) if (x, y) in inside else None)


def tree(seed):
    chance, picture = random.Random(seed), Picture(72, 96)

    def trunk(x, y):
        side = (x - 36 - 3 * math.sin(y / 13 + seed)) / (3 + max(y - 84, 0) ** 2 / 30)
        if y > 40 and abs(side) < 1:
            return rgb(0x74506C if side < -0.4 else 0x38264A if side > 0.4 or chance.random() < 0.1 else 0x503858)
    picture.paint(trunk)
    clumps = [(36 + 21 * math.cos(turn * 2.4) * (turn / 15) ** 0.5, 34 + 19 * math.sin(turn * 2.4) * (turn / 15) ** 0.5,
               chance.uniform(9, 13)) for turn in range(16)]
    for left, top, size in sorted(clumps, key=lambda clump: -clump[1]):
        def leaves(x, y):
            if math.hypot(x - left, (y - top) * 1.15) < size + math.sin(math.atan2(y - top, x - left) * 9):
                light = 0.62 - (y - top - (x - left) * 0.4) / size * 0.36 - (top - 20) / 90
                return shade([0x1C3850, 0x205060, 0x287068, 0x3C9470, 0x70C080], light, x, y)
        picture.paint(leaves)
    return picture


def save(folder):
    sky().save(folder / "sky.png")
    mountains().save(folder / "mountains.png")
    woods(1, 44, 34, [0x50387C, 0x5C3C84, 0x70488C]).save(folder / "far_woods.png")
    woods(4, 20, 66, [0x2C285C, 0x342C64, 0x40346C]).save(folder / "near_woods.png")
    for seed in (1, 2):
        tree(seed).save(folder / f"tree{seed}.png")
