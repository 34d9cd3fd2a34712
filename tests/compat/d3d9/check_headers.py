#!/usr/bin/env python3
"""Checks the Direct3D headers: check_headers.py alone|mingw|gdi COMPILER HEADER_FOLDER.

alone: each public header compiles by itself as C++11, with warnings as errors.
mingw: a program built on our headers prints every constant, interface id and struct layout as an assertion. MinGW then
compiles those against its own headers, along with a cast of each function and method to our signature.
gdi: the same for the constants and structs of GDI.
"""
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile

MINGW = "x86_64-w64-mingw32-g++-posix"
SKIPPED = 77
INCLUDES = "#include <d3d9.h>\n#include <d3dx9.h>\n#include <float.h>\n#include <stddef.h>\n#include <stdio.h>\n"
# Not values, missing from MinGW, or declared there otherwise than Microsoft documents them.
NOT_IN_MINGW = re.compile(r"SPRITE9_|STDMETHOD|CONST$|VOID$|PURE$|IsEqualIID|D3D9b_SDK_VERSION|D3DXPlaneScale"
                          r"|D3DFMT_FORCE_DWORD|D3DX\w+IsIdentity|D3DXPlaneDot(Coord|Normal)")
TEMPLATES = {"Sprite9LogFont": "LOGFONTA", "Sprite9TextMetric": "TEXTMETRICA", "Sprite9FontDesc": "D3DXFONT_DESCA"}


def compile_text(command, source):
    subprocess.run([*command, "-x", "c++", "-"], input=source, text=True, check=True)


def constants(text):
    names = [name for name, value in re.findall(r"^#define (\w+) +(\S.*)$", text, re.M) if "SPRITE9_" not in value]
    for body in re.findall(r"enum \w+ : \w+ \{(.*?)\}", text, re.S):
        names += re.findall(r"(?:^|,)\s*(D3D\w+)", body)
    return [name for name in names if not NOT_IN_MINGW.match(name)]


def layouts(text):
    structs = re.findall(r"^typedef struct \w+ \{\n([^{}()]*?)^\} (\w+)", text, re.S | re.M)
    structs += [(body, TEMPLATES[name]) for name, body in re.findall(r"^struct (Sprite9\w+) \{(.*?)\}", text, re.S | re.M)]
    for body, name in structs:
        yield f"sizeof({name})"
        for field in re.findall(r"(\w+)(?:\[\w+\])?[,;]", body):
            yield f"offsetof({name}, {field})"
    for name in re.findall(r"^typedef struct (D3DX[A-Z0-9]+) ", text, re.M) + "DWORD LONG HRESULT D3DMATRIX".split():
        yield f"sizeof({name})"


def signatures(text):
    for name, body in re.findall(r"^(?:typedef )?struct (I\w+) : \w+ \{(.*?)\}[; *]", text, re.S | re.M):
        for result, method, arguments in re.findall(r"virtual (\S+) (\w+)\((.*?)\)\s*=\s*0;", body, re.S):
            yield f"static_cast<{result} ({name}::*)({arguments})>(&{name}::{method})"
    for result, function, arguments in re.findall(r"^(?:inline )?([\w*]+) (D(?:3D|irect3D)\w+)\((.*?)\)[; ]", text, re.S | re.M):
        if not NOT_IN_MINGW.match(function):
            yield f"static_cast<{result} (*)({arguments})>(&{function})"


def assertions_of(numbers, compiler, folder, includes):
    """What our headers make of each expression, for MinGW to compile."""
    if shutil.which(MINGW) is None:
        sys.exit(SKIPPED)
    prints = "".join(f'printf("static_assert({n} == %a, \\"{n}\\");\\n", (double)({n}));\n' for n in numbers)
    with tempfile.TemporaryDirectory() as scratch:
        compile_text([compiler, f"-I{folder}", "-o", f"{scratch}/probe"], f"{includes}int main() {{{prints}}}")
        return subprocess.check_output([f"{scratch}/probe"], text=True)


def check_gdi(compiler, folder):
    includes = "#include <windows.h>\n#include <stddef.h>\n#include <stdio.h>\n"
    text = re.sub(r"//.*", "", "".join(header.read_text() for header in folder.glob("sprite9/gdi*.h")))
    numbers = [f"(unsigned)({name})" for name in re.findall(r"^#define (\w+) +\d", text, re.M)]
    numbers += [number for number in layouts(text) if "D3D" not in number]
    compile_text([MINGW, "-std=c++17", "-fsyntax-only", "-w"], includes + assertions_of(numbers, compiler, folder, includes))
    print(f"{len(numbers)} values agree with MinGW's")


def check_against_mingw(compiler, folder, headers):
    parts = ["sprite9/com.h", "sprite9/fonts.h", "sprite9/types.h", *folder.glob("sprite9/d3d*")]
    text = "".join((folder / name).read_text() for name in parts + [name for name in headers if "dxerr" not in name])
    text = re.sub(r"//.*", "", text)
    numbers = [f"(double)({name})" if "PI" in name[-2:] or "FLOAT" in name[-5:] else f"(unsigned)({name})" for name in constants(text)]
    numbers += layouts(text)
    for interface in re.findall(r"^SPRITE9_INTERFACE\(\s*(ID\w+)", text, re.M):
        numbers += [f"IID_{interface}.Data{part}" for part in ["1", "2", "3", *(f"4[{i}]" for i in range(8))]]

    assertions = assertions_of(numbers, compiler, folder, INCLUDES)
    constant_ids = "#undef DEFINE_GUID\n#define DEFINE_GUID(n, a, b, c, ...) constexpr GUID n = {a, b, c, {__VA_ARGS__}}\n"
    casts = [f"static_assert(sizeof({' '.join(cast.split())}));\n" for cast in signatures(text)]
    compile_text([MINGW, "-std=c++17", "-fsyntax-only", "-w"],
                 "#include <objbase.h>\n#include <mmsystem.h>\n" + constant_ids + INCLUDES + assertions + "".join(casts))
    print(f"{len(numbers)} values and {len(casts)} signatures agree with MinGW's")


def main(mode, compiler, folder):
    folder = pathlib.Path(folder)
    headers = sorted(header.name for pattern in ["d3d*.h", "dxerr*.h"] for header in folder.glob(pattern))
    if mode == "gdi":
        return check_gdi(compiler, folder)
    if mode == "mingw":
        return check_against_mingw(compiler, folder, headers)
    strict = [compiler, "-std=c++11", "-fsyntax-only", "-Wall", "-Wextra", "-Werror", f"-I{folder}"]
    for header in headers:
        compile_text(strict, f"#include <{header}>\n")
    compile_text([*strict, "-DUNICODE"], """#include <d3dx9.h>
        INT draw(LPDIRECT3DDEVICE9 device, LPD3DXFONT font, LPDIRECT3DTEXTURE9* texture, D3DXFONT_DESC desc) {
            D3DXCreateTextureFromFile(device, TEXT("a.png"), texture);
            return font->DrawText(nullptr, desc.FaceName, -1, nullptr, DT_LEFT, 0) + font->PreloadText(L"wide", 4);
        }""")


if __name__ == "__main__":
    main(*sys.argv[1:])
