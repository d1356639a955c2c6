import copy
import pickle

import networkx as nx
import pytest

from nx_clawds import ClawFoundError, TimeLimitExceeded


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda error: pickle.loads(pickle.dumps(error))])
@pytest.mark.parametrize(
    "error",
    [
        ClawFoundError("hub", iter([1, (2, 3), frozenset()]), "Call another function."),
        TimeLimitExceeded({1, "x"}, 1.5),
        TimeLimitExceeded(None, 0),
    ],
)
def test_errors_keep_their_evidence_when_pickled(error, clone):
    other = clone(error)
    assert isinstance(other, nx.NetworkXException)
    assert (type(other), vars(other), str(other)) == (type(error), vars(error), str(error))


def test_a_claw_names_its_nodes_and_what_to_do():
    message = str(ClawFoundError("hub", [1, 2, 3], "Do this."))
    assert all(part in message for part in ("not claw-free", "'hub'", "(1, 2, 3)", "Do this."))
    assert "not 4-claw-free" in str(ClawFoundError(0, [1, 2, 3, 4]))


def test_a_time_limit_names_both_bounds():
    message = str(TimeLimitExceeded(set("abcde"), 3))
    assert "size 5" in message and "bound of 3" in message
    assert "no valid set" in str(TimeLimitExceeded(None, 3))
