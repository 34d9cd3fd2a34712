"""The characters and things, as one sheet with JSON in Aseprite's form."""
import json
import math

from picture import Picture, rgb

INK = rgb(0x1A1030)
COLORS = {key: rgb(value) for key, value in dict(
    R=0xE8484E, r=0xA82C4E, H=0xFF8570, D=0x5A1C44, F=0xFFDDB8, f=0xF0A888, E=0x1A1030, Y=0xFFD052, y=0xE8963A,
    W=0xFFF8E0, B=0x6A4A5A, b=0x44304A, P=0x9A62D0, p=0x62409A, S=0x9A9AC0, s=0x62608E, G=0x34345C).items()}

HEAD = """
....HHHH....
..HHRRRRHH..
.HRRRRRRRRR.
RRRRDDDDDDR.
r.RRDffffff.
..RRDFEFFEF.
..rRDFEFFEF.
..rrRDfFFF..
"""
CLOAK = """
...yYYYYY...
..rRRRRRRFF.
.rrRRRRRr...
.rrrRRRrr...
"""
SCARVES = ["....Y ...Yy ...y.", "YY.YY ..Yy. .....", "..YYY Yy... .....", "Y.... .YY.. ...Yy"]
LEGS = {"stand": "...b..B... ...b..B... ...bb.BB..", "reach": "..b....B.. .b......BB .b........",
        "push": "...b.B.... .bb..B.... .....BB...", "pass": "....bB.... ....bB.... ....bb....",
        "reach2": "..B....b.. .B......bb .B........", "push2": "...B.b.... .BB..b.... .....bb...",
        "tuck": "...b..BB.. ..b....B.. ..........", "drop": "..b....B.. ..b....B.. ..b.....B."}
LAMP = ".b. yYy YWY yYy"
BAT = ["P..............P PP....P..P....PP pPP...PPPP...PPp .pPPPPYPPYPPPPp. ..ppPPPPPPPPpp.. ....ppWPPWpp.... .......pp.......",
       "................ ......P..P...... ..PP..PPPP..PP.. PPPPPPYPPYPPPPPP PppPpPPPPPPpPppP p..p..WPPW..p..p .......pp.......",
       "................ ......P..P...... ......PPPP...... ....PPYPPYPP.... ..PPPPPPPPPPPP.. .PPpp.WPPW.ppPP. .Pp....pp....pP. .p............p."]
HEART = ".RR.RR. RWRRRRR RRRRRRr RRRRRRr .RRRRr. ..RRr.. ...r..."
FLAMES = ["..y.. ..yy. .yYy. yYYYy yYWYy yYWYy .yYy.", "...y. ..yy. .yYYy yYYYy yYWYy yYWYy .yYy.",
          "..... ..y.. .yYy. yYYYy yYWYy yYWYy .yYy.", ".y... .yy.. yYYy. yYYYy yYWYy yYWYy .yYy."]


def text(rows):
    return Picture.from_text(rows, COLORS)


def framed(picture):
    return Picture(picture.width + 2, picture.height + 2).paste(picture, 1, 1).outlined(INK)


def hero(legs, bob, scarf, blink=False):
    picture = Picture(22, 18).paste(text(LEGS[legs]), 6, 15).paste(text(SCARVES[scarf]), 3, 9 + bob)
    picture.paste(text(CLOAK), 5, 11 + min(bob, 0)).paste(text(HEAD.replace("FEFFEF", "FFFFFF", blink)), 5, 3 + bob)
    return picture.paste(text(LAMP), 16, 12 + min(bob, 0)).outlined(INK)


def blob(width, height, half_width, tall, shades):
    """A dome that stands on the bottom edge and is lit from the top left."""
    def color(x, y):
        u, v = (x + 0.5 - width / 2) / half_width, (height - y - 0.5) / tall
        if abs(u) ** 2.4 + v ** 2.4 < 1:
            return rgb(shades[0 if math.hypot(u + 0.4, v - 0.72) < 0.2 else 1 if v - 0.35 * u > 0.25 else 2])
    return Picture(width, height).paint(color)


def slime(squash):
    tall = 10 - squash
    picture = blob(20, 14, 7 + squash * 0.7, tall, (0xE8FFD0, 0x8EE05A, 0x48A050))
    for x in (10, 14):
        picture.paste(text("WE WE"), x - 1, 14 - round(tall * 0.62))
    return picture.outlined(INK)


def spring(tall):
    picture = Picture(22, 16)
    picture.fill(8, 16 - tall, 6, tall, rgb(0xFFE8D0))
    picture.fill(12, 16 - tall, 2, tall, rgb(0xD0A8A8))
    cap = blob(22, 8, 11 - tall * 0.4, 7, (0xFFD0F0, 0xF068B8, 0xB03890))
    for x, y in ((10, 2), (14, 4), (6, 5)):
        cap.fill(x, y, 2, 2, COLORS["W"])
    return picture.paste(cap, 0, 8 - tall).outlined(INK)


