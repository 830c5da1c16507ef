#!/usr/bin/env python3
"""Compares RSENSE's conversions with PROJ's, at two points in each EPSG system's area of use.

usage: epsg.py [CODE ...]        Needs pyproj. After: ./rsense --version && mvn -q test-compile

Prints each point that is more than 3 m off with no warning, and exits 1 if there is one.
"""

import math
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import pyproj
from pyproj.enums import PJType

ROOT = Path(__file__).resolve().parents[2]
LIMIT_METERS = 3
SHARES = (0.5, 0.3)
VERDICTS = ("within 3 m", "within 3 m, warned", "farther, warned", "refused", "farther, silent")

Point = tuple[int, float, float, float, float]


def points(wanted: list[str]) -> Iterator[Point]:
    """Each as its code, x, y, longitude and latitude."""
    kinds = [PJType.PROJECTED_CRS, PJType.GEOGRAPHIC_2D_CRS]
    for system in pyproj.database.query_crs_info("EPSG", kinds):
        area = system.area_of_use
        if area is None or (wanted and system.code not in wanted):
            continue
        try:
            way = pyproj.Transformer.from_crs(4326, int(system.code), always_xy=True)
        except pyproj.exceptions.ProjError:
            continue
        width = (area.east - area.west) % 360 or 360
        for share in SHARES:
            longitude = math.remainder(area.west + share * width, 360)
            latitude = area.south + share * (area.north - area.south)
            x, y = way.transform(longitude, latitude)
            if math.isfinite(x + y):
                yield int(system.code), x, y, longitude, latitude


def verdict(point: Point, answer: str) -> str:
    word, *place = answer.split()
    if word == "refused":
        return word
    meters = pyproj.Geod(ellps="WGS84").inv(*point[3:], *map(float, place))[2]
    if meters <= LIMIT_METERS:
        return "within 3 m, warned" if word == "warned" else "within 3 m"
    if word == "warned":
        return "farther, warned"
    print(f"EPSG:{point[0]} is {meters:.1f} m off at {point[4]:.4f} N, {point[3]:.4f} E")
    return "farther, silent"


def main() -> None:
    rows = list(points(sys.argv[1:]))
    classes = f"{ROOT}/target/test-classes:{ROOT}/target/lib/*"
    answers = subprocess.run(
        ["java", "-XX:+UseSerialGC", "-cp", classes, "org.rsense.world.earth.SystemsBenchmark"],
        input="".join(" ".join(map(str, row)) + "\n" for row in rows),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout.splitlines()
    worst: dict[int, str] = {}
    for row, answer in zip(rows, answers, strict=True):
        own = verdict(row, answer)
        worst[row[0]] = max(own, worst.get(row[0], own), key=VERDICTS.index)
    counts = Counter(worst.values())
    print(f"PROJ {pyproj.proj_version_str}, {len(worst)} systems, each by its worse point")
    for name in VERDICTS:
        print(f"{counts[name]:6} {name}")
    sys.exit(counts["farther, silent"] > 0)


if __name__ == "__main__":
    main()
