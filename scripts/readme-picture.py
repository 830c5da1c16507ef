#!/usr/bin/env python3
"""Plans the demo's town, and saves its report's map as docs/images/demo.png.

Needs Chromium, and: pip install playwright pillow
"""

import io
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image  # type: ignore[import-not-found, unused-ignore]
from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[1]
PICTURE = ROOT / "docs/images/demo.png"
SECONDS_INTO_THE_CYCLE = "55"


def photograph(report: Path, chromium: str) -> bytes:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": 920, "height": 1000})
        page.goto(report.as_uri())
        page.get_by_role("slider").fill(SECONDS_INTO_THE_CYCLE)
        page.add_style_tag(content=".player { display: none } figure { padding: 8px }")
        return page.locator("#map figure").screenshot()


def main() -> None:
    chromium = shutil.which("chromium") or shutil.which("google-chrome")
    if not chromium:
        sys.exit("install Chromium: sudo apt install chromium")
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.html"
        site = ROOT / "config/demo/site.yaml"
        options = ["-o", str(report), "--time-limit", "12"]
        subprocess.run([ROOT / "rsense", "report", site, *options], check=True)
        picture = Image.open(io.BytesIO(photograph(report, chromium))).convert("RGB")
    picture.quantize(256, Image.Quantize.FASTOCTREE).save(PICTURE, optimize=True)
    print(f"Saved {PICTURE} ({PICTURE.stat().st_size // 1000} kB).")


if __name__ == "__main__":
    main()
