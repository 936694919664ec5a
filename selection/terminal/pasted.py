"""`shaftwise select --text`: the answers of a sentence or an e-mail, overruled by any flags."""

import shlex
import sys
from collections.abc import Callable, Iterator

from django.core.management import CommandError

from catalogue.records import Catalogue
from selection.answers.pasted.findings import Question
from selection.answers.pasted.reading import MAX_PASTED_LENGTH, Pasted, read_pasted
from selection.answers.pasted.report import CAUTIONS, UNUSED, what_was_read
from selection.answers.problems import Unreadable
from selection.answers.reading import Reading, read_answers
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.terminal.command import BAD_INPUT
from selection.terminal.flags import flag_of
from tabular.decoding import decode
from tabular.limits import Refused

# Enough for the longest text in any encoding, and to tell that one is longer.
MOST_BYTES = 4 * MAX_PASTED_LENGTH + 8
_IN_PLACE_OF = {"power_kw": "torque_nm", "torque_nm": "power_kw"}


def read_text(
    text: str,
    flags: dict[str, str],
    units: dict[str, str],
    catalogue: Catalogue,
    display: Display,
    note: Callable[[str], None],
) -> Reading:
    try:
        pasted = read_pasted(_standard_input() if text == "-" else text, catalogue, display)
    except Unreadable as problem:
        raise CommandError(f"--text: {display.text(problem.message)}", returncode=BAD_INPUT) from None
    overruled = {*flags, *(_IN_PLACE_OF.get(name) for name in flags)}
    for line in _account(pasted, overruled, display):
        note("".join(filter(str.isprintable, line.replace("\u00a0", " "))))
    if questions := [question for question in pasted.questions if not _is_answered(question, overruled)]:
        raise CommandError("\n".join(_asked(question, display) for question in questions), returncode=BAD_INPUT)
    texts = {name: answer for name, answer in pasted.query().items() if name not in overruled}
    return read_answers(texts | flags, catalogue, display, typed=flags.keys(), units=units)


def _standard_input() -> str:
    try:
        return decode(sys.stdin.buffer.read(MOST_BYTES))[0]
    except Refused:
        raise Unreadable(Text("This must be text.")) from None


def _account(pasted: Pasted, overruled: set[str | None], display: Display) -> Iterator[str]:
    for read in what_was_read(pasted, pasted.reading()):
        if read.name not in overruled:
            said = " ".join(map(display.text, (read.value, *read.remarks)))
            yield f"“{read.words}” → {display.text(FIELDS[read.name].label)}: {said}"
    for heading, left in ((CAUTIONS, pasted.cautions), (UNUSED, pasted.unused)):
        if left:
            yield f"{display.text(heading)}: {' | '.join(left)}"


def _is_answered(question: Question, flags: set[str | None]) -> bool:
    return question.field in flags or any(flags.issuperset(option.answers) for option in question.options)


def _asked(question: Question, display: Display) -> str:
    options = [
        " ".join(f"{flag_of(name)} {shlex.quote(text)}" for name, text in option.answers.items())
        for option in question.options
    ]
    words = f" “{question.words}”" if question.words else ""
    return "\n  ".join([f"{flag_of(question.field)}:{words} {display.text(question.message)}", *options])
