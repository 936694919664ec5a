"""Run in any release's folder, it times what each line of its input asks for. It uses released names alone."""

import gc
import io
import json
import os
import statistics
import sys
import time
from typing import Any

import django


def machines() -> list[str]:
    from catalogue.snapshot import current_catalogue

    return list(current_catalogue().applications)


def selections(duties: list[dict[str, Any]]) -> tuple[float, int]:
    """The median in seconds, and the number of types searched."""
    from catalogue.snapshot import current_catalogue
    from selection.engine.selector import select
    from selection.engine.validation import make_duty

    taken = []
    for duty in [make_duty(values, current_catalogue()) for values in duties]:
        started = time.perf_counter()
        selection = select(duty, current_catalogue())
        taken.append(time.perf_counter() - started)
    return statistics.median(taken), len(selection.candidates) + len(selection.rejected)


def batch(source: str, output: str) -> float:
    from django.core.management import call_command

    started = time.perf_counter()
    call_command("batch", source, output=output, stderr=io.StringIO())
    return time.perf_counter() - started


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    django.setup()
    from django.core.management import call_command

    from config.garbage import collect_garbage_seldom

    call_command("prepare", verbosity=0)
    machines()
    gc.collect()
    collect_garbage_seldom()
    for line in sys.stdin:
        name, arguments = json.loads(line)
        print(json.dumps(globals()[name](*arguments)), flush=True)


if __name__ == "__main__":
    main()
