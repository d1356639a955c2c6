"""Steps 18 and 19: branch until no variable of the CSP has over two neighbours (Section 2.7).

A pack X with three neighbours shares a leg with two packs W1 and W2 outside B to which
``lem:two-cliques`` applies (``lem:degree-execute``). X then splits in at most four ways, each of
which leaves nothing passive in W1 or in W2. There are O(k²) packs, so 2^O(k²) branches.

Step 18 is made only for the triple at hand. Made once for all packs, as printed, it would be
undone by Step 17, and repeating it would take more branches than any function of k.
"""

from collections.abc import Iterator
from itertools import combinations

from nx_clawds.core.graph import members
from nx_clawds.fpt.constraints import Links, clean, find_links
from nx_clawds.fpt.instance import Instance
from nx_clawds.fpt.lemmas import broken, require
from nx_clawds.fpt.state import State
from nx_clawds.structure.packs import Pack


def reduce_degree(start: State) -> Iterator[tuple[State, Links]]:
    """The branches of a state after Step 17 whose CSP is made of paths and cycles."""
    stack = [start]
    while stack:
        state = stack.pop()
        links = find_links(state)
        x = next((pack for pack in links if len(links[pack]) > 2), None)
        if x is None:
            yield state, links
            continue
        pair = next(eligible_pairs(state, links, x), None)
        if pair is None:
            raise broken("lem:degree-execute")
        w1, w2 = pair
        for branch in filter(None, map(clean, split(state, x, w1, w2))):
            emptied = not branch.passive_in(w1) or not branch.passive_in(w2)
            require(emptied, "lem:after-degree-template")
            stack.append(branch)


def eligible_pairs(state: State, links: Links, x: Pack) -> Iterator[tuple[Pack, Pack]]:
    """The pairs W1, W2 that meet the conditions of ``lem:two-cliques`` together with X."""
    wards = [ward for link in links[x].values() for ward in link.wards]
    for a in x:
        for w1, w2 in combinations([ward for ward in wards if a in ward], 2):
            turns = (x, w1, w2), (w1, w2, x), (w2, x, w1)
            if all(_has_private_neighbours(state, *turn) for turn in turns):
                yield w1, w2


def _has_private_neighbours(state: State, pack: Pack, second: Pack, third: Pack) -> bool:
    """Whether each vertex left in ``pack`` has an outside neighbour that sees neither other."""
    instance = state.instance
    others = instance.mask(second) | instance.mask(third)
    private = ~(instance.mask(pack) | instance.reach(others))
    left = state.active_in(pack) | state.passive_in(pack)
    return all(instance.closed(v) & private for v in members(left))


def split(state: State, x: Pack, w1: Pack, w2: Pack) -> Iterator[State]:
    """The guesses of Steps 18 and 19 for one triple. Step 17 must follow each of them."""
    instance = state.instance
    first, second = state.passive_in(w1), state.passive_in(w2)
    sees_first, sees_second = instance.reach(first), instance.reach(second)
    # Step 18: the solution's vertex in X sees nothing of W1, or else nothing of W2.
    yield state.keep(x, ~sees_first)
    yield state.keep(x, sees_first & ~sees_second)
    # Step 19: it sees both, so it lies in one of two cliques, and dominates no more of W1 and W2.
    rest = state.active_in(x) & sees_first & sees_second
    near = instance.reach(rest)
    for clique in _two_cliques(instance, rest | near & (first | second)):
        yield state.keep(x, clique).retire(clique)


def _two_cliques(instance: Instance, vertices: int) -> list[int]:
    """The components of the lemma's graph H: ``vertices``, without the edges inside a pack."""
    components = []
    while vertices:
        component = frontier = vertices & -vertices
        while frontier:
            reached = 0
            for v in members(frontier):
                reached |= instance.closed(v) & ~instance.mask(instance.pack_of[v])
            frontier = reached & vertices & ~component
            component |= frontier
        require(not component & ~instance.dominators(component), "lem:two-cliques")
        components.append(component)
        vertices &= ~component
    require(len(components) <= 2, "lem:two-cliques")
    return components
