"""Include this first to keep a simulation on this machine, out of any real robot's hearing."""

import os

from launch.actions import LogInfo, SetEnvironmentVariable, UnsetEnvironmentVariable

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

# These keep to the discovery range. Zenoh ignores it and joins the local router, and so the robots.
CONFINED = ("rmw_fastrtps_cpp", "rmw_fastrtps_dynamic_cpp", "rmw_cyclonedds_cpp")


def generate_launch_description() -> LaunchDescription:
    settings = {"GZ_IP": "127.0.0.1", "IGN_IP": "127.0.0.1"}
    if os.environ.get("ROS_DISTRO") == "humble":
        settings["ROS_LOCALHOST_ONLY"] = "1"
    else:
        settings["ROS_AUTOMATIC_DISCOVERY_RANGE"] = "LOCALHOST"
    notes = []
    if (middleware := os.environ.get("RMW_IMPLEMENTATION") or CONFINED[0]) not in CONFINED:
        settings["RMW_IMPLEMENTATION"] = CONFINED[0]
        notes.append(
            LogInfo(
                msg=f"{middleware} could reach real robots, so this simulation uses {CONFINED[0]};"
                " set RMW_IMPLEMENTATION to that for your own tools too"
            )
        )
    return LaunchDescription(
        [
            *notes,
            *(SetEnvironmentVariable(name, value) for name, value in settings.items()),
            *(UnsetEnvironmentVariable(name) for name in WAYS_OUT if name in os.environ),
        ]
    )
