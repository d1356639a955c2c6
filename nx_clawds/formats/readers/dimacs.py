"""DIMACS and PACE: a line ``p PROBLEM n m``, then the edges between the vertices 1..n.

DIMACS writes an edge as ``e u v`` and PACE as ``u v``. In both, a line that starts with ``c`` is a
comment. DIMACS also has ``n v w`` for a vertex's weight, and ``d``, ``v`` and ``x`` for the
geometry and the parameters from which the graph was made. Its road networks have arcs ``a u v w``.
"""

from nx_clawds.formats.document import Document, lines_of
from nx_clawds.formats.faults import Fault, expected, limit, shown, vertex, whole_number
from nx_clawds.formats.parsed import Parsed, edges_of, new_ends
from nx_clawds.formats.tables.cells import Words, number_in, word_rows
from nx_clawds.kernels import native

#: The problems whose instances are graphs. Only ``sp``, shortest paths, has arcs.
PROBLEMS = ("edge", "edges", "col", "clq", "ds", "tw", "td", "vc", "cep", "tww", "sp")
_COMMENTS = "cC#%"
_KNOWN = "(?i:edges?|col|clq|ds|tw|td|vc|cep|tww|cnf|sp|hs)"
SIGNATURE = rf"^[ \t]*[pP](?:[ \t]+{_KNOWN}[ \t]+\S|[,;]{_KNOWN}[,;][0-9]+[,;][0-9]+[,;]*$)"


def read(document: Document) -> list[Parsed]:
    """The one graph of the file."""
    top, mark, order, size = _header(document)
    ends = new_ends()
    weights: list[Words] = []
    for number, text in document.blocks():
        if number > top and (plain := native.number_pairs(text, mark, order)) is not None:
            ends.frombytes(plain)
        else:
            for line, words in word_rows(lines_of([(number, text)]), _COMMENTS):
                if words[0].lower() == "n":
                    weights.append((line, words[1:]))
                    limit(line, size=len(weights))
                elif line > top and words[0].lower() not in ("d", "v", "x"):
                    ends.extend(vertex(line, end, order) for end in _edge(line, words, mark))
        limit(number, size=len(ends) // 2)
    labels = range(1, order + 1)
    parsed = Parsed.from_arcs(labels, ends) if mark == "a" else Parsed(labels, ends)
    _weigh(document, parsed, weights)
    if size != len(ends) // 2:  # it may count parallel edges once
        loops = {u for u, v in edges_of(ends) if u == v}
        document.check_count(top, size, parsed.graph.size + len(loops))
    return [parsed]


def _header(document: Document) -> tuple[int, str, int, int]:
    """The number of the ``p`` line, the letter that starts an edge, the order and the size."""
    line, words = next(word_rows(document.peek(), _COMMENTS), (1, []))
    if len(words) != 4 or words[0].lower() != "p":
        raise expected(line, "a line such as 'p edge VERTICES EDGES'", words)
    if words[1].lower() not in PROBLEMS:
        raise Fault(line, f"the problem {shown(words[1])} is not one of {', '.join(PROBLEMS)}")
    order, size = whole_number(line, words[2]), whole_number(line, words[3])
    limit(line, order, size)
    return line, "a" if words[1].lower() == "sp" else "e", order, size


def _edge(line: int, words: list[str], mark: str) -> list[str]:
    if words[0].lower() == "p":
        raise Fault(line, "a second 'p' line; the file may hold only one graph")
    is_marked = words[0].lower() == mark
    if len(words) > (4 if is_marked else 2):  # DIMACS allows a weight
        raise Fault(line, f"{shown(' '.join(words))} holds more than one edge's two vertices")
    if len(words) < 2 + is_marked:
        raise Fault(line, f"an edge needs two vertices, found {shown(' '.join(words))}")
    return words[is_marked : is_marked + 2]


def _weigh(document: Document, parsed: Parsed, rows: list[Words]) -> None:
    """A fault here leaves the graph whole, so it is no reason to refuse the file."""
    weights, strays, order = {}, [], len(parsed.labels)
    for line, words in rows:
        number = number_in(words[0]) if words else None
        if not isinstance(number, int) or not 1 <= number <= order:
            strays.append(line)
        elif len(words) > 1:
            weights[number] = number_in(" ".join(words[1:]))
    if weights:
        parsed.attributes["weight"] = list(map(weights.get, parsed.labels))
    if strays:
        document.warn(strays[0], f"this weight is for no vertex in 1..{order}")
