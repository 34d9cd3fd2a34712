#!/usr/bin/env python3
"""Checks that no function of the given libraries is huge. Usage: function_sizes.py NM LIBRARY...

In a unity build, a flattened function takes in all that it can reach, which can make a compiler work for minutes.
"""
import subprocess
import sys

MOST_BYTES = 64 * 1024


def functions_of(nm, library):
    listing = subprocess.run([nm, "--print-size", "--demangle", library], capture_output=True, text=True, check=True)
    rows = (line.split(maxsplit=3) for line in listing.stdout.splitlines())
    return [(int(row[1], 16), row[3]) for row in rows if len(row) == 4 and row[2] in ("t", "T", "W")]


def main(nm, *libraries):
    size, name = max(function for library in libraries for function in functions_of(nm, library))
    if size > MOST_BYTES:
        sys.exit(f"{name} has {size} bytes of code. Mark the rare paths that it calls [[gnu::noinline]].")


if __name__ == "__main__":
    main(*sys.argv[1:])
