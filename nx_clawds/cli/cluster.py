"""The option ``--scheduler``."""

import gc
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

import click

from nx_clawds.cli.exits import Refusal, missing_extra


@contextmanager
def dask_client(address: str) -> Iterator[Any]:
    """A client of the cluster. A failure of the cluster inside the block becomes a message."""
    try:
        from distributed import KilledWorker
    except ImportError:
        raise missing_extra("--scheduler", "Dask", "dask") from None
    with _connect(address) as client:
        if not client.nthreads():
            click.echo(f"Waiting for a worker to join {address}.", err=True)
        try:
            yield client
        except Exception as error:
            if client.status == "running" and not isinstance(error, KilledWorker | CancelledError):
                raise
            raise Refusal(f"the Dask cluster at {address} failed: {error}") from None


def _connect(address: str) -> Any:
    from distributed import Client

    if not address.strip():
        raise Refusal("--scheduler needs an address, such as tcp://127.0.0.1:8786")
    try:
        return Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError) as error:  # the last is for TLS that is not set up
        cause = str(error)
    gc.collect()  # Dask's half-made client would hang for a minute if it lived until the exit.
    raise Refusal(f"no Dask scheduler answers at {address}: {cause}")
