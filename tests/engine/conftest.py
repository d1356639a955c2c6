import pytest

from nx_clawds.engine.portfolio import tuning


@pytest.fixture
def short_turns(monkeypatch):
    """Searches are cut off and resumed, and threads start, even on a small input."""
    monkeypatch.setattr(tuning, "FIRST_TURN", 100)
    monkeypatch.setattr(tuning, "THREAD_WORK", 100)
