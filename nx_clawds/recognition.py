"""Whether a graph is claw-free, and the structure that it has if it is.

The t-claw is the star K(1,t), and the claw is the 3-claw. A graph is t-claw-free exactly when no
neighbourhood holds t independent vertices, which is polynomial to test for each fixed t.
"""

from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.arguments import whole_number
from nx_clawds.core.budget import Budget
from nx_clawds.structure import claws


def is_claw_free(G: AnyGraph, t: int = 3) -> bool:
    """Return whether a graph has no induced star with `t` leaves.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    t : int, default 3
        The number of leaves, at least 1.

    Returns
    -------
    bool
        True if no node has `t` pairwise non-adjacent neighbours.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError, ValueError
        If `G` is no graph, or `t` is no integer of at least 1.

    See Also
    --------
    find_claw : The star itself.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import is_claw_free
    >>> is_claw_free(nx.line_graph(nx.petersen_graph()))
    True
    >>> is_claw_free(nx.petersen_graph()), is_claw_free(nx.petersen_graph(), t=4)
    (False, True)
    """
    return find_claw(G, t) is None


def find_claw(G: AnyGraph, t: int = 3) -> tuple[Node, tuple[Node, ...]] | None:
    """Return an induced star with `t` leaves, or None if there is none.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    t : int, default 3
        The number of leaves, at least 1.

    Returns
    -------
    (center, leaves) or None
        A node, and a tuple of `t` of its neighbours of which no two are adjacent.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError, ValueError
        If `G` is no graph, or `t` is no integer of at least 1.

    See Also
    --------
    is_claw_free : Only the answer.

    Notes
    -----
    The search is polynomial for each fixed `t`. Its worst case is exponential in `t`.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import find_claw
    >>> center, leaves = find_claw(nx.star_graph(3))
    >>> center, sorted(leaves)
    (0, [1, 2, 3])
    >>> find_claw(nx.cycle_graph(5)) is None
    True
    """
    t = whole_number("t", t, least=1)
    frozen = freeze(G)
    claw = claws.find_claw(frozen.graph, t, Budget())
    if claw is None:
        return None
    center, leaves = claw
    return frozen.labels[center], tuple(frozen.labels[v] for v in leaves)
