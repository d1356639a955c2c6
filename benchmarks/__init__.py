"""Times nx-clawds beside its peers. ``python -m benchmarks --help`` lists the tables."""
