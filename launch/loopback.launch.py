"""Include this first to keep a simulation on this machine, out of any real robot's hearing."""

import os

from launch.actions import SetEnvironmentVariable, UnsetEnvironmentVariable

from launch import LaunchDescription

# Each of these would let discovery reach other hosts.
WAYS_OUT = (
    "ROS_STATIC_PEERS",
    "ROS_DISCOVERY_SERVER",
    "CYCLONEDDS_URI",
    "FASTRTPS_DEFAULT_PROFILES_FILE",
    "FASTDDS_DEFAULT_PROFILES_FILE",
    "GZ_RELAY",
    "IGN_RELAY",
)


def generate_launch_description() -> LaunchDescription:
    settings = {"GZ_IP": "127.0.0.1", "IGN_IP": "127.0.0.1"}
    if os.environ.get("ROS_DISTRO") == "humble":
        settings["ROS_LOCALHOST_ONLY"] = "1"
    else:
        settings["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
    return LaunchDescription(
        [
            *(SetEnvironmentVariable(name, value) for name, value in settings.items()),
            *(UnsetEnvironmentVariable(name) for name in WAYS_OUT if name in os.environ),
        ]
    )
