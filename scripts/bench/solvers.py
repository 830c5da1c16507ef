#!/usr/bin/env python3
"""Compares the algorithms by their median time to 99% of a game's best known worst case.

usage: scripts/bench/solvers.py [--cap SECONDS] GAME=BEST_KNOWN...

For a detection game with one pick, it also times our lazy greedy beside submodlib's
(pip install submodlib-py).
"""

import argparse
import gzip
import json
import math
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
ALGORITHMS = {"rsense": [], "paper": ["--epsilon", "0.02"], "double-oracle": []}
SEEDS = (1, 2, 3)


def time_to_target(game: Path, algorithm: str, best: float, cap: float, seed: int) -> float:
    """Read from the plan's history, whose clock starts once the file is read. It may be inf."""
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "plan.json"
        options = ["--algorithm", algorithm, *ALGORITHMS[algorithm], "--time-limit", str(cap)]
        command = [str(ROOT / "rsense"), "plan", str(game), "-o", str(out), *options]
        subprocess.run([*command, "--seed", str(seed)], check=True, capture_output=True)
        history = json.loads(out.read_text())["evidence"]["history"]
        return min(
            (it["seconds"] for it in history if it["score"] >= 0.99 * best), default=math.inf
        )


def our_greedy(game: Path) -> str:
    subprocess.run(["mvn", "-q", "test-compile"], cwd=ROOT, check=True, capture_output=True)
    classes = f"{ROOT}/target/lib/rsense.jar:{ROOT}/target/test-classes"
    command = ["java", "-cp", classes, "org.rsense.oracle.LazyGreedyBenchmark", str(game)]
    milliseconds, payoff = subprocess.check_output(command, text=True).split()
    return f"{milliseconds} ms, mean detection {payoff}"


def their_greedy(game: dict[str, Any]) -> str:
    from submodlib import ProbabilisticSetCoverFunction, SetCoverFunction

    objective, count = game["objective"], game["sensors"][0]["count"]
    targets, sees, miss = objective["targets"], objective["sees"], objective["miss"]
    chances = [[0.0] * targets for _ in sees]
    for row, seen in zip(chances, sees, strict=True):
        for target in seen:
            row[target] = 1 - miss
    functions = {
        "the same objective": ProbabilisticSetCoverFunction(len(sees), chances, targets),
        "plain set cover": SetCoverFunction(len(sees), [set(seen) for seen in sees], targets),
    }
    results = []
    for name, function in functions.items():
        seconds = []
        for _ in range(11):
            start = time.perf_counter()
            chosen = function.maximize(count, optimizer="LazyGreedy", show_progress=False)
            seconds.append(time.perf_counter() - start)
        looks = [sum(chances[v][t] > 0 for v, _ in chosen) for t in range(targets)]
        payoff = statistics.mean(1 - miss**n for n in looks)
        results.append(f"{name}: {1000 * statistics.median(seconds):.1f} ms, {payoff:.6f}")
    return "; ".join(results)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cap", type=float, default=30)
    parser.add_argument("games", nargs="+", metavar="GAME=BEST_KNOWN")
    arguments = parser.parse_args()
    for entry in arguments.games:
        name, best = entry.rsplit("=", 1)
        path = Path(name)
        print(path.name)
        for algorithm in ALGORITHMS:
            seconds = statistics.median(
                time_to_target(path, algorithm, float(best), arguments.cap, seed) for seed in SEEDS
            )
            print(f"  {algorithm:24}{seconds:.1f} s", flush=True)
        data = path.read_bytes()
        game = json.loads(gzip.decompress(data) if path.suffix == ".gz" else data)
        kinds = [game["objective"]["type"], *(sensor["type"] for sensor in game["sensors"])]
        if kinds == ["detection", "pick"]:
            print(f"  {'our lazy greedy':24}{our_greedy(path)}")
            print(f"  {'submodlib':24}{their_greedy(game)}", flush=True)


if __name__ == "__main__":
    main()
