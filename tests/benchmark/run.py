#!/usr/bin/python3
"""Measure the program beside LibreOffice Calc on the same studies, and print the tables of docs/speed.md.

    ./run benchmark [--runs N]

It needs a display; ./run gives it one of its own. Nothing else should be running.
"""
import argparse
import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LOPA, WINDOW = ROOT / "build/lopa", ROOT / "build/lopa_window_benchmark"
GENERATOR = Path(__file__).with_name("synthetic_site.py")
EDIT_MS, FRAME_MS, PROMPT_MS, REPORT_MIB = 12, 16, 100, 400
Command = list[str | Path]


@dataclass
class Cost:
    seconds: float
    mebibytes: float


def once(command: Command, until: str | None = None) -> Cost:
    """The whole process, or up to the line that it prints; and the peak memory of its largest process."""
    start = time.perf_counter()
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE if until else subprocess.DEVNULL, stderr=subprocess.DEVNULL, text=True
    )
    seconds = None
    if process.stdout and process.stdout.readline().strip() == until:
        seconds = time.perf_counter() - start
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0 or (until and seconds is None):
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return Cost(seconds or time.perf_counter() - start, usage.ru_maxrss / 1024)


def measure(runs: int, commands: dict[str, Command]) -> dict[str, Cost]:
    """Medians, after a run to warm up. The commands take turns, so that a slow minute falls on them all."""
    rounds = [
        {name: once(command, "painted" if "--start-only" in command else None) for name, command in commands.items()}
        for _ in range(runs + 1)
    ][1:]
    return {
        name: Cost(
            statistics.median(each[name].seconds for each in rounds), max(each[name].mebibytes for each in rounds)
        )
        for name in commands
    }


def window_times(study: Path, *options: str) -> dict[str, list[float]]:
    copy = shutil.copy(study, study.with_name("edited.lopa"))
    printed = subprocess.run([WINDOW, copy, *options], check=True, stdout=subprocess.PIPE, text=True).stdout
    times: dict[str, list[float]] = json.loads(printed.splitlines()[-1])
    return times


def review_copy(study: Path, runs: int) -> tuple[float, list[float]]:
    """Its megabytes, and the seconds from asking for it until its exclusions are painted with their search box."""
    sys.path.append(str(ROOT / "tests/browser"))
    import chromium

    page = study.with_suffix(".html")
    once([LOPA, "report", study, "-o", page])
    times = []
    for _ in range(runs):
        browser = chromium.start(study.parent)
        start = time.perf_counter()
        browser.get(f"{page.as_uri()}#excluded-safeguards")
        browser.execute_async_script("requestAnimationFrame(() => setTimeout(arguments[0]))")
        browser.find_element("css selector", "section.shown input")
        times.append(time.perf_counter() - start)
        browser.quit()
    return page.stat().st_size / 1e6, times


def p95(times: list[float]) -> float:
    return sorted(times)[math.ceil(0.95 * len(times)) - 1]


def row(what: str, measured: str, target: str, met: bool) -> None:
    print(f"| {what} | {measured} | {target} | {'yes' if met else '**no**'} |")


