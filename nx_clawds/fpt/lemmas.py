"""The check of a lemma. A NO rests on every lemma, so a broken one must stop the run."""


def broken(lemma: str) -> AssertionError:
    """The error for a lemma whose claim has failed."""
    return AssertionError(f"{lemma} does not hold; this is a fault in nx-clawds")


def require(holds: bool, lemma: str) -> None:
    """Raise unless the lemma's claim holds. Unlike ``assert``, this survives ``python -O``."""
    if not holds:
        raise broken(lemma)
