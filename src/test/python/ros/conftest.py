"""Fixtures for the ROS tests. Run them with scripts/test-ros."""

import itertools
import os

import pytest
import rclpy
from harness import Coordinator, Peer, Process
from rclpy.signals import SignalHandlerOptions

NUMBERS = itertools.count(1)


@pytest.fixture(scope="session")
def ros_context(tmp_path_factory):
    if not os.environ.get("RSENSE_ISOLATION"):
        pytest.exit("these tests command robots; run them with scripts/test-ros", returncode=2)
    os.environ["ROS_HOME"] = str(tmp_path_factory.mktemp("ros_home"))
    rclpy.init(signal_handler_options=SignalHandlerOptions.NO)
    yield
    rclpy.shutdown()


@pytest.fixture
def peer(ros_context):
    """The test's rclpy node, in a namespace that no other test uses."""
    peer = Peer(f"/test{next(NUMBERS)}")
    yield peer
    peer.close()


@pytest.fixture
def processes(peer):
    """What a test has started. Each is ended afterwards, and its log shown if the test fails."""
    started = []
    yield started
    for process in started:
        process.close()
        print(process.log)
    assert not any("A callback failed" in process.log for process in started)


@pytest.fixture
def run(peer, processes, tmp_path):
    """run(EXECUTABLE, *ros_arguments, **parameters) starts one of the package's executables."""

    def run(*arguments, **parameters):
        log_file = tmp_path / f"process{len(processes)}.log"
        processes.append(Process(peer, log_file, *arguments, **parameters))
        return processes[-1]

    return run


@pytest.fixture
def start(peer, processes, tmp_path):
    """start(SITE, *ros_arguments, **parameters) starts the coordinator.

    Its plan and journal are in the test's folder, so starting it again is a restart.
    """

    def start(site, *arguments, **parameters):
        defaults = {
            "site": site,
            "plan": tmp_path / "plan.json",
            "journal": tmp_path / "journal.jsonl",
            "time_limit": 0.3,
            "keep_improving": False,  # A better plan would arrive in the middle of a test.
        }
        log_file = tmp_path / f"process{len(processes)}.log"
        processes.append(Coordinator(peer, log_file, *arguments, **{**defaults, **parameters}))
        return processes[-1]

    return start
