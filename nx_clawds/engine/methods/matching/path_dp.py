"""A minimum maximal matching of a narrow graph, by a dynamic program over a path decomposition.

The optimum is the least |C| − ν(C) over the vertex covers C (Yannakakis and Gavril, 1980). The
vertices are passed in a narrow order.

The frontier is the vertices ahead with a passed neighbour, and a table gives, for each way
to assign them a state, the least that the passed vertices add to that sum. With a frontier of w
a step costs 3^w, whatever the graph, so the cost of a run is known before it starts.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Table: TypeAlias = "NDArray[np.int8]"

#: Not in C; in C, and not yet matched; in C, and perhaps matched. Each allows more than the last.
OUTSIDE, FREE, INSIDE = range(3)
#: A run may cost this many times as much as the search for its order.
_ORDERS_PER_RUN = 16
#: The work of one table, and of one cell in it.
_TABLE_WORK, _CELL_WORK = 100_000, 2


class Step(NamedTuple):
    """The passing of one vertex. A frontier lists the axes of a table, the newest first."""

    vertex: int
    #: Its neighbours that are not yet passed.
    ahead: list[int]
    before: list[int]
    after: list[int]


def path_dp(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    """Seek ever narrower orders, until that is no longer cheap beside running the program."""
    cost = math.inf
    for work in growing(_TABLE_WORK * graph.order // _ORDERS_PER_RUN):
        yield Turn(work, cost)
        steps = plan(graph, native.narrow_order(graph, work, budget.check))
        cost = _TABLE_WORK * graph.order + _CELL_WORK * cells(steps) if steps else ENDLESS
        if steps and cost <= _ORDERS_PER_RUN * work:
            break
    assert steps is not None
    table, total = _first_table(), 0
    for step in steps:
        yield Turn(work := _TABLE_WORK + _CELL_WORK * cells([step]), cost)
        table, least = _run(table, [step], budget)
        total, cost = total + least, cost - work
    bounds.prove(total)
    if not bounds.settled:
        missed = missed_vertices(steps, budget)
        bounds.offer(native.matching_from_cover(graph, missed, budget.check))


def plan(graph: Graph, order: Sequence[int]) -> list[Step] | None:
    """The steps of an order, or None if a frontier is too wide."""
    steps = []
    passed = set()
    before: list[int] = []
    for v in order:
        passed.add(v)
        ahead = [u for u in graph.neighbors(v) if u not in passed]
        after = [u for u in ahead if u not in before] + [u for u in before if u != v]
        if len(after) > tuning.WIDEST_FRONTIER:
            return None
        steps.append(Step(v, ahead, before, after))
        before = after
    return steps


def cells(steps: Sequence[Step]) -> int:
    """The total size of the tables."""
    return int(sum(3 ** len(step.after) for step in steps))


def missed_vertices(steps: Sequence[Step], budget: Budget) -> list[int]:
    """The vertices outside a best vertex cover."""
    states: dict[int, int] = {}
    for step, table in _backwards(_first_table(), steps, budget):
        states.update(_best_way(step, table, states))
    return [v for v, state in states.items() if state == OUTSIDE]


def _first_table() -> Table:
    import numpy as np

    return np.zeros((), np.int8)


def _run(table: Table, steps: Sequence[Step], budget: Budget) -> tuple[Table, int]:
    """The table after some steps, and the constant that was taken off its entries."""
    total = 0
    for step in steps:
        table = _advance(table, step, budget)
        least = table.flat[-1]
        table -= least
        total += int(least)
        # Putting the whole frontier in C costs at most 1 a vertex, so larger entries never win.
        table.clip(max=tuning.WIDEST_FRONTIER + 1, out=table)
    return table, total


def _advance(table: Table, step: Step, budget: Budget) -> Table:
    """The vertex is in C for 1; or outside, if its neighbours are in; or matched ahead, for 0."""
    import numpy as np

    def given(state: int) -> Table:
        budget.check()
        rest = table
        if step.vertex in step.before:
            rest = table[_where(step.before, {step.vertex: state})].copy()
        return np.broadcast_to(rest, (3,) * len(step.after))

    def lower(part: Table, other: Table) -> None:
        budget.check()
        np.minimum(part, other, out=part)

    result = np.add(given(INSIDE), 1, out=np.empty((3,) * len(step.after), np.int8))
    covered = _where(step.after, dict.fromkeys(step.ahead, slice(FREE, None)))
    lower(result[covered], given(OUTSIDE)[covered])
    free = given(FREE)
    for u in step.ahead:
        lower(result[_where(step.after, {u: INSIDE})], free[_where(step.after, {u: FREE})])
    return result


def _where(frontier: list[int], states: Mapping[int, int | slice]) -> tuple[Any, ...]:
    """The index of the part of a table in which some vertices have given states."""
    return (*(states.get(v, slice(None)) for v in frontier), ...)


def _backwards(table: Table, steps: Sequence[Step], budget: Budget) -> Iterator[tuple[Step, Table]]:
    """Each step, from the last, with the table before it."""
    if len(steps) > 1 and cells(steps[:-1]) > tuning.TABLE_MEMORY // 2:
        first, second = steps[: len(steps) // 2], steps[len(steps) // 2 :]
        yield from _backwards(_run(table, first, budget)[0], second, budget)
        yield from _backwards(table, first, budget)
        return
    tables = [table]
    for step in steps[:-1]:
        tables.append(_run(tables[-1], [step], budget)[0])
    yield from zip(reversed(steps), reversed(tables), strict=False)


def _best_way(step: Step, table: Table, states: dict[int, int]) -> dict[int, int]:
    """The choice by which ``_advance`` reached these states, as the states that it changes."""
    ways = [{step.vertex: INSIDE}]
    if all(states[u] != OUTSIDE for u in step.ahead):
        ways.append({step.vertex: OUTSIDE})
    ways += [{step.vertex: FREE, u: FREE} for u in step.ahead if states[u] == INSIDE]

    def cost(way: dict[int, int]) -> int:
        index = tuple(way[u] if u in way else states[u] for u in step.before)
        return int(table[index]) + (way[step.vertex] == INSIDE)

    return min(ways, key=cost)


METHOD = Method("path dynamic program", path_dp)
