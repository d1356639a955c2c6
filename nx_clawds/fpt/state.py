"""Steps 6 to 9: the partition into Active, Passive and Done (Section 2.4).

A dominating candidate is one active vertex from each pack of B, such that two from packs with a
common leg are not adjacent. A state is safe if every candidate dominates all but the passive
vertices. It is safe after Step 8 (``lem:end-24``), and from then on vertices only move to Done.
Each step here takes O(n) operations on bitsets.
"""

from dataclasses import dataclass, replace
from typing import Self

from nx_clawds.core.graph import bitset
from nx_clawds.fpt.instance import Instance
from nx_clawds.fpt.layouts import Layout
from nx_clawds.structure.packs import Pack, Parts


@dataclass(frozen=True)
class State:
    """One branch. Done is every vertex that is neither active nor passive."""

    instance: Instance
    #: The set B.
    chosen: tuple[Pack, ...]
    #: The one or two packs of B at each leg that Step 3 left.
    chosen_at: dict[int, list[Pack]]
    #: T0, T1, T2 and the clusters of the graph that Step 3 left. No later step changes them.
    parts: Parts
    #: The vertices that may be picked. They lie in the packs of B.
    active: int
    #: The vertices that may not be picked, and that a candidate might miss. They lie outside B.
    passive: int
    #: The 1-packs that Step 15 guessed to dominate a cluster.
    on_duty: frozenset[Pack] = frozenset()

    def active_in(self, pack: Pack) -> int:
        """The active vertices of a pack."""
        return self.active & self.instance.mask(pack)

    def passive_in(self, pack: Pack) -> int:
        """The passive vertices of a pack."""
        return self.passive & self.instance.mask(pack)

    def keep(self, pack: Pack, allowed: int) -> Self:
        """Move to Done the active vertices of a pack that are not ``allowed``."""
        return replace(self, active=self.active & ~(self.instance.mask(pack) & ~allowed))

    def retire(self, dominated: int) -> Self:
        """Move to Done passive vertices that every candidate dominates."""
        return replace(self, passive=self.passive & ~dominated)

    def entrust(self, pack: Pack, targets: int) -> Self:
        """Keep the vertices of a pack that dominate all the ``targets``, and retire those."""
        return self.keep(pack, self.instance.dominators(targets)).retire(targets)


def initial_state(instance: Instance, layout: Layout) -> State:
    """The packs of B are active, and the other packs that Step 3 left are passive."""
    left = [pack for pack in instance.packs if layout.taken.isdisjoint(pack)]
    chosen_at: dict[int, list[Pack]] = {}
    active = vertices = 0
    for pack in layout.chosen:
        active |= instance.mask(pack)
        for a in pack:
            chosen_at.setdefault(a, []).append(pack)
    for pack in left:
        vertices |= instance.mask(pack)
    parts = instance.parts(left)
    return State(instance, layout.chosen, chosen_at, parts, active, vertices & ~active)


def drop_t0(state: State) -> State:
    """Step 6: a 1-pack's leg would do as well as a vertex of its T0 (``lem-useless-baloon``)."""
    for pack in state.chosen:
        if len(pack) == 1:
            state.instance.budget.check()
            state = state.keep(pack, ~bitset(state.parts.t0[pack[0]]))
    return state


def filter_lone_two_packs(state: State) -> State:
    """Step 7: no other pack of B sees a lone 2-pack (``lem:zeppelin-knows-locally``)."""
    instance = state.instance
    for pack in state.chosen:
        if len(pack) == 2 and all(state.chosen_at[a] == [pack] for a in pack):
            state = state.keep(pack, instance.dominators(instance.mask(pack)))
    return state


def retire_shared_legs(state: State) -> State:
    """Step 8: two non-adjacent neighbours of a leg dominate all others (``lem:two-dom-nv``)."""
    for a, packs in state.chosen_at.items():
        if len(packs) == 2:
            state = state.retire(state.instance.closed(a))
    return state


def is_alive(state: State) -> bool:
    """Step 9: each pack of B has an active vertex, and each passive vertex an active neighbour."""
    if not all(map(state.active_in, state.chosen)):
        return False
    return not state.passive & ~state.instance.reach(state.active)
