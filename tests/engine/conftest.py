import pytest

from nx_clawds.engine.portfolio import tuning


@pytest.fixture
def no_one_word_search(monkeypatch):
    """It would settle a small graph before any method has a turn."""
    monkeypatch.setattr(tuning, "SMALL_STEPS", 0)


@pytest.fixture
def short_turns(monkeypatch):
    """Searches are cut off and resumed, and threads start, even on a small input."""
    monkeypatch.setattr(tuning, "FIRST_TURN", 100)
    monkeypatch.setattr(tuning, "THREAD_WORK", 100)
