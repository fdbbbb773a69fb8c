#!/usr/bin/env python3
"""Fail if a folder includes one that is not below it. The floors are those drawn in docs/architecture.md."""
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOPS = ("core", "db", "ui", "app")
CORE_ONLY = "core/risk/status.h"


def floors() -> list[str]:
    """From the lowest up, out of table rows such as "| `core/text` | ... |"."""
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8").split("## Floors")[1].split("\n## ")[0]
    first_cells = re.findall(r"^\| (`[^|]+)\|", page, re.MULTILINE)
    return [name for cell in first_cells for name in re.findall(r"`([\w/]+)`", cell)]


def faults(order: list[str]) -> list[str]:
    found = [
        f"{name} is a floor in docs/architecture.md, but no folder" for name in order if not (ROOT / name).is_dir()
    ]
    for path in sorted(each for top in TOPS for each in (ROOT / top).rglob("*") if each.suffix in (".cpp", ".h")):
        file = path.relative_to(ROOT)
        folder = file.parent.as_posix()
        if folder not in order:
            found.append(f"{file}: give its folder a floor in docs/architecture.md")
            continue
        allowed = order[: order.index(folder) + 1]
        for name in re.findall(r'^\s*#\s*include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE):
            if Path(name).parent.as_posix() not in allowed:
                found.append(f"{file}: {name} is not on this floor or one below it")
            elif name == CORE_ONLY and (file.parts[0] != "core" or file.suffix != ".cpp"):
                found.append(f"{file}: only core's .cpp files may include {name}; show a standing instead")
    return found


def main() -> int:
    order = floors()
    found = faults(order)
    print("\n".join(found) or f"floors: {len(order)} folders, each using only those below it")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
