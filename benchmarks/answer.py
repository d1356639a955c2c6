"""What a solver found out."""

import math
from typing import NamedTuple


class Answer(NamedTuple):
    """The optimum is between ``low`` and ``high``."""

    low: float = 0
    high: float = math.inf
    #: Whether that answers the question. A question with ``k`` needs no exact optimum.
    proven: bool = False

    @property
    def gap(self):
        """(high - low) / high, which is 1 if no set is known."""
        if self.low == self.high:
            return 0.0
        return 1.0 if self.high == math.inf else (self.high - self.low) / self.high


def exactly(value):
    return Answer(value, value, proven=True)