def compare(what: str, ours: Cost, theirs: Cost, times: float) -> None:
    ratio = theirs.seconds / ours.seconds
    row(
        what,
        f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s: {ratio:.1f} times as fast",
        f"{times} times",
        ratio >= times,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(dir=ROOT / "build") as name:
        folder = Path(name)
        os.environ.update(XDG_CONFIG_HOME=f"{name}/config", XDG_DATA_HOME=f"{name}/data")
        for count in (100, 1000, 10000):
            once([sys.executable, GENERATOR, str(count), folder / str(count)])
            once([LOPA, "convert", folder / f"{count}.json", "-o", folder / f"{count}.lopa"])
        calc = ["soffice", f"-env:UserInstallation={folder.as_uri()}/office", "--headless", "--convert-to"]
        commands: dict[str, Command] = {
            "Calc to CSV": [*calc, "csv", "--outdir", folder / "out", folder / "10000.xlsx"],
            "Calc to PDF": [*calc, "pdf", "--outdir", folder / "out", folder / "1000.xlsx"],
            "import": [LOPA, "calc", folder / "10000.xlsx"],
        }
        for count in (1000, 10000):
            study = folder / f"{count}.lopa"
            commands[f"calc {count}"] = [LOPA, "calc", study]
            commands[f"start {count}"] = [WINDOW, study, "--start-only"]
            commands[f"report {count}"] = [LOPA, "report", study, "-o", folder / f"{count}.pdf", "--force"]
        for kind in ("plain", "full"):
            study = folder / f"{kind}.lopa"
            once([LOPA, "convert", folder / f"10000-{kind}.json", "-o", study])
            for form in ("table", "json"):
                commands[f"{form} {kind}"] = [LOPA, "calc", study, "--format", form]
        plans = {}
        for kind in ("plan", "tangled"):
            study = folder / f"{kind}.lopa"
            once([LOPA, "convert", folder / f"1000-{kind}.json", "-o", study])
            commands[kind] = [LOPA, "actions", study, "--format", "json"]
            plans[kind] = json.loads(subprocess.check_output(commands[kind]))["plan"]
        costs = measure(options.runs, commands)
        if not all((folder / "out" / name).exists() for name in ("10000.csv", "1000.pdf")):
            sys.exit("LibreOffice Calc wrote nothing.")
        small, site = window_times(folder / "100.lopa"), window_times(folder / "10000.lopa")
        site.update(window_times(folder / "full.lopa", "--design"))
        before, peak, after = window_times(folder / "10000.lopa", "--report")["memory"]
        megabytes, opening = review_copy(folder / "1000.lopa", options.runs)

    print("| What | Measured | Target | Met |\n|---|---|---|---|")
    spreadsheet = costs["Calc to CSV"]
    compare("`lopa calc` on the .lopa file", costs["calc 10000"], spreadsheet, 12)
    row(
        "its peak memory",
        f"{costs['calc 10000'].mebibytes:.0f} MiB against {spreadsheet.mebibytes:.0f} MiB",
        "less",
        costs["calc 10000"].mebibytes < spreadsheet.mebibytes,
    )
    compare("start to a painted worksheet", costs["start 10000"], spreadsheet, 7)
    compare("`lopa calc` on the workbook, importing it", costs["import"], spreadsheet, 3)
    compare(
        "the full report of 1,000 scenarios, against Calc's PDF of their workbook",
        costs["report 1000"],
        costs["Calc to PDF"],
        2,
    )
    command_peak = costs["report 10000"].mebibytes
    row(
        "the whole site's report, peak memory",
        f"{command_peak:.0f} MiB as a command, {peak:.0f} MiB in the window",
        f"{REPORT_MIB} MiB",
        max(command_peak, peak) <= REPORT_MIB,
    )
    row("the window's memory after it", f"{after:.0f} MiB; {before:.0f} before", "a tenth more", after <= 1.1 * before)
    for what, key, limit in (
        ("an edit, through commit, findings and repaint", "edit", EDIT_MS),
        ("scrolling, three lines", "scroll", FRAME_MS),
        ("dragging the interval marker", "drag", FRAME_MS),
        ("dragging it on a full design's exact curve", "drag exact", FRAME_MS),
        ("an edit that touches 1,000 scenarios", "edit of 1,000 scenarios", PROMPT_MS),
        ("filtering, a key", "filter", PROMPT_MS),
    ):
        row(
            what,
            f"{p95(site[key]):.1f} ms; median {statistics.median(site[key]):.1f} ms",
            f"{limit} ms",
            p95(site[key]) <= limit,
        )
    growth = p95(site["edit"]) / p95(small["edit"])
    row(
        "an edit, against one at 100 scenarios",
        f"{growth:.1f} times {p95(small['edit']):.1f} ms",
        "2 times",
        growth <= 2,
    )
    slowest, key = max((max(times), key) for key, times in site.items() if key.startswith("page"))
    row(
        "changing page, the slowest of all",
        f"{slowest:.0f} ms (Ctrl+{key[5:]})",
        f"{PROMPT_MS} ms",
        slowest <= PROMPT_MS,
    )
    for form in ("table", "json"):
        plain, full = costs[f"{form} plain"].seconds, costs[f"{form} full"].seconds
        row(
            f"`calc --format {form}` with 2,500 full designs, against none",
            f"{full:.2f} s against {plain:.2f} s: {full / plain:.1f} times",
            "2 times",
            full <= 2 * plain,
        )
    for kind, how in (("plan", "each within a unit of 50"), ("tangled", "each across the whole site")):
        row(
            f"the plan for 200 recommendations over 1,000 scenarios, {how}",
            f"{costs[kind].seconds:.2f} s; {'proved' if plans[kind]['proved'] else 'not proved'} the cheapest",
            "2 s",
            costs[kind].seconds <= 2,
        )
    row("the review copy of 1,000 scenarios", f"{megabytes:.1f} MB", "10 MB", megabytes < 10)
    row("opening it in Chromium", f"{min(opening):.2f} to {max(opening):.2f} s", "2 s", max(opening) <= 2)
    for what in ("calc", "start", "report"):
        large, whole = costs[f"{what} 1000"], costs[f"{what} 10000"]
        ratios = whole.seconds / large.seconds, whole.mebibytes / large.mebibytes
        row(
            f"{what}, from 1,000 to 10,000 scenarios",
            f"time {ratios[0]:.1f} times, memory {ratios[1]:.1f} times ({whole.mebibytes:.0f} MiB)",
            "12 times",
            max(ratios) <= 12,
        )


if __name__ == "__main__":
    main()
