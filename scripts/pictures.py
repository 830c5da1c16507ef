#!/usr/bin/env python3
"""Makes the pictures of docs/images from real reports: the demo's town, and the tutorial's.

Needs Chromium, and: pip install playwright pillow
"""

import io
import itertools
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from manual import ROOT, TUTORIAL, follow
from PIL import Image  # type: ignore[import-not-found, unused-ignore]
from playwright.sync_api import Page, sync_playwright

SECONDS_INTO_THE_CYCLE = "110"
PICTURES = {
    "demo.png": ("demo.html", "#map figure"),
    "tutorial-plan.png": ("report.html", "#map figure"),
    "tutorial-night.png": ("night.html", "#night"),
}


def make_reports(folder: Path) -> None:
    demo = ["report", str(ROOT / "config/demo/site.yaml"), "-o", "demo.html", "--time-limit", "12"]
    for words in itertools.chain([demo], follow(TUTORIAL, folder)):
        if words[0] != "simulate":
            subprocess.run([str(ROOT / "rsense"), *words], cwd=folder, check=True)


def photograph(page: Page, report: Path, part: str, picture: Path) -> None:
    page.goto(report.as_uri())
    if "map" in part:
        page.get_by_role("slider").fill(SECONDS_INTO_THE_CYCLE)
    page.add_style_tag(content=f".player {{ display: none }} {part} {{ padding: 8px }}")
    pixels = Image.open(io.BytesIO(page.locator(part).screenshot())).convert("RGB")
    pixels.quantize(256, Image.Quantize.FASTOCTREE).save(picture, optimize=True)
    print(f"Saved {picture} ({picture.stat().st_size // 1000} kB).")


def main() -> None:
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    if not chromium:
        sys.exit("install Chromium: sudo apt install chromium")
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        make_reports(Path(name))
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 920, "height": 1000})
        for picture, (report, part) in PICTURES.items():
            photograph(page, Path(name) / report, part, ROOT / "docs/images" / picture)


if __name__ == "__main__":
    main()
