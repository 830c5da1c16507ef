"""The coordinator as other nodes meet it: topics, services, time, logs and exits."""

import itertools
import json
import math
import signal

import pytest
from diagnostic_msgs.msg import DiagnosticArray, DiagnosticStatus
from harness import CAMERA, UAV, SimulatedClock, points, write_site
from nav_msgs.msg import Path
from rcl_interfaces.msg import Log
from rclpy.qos import DurabilityPolicy, QoSProfile
from rsense.msg import PtzCommand, SensorStatus, Status

PLACED = {"name": "traps", "type": "placed", "count": 2, "range": 10, "miss": 0.2}


def rounded(route):
    return [tuple(round(c, 3) for c in waypoint[:3]) for waypoint in route]


def next_message(peer, heard):
    return peer.wait_for(lambda: heard and heard.pop(0), "a message")


def test_each_cycle_publishes_one_joint_patrol_of_the_plan(peer, start, tmp_path):
    node = start(write_site(tmp_path, UAV, CAMERA), map_frame="yard")
    status = node.wait_state(Status.PATROLLING)
    plan = json.loads((tmp_path / "plan.json").read_text())
    # Subscribed late, so the first messages are the latched ones.
    routes, presets = peer.listen(Path, "uav/waypoints"), peer.listen(PtzCommand, "cam/ptz")

    drawn = set()
    for cycle in range(1, 21):
        route, preset = next_message(peer, routes), next_message(peer, presets)
        flown, aimed = points(route.poses), [preset.pan, preset.tilt, preset.zoom]
        assert any(
            rounded(patrol["waypoints"]["uav"]) in (flown, flown[::-1])
            and patrol["presets"]["cam"][0] == pytest.approx(aimed)
            for patrol in plan["patrols"]
        )
        assert {m.header.frame_id for m in (route, preset, *route.poses)} == {"yard"}
        assert route.header.stamp == preset.header.stamp
        for pose in route.poses:
            assert math.hypot(pose.pose.orientation.z, pose.pose.orientation.w) == pytest.approx(1)
        drawn.add((*flown, *aimed))
        assert node.trigger("next_cycle").message == f"cycle {cycle + 1} has started"

    assert len(drawn) > 1
    assert (status.cycle, status.cycle_seconds, status.plan) == (1, 600, Status.PLAN_FULL)
    assert status.worst_case == pytest.approx(plan["worst_case"])
    assert status.upper_bound == pytest.approx(plan["upper_bound"])
    assert [(s.name, s.state) for s in status.sensors] == [
        ("uav", SensorStatus.ON_DUTY),
        ("cam", SensorStatus.ON_DUTY),
    ]
    assert not status.seeded
    assert node.stop(signal.SIGINT) == 0


def test_services_logs_and_diagnostics_under_another_name(peer, start, tmp_path):
    logs = peer.listen(
        Log, "/rosout", QoSProfile(depth=100, durability=DurabilityPolicy.TRANSIENT_LOCAL)
    )
    diagnostics = peer.listen(DiagnosticArray, "/diagnostics", 10)
    places = peer.listen(Path, "/elsewhere/places")
    remaps = ["-r", "__node:=guard", "-r", "traps/waypoints:=/elsewhere/places"]
    node = start(write_site(tmp_path, CAMERA, PLACED), *remaps, name="guard", seed=7)
    assert node.wait_state(Status.PATROLLING).seeded
    assert len(next_message(peer, places).poses) == 2

    logger = f"{peer.namespace[1:]}.guard"
    peer.wait_for(
        lambda: any(
            (log.name, log.level) == (logger, 30) and "NOT SECRET" in log.msg for log in logs
        ),
        "the warning about the seed on /rosout",
    )
    assert f"[{logger}]: A SEED IS SET" in node.log

    assert node.trigger("pause").success
    node.wait_state(Status.PAUSED)
    assert not node.trigger("next_cycle").success
    peer.wait_for(lambda: diagnostics and "paused" in diagnostics[-1].status[0].message)
    prefix = f"{peer.namespace[1:]}/guard"
    assert [(entry.name, entry.level) for entry in diagnostics[-1].status] == [
        (f"{prefix}: patrol", DiagnosticStatus.WARN),
        (f"{prefix}: sensor cam", DiagnosticStatus.OK),
        (f"{prefix}: sensor traps", DiagnosticStatus.OK),
    ]
    figures = {each.key: each.value for each in diagnostics[-1].status[0].values}
    assert float(figures["worst_case_this_cycle"]) == float(figures["worst_case"])
    assert node.trigger("resume").success
    assert node.wait_state(Status.PATROLLING).cycle == 1

    # A sensor that is new in the site file gets its topic while the node runs.
    write_site(tmp_path, CAMERA, PLACED, UAV)
    routes = peer.listen(Path, "uav/waypoints")
    assert node.trigger("replan").success
    peer.wait_for(lambda: node.trigger("next_cycle").success and (peer.spin(0.2) or routes))
    assert points(routes[0].poses)[0] == (5, 5, 15)
    assert node.stop(signal.SIGTERM) == 0


