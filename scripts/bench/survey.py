#!/usr/bin/env python3
"""Times the survey of a site, and of a city at a quarter, a half and all of its area.

usage: survey.py SITE.yaml CITY.geojson        After: ./rsense --version && mvn -q test-compile

The city is in metres from its south-west corner. It gets targets 4 m apart and four UAVs. Each
survey runs in a new JVM, so that its time includes loading and compiling the code.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARES = (0.25, 0.5, 1.0)


def survey(site: Path) -> None:
    classes = f"{ROOT}/target/test-classes:{ROOT}/target/lib/*"
    java = ["java", "-XX:+UseSerialGC", "-Xms128m", "-cp", classes]
    subprocess.run([*java, "org.rsense.site.survey.SurveyBenchmark", site], check=True)


def city_site(city: Path, share: float) -> dict[str, object]:
    features = json.loads(city.read_text())["features"]
    corners = [corner for feature in features for corner in feature["geometry"]["coordinates"][0]]
    east, north = (share**0.5 * max(corner[axis] for corner in corners) for axis in (0, 1))
    # The bases are on a strip south of the city, where no building can be in the way.
    uavs = [
        {
            "name": f"uav{k}",
            "type": "uav",
            "base": [east / 2 + 20 * k, -10],
            "altitude": 30 + 6 * k,
            "speed": 8,
            "clearance": 3,
            "range": 90,
            "miss": 0.2,
        }
        for k in range(4)
    ]
    area = [[0, -20], [east, -20], [east, north], [0, north]]
    return {
        "format": "rsense-site/1",
        "world": {"buildings": str(city.resolve()), "area": area},
        "detect": {"spacing": 4},
        "cycle_seconds": 600,
        "sensors": uavs,
    }


def main(site: Path, city: Path) -> None:
    survey(site)
    with tempfile.TemporaryDirectory() as folder:
        for share in SHARES:
            part = Path(folder) / f"{city.stem}-{share}.yaml"
            part.write_text(json.dumps(city_site(city, share)))
            survey(part)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
