"""scripts/isolated, with and without network namespaces."""

import os
import subprocess
from pathlib import Path

import pytest

ISOLATED = Path(__file__).parents[4] / "scripts" / "isolated"


def isolated(*command, **environment):
    return subprocess.run(
        [ISOLATED, *command], env={**os.environ, **environment}, capture_output=True, text=True
    )


@pytest.mark.skipif(os.environ.get("RSENSE_ISOLATION") != "namespace", reason="none is allowed")
def test_a_command_gets_a_network_of_its_own_and_keeps_its_exit_status():
    result = isolated("sh", "-c", "readlink /proc/self/ns/net; exit 7")
    assert result.stdout.startswith("net:")
    assert result.stdout.strip() != os.readlink("/proc/self/ns/net")
    assert result.returncode == 7


def test_without_namespaces_ros_is_kept_on_localhost_in_another_domain(tmp_path):
    (tmp_path / "unshare").symlink_to("/bin/false")
    result = isolated(
        "env",
        PATH=f"{tmp_path}:{os.environ['PATH']}",
        ROS_DISTRO="jazzy",
        ROS_DOMAIN_ID="5",
        ROS_STATIC_PEERS="localhost",
    )
    settings = dict(line.partition("=")[::2] for line in result.stdout.splitlines())
    assert settings["ROS_AUTOMATIC_DISCOVERY_RANGE"] == "LOCALHOST"
    assert "ROS_STATIC_PEERS" not in settings
    assert int(settings["ROS_DOMAIN_ID"]) in set(range(1, 102)) - {5}
    assert "stays on localhost" in result.stderr
