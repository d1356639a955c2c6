"""Theorem 3: a clique of at least k vertices in a t-claw-free graph (Section 4).

By Ramsey's theorem, any C(i+c−2, i−1) vertices hold i independent ones or a clique of c. No
neighbourhood holds t independent vertices, so a vertex of degree C(k+t−3, t−1) lies in a k-clique,
and Ramsey's proof finds it. If all degrees are smaller, each neighbourhood can be searched. The
time is (k+t−2)^((t−1)(k−1))·poly(n) (``lem:clique-fpt``), and the memory is linear.
"""

import math

from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph, bitset, members
from nx_clawds.fpt.lemmas import require


def solve(graph: Graph, t: int, bounds: Maximum, budget: Budget) -> None:
    """Settle ``bounds`` on a t-claw-free graph. Without ``bounds.k``, k rises with each clique."""
    if graph.order == 0:
        bounds.prove(0)
        return
    order = sorted(range(graph.order), key=graph.degree)
    hub, degree = order[-1], graph.degree(order[-1])
    bounds.offer([hub])
    bounds.prove(degree + 1)
    t = min(t, degree + 1)  # No star has more leaves than its centre has neighbours.
    while not bounds.settled and _is_high(degree, t, bounds.target):
        clique = ramsey_clique(graph, hub, t, bounds.target, budget)
        bounds.offer(_extend(graph, clique, budget))
    # Each clique is looked for at its first vertex, which has at most √(2m) later neighbours.
    later = set(order)
    for v in order:
        budget.check()
        later.remove(v)
        near = [u for u in graph.neighbors(v) if u in later]
        while not bounds.settled and (
            found := clique_among(graph, near, bounds.target - 1, budget)
        ):
            bounds.offer(_extend(graph, [v, *found], budget))
        if bounds.settled:
            return
    bounds.prove(bounds.target - 1)


def _ramsey_bound(i: int, c: int) -> int:
    """Any set of this many vertices holds ``i`` independent ones or a clique of ``c``."""
    return math.comb(i + c - 2, i - 1)


def _is_high(degree: int, t: int, k: int) -> bool:
    """Whether a vertex of this degree must lie in a k-clique, for k of at least 2."""
    # The bound is at least 2^(min(i, c) − 1), so one with thousands of digits is never computed.
    return min(t, k - 1) <= degree.bit_length() and _ramsey_bound(t, k - 1) <= degree


def ramsey_clique(graph: Graph, v: int, t: int, k: int, budget: Budget) -> list[int]:
    """A k-clique through a vertex of high degree, by the induction in Ramsey's proof.

    ``left`` always has at least ``_ramsey_bound(i, c)`` vertices. They see the whole clique so far,
    and none of the t − i independent vertices that were set aside.
    """
    clique, left = [v], set(graph.neighbors(v))
    i, c = t, k - 1
    while i > 1 and c > 1:
        budget.check()
        u = left.pop()
        near = left.intersection(graph.neighbors(u))
        if len(near) >= _ramsey_bound(i, c - 1):
            clique.append(u)
            left, c = near, c - 1
        else:
            left, i = left - near, i - 1
    # With i = 1, any vertex left would complete a t-claw at v.
    require(i > 1, "lem:clique-fpt")
    return [*clique, left.pop()]


def clique_among(graph: Graph, vertices: list[int], size: int, budget: Budget) -> list[int] | None:
    """A clique of ``size`` of these vertices, or None.

    This lists the subsets, but skips those that start with no clique or cannot grow large enough.
    """
    if len(vertices) < size:
        return None
    place = {v: i for i, v in enumerate(vertices)}
    rows = []
    for v in vertices:
        budget.check()
        rows.append(bitset(place[u] for u in graph.neighbors(v) if u in place))
    stack = [(0, (1 << len(vertices)) - 1)]
    while stack:
        budget.check()
        clique, candidates = stack.pop()
        missing = size - clique.bit_count()
        if missing == 0:
            return [vertices[i] for i in members(clique)]
        if _colours(rows, candidates) >= missing:
            i = candidates.bit_length() - 1
            stack.append((clique, candidates ^ 1 << i))
            stack.append((clique | 1 << i, candidates & rows[i]))
    return None


def _colours(rows: list[int], vertices: int) -> int:
    """The number of colours in a greedy colouring. No clique has more vertices."""
    count = 0
    while vertices:
        count += 1
        free = vertices
        while free:
            i = free.bit_length() - 1
            vertices ^= 1 << i
            free &= vertices & ~rows[i]
    return count


def _extend(graph: Graph, clique: list[int], budget: Budget) -> list[int]:
    """A maximal clique that holds this one, so that k can rise by more than one."""
    common = set(graph.neighbors(clique[0]))
    for v in clique[1:]:
        budget.check()
        common.intersection_update(graph.neighbors(v))
    added = []
    while common:
        budget.check()
        added.append(common.pop())
        common.intersection_update(graph.neighbors(added[-1]))
    return clique + added
