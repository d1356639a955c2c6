"""Step 17, and a state read as a constraint satisfaction problem (Section 2.6).

Each pack of B is a variable whose values are its active vertices. Two packs with a common leg
must pick non-adjacent vertices. After Step 17 exactly two packs of B reach what is passive in any
other pack (``lem:two-degree``), and they must dominate it together. All of this is polynomial.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

from nx_clawds.core.graph import members
from nx_clawds.fpt import csp
from nx_clawds.fpt.lemmas import require
from nx_clawds.fpt.state import State, is_alive
from nx_clawds.structure.packs import Pack


@dataclass
class Link:
    """All the constraints between two packs of B."""

    #: Whether they share a leg, so that their vertices must not be adjacent.
    independent: bool = False
    #: The packs outside B whose passive vertices they must dominate.
    wards: list[Pack] = field(default_factory=list)


#: The neighbours of each pack of B in the CSP. ``links[x][y]`` and ``links[y][x]`` are one object.
Links: TypeAlias = dict[Pack, dict[Pack, Link]]


def clean(state: State) -> State | None:
    """Step 17, until nothing changes: a pack must dominate what it alone reaches.

    Returns None if Step 9 ends the branch.
    """
    reach = state.instance.reach
    while is_alive(state):
        once = twice = 0
        for pack in state.chosen:
            reached = reach(state.active_in(pack))
            twice |= once & reached
            once |= reached
        exposed = state.passive & ~twice
        if not exposed:
            return state
        for pack in state.chosen:
            state = state.entrust(pack, exposed & reach(state.active_in(pack)))
    return None


def find_links(state: State) -> Links:
    """The constraints of a state to which Step 17 no longer applies."""
    links: Links = {pack: {} for pack in state.chosen}

    def link(x: Pack, y: Pack) -> Link:
        links[y][x] = links[x].setdefault(y, Link())
        return links[x][y]

    for packs in state.chosen_at.values():
        if len(packs) == 2:
            link(*packs).independent = True
    for ward in state.instance.packs:
        if state.passive_in(ward):
            link(*_two_dominators(state, ward)).wards.append(ward)
    return links


def _two_dominators(state: State, ward: Pack) -> list[Pack]:
    """The two packs of B that reach the passive vertices of ``ward``. Each reaches them all."""
    instance, passive = state.instance, state.passive_in(ward)
    near = members(state.active & instance.reach(passive))
    packs = list(dict.fromkeys(instance.pack_of[v] for v in near))
    missed = any(passive & ~instance.reach(state.active_in(pack)) for pack in packs)
    require(len(packs) == 2 and not missed, "lem:two-degree")
    return packs


def pick_vertices(state: State, links: Links) -> list[int] | None:
    """A dominating candidate that meets all constraints, if no pack has over two neighbours."""
    instance = state.instance

    @lru_cache(instance.capacity)
    def allowed(x: Pack, v: int, y: Pack) -> int:
        link, seen = links[x][y], instance.closed(v)
        values = state.active_in(y) & ~seen if link.independent else state.active_in(y)
        for ward in link.wards:
            values &= instance.dominators(state.passive_in(ward) & ~seen)
        return values

    domains = {pack: list(members(state.active_in(pack))) for pack in state.chosen}
    solution = csp.solve(domains, links, allowed, instance.budget)
    return None if solution is None else list(solution.values())
