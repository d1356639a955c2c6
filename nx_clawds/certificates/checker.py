"""Checks a certificate of nx-clawds. Copy this file anywhere: ``python checker.py CERTIFICATE``.

It needs only Python 3.10 or later, and reckons in integers. docs/certificates.md has the format.
The set is checked against the graph. For the bound, the question becomes one of three problems.
Each step of the proof turns the problem into a smaller one and *pays*, so that what is paid plus
the new optimum still bounds the old optimum. No step need be wise; each must be safe.
"""

from __future__ import annotations

import heapq
import json
import math
import sys
from collections import Counter
from collections.abc import Callable, Collection, Iterable
from fractions import Fraction
from itertools import islice
from typing import Any, NamedTuple

if sys.version_info < (3, 10):  # noqa: UP036
    print("Error: the checker needs Python 3.10 or later", file=sys.stderr)
    sys.exit(2)

MOST_BYTES, MOST_DIGITS, LARGEST_FACTOR = 500_000_000, 100, 10**9
#: The work that any file may cause, and that for each of its characters.
LEAST_WORK, WORK_PER_CHARACTER = 200_000_000, 100
#: To read an entry is one unit of work. To store it, or to pass it through a heap, is this many.
STORED, HEAPED = 20, 4
FIELDS = {"format", "version", "question", "k", "labels", "directed", "edges", "set", "bound"}
FIELDS |= {"weights", "denominator", "lengths", "length_denominator", "distance"}
FIELDS |= {"include", "exclude", "exempt", "proof"}
NOUNS = {
    "dominating": "dominating set",
    "total": "total dominating set",
    "independent": "independent set",
    "clique": "clique",
    "matching": "maximal matching",
}
Graph = dict[int, set[int]]
#: The factor of each variable, and the least that their sum may be.
Inequality = tuple[dict[int, int], int]
NONE: set[int] = set()


class Unreadable(ValueError):
    """The text is no certificate of a version that this file knows."""


class Rejected(ValueError):
    """The certificate does not prove what it claims."""


def need(fact: object, fault: str) -> None:
    if not fact:
        raise Rejected(fault)


def natural(x: Any) -> int:
    need(type(x) is int and x >= 0, "a number is not a natural number")
    return int(x)


def subset(items: Any, known: Collection[int]) -> set[int]:
    need(all(natural(i) in known for i in items), "a vertex or row is unknown, or gone")
    need(len(set(items)) == len(items), "a vertex or row is listed twice")
    return set(items)


def without(items: set[int], item: int) -> set[int]:
    """Takes the item out. Python never shrinks a set's table, which each loop runs through, so a
    set that has become sparse is copied. Then to read a set costs no more than ``Work`` counts."""
    items.remove(item)
    return set(items) if items.__sizeof__() > 256 * (len(items) + 4) else items


def delete_vertex(graph: Graph, v: int) -> None:
    for u in graph.pop(v):
        graph[u] = without(graph[u], v)


def each(name: str, items: Iterable[Any], check: Callable[..., None]) -> None:
    """Call ``check`` with the parts of each item, and say where it fails."""
    for place, item in enumerate(items):
        try:
            check(*item)
        except Rejected as error:
            raise Rejected(f"{name} {place}: {error}") from None
        except (LookupError, TypeError, ValueError):
            raise Rejected(f"{name} {place}: it is malformed, or names what is gone") from None


class Work:
    """Counts what could outgrow the file."""

    def __init__(self, left: int) -> None:
        self.left = left

    def spend(self, amount: int) -> None:
        self.left -= amount
        need(self.left >= 0, "the check takes more work than a file of this size may cause")

    def read(self, items: set[int]) -> set[int]:
        self.spend(1 + len(items))
        return items


