#!/usr/bin/env python3
"""Run clang-tidy on every source file of a configured build, tests too:  tidy.py BUILD_DIR

A file is skipped if it passed before with the same flags, checks and contents, its headers' included.
Qt's headers are precompiled once for each set of flags, since parsing them is most of the work.
"""
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

TIDY, CLANG = "clang-tidy-22", "clang++-22"
ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(sys.argv[1]).resolve()
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "lopa-tidy"


def output(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def is_ours(path: Path) -> bool:
    return path.is_relative_to(ROOT) and not path.is_relative_to(BUILD)


@cache
def digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


@cache
def included(path: Path) -> list[Path]:
    """The project's own files that this one names."""
    names = re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE)
    return [ROOT / name for name in names if is_ours(ROOT / name) and (ROOT / name).is_file()]


def inputs_of(source: Path) -> list[Path]:
    found, waiting = {source}, [source]
    while waiting:
        fresh = set(included(waiting.pop())) - found
        found |= fresh
        waiting += fresh
    return sorted(found)


def sources_of(compiled: Path) -> list[Path]:
    """The build compiles many files as one unit. Here each file is checked alone, so it must have its own includes."""
    if is_ours(compiled):
        return [compiled]
    return [each for each in included(compiled) if each.suffix == ".cpp"] if compiled.parent.name == "Unity" else []


class Unit:
    def __init__(self, source: Path, command: str):
        self.source = source
        self.flags: list[str] = []
        self.header = ""
        words = iter(shlex.split(command)[1:])
        for word in words:
            if word == "-include":
                self.header = next(words)
            elif word in ("-c", "-o"):
                next(words)
            elif word not in ("-Winvalid-pch", "-Werror"):
                self.flags.append(word)

    def stamp(self, setup: str) -> Path:
        parts = [setup, *self.flags, *(f"{path}:{digest(path)}" for path in inputs_of(self.source))]
        return PASSED / hashlib.sha256("\n".join(parts).replace(str(ROOT), "").encode()).hexdigest()


@cache
def precompiled(header: str, flags: tuple[str, ...]) -> list[str]:
    if not header:
        return []
    result = f"{header}.{hashlib.sha256(str(flags).encode()).hexdigest()[:8]}.tidy"
    output(CLANG, *flags, "-fpch-instantiate-templates", "-x", "c++-header", header, "-o", result)
    return ["-include-pch", result]


def check(job: tuple[Unit, Path, list[str]]) -> bool:
    unit, stamp, header = job
    done = subprocess.run(
        [TIDY, "--quiet", str(unit.source), "--", *unit.flags, *header], capture_output=True, text=True
    )
    if done.returncode == 0:
        stamp.touch()
    else:
        print(done.stdout or done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    PASSED.mkdir(parents=True, exist_ok=True)
    setup = output(TIDY, "--version") + digest(ROOT / ".clang-tidy")
    entries = json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8"))
    units = [Unit(source, entry["command"]) for entry in entries for source in sources_of(Path(entry["file"]))]
    stamps = [(unit, unit.stamp(setup)) for unit in units]
    jobs = [(unit, stamp, precompiled(unit.header, tuple(unit.flags))) for unit, stamp in stamps if not stamp.exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faulty = list(pool.map(check, jobs)).count(False)
    print(f"clang-tidy: {len(jobs)} files checked, {len(units) - len(jobs)} unchanged, {faulty} with findings")
    return 1 if faulty or not units else 0


if __name__ == "__main__":
    sys.exit(main())
