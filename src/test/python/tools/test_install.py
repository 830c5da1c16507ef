"""Uses RSENSE from outside its checkout: as an archive, and as a Maven dependency."""

import json
import os
import re
import shutil
import signal
import subprocess
import tarfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[4]
API_PAGE = (ROOT / "docs/java-api.md").read_text()
CONSUMER = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>consumer</artifactId><version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release></properties>
  <dependencies>{dependency}</dependencies>
  <build><plugins>
    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
    <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
  </plugins></build>
</project>"""


def output_of(*command, **options):
    result = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def maven(tmp_path_factory):
    """Maven on a repository that borrows the user's downloads, so that ours is not left there."""
    repository, users = tmp_path_factory.mktemp("repository"), Path.home() / ".m2/repository"
    (repository / "org").mkdir()
    for folder in [*users.glob("*"), *users.glob("org/*")]:
        if folder.name not in ("org", "rsense"):
            (repository / folder.relative_to(users)).symlink_to(folder)
    return lambda *goals, cwd: output_of(
        "mvn", "-B", "-q", f"-Dmaven.repo.local={repository}", *goals, cwd=cwd
    )


@pytest.fixture(scope="module")
def build(maven, tmp_path_factory):
    folder = tmp_path_factory.mktemp("build")
    maven("-Parchive", f"-Drsense.build={folder}", "-Dmaven.test.skip", "install", cwd=ROOT)
    return folder


@pytest.fixture(scope="module")
def unpacked(build, tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked") / "a folder"
    (archive,) = build.glob("rsense-*.tar.gz")
    with tarfile.open(archive) as members:
        members.extractall(folder)
    (launcher,) = folder.glob("*/rsense")
    return launcher


def test_the_archive_plans_its_own_example(unpacked, tmp_path):
    site = unpacked.parent / "config/examples/uav/site.yaml"
    output_of(unpacked, "plan", site, "-o", "plan.json", "--rounds", "2", cwd=tmp_path)
    assert json.loads((tmp_path / "plan.json").read_text())["worst_case"] > 0


def test_ctrl_c_saves_the_best_plan_so_far(unpacked, tmp_path):
    site = unpacked.parent / "config/demo/site.yaml"
    command = [unpacked, "plan", site, "-o", tmp_path / "plan.json", "--time-limit", "600"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        # A job in the background would inherit an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        next(line for line in process.stderr if "round" in line and "score" in line)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
    plan = json.loads((tmp_path / "plan.json").read_text())
    assert plan["evidence"]["stop_reason"] == "interrupted"
    assert plan["worst_case"] > 0


def test_with_no_java_it_says_what_to_install(unpacked, tmp_path):
    for tool in ("bash", "dirname", "readlink"):
        (tmp_path / tool).symlink_to(shutil.which(tool))
    result = subprocess.run(
        [unpacked, "demo"], env={"PATH": str(tmp_path)}, capture_output=True, text=True, check=False
    )
    assert result.returncode == 1
    assert "apt install openjdk-17" in result.stderr


@pytest.mark.usefixtures("build")
def test_a_maven_project_runs_the_java_examples_of_the_docs(maven, tmp_path):
    (dependency,) = re.findall(r"```xml\n(.*?)```", API_PAGE, re.DOTALL)
    (tmp_path / "pom.xml").write_text(CONSUMER.format(dependency=dependency))
    sources = tmp_path / "src/main/java"
    sources.mkdir(parents=True)
    expected = {}
    for code, printed in re.findall(r"```java\n(.*?)```\s+```text\n(.*?)```", API_PAGE, re.DOTALL):
        name = re.search(r"public class (\w+)", code)[1]
        (sources / f"{name}.java").write_text(code)
        expected[name] = printed
    assert len(expected) == API_PAGE.count("```java") > 0

    maven("compile", "dependency:build-classpath", "-Dmdep.outputFile=classpath", cwd=tmp_path)
    libraries = (tmp_path / "classpath").read_text()
    assert "picocli" not in libraries
    classpath = f"target/classes{os.pathsep}{libraries}"
    for name, printed in expected.items():
        assert output_of("java", "-cp", classpath, name, cwd=tmp_path) == printed
