"""From what a person typed, or a URL holds, to a duty."""

from collections.abc import Container, Mapping
from dataclasses import dataclass, replace
from typing import Any

from django.utils.functional import cached_property

from catalogue.records import ASSUMED_MARK, Catalogue
from selection.answers.entries import Draft, Entry
from selection.answers.figure_reading import check_limits, read_figure
from selection.answers.gearbox import OF_ONE_COUPLING, Coupling
from selection.answers.listed import LIST_READERS
from selection.answers.names import is_blank, without_doubt
from selection.answers.numbers import exact_text, tidy
from selection.answers.problems import AnswerError, Unreadable
from selection.answers.quantities import PLAIN_NUMBER, Style, metric_quantity, style_of
from selection.answers.resolving import resolve
from selection.answers.shown import canonical_text
from selection.answers.slips import ask_about_bare_lengths, find_slips
from selection.answers.words import read_choice, read_flag
from selection.engine.duty import Duty
from selection.engine.fields import FIELDS
from selection.engine.text import Formula, Text, quantity_text
from selection.engine.validation import InvalidDuty, make_duty, omissions
from selection.presentation.display import US, Display
from selection.presentation.links import plain

# An answer is not missing while one that can stand in for it is waiting to be put right.
_STAND_INS = {"power_kw": ("torque_nm",), "application": ("load_class",), "speed_rpm": ("poles", "supply_hz")}
# Only assumed, where they come from another answer.
_FILLED_IN = frozenset({"application", "speed_rpm", "driving_shaft_mm", "driving_shaft_length_mm", "behind_gearbox"})
# On each side of a gearbox, the duty field that is a guess if this answer is.
_GUESSED_WITH = {
    "input": {"gearbox_input_shaft_mm": "driven_shaft_mm"},
    "output": {"gearbox_output_shaft_mm": "driving_shaft_mm", "gear_ratio": "speed_rpm"},
}


@dataclass
class Reading:
    """Whatever is only for showing is worked out when first asked for."""

    _texts: dict[str, str]
    _entries: dict[str, Entry]
    _draft: Draft
    _couplings: list[Coupling]
    _catalogue: Catalogue
    _display: Display

    @property
    def values(self) -> dict[str, Any]:
        """Metric, for `make_duty`. Of two couplings, the output's."""
        return self._couplings[-1][1]

    @property
    def errors(self) -> list[AnswerError]:
        """Answers that cannot be taken, or that contradict each other."""
        return self._draft.errors

    @property
    def assumptions(self) -> list[Text]:
        return self._draft.assumptions

    @cached_property
    def missing(self) -> list[AnswerError]:
        return [
            AnswerError(error.field, error.message)
            for error in omissions(self.values)
            if not self._draft.has_failed(error.field, *_STAND_INS.get(error.field, ()))
        ]

    @cached_property
    def echoes(self) -> dict[str, Text]:
        own = {
            name: entry.echo or (entry.quantity and entry.quantity.echo(self._display))
            for name, entry in self._entries.items()
        }
        return self._of_good_answers({name: echo for name, echo in own.items() if echo} | self._draft.echoes)

    @cached_property
    def warnings(self) -> dict[str, Text]:
        return self._of_good_answers(
            dict(find_slips(self._texts, self._entries, self._couplings)) | self._draft.warnings
        )

    @cached_property
    def canonical(self) -> dict[str, str]:
        """What to keep in a URL. An answer with an error is left out."""
        texts = {name: canonical_text(name, self._texts[name], entry) for name, entry in self._entries.items()}
        texts |= {name: texts[name] + ASSUMED_MARK for name in self._draft.guessed if name in texts}
        return self._of_good_answers(texts)

    def canonical_for(self, position: str) -> dict[str, str]:
        """A link to one of `couplings()`. Unlike its duty's, it still tells what was filled in from what was given."""
        if len(self._couplings) == 1:
            return self.canonical
        far = ("driven_shaft_mm" if position == "input" else "driving_shaft_mm", *OF_ONE_COUPLING)
        near = {name: text for name, text in self.canonical.items() if name not in far}
        return near | {"coupling_position": position}

    def facts_of(self, name: str) -> Mapping[str, Any]:
        """What that answer says on its own. Empty if it cannot be read."""
        return self._entries[name].facts if name in self._entries else {}

    def duty(self) -> Duty:
        """Of two couplings, the output's. Raises `InvalidDuty`."""
        return self.couplings()[-1][1]

    def couplings(self) -> list[tuple[str, Duty]]:
        """Each coupling's position ("input", "output", or "" with no gearbox) and duty. Raises `InvalidDuty`."""
        if self.errors or self.missing:
            raise InvalidDuty([*self.errors, *self.missing])
        return self.couplings_so_far or self._duties({})

    @cached_property
    def couplings_so_far(self) -> list[tuple[str, Duty]]:
        """On the good answers alone, and a uniform load until the machine is known. Empty with no power or speed."""
        load = {} if self.values.keys() & {"application", "load_class"} else {"load_class": "uniform"}
        try:
            return self._duties(load)
        except InvalidDuty:
            return []

    @cached_property
    def assumed(self) -> dict[str, Any]:
        """The value of each answer that is only assumed. Beyond a gearbox, the speed and shaft are not the motor's."""
        for position, duty in self.couplings_so_far[:1]:
            names = duty.typical - {"speed_rpm", "driving_shaft_mm"} if position == "output" else duty.typical
            names -= {"driven_shaft_mm"} if position == "input" else set()
            return {name: getattr(duty, name) for name in names}
        return {}

    def _duties(self, more: dict[str, Any]) -> list[tuple[str, Duty]]:
        return [
            (position, make_duty(values | more, self._catalogue, self._typical(position, values)))
            for position, values in self._couplings
        ]

    @property
    def typical(self) -> frozenset[str]:
        """Those of `values` that are only assumed."""
        return self._typical(*self._couplings[-1])

    @property
    def labelled_warnings(self) -> list[Text]:
        return [Formula("{label}: {said}", label=FIELDS[name].label, said=said) for name, said in self.warnings.items()]

    def _typical(self, position: str, values: dict[str, Any]) -> frozenset[str]:
        """Beyond a gearbox the motor's speed still counts, but not its shaft."""
        draft, stand_ins = self._draft, _GUESSED_WITH.get(position, {})
        filled = _FILLED_IN - {"driving_shaft_mm"} if position == "output" else _FILLED_IN
        typical = (filled & draft.sources.keys()) | {stand_ins.get(name, name) for name in draft.guessed}
        return frozenset(typical & values.keys())

    def _of_good_answers(self, by_name: dict[str, Any]) -> dict[str, Any]:
        failed = {error.field for error in self.errors}
        return {name: said for name, said in by_name.items() if name not in failed}


