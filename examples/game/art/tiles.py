"""The tileset. Tiles 0 to 47 are ground: three looks for each set of open sides."""
import math
import random

from picture import Picture, rgb

NORTH, EAST, SOUTH, WEST = 1, 2, 4, 8
PLANK, THORNS, WAVES, WATER, PLANTS, VINE, POST = 48, 51, 52, 56, 57, 63, 64
INK = rgb(0x1A1030)


def ground(open_sides, look):
    chance = random.Random(look * 16 + open_sides)
    stones = [(chance.randint(4, 11), chance.randint(9, 12) if open_sides & NORTH else chance.randint(3, 12),
               chance.uniform(1.4, 3.2)) for _ in range(look)]
    fringe = [4 + (x * 7 + look * 3) % 5 // 2 + (x % 5 == look) for x in range(16)]

    def color(x, y):
        across = min(x if open_sides & WEST else 99, 15 - x if open_sides & EAST else 99)
        down = min(y if open_sides & NORTH else 99, 15 - y if open_sides & SOUTH else 99)
        depth = min(across, down, across + down - 2)
        if depth < 0:
            return None
        if open_sides & NORTH and y < fringe[x]:
            return rgb(0xA8E878 if depth == 0 and y < 3 else 0x54B868 if y < fringe[x] - 2 else 0x2E8064)
        if depth == 0 or (open_sides & NORTH and y == fringe[x]):
            return rgb(0x241838)
        for left, top, size in stones:
            if math.hypot(x - left, (y - top) * 1.4) < size:
                return rgb(0x6A5478 if y < top else 0x503C60)
        if depth + chance.random() * 3 < (11 if open_sides & NORTH and y == depth else 5):
            return rgb(0x84566A if chance.random() < 0.12 else 0x64405C)
        return rgb(0x483054 if chance.random() < 0.05 else 0x38264A)
    return Picture(16, 16).paint(color)


def plank(part):
    picture = Picture(16, 16)
    for y, shade in enumerate((0xF0C080, 0xC88C58, 0xC88C58, 0x96604C, 0x241838)):
        picture.fill(0, y, 16, 1, rgb(shade))
    for x in (7, 15):
        picture.fill(x, 1, 1, 3, rgb(0x64405C))
    return picture.paste(post(), 0, 5) if part != 1 else picture


def post():
    picture = Picture(16, 16)
    picture.fill(6, 0, 4, 16, rgb(0x483054))
    picture.fill(6, 0, 1, 16, rgb(0x64405C))
    return picture


def thorns():
    def color(x, y):
        for middle, top in ((2.5, 8), (7.5, 5), (12.5, 7)):
            if abs(x - middle) < (y - top) * 0.3 + 0.1:
                return rgb(0xFFF0F0 if y < top + 5 else 0xF08090 if x < middle else 0xB04068)
    return Picture(16, 16).paint(color).outlined(INK)


def water(phase):
    def color(x, y):
        depth = 99 if phase is None else y - 4 - round(1.2 * math.sin((x / 16 + phase / 4) * math.tau))
        if depth >= 0:
            glint = depth in (4, 8) and (x + depth + phase * (2 - depth // 2 % 4) * 2) % 16 < 3
            return rgb(0xC8F0FF) if depth == 0 else rgb(0x58A0E0, 230) if depth < 2 or glint else rgb(0x2C50A0, 225)
    return Picture(16, 16).paint(color)


def plant(kind):
    chance, picture = random.Random(kind), Picture(16, 16)
    for x in chance.sample(range(1, 15), 7 if kind < 4 else 3):
        tall, lean = chance.randint(2, 6), chance.uniform(-0.4, 0.4)
        for up in range(tall):
            picture.put(x + round(lean * up), 15 - up, rgb(0xA8E878 if up > 3 else 0x54B868))
    colors = {"g": rgb(0x2E8064), "w": rgb(0xFFF8E0), "p": rgb(0xF0A0D8), "b": rgb(0x90C8FF), "s": rgb(0x9A9AC0),
              "d": rgb(0x62608E), "c": rgb(0x70F0E0), "t": rgb(0x38A8B8)}
    extra = {2: ".p. pwp .p. .g. .g. gg. .g.", 3: ".b..... bwb..b. .b..bwb .g...b. .g...g. .g...g.",
             4: "..ssss... .ssssdd.. ssssdddd. sdddddddd", 5: ".ccc..... cwcct.... ttttt.cc. ..w..cctt ..w...w.."}
    if kind in extra:
        detail = Picture.from_text(extra[kind], colors)
        picture.paste(detail, 4, 16 - detail.height)
    return picture


def vine():
    picture = Picture(16, 16)
    for x, length in ((3, 9), (8, 15), (12, 6)):
        for y in range(length):
            picture.put(x, y, rgb(0x2E8064))
            if y % 3 == 2:
                picture.put(x + (1 if y % 2 else -1), y, rgb(0x54B868))
    return picture


def save(folder):
    pictures = [ground(sides, look) for look in range(3) for sides in range(16)] + [plank(part) for part in range(3)]
    pictures += [thorns()] + [water(phase) for phase in (0, 1, 2, 3, None)] + [plant(kind) for kind in range(6)]
    sheet = Picture(256, 80)
    for number, picture in enumerate(pictures + [vine(), post()]):
        sheet.paste(picture, number % 16 * 16, number // 16 * 16)
    sheet.save(folder / "tiles.png")

    types = {**dict.fromkeys(range(PLANK), "solid"), **dict.fromkeys(range(PLANK, THORNS), "plank"), THORNS: "thorns"}
    entries = "".join(f' <tile id="{number}" type="{kind}"/>\n' for number, kind in types.items())
    frames = "".join(f'<frame tileid="{WAVES + phase}" duration="170"/>' for phase in range(4))
    (folder / "tiles.tsx").write_text(f"""<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="tiles" tilewidth="16" tileheight="16" tilecount="80" columns="16">
 <image source="tiles.png" width="256" height="80"/>
{entries} <tile id="{WAVES}"><animation>{frames}</animation></tile>
</tileset>
""")
