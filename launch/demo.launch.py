"""The coordinator with a simulated fleet, on loopback: ros2 launch rsense demo.launch.py"""

import os
from pathlib import Path

from launch.actions import DeclareLaunchArgument, IncludeLaunchDescription, Shutdown
from launch.conditions import IfCondition
from launch.substitutions import LaunchConfiguration
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from launch import LaunchDescription

CONFIG = Path(__file__).parent.parent / "config"


def argument(name: str, kind: type) -> ParameterValue:
    return ParameterValue(LaunchConfiguration(name), value_type=kind)


def generate_launch_description() -> LaunchDescription:
    return LaunchDescription(
        [
            DeclareLaunchArgument(
                "site",
                default_value=str(CONFIG / "demo" / "site.yaml"),
                description="The site file. Its drivers and pose topics are not used.",
            ),
            DeclareLaunchArgument(
                "plan",
                default_value="",
                description="The plan file: loaded if it fits the site, else computed and saved.",
            ),
            DeclareLaunchArgument(
                "speed_up",
                default_value="10",
                description="How many times faster than real time the simulation runs, up to 50.",
            ),
            DeclareLaunchArgument(
                "rviz",
                default_value="false",
                choices=["true", "false"],
                description="Whether to open RViz.",
            ),
            IncludeLaunchDescription(str(Path(__file__).with_name("loopback.launch.py"))),
            Node(
                package="rsense",
                executable="coordinator",
                parameters=[
                    {
                        "site": argument("site", str),
                        "plan": argument("plan", str),
                        # A demo must neither resume nor overwrite a real patrol's journal.
                        "journal": os.devnull,
                        "simulator": "builtin",
                        "use_sim_time": True,
                        "show_routes": True,
                    }
                ],
                output="screen",
                on_exit=Shutdown(),
            ),
            Node(
                package="rsense",
                executable="simulated_fleet",
                parameters=[
                    {"site": argument("site", str), "speed_up": argument("speed_up", float)}
                ],
                output="screen",
                on_exit=Shutdown(),
            ),
            Node(
                package="rviz2",
                executable="rviz2",
                arguments=["--display-config", str(CONFIG / "rsense.rviz")],
                parameters=[{"use_sim_time": True}],
                condition=IfCondition(LaunchConfiguration("rviz")),
            ),
        ]
    )
