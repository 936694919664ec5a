"""The answer to each row of a list."""

from collections.abc import Mapping
from typing import NamedTuple

from catalogue.records import Catalogue
from selection.answers.problems import AnswerError
from selection.batch.plan import Plan, spreadsheet_damage
from selection.batch.row_answers import LONGEST_QUOTE, NO_COLUMN, Remark, RowAnswers
from selection.batch.row_figures import settle_figures
from selection.batch.row_kinds import why_no_duty, withdrawal
from selection.batch.row_machines import ASSUMED, UNKNOWN, Naming, name_machine
from selection.batch.row_words import may_be_an_engine, read_words, says_nothing
from selection.batch.selecting import Attempt, Found, attempt, link_query
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE
from selection.engine.duty import ENGINES
from selection.engine.text import Formula, Text
from selection.engine.validation import FieldError
from selection.presentation.display import Display
from selection.presentation.links import with_query
from tabular.cells import Row
from tabular.limits import Refused

__all__ = ["LONGEST_QUOTE", "link_query"]

# Not reversed: that would import every view into the command line.
RESULTS_PATH = "/results/"
POSITIONS = {"input": Text("Gearbox input."), "output": Text("Gearbox output.")}
VERDICT_LABELS = {
    SUITABLE.slug: SUITABLE.label,
    CONSULT.slug: CONSULT.label,
    UNSUITABLE.slug: Text("Nothing fits"),
    "": Text("Needs correcting"),
}
# Rows are counted by verdict, but for these two: no duty, and suitable for a machine that is only assumed.
NO_DUTY, SUITABLE_IF_SO = "no_duty", "suitable_if_so"
# A duty needs each of these, unless one of its stand-ins is given.
_NEEDED = {"power_kw": ("torque_nm",), "torque_nm": ("power_kw",), "speed_rpm": ("poles",)}
# Left out because it cannot be read, none of these makes a coupling too small.
_HARMLESS = {"motor_frame", "poles", "supply_hz", "gearbox_kind", "hub_fit", "makers"}


class Outcome(NamedTuple):
    """Up to `machine`, the columns that a row gains. They are a contract: add at the end, never rename or drop one."""

    type: str = ""
    size: str = ""
    element: str = ""
    # Blank where the row could not be read, and "unsuitable" where nothing fits.
    verdict: str = ""
    order_code: str = ""
    message: str = ""
    maker: str = ""
    link: str = ""
    assumptions: str = ""
    machine: str = ""
    is_duty: bool = True
    position: str = ""
    # The duty as it was selected, where `link` is withheld.
    query: str = ""
    # See `Naming`.
    naming: str = ""
    group: str = ""
    words: str = ""
    # What else there is to review, in words that many rows share.
    topics: tuple[str, ...] = ()
    # The part of `message` that doubts the row, and that its duty alone would not raise again.
    doubts: str = ""
    # So much of the message's end is the same on most rows, and is folded away on the page.
    routine_length: int = 0

    @property
    def message_parts(self) -> tuple[str, str]:
        end = len(self.message) - self.routine_length
        return self.message[:end], self.message[end:]

    @property
    def tally(self) -> str:
        if not self.is_duty:
            return NO_DUTY
        return SUITABLE_IF_SO if self.verdict == SUITABLE.slug and self.naming == ASSUMED else self.verdict

    @property
    def duty_query(self) -> str:
        return self.query or self.link.partition("?")[2]

    @property
    def fails_strictly(self) -> bool:
        return self.is_duty and (not self.type or self.naming == UNKNOWN)


RESULT_COLUMNS = Outcome._fields[: Outcome._fields.index("machine") + 1]


def outcomes_of(row: Row, plan: Plan, catalogue: Catalogue, display: Display) -> list[Outcome]:
    """One for each coupling of the row: two where there is one on each side of a gearbox."""
    if fault := _fault_of_layout(row, plan):
        return [Outcome(message=display.text(fault), topics=(display.text(fault),))]
    if why := why_no_duty(row, plan):
        return [Outcome(message=display.text(why), is_duty=False)]
    answers, naming = read_row(row, plan, catalogue, display)
    tried = _attempt(answers)
    while optional := [error for error in tried.errors if _can_do_without(error.field, answers)]:
        _leave_out(optional[0].field, with_choices(optional[0]), answers)
        tried = _attempt(answers)
    withdrawn = [Remark(why, why)] if (why := withdrawal(row, plan)) else []
    if tried.errors:
        remarks = [*withdrawn, *(_about(error, answers) for error in tried.errors), *answers.left_out]
        link = with_query(RESULTS_PATH, tried.query_to_finish) * bool(tried.query_to_finish)
        return [
            Outcome(
                message=" ".join(_worded([each.text for each in remarks], display)),
                link="" if answers.is_incomplete else link,
                topics=_worded([each.topic for each in remarks], display),
            )
        ]
    remarks = [*withdrawn, *answers.remarks, *(_about(warning, answers) for warning in tried.warnings)]
    return [_outcome(found, remarks, naming, answers) for found in tried.couplings]


