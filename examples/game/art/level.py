"""The level, as a Tiled map. All places here are in cells."""
import random

import tiles

WIDTH, HEIGHT, WATER_ROW = 176, 18, 15
# First column, last column, top row and, for what floats, bottom row.
GROUND = [(0, 17, 14), (18, 23, 12), (24, 31, 14), (35, 46, 14), (47, 50, 12), (51, 55, 10), (68, 80, 13), (81, 90, 7),
          (91, 94, 10), (95, 108, 14), (98, 105, 8, 9), (111, 113, 13), (116, 118, 12), (121, 123, 13), (126, 140, 14),
          (155, 175, 9)]
PLANKS = [(38, 43, 11), (58, 60, 10), (63, 65, 9), (142, 146, 8), (149, 152, 7)]
THORNS = [(40, 13), (41, 13), (99, 13), (100, 13), (105, 13), (163, 8)]
TREES = [(1, 14), (13, 14), (21, 12), (37, 14), (53, 10), (72, 13), (84, 7), (89, 7), (127, 14), (135, 14), (158, 9), (174, 9)]
THINGS = {"hero": [(4, 14)], "beacon": [(169, 9)], "lantern": [(45, 14), (86, 7), (129, 14)],
          "spring": [(79, 13), (139, 14)],
          "slime": [(28, 14), (53, 10), (72, 13), (76, 13), (102, 14), (103, 8), (133, 14), (136, 14), (160, 9)],
          "bat": [(62, 6), (96, 6), (115, 8), (120, 9), (148, 4)]}
# First column, row, how many, and how high they arch.
EMBERS = [(8, 13, 4, 0), (16, 11, 4, 1), (31, 12, 5, 1.5), (39, 10, 4, 0), (48, 11, 2, 0), (58, 9, 3, 0), (63, 8, 3, 0),
          (73, 10, 3, 1), (79, 9, 1, 0), (79, 7, 1, 0), (80, 5, 3, 1), (99, 7, 6, 0), (98, 11.8, 4, 0.6), (112, 12, 1, 0),
          (117, 11, 1, 0), (122, 12, 1, 0), (133, 11, 4, 1), (139, 10, 1, 0), (139, 8, 1, 0), (143, 7, 3, 0),
          (150, 6, 2, 0), (162, 7, 3, 1)]


def tile_layers():
    chance = random.Random(1)
    solid = {(x, y) for first, last, top, *bottom in GROUND for x in range(first, last + 1)
             for y in range(top, bottom[0] + 1 if bottom else HEIGHT)}
    ground, plants, water = {}, {}, {}
    for x, y in sorted(solid):
        sides = sum(side for side, (a, b) in ((tiles.NORTH, (x, y - 1)), (tiles.EAST, (x + 1, y)),
                                              (tiles.SOUTH, (x, y + 1)), (tiles.WEST, (x - 1, y)))
                    if (a, b) not in solid and 0 <= a < WIDTH and b < HEIGHT)
        ground[x, y] = sides + 16 * chance.choice((0, 0, 0, 1, 1, 2))
        if sides & tiles.NORTH and chance.random() < 0.7:
            plants[x, y - 1] = tiles.PLANTS + chance.choice((0, 0, 1, 1, 2, 3, 4, 5)) | chance.randrange(2) << 31
        if sides & tiles.SOUTH:
            plants[x, y + 1] = tiles.VINE | chance.randrange(2) << 31
    for first, last, y in PLANKS:
        ground.update({(x, y): tiles.PLANK + (x > first) + (x == last) for x in range(first, last + 1)})
        plants.update({(x, below): tiles.POST for x in (first, last) for below in range(y + 1, HEIGHT)})
    ground.update(dict.fromkeys(THORNS, tiles.THORNS))
    for x in range(WIDTH):
        if (x, HEIGHT - 1) not in solid:
            water.update({(x, y): tiles.WAVES if y == WATER_ROW else tiles.WATER for y in range(WATER_ROW, HEIGHT)})
    return plants, ground, water


def tile_layer(name, cells):
    rows = ",\n".join(",".join(str(cells.get((x, y), -1) + 1) for x in range(WIDTH)) for y in range(HEIGHT))
    return f' <layer name="{name}" width="{WIDTH}" height="{HEIGHT}">\n  <data encoding="csv">\n{rows}\n</data>\n </layer>\n'


def image_layer(name, top, parallax):
    return (f' <imagelayer name="{name}" offsety="{top}" parallaxx="{parallax}" parallaxy="{parallax}" repeatx="1">\n'
            f'  <image source="{name}.png"/>\n </imagelayer>\n')


def object_layer(name, objects, first_id):
    lines = "".join(f'  <object id="{first_id + number}" {rest}\n' for number, rest in enumerate(objects))
    return f' <objectgroup name="{name}">\n{lines} </objectgroup>\n'


def save(folder):
    things = [(kind, x, y) for kind, places in THINGS.items() for x, y in places]
    for first, y, count, arch in EMBERS:
        things += [("ember", first + i, y + 0.7 - arch * (1 - (2 * i / max(count - 1, 1) - 1) ** 2)) for i in range(count)]
    points = [f'type="{kind}" x="{x * 16 + 8}" y="{round(y * 16)}"><point/></object>' for kind, x, y in things]
    trees = [f'gid="{81 + i % 2 | (i % 3 == 0) << 31}" x="{x * 16 - 28}" y="{y * 16 + 2}" width="72" height="96"/>'
             for i, (x, y) in enumerate(TREES)]
    plants, ground, water = tile_layers()
    layers = [image_layer("sky", 72, 0), image_layer("mountains", 150, 0.08), image_layer("far_woods", 186, 0.2),
              image_layer("near_woods", 172, 0.45), object_layer("trees", trees, 1), tile_layer("plants", plants),
              tile_layer("ground", ground), object_layer("things", points, 100), tile_layer("water", water)]
    (folder / "level.tmx").write_text(f"""<?xml version="1.0" encoding="UTF-8"?>
<map version="1.8" orientation="orthogonal" renderorder="right-down" width="{WIDTH}" height="{HEIGHT}" tilewidth="16" \
tileheight="16" parallaxoriginx="192" parallaxoriginy="180" nextobjectid="{100 + len(points)}">
 <properties>
  <property name="par" type="int" value="90"/>
  <property name="waterline" type="int" value="{WATER_ROW * 16 + 6}"/>
 </properties>
 <tileset firstgid="1" source="tiles.tsx"/>
 <tileset firstgid="81" name="trees" tilewidth="72" tileheight="96" tilecount="2" columns="0">
  <tile id="0"><image source="tree1.png" width="72" height="96"/></tile>
  <tile id="1"><image source="tree2.png" width="72" height="96"/></tile>
 </tileset>
{"".join(layers)}</map>
""")