def lantern(flame):
    picture = Picture(13, 34)
    picture.paste(text("....S.... ..SSSss.. .SSSssss. SSSSsssss " + ".sGGGGGs. " * 7 + ".SSSssss. ...Sss..."), 2, 1)
    picture.fill(6, 14, 1, 20, COLORS["S"])
    picture.fill(7, 14, 1, 20, COLORS["s"])
    picture.paste(text(".SSss. .SSss. SSSsss"), 4, 31)
    return (picture.paste(text(flame), 4, 5) if flame else picture).outlined(INK)


def beacon():
    def stone(x, y):
        side = (x - 19.5) / (15 - y * 0.7 if y < 9 else 11 if y < 13 else 8 + (y - 13) * 0.14)
        if y < 1 or abs(side) > 1:
            return None
        if y < 9:
            return rgb(0xFFD052 if y < 3 and side < 0.5 else 0xE8963A if side < 0.4 else 0xA85C3A)
        if math.hypot(x - 19.5, min(y - 54, 0)) < 5 or math.hypot((x - 19.5) * 1.5, max(abs(y - 28) - 2, 0)) < 3:
            return rgb(0x241840)
        joint = y % 5 == 2 or (x + y // 5 * 4 + (y % 5 > 2) * 4) % 8 == 0
        return rgb((0xC0B8D8, 0x9A9AC0, 0x74709E, 0x504C7C)[(side > -0.5) + (side > 0.4) + joint])
    return Picture(40, 66).paint(stone).outlined(INK)


def panel():
    def color(x, y):
        a, b = min(x, 11 - x), min(y, 11 - y)
        ring = min(a, b, a + b - 2)
        return None if ring < 0 else (INK, rgb(0xE8963A), INK, rgb(0x241840, 235))[min(ring, 3)]
    return Picture(12, 12).paint(color)


def glow():
    return Picture(64, 64).paint(
        lambda x, y: (255, 255, 255, round(255 * max(1 - math.hypot(x - 31.5, y - 31.5) / 31, 0) ** 1.6)))


def save(folder):
    run = [("reach", -1, 1), ("push", 0, 2), ("pass", 0, 1), ("reach2", -1, 2), ("push2", 0, 1), ("pass", 0, 2)]
    # A name, its frames, the milliseconds of each, and how it plays.
    tags = [
        ("idle", [hero("stand", bob, 0, i == 3) for i, bob in enumerate((0, 1, 0, 1))], 380, "forward"),
        ("run", [hero(*pose) for pose in run], 75, "forward"),
        ("jump", [hero("tuck", -1, 0)], 100, "forward"),
        ("fall", [hero("drop", -1, 3)], 100, "forward"),
        ("slime", [slime(squash) for squash in (-2, -1, 1, 2)], 110, "pingpong"),
        ("bat", [framed(text(rows)) for rows in BAT], 90, "pingpong"),
        ("ember", [framed(text(rows)) for rows in FLAMES], 120, "forward"),
        ("spring", [spring(tall) for tall in (1, 7, 3, 6, 5)], 60, "once"),
        ("lantern", [lantern(None)], 100, "forward"),
        ("lit", [lantern(rows) for rows in FLAMES], 110, "forward"),
        ("beacon", [beacon()], 100, "forward"),
        ("heart", [framed(text(HEART)), framed(text(HEART.translate(str.maketrans("RrW", "GGs"))))], 100, "forward"),
        ("panel", [panel()], 100, "forward"),
        ("dot", [text("WW WW")], 100, "forward"),
        ("glow", [glow()], 100, "forward"),
    ]
    sheet, frames, frame_tags, pivots = Picture(320, 128), [], [], []
    x = y = row_height = 1
    for name, pictures, milliseconds, direction in tags:
        tag = {"name": name, "from": len(frames), "to": len(frames) + len(pictures) - 1, "direction": direction}
        frame_tags.append(dict(tag, direction="forward", repeat="1") if direction == "once" else tag)
        width, height = pictures[0].width, pictures[0].height
        pivots.append({"frame": len(frames), "bounds": {"x": 0, "y": 0, "w": width, "h": height},
                       "pivot": {"x": width // 2, "y": height // 2 if name == "glow" else height}})
        for number, picture in enumerate(pictures):
            if x + picture.width >= sheet.width:
                x, y, row_height = 1, y + row_height + 1, 0
            for row in range(picture.height):
                sheet.rows[y + row][x:x + picture.width] = picture.rows[row]
            frames.append({"filename": f"{name} {number}" if len(pictures) > 1 else name, "duration": milliseconds,
                           "frame": {"x": x, "y": y, "w": picture.width, "h": picture.height}})
            x, row_height = x + picture.width + 1, max(row_height, picture.height)
    sheet.save(folder / "sprites.png")
    meta = {"image": "sprites.png", "frameTags": frame_tags, "slices": [{"name": "feet", "keys": pivots}]}
    (folder / "sprites.json").write_text(json.dumps({"frames": frames, "meta": meta}).replace("}, {", "},\n{") + "\n")
