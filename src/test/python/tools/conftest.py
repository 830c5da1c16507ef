"""Fixtures for the tests that check the command's files with other people's tools."""

import subprocess
from pathlib import Path

import pytest

LAUNCHER = Path(__file__).parents[4] / "rsense"


@pytest.fixture(scope="session")
def rsense():
    """rsense(*arguments) runs the command, which must succeed, and returns what it printed."""

    def run(*arguments):
        command = [LAUNCHER, *map(str, arguments)]
        result = subprocess.run(command, capture_output=True, text=True, check=False)
        assert result.returncode == 0, result.stderr
        return result.stdout

    return run
