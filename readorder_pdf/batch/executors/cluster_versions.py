"""Checks that a Dask cluster answers, and runs our versions. Dask itself only warns, and then fails or hangs."""

import asyncio
from typing import Any

from distributed import SchedulerPlugin, Security
from distributed.core import rpc
from distributed.versions import get_versions

from ...core.errors import MissingPartError, UsageError

Versions = dict[str, Any]  # as Dask reports them


def scheduler_versions(address: str, seconds: float) -> Versions:
    """Asked before a client is made, since a client's handshake has no time limit and needs the same version."""

    async def ask() -> Any:
        settings = Security().get_connection_args("client")
        async with rpc(address, timeout=2 * seconds, connection_args=settings) as scheduler:
            return await asyncio.wait_for(scheduler.versions(), seconds)

    try:
        return dict(asyncio.run(ask()))
    except TimeoutError as error:
        raise no_scheduler(address, f"no reply in {seconds:g} s; give its own port, not the dashboard's") from error
    except Exception as error:  # what another kind of server replies can fail in any way
        raise no_scheduler(address, str(error) or type(error).__name__) from error


def no_scheduler(address: str, cause: str) -> UsageError:
    return UsageError(f"{address}: no Dask scheduler answers there ({cause})")


class _LastWorker(SchedulerPlugin):  # type: ignore[misc]
    """Remembers the last worker to join. One of another version may die before anyone can ask it."""

    name = "readorder-last-worker"

    def __init__(self) -> None:
        self.versions: dict[str, Versions] = {}

    def add_worker(self, scheduler: Any, worker: str) -> None:
        self.versions = {worker: scheduler.workers[worker].versions}


def worker_versions(afresh: bool, dask_scheduler: Any) -> dict[str, Versions]:
    """Those of the workers, or of the last if all are gone. Runs on the scheduler: a busy worker might not answer."""
    if _LastWorker.name not in dask_scheduler.plugins:
        dask_scheduler.add_plugin(_LastWorker(), name=_LastWorker.name)
    last: _LastWorker = dask_scheduler.plugins[_LastWorker.name]
    if afresh:
        last.versions = {}
    return {address: worker.versions for address, worker in dask_scheduler.workers.items()} or last.versions


def check_versions(address: str, machine: str, versions: Versions) -> None:
    ours, theirs = _essentials(get_versions()), _essentials(versions)
    for name, version in theirs.items():
        if version and ours[name] and version != ours[name]:
            raise MissingPartError(
                f"{address}: {machine} has {name} {version}, and this machine has {ours[name]}: "
                "Dask needs the same version on every machine"
            )


def _essentials(versions: Versions) -> dict[str, str | None]:
    packages = versions.get("packages", {})
    python = ".".join(packages.get("python", "").split(".")[:2])
    return {"dask": packages.get("dask"), "distributed": packages.get("distributed"), "Python": python}