def read_duty(query: Mapping[str, Any], catalogue: Catalogue, display: Display) -> Duty:
    """The duty in a URL. Raises `InvalidDuty`."""
    return read_answers(query, catalogue, display).duty()


def read_answers(
    texts: Mapping[str, Any],
    catalogue: Catalogue,
    display: Display,
    typed: bool | Container[str] = False,
    *,
    units: Mapping[str, str] | None = None,
    decimal_mark: str | None = None,
) -> Reading:
    """Reads any answers, all or a few, and never raises.

    In a URL a plain number is metric. In what was `typed` (everything, or the answers named) it is in the reader's
    units and number format, unless a list gives the `units` of its columns or its `decimal_mark`.
    """
    style = style_of(display)
    style = replace(style, decimal_mark=decimal_mark) if decimal_mark else style
    draft, given, entries, just_typed = Draft(), {}, {}, {}
    for name, answer in texts.items():
        if name not in FIELDS or is_blank(text := _as_text(answer), name):
            continue
        # The driven machine's reader words its own guesses.
        if name != "application" and (sure := without_doubt(text)) != text:
            text = sure
            draft.guessed.append(name)
        is_typed = typed if isinstance(typed, bool) else name in typed
        unit = units.get(name) if units else None
        try:
            if not is_typed and not unit and FIELDS[name].limits and PLAIN_NUMBER.fullmatch(text):
                entries[name] = _read_plain(name, text)
            else:
                text = tidy(text)
                own_style = replace(style, unit=tidy(unit)) if unit else style
                entries[name] = just_typed[name] = read_typed(name, text, own_style, catalogue, display)
            given[name] = text
        except Unreadable as problem:
            draft.refuse(name, problem.message, *problem.choices)
    if display.units == US and _lacks_speed_and_supply(entries):
        # As an answer of its own, so that a link gives a reader in other units the same motor.
        given["supply_hz"], entries["supply_hz"] = "60", _read_plain("supply_hz", "60")
        draft.guessed.append("supply_hz")
    couplings = resolve(draft, entries, catalogue)
    draft.assumptions += [
        Text("{label}: {value} is assumed.", label=FIELDS[name].label, value=_as_shown(name, entries[name]))
        for name in draft.guessed
        if name in entries
    ]
    if just_typed:
        ask_about_bare_lengths(draft, just_typed, couplings)
    return Reading(given, entries, draft, couplings, catalogue, display)


def _lacks_speed_and_supply(entries: dict[str, Entry]) -> bool:
    facts = {name: value for entry in entries.values() for name, value in entry.facts.items()}
    is_iec = getattr(facts.get("motor_frame"), "standard", "") == "IEC"
    return (
        "poles" in facts
        and not (facts.keys() & {"speed_rpm", "supply_hz"} or is_iec)
        and facts.get("drive_checks", True)
    )


def _as_shown(name: str, entry: Entry) -> Text | str:
    value = entry.facts.get(name)
    return quantity_text(value, FIELDS[name].unit) if isinstance(value, float) else entry.echo or entry.plain


def _as_text(answer: Any) -> str:
    """A workbook's cells come as numbers and truth values."""
    if isinstance(answer, str):
        return answer.strip()
    return "" if answer is None else exact_text(answer) if isinstance(answer, float) else str(answer)


def _read_plain(name: str, text: str) -> Entry:
    value = float(text)
    check_limits(name, value)
    return Entry({name: value}, plain(value), quantity=metric_quantity(value, FIELDS[name].kind))


def read_typed(name: str, text: str, style: Style, catalogue: Catalogue, display: Display) -> Entry:
    kind = FIELDS[name].kind
    if kind == "flag":
        flag = read_flag(text, name)
        return Entry({name: flag}, plain(flag))
    if kind == "choice":
        choice = read_choice(name, text)
        return Entry({name: choice}, choice)
    if kind in LIST_READERS:
        return LIST_READERS[kind](text, catalogue, display.language)
    return read_figure(name, text, style)
