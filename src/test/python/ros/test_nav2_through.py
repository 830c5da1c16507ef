"""The nav2 driver against rclpy stand-ins for Nav2's navigator and docking server."""

import itertools
import math
from pathlib import Path as File

import pytest
from action_server import Goal, ManualServer
from geometry_msgs.msg import PoseStamped, PoseWithCovarianceStamped
from harness import LATCHED, ROVER, Peer, SimulatedClock, points, write_site
from nav2_msgs import action
from nav_msgs.msg import Path
from rsense.msg import SensorStatus

Spot = tuple[float, ...]


def write_corridor(folder: File, **driver: object) -> File:
    """Every route leads straight out, with a look each few metres, and back."""
    rover = {**ROVER, "base": [2, 2], "range": 6, "driver": {"type": "nav2", **driver}}
    world = {"units": "metres", "area": [[0, 0], [40, 0], [40, 4], [0, 4]]}
    if "dock" in driver:
        rover["pose_topic"] = "rover/amcl_pose"
    return write_site(folder, rover, world=world)


def poses_of(goal: Goal) -> list[Spot]:
    return points(getattr(goal.request.poses, "goals", goal.request.poses))


def stand_at(goal: Goal, spot: Spot) -> None:
    """The navigator's feedback, from a tree that has dropped no pose."""
    pose = PoseStamped()
    pose.pose.position.x, pose.pose.position.y = spot[:2]
    goal.feed_back(current_pose=pose, number_of_poses_remaining=len(poses_of(goal)))


def just_past(here: Spot, onward: Spot) -> Spot:
    return tuple(
        a + 0.1 * (b - a) / math.dist(here, onward) for a, b in zip(here, onward, strict=True)
    )


@pytest.fixture
def follower(peer: Peer) -> ManualServer:
    return ManualServer(peer, action.FollowWaypoints, "rover/follow_waypoints")


@pytest.mark.layouts
def test_a_rover_drives_through_and_stops_at_each_pose_of_a_blocked_piece(
    peer, start, follower, tmp_path
):
    routes = peer.listen(Path, "rover/waypoints")
    node = start(write_corridor(tmp_path, through=True), seed=1)
    assert "navigate_through_poses" in node.wait_sensor("rover", SensorStatus.UNAVAILABLE).reason
    navigator = ManualServer(peer, action.NavigateThroughPoses, "rover/navigate_through_poses")
    goal = navigator.next_goal()
    route = points(peer.wait_for(lambda: routes and routes[-1].poses))

    step = 0
    while len(piece := poses_of(goal)) < 3:
        assert piece == route[step : step + len(piece)]
        step += len(piece)
        goal.end("succeed")
        goal = navigator.next_goal()

    # The tree has overlooked a pose, and would send the rover back to it.
    stand_at(goal, just_past(*piece[:2]))
    replaced, goal = goal, navigator.next_goal()
    replaced.end("abort")
    piece = poses_of(goal)
    assert piece == route[step + 1 : step + 1 + len(piece)]

    # A success far from the last pose is that of the replaced goal's path.
    goal.end("succeed")
    goal = navigator.next_goal()
    assert poses_of(goal) == piece
    assert not follower.has_new_goal()

    goal.end("abort")
    stops = follower.next_goal()
    assert poses_of(stops) == piece
    stops.end("succeed")
    goal = navigator.next_goal()
    assert poses_of(goal)[0] == route[step + 1 + len(piece)]
    assert node.trigger("pause").success
    navigator.confirm_cancel(goal)


def test_a_rover_undocks_for_each_route_and_is_home_only_on_its_dock(
    peer, start, follower, tmp_path
):
    clock = SimulatedClock(peer, 10)
    docker = ManualServer(peer, action.DockRobot, "rover/dock_robot")
    undocker = ManualServer(peer, action.UndockRobot, "rover/undock_robot")
    amcl = peer.node.create_publisher(PoseWithCovarianceStamped, "rover/amcl_pose", LATCHED)
    docked = PoseWithCovarianceStamped()
    # The dock is 0.7 m from the base, and AMCL's last pose lags.
    docked.pose.pose.position.x, docked.pose.pose.position.y = 1.1, 2.2
    amcl.publish(docked)
    node = start(write_corridor(tmp_path, dock="home"), use_sim_time=True)

    def a_retry(server: ManualServer) -> Goal:
        for _ in itertools.takewhile(lambda _: not server.has_new_goal(), range(100)):
            clock.seconds += 0.5
            peer.spin(0.03)
        return server.next_goal()

    undocker.next_goal().end("abort", success=False, error_code=905)
    assert "could not undock" in node.wait_sensor("rover", SensorStatus.FAILED).reason
    assert not follower.has_new_goal()
    a_retry(undocker).end("succeed")
    follower.next_goal().end("succeed")
    goal = docker.next_goal()
    assert (goal.request.dock_id, goal.request.use_dock_id) == ("home", True)
    goal.end("abort", success=False, error_code=904)
    node.wait_status(lambda status: "does not see the dock" in status.sensors[0].reason)

    # After a restart, too, all that is left is to dock.
    goal = a_retry(docker)
    node.kill()
    node = start(tmp_path / "site.yaml", use_sim_time=True)
    docker.confirm_cancel(goal)
    docker.next_goal().end("succeed")
    assert not follower.has_new_goal() and not undocker.has_new_goal()

    peer.spin(0.3)
    assert node.trigger("next_cycle").success
    # So the server answers for a rover that someone has taken off its dock.
    undocker.next_goal().end("abort")
    follower.next_goal()
