"""Opens the report and the experiments' page in Chromium."""

import json
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parents[4]
YARD = ROOT / "src/test/resources/org/rsense/export/yard/site.yaml"
LAKE = ROOT / "config/examples/lake/site.yaml"
ZONE = '</script><img src=x onerror=alert(1)> & "Bay" 100%s'
PATIENCE_MS = 60_000


@pytest.fixture(scope="module")
def pages(rsense, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    plan = folder / "plan.json"
    rsense("plan", YARD, "-o", plan, "--game", folder / "game.json", "--time-limit", "3")
    what_if = ("--what-if", "--what-if-time-limit", "0.1")
    rsense("report", YARD, "--plan", plan, "-o", folder / "yard.html", *what_if)
    rsense("report", LAKE, "--time-limit", "3", "-o", folder / "lake.html")
    quick = ("--time-limit", "0.1", "--cap", "0.2", "--sensors", "2,4")
    rsense("experiments", LAKE, "-o", folder, *quick)
    return folder


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    assert chromium, "install Chromium: sudo apt install chromium"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def visit(browser, pages):
    """Opens a page offline, and fails the test if it logs, throws, asks or fetches anything."""
    complaints, contexts = [], []

    def open_page(name, width=1100, **options):
        address = (pages / f"{name}.html").as_uri()
        size = {"width": width, "height": 800}
        contexts.append(browser.new_context(viewport=size, offline=True, **options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE_MS)
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda complaint: complaints.append(str(complaint)))
        page.on("request", lambda asked: asked.url == address or complaints.append(asked.url))
        page.goto(address)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert complaints == []


def inked_pixels(chart):
    """Counts the pixels in the first curve's blue."""
    return chart.locator("canvas").evaluate(
        """canvas => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
            .filter((red, k, all) => k % 4 == 0 && red < 60 && all[k + 2] > 140).length"""
    )


@pytest.mark.parametrize("name", ["yard", "lake", "index"])
@pytest.mark.parametrize("width", [360, 1100])
def test_every_chart_is_drawn_and_nothing_sticks_out(visit, name, width):
    page = visit(name, width)
    charts = page.locator(".chart").all()

    assert charts
    assert all(inked_pixels(chart) > 10 for chart in charts)
    assert page.evaluate("document.documentElement.scrollWidth") <= width


@pytest.mark.parametrize("name", ["yard", "lake"])
def test_a_sample_patrol_plays_and_pauses(visit, name):
    page = visit(name)
    robot = page.locator(".sample:not(.off) [data-track]")
    at_base = robot.get_attribute("transform")

    page.get_by_role("button", name="Play a sample patrol").click()
    expect(robot).not_to_have_attribute("transform", at_base, timeout=PATIENCE_MS)
    page.get_by_role("button", name="Pause").click()
    paused = robot.get_attribute("transform")
    page.wait_for_timeout(200)

    assert robot.get_attribute("transform") == paused


def test_the_robot_keeps_to_its_route_and_the_camera_takes_turns(visit):
    page = visit("yard")
    sample = page.locator(".sample:not(.off)")
    cones = set()
    for seconds in range(5, 120, 10):
        page.get_by_role("slider").fill(str(seconds))
        off_route = sample.evaluate(
            """sample => {
                const { e, f } = sample.querySelector("[data-track]").transform.baseVal[0].matrix;
                const route = sample.querySelector(".route");
                const steps = Array.from({ length: route.getTotalLength() / 20 + 1 }, (_, k) => k);
                const points = steps.map(k => route.getPointAtLength(20 * k));
                return Math.min(...points.map(({ x, y }) => Math.hypot(x - e, y - f)));
            }"""
        )
        assert off_route <= 25
        cones.add(sample.locator(".camera > :not(.off) .cone").get_attribute("d"))

    assert len(cones) == sample.locator(".cone").count()


def test_the_headline_is_the_plans_worst_case(visit, pages):
    game = json.loads((pages / "game.json").read_text())["objective"]
    chances = [0.0] * game["targets"]
    for patrol in json.loads((pages / "plan.json").read_text())["patrols"]:
        looks = [0] * game["targets"]
        for location in set().union(*patrol["sensors"].values()):
            for target in game["sees"][location]:
                looks[target] += 1
        for target, count in enumerate(looks):
            chances[target] += patrol["probability"] * (1 - game["miss"] ** count)

    headline = visit("yard").locator("#headline strong").inner_text()
    stated = float(re.fullmatch(r"at least ([\d.]+)%", headline)[1]) / 100

    assert 0.9 * min(chances) <= stated <= min(chances) + 1e-9


def test_names_stay_text(visit):
    page = visit("yard")

    assert page.locator("#zones td").first.text_content() == ZONE
    assert page.locator("#map .area-name:not(.keep-out-name)").text_content() == ZONE
    assert page.locator("img").count() == 0


def test_the_result_and_the_map_need_no_script(visit):
    page = visit("yard", java_script_enabled=False)

    expect(page.locator("#headline")).to_contain_text("of the ground that the sensors can see")
    expect(page.locator("#map .stage image").first).to_be_visible()
    expect(page.get_by_role("button")).to_have_count(0)


def test_charts_fit_the_printed_page(visit):
    page = visit("lake", width=1400)
    page.emulate_media(media="print")

    for plot in page.locator(".uplot").all():
        expect(plot.locator(".u-wrap")).to_have_css("width", "680px", timeout=PATIENCE_MS)
    expect(page.locator(".player")).to_be_hidden()
    assert page.pdf(format="A4").startswith(b"%PDF")
