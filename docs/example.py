"""Proves three optima, on graphs from NetworkX and from igraph."""

import igraph
import networkx as nx

network = nx.les_miserables_graph()
G = nx.line_graph(network)
print(f"The line graph of Les Miserables has {len(G)} nodes.")

dominating = nx.algorithms.clawfree.claw_free_dominating_set(G)
print(f"A minimum dominating set has {len(dominating)}:")
for node in sorted(dominating):
    print("   ", *node)

clique = nx.algorithms.clawfree.t_claw_free_clique(G)
print(f"A maximum clique has {len(clique)}.")

matching = nx.algorithms.clawfree.minimum_maximal_matching(igraph.Graph.Famous("Zachary"))
print(f"A smallest maximal matching of igraph's karate club has {len(matching)} edges.")
