"""Patrols a site in Gazebo: ros2 launch rsense gazebo.launch.py site:=site.yaml"""

import atexit
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from ament_index_python import PackageNotFoundError, get_package_prefix
from launch.actions import (
    DeclareLaunchArgument,
    ExecuteProcess,
    IncludeLaunchDescription,
    LogInfo,
    OpaqueFunction,
    SetEnvironmentVariable,
    Shutdown,
)
from launch.launch_description_sources import PythonLaunchDescriptionSource
from launch.substitutions import TextSubstitution
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from launch import Action, LaunchContext, LaunchDescription

HERE = Path(__file__).parent
INSTALL = "install it: sudo apt install ros-$ROS_DISTRO-"


def require(package: str, way_out: str) -> None:
    try:
        get_package_prefix(package)
    except PackageNotFoundError:
        raise RuntimeError(f"the ROS package {package} is missing; {way_out}") from None


def simulator() -> list[str]:
    """Gazebo's own command. ros_gz_sim would run it in a shell, whose child outlives the launch."""
    if os.environ.get("ROS_DISTRO") == "humble" and shutil.which("ign"):
        return ["ign", "gazebo"]
    if not shutil.which("gz"):
        raise RuntimeError(f"Gazebo is missing; {INSTALL}ros-gz")
    return ["gz", "sim"]


def write_world(site: str) -> Path:
    """Writes the world into a folder that lasts as long as this launch."""
    folder = Path(tempfile.mkdtemp(prefix="rsense-gazebo-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    rsense = Path(get_package_prefix("rsense"), "lib", "rsense", "rsense")
    command = [str(rsense), "gazebo", "-o", str(folder), "--", os.path.expanduser(site)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise RuntimeError(result.stderr.strip())
    return folder


def text(value: object) -> ParameterValue:
    """A parameter that is not read as YAML."""
    return ParameterValue(TextSubstitution(text=str(value)), value_type=str)


def simulation(context: LaunchContext) -> list[Action]:
    given = context.launch_configurations
    gazebo = simulator()
    require("ros_gz_bridge", INSTALL + "ros-gz")
    if given["rviz"] == "true":
        require("rviz2", f"pass rviz:=false, or {INSTALL}rviz2")
    folder = write_world(given["site"])

    flags = ["-r"] if given["gui"] == "true" else ["-r", "-s", "--headless-rendering"]
    # Otherwise any other world on this machine would share its clock and its topics.
    partition = folder.name
    actions: list[Action] = [
        SetEnvironmentVariable("GZ_PARTITION", partition),
        SetEnvironmentVariable("IGN_PARTITION", partition),
        LogInfo(msg=f"Gazebo's own tools see this world with GZ_PARTITION={partition}"),
        ExecuteProcess(
            cmd=[*gazebo, *flags, str(folder / "world.sdf")],
            name="gazebo",
            output="screen",
            on_exit=Shutdown(),
        ),
        Node(
            package="ros_gz_bridge",
            executable="parameter_bridge",
            parameters=[{"config_file": text(folder / "bridge.yaml")}],
            output="screen",
        ),
        Node(
            package="rsense",
            executable="coordinator",
            parameters=[
                {
                    "site": text(given["site"]),
                    "plan": text(given["plan"]),
                    # Every launch starts a new world, so there is no cycle to resume.
                    "journal": os.devnull,
                    "simulator": "gazebo",
                    "use_sim_time": True,
                    "show_routes": True,
                }
            ],
            output="screen",
            on_exit=Shutdown(),
        ),
    ]
    if given["rviz"] == "true":
        view = HERE.parent / "config" / "rsense.rviz"
        actions.append(
            Node(
                package="rviz2",
                executable="rviz2",
                arguments=["-d", str(view)],
                parameters=[{"use_sim_time": True}],
            )
        )
    return actions


def generate_launch_description() -> LaunchDescription:
    return LaunchDescription(
        [
            DeclareLaunchArgument("site", description="The site file. Its drivers are not used."),
            DeclareLaunchArgument(
                "plan",
                default_value="",
                description="The plan file: loaded if it fits the site, else computed and saved.",
            ),
            DeclareLaunchArgument(
                "gui",
                default_value="true",
                choices=["true", "false"],
                description="Whether to open Gazebo's window.",
            ),
            DeclareLaunchArgument(
                "rviz",
                default_value="false",
                choices=["true", "false"],
                description="Whether to open RViz as well.",
            ),
            # A simulated robot's cmd_vel must not reach a real robot of the same name.
            IncludeLaunchDescription(
                PythonLaunchDescriptionSource(str(HERE / "loopback.launch.py"))
            ),
            OpaqueFunction(function=simulation),
        ]
    )
