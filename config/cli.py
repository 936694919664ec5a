"""The `shaftwise` command."""

import argparse
import os
import sys
from collections.abc import Callable
from contextlib import nullcontext
from importlib.metadata import version

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command, execute_from_command_line, load_command_class
from django.db import OperationalError

from config import demonstration
from config import environment as env
from config.garbage import collect_garbage_seldom

MOST_DEFAULT_WORKERS = 4


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="shaftwise",
        description="Selects shaft couplings, each by its own maker's method.",
        epilog="shaftwise COMMAND --help describes a command.",
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {version('shaftwise')}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)
    runners: dict[str, Callable[[str, list[str]], None]] = {}
    for name, runner, summary in (
        ("serve", _serve, "run the web application"),
        ("select", _run_on_catalogue, "select couplings for one duty"),
        ("batch", _run_on_catalogue, "select a coupling for each row of a CSV or XLSX file"),
        ("manage", _manage, "run a Django management command, such as createsuperuser"),
    ):
        commands.add_parser(name, help=summary)
        runners[name] = runner
    command = parser.parse_args(sys.argv[1:2]).command

    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    try:
        runners[command](command, sys.argv[2:])
    except (CommandError, ImproperlyConfigured) as error:
        sys.exit(f"shaftwise: {error}")
    except OperationalError as error:
        sys.exit(f"shaftwise: cannot use the database: {error}")
    except KeyboardInterrupt:
        sys.exit(130)


def _serve(name: str, arguments: list[str]) -> None:
    parser = argparse.ArgumentParser(
        prog=f"shaftwise {name}",
        description="Migrates, seeds the catalogue, collects static files, and serves until interrupted.",
    )
    parser.add_argument("--host", default=env.text("SHAFTWISE_HOST", "127.0.0.1"), help="default: %(default)s")
    for flag, variable, default, most in (
        ("--port", "PORT", 8000, 65535),
        ("--workers", "SHAFTWISE_WORKERS", min(os.cpu_count() or 1, MOST_DEFAULT_WORKERS), 256),
        ("--threads", "SHAFTWISE_THREADS", 4, 256),
    ):
        default = env.whole_number(variable, default, 1, most)
        parser.add_argument(flag, type=_count_up_to(most), default=default, help="default: %(default)s")
    parser.add_argument("--demo", action="store_true", help="serve a temporary site with made-up prices and enquiries")
    options = parser.parse_args(arguments)

    with demonstration.separate_site() if options.demo else nullcontext():
        os.environ.setdefault("SHAFTWISE_COLLECTED_STATIC", "1")
        django.setup()
        from config import server

        address = server.free_address(options.host, options.port)
        _prepare_apart()
        if options.demo:
            demonstration.fill()
        server.serve(address, options.port, options.workers, options.threads)


def _prepare_apart() -> None:
    """In a process of its own, or every worker would inherit the memory that migrating and seeding take."""
    if not (child := os.fork()):
        call_command("prepare")
        sys.exit()
    if status := os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]):
        sys.exit(max(status, 1))


def _count_up_to(most: int) -> Callable[[str], int]:
    def count(text: str) -> int:
        if not (text.isdecimal() and 1 <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a whole number from 1 to {most}")
        return int(text)

    return count


def _run_on_catalogue(name: str, arguments: list[str]) -> None:
    django.setup()
    if not {"-h", "--help"} & set(arguments):
        _prepare_quietly()
    command = load_command_class("selection.terminal", name)
    collect_garbage_seldom()
    command.run_from_argv(["shaftwise", name, *arguments])


def _manage(name: str, arguments: list[str]) -> None:
    if arguments[:1] == ["createsuperuser"]:
        # The first thing that a new owner runs, often before the first start.
        django.setup()
        _prepare_quietly()
    execute_from_command_line([f"shaftwise {name}", *arguments])


def _prepare_quietly() -> None:
    from config.preparing import prepare_database

    prepare_database(quick=True)
