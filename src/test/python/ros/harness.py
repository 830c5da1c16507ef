"""What the ROS tests share: an rclpy peer, the installed executables, and a small site."""

import contextlib
import json
import os
import signal
import subprocess
import time

import rclpy
import yaml
from ament_index_python import get_package_prefix
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import DurabilityPolicy, QoSProfile
from rosgraph_msgs.msg import Clock
from rsense.msg import Status
from std_srvs.srv import Trigger

LATCHED = QoSProfile(depth=1, durability=DurabilityPolicy.TRANSIENT_LOCAL)

# Generous, for busy machines. A test that passes never waits this long.
PATIENCE_SECONDS = 60

UAV = {
    "name": "uav",
    "type": "uav",
    "base": [5, 5],
    "altitude": 15,
    "speed": 5,
    "budget": 70,
    "clearance": 2,
    "range": 24,
    "miss": 0.2,
}
ROVER = {
    "name": "rover",
    "type": "rover",
    "base": [5, 5],
    "speed": 1,
    "budget": 80,
    "clearance": 0.5,
    "range": 12,
    "miss": 0.2,
}
CAMERA = {
    "name": "cam",
    "type": "ptz",
    "position": [30, 25, 8],
    "fov_degrees": 60,
    "zoom": [1, 2],
    "range": 25,
    "miss": 0.2,
}


def write_site(folder, *sensors, **keys):
    """A yard of 40 m by 30 m around one shed. `keys` replace the site's top-level keys."""
    shed = {
        "type": "Feature",
        "properties": {"height": 6},
        "geometry": {
            "type": "Polygon",
            "coordinates": [[[16, 10], [24, 10], [24, 18], [16, 18], [16, 10]]],
        },
    }
    (folder / "yard.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [shed]})
    )
    site = {
        "format": "rsense-site/1",
        "world": {
            "buildings": "yard.geojson",
            "units": "metres",
            "area": [[0, 0], [40, 0], [40, 30], [0, 30]],
        },
        "detect": {"spacing": 4},
        "cycle_seconds": 600,
        "sensors": list(sensors),
        **keys,
    }
    path = folder / "site.yaml"
    path.write_text(yaml.safe_dump(site))
    return path


def points(poses):
    """The positions of a list of PoseStamped, to the millimetre."""
    return [
        tuple(round(c, 3) for c in (p.pose.position.x, p.pose.position.y, p.pose.position.z))
        for p in poses
    ]


class Peer:
    """An rclpy node in the test's own namespace. Its callbacks run while the test waits."""

    def __init__(self, namespace):
        self.namespace = namespace
        self.node = rclpy.create_node("peer", namespace=namespace, start_parameter_services=False)
        self.executor = SingleThreadedExecutor()
        self.executor.add_node(self.node)

    def wait_for(self, condition, what="a condition", seconds=PATIENCE_SECONDS):
        """Spins until the condition gives something true, and returns that."""
        deadline = time.monotonic() + seconds
        while not (result := condition()):
            assert time.monotonic() < deadline, f"waited {seconds} s in vain for {what}"
            self.executor.spin_once(timeout_sec=0.02)
        return result

    def spin(self, seconds):
        end = time.monotonic() + seconds
        self.wait_for(lambda: time.monotonic() >= end, seconds=seconds + PATIENCE_SECONDS)

    def listen(self, kind, topic, qos=LATCHED):
        """A list that grows by each message heard."""
        heard = []
        self.node.create_subscription(kind, topic, heard.append, qos)
        return heard

    def repeat(self, kind, topic, message, qos=10, period=0.05):
        """Publishes what `message()` gives, unless None, until the returned timer is cancelled."""
        publisher = self.node.create_publisher(kind, topic, qos)

        def publish():
            if (latest := message()) is not None:
                publisher.publish(latest)

        return self.node.create_timer(period, publish)

    def call(self, kind, service, **fields):
        client = self.node.create_client(kind, service)
        try:
            self.wait_for(client.service_is_ready, f"the service {service}")
            response = client.call_async(kind.Request(**fields))
            self.wait_for(response.done, f"an answer from {service}")
            return response.result()
        finally:
            self.node.destroy_client(client)

    def close(self):
        self.executor.shutdown()
        self.node.destroy_node()


class SimulatedClock:
    """Publishes `seconds` on /clock, again and again, once it is set."""

    def __init__(self, peer, seconds=None):
        self.seconds = seconds
        peer.repeat(Clock, "/clock", self._message, period=0.02)

    def _message(self):
        if self.seconds is None:
            return None
        message = Clock()
        message.clock.sec, message.clock.nanosec = divmod(round(self.seconds * 1e9), 10**9)
        return message


class Process:
    """One of the package's executables, in the peer's namespace, with its output in a file."""

    def __init__(self, peer, log_file, executable, *arguments, env=None, **parameters):
        self.peer, self._log_file = peer, log_file
        command = [f"{get_package_prefix('rsense')}/lib/rsense/{executable}", "--ros-args"]
        command += ["-r", f"__ns:={peer.namespace}", *map(str, arguments)]
        for name, value in parameters.items():
            command += [] if value is None else ["-p", f"{name}:={value}"]
        with log_file.open("wb") as log:
            self.process = subprocess.Popen(
                command, stdout=log, stderr=subprocess.STDOUT, env={**os.environ, **(env or {})}
            )

    @property
    def log(self):
        return self._log_file.read_text()

    def exit_status(self):
        """Waits for the end, while the peer goes on answering."""
        self.peer.wait_for(lambda: self.process.poll() is not None, "the process to end")
        return self.process.returncode

    def stop(self, how=signal.SIGINT):
        self.process.send_signal(how)
        return self.exit_status()

    def kill(self):
        self.process.kill()
        self.process.wait()

    def close(self):
        """Ends it gently if it can, so that the graph forgets it at once."""
        self.process.terminate()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(10)
        self.kill()


class Coordinator(Process):
    """The node under test, with every status that it has sent."""

    def __init__(self, peer, log_file, *arguments, name="rsense", **options):
        super().__init__(peer, log_file, "coordinator", *arguments, **options)
        self.name = name
        self.statuses = peer.listen(Status, f"{name}/status")

    def wait_status(self, condition, what="a status"):
        """Waits until the latest status meets the condition, and returns it."""

        def met():
            assert self.process.poll() is None, f"the node ended with {self.process.returncode}"
            return self.statuses and condition(self.statuses[-1])

        self.peer.wait_for(met, what)
        return self.statuses[-1]

    def wait_state(self, state):
        return self.wait_status(lambda status: status.state == state, f"the state {state}")

    def wait_sensor(self, name, state):
        """Waits until a sensor is in a state of SensorStatus, and returns its entry."""

        def entries(status):
            return [entry for entry in status.sensors if (entry.name, entry.state) == (name, state)]

        return entries(self.wait_status(entries, f"{name} in the state {state}"))[0]

    def trigger(self, service):
        """Calls next_cycle, pause, resume or replan, and returns the response."""
        return self.peer.call(Trigger, f"{self.name}/{service}")
