"""Surveys on a real cluster of two worker processes, on loopback."""

import itertools
import os
import signal

import networkx as nx
import pytest
from click.testing import CliRunner

from nx_clawds import survey
from nx_clawds.cli import main
from tests.graphs import atlas

distributed = pytest.importorskip("distributed")

CODES = [nx.to_graph6_bytes(G, header=False).decode().strip() for G in atlas()]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with (
        distributed.LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            local_directory=tmp_path_factory.mktemp("dask"),
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def test_the_workers_solve_small_and_large_graphs(client, monkeypatch):
    graphs = [*CODES, nx.cycle_graph(90), ":An"]
    wanted = list(survey(graphs))
    monkeypatch.delattr("nx_clawds.surveys.running.solver_row")
    assert list(survey(graphs, client=client)) == wanted


def test_a_broken_line_is_named(client):
    rows = survey(["Bw"] * 20 + ["Bw\nBw", "Bw"], client=client)
    assert len(list(itertools.islice(rows, 20))) == 20
    with pytest.raises(ValueError, match="line 21"):
        next(rows)


def test_the_time_limit_holds_on_workers(client):
    graphs = [nx.gnp_random_graph(400, 0.05, seed=1), "Bw"]
    assert [row.proven for row in survey(graphs, client=client, time_limit=0.05)] == [False, True]


def test_the_command(client):
    text = "\n".join(CODES)
    address = client.scheduler.address
    result = CliRunner().invoke(main, ["survey", "-", "--scheduler", address], input=text)
    assert result.exit_code == 0
    assert result.stdout == CliRunner().invoke(main, ["survey", "-"], input=text).stdout


def test_few_batches_are_in_flight(client):
    rows = survey(itertools.cycle(CODES), client=client)
    for _ in range(10):
        assert len(list(itertools.islice(rows, 5000))) == 5000
        assert len(client.futures) <= 5
    rows.close()


def test_no_row_is_lost_or_doubled_when_a_worker_is_killed(client):
    pids = client.run(os.getpid)
    codes = CODES * 80
    rows = survey(codes, client=client)
    found = list(itertools.islice(rows, 20_000))
    holders = [address for address, keys in client.has_what().items() if keys]
    victim = pids[(holders or list(pids))[0]]
    os.kill(victim, getattr(signal, "SIGKILL", signal.SIGTERM))
    found += rows
    assert found == list(survey(CODES)) * 80
    assert victim not in client.run(os.getpid, on_error="ignore").values()
