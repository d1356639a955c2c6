"""From a question on a graph to the problem that the checker builds for it, and to its proof."""

from collections.abc import Iterator
from contextlib import suppress

from nx_clawds.certificates.prover.colouring import Colouring
from nx_clawds.certificates.prover.cover import CoverProof
from nx_clawds.certificates.prover.matching import MatchingProof
from nx_clawds.certificates.prover.packing import PackingProof
from nx_clawds.certificates.prover.proof import Steps, neighbours_of
from nx_clawds.certificates.question import Question
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native

#: The reductions do well enough on a smaller line graph.
_LEAST_LINE_GRAPH = 30


def prove(
    question: Question, goal: int, best: set[int], budget: Budget
) -> tuple[int | None, Steps]:
    """A bound and its steps. None says that there is no valid set, which the checker sees itself.

    ``best`` are the vertices of the best known set, if there is one.
    """
    if question.kind == "matching":
        proof = MatchingProof(neighbours_of(question.graph), budget)
        proof.prove(goal)
        return proof.paid, proof.steps
    if question.is_minimum:
        return _prove_domination(question, goal, best, budget)
    return _prove_heaviest(question, goal, budget)


def _prove_heaviest(question: Question, goal: int, budget: Budget) -> tuple[int | None, Steps]:
    graph, is_clique = neighbours_of(question.graph), question.kind == "clique"
    candidates = graph.keys() - question.exclude
    for v in question.include:
        if v not in candidates:
            return None, []
        candidates = candidates & graph[v] if is_clique else candidates - graph[v] - {v}
    graph = {v: graph[v] & candidates for v in sorted(candidates)}
    weights, held = {v: question.weights[v] for v in graph}, question.weigh(question.include)
    if is_clique:
        bound, tree = Colouring(graph, weights, budget).prove(goal - held)
        return held + bound, [["colour", list(graph), bound, tree]]
    proof = PackingProof(graph, weights, budget)
    proof.prove(goal - held)
    return held + proof.paid, proof.steps


def _prove_domination(
    question: Question, goal: int, best: set[int], budget: Budget
) -> tuple[int | None, Steps]:
    excluded = set(question.exclude)
    rows = {v: near - excluded for v, near in question.dominators.items()}
    rows |= {question.graph.order + v: {v} for v in question.include}
    if not all(rows.values()):
        return None, []
    costs = {v: cost for v, cost in enumerate(question.weights) if v not in excluded}
    proof = CoverProof(costs, rows, budget)
    if question.is_textbook:
        with suppress(OutOfTime):
            for ends in _roots(question.graph, budget):
                is_all = len(ends) == question.graph.order or not best
                proof.prove_on_root(ends, goal if is_all else len(best & ends.keys()))
    proof.prove(goal)
    return proof.paid, proof.steps


def _roots(graph: Graph, budget: Budget) -> Iterator[dict[int, tuple[int, int]]]:
    """For each large component that is the line graph of a multigraph, the ends of its vertices."""
    for component in graph.components():
        if len(component) < _LEAST_LINE_GRAPH:
            continue
        names = native.without_twins(graph, component)
        (found,) = native.line_graph_roots(graph, [names], budget.check)
        if found is not None:
            root, names = found
            closed = {v: frozenset([v, *graph.neighbors(v)]) for v in component}
            ends = {closed[v]: edge for v, edge in zip(names, root.edges(), strict=True)}
            yield {v: ends[closed[v]] for v in component}
