"""A misspelt name in a link would leave its answer out without a word, and a default would take its place."""

from collections.abc import Iterable

from rapidfuzz import fuzz, process

from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.engine.vibration.driveline import FIELDS as OF_TORSION
from selection.presentation.display import Display
from selection.torsion.query import is_of_a_table
from selection.web.results.confirming import PREFIX

ALIKE_PERCENT = 82
LONGEST_NAME = 40
SHORTEST_STEM = 3
KNOWN = tuple(dict.fromkeys((*FIELDS, *OF_TORSION)))
# An older spelling of `makers`.
ALSO_READ = ("maker",)


def stray_names(names: Iterable[str], display: Display) -> list[dict[str, str]]:
    """Other names, such as a mail campaign's, are no concern of ours."""
    return [
        {"name": name, "message": display.text(Text("There is no such field. Did you mean {name}?", name=meant))}
        for name in names
        if not _is_read(name) and (meant := _meant_by(name[:LONGEST_NAME].lower()))
    ]


def _is_read(name: str) -> bool:
    """The torsional check finds the slips in its own tables."""
    return name.removeprefix(PREFIX) in KNOWN or name in ALSO_READ or is_of_a_table(name)


def _meant_by(name: str) -> str | None:
    if len(name) >= SHORTEST_STEM and (stems := [answer for answer in KNOWN if answer.startswith(f"{name}_")]):
        return stems[0]
    match = process.extractOne(name, KNOWN, scorer=fuzz.ratio, score_cutoff=ALIKE_PERCENT)
    return match[0] if match else None
