"""The record of a branch and cut, from which a certificate is written.

It is a proof at any moment: each node holds the best multipliers that it or an ancestor has had, so
a search that is cut short still shows the least bound of its leaves.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from nx_clawds.kernels.native import LinearRelaxation

#: The scale of the costs, the names of some rows, and a whole multiplier for each.
Dual: TypeAlias = tuple[int, list[int], list[int]]


@dataclass
class Record:
    """One node. The relaxation must be recording its reasons."""

    #: ``dual`` shows that no solution here costs less, or else that there is none.
    bound: int
    dual: Dual = field(default_factory=lambda: (1, [], []))
    is_refuted: bool = False
    #: In order, the multipliers that fixed variables by reduced cost, and each with its value.
    fixings: list[tuple[Dual, list[tuple[int, int]]]] = field(default_factory=list)
    #: The value of each variable, if none is left free.
    point: list[int] | None = None
    #: The variable that was branched on, and the branches in which it is 0 and 1.
    variable: int = -1
    branches: list["Record"] = field(default_factory=list)

    def tighten(
        self,
        relaxation: LinearRelaxation,
        duals: Sequence[float],
        bound: int,
        implied: list[tuple[int, int]],
    ) -> None:
        """Keep multipliers if they raise the bound or fix a variable."""
        if bound > self.bound or implied:
            dual = relaxation.in_integers(duals, False)
            if implied:
                self.fixings.append((dual, implied))
            if bound > self.bound and not self.is_refuted:
                self.bound, self.dual = bound, dual

    def refute(self, relaxation: LinearRelaxation, ray: Sequence[float]) -> None:
        """The ray, or the fixed variables alone, show that the node has no solution."""
        self.dual, self.is_refuted = relaxation.in_integers(ray, True), True

    def branch(self, variable: int) -> "Record":
        """The next of its two branches."""
        self.variable = variable
        self.branches.append(Record(self.bound, self.dual))
        return self.branches[-1]
