import pytest

from nx_clawds.certificates.prover import cover, matching, packing


@pytest.fixture
def only_trees(monkeypatch):
    """The reductions and the colourings would settle a small graph before any branch and cut."""
    for proof in cover.CoverProof, packing.PackingProof, matching.MatchingProof:
        monkeypatch.setattr(proof, "_reduce", lambda self: None)
    monkeypatch.setattr(packing, "_TINY", 0)
    monkeypatch.setattr(packing, "_DENSE", 1)
