"""Keeps the manual's examples and links working. test_install.py runs its Java examples."""

import re
import shutil

import pytest
import yaml
from manual import ROOT, blocks, commands, follow

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
EXAMPLES = ROOT / "config/examples"

# What an example that shows part of a site is completed with.
FLAT_SITE = {
    "format": "rsense-site/1",
    "world": {
        "area": [[-20, -20], [60, -20], [60, 60], [-20, 60]],
        "origin": {"latitude": 51, "longitude": 0},
    },
    "detect": {"spacing": 4},
    "cycle_seconds": 600,
    "sensors": [{"name": "guard", "type": "placed", "count": 2, "range": 20, "miss": 0.2}],
}

# Only how long an example takes is changed.
QUICK = {
    "plan": {"--time-limit": "1"},
    "demo": {"--time-limit": "1"},
    "report": {"--time-limit": "1", "--what-if-time-limit": "0.05"},
    "simulate": {"--time-limit": "1"},
    "experiments": {"--time-limit": "0.05", "--cap": "0.1", "--sensors": "2"},
}


def hurried(words):
    words = list(words)
    for option, value in QUICK.get(words[0], {}).items():
        if option in words:
            words[words.index(option) + 1] = value
        else:
            words += [option, value]
    return words


@pytest.fixture(scope="module")
def users_folder(rsense, tmp_path_factory):
    """Has the files that the examples take for granted."""
    folder = tmp_path_factory.mktemp("user")
    for example in ("indoor", "lake", "uav"):
        shutil.copytree(EXAMPLES / example, folder, dirs_exist_ok=True)
    shutil.copytree(ROOT / "config", folder / "config")
    rsense("plan", folder / "site.yaml", "-o", folder / "plan.json", "--rounds", "2")
    return folder


@pytest.fixture
def folder(users_folder, tmp_path, monkeypatch):
    shutil.copytree(users_folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if any(map(commands, blocks(page, "sh|bash")))],
    ids=lambda page: page.name,
)
def test_the_commands_of_a_page_run_in_order(page, rsense, users_folder, tmp_path, monkeypatch):
    """Those that start ROS are left to the ROS tests. The tutorial starts with no files."""
    if page.name != "tutorial.md":
        shutil.copytree(users_folder, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    for words in follow(page, tmp_path):
        if "--ros" not in words:
            printed = rsense(*hurried(words))
            assert (tmp_path / words[words.index("-o") + 1]).exists() if "-o" in words else printed


@pytest.mark.parametrize(
    "example",
    [pytest.param(text, id=page.name) for page in PAGES for text in blocks(page, "yaml")],
)
def test_a_site_or_a_part_of_one_plans(example, rsense, folder):
    shown = yaml.safe_load(example)
    if "format" not in shown:
        on_a_lake = "field" in shown or "type: gantry" in example
        rest = yaml.safe_load((EXAMPLES / "lake/site.yaml").read_text()) if on_a_lake else FLAT_SITE
        example = yaml.safe_dump(rest | shown)
    (folder / "example.yaml").write_text(example)
    assert "Saved the plan" in rsense("plan", "example.yaml", "-o", "example.json", "--rounds", "1")


def test_the_example_of_a_game_plans(rsense, tmp_path):
    (example,) = blocks(ROOT / "docs/formats.md", "json")
    (tmp_path / "game.json").write_text(example)
    assert "40.0%" in rsense(
        "plan", tmp_path / "game.json", "-o", tmp_path / "p.json", "--rounds", "5"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name}" not in readme] == []
