"""The nav2 driver against an rclpy stand-in for Nav2's waypoint follower."""

import math
import subprocess
import sys

import pytest
from action_server import ManualServer
from harness import ROVER, SimulatedClock, points, write_site
from nav2_msgs.action import FollowWaypoints
from nav_msgs.msg import Path
from rsense.msg import SensorStatus, Status

NAV2_ROVER = {**ROVER, "driver": "nav2"}


def missed(*indices):
    """The result's list, in the layout that is installed."""
    kind = FollowWaypoints.Result.get_fields_and_field_types()["missed_waypoints"]
    if "int32" in kind:
        return list(indices)
    from nav2_msgs import msg  # Humble's stand-in has no messages.

    if "WaypointStatus" in kind:
        return [msg.WaypointStatus(waypoint_status=3, waypoint_index=i) for i in indices]
    return [msg.MissedWaypoint(index=i) for i in indices]


def long_route(peer, node, server, routes):
    """Finishes cycles until a route is long enough, and returns it with its goal."""
    while True:
        goal = server.next_goal()
        peer.wait_for(lambda: routes, "the plain topic")
        route = points(routes.pop().poses)
        assert points(goal.request.poses) == route
        if len(route) >= 5:
            return route, goal
        goal.end("succeed")
        peer.wait_for(lambda: node.trigger("next_cycle").success)


@pytest.fixture
def server(peer):
    return ManualServer(peer, FollowWaypoints, "rover/follow_waypoints")


@pytest.mark.layouts
def test_a_route_goes_on_after_a_miss_and_a_pause(peer, start, server, tmp_path):
    routes = peer.listen(Path, "rover/waypoints")
    node = start(write_site(tmp_path, NAV2_ROVER))
    route, goal = long_route(peer, node, server, routes)
    assert {pose.header.frame_id for pose in goal.request.poses} == {"map"}

    # With stop_on_failure, Nav2 aborts at its first miss.
    goal.end("abort", missed_waypoints=missed(1))
    goal = server.next_goal()
    assert points(goal.request.poses) == route[2:]

    goal.feed_back(current_waypoint=1)
    peer.spin(0.3)
    assert node.trigger("pause").success
    peer.wait_for(lambda: goal.is_cancelling, "a request to cancel")
    assert node.trigger("resume").success
    peer.spin(0.3)
    assert not server.has_new_goal(), "Nav2 would end a goal that arrives while it cancels"
    goal.end("canceled")
    goal = server.next_goal()
    assert points(goal.request.poses) == route[3:]

    # Without stop_on_failure, Nav2 succeeds whatever it missed.
    goal.end("succeed", missed_waypoints=missed(len(route) - 4))
    assert "base" in node.wait_sensor("rover", SensorStatus.FAILED).reason


def test_a_restart_replaces_the_old_goal_and_an_exit_cancels(peer, start, server, tmp_path):
    routes = peer.listen(Path, "rover/waypoints")
    site = write_site(tmp_path, NAV2_ROVER)
    node = start(site)
    route, goal = long_route(peer, node, server, routes)
    journal = (tmp_path / "journal.jsonl").read_text()
    goal.feed_back(current_waypoint=2)
    peer.wait_for(lambda: (tmp_path / "journal.jsonl").read_text() != journal, "the progress")
    node.kill()

    node = start(site)
    server.confirm_cancel(goal)
    goal = server.next_goal()
    assert points(goal.request.poses) == route[2:]
    assert node.stop() == 0
    assert goal.is_cancelling


def test_a_stop_that_is_not_confirmed_is_reported_and_repeated(peer, start, server, tmp_path):
    node = start(write_site(tmp_path, NAV2_ROVER))
    goal = server.next_goal()
    server.cancels = False
    assert node.trigger("pause").success
    assert "not confirmed" in node.wait_sensor("rover", SensorStatus.FAILED).reason
    server.cancels = True
    server.confirm_cancel(goal)


