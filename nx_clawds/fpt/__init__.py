"""The paper's algorithms, in plain Python. ``docs/paper.md`` maps each step to its function.

The paper is Cygan, Philip, Pilipczuk, Pilipczuk and Wojtaszczyk, "Dominating Set is Fixed
Parameter Tractable in Claw-free Graphs". Lemmas are named by the labels in its LaTeX source.
"""
