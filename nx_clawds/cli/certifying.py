"""The option ``--certificate``. The prover is imported only once it is asked for."""

import os
import sys
from typing import Any

import click

import nx_clawds
from nx_clawds.cli.constraints import Task
from nx_clawds.cli.exits import Exit, Refusal
from nx_clawds.cli.options import on_terminal, require_writable
from nx_clawds.cli.results import Result
from nx_clawds.core.budget import Budget


class CertificateFile:
    """A file to write a proof in. All that can refuse it is checked before the search."""

    def __init__(
        self, path: str, solver: str, k: Any, workers: int | None, options: dict[str, Any]
    ) -> None:
        """``options`` are the values of the command's other options."""
        from nx_clawds.certificates.question import DOMINATION_KINDS

        self.path, self._overwrite = path, options["overwrite"]
        self._solver, self._k, self._workers = getattr(nx_clawds, solver), k, workers
        if (kind := options.get("kind")) not in (None, *DOMINATION_KINDS):
            raise Refusal(f"--certificate takes --kind plain or total, not {kind}")
        if not path or path == "-" or os.path.isdir(path):
            raise Refusal(f"--certificate needs the name of a file, not {path!r}")
        lists = (options.get(f"{flag}_from", ()) for flag in ("include", "exclude", "target"))
        inputs = [options["source"], options.get("weights"), *(x for each in lists for x in each)]
        for source in filter(None, inputs):
            require_writable(path, source, self._overwrite, "--overwrite replaces it")
        if options["draw"] and os.path.realpath(options["draw"]) == os.path.realpath(path):
            raise Refusal(f"--draw and --certificate both name {path}")

    def start(self, task: Task, seconds: float) -> float:
        """Start the clock for one graph. Returns the seconds that the search may take."""
        from nx_clawds.certificates.question import read_question
        from nx_clawds.certificates.writing import SOLVER_SHARE

        self._budget = Budget(seconds, False, self._workers)
        try:
            self._question = read_question(self._solver, task.G, self._k, task.keywords)
        except ValueError as error:
            raise Refusal(str(error)) from None
        return SOLVER_SHARE * seconds

    def write(self, result: Result) -> Exit:
        """Prove the result as far as time allows, and check the proof before it is saved."""
        from nx_clawds.certificates import checker
        from nx_clawds.certificates.writing import write_certificate

        if on_terminal(sys.stderr):
            click.echo(f"Proving it for {self.path}; --time-limit bounds this too.", err=True)
        text = write_certificate(self._question, result.members, self._budget)
        verdict, _, _ = checker.check(text)
        with open(self.path, "wb" if self._overwrite else "xb") as file:
            file.write(text.encode("ascii"))
        if verdict.status != "interval":
            return Exit.ANSWER
        click.echo(f"{self.path}: {verdict.statement}", err=True)
        return Exit.TIME_LIMIT
