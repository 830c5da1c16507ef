"""Follows a page of the manual as its reader would, for the tests and the pictures."""

import re
import shlex
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TUTORIAL = ROOT / "docs/tutorial.md"


def blocks(page: Path, language: str) -> list[str]:
    return re.findall(rf"^```(?:{language})\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def commands(block: str) -> list[list[str]]:
    """The arguments of each `rsense` command."""
    lines = block.replace("\\\n", " ").splitlines()
    return [shlex.split(it, comments=True)[1:] for it in lines if re.match(r"(\./)?rsense ", it)]


def edit(folder: Path, diff: str) -> None:
    """Applies a diff with no context: `--- FILE`, then lines to remove and their replacements."""
    header, changes = diff.split("\n", 1)
    file = folder / header.removeprefix("--- ")
    text = file.read_text()
    for change in re.findall(r"((?:^-.*\n)+)((?:^\+.*\n)+)", changes, re.MULTILINE):
        old, new = (re.sub(r"^.", "", lines, flags=re.MULTILINE) for lines in change)
        if text.count(old) != 1:
            raise ValueError(f"{file.name} does not have these lines once:\n{old}")
        text = text.replace(old, new)
    file.write_text(text)


def follow(page: Path, folder: Path) -> Iterator[list[str]]:
    """Yields the page's commands, and makes its edits in a workspace between them."""
    (folder / "src").mkdir()
    (folder / "src/rsense").symlink_to(ROOT)
    for block in blocks(page, "sh|bash|diff"):
        if block.startswith("--- "):
            edit(folder, block)
        yield from commands(block)
