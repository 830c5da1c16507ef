"""The worlds of `rsense gazebo`, before Gazebo's own parser."""

import itertools
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

ROOT = Path(__file__).parents[4]
GAZEBOS_DEFAULT_MASK = 0xFF
SITES = [
    path
    for path in sorted((ROOT / "config").rglob("*.yaml"))
    + sorted((ROOT.parent / "shared" / "sites").glob("*.yaml"))
    if "rsense-site/" in path.read_text()
]


def is_valid(world):
    """The parser may exit 0 after errors, so its words count too."""
    tool = shutil.which("ign") or shutil.which("gz")
    assert tool, "install Gazebo's parser: sudo apt install ignition-tools libsdformat-dev"
    result = subprocess.run([tool, "sdf", "-k", world], capture_output=True, text=True, check=False)
    print(result.stdout, result.stderr)
    complaints = "Error" in result.stderr or "Warning" in result.stderr
    return result.returncode == 0 and "Valid." in result.stdout and not complaints


@pytest.mark.parametrize("site", SITES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_parser_accepts_the_world_and_it_needs_no_download(rsense, site, tmp_path):
    rsense("gazebo", site, "-o", tmp_path)

    assert is_valid(tmp_path / "world.sdf")
    world = ElementTree.parse(tmp_path / "world.sdf")
    assert all((tmp_path / uri.text).is_file() for uri in world.iter("uri"))
    sensors = yaml.safe_load(site.read_text())["sensors"]
    assert {model.get("name") for model in world.iter("model")} == {
        "site-scenery",
        *(sensor["name"] for sensor in sensors if sensor["type"] != "placed"),
    }


def test_sensors_may_have_the_names_that_sdf_keeps_for_itself(rsense, tmp_path):
    camera = {"type": "ptz", "position": [5, 5, 3], "fov_degrees": 60, "range": 9, "miss": 0.2}
    site = {
        "format": "rsense-site/1",
        "world": {"area": [[0, 0], [10, 0], [10, 10], [0, 10]]},
        "detect": {"spacing": 2},
        "cycle_seconds": 60,
        "sensors": [{**camera, "name": name} for name in ("world", "rsense", "frame")],
    }
    (tmp_path / "site.yaml").write_text(yaml.safe_dump(site))
    world = tmp_path / "world.sdf"

    rsense("gazebo", tmp_path / "site.yaml", "-o", tmp_path)

    assert is_valid(world)
    world.write_text(world.read_text().replace("world-sensor", "world"))
    assert not is_valid(world)


def test_sixteen_rovers_stand_on_the_scenery_and_pass_through_each_other(rsense, tmp_path):
    rover = {"type": "rover", "base": [5, 5], "speed": 1, "clearance": 0.3, "range": 3, "miss": 0}
    site = {
        "format": "rsense-site/1",
        "world": {"area": [[0, 0], [10, 0], [10, 10], [0, 10]]},
        "detect": {"spacing": 2},
        "cycle_seconds": 60,
        "sensors": [{**rover, "name": f"rover{number}"} for number in range(16)],
    }
    (tmp_path / "site.yaml").write_text(yaml.safe_dump(site))

    rsense("gazebo", tmp_path / "site.yaml", "-o", tmp_path)

    masks = {
        model.get("name"): {
            int(shape.findtext(".//collide_bitmask", GAZEBOS_DEFAULT_MASK))
            for shape in model.iter("collision")
        }
        for model in ElementTree.parse(tmp_path / "world.sdf").iter("model")
    }
    (scenery,) = masks.pop("site-scenery")
    rovers = [mask for (mask,) in masks.values()]
    assert len(rovers) == 16
    assert all(mask & scenery for mask in rovers)
    assert not any(one & other for one, other in itertools.combinations(rovers, 2))
