#!/usr/bin/env python3
"""Checks the sound headers: check_sound_headers.py COMPILER HEADER_FOLDER.

Each compiles by itself as C++14. Then a program built on them prints every constant, id and struct layout as an
assertion, which MinGW compiles against its own headers. MinGW has no XACT.
"""
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile

sys.dont_write_bytecode = True
sys.path.append(str(pathlib.Path(__file__).resolve().parents[1] / "d3d9"))
from check_headers import MINGW, SKIPPED, compile_text, layouts

PUBLIC = ["mmsystem.h", "mmreg.h", "digitalv.h", "dsound.h", "xaudio2.h"]
PARTS = ["sprite9/mci.h", "sprite9/xaudio2_types.h"]
INCLUDES = "".join(f"#include <{name}>\n" for name in ["windows.h", "stddef.h", "stdio.h", *PUBLIC])
# Not values; not in these headers of MinGW's, which has only XAudio2 2.8; or different between Microsoft's versions.
# MMIOINFO, which no file holds, is not packed here.
NOT_IN_MINGW = re.compile(r"THIS|mmio|mci|snd|PlaySound|IID_|DirectSoundEnumerate|LPDSENUM|DS3DALG_DEFAULT|.*D3DMATRIX"
                          r"|.*XAUDIO2_DEVICE_DETAILS|CLSID_XAudio2|XAUDIO2_LOG|SPEAKER_(MONO|STEREO|SURROUND|QUAD|\d)"
                          r"|DSBCAPS_TRUEPLAYPOSITION|XAUDIO2_\w*DEFAULT_PROCESSOR|.*MMIOINFO")
TEMPLATES = ["MCI_OPEN_PARMSA", "MCI_DGV_SETAUDIO_PARMSA"]


def numbers_in(text):
    yield from re.findall(r"^#define (\w+) +\S", text, re.M)
    yield from layouts(re.sub(r"^struct Sprite9\w+ ", "", text, flags=re.M))
    yield from (f"sizeof({name})" for name in TEMPLATES)
    for name in re.findall(r"^DEFINE_GUID\(((?:CLSID|DSDEVID)_\w+)", text, re.M):
        yield from (f"{name}.Data{part}" for part in ["1", "2", "3", *(f"4[{i}]" for i in range(8))])


def main(compiler, folder):
    strict = [compiler, "-std=c++14", "-fsyntax-only", "-Wall", "-Wextra", "-Werror", f"-I{folder}"]
    for header in [*PUBLIC, "xact3.h"]:
        compile_text([*strict, "-DUNICODE"], f"#include <{header}>\n")
    if shutil.which(MINGW) is None:
        sys.exit(SKIPPED)

    text = re.sub(r"//.*", "", "".join((pathlib.Path(folder) / name).read_text() for name in PUBLIC + PARTS))
    numbers = [number for number in numbers_in(text) if not NOT_IN_MINGW.match(number)]
    prints = "".join(f'printf("static_assert(value({n}) == %a, \\"{n}\\");\\n", value({n}));\n' for n in numbers)
    value = "template <class N> constexpr double value(N n) { return N(0.5) != 0 ? (double)n : (unsigned)n; }\n"
    with tempfile.TemporaryDirectory() as scratch:
        compile_text([compiler, f"-I{folder}", "-o", f"{scratch}/probe"], f"{INCLUDES}{value}int main() {{{prints}}}")
        assertions = subprocess.check_output([f"{scratch}/probe"], text=True)
    constant_ids = "#undef DEFINE_GUID\n#define DEFINE_GUID(n, a, b, c, ...) constexpr GUID n = {a, b, c, {__VA_ARGS__}}\n"
    compile_text([MINGW, "-std=c++17", "-fsyntax-only", "-w", "-fno-diagnostics-show-caret"],
                 "#include <objbase.h>\n#include <mmsystem.h>\n" + constant_ids + INCLUDES + value + assertions)
    print(f"{len(numbers)} values agree with MinGW's")


if __name__ == "__main__":
    main(*sys.argv[1:])
