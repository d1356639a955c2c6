"""The doors from NetworkX: ``nx.algorithms.clawfree`` and the backend ``clawds``."""