def test_a_dwell_ends_a_goal_and_is_timed_on_the_ros_clock(peer, start, server, tmp_path):
    clock = SimulatedClock(peer, 10)
    routes = peer.listen(Path, "rover/waypoints")
    start(write_site(tmp_path, {**NAV2_ROVER, "dwell_seconds": 2}), use_sim_time=True)
    goal = server.next_goal()
    route = points(peer.wait_for(lambda: routes)[0].poses)
    first = points(goal.request.poses)
    assert first == route[: len(first)]

    goal.end("succeed")
    peer.spin(0.3)
    clock.seconds = 11.9
    peer.spin(0.3)
    assert not server.has_new_goal()
    clock.seconds = 12.1
    second = points(server.next_goal().request.poses)
    assert first + second == route[: len(first + second)]


def test_a_server_that_is_late_rejects_and_leaves(peer, start, tmp_path):
    rover = {**ROVER, "driver": {"type": "nav2", "action": "base/follow"}, "timeout_seconds": 0.5}
    node = start(write_site(tmp_path, rover), "-r", "base/follow:=renamed")
    absent = node.wait_sensor("rover", SensorStatus.UNAVAILABLE)
    assert absent.reason == f"there is no action server {peer.namespace}/renamed"
    node.wait_status(lambda status: status.plan == Status.PLAN_NONE)

    server = ManualServer(peer, FollowWaypoints, "renamed")
    server.accepts = False
    assert "rejected" in node.wait_sensor("rover", SensorStatus.FAILED).reason
    server.destroy()
    node.wait_sensor("rover", SensorStatus.UNAVAILABLE)

    server = ManualServer(peer, FollowWaypoints, "renamed")
    server.next_goal().end("abort")
    assert "aborted" in node.wait_sensor("rover", SensorStatus.FAILED).reason


DOOMED_SERVER = """
import os, sys, rclpy
from nav2_msgs.action import FollowWaypoints
from rclpy.action import ActionServer
rclpy.init()
node = rclpy.create_node("doomed", namespace=sys.argv[1])
ActionServer(node, FollowWaypoints, "rover/follow_waypoints", lambda goal: os._exit(0))
rclpy.spin(node)
"""


def test_a_server_that_crashes_and_is_back_before_the_graph_notices(peer, start, tmp_path):
    node = start(write_site(tmp_path, NAV2_ROVER))
    with subprocess.Popen([sys.executable, "-c", DOOMED_SERVER, peer.namespace]) as doomed:
        try:
            peer.wait_for(lambda: doomed.poll() is not None, "the server to crash on its goal")
        finally:
            doomed.kill()
    ManualServer(peer, FollowWaypoints, "rover/follow_waypoints")
    assert "lost" in node.wait_sensor("rover", SensorStatus.FAILED).reason


def test_a_hung_navigator_is_cancelled_and_its_waypoint_given_up_the_second_time(
    peer, start, server, tmp_path
):
    clock = SimulatedClock(peer, 10)
    routes = peer.listen(Path, "rover/waypoints")
    rover = {**ROVER, "driver": {"type": "nav2", "patience_seconds": 20}}
    node = start(write_site(tmp_path, rover, cycle_seconds=3000), use_sim_time=True)
    route, goal = long_route(peer, node, server, routes)
    allowed = 20 + 3 * math.dist(route[0], route[1]) / ROVER["speed"]
    goal.feed_back(current_waypoint=1)
    for rest in route[1:], route[2:]:
        peer.spin(0.2)
        clock.seconds += allowed - 1
        # The follower goes on talking while its navigator hangs.
        goal.feed_back(current_waypoint=len(goal.request.poses) - len(route) + 1)
        peer.spin(0.2)
        assert not goal.is_cancelling
        clock.seconds += 2
        server.confirm_cancel(goal)
        assert "no further" in node.wait_sensor("rover", SensorStatus.FAILED).reason
        clock.seconds += 11
        goal = server.next_goal()
        assert points(goal.request.poses) == rest
