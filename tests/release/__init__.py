"""What each release offers, which every later version must keep.

Each release wrote its own files, through ``record.py``. Additions pass these tests. Anything lost
or changed fails them.
"""

import json
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "stored"
#: The folder of each release, by its commit, the oldest first.
RELEASES = {"f1b6548": STORED, "fb68a40": STORED / "fb68a40"}


def each_entry(file, *, with_folder=False):
    """Runs a test on each ``name`` in each release's table, with what was ``released`` under it."""
    cases = [
        pytest.param(name, released, *[folder] * with_folder, id=f"{commit} {name}")
        for commit, folder in RELEASES.items()
        for name, released in json.loads((folder / file).read_text(encoding="utf-8")).items()
    ]
    return pytest.mark.parametrize(["name", "released", *["folder"] * with_folder], cases)
