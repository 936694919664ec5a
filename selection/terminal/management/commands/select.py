"""`shaftwise select`: the couplings for one duty."""

import json
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management import CommandError

from catalogue.records import Catalogue
from catalogue.snapshot import current_catalogue
from selection.answers.reading import Reading, read_answers
from selection.batch.headings import metric_unit
from selection.batch.labels import LABELS
from selection.batch.outcomes import POSITIONS, link_query, with_choices
from selection.documents.json_answer import answer_json
from selection.engine.advice import advise
from selection.engine.fields import FIELDS
from selection.engine.results import Selection
from selection.engine.selector import select
from selection.engine.text import Text
from selection.engine.validation import InvalidDuty
from selection.presentation.display import Display
from selection.presentation.prices import public_prices
from selection.terminal.command import BAD_INPUT, SelectingCommand
from selection.terminal.flags import add_duty_flags, flag_of, metric_dest
from selection.terminal.pasted import read_text
from selection.terminal.table import section, selection_lines


class Command(SelectingCommand):
    help = (
        "Selects couplings for one duty. It needs --power or --torque, --speed, and --application or --load-class. "
        'Values take units: --power 75hp --speed 1780 --application "centrifugal pump". '
        'Or say it in words: --text "75 hp at 1780 rpm to a centrifugal pump".'
    )

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> Any:
        usage = "%(prog)s --power VALUE --speed VALUE --application VALUE [more flags]"
        return super().create_parser(prog_name, subcommand, usage=usage, **kwargs)

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--json", action="store_true", help="print the API's JSON in place of the table")
        parser.add_argument("--all", action="store_true", help="list every type, and why the others are rejected")
        parser.add_argument(
            "--text",
            help="a sentence or an e-mail to take the answers from, or - for standard input; flags overrule it",
        )
        add_duty_flags(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        catalogue, display = current_catalogue(), self.display(options)
        texts, units = _flag_answers(options)
        if options["text"] is None:
            reading = read_answers(texts, catalogue, display, typed=True, units=units)
        else:
            reading = read_text(options["text"], texts, units, catalogue, display, self.note)
        try:
            selections = {position: select(duty, catalogue) for position, duty in reading.couplings()}
        except InvalidDuty as invalid:
            lines = [f"{flag_of(error.field)}: {display.text(with_choices(error))}" for error in invalid.errors]
            raise CommandError("\n".join(lines), returncode=BAD_INPUT) from None
        for name, warning in reading.warnings.items():
            self.note(f"{flag_of(name)}: {display.text(warning)}")
        if options["json"]:
            self.stdout.write(json.dumps(_json(selections, reading, catalogue, display), ensure_ascii=False, indent=2))
        else:
            self.stdout.write("\n".join(_lines(selections, reading, catalogue, display, show_all=options["all"])))


def _flag_answers(options: dict[str, Any]) -> tuple[dict[str, str], dict[str, str]]:
    """The answers, and the units that their flags name."""
    texts = {name: options[name] for name in FIELDS if options.get(name) is not None}
    metric = {name: options[metric_dest(name)] for name in FIELDS if options.get(metric_dest(name)) is not None}
    if twice := texts.keys() & metric.keys():
        raise CommandError(f"{flag_of(min(twice))} is given twice.", returncode=BAD_INPUT)
    return texts | metric, {name: metric_unit(name) for name in metric}


def _json(selections: dict[str, Selection], reading: Reading, catalogue: Catalogue, display: Display) -> Any:
    price_of = public_prices(catalogue)
    answers = {
        position: answer_json(selection, catalogue, display, link_query(reading, position, selection.duty), price_of)
        for position, selection in selections.items()
    }
    for answer in answers.values():
        answer["assumptions"][:0] = map(display.text, reading.assumptions)
    return answers if len(answers) > 1 else answers.popitem()[1]


def _lines(
    selections: dict[str, Selection], reading: Reading, catalogue: Catalogue, display: Display, *, show_all: bool
) -> Iterator[str]:
    for name, echo in reading.echoes.items():
        yield f"{display.text(LABELS[name])}: {display.text(echo)}"
    for position, selection in selections.items():
        yield ""
        if position:
            yield display.text(POSITIONS[position])
        yield from selection_lines(selection, display, show_all=show_all, advised=advise(selection, catalogue))
        assumed = [display.text(text) for text in (*reading.assumptions, *selection.assumptions)]
        yield from section(Text("Assumptions"), assumed, display)
