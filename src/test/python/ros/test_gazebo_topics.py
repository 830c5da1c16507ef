"""Every topic of the bridge against the world's systems and against the running node."""

import subprocess
from xml.etree import ElementTree

import yaml
from ament_index_python import get_package_prefix
from harness import CAMERA, ROVER, UAV, write_site

# From each system's source: the element that names its topic, its type and the way it flows.
SYSTEMS = {
    "VelocityControl": ("topic", "gz.msgs.Twist", "ROS_TO_GZ"),
    "DiffDrive": ("topic", "gz.msgs.Twist", "ROS_TO_GZ"),
    "JointTrajectoryController": ("topic", "gz.msgs.JointTrajectory", "ROS_TO_GZ"),
    "OdometryPublisher": ("odom_topic", "gz.msgs.Odometry", "GZ_TO_ROS"),
    "JointStatePublisher": ("topic", "gz.msgs.Model", "GZ_TO_ROS"),
}
# The pairs that ros_gz_bridge converts.
PAIRS = {
    "gz.msgs.Clock": "rosgraph_msgs/msg/Clock",
    "gz.msgs.Twist": "geometry_msgs/msg/Twist",
    "gz.msgs.Odometry": "nav_msgs/msg/Odometry",
    "gz.msgs.JointTrajectory": "trajectory_msgs/msg/JointTrajectory",
    "gz.msgs.Model": "sensor_msgs/msg/JointState",
}
GANTRY = {
    "name": "cable",
    "type": "gantry",
    "base": [2, 5],
    "y": 26,
    "travel": [2, 38],
    "speed": 1,
    "range": 10,
    "miss": 0.2,
}


def test_the_bridge_joins_the_world_to_the_node(peer, start, tmp_path):
    # The site's own drivers and pose topics must give way.
    rover = {**ROVER, "base": [30, 5], "driver": "nav2", "pose_topic": "rover/amcl_pose"}
    site = write_site(tmp_path, UAV, rover, CAMERA, GANTRY)
    start(site, simulator="gazebo", use_sim_time=True)
    rsense = f"{get_package_prefix('rsense')}/lib/rsense/rsense"
    subprocess.run([rsense, "gazebo", site, "-o", tmp_path], check=True)
    bridge = yaml.safe_load((tmp_path / "bridge.yaml").read_text())

    in_world = [("/clock", "gz.msgs.Clock", "GZ_TO_ROS")]
    for plugin in ElementTree.parse(tmp_path / "world.sdf").findall("world/model/plugin"):
        element, *flow = SYSTEMS[plugin.get("name").split("::")[-1]]
        in_world.append((plugin.findtext(element), *flow))
    bridged = [(e["gz_topic_name"], e["gz_type_name"], e["direction"]) for e in bridge]
    assert sorted(bridged) == sorted(in_world)
    assert len(bridged) == 1 + 2 * 4
    assert all(PAIRS[e["gz_type_name"]] == e["ros_type_name"] for e in bridge)

    def on_node():
        if ("rsense", peer.namespace) not in peer.node.get_node_names_and_namespaces():
            return set()
        sent = peer.node.get_publisher_names_and_types_by_node("rsense", peer.namespace)
        heard = peer.node.get_subscriber_names_and_types_by_node("rsense", peer.namespace)
        return {(name, kind, "GZ_TO_ROS") for name, (kind,) in heard} | {
            (name, kind, "ROS_TO_GZ") for name, (kind,) in sent if kind in PAIRS.values()
        }

    resolve = peer.node.resolve_topic_name
    wanted = {(resolve(e["ros_topic_name"]), e["ros_type_name"], e["direction"]) for e in bridge}
    peer.wait_for(lambda: on_node() >= wanted, f"the node's topics {wanted}")
    assert on_node() == wanted
