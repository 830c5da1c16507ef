"""Starts the coordinator: ros2 launch rsense rsense.launch.py site:=site.yaml"""

from pathlib import Path

from launch.actions import DeclareLaunchArgument, OpaqueFunction
from launch.substitutions import LaunchConfiguration, TextSubstitution
from launch_ros.actions import Node
from launch_ros.parameter_descriptions import ParameterValue

from launch import LaunchContext, LaunchDescription

# Each is passed on only if it is given, so that params_file and the node's own defaults hold.
PARAMETERS: dict[str, tuple[type, str]] = {
    "site": (str, "The site file. Required, here or in params_file."),
    "plan": (str, "The plan file: loaded if it fits the site, else computed and saved."),
    "journal": (str, "The journal of draws, from which a restart resumes the running cycle."),
    "keep_improving": (bool, "false leaves the node's own plan as it was at the time limit."),
    "show_routes": (bool, "true shows the secret draw in the markers."),
    "use_sim_time": (bool, "true follows /clock."),
    "simulator": (str, "builtin or gazebo replaces the site file's drivers and topics."),
    "seed": (int, "Makes the draws repeatable, and so not secret. For replay only."),
}


def coordinator(context: LaunchContext) -> list[Node]:
    given = context.launch_configurations
    overrides = {
        name: ParameterValue(TextSubstitution(text=given[name]), value_type=kind)
        for name, (kind, _) in PARAMETERS.items()
        if given[name]
    }
    # launch_ros would skip a missing file with no more than a warning.
    if not Path(given["params_file"]).is_file():
        raise FileNotFoundError(f"params_file: there is no file {given['params_file']}")
    return [
        Node(
            package="rsense",
            executable="coordinator",
            namespace=LaunchConfiguration("namespace"),
            parameters=[given["params_file"], overrides],
            ros_arguments=["--log-level", given["log_level"]],
            respawn=given["respawn"] == "true",
            respawn_delay=2.0,
            output="screen",
        )
    ]


def generate_launch_description() -> LaunchDescription:
    defaults = Path(__file__).parent.parent / "config" / "rsense.yaml"
    return LaunchDescription(
        [
            *(
                DeclareLaunchArgument(name, default_value="", description=description)
                for name, (_, description) in PARAMETERS.items()
            ),
            DeclareLaunchArgument(
                "params_file",
                default_value=str(defaults),
                description="A file of the node's parameters; the arguments above override it.",
            ),
            DeclareLaunchArgument(
                "namespace",
                default_value="",
                description="The namespace of the node and of the sensors' topics.",
            ),
            DeclareLaunchArgument(
                "respawn",
                default_value="false",
                choices=["true", "false"],
                description="Whether to start the node again if it dies.",
            ),
            DeclareLaunchArgument(
                "log_level",
                default_value="info",
                choices=["debug", "info", "warn", "error", "fatal"],
                description="The least severity that is logged.",
            ),
            OpaqueFunction(function=coordinator),
        ]
    )
