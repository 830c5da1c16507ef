"""The mavros driver against a stand-in with MAVROS's names, types and QoS. No autopilot runs."""

import math

import pytest
from harness import LATCHED, UAV, points, write_site
from mavros_msgs.msg import State, WaypointList, WaypointReached
from mavros_msgs.srv import CommandBool, CommandLong, SetMode, WaypointPush, WaypointSetCurrent
from nav_msgs.msg import Path
from rclpy.qos import DurabilityPolicy, QoSProfile
from rclpy.qos import qos_profile_sensor_data as SENSOR
from rsense.msg import SensorStatus
from sensor_msgs.msg import BatteryState, NavSatFix
from std_msgs.msg import Float64

# Metres in a degree of WGS 84 at 45 degrees north.
LATITUDE, LONGITUDE, NORTH, EAST = 45.0, -73.0, 111_131.78, 78_846.84
WORLD = {
    "origin": {"latitude": LATITUDE, "longitude": LONGITUDE},
    "area": [[0, 0], [40, 0], [40, 30], [0, 30]],
}
WAYPOINT, LOITER, LAND, TAKEOFF, SPEED = 16, 17, 21, 22, 178
SET_MESSAGE_INTERVAL, GLOBAL_POSITION_INT = 511, 33
TEN_LATCHED = QoSProfile(depth=10, durability=DurabilityPolicy.TRANSIENT_LOCAL)


def place(item):
    return ((item.y_long - LONGITUDE) * EAST, (item.x_lat - LATITUDE) * NORTH, item.z_alt)


class Vehicle:
    """Stands on its pad until the test moves it. Its first transfer fails, as one does in MAVROS
    while that downloads the mission. Like ArduCopter, it ends a mission in flight whose current
    item is overwritten by one that is no place to fly to, and sends no position until asked."""

    def __init__(self, peer, mode):
        self.sends_position = mode.startswith("AUTO.")  # PX4 does.
        self.peer, self.mode, self.armed, self.connected = peer, mode, False, True
        self.position, self.charge, self.busy = (5.0, 5.0, 0.0), -0.01, True
        self.mission, self.current, self.ended, self.requests = [], 0, False, []
        node, root = peer.node, "uav/mavros/"
        self.lists = node.create_publisher(WaypointList, root + "mission/waypoints", LATCHED)
        self.reached = node.create_publisher(WaypointReached, root + "mission/reached", LATCHED)
        for kind, topic, message, qos in [
            (State, "state", self.state, TEN_LATCHED),
            (BatteryState, "battery", lambda: BatteryState(percentage=self.charge), SENSOR),
            (BatteryState, "battery", lambda: BatteryState(percentage=0.9, location="id1"), SENSOR),
            (NavSatFix, "global_position/global", self.fix, SENSOR),
            (Float64, "global_position/rel_alt", lambda: Float64(data=self.position[2]), SENSOR),
            (Float64, "global_position/compass_hdg", lambda: Float64(data=90.0), SENSOR),
        ]:
            peer.repeat(kind, root + topic, message, qos)
        for kind, name, serve in [
            (WaypointPush, "mission/push", self.push),
            (WaypointSetCurrent, "mission/set_current", self.set_current),
            (SetMode, "set_mode", self.set_mode),
            (CommandBool, "cmd/arming", self.arm),
            (CommandLong, "cmd/command", self.command),
        ]:
            node.create_service(kind, root + name, serve)

    def state(self):
        if not self.connected:
            return State()
        return State(connected=True, armed=self.armed, mode=self.mode)

    def fix(self):
        x, y, _ = self.position
        fix = NavSatFix(latitude=LATITUDE + y / NORTH, longitude=LONGITUDE + x / EAST)
        return fix if self.sends_position else None

    def push(self, request, response):
        response.success, self.busy = not self.busy and request.start_index == 0, False
        if response.success:
            self.requests.append("push")
            self.mission = list(request.waypoints)
            if self.armed and self.mode == "AUTO" and self.current < len(self.mission):
                self.ended |= self.mission[self.current].command == SPEED
            self.head_for(self.current)
        return response

    def head_for(self, index):
        self.current = index
        self.lists.publish(WaypointList(current_seq=index, waypoints=self.mission))

    def set_current(self, request, response):
        self.requests.append(f"current {request.wp_seq}")
        self.head_for(request.wp_seq)
        response.success = True
        return response

    def set_mode(self, request, response):
        self.requests.append(request.custom_mode)
        self.mode, response.mode_sent = request.custom_mode, True
        return response

    def arm(self, request, response):
        self.requests.append("arm")
        self.armed = response.success = request.value and self.mode != "AUTO"
        return response

    def command(self, request, response):
        response.success = True
        if request.command == SET_MESSAGE_INTERVAL:
            self.sends_position |= request.param1 == GLOBAL_POSITION_INT and request.param2 > 0
        else:
            self.requests.append(f"command {request.command}")
            self.mode = "AUTO"
        return response

    def fly_to(self, index):
        self.position = place(self.mission[index])
        self.peer.spin(0.15)
        self.reached.publish(WaypointReached(wp_seq=index))
        self.head_for(index + 1)
        self.peer.spin(0.05)

    def wait_requests(self, *expected):
        self.peer.wait_for(lambda: len(self.requests) >= len(expected), f"the requests {expected}")
        self.peer.spin(0.3)
        assert tuple(self.requests) == expected
        self.requests.clear()


