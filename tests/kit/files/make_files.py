#!/usr/bin/env python3
"""Writes the test maps. Tiled itself then converts each to JSON, and tmxrasterizer draws what they must look like."""
import base64
import gzip
import os
import pathlib
import random
import struct
import subprocess
import sys
import zlib

HERE = pathlib.Path(__file__).resolve().parent
sys.dont_write_bytecode = True
sys.path.insert(0, str(HERE.parents[2] / "examples/game/art"))
from picture import Picture  # noqa: E402

random.seed(9)


def noise(name, width, height, clear):
    picture = Picture(width, height)
    for y in range(height):
        for x in range(width):
            color = (random.randrange(8) * 32, random.randrange(8) * 32, random.randrange(8) * 32, 255)
            picture.put(x, y, clear if random.random() < 0.15 else color)
    picture.save(HERE / name)


def cells(count, ids, density):
    return [random.choice(ids) | random.randrange(8) << 29 if random.random() < density else 0 for _ in range(count)]


def encoded(gids, form):
    if form == "csv":
        return ",".join(map(str, gids))
    if form == "xml":
        return "".join(f'<tile gid="{gid}"/>' if gid else "<tile/>" for gid in gids)
    pack = {"base64": bytes, "zlib": zlib.compress, "gzip": lambda raw: gzip.compress(raw, mtime=0)}[form]
    return base64.b64encode(pack(struct.pack(f"<{len(gids)}I", *gids))).decode()


def layer(form, ids, density, extra=""):
    head = {"csv": ' encoding="csv"', "xml": "", "base64": ' encoding="base64"'}.get(
        form, f' encoding="base64" compression="{form}"')
    data = encoded(cells(48, ids, density), form)
    return f'<layer name="{form}" width="8" height="6"{extra}>\n <data{head}>{data}</data>\n</layer>\n'


def save_map(name, body, extra=""):
    (HERE / f"{name}.tmx").write_text(
        f'<?xml version="1.0" encoding="UTF-8"?>\n<map version="1.8" orientation="orthogonal" width="8" height="6" '
        f'tilewidth="8" tileheight="8"{extra}>\n<tileset firstgid="1" source="spaced.tsx"/>\n{body}</map>\n')
    to_json("map", f"{name}.tmx", f"{name}.json")
    # tmxrasterizer cannot read templates.
    run("tiled", "--detach-templates", "--export-map", "tmx", f"{name}.tmx", "detached.tmx")
    run("tmxrasterizer", "--no-smoothing", "--advance-animations", "150", "detached.tmx", f"{name}.png")
    (HERE / "detached.tmx").unlink()


def to_json(kind, name, result):
    run("tiled", f"--export-{kind}", "json", name, result)
    (HERE / result).write_text(" ".join((HERE / result).read_text().split()) + "\n")


def run(*command):
    subprocess.run(command, cwd=HERE, check=True, env=dict(os.environ, QT_QPA_PLATFORM="offscreen"))


noise("spaced.png", 30, 20, (255, 0, 255, 255))
noise("tall.png", 12, 20, (0, 0, 0, 0))
noise("wide.png", 14, 6, (0, 0, 0, 0))
SMALL = range(1, 7)

save_map("encodings", "".join(layer(form, SMALL, density) for form, density in
                              [("csv", 1), ("base64", 0.4), ("zlib", 0.3), ("gzip", 0.2), ("xml", 0.1)]))

save_map("overhang", """<tileset firstgid="7" name="loose" tilewidth="14" tileheight="20">
 <tileoffset x="-3" y="2"/>
 <tile id="0"><image source="tall.png"/></tile>
 <tile id="5"><image source="wide.png"/></tile>
</tileset>
""" + layer("csv", [1, 2, 7, 12], 0.5), ' renderorder="left-up"')

save_map("layers", """<imagelayer name="picture" offsetx="20" offsety="9"><image source="tall.png"/></imagelayer>
<group name="group" offsetx="4" opacity="0.8" tintcolor="#ffc080">
""" + layer("csv", SMALL, 0.5, ' offsetx="-4" opacity="0.5"') + "</group>\n"
         + layer("zlib", SMALL, 1, ' visible="0"'))

save_map("objects", """<objectgroup name="things">
 <object id="1" gid="2" x="10" y="30" width="16" height="24"/>
 <object id="2" gid="2147483651" x="20" y="20" width="8" height="8"/>
 <object id="3" gid="4" x="40" y="10" width="16" height="8" rotation="90"/>
 <object id="4" template="crate.tx" x="40" y="44"/>
 <object id="5" gid="1" x="0" y="44" width="8" height="8" visible="0"/>
</objectgroup>
""")

CHUNKS = "".join(f'<chunk x="{x}" y="{y}" width="16" height="16">{encoded(cells(256, SMALL, 0.3), "zlib")}</chunk>\n'
                 for x, y in [(-16, -16), (0, 0)])
save_map("infinite", f'<layer name="far" width="8" height="6"><data encoding="base64" compression="zlib">\n{CHUNKS}'
         "</data></layer>\n", ' infinite="1"')

to_json("map", "data.tmx", "data.json")
to_json("tileset", "spaced.tsx", "spaced.json")
