#!/usr/bin/env python3
"""Measures the real node from outside, and exits 1 if it misses a target.

usage: scripts/with-ros python3 scripts/bench/node.py latency|idle|soak [COUNT]

latency  50 sensors, COUNT cycles on the node's timer: from each cycle's start to its last command
idle     the same sensors, COUNT seconds within one cycle: processor time and resident memory
soak     the demo site, COUNT cycles through next_cycle: live heap and resident memory along the way

The journal is in the folder for temporary files, which TMPDIR chooses.
"""

import argparse
import contextlib
import json
import math
import os
import re
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import rclpy
import yaml
from ament_index_python import get_package_prefix, get_package_share_directory
from nav_msgs.msg import Path as Route
from rclpy.node import Node
from rclpy.qos import DurabilityPolicy, QoSProfile
from rsense.msg import PtzCommand, Status
from std_srvs.srv import Trigger

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)
BATCH = 10  # Calls in flight at once; a client keeps no more answers than this.
PERIOD_SECONDS = 0.1
DISCOVERY_CYCLES = 30  # Spare ones, in which the subscriptions may still be finding the node.
PROGRAMS = Path(get_package_prefix("rsense")) / "lib/rsense"


def fifty_sensors(folder: Path, cycle_seconds: float) -> Path:
    """25 rovers and 25 cameras on open ground. The rovers are as fast as the cycle needs."""
    spots = [(10 + 20 * (k % 5), 10 + 20 * (k // 5)) for k in range(25)]
    rover = {"type": "rover", "speed": 100 / cycle_seconds, "budget": 60, "clearance": 0.5}
    sight = {"range": 6, "miss": 0.2}
    site = {
        "format": "rsense-site/1",
        "world": {"area": [[0, 0], [100, 0], [100, 100], [0, 100]]},
        "detect": {"spacing": 2},
        "cycle_seconds": cycle_seconds,
        "sensors": [
            {"name": f"rover{k}", "base": [x, y], **rover, **sight}
            for k, (x, y) in enumerate(spots)
        ]
        + [
            {
                "name": f"cam{k}",
                "type": "ptz",
                "position": [x + 7, y, 3],
                "fov_degrees": 60,
                **sight,
            }
            for k, (x, y) in enumerate(spots)
        ],
    }
    path = folder / "site.yaml"
    path.write_text(yaml.safe_dump(site))
    return path


@contextlib.contextmanager
def coordinator(peer: Node, site: Path, folder: Path) -> Iterator[int]:
    """Plans beforehand, then runs the node until it patrols, and gives its process id."""
    plan = folder / "plan.json"
    planner = [str(PROGRAMS / "rsense"), "plan", str(site), "-o", str(plan), "--time-limit", "8"]
    summary = subprocess.check_output(planner, text=True)
    print(*re.findall(r"Each cycle draws.*", summary))
    command = [str(PROGRAMS / "coordinator"), "--ros-args"]
    for setting in (f"site:={site}", f"plan:={plan}", f"journal:={folder}/journal"):
        command += ["-p", setting]
    statuses: list[Status] = []
    listener = peer.create_subscription(Status, "rsense/status", statuses.append, LATCHED)
    with (folder / "log").open("wb") as log:
        node = subprocess.Popen(command, stdout=log, stderr=log)
    try:
        while not any(status.state == Status.PATROLLING for status in statuses):
            if node.poll() is not None:
                sys.exit((folder / "log").read_text())
            rclpy.spin_once(peer, timeout_sec=0.1)
        peer.destroy_subscription(listener)
        yield node.pid
    finally:
        node.terminate()
        node.wait()


def drain(subscription: Any) -> Iterator[tuple[int, int]]:
    """For each waiting message, the nanoseconds of its header and those at which DDS sent it."""
    while taken := subscription.handle.take_message(subscription.msg_type, True):
        seconds, nanoseconds = struct.unpack_from("<iI", taken[0], 4)
        yield seconds * 10**9 + nanoseconds, taken[1]["source_timestamp"]


def latency(peer: Node, folder: Path, cycles: int) -> bool:
    with coordinator(peer, fifty_sensors(folder, PERIOD_SECONDS), folder):
        # Messages wait unread until the end, so that reading them does not compete with the node.
        subscriptions = [
            peer.create_subscription(
                kind, f"{name}{k}/{topic}", lambda _: None, 2 * cycles + 100, raw=True
            )
            for kind, name, topic in ((Route, "rover", "waypoints"), (PtzCommand, "cam", "ptz"))
            for k in range(25)
        ]
        draw = (folder / "journal").read_bytes().partition(b"\n")[0]
        stolen, started = stolen_seconds(), time.monotonic()
        floor = bare_cycles(folder, draw, cycles + DISCOVERY_CYCLES)
        stolen = (stolen_seconds() - stolen) / (time.monotonic() - started) / (os.cpu_count() or 1)
    sent: dict[int, list[int]] = {}
    for subscription in subscriptions:
        for start, published in drain(subscription):
            sent.setdefault(start, []).append(published - start)
    whole = [each for each in sent.values() if len(each) == 50]
    print(f"{len(whole)} cycles of 50 commands, each with {len(draw)} bytes of journal")
    summarize("to the first command", [min(each) for each in whole])
    high = summarize("to the last command", [max(each) for each in whole])
    summarize("a bare wake-up and flush", floor)
    print(f"the hypervisor withheld {stolen:.1%} of the processors' time")
    return high < 10 and len(whole) >= cycles


def summarize(what: str, nanoseconds: list[int]) -> float:
    """Prints the median and the 99th percentile in milliseconds, and returns the latter."""
    ordered = sorted(each / 1e6 for each in nanoseconds)
    median, high = ordered[len(ordered) // 2], ordered[int(0.99 * len(ordered))]
    print(f"{what}: median {median:.1f} ms, 99th percentile {high:.1f} ms")
    return high


def bare_cycles(folder: Path, draw: bytes, cycles: int) -> list[int]:
    """The machine's floor: half-way between the node's cycles, only wakes up and flushes a draw."""
    start = json.loads(draw)["start"]
    first = math.ceil((time.time() - start) / PERIOD_SECONDS)
    nanoseconds = []
    with (folder / "probe").open("wb", buffering=0) as probe:
        for cycle in range(first, first + cycles):
            due = start + (cycle + 0.5) * PERIOD_SECONDS
            time.sleep(max(0, due - time.time()))
            probe.write(draw)
            os.fdatasync(probe.fileno())
            nanoseconds.append(round((time.time() - due) * 1e9))
    return nanoseconds


def stolen_seconds() -> float:
    """How long a virtual machine's processors have waited for real ones."""
    return int(Path("/proc/stat").read_text().split()[8]) / os.sysconf("SC_CLK_TCK")


def processor_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def resident_megabytes(pid: int) -> float:
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def idle(peer: Node, folder: Path, seconds: int) -> bool:
    with coordinator(peer, fifty_sensors(folder, 3600), folder) as pid:
        time.sleep(10)
        before = processor_seconds(pid)
        time.sleep(seconds)
        share, resident = (processor_seconds(pid) - before) / seconds, resident_megabytes(pid)
    print(
        f"idle for {seconds} s with 50 sensors: {share:.2%} of a core, {resident:.0f} MB resident"
    )
    return share < 0.02 and resident < 250


def live_heap_megabytes(pid: int) -> float:
    """A histogram of classes starts with a full collection, and ends with the total."""
    histogram = subprocess.check_output(["jcmd", str(pid), "GC.class_histogram"], text=True)
    return int(histogram.split()[-1]) / 1e6


def call_many(client: Any) -> None:
    """Calls a Trigger BATCH times. rclpy's executor would take far longer than the node."""
    for _ in range(BATCH):
        client.handle.send_request(Trigger.Request())
    answers, deadline = 0, time.monotonic() + 60
    while answers < BATCH:
        _, answer = client.handle.take_response(Trigger.Response)
        if answer is None and time.monotonic() < deadline:
            time.sleep(0.001)
        elif answer is None or not answer.success:
            sys.exit("next_cycle failed")
        else:
            answers += 1


def soak(peer: Node, folder: Path, cycles: int) -> bool:
    site = Path(get_package_share_directory("rsense")) / "config/demo/site.yaml"
    samples = []
    with coordinator(peer, site, folder) as pid:
        client = peer.create_client(Trigger, "rsense/next_cycle")
        client.wait_for_service()
        for name in ("uav1", "uav2"):
            peer.create_subscription(Route, f"{name}/waypoints", lambda _: None, LATCHED, raw=True)
        for tenth in range(1, 11):
            for _ in range(cycles // 10 // BATCH):
                call_many(client)
            heap, resident = live_heap_megabytes(pid), resident_megabytes(pid)
            journal = sum(file.stat().st_size for file in folder.glob("journal*")) / 1e6
            samples.append((heap, resident))
            print(
                f"{tenth * cycles // 10:7} cycles: live heap {heap:.2f} MB,"
                f" resident {resident:.1f} MB, journal {journal:.1f} MB",
                flush=True,
            )
    # The compiler is still at work in the first tenths.
    (heap, resident), (last_heap, last_resident) = samples[2], samples[-1]
    return last_heap < heap + 0.5 and last_resident < resident + 5


def main() -> int:
    measures = {"latency": (latency, 3000), "idle": (idle, 60), "soak": (soak, 100_000)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("measure", choices=measures)
    parser.add_argument("count", type=int, nargs="?")
    arguments = parser.parse_args()
    if not os.environ.get("RSENSE_ISOLATION"):
        parser.error("this commands robots; run it through scripts/with-ros")
    measure, count = measures[arguments.measure]
    rclpy.init()
    with tempfile.TemporaryDirectory() as folder:
        held = measure(rclpy.create_node("bench"), Path(folder), arguments.count or count)
    print("The target holds." if held else "The target is missed.")
    return 0 if held else 1


if __name__ == "__main__":
    sys.exit(main())