def test_simulated_time_may_start_late_stand_still_and_rewind(peer, start, tmp_path):
    clock = SimulatedClock(peer)
    presets = peer.listen(PtzCommand, "cam/ptz")
    node = start(write_site(tmp_path, CAMERA, cycle_seconds=0.2), use_sim_time=True)
    node.wait_state(Status.WAITING)
    assert "/clock" in node.trigger("next_cycle").message
    assert not presets

    clock.seconds = 100
    assert next_message(peer, presets).header.stamp.sec == 100
    peer.spin(0.6)
    assert not presets, "a cycle passed on the wall clock"

    clock.seconds = 103
    assert next_message(peer, presets).header.stamp.sec == 103
    clock.seconds = 1
    assert next_message(peer, presets).header.stamp.sec == 1
    assert node.wait_status(lambda status: status.cycle == 3).cycle_start.sec == 1


def test_cycles_follow_the_wall_clock(peer, start, tmp_path):
    presets = peer.listen(PtzCommand, "cam/ptz", QoSProfile(depth=10))
    start(write_site(tmp_path, CAMERA, cycle_seconds=0.2))
    peer.wait_for(lambda: len(presets) >= 4, "four cycles")
    stamps = [m.header.stamp.sec + m.header.stamp.nanosec / 1e9 for m in presets]
    assert all(later - earlier > 0.199 for earlier, later in itertools.pairwise(stamps))


def test_a_signal_ends_it_while_it_plans(start, tmp_path):
    site = write_site(tmp_path, UAV, CAMERA, detect={"spacing": 0.1})
    node = start(site, time_limit=600)
    node.wait_state(Status.PLANNING)
    assert node.stop() == 0
    assert not (tmp_path / "plan.json").exists()


def test_default_files_let_a_restart_resume(peer, start, tmp_path):
    folder = tmp_path / "Überwachung am Tor"
    folder.mkdir()
    site = write_site(folder, CAMERA)
    defaults = {"plan": "''", "journal": "''", "env": {"ROS_HOME": str(folder), "LC_ALL": "C"}}
    first = start(site, **defaults)
    first.trigger("next_cycle")
    assert first.stop() == 0

    second = start(site, **defaults)
    assert second.trigger("next_cycle").message == "cycle 3 has started"
    assert "Loaded the plan" in second.log
    assert len(list(folder.glob("rsense/site.yaml-*/journal.jsonl"))) == 1


@pytest.mark.parametrize(
    ("arguments", "parameters", "message"),
    [
        ([], {"site": "''"}, "no site file is given"),
        ([], {"site": "nowhere.yaml"}, "nowhere.yaml: cannot read it"),
        ([], {"seed": "abc"}, "'seed' must be a whole number, but is 'abc'"),
        ([], {"time_limit": -1}, "'time_limit' is -1.0"),
        (["--params-file", "nowhere.yaml"], {}, "nowhere.yaml"),
        (["--", "site.yaml", "--ros-args"], {}, "takes ROS arguments only"),
    ],
)
def test_bad_input_exits_2_with_one_message(run, tmp_path, arguments, parameters, message):
    files = {
        "site": write_site(tmp_path, CAMERA),
        "plan": tmp_path / "p",
        "journal": tmp_path / "j",
    }
    node = run("coordinator", *arguments, **{**files, **parameters})
    assert node.exit_status() == 2
    assert message in node.log
    assert "\tat " not in node.log


def test_what_is_missing_is_named(run, start, tmp_path, monkeypatch):
    no_java = run("coordinator", env={"JAVA_HOME": str(tmp_path)})
    assert no_java.exit_status() == 1
    assert "apt install openjdk-17-jre-headless" in no_java.log

    no_ros = run("coordinator", env={"LD_LIBRARY_PATH": ""})
    assert no_ros.exit_status() == 2
    assert "source both" in no_ros.log

    # An empty file hides the package's library wherever that is installed.
    (tmp_path / "libptz_action_server_msgs__rosidl_typesupport_introspection_c.so").touch()
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path), prepend=":")
    no_messages = start(write_site(tmp_path, {**CAMERA, "driver": "ptz_move"}))
    assert no_messages.exit_status() == 2
    assert "sensor 'cam': cannot load the ROS package ptz_action_server_msgs" in no_messages.log
    assert "-ptz-action-server-msgs" in no_messages.log
