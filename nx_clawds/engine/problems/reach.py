"""How far a vertex dominates where the edges have lengths.

The kernels add in 64 bits, so longer numbers are divided and rounded down. No path then gets
longer: each bound holds for the exact lengths, and a set that they verify is an optimum.
"""

from collections.abc import Sequence

from nx_clawds.core import verify
from nx_clawds.core.lengths import Lengths
from nx_clawds.kernels.native import Metric

_LONGEST = 2**63 - 1


class Reach:
    def __init__(self, lengths: Lengths) -> None:
        self._lengths = lengths
        rows = lengths.successors
        arcs = [
            (u, v, x) for u, row in enumerate(rows) for v, x in row.items() if x <= lengths.limit
        ]
        limit = min(lengths.limit, sum(x for _, _, x in arcs))
        self._divisor = divisor = 1 + limit // _LONGEST
        arcs = [(u, v, x // divisor) for u, v, x in arcs]
        self.metric = Metric(len(rows), arcs, limit // divisor)
        shortest = min((x for _, _, x in arcs), default=0)
        most = limit // divisor // shortest if shortest else len(rows)
        #: No path within the distance has more edges.
        self.most_edges = min(most, len(rows))

    def dominates(self, vertices: Sequence[int], targets: Sequence[int], with_center: bool) -> bool:
        """The verifier, by the exact lengths."""
        if verify.dominates_within(self._lengths, vertices, targets, with_center):
            return True
        if self._divisor > 1:
            raise ValueError(
                "a path is longer than the distance only after its first 15 digits, which is too "
                "fine for the solver. Round the lengths first."
            )
        return False
