"""`rsense draw`, with its missions read back by pymavlink and held to the same draw as JSON."""

import json
import math
from itertools import pairwise

import pytest
import yaml
from pymavlink import mavwp
from pymavlink.dialects.v20 import common as mav

# Metres in a degree of WGS 84 at 30 degrees south.
LATITUDE, LONGITUDE, NORTH, EAST = -30.0, 140.0, 110_852.44, 96_486.28
AREA = [[0, 0], [120, 0], [120, 90], [0, 90]]
MAST = [[50, 30], [70, 30], [70, 50], [50, 50]]
VIEW = {"range": 40, "miss": 0.2}
SENSORS = [
    {"name": "uav", "type": "uav", "base": [10, 10], "altitude": 20, "speed": 6, "clearance": 3}
    | {"budget": 320, "dwell_seconds": 2, "look_spacing": 20, **VIEW},
    {"name": "cam", "type": "ptz", "position": [100, 80, 6], "fov_degrees": 60, **VIEW},
]


def metres(latitude, longitude):
    return ((longitude - LONGITUDE) * EAST, (latitude - LATITUDE) * NORTH)


@pytest.fixture(scope="module")
def drawn(rsense, tmp_path_factory):
    """A folder with one draw in every format, over a slope that starts 50 m above the sea."""
    folder = tmp_path_factory.mktemp("a site")
    rows = [" ".join(str(50 + column) for column in range(15))] * 12
    header = ["ncols 15", "nrows 12", "xllcenter 0", "yllcenter 0", "cellsize 10"]
    (folder / "ground.asc").write_text("\n".join(header + rows) + "\n")
    world = {
        "terrain": "ground.asc",
        "units": "metres",
        "origin": {"latitude": LATITUDE, "longitude": LONGITUDE},
        "area": AREA,
        "keep_out": [{"name": "mast", "polygon": MAST}],
    }
    site = {"format": "rsense-site/1", "world": world, "detect": {"spacing": 10}}
    site |= {"cycle_seconds": 300, "sensors": SENSORS}
    (folder / "site.yaml").write_text(yaml.safe_dump(site))
    rsense("plan", folder / "site.yaml", "-o", folder / "plan.json", "--time-limit", 1)
    for kind in ("qgc", "wpl", "geojson"):
        rsense("draw", folder / "plan.json", "--format", kind, "--seed", 5, "-o", folder / "out")
    return folder / "out"


@pytest.fixture
def route(drawn):
    return json.loads((drawn / "patrol.json").read_text())["sensors"][0]["waypoints"]


def check_mission(items, route):
    """`items` are (command, frame, hold, latitude, longitude, altitude), without home."""
    takeoff, speed, *waypoints, land = items

    assert takeoff[:2] == (mav.MAV_CMD_NAV_TAKEOFF, mav.MAV_FRAME_GLOBAL_RELATIVE_ALT)
    assert takeoff[5] == pytest.approx(20)
    assert speed[:2] == (mav.MAV_CMD_DO_CHANGE_SPEED, mav.MAV_FRAME_MISSION)
    assert land[0] == mav.MAV_CMD_NAV_LAND
    assert metres(*land[3:5]) == pytest.approx((10, 10), abs=0.01)
    assert {item[:2] for item in waypoints} == {(mav.MAV_CMD_NAV_WAYPOINT, takeoff[1])}

    flown = [(*metres(*item[3:5]), item[5] + 51) for item in waypoints]
    planned = [(stop["x"], stop["y"], stop["z"]) for stop in route]
    stops = iter(planned)
    assert len(flown) > 4
    assert all(any(math.dist(at, stop) < 0.01 for stop in stops) for at in flown)
    assert sum(math.dist(*leg) for leg in pairwise(flown)) == pytest.approx(
        sum(math.dist(*leg) for leg in pairwise(planned)), abs=0.05
    )
    assert sum(item[2] for item in waypoints) == 2 * sum(stop["look"] for stop in route)


def test_pymavlink_reads_the_text_mission(drawn, route):
    loader = mavwp.MAVWPLoader()
    loader.load(str(drawn / "uav.waypoints"))
    home, *items = loader.wpoints

    assert (home.frame, home.z) == (mav.MAV_FRAME_GLOBAL, pytest.approx(51))
    assert metres(home.x, home.y) == pytest.approx((10, 10), abs=0.01)
    assert [item.seq for item in items] == list(range(1, len(items) + 1))
    speed_again = items.pop(3)  # ArduCopter may forget one that comes before the first waypoint.
    assert (speed_again.command, speed_again.param2) == (items[1].command, 6)
    assert items[1].param2 == 6
    check_mission([(i.command, i.frame, i.param1, i.x, i.y, i.z) for i in items], route)


def test_the_qgc_plan_has_the_mission_and_the_fence(drawn, route):
    plan = json.loads((drawn / "uav.plan").read_text(), parse_constant=pytest.fail)
    mission, fence = plan["mission"], plan["geoFence"]

    assert (plan["fileType"], plan["version"], plan["rallyPoints"]["points"]) == ("Plan", 1, [])
    assert mission["firmwareType"] == mav.MAV_AUTOPILOT_PX4
    assert mission["vehicleType"] == mav.MAV_TYPE_QUADROTOR
    assert mission["plannedHomePosition"][2] == pytest.approx(51)
    assert all(len(item["params"]) == 7 for item in mission["items"])
    check_mission(
        [(i["command"], i["frame"], i["params"][0], *i["params"][4:]) for i in mission["items"]],
        route,
    )

    assert (fence["version"], fence["circles"]) == (2, [])
    assert [(p["inclusion"], p["version"]) for p in fence["polygons"]] == [(True, 1), (False, 1)]
    for polygon, wanted in zip(fence["polygons"], (AREA, MAST), strict=True):
        ring = [[round(c, 2) for c in metres(*corner)] for corner in polygon["polygon"]]
        assert sorted(ring) == sorted(wanted)
        assert sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(ring + ring[:1])) < 0  # clockwise


def test_geojson_has_longitude_first(drawn, route):
    features = json.loads((drawn / "patrol.geojson").read_text())["features"]
    (line,) = (f["geometry"] for f in features if f["properties"]["kind"] == "route")

    for (longitude, latitude, z), stop in zip(line["coordinates"], route, strict=True):
        assert math.dist((*metres(latitude, longitude), z), [stop[c] for c in "xyz"]) < 0.01
    assert {f["properties"]["sensor"] for f in features} == {"uav", "cam"}


def test_only_the_owner_can_read_a_draw(drawn):
    assert {file.name: file.stat().st_mode & 0o777 for file in drawn.iterdir()} == dict.fromkeys(
        ("uav.plan", "uav.waypoints", "patrol.json", "patrol.geojson"), 0o600
    )
