"""A lower bound on the cheapest cover.

A row within another makes that one needless, and a column goes if others do its work for no more.
The cheaper column of a row of two, if it meets no other row, sets its price. A longer row has no
price that keeps the optimum, since a cover may hold two of its columns.
"""

from collections.abc import Iterable
from contextlib import suppress

from nx_clawds.certificates.prover.branch_tree import Part
from nx_clawds.certificates.prover.matching import MatchingProof
from nx_clawds.certificates.prover.proof import Neighbours, Proof, components, has_time
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph


class CoverProof(Proof):
    def __init__(self, costs: dict[int, int], rows: Neighbours, budget: Budget) -> None:
        super().__init__(budget)
        self._costs, self._rows = costs, rows
        self._rows_of: Neighbours = {v: set() for v in costs}
        for i, row in rows.items():
            for v in row:
                self._rows_of[v].add(i)
        self._is_weighted = len(set(costs.values())) > 1
        self._waiting_rows: set[int] = set()
        self._waiting_columns: set[int] = set()

    def prove_on_root(self, ends: dict[int, tuple[int, int]], goal: int) -> None:
        """For columns that are the edges of a root graph, and their own rows."""
        root: Neighbours = {}
        for a, b in ends.values():
            root.setdefault(a, set()).add(b)
            root.setdefault(b, set()).add(a)
        inner = MatchingProof(root, self.budget)
        inner.prove(goal)
        self.steps.append(["root", [[v, *edge] for v, edge in ends.items()], inner.steps])
        self.paid += inner.paid
        self._give_away(ends)

    def prove(self, goal: int) -> None:
        with suppress(OutOfTime):
            self._reduce()
        parts = self._parts()
        for rows in parts:
            if self.paid >= goal:
                break
            if has_time(self.budget):
                self._prove_part(rows, goal - self.paid if rows is parts[-1] else None)
            else:
                self._ascend(rows)

    def _parts(self) -> list[list[int]]:
        """The rows of each component. Rows have even nodes, and columns odd ones."""
        graph = {2 * i: {2 * v + 1 for v in row} for i, row in self._rows.items()}
        graph |= {2 * v + 1: {2 * i for i in rows} for v, rows in self._rows_of.items() if rows}
        return [[x // 2 for x in part if x % 2 == 0] for part in components(graph)]

    def _prove_part(self, rows: list[int], goal: int | None) -> None:
        columns = sorted({v for i in rows for v in self._rows[i]})
        place = {v: k for k, v in enumerate(columns)}
        coverers = [[place[v] for v in self._rows[i]] for i in rows]
        part = Part(coverers, [self._costs[v] for v in columns], Graph(0, []))
        found = part.prove(part.best_cost(self.budget) if goal is None else goal, self.budget)
        if found.bound > 0:
            self.steps.append(["part", rows, *found])
            self.paid += found.bound
            self._give_away(columns)
        else:
            self._ascend(rows)

    def _ascend(self, rows: list[int]) -> None:
        """Dual ascent, for a part that gets no time."""
        for i in sorted(rows, key=lambda i: len(self._rows[i])):
            if i in self._rows:
                self._price(i)

    def _reduce(self) -> None:
        """A new price may help any column, so the passes go on until one finds nothing."""
        before = None
        while len(self.steps) != before:
            before = len(self.steps)
            self._waiting_rows, self._waiting_columns = set(self._rows), set(self._costs)
            while self._waiting_rows or self._waiting_columns:
                rows, self._waiting_rows = self._waiting_rows & self._rows.keys(), set()
                for i in sorted(rows, key=lambda i: len(self._rows[i])):
                    self._reduce_row(i)
                columns, self._waiting_columns = self._waiting_columns, set()
                for v in columns:
                    self._reduce_column(v)

    def _reduce_row(self, i: int) -> None:
        if (row := self._rows.get(i)) is None:
            return
        self.budget.check()
        if len(row) == 1:
            self._price(i)
            return
        for j in _others_in_all(i, [self._rows_of[v] for v in row]):
            self.steps.append(["drop", j])
            self._drop(j)

    def _reduce_column(self, v: int) -> None:
        if not (own := self._rows_of.get(v)):
            return
        self.budget.check()
        costs, rows = self._costs, [self._rows[i] for i in own]
        rival = min(_others_in_all(v, rows), key=costs.__getitem__, default=None)
        if rival is not None and costs[rival] <= costs[v]:
            self._replace(v, [rival])
        elif costs[v] == 0 or (len(rows) == 1 and len(rows[0]) == 2):
            self._price(min(own))
        elif self._is_weighted and (others := self._cheaper_together(v, rows)):
            self._replace(v, others)

    def _cheaper_together(self, v: int, rows: list[set[int]]) -> list[int]:
        """Other columns that meet the rows of v for no more than it costs, or none."""
        costs, room = self._costs, self._costs[v]
        others: list[int] = []
        for row in sorted(rows, key=len):
            if row.isdisjoint(others):
                others.append(min(row, key=costs.__getitem__))
                if others[-1] == v or (room := room - costs[others[-1]]) < 0:
                    return []
        return others

    def _replace(self, v: int, others: list[int]) -> None:
        self.steps.append(["replace", v, others])
        self._waiting_rows |= self._rows_of[v]
        for i in self._rows_of.pop(v):
            self._rows[i].remove(v)

    def _price(self, i: int) -> None:
        row = self._rows[i]
        least = min(self._costs[v] for v in row)
        self.steps.append(["price", i])
        self.paid += least
        for v in row:
            self._costs[v] -= least
        self._give_away([v for v in row if self._costs[v] == 0])

    def _drop(self, i: int) -> None:
        self._waiting_columns |= self._rows[i]
        for v in self._rows.pop(i):
            self._rows_of[v].remove(i)

    def _give_away(self, columns: Iterable[int]) -> None:
        for v in columns:
            for i in list(self._rows_of[v]):
                self._drop(i)
            del self._rows_of[v]


def _others_in_all(item: int, sets: list[set[int]]) -> set[int]:
    smallest, *rest = sorted(sets, key=len)
    common = smallest - {item}
    for each in rest:
        if not common:
            break
        common &= each
    return common
