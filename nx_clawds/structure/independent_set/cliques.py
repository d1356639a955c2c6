"""Rule 3, the clique reduction of Lovász and Plummer, and two signs that it applies.

Let Q be a maximal clique of a claw-free graph G. Its *border* is the set of its neighbours outside
it. Two vertices of the border *cover* Q if every vertex of Q is adjacent to one of them.

(*) Non-adjacent vertices of the border with a common neighbour in Q cover Q, or there is a claw.

Q is *reducible* if its border has no three independent vertices. Then make G' by deleting Q and
joining every pair that covers it. That costs O(|Q|·|border|²).

**α(G') = α(G) − 1.** An independent set of G' has at most two vertices in the border, and they do
not cover Q, so a vertex of Q extends it. An independent set of G becomes one of G' when it loses
its vertex in Q or, if it has none, one of its vertices in the border.

**G' is claw-free.** A claw with centre c and leaves x, y, z has a new edge, say cx. So x is
adjacent to all of Q − N(c), which is not empty. If cy were new too, (*) would have joined x and y.
So cy and cz are old, and one of the two leaves, say z, is not in the border. G has no claw at c, so
y is adjacent to all of Q ∩ N(c). But then x and y cover Q, and were joined.

**Lemma A.** Let v and w be in Q. If N(v) − Q is a clique, N(w) − Q is not, and N(w) is the union of
two cliques, then Q is reducible.

Proof. Let x, y, z in the border be independent, with the neighbours X, Y, Z in Q. These sets are
disjoint: if two met, (*) would make each two cover Q, and v would lie in two of them.

Let r in the border have neighbours in two of the sets. By (*), r is adjacent to x if it has a
neighbour in X and misses a vertex of Q − X, and likewise for y and z. It misses some vertex of Q,
so it is adjacent to two of x, y, z. Their two sets hold all its neighbours in Q, or r has a claw.

Take non-adjacent s and t in N(w) − Q. They cover Q, so one of them is such an r: say s, with x and
y, and w in X. Then t is adjacent to w and all of Z, so it is such an r with x and z, and s is
adjacent to all of Y. With y' in Y and z' in Z, the cycle x, s, y', z', t is induced and lies in
N(w). No two cliques cover it.

**Lemma B.** Let w in Q have no dominator. If N(w) − Q is a clique, and N(w) splits into two cliques
in a second way, then Q is reducible.

Proof. The complement of N(w) has two or more components, and each holds a non-edge of G. A vertex
at distance two from w has a neighbour in one component. To avoid a claw there, it is adjacent to an
end of each non-edge in the other components, and so, in turn, of each non-edge in N(w).

Of three independent vertices in the border at most one is in N(w). Take a non-edge in N(w), at that
vertex if there is one. Two of the vertices at distance two are adjacent to the same end of it,
and with w they make a claw.
"""

from nx_clawds.core.budget import Budget
from nx_clawds.structure.independent_set.neighborhoods import Neighborhoods


def covering_pairs(
    near: Neighborhoods, clique: frozenset[int], budget: Budget
) -> dict[int, set[int]]:
    """For each vertex in the border of a reducible clique, the neighbours that it gains."""
    border = set().union(*(near[q] for q in clique)) - clique
    gains = {}
    for u in border:
        budget.check()
        missed, strangers = clique - near[u], border - near[u]
        # The strangers must form a clique. Testing one of them costs no more than finding them.
        if not missed or (strangers and not strangers <= near[min(strangers)]):
            raise AssertionError("a clique is not reducible; this is a fault in nx-clawds")
        gains[u] = strangers.intersection(*(near[q] for q in missed))
    return gains


def free_member(clique: Neighborhoods, chosen: set[int]) -> int:
    """The vertex of a reduced clique that extends an independent set of the reduced graph."""
    for q, neighborhood in clique.items():
        if neighborhood.isdisjoint(chosen):
            return q
    raise AssertionError("a reduced clique has no free vertex; this is a fault in nx-clawds")
