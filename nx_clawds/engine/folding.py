"""Safe reductions for a heaviest independent set, applied until none is left.

Each rule removes vertices and lowers the optimum by a known amount.
On sparse networks they leave little or nothing.
"""

from collections import deque
from collections.abc import Iterable, Sequence

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native

#: The most vertices that the search for a contradiction looks at.
_LARGEST_REGION = 100


class Folding:
    """A graph that shrinks, with the way back."""

    def __init__(self, graph: Graph, weights: Sequence[int], budget: Budget) -> None:
        self._budget = budget
        self._weights = list(weights)
        #: The neighbours of each vertex that is left.
        self._near: dict[int, set[int]] = {}
        for v in range(graph.order):
            budget.check()
            self._near[v] = set(graph.neighbors(v))
        #: What the optimum has lost so far.
        self.gain = 0
        #: To undo a step (v, tested, instead): if the set holds a tested vertex, add ``instead``;
        #: otherwise add v.
        self._steps: list[tuple[int, Sequence[int], Sequence[int]]] = []
        #: The vertices whose surroundings changed since the rules were tried on them.
        self._queue = deque(self._near)
        self._waiting = set(self._near)

    def reduce(self) -> None:
        """Apply the rules: the cheap ones as soon as they can, the others in sweeps."""
        before = len(self._near) + 1
        while len(self._near) < before:
            before = len(self._near)
            self._drain()
            for v in list(self._near):
                self._budget.check()
                if v in self._near and self.drop_unconfined(v):
                    self._drain()
            self.take_crown()

    def kernel(self) -> tuple[Graph, list[int], list[int]]:
        """The graph that is left, its weights, and the old number of each of its vertices."""
        place = {v: i for i, v in enumerate(self._near)}
        edges = []
        for v, near in self._near.items():
            self._budget.check()
            edges += [(place[v], place[u]) for u in near if u < v]
        return Graph(len(place), edges), [self._weights[v] for v in place], list(place)

    def lift(self, independent: Iterable[int]) -> list[int]:
        """An independent set that weighs at least ``gain`` more than one of the vertices left."""
        chosen = set(independent)
        for v, tested, instead in reversed(self._steps):
            chosen.update([v] if chosen.isdisjoint(tested) else instead)
        return list(chosen)

    def take_heavy(self, v: int) -> bool:
        """A vertex that outweighs its neighbours together is in some optimum."""
        room = self._weights[v]
        for u in self._near[v]:
            room -= self._weights[u]
            if room < 0:
                return False
        self._take(v)
        return True

    def transfer_simplicial(self, v: int) -> bool:
        """If its neighbours are a clique, v is taken unless one of them is, which pays for it."""
        near = self._near[v]
        if not all(len(near) <= len(self._near[u]) and near - self._near[u] == {u} for u in near):
            return False
        weight = self._weights[v]
        heavier = [u for u in near if self._weights[u] > weight]
        self._record(v, heavier, ())
        self._remove(v, *near.difference(heavier))
        for u in heavier:
            self._weights[u] -= weight
            self._wake(u)
        return True

    def fold(self, v: int) -> bool:
        """With two lighter neighbours that are apart, some optimum holds v or both of them."""
        near, weights = self._near, self._weights
        if len(near[v]) != 2:
            return False
        a, b = sorted(near[v], key=lambda u: len(near[u]))
        if a in near[b] or not max(weights[a], weights[b]) <= weights[v] < weights[a] + weights[b]:
            return False
        # From now on b stands for the pair.
        self._record(v, (b,), (a,))
        self._remove(v)
        weights[b] += weights[a] - weights[v]
        near[b] |= near[a]
        for u in near[a]:
            near[u].add(b)
        self._remove(a)
        return True

    def drop_unconfined(self, v: int) -> bool:
        """Xiao and Nagamochi's rule: suppose that every optimum holds v, and seek a contradiction.

        Let u be next to only one of the vertices so held, and weigh no less. Every optimum must
        hold another neighbour of u, or u could be swapped in. If just one can be, it is held too.
        """
        near, weights = self._near, self._weights
        held, closed, fresh = {v}, {v}, v
        while len(closed) + len(near[fresh]) <= _LARGEST_REGION:
            closed |= near[fresh]
            fresh = -1
            for u in closed - held:
                if len(near[u]) > len(closed) + 1 or len(inner := near[u] & held) != 1:
                    continue
                if weights[u] >= weights[inner.pop()] and len(outer := near[u] - closed) <= 1:
                    if not outer:
                        self._remove(v)
                        return True
                    fresh = outer.pop()
            if fresh < 0:
                break
            held.add(fresh)
            closed.add(fresh)
        return False

    def take_crown(self) -> None:
        """Nemhauser and Trotter: some optimum holds what the linear relaxation takes in full.

        With equal weights, König's theorem reads that off a matching of the bipartite double.
        """
        if len({self._weights[v] for v in self._near}) != 1:
            return
        graph, _, names = self.kernel()
        n, arcs = graph.order, []
        for v in range(n):
            self._budget.check()
            arcs += [(v, n + u) for u in graph.neighbors(v)]
        mate = native.maximum_matching(Graph(2 * n, arcs), [], self._budget.check)
        left = [v for v in range(n) if mate[v] < 0]
        right: set[int] = set()
        for v in left:
            self._budget.check()
            fresh = set(graph.neighbors(v)) - right
            right |= fresh
            left += [mate[n + u] for u in fresh]
        for v in set(left) - right:
            self._take(names[v])

    def _drain(self) -> None:
        while self._queue:
            self._budget.check()
            self._waiting.remove(v := self._queue.popleft())
            if v in self._near and not self.take_heavy(v) and not self.fold(v):
                self.transfer_simplicial(v)

    def _take(self, v: int) -> None:
        self._record(v, (), ())
        self._remove(*self._near[v], v)

    def _record(self, v: int, tested: Sequence[int], instead: Sequence[int]) -> None:
        self.gain += self._weights[v]
        self._steps.append((v, tested, instead))

    def _remove(self, *vertices: int) -> None:
        for v in vertices:
            self._budget.check()
            for u in self._near.pop(v):
                self._near[u].remove(v)
                self._wake(u)

    def _wake(self, v: int) -> None:
        if v not in self._waiting:
            self._waiting.add(v)
            self._queue.append(v)
