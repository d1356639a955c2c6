"""For each target, the vertices that reach it. The checker lists the same, by code of its own.

Its work is counted here too, so that a question that it would give up on is refused at once.
"""

import heapq
from collections.abc import Sequence

from nx_clawds.core.graph import Adjacency
from nx_clawds.core.lengths import Lengths

#: Half the work that the checker allows any file.
_MOST_WORK = 100_000_000
#: What it counts for an entry that is stored, and for one that may pass through its heap.
_STORED, _HEAPED = 20, 4


def within_edges(arcs: Adjacency, targets: Sequence[int], distance: int) -> dict[int, set[int]]:
    tails = arcs.reversed()
    before = [set(tails.neighbors(v)) for v in range(arcs.order)]
    balls, work = {}, 0
    for v in targets:
        ball, rim = before[v] | {v}, before[v]
        for _ in range(distance - 1):
            work += sum(1 + len(before[u]) for u in rim)
            if not (rim := set().union(*map(before.__getitem__, rim)) - ball):
                break
            ball |= rim
            work += _STORED * len(rim)
        _limit(work, f"distance {distance}")
        balls[v] = ball
    return balls


def within_length(lengths: Lengths, targets: Sequence[int]) -> tuple[dict[int, set[int]], int]:
    """The balls, and the distance to state: the caller's, or the longest way that it gave in to."""
    before: list[list[tuple[int, int]]] = [[] for _ in lengths.successors]
    for u, row in enumerate(lengths.successors):
        for v, length in row.items():
            before[v].append((u, length))
    balls, work, distance = {}, 0, lengths.distance
    for v in targets:
        ball, heap = set(), [(0, v)]
        while heap:
            way, w = heapq.heappop(heap)
            if w in ball:
                continue
            ball.add(w)
            work, distance = work + _STORED + _HEAPED * len(before[w]), max(distance, way)
            for u, length in before[w]:
                if u not in ball and way + length <= lengths.limit:
                    heapq.heappush(heap, (way + length, u))
        _limit(work, "this distance")
        balls[v] = ball
    return balls, distance


def _limit(work: int, distance: str) -> None:
    if work > _MOST_WORK:
        raise ValueError(
            f"at {distance}, too many pairs of nodes dominate each other for a certificate"
        )
