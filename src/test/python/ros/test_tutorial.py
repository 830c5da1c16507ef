"""The tutorial as far as its simulated robots; the tools' tests follow the rest."""

import re
import subprocess

from manual import ROOT, TUTORIAL, follow


def test_the_tutorials_rover_patrols_through_the_node(ros_context, tmp_path):
    logs = []

    def run(words):
        if not logs and words[0] != "report":
            hurry = {"plan": ["--rounds", "2"], "simulate": ["--cycles", "1"]}.get(words[0], [])
            done = subprocess.run(
                [ROOT / "rsense", *words, *hurry], cwd=tmp_path, capture_output=True, text=True
            )
            assert done.returncode == 0, done.stdout + done.stderr
            if "--ros" in words:
                logs.append(done.stdout)

    follow(TUTORIAL, tmp_path, run)
    promised, met = re.search(r"promised ([\d.]+)%.* bear out ([\d.]+)%", logs[0]).groups()
    assert float(met) >= 0.95 * float(promised) > 0
