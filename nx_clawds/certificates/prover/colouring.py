"""A tree that bounds the heaviest clique, with a greedy weighted colouring at each leaf.

As in Tomita's MCS, the vertices that fit into classes within the bound need no branch.
"""

from collections.abc import Mapping

from nx_clawds.certificates.prover.proof import Neighbours, Steps, has_time, subgraph
from nx_clawds.core.budget import Budget
from nx_clawds.kernels import native


class Colouring:
    """For the graph whose neighbours can be in a set together."""

    def __init__(self, graph: Neighbours, weights: Mapping[int, int], budget: Budget) -> None:
        self._graph, self._weights, self._budget = graph, weights, budget
        names = list(graph)
        #: The densest core first.
        self._order = [names[v] for v in native.degeneracy_order(subgraph(graph, names))]
        self._rank = {v: place for place, v in enumerate(self._order)}

    def prove(self, goal: int) -> tuple[int, Steps]:
        """An upper bound, which is ``goal`` unless a clique is heavier or time runs out."""
        tree: Steps = []
        #: For each open branch: its candidates, its weight, those to branch on, and its leaf.
        stack: list[tuple[set[int], int, list[int], Steps]]
        stack, goal = [(set(self._graph), 0, list(self._order), [])], max(goal, 0)
        while stack:
            candidates, weight, pending, classes = stack[-1]
            if pending and len(stack) > 1 and not has_time(self._budget):
                classes, _ = self._classes(candidates, None)
                goal, pending = max(goal, weight + sum(amount for amount, _ in classes)), []
            if not pending:
                tree.append(classes)
                stack.pop()
                continue
            tree.append(v := pending.pop())
            candidates.remove(v)
            inner, weight = candidates & self._graph[v], weight + self._weights[v]
            goal = max(goal, weight)
            classes, pending = self._classes(inner, goal - weight)
            stack.append((inner, weight, pending, classes))
        return goal, tree

    def _classes(self, candidates: set[int], room: int | None) -> tuple[Steps, list[int]]:
        """Classes whose amounts total at most ``room``, and the vertices that they leave out."""
        weights = self._weights
        if room is not None and sum(map(weights.__getitem__, candidates)) <= room:
            return [], []
        classes: list[tuple[int, set[int]]] = []
        left_out = []
        for v in sorted(candidates, key=self._rank.__getitem__):
            lacking, joined = weights[v], []
            for amount, members in classes:
                if self._graph[v].isdisjoint(members):
                    joined.append(members)
                    if (lacking := lacking - amount) <= 0:
                        break
            if room is not None and lacking > room:
                left_out.append(v)
                continue
            for members in joined:
                members.add(v)
            if lacking > 0:
                classes.append((lacking, {v}))
                room = None if room is None else room - lacking
        return [[amount, sorted(members)] for amount, members in classes], left_out
