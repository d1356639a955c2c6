"""Edge domination as a cover with conflicts."""

from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import connected_atlas, inner, shuffled
from tests.programs import Problem


def test_its_solutions_are_the_edge_dominating_sets():
    for G in (shuffled(G) for G in connected_atlas(6) if G.size() <= 7):
        graph = inner(G)
        problem, edges = Problem.of(native.matching_program(graph)), graph.edges()
        assert problem.costs == [0] * len(G) + [1] * len(edges)
        found = {tuple(c - len(G) for c in each if c >= len(G)) for each in problem.solutions}
        sets = oracles.subsets(range(len(edges)))
        assert found == {chosen for chosen in sets if oracles.dominates_edges(edges, chosen)}
