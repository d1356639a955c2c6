"""Steps 10 to 16: the 1-packs and the clusters (Section 2.5).

A 1-pack can see any number of others. These steps guess enough that each 1-pack outside B keeps
its passive vertices in one T1, where just two packs of B can reach them (``lem:1-packs-final``).
They make 2^O(k log k) branches.

A 1-pack that is outside B and has passive vertices is called open here. By Step 8 its leg a lies
in just one pack of B, a 2-pack with legs a and b, which is called its guard.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from nx_clawds.core.graph import bitset
from nx_clawds.fpt.branching import outcomes
from nx_clawds.fpt.lemmas import require
from nx_clawds.fpt.state import State, is_alive
from nx_clawds.structure.packs import Pack

T = TypeVar("T")


def settle_one_packs(state: State) -> Iterator[State]:
    """The branches of Steps 10 to 16."""
    chosen_legs = [pack[0] for pack in state.chosen if len(pack) == 1]
    open_legs = [a for a in state.parts.t0 if state.passive_in((a,))]
    guesses = [
        *_for_each(chosen_legs, guess_part),
        *_for_each(open_legs, cover_t0),
        *_for_each(open_legs, guess_t1),
        *_for_each(open_legs, guess_t2),
        *_for_each(state.parts.clusters, guess_cluster),
    ]
    for branch in outcomes(state, guesses):
        if not has_idle_pack(branch):
            _check_final(branch)
            yield branch


def guess_part(state: State, a: int) -> Iterator[State]:
    """Step 10: the solution's vertex in a chosen 1-pack lies in one T1, or in T2."""
    for part in [*state.parts.t1[a].values(), state.parts.t2[a]]:
        yield state.keep((a,), bitset(part))


def cover_t0(state: State, a: int) -> Iterator[State]:
    """Step 11: only the guard can dominate T0, and each T1 that faces no active vertex."""
    parts = state.parts
    targets = bitset(parts.t0[a])
    for c, vertices in parts.t1[a].items():
        if not state.active & bitset(parts.t1[c][a]):
            targets |= bitset(vertices)
    yield state.entrust(_guard(state, a), targets)


def guess_t1(state: State, a: int) -> Iterator[State]:
    """Step 12: guess a passive T1(a, c), with c other than b, that the guard sees, or none."""
    instance, guard = state.instance, _guard(state, a)
    untouched = state
    for c, vertices in state.parts.t1[a].items():
        t1 = state.passive & bitset(vertices)
        if c in guard or not t1:
            continue
        seeing, rest = instance.reach(t1), instance.mask((a,)) & ~t1
        branch = state.keep(guard, seeing)
        require(not branch.active_in(guard) & ~instance.dominators(rest), "lem:dominate-tone")
        yield branch.retire(rest)
        # If the guard sees none of this T1, the 1-pack of c must dominate all of it.
        untouched = untouched.keep(guard, ~seeing).entrust((c,), t1)
    yield untouched


def guess_t2(state: State, a: int) -> Iterator[State]:
    """Steps 13 and 14: guess whether the guard dominates all of T2(a).

    If not, it misses a vertex of every cluster that meets T2(a). With one cluster that is plain
    (Step 14). With more, a vertex of the guard sees all of T2(a) or none of it (Step 13).
    """
    instance, guard = state.instance, _guard(state, a)
    t2 = state.passive & bitset(state.parts.t2[a])
    if not t2:
        yield state
        return
    yield state.entrust(guard, t2)
    branch = state.keep(guard, ~instance.dominators(t2))
    inside = set(state.parts.t2[a])
    if sum(not inside.isdisjoint(cluster) for cluster in state.parts.clusters) > 1:
        require(not branch.active_in(guard) & instance.reach(t2), "the lemma of Step 13")
    yield branch


def guess_cluster(state: State, cluster: list[int]) -> Iterator[State]:
    """Step 15: a cluster that is still passive holds the solution's vertex of some 1-pack.

    That vertex dominates the cluster, which is a clique (``lem:Ttwo``). Clusters are disjoint, so
    no 1-pack can serve two of them, and a branch with more than k such clusters ends.
    """
    vertices = bitset(cluster)
    if not state.passive & vertices:
        yield state
        return
    for pack in dict.fromkeys(state.instance.pack_of[v] for v in cluster):
        if state.active_in(pack) & vertices:
            branch = state.keep(pack, vertices).retire(vertices)
            yield replace(branch, on_duty=state.on_duty | {pack})


def has_idle_pack(state: State) -> bool:
    """Step 16: whether a chosen 1-pack picks from its T2 and was given no cluster.

    Its leg would do as well (``lem:clean-useless-clusters``), and Step 3 has that branch. This
    holds only if Step 17 has not yet retired any cluster's vertices.
    """
    return any(
        state.active_in((a,)) & bitset(t2) and (a,) not in state.on_duty
        for a, t2 in state.parts.t2.items()
    )


def _guard(state: State, a: int) -> Pack:
    """The one pack of B at the leg of an open 1-pack."""
    (guard,) = state.chosen_at[a]
    return guard


def _for_each(
    items: Iterable[T], step: Callable[[State, T], Iterable[State]]
) -> list[Callable[[State], Iterable[State]]]:
    """One guess for each item: the step, and then Step 9."""

    def guess(item: T, state: State) -> Iterable[State]:
        return filter(is_alive, step(state, item))

    return [partial(guess, item) for item in items]


def _check_final(state: State) -> None:
    """What is left of each 1-pack lies in one T1, or is active and lies in one cluster."""
    for a, t1 in state.parts.t1.items():
        left = state.active_in((a,)) | state.passive_in((a,))
        homes = state.parts.clusters if (a,) in state.on_duty else t1.values()
        require(not left or any(not left & ~bitset(home) for home in homes), "lem:1-packs-final")
