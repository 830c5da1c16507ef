"""The real node with the simulated robots and cameras, over DDS."""

import math
import re

import pytest
from geometry_msgs.msg import PoseStamped
from harness import CAMERA, ROVER, UAV, points, write_site
from nav_msgs.msg import Path
from rclpy.qos import qos_profile_sensor_data
from rosgraph_msgs.msg import Clock
from rsense.msg import SensorStatus, Status
from sensor_msgs.msg import BatteryState
from std_srvs.srv import Trigger

# At this speed-up, the time-out is a second of real time.
SPEED_UP = 30
PATIENT = {"timeout_seconds": 30}


def routes_finished(fleet, name):
    return len(re.findall(f"{name} is back at its base", fleet.log))


@pytest.fixture
def site(tmp_path):
    rover = {**ROVER, "base": [35, 5], "speed": 3, "fov_degrees": 120, "dwell_seconds": 1}
    sensors = [UAV, rover, {**CAMERA, "presets": 2}]
    return write_site(tmp_path, *({**sensor, **PATIENT} for sensor in sensors), cycle_seconds=60)


def test_robots_finish_their_routes_cycle_after_cycle_through_faults(peer, start, run, site):
    routes = peer.listen(Path, "uav/waypoints")
    poses = peer.listen(PoseStamped, "uav/pose", 1000)
    node = start(site, simulator="builtin", use_sim_time=True)
    fleet = run("simulated_fleet", site=site, speed_up=SPEED_UP)

    status = node.wait_status(
        lambda status: (
            min(routes_finished(fleet, "uav"), routes_finished(fleet, "rover")) >= 3
            and status.state == Status.PATROLLING
            and status.credited_last >= 0.95 * status.promised_last > 0
        ),
        "three routes of each robot, and a cycle that is credited as promised",
    )
    assert status.finished_cycles >= 2
    flown = points(poses)
    for waypoint in points([route for route in routes if route.poses][1].poses):
        assert min(math.dist(waypoint, pose) for pose in flown) < 0.01

    # A crash in mid-cycle costs no route.
    node.kill()
    cycle, done = node.statuses[-1].cycle, routes_finished(fleet, "rover")
    node = start(site, simulator="builtin", use_sim_time=True)
    node.wait_status(lambda s: s.cycle > cycle and routes_finished(fleet, "rover") > done + 1)

    peer.call(Trigger, "uav/break_down")
    node.wait_sensor("uav", SensorStatus.SILENT)
    node.wait_status(lambda status: status.plan == Status.PLAN_FRESH, "a fresh plan")
    done = routes_finished(fleet, "uav")
    peer.call(Trigger, "uav/repair")
    peer.wait_for(lambda: routes_finished(fleet, "uav") > done, "the UAV to rejoin")
    assert "starts elsewhere" not in fleet.log


def test_round_the_clock_a_rover_makes_sorties_that_the_node_does_not_announce(
    peer, start, run, tmp_path
):
    battery = {"endurance_seconds": 150, "recharge_seconds": 30}
    rover = {**ROVER, **battery, "speed": 4, "timeout_seconds": 600}
    site = write_site(tmp_path, rover, cycle_seconds=30, detect={"spacing": 4, "stay_seconds": 20})
    routes = peer.listen(Path, "rover/waypoints", 100)
    batteries = peer.listen(BatteryState, "rover/battery", qos_profile_sensor_data)
    node = start(site, simulator="builtin", use_sim_time=True, seed=1)
    fleet = run("simulated_fleet", site=site, speed_up=SPEED_UP)
    base = (*ROVER["base"], 0)

    def finished():
        sorties = [points(route.poses) for route in routes if route.poses]
        return sorties[: routes_finished(fleet, "rover")]

    peer.wait_for(finished, "a sortie")
    told = len(node.statuses), node.log
    peer.wait_for(lambda: len(finished()) >= 3, "two more")
    assert (len(node.statuses), node.log) == told

    peer.wait_for(lambda: any(it.count(base) > 2 for it in finished()), "one of several laps")
    assert all(sortie[0] == sortie[-1] == base for sortie in finished())
    assert 0.2 <= min(battery.percentage for battery in batteries) < 0.9


def test_a_fast_clock_leaves_a_slow_discovery_its_time(peer, start, run, tmp_path):
    """The peer plays a rover whose first pose takes 50 of the fleet's steps to get through."""
    site = write_site(tmp_path, UAV, ROVER, cycle_seconds=600)
    ticks = peer.listen(Clock, "/clock", 1000)
    node = start(site, simulator="builtin", use_sim_time=True)
    node.wait_state(Status.WAITING)
    pose = PoseStamped()
    pose.header.frame_id = "map"
    pose.pose.position.x, pose.pose.position.y = map(float, ROVER["base"])
    heard_at = []
    peer.repeat(
        PoseStamped,
        "rover/pose",
        lambda: pose if heard_at and len(ticks) > heard_at[0] + 50 else None,
        period=0.01,
    )
    run("simulated_fleet", site=site, sensors="uav", speed_up=SPEED_UP)
    node.wait_status(lambda status: status.sensors[0].state != SensorStatus.SILENT)
    heard_at.append(len(ticks))

    node.wait_status(lambda status: status.cycle == 1)
    first = next(status for status in node.statuses if status.cycle == 1)
    assert [sensor.state for sensor in first.sensors] == [SensorStatus.ON_DUTY] * 2

    def step():
        before, last = (tick.clock.sec + tick.clock.nanosec / 1e9 for tick in ticks[-2:])
        return last - before

    peer.wait_for(lambda: step() == pytest.approx(0.02 * SPEED_UP), "the clock to speed up")


def test_a_bad_parameter_is_named(run, site):
    fleet = run("simulated_fleet", site=site, sensors="uav,ghost")
    assert fleet.exit_status() == 2
    assert "'ghost'" in fleet.log
