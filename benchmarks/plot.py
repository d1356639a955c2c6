"""The plot of graphs proven against time."""

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

#: Okabe and Ito's colours. The dashes tell the lines apart without them.
_STYLES = [("#0072B2", "solid"), ("#D55E00", "dashed"), ("#000000", "dotted")]


def plot_proofs(times, graphs, time_limit, path):
    """``times`` gives each solver's seconds for its proofs, in rising order."""
    figure = Figure(figsize=(7, 4), layout="constrained")
    ax = figure.subplots()
    start = min([time_limit / 10, *(own[0] for own in times.values() if own)]) / 2
    for (name, own), (colour, dashes) in zip(times.items(), _STYLES, strict=False):
        ax.step(
            [start, *own, time_limit],
            [*range(len(own) + 1), len(own)],
            where="post",
            color=colour,
            linestyle=dashes,
            linewidth=2,
            label=f"{'nx-clawds' if name == 'ours' else name}: {len(own)}",
        )
    ax.set(xscale="log", xlim=(start, time_limit), ylim=(0, graphs + 0.5))
    ax.set(xlabel="seconds for each graph", ylabel=f"graphs proven, of {graphs}")
    ax.xaxis.set_major_formatter("{x:g}")
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(color="0.9")
    ax.legend(loc="upper left", frameon=False)
    figure.savefig(path, dpi=130)
