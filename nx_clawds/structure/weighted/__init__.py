"""Heaviest matchings, and through them heaviest independent sets of claw-free graphs."""
