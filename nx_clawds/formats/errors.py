"""The error for a graph file. It imports NetworkX, so it is loaded only when one is raised."""

import networkx as nx


class GraphFileError(nx.NetworkXError, ValueError):  # type: ignore[misc]
    """A file is broken, ambiguous or past a limit.

    Attributes
    ----------
    file : str
        The name of the file or stream.
    line : int or None
        The line, counted from 1, or None if the fault is not in one line.
    cause : str
        What is wrong, and the option that settles it if there is one.
    """

    def __init__(self, file: str, line: int | None, cause: str) -> None:
        self.file, self.line, self.cause = file, line, cause
        super().__init__(file, line, cause)

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}, line {self.line}"
        return f"{place}: {self.cause}"
