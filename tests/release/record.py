"""Write the last of ``RELEASES`` from the installed version: ``python -m tests.release.record``.

Run it only on a release. It is never the way to make a failing test pass.
"""

import json
import pickle

import networkx as nx
from click.testing import CliRunner

import nx_clawds
from tests.release import RELEASES
from tests.release.samples import samples, values
from tests.release.surface import entry_point, flags, parameters, run

*_, FOLDER = RELEASES.values()
PATH = "a b\nb c\nc d\nd e\n"
STAR = "h x\nh y\nh z\n"
PAW = "a b\nb c\nc a\nc d\n"
WEIGHTED = "p edge 3 2\nn 2 7\ne 1 2\ne 2 3\n"
FEES = {"fees.csv": "name,fee,age\na,1,9\nb,5,1\nc,0.5,9\nd,4,1\ne,1,9\n"}
#: Each command line with its input, and any files that it reads. Only one set is right for each,
#: so none pins a choice.
RUNS = [
    ("check --json -", PATH),
    ("check --json -", STAR),
    ("check --json -t 4 -", STAR),
    ("dominate --json -", STAR),
    ("dominate --json -k 1 -", PATH),
    ("dominate --json --workers 1 --time-limit 600 -", STAR),
    ("dominate --json --format graph6 -", "CF\n@\n"),
    ("dominate --json --delimiter semicolon --header -", "p;q\nh;x\nh;y\n"),
    ("dominate --json --delimiter , --no-header -", "source,target\ntarget,y\n"),
    ("dominate --json --comments ! --encoding ascii -", "! a b\n" + STAR),
    ("clique --json -", PAW),
    ("clique --json -k 3 -", PAW),
    ("clique --json -k 4 -", PAW),
    ("independent --json -", PATH),
    ("independent --json -k 4 -", PATH),
    ("matching --json -", "a b\nb c\nc d\n"),
    ("matching --json -k 1 -", PATH),
    ("dominate --json --format graph6 -", "B!\n"),
    ("dominate --json -k -1 -", PATH),
    ("dominate --json --no-such-flag -", PATH),
    ("dominate --json --kind plain --distance 2 -", PATH),
    ("dominate --json --kind independent --include a --include c -", PATH),
    ("dominate --json --kind total -", PATH),
    ("dominate --json --kind connected --target a --target d -", PATH),
    ("dominate --json --kind clique -", PATH),
    ("dominate --json --exclude h -", STAR),
    ("dominate --json --include-from in --target-from to -", PATH, {"in": "a\n", "to": "b\n"}),
    ("dominate --json --directed -", "x h\ny h\n"),
    ("dominate --json --undirected --format matrix -", "0 1 0\n0 0 0\n0 1 0\n"),
    ("dominate --json --columns buyer,seller -", "year,buyer,seller\n1,h,x\n2,h,y\n"),
    ("dominate --json --weight weight -", WEIGHTED),
    ("dominate --json --weights fees.csv --weight fee -", PATH, FEES),
    ("dominate --json --weights fees.csv --weight fee -k 2.5 -", PATH, FEES),
    ("dominate --json --weights fees.csv --weight fee -k 2.25 -", PATH, FEES),
    ("dominate --json -v -", STAR),
    ("dominate --json --include nobody -", STAR),
    ("dominate --pace -", "p ds 3 2\n1 2\n2 3\n"),
    ("clique --json --include d -", PAW),
    ("clique --json --weights fees.csv --weight fee -", PATH, FEES),
    ("clique --json --exclude-from out -", PAW, {"out": "a\nb\n"}),
    ("independent --json --weight weight -", WEIGHTED),
    ("independent --json --include h --include x -", STAR),
]


def write(name, table):
    """One entry a line."""
    lines = (f"{json.dumps(key)}: {json.dumps(value)}" for key, value in table.items())
    (FOLDER / name).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def record_signatures():
    names = {
        name: {"module": f"nx_clawds.{home}", "parameters": parameters(getattr(nx_clawds, name))}
        for name, home in sorted(nx_clawds._HOME.items())
    }
    write("names.json", names)
    backend = entry_point("networkx.backends")
    functions = entry_point("networkx.backend_info")()["functions"]
    write("backend.json", {name: parameters(getattr(backend, name)) for name in functions})


def record_pickles():
    table = {}
    for name, sample in samples().items():
        (FOLDER / f"{name}.pickle").write_bytes(pickle.dumps(sample, protocol=4))
        bases = [base.__name__ for base in type(sample).__mro__]
        table[name] = {"classes": bases, "values": values(name, sample)}
    write("pickles.json", table)


def record_commands(main):
    write("flags.json", {name: flags(command) for name, command in main.commands.items()})
    table = {}
    for number, (line, text, *files) in enumerate(RUNS, 1):
        given = {"input": text, "files": dict(*files)}
        status, output = run(main, line, text, given["files"])
        table[f"{number}: {line}"] = given | {"status": status, "output": output}
    write("runs.json", table)


def record_survey(main):
    """Small graphs, and two that are too large for one machine word."""
    graphs = [*nx.graph_atlas_g()[1:53], nx.petersen_graph(), nx.cycle_graph(70)]
    lines = [nx.to_graph6_bytes(G, header=False) for G in graphs]
    lines.append(nx.to_sparse6_bytes(nx.path_graph(100), header=False))
    (FOLDER / "survey.g6").write_bytes(b"".join(lines))
    result = CliRunner().invoke(main, ["survey", str(FOLDER / "survey.g6")])
    (FOLDER / "survey.csv").write_bytes(result.stdout_bytes)


if __name__ == "__main__":
    FOLDER.mkdir()
    record_signatures()
    record_pickles()
    record_commands(entry_point("console_scripts"))
    record_survey(entry_point("console_scripts"))
