#!/usr/bin/env python3
"""Prints a report's size, and how long Chromium takes to load and paint it.

usage: report_page.py REPORT.html        Needs Chromium, and: pip install playwright
"""

import shutil
import statistics
import sys
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

RUNS = 5


def main(report: Path) -> None:
    seconds = []
    with sync_playwright() as playwright:
        for _ in range(RUNS):
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page()
            start = time.perf_counter()
            page.goto(report.resolve().as_uri())
            page.screenshot(full_page=True, type="jpeg")  # forces every part to be painted
            seconds.append(time.perf_counter() - start)
            browser.close()
    print(
        f"{report.stat().st_size / 1e6:.2f} MB; loaded and painted in "
        f"{statistics.median(seconds):.2f} s (median of {RUNS}; longest {max(seconds):.2f} s)"
    )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
