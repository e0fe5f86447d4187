"""Runs the benchmarks, or those that are named, and prints a Markdown table for each: run.py [NAME]...

It fails if an answer disagrees with its peer's. A missed target is reported, and is no failure.
"""

import importlib
import math
import os
import sys
from pathlib import Path

# The peers get one core, as each of our solves does.
os.environ["OPENBLAS_NUM_THREADS"] = "1"
sys.path.insert(1, str(Path(__file__).resolve().parents[1]))


def figure(number):
    return f"{float(f'{number:.2g}'):,.0f}" if number >= 10 else f"{number:.2g}"


def duration(seconds):
    if math.isnan(seconds):
        return ""
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{figure(scale * seconds)} {unit}"


def print_table(name):
    print(f"\n### {name.replace('_', '-')}\n\n| work | ours | peer | its time | its time / ours | peak | target |")
    print("|---" * 7 + "|", flush=True)
    missed = 0
    for row in importlib.import_module(f"bench_{name}").rows():
        ratio = "" if math.isnan(row.peer_seconds) else figure(row.peer_seconds / row.seconds)
        peak = f"{row.peak_bytes / 1e6:.0f} MB" if row.peak_bytes else ""
        target = row.target if row.met else f"**missed:** {row.target}"
        cells = (row.work, duration(row.seconds), row.peer, duration(row.peer_seconds), ratio, peak, target)
        print("| " + " | ".join(cells) + " |", flush=True)
        missed += not row.met
    return missed


if __name__ == "__main__":
    known = sorted(file.stem.removeprefix("bench_") for file in Path(__file__).parent.glob("bench_*.py"))
    names = [name.replace("-", "_") for name in sys.argv[1:]] or known
    if not set(names) <= set(known):
        sys.exit(f"the benchmarks are: {', '.join(known)}")
    print(f"\nTargets missed: {sum([print_table(name) for name in names])}")
