"""Facts about a graph: claws, packs, independent sets, hubs, roots and orders."""
