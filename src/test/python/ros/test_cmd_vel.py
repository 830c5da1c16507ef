"""The cmd_vel driver against a base that obeys exactly, on simulated time."""

import math
from itertools import pairwise

from geometry_msgs.msg import Twist, TwistStamped
from harness import ROVER, UAV, points, write_site
from nav_msgs.msg import Odometry, Path
from rosgraph_msgs.msg import Clock
from rsense.msg import SensorStatus

STEP = 0.05


class Base:
    """Keeps its last command for ever. While it moves, time passes only as it gets commands, so a
    busy machine cannot make it overshoot."""

    def __init__(self, peer, name, position, stamped=False):
        self.position, self.yaw, self.seconds = list(position), 0.0, 1.0
        self.twist, self.commands, self.track, self.blind = Twist(), 0, [], False
        self.odometry = peer.node.create_publisher(Odometry, f"{name}/odom", 1)
        self.clock = peer.node.create_publisher(Clock, "/clock", 1)
        kind = TwistStamped if stamped else Twist
        peer.node.create_subscription(
            kind, f"{name}/cmd_vel", lambda m: self.obey(m.twist if stamped else m), 1
        )
        peer.node.create_timer(0.02, lambda: self.moving or self.step())

    @property
    def moving(self):
        return self.twist != Twist()

    def obey(self, twist):
        self.twist = twist
        self.commands += 1
        if self.moving:
            self.step()

    def step(self):
        v, turn = self.twist.linear, self.twist.angular.z
        yaw = self.yaw + turn * STEP / 2
        self.position[0] += STEP * (v.x * math.cos(yaw) - v.y * math.sin(yaw))
        self.position[1] += STEP * (v.x * math.sin(yaw) + v.y * math.cos(yaw))
        self.position[2] += STEP * v.z
        self.yaw += STEP * turn
        self.seconds += STEP * 1.01
        self.track.append(tuple(self.position))
        now = Clock()
        now.clock.sec, now.clock.nanosec = divmod(round(self.seconds * 1e9), 10**9)
        if not self.blind:
            message = Odometry()
            message.header.stamp = now.clock
            pose = message.pose.pose
            pose.position.x, pose.position.y, pose.position.z = map(float, self.position)
            pose.orientation.z, pose.orientation.w = math.sin(self.yaw / 2), math.cos(self.yaw / 2)
            self.odometry.publish(message)
        self.clock.publish(now)


def off_route(point, route):
    def off_leg(a, b):
        way = [q - p for p, q in zip(a, b, strict=True)]
        along = sum(w * (c - p) for w, c, p in zip(way, point, a, strict=True))
        share = min(1, max(0, along / (math.dist(a, b) ** 2 or 1)))
        return math.dist(point, [p + share * w for p, w in zip(a, way, strict=True)])

    return min(off_leg(a, b) for a, b in pairwise(route))


def drawn_route(peer, name):
    paths = peer.listen(Path, f"{name}/waypoints")
    return peer.wait_for(lambda: paths and points(paths[-1].poses), "a route")


def test_a_uav_climbs_flies_its_route_and_lands(peer, start, tmp_path):
    base = Base(peer, "uav", (5, 5, 0), stamped=True)
    driver = {"type": "cmd_vel", "stamped": True}
    start(write_site(tmp_path, {**UAV, "driver": driver}), use_sim_time=True, seed=1)
    route = drawn_route(peer, "uav")

    peer.wait_for(lambda: base.position[2] > 14, "the climb")
    peer.wait_for(lambda: base.position[2] < 0.2 and not base.moving, "the landing")

    assert max(off_route(point, [(5, 5, 0), *route]) for point in base.track) < 1
    assert all(min(math.dist(at, point) for point in base.track) < 1 for at in route)


def test_a_rover_stops_on_stale_poses_on_pause_and_on_exit(peer, start, tmp_path):
    # Its odometry is zero at its base, facing north.
    driver = {"type": "cmd_vel", "odometry_origin": [5, 5, 90]}
    node = start(write_site(tmp_path, {**ROVER, "driver": driver}), use_sim_time=True, seed=1)
    base = Base(peer, "rover", (0, 0, 0))
    route = drawn_route(peer, "rover")

    def drives_on():
        since = tuple(base.position)
        peer.wait_for(lambda: math.dist(since, base.position) > 2, "two more metres")

    drives_on()
    base.blind, blind_since = True, base.seconds
    peer.wait_for(lambda: not base.moving, "a stop on stale poses")
    assert base.seconds - blind_since < 1
    base.blind = False
    drives_on()

    assert node.trigger("pause").success
    peer.wait_for(lambda: not base.moving, "a stop on pause")
    paused_at, paused_since = tuple(base.position), base.seconds
    peer.wait_for(lambda: base.seconds > paused_since + 1.5)
    assert tuple(base.position) == paused_at
    assert node.trigger("resume").success
    drives_on()

    node.wait_sensor("rover", SensorStatus.ON_DUTY)
    peer.wait_for(lambda: base.moving)
    assert node.stop() == 0
    peer.wait_for(lambda: not base.moving, "a stop on exit", seconds=5)
    assert max(off_route((5 - y, 5 + x, 0), route) for x, y, _ in base.track) < 0.3
