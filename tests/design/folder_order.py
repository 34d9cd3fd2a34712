#!/usr/bin/env python3
"""Holds engine/ to the order of folders that docs/architecture.md gives: each may use only those listed before it.

A use is an include, or a call to one of Windows' functions, which are declared in public headers and so need none.
"""
import pathlib
import posixpath
import re
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
# Other people's headers, and the one folder that may include each.
OWNERS = {"glad/": "gl", "GLFW/": "platform", "EGL/": "platform"}


def listed_folders(page):
    cells = re.findall(r"^\| (`[^|]*/`) \|", page, re.M)
    return [folder for cell in cells for folder in re.findall(r"`(\S+)/`", cell)]


def includes_of(name, text, sources):
    for included in re.findall(r'^\s*#\s*include\s*["<](\S+)[">]', text, re.M):
        beside = posixpath.normpath(posixpath.join(posixpath.dirname(name), included))
        yield beside if beside in sources else included


def windows_functions(sources):
    """The file that defines each. They alone are defined at the margin, outside a class, with a capital first."""
    definition = re.compile(r"^\w[\w *]* \**([A-Z]\w+)\([^;{]*\) \{", re.M)
    return {function: name for name, text in sources.items() if name.startswith("compat/")
            for function in definition.findall(text)}


def calls_of(text):
    code = re.sub(r'"(?:\\.|[^"\\\n])*"|//.*', "", text)
    methods = re.findall(r"(\w+)\([^()]*\)\s+(?:override|final)\b", code)  # COM's, which may share a function's name.
    return set(re.findall(r"(?<![\w.>:])([A-Z]\w+)\(", code)) - set(methods)


def faults(order, sources):
    """`sources` has the text of each file, by its path within engine/."""
    functions = windows_functions(sources)
    folders = {posixpath.dirname(name) for name in sources}
    found = [f"{folder}/ is not in the order" for folder in sorted(folders - set(order))]
    found += [f"{folder}/ has no code" for folder in order if folder not in folders]
    if found:
        return found
    for name, text in sorted(sources.items()):
        folder = posixpath.dirname(name)
        includes = list(includes_of(name, text, sources))
        found += [f"{name} uses {header}" for header in includes
                  for prefix, owner in OWNERS.items() if header.startswith(prefix) and folder != owner]
        used = {header for header in includes if header in sources}
        used |= {functions[call] for call in calls_of(text) if call in functions}
        found += [f"{name} uses {other}" for other in sorted(used)
                  if order.index(posixpath.dirname(other)) > order.index(folder)]
    return found


class FolderOrder(unittest.TestCase):
    maxDiff = None

    def test_the_engine_keeps_to_its_order(self):
        engine = ROOT / "engine"
        sources = {path.relative_to(engine).as_posix(): path.read_text(encoding="utf-8")
                   for path in engine.rglob("*") if path.suffix in (".c", ".cpp", ".h", ".hpp")}
        order = listed_folders((ROOT / "docs/architecture.md").read_text(encoding="utf-8"))
        self.assertIn("PeekMessage", windows_functions(sources))
        self.assertEqual(faults(order, sources), [])

    def test_each_way_of_pointing_back_is_found(self):
        order = ["compat/low", "compat/high"]
        high = {"compat/high/b.hpp": "BOOL Beep(int) {}"}
        for text in ['#include "compat/high/b.hpp"', '#include "../high/b.hpp"', "int x = Beep(1);"]:
            self.assertEqual(faults(order, {"compat/low/a.cpp": text, **high}),
                             ["compat/low/a.cpp uses compat/high/b.hpp"])
            self.assertEqual(faults(order[::-1], {"compat/low/a.cpp": text, **high}), [])
        self.assertEqual(faults(["kit"], {"kit/a.cpp": "#include <glad/gl.h>"}), ["kit/a.cpp uses glad/gl.h"])
        self.assertEqual(faults(["kit"], {"new/a.cpp": ""}), ["new/ is not in the order", "kit/ has no code"])


if __name__ == "__main__":
    unittest.main()
