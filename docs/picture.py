"""Makes the README's picture, example.png, beside this file. It needs the extra ``plot``."""

from pathlib import Path

from matplotlib.figure import Figure

import nx_clawds

G = nx_clawds.random_claw_free_graph(22, hub_size=3, seed=1109)
dominating = nx_clawds.claw_free_dominating_set(G, workers=1)
clique = nx_clawds.t_claw_free_clique(G, workers=1)

figure = Figure(figsize=(12, 3), layout="constrained")
left, middle, right = figure.subplots(1, 3)
nx_clawds.draw_solution(G, dominating, ax=left, with_labels=False)
nx_clawds.draw_solution(G, clique, ax=middle, with_labels=False)
nx_clawds.draw_packs(G, ax=right, with_labels=False)
figure.savefig(Path(__file__).with_name("example.png"), dpi=90)
