"""The solvers behind ``method="auto"``."""
