"""What the caller says about a file."""

from collections.abc import Collection
from typing import NamedTuple

from nx_clawds.core.arguments import one_of
from nx_clawds.formats.source import is_encoding


class Options(NamedTuple):
    """The keywords of ``read_graphs``. None leaves the choice to the reader."""

    format: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    comments: str | None = None
    #: The columns of the two ends, each by its name or by its number from 1.
    columns: tuple[str | int, str | int] | None = None
    sheet: str | None = None
    label: str | None = None
    edge_attribute: str | None = None
    #: What to do with a directed graph. The command makes this True, to drop the directions, or
    #: False, to refuse it.
    undirected: bool | None = None
    #: Whether an edge is an arc where the format does not say. This outranks ``undirected``.
    directed: bool = False

    @property
    def marks(self) -> str:
        """The characters that start a comment."""
        return "#%" if self.comments is None else self.comments

    def check(self, formats: Collection[str]) -> None:
        """Raise ``TypeError`` or ``ValueError`` for an option that makes no sense."""
        if self.format is not None:
            one_of("format", self.format, formats)
        if not isinstance(self.header, bool | None):
            raise TypeError(f"header must be True, False or None, not {self.header!r}")
        for name in ("encoding", "delimiter", "comments", "sheet", "label", "edge_attribute"):
            if not isinstance(getattr(self, name), str | None):
                raise TypeError(f"{name} must be a string, not {getattr(self, name)!r}")
        if self.encoding is not None and not is_encoding(self.encoding):
            raise ValueError(f"encoding must name a text encoding, not {self.encoding!r}")
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            wanted = "one character other than a quote"
            raise ValueError(f"delimiter must be {wanted}, not {self.delimiter!r}")
        if self.columns is not None:
            self._check_columns(self.columns)

    def _check_columns(self, columns: object) -> None:
        if not isinstance(columns, tuple | list) or {*map(type, columns)} - {str, int}:
            raise TypeError(f"columns must be a pair of names or numbers, not {columns!r}")
        if len(columns) != 2 or columns[0] == columns[1] or "" in columns:
            raise ValueError(f"columns must be two different names or numbers, not {columns!r}")
        if any(isinstance(column, int) and column < 1 for column in columns):
            raise ValueError(f"columns are numbered from 1, so {columns!r} is no pair of them")
        if self.header is False and str in map(type, columns):
            raise ValueError("columns can be named only in a table that has a header")
        if self.format not in (None, "edgelist", "csv"):
            raise ValueError(f"columns are for an edge list or CSV, not for {self.format}")