def read_row(row: Row, plan: Plan, catalogue: Catalogue, display: Display) -> tuple[RowAnswers, Naming]:
    """Everything that the row says, as answers."""
    answers = RowAnswers(row, plan, catalogue, display, plan.given(row))
    for name, (source, _) in list(answers.given.items()):
        if damage := spreadsheet_damage(source, row.cell(source.index)):
            if _can_do_without(name, answers):
                _leave_out(name, damage, answers)
            else:
                answers.damage.append(FieldError(name, damage))
        elif source.index in row.struck_columns and not withdrawal(row, plan):
            answers.remark(source, Text("This cell is struck through. It is read all the same."), is_doubt=True)
    settle_figures(answers)
    naming = name_machine(answers)
    read_words(answers)
    if plan.makers:
        answers.put("makers", ",".join(plan.makers), NO_COLUMN)
    return answers, naming


def _fault_of_layout(row: Row, plan: Plan) -> Text | None:
    if plan.next_table_row and row.number >= plan.next_table_row:
        return Text(
            "Row {row} starts another table, with other headings. Send that table as a list of its own.",
            row=str(plan.next_table_row),
        )
    if plan.most_cells and len(row.cells) > plan.most_cells:
        return Text("This row has more cells than the header. Put any cell that holds a comma in quotes.")
    return None


def _attempt(answers: RowAnswers) -> Attempt:
    if answers.damage:
        return Attempt(errors=tuple(answers.damage))
    texts = tuple((name, text, source.unit) for name, (source, text) in answers.given.items())
    picks = tuple(answers.plan.picks.get(str(answers.row.number), {}).items())
    return attempt(texts, answers.plan.decimal_mark, picks, answers.catalogue, answers.display)


def _can_do_without(name: str, answers: RowAnswers) -> bool:
    if name not in answers.given or any(error.field == name for error in answers.damage):
        return False
    if name == "cylinders":
        return answers.value("prime_mover") not in ENGINES
    if name == "gear_ratio":
        return answers.value("coupling_position") != "output"
    return name not in _NEEDED or any(answers.value(other) for other in _NEEDED[name])


def _leave_out(name: str, why: Text, answers: RowAnswers) -> None:
    """An answer that can be read on its own is at odds with another, and that is always a doubt."""
    is_unreadable = answers.value(name) is None
    if is_unreadable and name not in _NEEDED and says_nothing(name, answers.text(name)):
        del answers.given[name]
    elif name == "prime_mover" and is_unreadable and not may_be_an_engine(answers.text(name)):
        is_motor = answers.plan.is_motor_list or "motor" in answers.source(name).name.lower()
        answers.leave_out(name, Text("This kind of motor is not known."), is_doubt=not is_motor)
    elif name == "starting" and is_unreadable:
        answers.leave_out(name, Text("This kind of starter is not known."), is_doubt=False)
    else:
        is_harmless = is_unreadable and (name in _HARMLESS or answers.text(name) == "0")
        answers.leave_out(name, why, is_doubt=not is_harmless)


def _outcome(found: Found, remarks: list[Remark], naming: Naming, answers: RowAnswers) -> Outcome:
    display = answers.display
    is_doubted = found.verdict == SUITABLE.slug and any(remark.is_doubt for remark in remarks)
    sentences = (
        *_worded([POSITIONS.get(found.position), *(remark.text for remark in remarks)], display),
        *(reason for _, reason in found.concerns),
        *found.provisos,
        found.routine,
    )
    return Outcome(
        found.type,
        found.size,
        found.element,
        CONSULT.slug if is_doubted else found.verdict,
        found.order_code,
        " ".join(dict.fromkeys(sentences)).strip(),
        found.maker,
        "" if answers.is_incomplete else with_query(RESULTS_PATH, found.query),
        found.assumptions,
        answers.machine.slug if answers.machine else "",
        True,
        found.position,
        found.query if answers.is_incomplete else "",
        *naming,
        (*_worded([remark.topic for remark in remarks], display), *dict(found.concerns)),
        " ".join(_worded([remark.text for remark in remarks if remark.is_doubt], display)),
        len(found.routine),
    )


def _worded(texts: list[Text | None], display: Display) -> tuple[str, ...]:
    return tuple(dict.fromkeys(display.text(text) for text in texts if text))


def _about(error: FieldError, answers: RowAnswers) -> Remark:
    return answers.about(answers.source(error.field), with_choices(error))


def with_choices(error: FieldError) -> Text:
    choices = error.choices if isinstance(error, AnswerError) else ()
    if not choices:
        return error.message
    # A machine is typed by its name; any other choice says what to type.
    listed = [
        choice.label if error.field == "application" else Formula("{text}", text=choice.text) for choice in choices
    ]
    quoted = [Text("“{choice}”", choice=choice) for choice in listed]
    return Text("{question} Write one of: {choices}.", question=error.message, choices=quoted)


def refusal_text(refused: Refused, display: Display) -> str:
    return display.text(Text(refused.template, **refused.values))


def summary(verdicts: Mapping[str, int]) -> list[tuple[str, Text, int]]:
    """From counts by `Outcome.tally`: each verdict that occurs, with its label and how often."""
    counts = {**verdicts, SUITABLE.slug: verdicts.get(SUITABLE.slug, 0) + verdicts.get(SUITABLE_IF_SO, 0)}
    return [(verdict, label, counts[verdict]) for verdict, label in VERDICT_LABELS.items() if counts.get(verdict)]
