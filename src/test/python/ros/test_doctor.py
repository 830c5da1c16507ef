"""The check-up, against rclpy stand-ins that are in order and that are not."""

import re
import time

from action_server import ManualServer
from geometry_msgs.msg import PoseWithCovarianceStamped, Twist
from harness import LATCHED, ROVER, Peer, write_site
from lifecycle_msgs.msg import State
from lifecycle_msgs.srv import GetState
from nav2_msgs.action import FollowWaypoints
from nav_msgs.msg import Odometry
from sensor_msgs.msg import BatteryState


def findings(log: str) -> dict[tuple[str, str], str]:
    """The verdict and the text for each sensor and subject."""
    found, sensor = {}, ""
    for line in log.splitlines():
        if match := re.match(r"  (OK|NOTE|FAULT) +(\S+) +(.*)", line):
            found[sensor, match[2]] = f"{match[1]} {match[3]}"
        elif not line.startswith("["):
            sensor = line
    return found


def stream_odometry(peer: Peer, name: str, frame: str, ahead_seconds: float = 0) -> None:
    def message() -> Odometry:
        odometry = Odometry()
        odometry.header.frame_id = frame
        stamp = odometry.header.stamp
        stamp.sec, stamp.nanosec = divmod(time.time_ns() + round(ahead_seconds * 1e9), 10**9)
        odometry.pose.pose.position.x = odometry.pose.pose.position.y = 5.0
        return odometry

    peer.repeat(Odometry, f"{name}/odom", message)


def nav2_rover(peer: Peer, name: str, x: float | None, state: int, charge: float) -> dict:
    """Starts its stand-ins. With no `x`, AMCL has had no initial pose."""
    ManualServer(peer, FollowWaypoints, f"{name}/follow_waypoints")
    answer = GetState.Response(current_state=State(id=state))
    peer.node.create_service(GetState, f"{name}/bt_navigator/get_state", lambda *_: answer)
    amcl = peer.node.create_publisher(PoseWithCovarianceStamped, f"{name}/amcl_pose", LATCHED)
    if x is not None:
        pose = PoseWithCovarianceStamped()
        # AMCL has been silent for an hour, which says nothing about its clock.
        pose.header.frame_id, pose.header.stamp.sec = "map", int(time.time()) - 3600
        pose.pose.pose.position.x, pose.pose.pose.position.y = x, 5.0
        amcl.publish(pose)
    peer.repeat(BatteryState, f"{name}/battery", lambda: BatteryState(percentage=charge))
    topics = {"pose_topic": f"{name}/amcl_pose", "battery_topic": f"{name}/battery"}
    return {**ROVER, "name": name, "driver": "nav2", **topics}


def test_a_site_in_order_passes_and_nothing_is_sent(peer, run, tmp_path):
    nav2 = nav2_rover(peer, "good", 5.6, State.PRIMARY_STATE_ACTIVE, 0.8)
    stream_odometry(peer, "good", "odom")
    # Under the coordinator, this driver begins by commanding a stop.
    commands = peer.listen(Twist, "bare/cmd_vel", 10)
    stream_odometry(peer, "bare", "map")
    site = write_site(tmp_path, nav2, {**ROVER, "name": "bare", "driver": "cmd_vel"})
    doctor = run("doctor", site=site, wait_seconds=50)
    assert doctor.exit_status() == 0
    found = findings(doctor.log)
    for subject in "driver", "poses", "base", "charge", "clock":
        assert found["good", subject].startswith("OK")
    assert found["good", "charge"] == "OK 80%"
    assert found["bare", "charge"].startswith("NOTE")
    assert commands == []


def test_each_fault_comes_with_its_way_out(peer, run, tmp_path):
    stream_odometry(peer, "astray", "odom", ahead_seconds=30)
    peer.listen(Twist, "bare/cmd_vel", 10)
    stream_odometry(peer, "bare", "odom")
    site = write_site(
        tmp_path,
        nav2_rover(peer, "unset", None, State.PRIMARY_STATE_INACTIVE, 80.0),
        nav2_rover(peer, "astray", 9.0, State.PRIMARY_STATE_ACTIVE, 0.1),
        {**ROVER, "name": "off", "driver": "nav2", "pose_topic": "nix", "battery_topic": "nil"},
        {**ROVER, "name": "bare", "driver": "cmd_vel"},
    )
    doctor = run("doctor", site=site, wait_seconds=4)
    assert doctor.exit_status() == 1
    expected = {
        ("unset", "Nav2"): "not active: bt_navigator; give AMCL an initial pose",
        ("unset", "poses"): "give its localizer an initial pose",
        ("unset", "charge"): "from 0 to 1",
        ("astray", "base"): "4 m from its base; bring it there",
        ("astray", "charge"): "10% is below min_charge; charge it",
        ("astray", "clock"): "30 s ahead of ours; synchronize",
        ("off", "driver"): "off/follow_waypoints; start Nav2",
        ("off", "poses"): "correct 'pose_topic'",
        ("off", "charge"): "correct 'battery_topic'",
        ("bare", "poses"): "odometry_origin",
    }
    faults = {key: text for key, text in findings(doctor.log).items() if text.startswith("FAULT")}
    assert faults.keys() == expected.keys()
    for key, text in expected.items():
        assert text in faults[key]
    assert "10 faults found" in doctor.log
