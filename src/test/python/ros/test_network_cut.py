"""The coordinator and two robots on hosts of their own, and a cable that is pulled.

The hosts are network namespaces that the test makes, joined by a bridge in the test's own
namespace, which has no way out.
"""

import contextlib
import ctypes
import json
import os
import shutil
import socket
import subprocess
import sys
from types import SimpleNamespace

import pytest
import rclpy
from harness import LATCHED, ROVER, write_site
from rsense.msg import SensorStatus, Status

CLONE_NEWNET = 0x40000000
LIBC = ctypes.CDLL(None, use_errno=True)
IP = shutil.which("ip", path=f"{os.environ['PATH']}:/usr/sbin:/sbin")
HOSTS = ("station", "west", "east")

# Shared memory would carry messages past the cut.
WIRE_ONLY = {"FASTDDS_BUILTIN_TRANSPORTS": "UDPv4", "ROS_AUTOMATIC_DISCOVERY_RANGE": "SUBNET"}


def ip(command):
    subprocess.run([IP, *command.split()], check=True)


def checked(result):
    if result != 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))


def this_namespace():
    return os.open("/proc/thread-self/ns/net", os.O_RDONLY)


class Network:
    def __init__(self):
        self.hub, self.hosts = this_namespace(), {}
        ip("link add hub up type bridge mcast_snooping 0")

    def add(self, host):
        checked(LIBC.unshare(CLONE_NEWNET))
        try:
            self.hosts[host] = this_namespace()
            ip("link set lo up")
            ip(f"link add wire type veth peer name {host} netns /proc/{os.getpid()}/fd/{self.hub}")
            ip(f"address add 192.0.2.{len(self.hosts)}/24 dev wire")
            ip("link set wire up")
            ip("route add 224.0.0.0/4 dev wire")
        finally:
            checked(LIBC.setns(self.hub, CLONE_NEWNET))
        self.heal(host)

    @contextlib.contextmanager
    def on(self, host):
        """Processes that are started in this block run on that host."""
        checked(LIBC.setns(self.hosts[host], CLONE_NEWNET))
        try:
            yield
        finally:
            checked(LIBC.setns(self.hub, CLONE_NEWNET))

    def cut(self, host):
        ip(f"link set {host} nomaster")

    def heal(self, host):
        ip(f"link set {host} master hub up")

    def close(self):
        for host, namespace in self.hosts.items():
            ip(f"link delete {host}")
            os.close(namespace)
        ip("link delete hub")
        os.close(self.hub)


@pytest.fixture
def network(ros_context):
    if os.environ["RSENSE_ISOLATION"] != "namespace":
        pytest.skip("this system allows no network namespaces")
    assert [name for _, name in socket.if_nameindex() if name.startswith(("e", "w"))] == []
    with contextlib.closing(Network()) as network:
        for host in HOSTS:
            network.add(host)
        yield network


def print_statuses(namespace):
    def show(status):
        fields = {
            "states": [sensor.state for sensor in status.sensors],
            "unwatched_x": [point.x for point in status.unwatched],
            **{key: getattr(status, key) for key in ("plan", "worst_case", "worst_watched")},
        }
        print(json.dumps(fields), flush=True)

    rclpy.init()
    node = rclpy.create_node("watcher", namespace=namespace)
    node.create_subscription(Status, "rsense/status", show, LATCHED)
    rclpy.spin(node)


@pytest.fixture
def statuses(network, peer, tmp_path):
    """statuses() lists all so far. This file, run on the station's host, listens for them."""
    heard = tmp_path / "statuses.jsonl"
    with heard.open("w") as out, network.on("station"):
        command = [sys.executable, __file__, peer.namespace]
        watcher = subprocess.Popen(command, stdout=out, env={**os.environ, **WIRE_ONLY})
    yield lambda: [
        SimpleNamespace(**json.loads(line)) for line in heard.read_text().split("\n")[:-1]
    ]
    watcher.kill()
    watcher.wait()


def test_a_robot_that_is_cut_off_sits_out_and_rejoins(network, statuses, peer, run, tmp_path):
    quick = {**ROVER, "speed": 25, "budget": 36, "range": 8, "timeout_seconds": 1.5}
    site = write_site(
        tmp_path,
        {**quick, "name": "west", "base": [5, 15]},
        {**quick, "name": "east", "base": [35, 15]},
        cycle_seconds=2,
    )
    files = {"site": site, "plan": tmp_path / "plan.json", "journal": tmp_path / "journal"}
    with network.on("station"):
        run(
            "coordinator",
            env=WIRE_ONLY,
            simulator="builtin",
            time_limit=0.3,
            keep_improving=False,
            **files,
        )
    robots = {}
    for name in ("west", "east"):
        with network.on(name):
            robots[name] = run(
                "simulated_fleet", "-r", f"__node:={name}", env=WIRE_ONLY, site=site, sensors=name
            )

    def wait_until(west, plan, what):
        def met():
            wanted = ([west, SensorStatus.ON_DUTY], plan)
            return [status for status in statuses()[-1:] if (status.states, status.plan) == wanted]

        return peer.wait_for(met, what)[0]

    def finished(name):
        return robots[name].log.count("is back at its base")

    def wait_for_routes(name, more):
        goal = finished(name) + more
        peer.wait_for(lambda: finished(name) >= goal, f"{more} more routes of {name}")

    whole = wait_until(SensorStatus.ON_DUTY, Status.PLAN_FULL, "both robots on duty")
    assert whole.worst_case > 0
    assert not whole.unwatched_x
    wait_for_routes("west", 1)

    network.cut("west")
    fallback = wait_until(SensorStatus.SILENT, Status.PLAN_FRESH, "a fresh plan for east")
    assert fallback.worst_case == 0 < fallback.worst_watched
    assert min(fallback.unwatched_x) < 5
    before = finished("west")
    wait_for_routes("east", 3)
    assert finished("west") <= before + 1

    network.heal("west")
    healed = wait_until(SensorStatus.ON_DUTY, Status.PLAN_FULL, "west to rejoin")
    assert healed.worst_case == whole.worst_case
    wait_for_routes("west", 1)
    assert not any("starts elsewhere" in robot.log for robot in robots.values())


if __name__ == "__main__":
    print_statuses(sys.argv[1])
