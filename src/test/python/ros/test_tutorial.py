"""The tutorial as far as its simulated robots; the tools' tests follow the rest."""

import re
import subprocess

from manual import ROOT, TUTORIAL, follow


def test_the_tutorials_rover_patrols_through_the_node(ros_context, tmp_path):
    hurry = {"plan": ["--rounds", "2"], "simulate": ["--cycles", "1"]}
    for words in follow(TUTORIAL, tmp_path):
        if words[0] != "report":
            command = [ROOT / "rsense", *words, *hurry.get(words[0], [])]
            done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr
        if "--ros" in words:
            break

    promised, met = re.search(r"promised ([\d.]+)%.* bear out ([\d.]+)%", done.stdout).groups()
    assert float(met) >= 0.95 * float(promised) > 0
