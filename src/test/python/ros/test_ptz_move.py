"""The ptz_move driver against an rclpy stand-in for the Axis driver."""

import math

import pytest
from action_server import ManualServer
from harness import CAMERA, write_site
from ptz_action_server_msgs.action import PtzMove
from ptz_action_server_msgs.msg import PtzState
from rsense.msg import PtzCommand, SensorStatus

# Every pan is to the left of the mount, and many are more than half a turn away from it.
AXIS = {**CAMERA, "driver": "ptz_move", "pan_degrees": [100, 280]}


@pytest.fixture
def server(peer):
    return ManualServer(peer, PtzMove, "cam/move_ptz/position_abs")


def target(goal):
    return getattr(goal.request, "ptz", goal.request)


@pytest.mark.layouts
def test_moves_have_the_servers_signs_and_replace_each_other(peer, start, server, tmp_path):
    commands = peer.listen(PtzCommand, "cam/ptz")
    node = start(write_site(tmp_path, AXIS))
    goal = server.next_goal()
    for _ in range(10):
        command = peer.wait_for(lambda: commands and commands.pop())
        clockwise = -command.pan if command.pan <= math.pi else 2 * math.pi - command.pan
        sent = target(goal)
        assert [sent.pan, sent.tilt, sent.zoom] == pytest.approx(
            [clockwise, command.tilt, command.zoom], abs=1e-6
        )
        assert sent.tilt < 0, "it looks down, at the ground"
        assert node.trigger("next_cycle").success
        server.confirm_cancel(goal)
        goal = server.next_goal()

    assert node.trigger("pause").success
    server.confirm_cancel(goal)
    assert node.trigger("resume").success
    again = server.next_goal()
    assert again.request == goal.request
    again.end("succeed", success=False)
    node.wait_sensor("cam", SensorStatus.FAILED)


def test_only_a_move_that_the_camera_confirms_earns_credit(peer, start, server, tmp_path):
    state = PtzState()
    peer.repeat(PtzState, "cam/ptz_state", lambda: state)
    node = start(write_site(tmp_path, AXIS))

    def finish_move(least_tilt):
        goal = server.next_goal()
        wanted = target(goal)
        state.pan, state.tilt, state.zoom = wanted.pan, max(least_tilt, wanted.tilt), wanted.zoom
        peer.spin(0.3)
        goal.end("succeed", success=True)
        peer.spin(0.3)

    finish_move(least_tilt=-math.pi / 2)
    node.trigger("next_cycle")
    status = node.wait_status(lambda status: status.finished_cycles == 1)
    assert status.credited_last == pytest.approx(status.promised_last)
    assert status.credited_last > 0

    # The default dome cannot look down, and says that it succeeded all the same.
    finish_move(least_tilt=0.0)
    assert "limits" in node.wait_sensor("cam", SensorStatus.FAILED).reason
