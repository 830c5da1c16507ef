#!/usr/bin/env python3
"""Plans each case with several seeds, and prints the medians as a Markdown table.

With no case, it plans the repository's own sites, so it needs nothing but a clone.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
OWN_CASES = [
    f"{ROOT}/config/demo/site.yaml:5",
    f"{ROOT}/config/examples/uav/site.yaml:5",
    f"{ROOT}/config/examples/indoor/site.yaml:5",
    f"{ROOT}/config/examples/lake/site.yaml:5",
]


class Run(NamedTuple):
    worst_case: float
    share_of_bound: float
    seconds: float
    megabytes: float


def plan(source: str, limit: str, seed: int, out: Path) -> Run:
    command = [f"{ROOT}/rsense", "plan", source, "-o", str(out), "--time-limit", limit]
    started = time.monotonic()
    with subprocess.Popen(
        [*command, "--seed", str(seed)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        errors = process.stderr.read() if process.stderr else ""
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.monotonic() - started
    if status:
        sys.exit(errors)
    saved = json.loads(out.read_text())
    share = saved["worst_case"] / saved["upper_bound"] if saved["upper_bound"] else 1.0
    return Run(saved["worst_case"], share, seconds, usage.ru_maxrss / 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5, help="how many, counted from 1")
    parser.add_argument("cases", nargs="*", metavar="SITE_OR_GAME:SECONDS", default=OWN_CASES)
    arguments = parser.parse_args()
    subprocess.run([f"{ROOT}/rsense", "--version"], check=True, stdout=subprocess.DEVNULL)
    print("| Case | Limit | Time | Worst case | Range | Of its bound | Memory |")
    print("| --- | --: | --: | --: | --: | --: | --: |")
    with tempfile.TemporaryDirectory() as folder:
        for case in arguments.cases:
            source, _, limit = case.rpartition(":")
            seeds = range(1, arguments.seeds + 1)
            runs = [plan(source, limit, seed, Path(folder) / "plan.json") for seed in seeds]
            median = Run(*map(statistics.median, zip(*runs, strict=True)))
            print(
                f"| {os.path.relpath(source)} | {limit} s | {median.seconds:.1f} s",
                f"| {median.worst_case:.4f}",
                f"| {min(runs).worst_case:.4f} to {max(runs).worst_case:.4f}",
                f"| {median.share_of_bound:.0%} | {median.megabytes:.0f} MB |",
                flush=True,
            )


if __name__ == "__main__":
    main()
