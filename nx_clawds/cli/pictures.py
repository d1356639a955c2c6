"""The option ``--draw``."""

import io
import os
from typing import Any

import click

import nx_clawds
from nx_clawds.cli.exits import Refusal, missing_extra
from nx_clawds.cli.options import require_writable
from nx_clawds.cli.results import Result
from nx_clawds.formats.source import PathOrStream

_FORMATS = ("png", "svg", "pdf")


class Picture:
    """A file to draw in. All that can refuse it is checked here, before the search."""

    def __init__(self, path: str, source: PathOrStream, overwrite: bool) -> None:
        self._path = path
        self._overwrite = overwrite
        self._format = os.path.splitext(path)[1][1:].lower()
        if self._format not in _FORMATS:
            raise Refusal(f"--draw needs a name that ends in .{', .'.join(_FORMATS)}, not {path}")
        require_writable(path, source, overwrite, "--overwrite replaces it")
        try:
            from matplotlib.figure import Figure
        except ImportError:
            raise missing_extra("--draw", "Matplotlib", "plot") from None
        self._figure = Figure(figsize=(8, 8))

    def render(self, G: Any, result: Result, kind: str, marks: dict[str, Any]) -> bytes | None:
        """The picture of a result, if it has a set. ``marks`` go to ``draw_solution``."""
        is_root = kind in ("root", "multigraph")
        if result.members is None:
            missing = "root" if is_root else "set"
            click.echo(f"There is no {missing} to draw, so {self._path} was not written.", err=True)
            return None
        solution: Any = result.members
        if kind == "claw":
            solution = solution[0], tuple(solution[1:])
        elif kind == "matching":
            solution = [tuple(pair) for pair in solution]
        if is_root:
            self._figure.set_size_inches(14, 7)
            nx_clawds.draw_root(
                G, multigraph=kind == "multigraph", axes=self._figure.subplots(1, 2)
            )
        else:
            nx_clawds.draw_solution(G, solution, kind=kind, ax=self._figure.add_subplot(), **marks)
        image = io.BytesIO()  # a failure while drawing must not cost the old file
        self._figure.savefig(image, format=self._format, dpi=150, bbox_inches="tight")
        return image.getvalue()

    def write(self, image: bytes) -> None:
        """Save what ``render`` gave."""
        with open(self._path, "wb" if self._overwrite else "xb") as file:
            file.write(image)
