"""The markers against what RViz demands of them, and against the secret."""

import math
from pathlib import Path as File

import pytest
import yaml
from geometry_msgs.msg import PoseStamped
from harness import CAMERA, UAV, points, write_site
from nav_msgs.msg import Path
from rcl_interfaces.srv import SetParameters
from rclpy.parameter import Parameter
from rsense.msg import PtzCommand
from visualization_msgs.msg import Marker, MarkerArray

RVIZ = File(__file__).parents[4] / "config" / "rsense.rviz"
PUBLIC = {"", "buildings", "fence", "detection", "weakest", "bases"}
SECRET = {"routes", "looks", "cones"}


def check_for_rviz(array, fixed_frame):
    assert len({(marker.ns, marker.id) for marker in array.markers}) == len(array.markers)
    for marker in array.markers:
        assert marker.header.frame_id == fixed_frame
        if marker.action == Marker.DELETEALL:
            continue
        text = marker.type == Marker.TEXT_VIEW_FACING
        assert (marker.scale.z if text else marker.scale.x) > 0 and marker.color.a > 0
        assert marker.points or text or marker.type == Marker.ARROW
        assert (
            len(marker.points) % {Marker.LINE_LIST: 2, Marker.TRIANGLE_LIST: 3}.get(marker.type, 1)
            == 0
        )
        assert len(marker.colors) in (0, len(marker.points))


def group(array, name):
    return [[(p.x, p.y, p.z) for p in m.points] for m in array.markers if m.ns == name]


def test_the_draw_is_shown_only_with_show_routes(peer, start, tmp_path):
    view = yaml.safe_load(RVIZ.read_text())["Visualization Manager"]
    frame = view["Global Options"]["Fixed Frame"]
    picture, moving = (display["Topic"]["Value"].lstrip("/") for display in view["Displays"])
    pictures, robots = peer.listen(MarkerArray, picture), peer.listen(MarkerArray, moving, 10)
    paths, presets = peer.listen(Path, "uav/waypoints"), peer.listen(PtzCommand, "cam/ptz")
    pose = PoseStamped()
    pose.header.frame_id, pose.pose.position.x, pose.pose.position.y = "map", 5.0, 5.0
    peer.repeat(PoseStamped, "uav/pose", lambda: pose)
    start(write_site(tmp_path, {**UAV, "pose_topic": "uav/pose"}, CAMERA), seed=1)

    def show_routes(on):
        switch = Parameter("show_routes", value=on).to_parameter_msg()
        peer.call(SetParameters, "rsense/set_parameters", parameters=[switch])
        peer.wait_for(lambda: bool(group(pictures[-1], "routes")) == on, "a new picture")

    peer.wait_for(lambda: pictures and paths and paths[-1].poses and presets, "a cycle")
    peer.spin(0.3)
    assert {marker.ns for array in pictures for marker in array.markers} - {"unseen"} == PUBLIC
    assert not robots
    (shed,) = group(pictures[-1], "buildings")
    assert set(shed) == {(x, y, z) for x in (16, 24) for y in (10, 18) for z in (0, 6)}

    show_routes(True)
    assert {marker.ns for marker in pictures[-1].markers} - {"unseen"} == PUBLIC | SECRET
    assert group(pictures[-1], "routes") == [points(paths[-1].poses)]
    # The cone's corners lie about the commanded axis.
    corners = set(group(pictures[-1], "cones")[0]) - {tuple(CAMERA["position"])}
    x, y, z = (sum(c[k] for c in corners) / 4 - CAMERA["position"][k] for k in range(3))
    assert math.remainder(math.atan2(y, x) - presets[-1].pan, math.tau) == pytest.approx(0)
    assert math.atan2(z, math.hypot(x, y)) == pytest.approx(presets[-1].tilt)
    assert peer.wait_for(lambda: robots, "the robots")[-1].markers[0].pose.position.x == 5

    show_routes(False)
    assert pictures[-1].markers[0].action == Marker.DELETEALL
    for array in pictures + robots:
        check_for_rviz(array, frame)
