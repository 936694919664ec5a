"""The production server: Granian workers, forked from one process that has loaded the site and the catalogue."""

import logging
import multiprocessing
import os
import signal
import socket
import threading
import time

from django.core.management import CommandError
from django.db import DatabaseError, connection, connections
from django.urls import get_resolver
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from catalogue.snapshot import current_catalogue
from config.asgi import OnThreads
from config.garbage import collect_garbage_seldom
from sales.retention import delete_expired

HOUR_S = 3600

logger = logging.getLogger(__name__)


def free_address(host: str, port: int) -> str:
    """The host's IP address. Granian would share a port with another of its kind, and split visitors between them."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        socket.create_server(address, family=family).close()
    except OSError as error:
        raise CommandError(f"Cannot listen on {host}:{port}: {error.strerror}. Choose another with --port.") from error
    return str(address[0])


def serve(address: str, port: int, workers: int, threads: int) -> None:
    # Only now, because WhiteNoise lists the collected files as it loads.
    from config.wsgi import application

    _warm_up()
    shown_host = f"[{address}]" if ":" in address else address
    print(f"Shaftwise is at http://{shown_host}:{port}/ (Ctrl+C stops it)", flush=True)
    server_pid = os.getpid()

    def start_worker() -> OnThreads:
        # Ctrl+C reaches workers too, just before the server's own SIGTERM, and the pair can hang a worker.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        threading.Thread(target=_stop_when_orphaned, args=[server_pid], daemon=True).start()
        threading.Thread(target=_delete_expired_hourly, daemon=True).start()
        return OnThreads(application, threads)

    # From Python 3.14 it is no longer the default.
    multiprocessing.set_start_method("fork", force=True)
    Granian(
        "config.wsgi:application",
        address=address,
        port=port,
        interface=Interfaces.ASGINL,
        http=HTTPModes.http1,
        websockets=False,
        workers=workers,
        respawn_failed_workers=True,
        workers_kill_timeout=10,
        log_level=LogLevels.error,
    ).serve(target_loader=start_worker, wrap_loader=False)


def _warm_up() -> None:
    """Done once before the fork, so that workers share the memory and the first visitor does not wait."""
    get_resolver().check()
    current_catalogue()
    connections.close_all()
    collect_garbage_seldom()


def _delete_expired_hourly() -> None:
    """Here, so that a site needs no cron. Several workers at once do no harm."""
    while True:
        try:
            delete_expired()
        except DatabaseError as error:
            logger.error("What has expired could not be deleted: %s", error)
        connection.close()
        time.sleep(HOUR_S)


def _stop_when_orphaned(server_pid: int) -> None:
    """A worker that outlived a killed server would hold the port against the next start."""
    while os.getppid() == server_pid:
        time.sleep(0.5)
    os.kill(os.getpid(), signal.SIGKILL)
