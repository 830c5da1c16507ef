"""Pose and battery topics of each type and QoS."""

from geometry_msgs.msg import PoseStamped, PoseWithCovarianceStamped
from harness import LATCHED, ROVER, write_site
from nav_msgs.msg import Odometry
from rclpy.qos import qos_profile_sensor_data
from rsense.msg import SensorStatus, Status
from sensor_msgs.msg import BatteryState
from std_msgs.msg import String


def rover(name):
    return {
        **ROVER,
        "name": name,
        "pose_topic": f"{name}/where",
        "battery_topic": f"{name}/battery",
        "timeout_seconds": 1,
    }


def at_base(message, pose, frame="map"):
    message.header.frame_id = frame
    pose(message).position.x, pose(message).position.y = map(float, ROVER["base"])
    return message


def test_types_and_qos_are_taken_from_the_publishers(peer, start, tmp_path):
    stamped = at_base(PoseStamped(), lambda m: m.pose)
    stream = peer.repeat(PoseStamped, "stamped/where", lambda: stamped, qos_profile_sensor_data)
    odometry = at_base(Odometry(), lambda m: m.pose.pose, "odom")
    peer.repeat(Odometry, "odometry/where", lambda: odometry)
    # AMCL says where a still robot is once, maybe long before the node starts.
    amcl = peer.node.create_publisher(PoseWithCovarianceStamped, "amcl/where", LATCHED)
    amcl.publish(at_base(PoseWithCovarianceStamped(), lambda m: m.pose.pose))
    peer.node.create_publisher(String, "wrong/where", 1)

    names = ["stamped", "odometry", "amcl", "wrong"]
    node = start(write_site(tmp_path, *map(rover, names)))
    fit = (SensorStatus.ON_DUTY, SensorStatus.READY)
    node.wait_status(lambda s: [e.name for e in s.sensors if e.state in fit] == names[:3])
    node.wait_state(Status.DEGRADED)
    assert "wrong/where is a std_msgs/msg/String" in node.log
    assert node.log.count("in the frame 'odom'") == 1

    stream.cancel()
    node.wait_sensor("stamped", SensorStatus.SILENT)
    node.wait_status(lambda status: status.sensors[2].state in fit, "AMCL's robot to stay fit")
    peer.node.destroy_publisher(amcl)
    node.wait_sensor("amcl", SensorStatus.SILENT)
    peer.node.create_publisher(PoseWithCovarianceStamped, "amcl/where", LATCHED)
    peer.spin(0.8)
    assert node.statuses[-1].sensors[2].state == SensorStatus.SILENT, "a new AMCL has no pose yet"

    low = BatteryState(percentage=0.1)
    peer.repeat(BatteryState, "odometry/battery", lambda: low, qos_profile_sensor_data)
    node.wait_sensor("odometry", SensorStatus.LOW_CHARGE)
    status = node.wait_status(lambda status: status.plan == Status.PLAN_NONE)
    assert status.worst_case == 0
    assert status.unwatched
    assert all(0 <= target.x <= 40 and 0 <= target.y <= 30 for target in status.unwatched)
