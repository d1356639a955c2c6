"""Adjacency matrices of NumPy, SciPy and pandas. None of the three is imported to tell one."""

import sys
from collections.abc import Iterable, Sequence
from typing import Any

from nx_clawds.core.arguments import is_pandas

_OTHER_FRAMES = (
    "For a table of edges, pass networkx.from_pandas_edgelist(G, source, target) with the names "
    "of its two columns. If a column holds the labels of the rows, pass G.set_index(column)"
)


def is_matrix(G: Any) -> bool:
    numpy, sparse = sys.modules.get("numpy"), sys.modules.get("scipy.sparse")
    is_array = (numpy and isinstance(G, numpy.ndarray)) or (sparse and sparse.issparse(G))
    return bool(is_array) or is_pandas(G, "DataFrame")


def matrix_labels(matrix: Any) -> Sequence[Any]:
    """The caller's node for each row."""
    return list(matrix.index) if is_pandas(matrix, "DataFrame") else range(matrix.shape[0])


def checked_matrix(matrix: Any) -> Any:
    """As a plain array, or as a sparse one that has each entry once."""
    import numpy as np

    if is_pandas(matrix, "DataFrame"):
        matrix = _array_of(matrix.iloc[:, _column_for_each_row(matrix)])
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    if matrix.dtype.kind not in "biufc":
        raise TypeError(f"an adjacency matrix must hold numbers, not {matrix.dtype}")
    if isinstance(matrix, np.ndarray):
        matrix = values = np.asarray(np.ma.filled(matrix, 0))
    else:
        matrix = matrix.tocsr(copy=True)
        matrix.sum_duplicates()
        values = matrix.data
    if np.isnan(values).any():
        raise ValueError("an adjacency matrix must not hold NaN; write 0 where there is no edge")
    return matrix


def matrix_entries(matrix: Any) -> Iterable[tuple[int, int, Any]]:
    """The row, column and value of each entry that is not zero."""
    import numpy as np

    matrix = checked_matrix(matrix)
    rows, columns = matrix.nonzero()
    if not len(rows):
        return ()
    values = as_printed(np.asarray(matrix[rows, columns]).ravel())
    return zip(rows.tolist(), columns.tolist(), values, strict=True)


def as_printed(array: Any) -> list[Any]:
    """The items of an array: as Python's numbers, unless those would lose a unit or gain digits."""
    is_plain = array.dtype.kind in "biu" or array.dtype == float
    return list(array.tolist() if is_plain else array)


def _column_for_each_row(frame: Any) -> list[int]:
    """By name, or else as text: a CSV file's header is text even where its rows are numbers."""
    rows, columns = list(frame.index), list(frame.columns)
    if len(rows) != len(columns):
        raise TypeError(
            f"a DataFrame is read as an adjacency matrix, but this one has {len(rows):,} rows and "
            f"{len(columns):,} columns. {_OTHER_FRAMES}"
        )
    for labels, side in (frame.index, "rows"), (frame.columns, "columns"):
        if labels.has_duplicates:
            repeated = next(iter(labels[labels.duplicated()]))
            raise ValueError(f"several {side} of the DataFrame have the label {repeated!r}")
    for wanted, present in (rows, columns), (list(map(str, rows)), list(map(str, columns))):
        place = {label: j for j, label in enumerate(present)}
        if len(place) == len(rows) and place.keys() == set(wanted):
            return [place[label] for label in wanted]
    stray = next(iter(frame.index.difference(frame.columns, sort=False)), rows[0])
    raise TypeError(
        f"a DataFrame is read as an adjacency matrix, but its row {stray!r} has no column of "
        f"that name. {_OTHER_FRAMES}"
    )


def _array_of(frame: Any) -> Any:
    frame = frame.infer_objects()
    for column, dtype in frame.dtypes.items():
        if dtype.kind not in "biufc":
            raise TypeError(
                f"an adjacency matrix must hold numbers, but the column {column!r} holds {dtype}. "
                f"{_OTHER_FRAMES}"
            )
    is_sparse = [
        is_pandas(dtype, "SparseDtype") and dtype.fill_value == 0 for dtype in frame.dtypes
    ]
    if is_sparse and all(is_sparse) and "scipy.sparse" in sys.modules:
        return frame.sparse.to_coo()
    array = frame.to_numpy()
    return frame.astype(float).to_numpy() if array.dtype == object else array
