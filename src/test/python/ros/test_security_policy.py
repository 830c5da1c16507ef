"""Holds the shipped SROS2 policy to the real node's graph. No DDS security runs here."""

import fnmatch
import itertools
import pathlib
import xml.etree.ElementTree as ElementTree

import pytest
from ament_index_python import get_package_share_directory
from harness import CAMERA, UAV, write_site
from rsense.msg import Status

POLICY = ElementTree.parse(
    pathlib.Path(get_package_share_directory("rsense")) / "config/sros2/policy.xml"
)
SENSORS = ("uav1", "uav2", "cam1", "cam2")


def allows(enclave, verb, name):
    """DDS matches a permission's names as fnmatch does."""
    profile = POLICY.find(f".//enclave[@path='{enclave}']//profile")
    patterns = [entry.text for entry in profile.findall(f"*[@{verb}='ALLOW']/*")]
    return any(
        fnmatch.fnmatchcase(name, p.replace("~", f"/{profile.get('node')}")) for p in patterns
    )


@pytest.mark.parametrize(("reader", "owner"), list(itertools.product(SENSORS, repeat=2)))
def test_a_sensor_reaches_only_its_own_topics(reader, owner):
    enclave = f"/sensors/{reader}"
    for topic, verb in itertools.product(("waypoints", "ptz", "pose"), ("subscribe", "publish")):
        assert allows(enclave, verb, f"/{owner}/{topic}") == (reader == owner)
    goals = f"/{owner}/follow_waypoints/_action/send_goal"
    assert allows(enclave, "reply", goals) == (reader == owner)
    for topic in ("/rsense/markers", "/rsense/status", "/rosout", f"/{reader}0/waypoints"):
        assert not allows(enclave, "subscribe", topic)
    assert not allows(enclave, "request", "/rsense/pause")


def test_the_operator_steers_but_cannot_get_at_a_route():
    assert allows("/operator", "request", "/rsense/pause")
    assert allows("/operator", "subscribe", "/rsense/status")
    assert not allows("/operator", "request", "/rsense/set_parameters")
    assert not any(allows("/operator", "subscribe", t) for t in ("/uav1/waypoints", "/uav1/pose"))


def test_it_allows_every_endpoint_of_the_coordinator(peer, start, tmp_path):
    uav = {
        **UAV,
        "name": "uav1",
        "driver": {"type": "mavros", "autopilot": "px4"},
        "battery_topic": "uav1/battery",
    }
    camera = {**CAMERA, "name": "cam1", "driver": "ptz_move"}
    origin = {"latitude": 47.4, "longitude": 8.5}
    world = {"origin": origin, "area": [[0, 0], [40, 0], [40, 30], [0, 30]]}
    node = start(write_site(tmp_path, uav, camera, world=world), use_sim_time=True)
    node.wait_state(Status.WAITING)
    graph = {
        "publish": peer.node.get_publisher_names_and_types_by_node,
        "subscribe": peer.node.get_subscriber_names_and_types_by_node,
        "reply": peer.node.get_service_names_and_types_by_node,
        "request": peer.node.get_client_names_and_types_by_node,
    }

    def endpoints():
        return [
            (verb, name.removeprefix(peer.namespace))
            for verb, lister in graph.items()
            for name, _ in lister("rsense", peer.namespace)
        ]

    peer.wait_for(lambda: "rsense" in peer.node.get_node_names(), "the node in the graph")
    peer.wait_for(lambda: ("reply", "/rsense/replan") in endpoints(), "its last service")
    assert {verb for verb, _ in endpoints()} == set(graph)
    assert [entry for entry in endpoints() if not allows("/coordinator", *entry)] == []
