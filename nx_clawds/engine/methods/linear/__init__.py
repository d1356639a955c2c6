"""Methods on the linear relaxation of a cover with conflicts. Their input is a ``Program``."""
