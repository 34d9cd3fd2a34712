#!/usr/bin/env python3
"""Makes everything in examples/assets/game. It needs nothing but Python."""
import pathlib
import sys

sys.dont_write_bytecode = True

import backdrops  # noqa: E402
import font  # noqa: E402
import level  # noqa: E402
import sounds  # noqa: E402
import sprites  # noqa: E402
import tiles  # noqa: E402

folder = pathlib.Path(__file__).resolve().parents[2] / "assets/game"
folder.mkdir(exist_ok=True)
for part in (backdrops, font, level, sounds, sprites, tiles):
    part.save(folder)
