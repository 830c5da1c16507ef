"""The joints driver against a trajectory controller that interpolates, as ros2_control's does."""

from itertools import pairwise
from pathlib import Path as File

import pytest
import yaml
from harness import CAMERA, SimulatedClock, points, write_site
from nav_msgs.msg import Path
from rsense.msg import PtzCommand, SensorStatus
from sensor_msgs.msg import JointState
from trajectory_msgs.msg import JointTrajectory

LAKE = File(__file__).parents[4] / "config" / "examples" / "lake"


def knots(trajectory):
    return [
        (point.time_from_start.sec + point.time_from_start.nanosec / 1e9, list(point.positions))
        for point in trajectory.points
    ]


class Controller:
    """Also keeps the time, which stands still while `is_frozen()`."""

    def __init__(self, peer, name, joints, positions):
        self.joints, self.positions = joints, positions
        self.trajectories, self.plan, self.jammed, self.quiet = [], [], False, False
        self.clock, self.is_frozen = SimulatedClock(peer, 1.0), lambda: False
        peer.node.create_subscription(JointTrajectory, f"{name}/joint_trajectory", self.accept, 1)
        peer.repeat(JointState, f"{name}/joint_states", self.state, period=0.02)

    def accept(self, trajectory):
        times = [seconds for seconds, _ in knots(trajectory)]
        assert list(trajectory.joint_names) == self.joints
        assert times and times == sorted(set(times))
        assert (trajectory.header.stamp.sec, trajectory.header.stamp.nanosec) == (0, 0)
        now = self.clock.seconds
        self.plan = [(now + t, at) for t, at in [(0, self.positions), *knots(trajectory)]]
        self.trajectories.append(trajectory)

    def state(self):
        if self.quiet:
            return None
        self.clock.seconds += 0 if self.is_frozen() else 0.05
        now = self.clock.seconds
        for (start, a), (end, b) in pairwise(self.plan):
            if now >= start and not self.jammed:
                share = min(1, (now - start) / (end - start))
                self.positions = [p + share * (q - p) for p, q in zip(a, b, strict=True)]
        # Other joints share the topic, in any order.
        return JointState(name=["winch", *self.joints[::-1]], position=[9.0, *self.positions[::-1]])


def test_a_gantry_travels_dwells_pauses_and_goes_on(peer, start, tmp_path):
    driver = {"type": "joints", "joints": ["x", "depth"], "scales": [1, -1]}
    gantry = {"name": "nims", "type": "gantry", "base": [0, 0], "speed": 20, "budget": 90}
    site = tmp_path / "site.yaml"
    field = {"locations": str(LAKE / "locations.csv"), "readings": str(LAKE / "readings.csv")}
    sensors = [{**gantry, "dwell_seconds": 0.4, "timeout_seconds": 60, "driver": driver}]
    site.write_text(
        yaml.safe_dump(
            {"format": "rsense-site/1", "field": field, "cycle_seconds": 600, "sensors": sensors}
        )
    )
    controller = Controller(peer, "nims", ["x", "depth"], [0.0, 0.0])
    paths = peer.listen(Path, "nims/waypoints")
    controller.is_frozen = lambda: controller.positions[0] > 12
    node = start(site, use_sim_time=True, seed=1)

    whole = knots(peer.wait_for(lambda: paths and controller.trajectories, "a trajectory")[0])
    stops = [[x, -z] for x, _, z in points(paths[-1].poses)]
    assert {tuple(at) for _, at in whole} == {tuple(at) for at in stops}
    for (then, a), (now, b) in pairwise(whole):
        meters = abs(complex(*a) - complex(*b))
        assert now - then == pytest.approx(max(0.05, meters / 20) if meters else 0.4, abs=1e-6)

    peer.wait_for(controller.is_frozen, "some progress")
    peer.spin(0.3)
    controller.quiet = True
    peer.spin(0.2)
    controller.clock.seconds += 1
    peer.spin(0.2)
    assert node.trigger("pause").success
    peer.wait_for(lambda: len(controller.trajectories[-1].points) == 1, "a halt")
    [(seconds, last_heard)] = knots(controller.trajectories[-1])
    assert last_heard == controller.positions
    assert seconds >= 1, "the way back to a state that is a second old takes as long"
    controller.is_frozen, controller.quiet = lambda: False, False

    assert node.trigger("resume").success
    peer.wait_for(lambda: len(controller.trajectories) > 2, "the rest of the route")
    rest = [at for _, at in knots(controller.trajectories[-1])]
    assert 0 < len(rest) < len(whole)
    assert rest == [at for _, at in whole][-len(rest) :]
    peer.wait_for(lambda: controller.positions == [0, 0], "the way home")
    peer.wait_for(lambda: node.trigger("next_cycle").success, "the gantry to be at its base")


def test_a_head_turns_with_its_own_signs_and_fails_when_it_jams(peer, start, tmp_path):
    driver = {"type": "joints", "scales": [-1, -1], "offsets": [4, 0], "degrees_per_second": 900}
    camera = {**CAMERA, "pan_degrees": [-170, 170], "timeout_seconds": 60, "driver": driver}
    presets = peer.listen(PtzCommand, "cam/ptz")
    controller = Controller(peer, "cam", ["pan", "wrong_name"], [4.0, 0.0])
    node = start(write_site(tmp_path, camera), use_sim_time=True, seed=1)
    node.wait_status(lambda s: s.sensors and "'pan' and 'tilt'" in s.sensors[0].reason)

    controller.joints = ["pan", "tilt"]
    peer.wait_for(
        lambda: (
            presets
            and controller.positions == pytest.approx([4 - presets[-1].pan, -presets[-1].tilt])
        ),
        "the preset",
    )

    controller.jammed, controller.positions = True, [4.0, -1.0]
    peer.spin(0.2)
    assert node.trigger("next_cycle").success
    assert "do not follow" in node.wait_sensor("cam", SensorStatus.FAILED).reason
