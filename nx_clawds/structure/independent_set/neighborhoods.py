"""Two kinds of vertex that some maximum independent set avoids. Each test costs O(degree²).

**Rule 1.** A vertex u *dominates* v if N[v] ⊆ N[u]. Then v can replace u in any independent set.

**Rule 2.** If N(v) is not the union of two cliques, then in a claw-free graph α(G − v) = α(G).

Proof. The complement of N(v) has an induced odd cycle u(0), u(1), ..., which is no triangle. So two
of these vertices are adjacent in G unless they are consecutive. Let S be an independent set that
holds v. Each u(i) has at most one neighbour s(i) in S − v. If it has none, it can replace v. If
s(i) = s(i+1), then u(i) and u(i+1) can replace v and s(i). Suppose that neither ever happens.

The cycle is odd, so some three consecutive s(i) all differ: say s(0), s(1) and s(2). If u(i) is
adjacent to u(j) and u(j+1), then s(i) is s(j) or s(j+1), or else u(i) is the centre of a claw. On a
cycle of seven or more this gives s(4) = s(1) = s(5). On a cycle of five it gives s(3) = s(0) and
s(4) = s(2), and then that s(1) is one of these. Both are contradictions.
"""

from collections.abc import Iterable
from itertools import filterfalse
from typing import TypeAlias

from nx_clawds.core.budget import Budget

#: A graph that can change: the closed neighbourhood N[v] of each vertex v.
Neighborhoods: TypeAlias = dict[int, set[int]]


def dominators(near: Neighborhoods, v: int) -> list[int]:
    """The other vertices that dominate ``v``."""
    found = []
    candidates = near[v] - {v}
    while candidates:
        u = candidates.pop()
        missed = next(filterfalse(near[u].__contains__, near[v]), None)
        if missed is None:
            found.append(u)
        else:
            candidates &= near[missed]
    return found


def two_sides(near: Neighborhoods, v: int) -> tuple[set[int], set[int], dict[int, int]]:
    """Two-colour a spanning forest of the complement of N(v). Both sides also get ``v``.

    The sides are cliques if any two cliques cover N(v). The third result gives the parent of each
    vertex of the forest that is not a root.
    """
    left, right = {v}, {v}
    parent: dict[int, int] = {}
    unseen = near[v] - left
    while unseen:
        queue = [unseen.pop()]
        left.add(queue[0])
        for u in queue:
            if not unseen:
                break
            if children := unseen - near[u]:
                unseen &= near[u]
                (right if u in left else left).update(children)
                parent.update(dict.fromkeys(children, u))
                queue.extend(children)
    return left, right, parent


def non_edge(
    near: Neighborhoods, vertices: frozenset[int], budget: Budget
) -> tuple[int, int] | None:
    """Two of the vertices that are not adjacent, or None if they form a clique."""
    for u in vertices:
        budget.check()
        if not vertices <= near[u]:
            return u, min(vertices - near[u])
    return None


def wheel_centers(near: Neighborhoods, ends: Iterable[int], parent: dict[int, int]) -> set[int]:
    """Vertices that rule 2 deletes, given the ends of a non-edge within one of ``two_sides``.

    With their paths to the root, the ends hold an odd cycle of the complement. It condemns every
    vertex that is adjacent to all of it, which in a dense graph is most of them.
    """
    rim = []
    for u in ends:
        rim.append(u)
        while rim[-1] in parent:
            rim.append(parent[rim[-1]])
    return set.intersection(*(near[u] for u in rim))