def site(folder, **driver):
    uav = {**UAV, "timeout_seconds": 60, "driver": {"type": "mavros", **driver}}
    return write_site(folder, uav, world=WORLD)


def test_px4_is_launched_paused_followed_through_a_crash_and_left_to_its_pilot(
    peer, start, tmp_path
):
    vehicle = Vehicle(peer, "AUTO.LOITER")
    paths = peer.listen(Path, "uav/waypoints")
    node = start(site(tmp_path, autopilot="px4", arm=True), seed=1)

    vehicle.wait_requests("push", "current 0", "AUTO.MISSION", "arm")
    whole = vehicle.mission
    route = points(paths[-1].poses)
    flown = [place(item) for item in whole if item.command == WAYPOINT]
    assert [item.command for item in whole] == [TAKEOFF, SPEED, *[WAYPOINT] * len(flown), LAND]
    assert [item.is_current for item in whole].index(True) == 0
    assert all(min(math.dist(at, stop) for stop in route) < 0.02 for at in flown)
    assert sum(map(math.dist, flown, flown[1:])) == pytest.approx(
        sum(map(math.dist, route, route[1:])), abs=0.05
    )

    for index in (0, 2, 3):
        vehicle.fly_to(index)
    node.kill()
    node = start(tmp_path / "site.yaml")
    node.wait_sensor("uav", SensorStatus.ON_DUTY)
    vehicle.wait_requests()

    assert node.trigger("pause").success
    vehicle.wait_requests("push", "current 0")
    assert [item.command for item in vehicle.mission] == [LOITER]
    held = flown[2] if math.dist(*flown[1:3]) < 5 * UAV["speed"] else flown[1]
    assert place(vehicle.mission[0]) == pytest.approx(held, abs=0.02)
    assert node.trigger("resume").success
    vehicle.wait_requests("push", "current 0")
    rest = [place(item) for item in vehicle.mission if item.command == WAYPOINT]
    assert vehicle.mission[0].command == SPEED
    assert rest[1:] == flown[len(flown) - len(rest) + 1 :]
    assert len(rest) < len(flown)

    vehicle.mode = "POSCTL"
    assert "pilot" in node.wait_sensor("uav", SensorStatus.UNAVAILABLE).reason
    for service in ("pause", "resume", "next_cycle"):
        node.trigger(service)
    assert node.stop() == 0
    vehicle.wait_requests()

    # The pilot lands on the pad, and PX4 goes back to its earlier mode.
    vehicle.position, vehicle.armed, vehicle.mode = (5.0, 5.0, 0.0), False, "AUTO.MISSION"
    node = start(tmp_path / "site.yaml")
    node.wait_status(lambda status: status.sensors and "hand it over" in status.sensors[0].reason)
    vehicle.wait_requests()


def test_ardupilot_is_neither_armed_nor_switched_unless_the_site_opts_in(peer, start, tmp_path):
    vehicle = Vehicle(peer, "LOITER")
    node = start(site(tmp_path, autopilot="ardupilot"), seed=1)

    vehicle.wait_requests("push", "current 1")
    home, takeoff = vehicle.mission[:2]
    assert (home.frame, takeoff.command, takeoff.frame, takeoff.z_alt) == (0, TAKEOFF, 3, 15)
    assert place(home)[:2] == pytest.approx((5, 5), abs=0.02)
    vehicle.armed, vehicle.mode = True, "AUTO"
    for index in (3, *range(5, len(vehicle.mission) - 1)):
        vehicle.fly_to(index)
    vehicle.position, vehicle.armed = (5.0, 5.0, 0.0), False
    vehicle.wait_requests()
    assert node.trigger("next_cycle").success
    vehicle.wait_requests("push", "current 1")
    assert node.wait_status(lambda status: status.finished_cycles == 1).credited_last > 0

    vehicle.charge = 0.1
    node.wait_sensor("uav", SensorStatus.LOW_CHARGE)
    heard = len(node.statuses)
    peer.spin(0.5)
    assert {status.sensors[0].state for status in node.statuses[heard - 1 :]} == {
        SensorStatus.LOW_CHARGE
    }, "the full second battery must not hide the empty one"
    vehicle.connected = False
    assert "no link" in node.wait_sensor("uav", SensorStatus.UNAVAILABLE).reason


def test_ardupilot_is_armed_in_guided_started_paused_and_resumed(peer, start, tmp_path):
    vehicle = Vehicle(peer, "AUTO")
    vehicle.busy = False
    node = start(site(tmp_path, autopilot="ardupilot", arm=True), seed=1)

    vehicle.wait_requests("push", "current 1", "GUIDED", "arm", "command 300")
    vehicle.fly_to(3)
    vehicle.fly_to(5)

    assert node.trigger("pause").success
    vehicle.wait_requests("push", "current 1")
    assert node.trigger("resume").success
    vehicle.wait_requests("push", "current 1", "push", "current 2")
    assert not vehicle.ended

    assert node.stop() == 0
    vehicle.wait_requests()  # It is left to finish its mission and land.