class BranchTree:
    """Shows that no 0-1 vector that meets the rows and has no conflict costs less than `bound`."""

    def __init__(self, costs: list[int], rows: list[Inequality], conflicts: Graph, work: Work):
        self.costs, self.rows, self.conflicts, self.work = costs, rows, conflicts, work
        #: For each open branch, the variables that are 0 and those that are 1.
        self.open: list[tuple[set[int], set[int]]] = [(set(), set())]

    def check(self, bound: int, cuts: Any, tree: Any) -> None:
        unit = math.gcd(*self.costs) or 1
        self.limit = (bound - 1) // unit * unit  # every cost is a multiple of the unit
        rules: dict[str, Callable[..., None]] = {"clique": self.clique, "half": self.half}
        each("cut", cuts, lambda name, *rest: rules[name](*rest))
        rules = {"branch": self.branch, "fix": self.fix, "leaf": self.leaf}
        each("node", tree, lambda name, *rest: rules[name](*rest))
        need(not self.open, "a branch is left open")

    def clique(self, variables: Any) -> None:
        """At most one member of a clique of conflicts is 1."""
        members = subset(variables, self.conflicts)
        self.work.spend(len(members) ** 2)
        need(all(members - self.conflicts[v] == {v} for v in members), "the cut is no clique")
        self.rows.append((dict.fromkeys(members, -1), -1))

    def half(self, rows: Any, variables: Any) -> None:
        """Add rows and bounds -x >= -1, and halve. As x >= 0 is whole, all may be rounded up."""
        factors, least = self.combine(rows, [1] * len(rows))
        for v in subset(variables, self.conflicts):
            factors[v], least = factors.get(v, 0) - 1, least - 1
        self.work.spend(STORED * len(factors))
        need(max(map(abs, [least, *factors.values()])) <= LARGEST_FACTOR, "a factor is too large")
        self.rows.append(({v: (a + 1) // 2 for v, a in factors.items()}, (least + 1) // 2))

    def combine(self, rows: Any, multipliers: Any) -> Inequality:
        factors: dict[int, int] = {}
        least = 0
        for i, y in zip(map(natural, rows), map(natural, multipliers), strict=True):
            row, side = self.rows[i]
            self.work.spend(len(row))
            least += y * side
            for v, a in row.items():
                factors[v] = factors.get(v, 0) + y * a
        return factors, least

    def excess(self, scale: Any, rows: Any, multipliers: Any) -> tuple[int, list[int]]:
        """By weak duality, scale * cost(x) >= y.b + (scale * cost - y.A).x. This is the least that
        the right side can be in the branch, less scale * limit; and the reduced costs."""
        zeros, ones = self.open[-1]
        factors, value = self.combine(rows, multipliers)
        self.work.spend(len(self.costs))
        scale = natural(scale)
        reduced = [scale * cost - factors.get(v, 0) for v, cost in enumerate(self.costs)]
        value += sum(r for v, r in enumerate(reduced) if v in ones or (r < 0 and v not in zeros))
        return value - scale * self.limit, reduced

    def choose(self, v: int) -> None:
        zeros, ones = self.open[-1]
        ones.add(v)
        zeros |= self.work.read(self.conflicts[v])

    def branch(self, v: Any) -> None:
        """A variable is 0 or 1. The branch with 1 comes first."""
        zeros, ones = self.open.pop()
        self.work.spend(STORED * (len(zeros) + len(ones)))
        self.open += [(zeros | {natural(v)}, ones), (zeros, set(ones))]
        self.choose(v)

    def fix(self, dual: Any, to_zero: Any, to_one: Any) -> None:
        """With its other value, a free variable would lift the cost above the limit."""
        (zeros, ones), (excess, reduced) = self.open[-1], self.excess(*dual)
        for sign, variables in (1, to_zero), (-1, to_one):
            for v in subset(variables, self.conflicts):
                need(v not in zeros and v not in ones, "a variable is fixed already")
                need(excess + max(sign * reduced[v], 0) > 0, "a reduced cost is too small")
        zeros.update(to_zero)
        for v in to_one:
            self.choose(v)

    def leaf(self, dual: Any) -> None:
        """The branch is empty, or all in it costs more than the limit."""
        (excess, _), (zeros, ones) = self.excess(*dual), self.open.pop()
        need(excess > 0 or zeros & ones, "the multipliers do not reach the bound")


class Problem:
    #: The methods that a proof may call.
    rules: tuple[str, ...]
    paid = 0

    def replay(self, steps: Any) -> int:
        def step(name: str, *arguments: Any) -> None:
            need(name in self.rules, "there is no such rule")
            getattr(self, name)(*arguments)

        each("step", steps, step)
        return self.paid


class Cover(Problem):
    """The cheapest set of columns that meets each row. It costs at least what is paid."""

    rules = "drop", "replace", "price", "part", "root"

    def __init__(self, costs: dict[int, int], rows: Graph, work: Work) -> None:
        self.costs, self.rows, self.work = costs, rows, work
        self.rows_of: Graph = {v: set() for v in costs}
        for i, row in rows.items():
            for v in row:
                self.rows_of[v].add(i)

    def drop(self, i: int) -> None:
        """To forget a row never raises the optimum."""
        for v in self.rows.pop(i):
            self.rows_of[v] = without(self.rows_of[v], i)

    def give_away(self, columns: Iterable[int]) -> None:
        for v in columns:
            for i in list(self.rows_of[v]):
                self.drop(i)
            del self.rows_of[v], self.costs[v]

    def replace(self, v: int, others: Any) -> None:
        """A cover can trade v for other columns that meet its rows and cost no more."""
        rows, cost = self.rows_of.pop(v), self.costs.pop(v)
        others = subset(others, self.costs)
        self.work.spend(len(rows) * len(others))
        need(sum(self.costs[u] for u in others) <= cost, "the other columns cost more")
        need(all(self.rows[i] & others for i in rows), "the other columns miss a row")
        for i in rows:
            self.rows[i] = without(self.rows[i], v)

    def price(self, i: int) -> None:
        """A cover holds a column of the row, so it saves at least as much as each does."""
        row = self.rows[i]
        least = min(self.costs[v] for v in row)
        self.paid += least
        for v in row:
            self.costs[v] -= least
        self.give_away([v for v in row if self.costs[v] == 0])

    def part(self, rows: Any, bound: Any, cuts: Any, tree: Any) -> None:
        """The columns of these rows cost a cover at least ``bound``. The rest does without them."""
        columns = sorted({v for i in subset(rows, self.rows) for v in self.rows[i]})
        place = {v: k for k, v in enumerate(columns)}
        inequalities = [({place[v]: 1 for v in self.rows[i]}, 1) for i in rows]
        costs, no_conflicts = [self.costs[v] for v in columns], dict.fromkeys(place.values(), NONE)
        BranchTree(costs, inequalities, no_conflicts, self.work).check(natural(bound), cuts, tree)
        self.paid += bound
        self.give_away(columns)

    def root(self, edges: Any, steps: Any) -> None:
        """Column v and row v stand for one edge of a root graph. If a row has only edges that touch
        its own, a cover dominates all edges, and no fewer do that than a maximal matching has."""
        columns = subset([v for v, _, _ in edges], self.costs)
        ends = {v: subset([a, b], range(2 * len(edges))) for v, a, b in edges}
        graph: Graph = {}
        for v, (a, b) in ends.items():
            need(self.costs[v] >= 1, "an edge of the root costs nothing")
            need(all(ends.get(u, NONE) & {a, b} for u in self.rows[v]), "the root is wrong")
            graph.setdefault(a, set()).add(b)
            graph.setdefault(b, set()).add(a)
        self.paid += Matching(graph, self.work).replay(steps)
        self.give_away(columns)


class Packing(Problem):
    """The heaviest independent set. Once no vertex is left, it weighs at most what is paid."""

    rules: tuple[str, ...] = "clique", "unconfined", "fold", "part", "colour"

    def __init__(self, weights: dict[int, int], graph: Graph, work: Work) -> None:
        self.weights, self.graph, self.work = weights, graph, work

    def replay(self, steps: Any) -> int:
        return super().replay(steps) + sum(self.weights.values())

    def remove(self, vertices: Iterable[int]) -> None:
        for v in vertices:
            del self.weights[v]
            delete_vertex(self.graph, v)

    def partners(self, v: int, among: set[int]) -> set[int]:
        """Those that can be in a set with v."""
        return self.work.read(among) - self.graph[v] - {v}

    def charge(self, weights: dict[int, int], amount: Any, vertices: Any) -> int:
        """A set holds at most one of these, so it loses no more than each does."""
        members, amount = subset(vertices, weights), natural(amount)
        need(not any(self.partners(v, members) for v in members), "a set can hold two of a class")
        for v in members:
            weights[v] = max(weights[v] - amount, 0)
        return int(amount)

    def clique(self, amount: Any, vertices: Any) -> None:
        self.paid += self.charge(self.weights, amount, vertices)
        self.remove([v for v in vertices if self.weights[v] == 0])

    def unconfined(self, v: int, witnesses: Any) -> None:
        """Suppose that every optimum holds v. A witness could take the place of its one held
        neighbour, so every optimum holds another neighbour of it. For the last there is none."""
        held, near, fresh = set(), set(), {v}
        for u in witnesses:
            need(len(fresh) == 1, "a witness leaves no single vertex to hold")
            held |= fresh
            near |= fresh | self.work.read(self.graph[min(fresh)])
            inner = self.work.read(self.graph[u]) & held
            need(len(inner) == 1, "a witness is not next to exactly one held vertex")
            need(self.weights[u] >= self.weights[min(inner)], "a witness is too light")
            fresh = self.graph[u] - near
        need(not fresh, "the last witness has a way out")
        self.remove([v])

    def fold(self, v: int, u: int) -> None:
        """Short of all the neighbours of v, a set has at most v's weight among them and v. From now
        on u stands for all of them."""
        near = set(self.graph[v])
        weights = [self.weights[w] for w in near]
        need(u in near and sum(weights) - min(weights) <= self.weights[v], "the fold is too light")
        gain, others = sum(weights) - self.weights[v], near - {u}
        beyond = {x for w in others for x in self.work.read(self.graph[w])} - near - {v}
        self.paid += self.weights[v]
        self.remove([v, *others])
        self.weights[u] = max(gain, 0)
        self.graph[u] |= beyond
        for x in beyond:
            self.graph[x].add(u)

    def part(self, vertices: Any, bound: Any, cuts: Any, tree: Any) -> None:
        """A set has at most ``bound`` among these vertices, whatever it has among the others."""
        members, place = subset(vertices, self.graph), {v: k for k, v in enumerate(vertices)}
        conflicts = {place[v]: {place[u] for u in self.graph[v] & members} for v in vertices}
        costs = [-self.weights[v] for v in vertices]
        BranchTree(costs, [], conflicts, self.work).check(-natural(bound), cuts, tree)
        self.paid += bound
        self.remove(members)

    def colour(self, vertices: Any, bound: Any, tree: Any) -> None:
        """The same, by a tree in which a set holds a vertex or not, with classes at the leaves."""
        branches, bound = [(subset(vertices, self.graph), 0)], natural(bound)

        def visit(entry: Any) -> None:
            candidates, weight = branches.pop()
            if type(entry) is int:
                branches.append((without(candidates, entry), weight))
                branches.append((self.partners(entry, candidates), weight + self.weights[entry]))
                self.work.spend(STORED * len(branches[-1][0]))
                return
            left = {v: self.weights[v] for v in candidates}
            weight += sum(self.charge(left, *each_class) for each_class in entry)
            need(weight + sum(left.values()) <= bound, "the classes do not reach the bound")

        each("node", zip(tree), visit)
        need(not branches, "a branch of the colouring is left open")
        self.paid += bound
        self.remove(vertices)


class Clique(Packing):
    """The heaviest clique, where neighbours are partners and a class has no edge."""

    rules = ("colour",)

    def partners(self, v: int, among: set[int]) -> set[int]:
        self.work.spend(min(len(among), len(self.graph[v])))
        return among & self.graph[v]


class Matching(Problem):
    """The least |C| - m(C) over the vertex covers C that hold ``forced``, where m(C) is the size of
    a largest matching within C. It is at least what is paid. The ends of a maximal matching, or of
    any edges that touch all edges, are a cover for which it is at most the number of those."""

    rules = "delete", "swap", "pendant", "pair", "total"

    def __init__(self, graph: Graph, work: Work) -> None:
        self.graph, self.work = graph, work
        self.forced: set[int] = set()

    def delete(self, *vertices: int) -> None:
        """Without a vertex, C is one smaller and m(C) at most one."""
        for v in vertices:
            delete_vertex(self.graph, v)

    def swap(self, v: int, u: int) -> None:
        """A cover without v holds u, and v can take its place, also in the matching."""
        need(u not in self.forced, "the vertex to swap out is forced")
        need(self.work.read(self.graph[u]) - self.graph[v] == {v}, "the vertex is not dominated")
        self.forced.add(v)

    def pendant(self, v: int) -> None:
        """With its one neighbour or alone, v adds one more to |C| than to m(C)."""
        need(v in self.forced and len(self.graph[v]) <= 1, "the vertex is no forced pendant")
        self.delete(v, *self.graph[v])
        self.paid += 1

    def pair(self, v: int, u: int) -> None:
        """Any other mates of the two are adjacent, so the two add at most 1 to m(C)."""
        near = self.graph[v] | self.graph[u]
        self.work.spend(len(near) ** 2)
        need(u != v and {u, v} <= self.forced, "the pair is not two forced vertices")
        need(all(near - self.graph[w] == {w} for w in near), "the pair is not within a clique")
        self.delete(v, u)
        self.paid += 1

    def total(self, vertices: Any, watched: Any, steps: Any) -> None:
        """Twice the sum is |C| plus the single vertices of C, of which only the watched are counted
        here. So it is at least |vertices| + |watched|, less 1 for each vertex outside C, less 1 for
        each watched one outside C or matched. Those make an independent set of the total graph."""
        members = subset(vertices, self.graph)
        watched = subset(watched, members)
        need(all(self.graph[v] <= members for v in members), "an edge leaves the part")
        free = members - self.forced
        nodes = [(v,) for v in sorted(free)]
        edges = sorted((u, v) for u in members for v in self.graph[u] if u < v)
        used = [*nodes, *(edge for edge in edges if not watched.isdisjoint(edge))]
        weights = {i: len(watched.intersection(e)) + (len(e) == 1) for i, e in enumerate(used)}
        self.work.spend(STORED * sum(d * d for d in Counter(v for e in used for v in e).values()))
        users: Graph = {v: set() for v in members}
        for i, ends in enumerate(used):
            for v in ends:
                users[v].add(i)
        total = {i: (users[ends[0]] | users[ends[-1]]) - {i} for i, ends in enumerate(used)}
        node = {v: i for i, (v,) in enumerate(nodes)}
        for v, i in node.items():
            total[i].update(node[u] for u in self.graph[v] & free)
        heaviest = Packing(weights, total, self.work).replay(steps)
        self.paid += (len(members) + len(watched) - heaviest + 1) // 2
        self.delete(*members)


class Verdict(NamedTuple):
    #: ``optimal``, ``meets_k``, ``none`` or ``interval``.
    status: str
    #: The optimum, if there is a valid set, lies between these. None is no limit.
    low: Fraction | None
    high: Fraction | None
    statement: str


class Question:
    """What a certificate is about, read from its fields."""

    def __init__(self, fields: dict[str, Any], work: Work) -> None:
        self.kind, self.labels, self.work = fields["question"], fields["labels"], work
        self.noun, self.is_directed = NOUNS[self.kind], fields["directed"]
        self.is_minimum = self.kind not in ("independent", "clique")
        vertices = range(len(self.labels))
        names = {label for label in self.labels if type(label) is str}
        need(type(self.labels) is list and len(names) == len(vertices), "labels must differ")
        #: For each vertex, the tails of its arcs. An edge is an arc each way.
        self.graph: Graph = {v: set() for v in vertices}
        for v, heads in zip(vertices, fields["edges"], strict=True):
            need(v not in subset(heads, vertices), "the graph has a loop")
            for u in heads:
                self.graph[u].add(v)
            if not self.is_directed:
                self.graph[v].update(heads)
        self.weights = dict(zip(vertices, map(natural, fields["weights"]), strict=True))
        self.unit = Fraction(1, natural(fields["denominator"]))
        self.is_weighted = any(weight != fields["denominator"] for weight in self.weights.values())
        self.include, self.exclude, self.exempt = (
            subset(fields[name], vertices) for name in ("include", "exclude", "exempt")
        )
        self.distance = natural(fields["distance"])
        self.length_unit = Fraction(1, natural(fields["length_denominator"]))
        self.lengths = None if fields["lengths"] is None else self.arc_lengths(fields)
        self.k = None if fields["k"] is None else natural(fields["k"])
        is_adjacency = self.distance == 1 and self.lengths is None
        is_plain = is_adjacency and not (self.is_directed or self.exempt)
        is_bare = not (self.is_weighted or self.include or self.exclude) and self.unit == 1
        takes = {"independent": is_plain, "clique": is_plain, "matching": is_plain and is_bare}
        need(
            type(self.is_directed) is bool and takes.get(self.kind, True), "an option is misplaced"
        )
        need(self.lengths is not None or self.length_unit == 1, "edges are counted in ones")

    def arc_lengths(self, fields: dict[str, Any]) -> dict[tuple[int, int], int]:
        least: dict[tuple[int, int], int] = {}
        for v, (heads, lengths) in enumerate(zip(fields["edges"], fields["lengths"], strict=True)):
            for u, length in zip(heads, map(natural, lengths), strict=True):
                for arc in [(v, u)] if self.is_directed else [(v, u), (u, v)]:
                    least[arc] = min(length, least.get(arc, length))
        return least

    def dominators(self, v: int) -> set[int]:
        ball = self.within_edges(v) if self.lengths is None else self.within_length(v, self.lengths)
        self.work.spend(STORED * len(ball))
        return ball - {v} if self.kind == "total" else ball

    def within_length(self, v: int, lengths: dict[tuple[int, int], int]) -> set[int]:
        """Dijkstra's algorithm, backwards from v."""
        ball, heap = set(), [(0, v)]
        while heap:
            way, w = heapq.heappop(heap)
            if w not in ball:
                ball.add(w)
                self.work.spend(HEAPED * len(self.graph[w]))
                for u in self.graph[w] - ball:
                    if way + lengths[u, w] <= self.distance:
                        heapq.heappush(heap, (way + lengths[u, w], u))
        return ball

    def within_edges(self, v: int) -> set[int]:
        ball, rim = {v}, {v}
        for _ in range(self.distance):
            rim = {u for w in rim for u in self.work.read(self.graph[w])} - ball
            if not rim:
                break
            ball |= rim
        return ball

    def check(self, chosen: Any, steps: Any) -> tuple[int | None, int | None]:
        """The weight of the set, and the proven bound. None is no set, or that none exists."""
        if self.kind == "matching":
            ends = subset([v for a, b in chosen or () for v in (a, b)], self.graph)
            if chosen is not None:
                need(all(a in self.graph[b] for a, b in chosen), "a pair of the set is no edge")
                is_maximal = all(v in ends or near <= ends for v, near in self.graph.items())
                need(is_maximal, "the matching is not maximal")
            graph = {v: set(near) for v, near in self.graph.items()}
            return None if chosen is None else len(chosen), Matching(graph, self.work).replay(steps)
        members = None if chosen is None else subset(chosen, self.graph)
        if members is not None:
            need(self.include <= members and not members & self.exclude, "a constraint is broken")
        bound = self.cover(members, steps) if self.is_minimum else self.pack(members, steps)
        return None if members is None else sum(self.weights[v] for v in members), bound

    def cover(self, members: set[int] | None, steps: Any) -> int | None:
        rows = {v: self.dominators(v) - self.exclude for v in self.graph if v not in self.exempt}
        rows |= {len(self.graph) + v: {v} - self.exclude for v in self.include}
        need(members is None or all(row & members for row in rows.values()), "a target is missed")
        costs = {v: weight for v, weight in self.weights.items() if v not in self.exclude}
        return Cover(costs, rows, self.work).replay(steps) if all(rows.values()) else None

    def pack(self, members: set[int] | None, steps: Any) -> int | None:
        graph = {v: set(near) for v, near in self.graph.items()}
        problem = (Clique if self.kind == "clique" else Packing)({**self.weights}, graph, self.work)

        def fits(v: int, others: set[int]) -> bool:
            wanted = len(others) - (v in others) if self.kind == "clique" else 0
            return len(graph[v] & others) == wanted

        need(members is None or all(fits(v, members) for v in members), "two members do not fit")
        held = self.include
        if held & self.exclude or not all(fits(v, held) for v in held):
            return None
        problem.remove([v for v in graph if v in held or v in self.exclude or not fits(v, held)])
        return sum(self.weights[v] for v in held) + problem.replay(steps)

    def verdict(self, value: int | None, bound: int | None) -> Verdict:
        sign, measure = 1 if self.is_minimum else -1, "weight" if self.is_weighted else "size"
        extreme, side = ("minimum", "at most") if self.is_minimum else ("maximum", "at least")
        low, high = (None if x is None else x * self.unit for x in (bound, value)[::sign])
        optimum = f"the {extreme} {measure} of any {self.noun}"
        asked = f"{self.noun} of {measure} {side} {spelled((self.k or 0) * self.unit)}"
        if bound is None:
            status, claim = "none", f"there is no {self.noun}"
        elif self.k is not None and sign * bound > sign * self.k:
            status, claim = "none", f"there is no {asked}"
        elif self.k is not None and value is not None and sign * value <= sign * self.k:
            status, claim = "meets_k", f"the set is one {asked}"
        elif value == bound:
            status, claim = "optimal", f"{optimum} is {spelled(bound * self.unit)}, as the set has"
        else:
            limits = [("at least", low), ("at most", high)]
            span = " and ".join(f"{words} {spelled(x)}" for words, x in limits if x is not None)
            status, claim = "interval", f"{optimum} is {span}"
        opening = "Only an interval is proven" if status == "interval" else "Proven"
        return Verdict(status, low, high, f"{opening}: {claim}. {self.setting()}")

    def setting(self) -> str:
        arcs = sum(map(len, self.graph.values()))
        links = f"{arcs} arcs" if self.is_directed else f"{arcs // 2} edges"
        facts = [f"The graph has {len(self.graph)} vertices and {links}"]
        if self.is_weighted:
            facts.append(f"the weights total {spelled(sum(self.weights.values()) * self.unit)}")
        if self.lengths is not None:
            reach = spelled(self.distance * self.length_unit)
            facts.append(f"a vertex dominates along paths of length up to {reach}")
        elif self.distance != 1:
            facts.append(f"a vertex dominates up to distance {self.distance}")
        lists = {"included": self.include, "excluded": self.exclude, "exempt": self.exempt}
        facts += [f"{len(vertices)} {name}" for name, vertices in lists.items() if vertices]
        return "; ".join(facts) + "."


def spelled(number: Fraction) -> str:
    """Exactly, and as a decimal if it is one."""
    for places in range(1, MOST_DIGITS if number.denominator > 1 else 0):
        if 10**places % number.denominator == 0:
            whole, rest = divmod(int(number * 10**places), 10**places)
            return f"{whole}.{rest:0{places}}"
    return str(number)


def is_data(item: Any) -> bool:
    """Numbers, names and lists alone. Python would take true for 1, and "" or {} for no items."""
    if type(item) is list:
        return all(map(is_data, item))
    return type(item) is int or (type(item) is str and item != "")


def read(path: str) -> bytes:
    """All of a file, or enough to see that it is too long."""
    with open(path, "rb") as file:
        return b"".join(islice(iter(lambda: file.read(10**6), b""), MOST_BYTES // 10**6 + 1))


def parse(text: str | bytes) -> dict[str, Any]:
    def integer(digits: str) -> int:
        need(len(digits) <= MOST_DIGITS and digits.isdigit(), "a number is too long or not natural")
        return int(digits)

    def fields_of(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        need(len(dict(pairs)) == len(pairs), "a field is repeated")
        return dict(pairs)

    try:
        need(len(text) <= MOST_BYTES, "the file is too long")
        numbers: Any = dict.fromkeys(["parse_int", "parse_float", "parse_constant"], integer)
        text = text.decode("utf-8") if isinstance(text, bytes) else text
        fields = json.loads(text, object_pairs_hook=fields_of, **numbers)
        need(type(fields) is dict and fields.get("format") == "nx-clawds", "it names no format")
        need(fields.get("version") == 1, "this checker knows only version 1")
        need(fields.keys() == FIELDS, "a field is missing or unknown")
        for name in FIELDS - {"labels", "directed"}:
            is_absent = fields[name] is None and name in ("k", "lengths", "set", "bound")
            need(is_absent or is_data(fields[name]), "a value is of the wrong type")
        need(type(fields["proof"]) is list, "the proof is no list")
    except (ValueError, RecursionError) as error:
        raise Unreadable(f"not a certificate that can be read: {error}") from None
    return dict(fields)


def check(text: str | bytes) -> tuple[Verdict, Question, Any]:
    """What a certificate proves, about which question, and its set."""
    fields = parse(text)
    try:
        question = Question(fields, Work(LEAST_WORK + WORK_PER_CHARACTER * len(text)))
        value, proven = question.check(fields["set"], fields["proof"])
        claimed = None if fields["bound"] is None else natural(fields["bound"])
    except Rejected:
        raise
    except (ArithmeticError, LookupError, TypeError, ValueError) as error:
        raise Rejected(f"a field is malformed: {error!a:.100}") from None
    if proven is not None:
        sign = 1 if question.is_minimum else -1
        need(claimed is not None and sign * claimed <= sign * proven, "the proof falls short")
    return question.verdict(value, claimed), question, fields["set"]


def main(arguments: list[str]) -> int:
    """Exits 0 for a proven answer, 3 for an interval, 1 for a rejection and 2 for bad input."""
    if len(arguments) != 1:
        print("Usage: python checker.py CERTIFICATE", file=sys.stderr)
        return 2
    try:
        verdict, _, _ = check(read(arguments[0]))
    except Rejected as error:
        print(f"REJECTED: {error}")
        return 1
    except (OSError, Unreadable, MemoryError) as error:
        print(f"Error: {str(error) or 'out of memory'}", file=sys.stderr)
        return 2
    print(verdict.statement)
    return 3 if verdict.status == "interval" else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
