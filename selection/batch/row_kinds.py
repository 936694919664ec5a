"""Rows that are no duty, cells that repeat the one above, and rows that their sender has withdrawn."""

import re

from selection.batch import roles
from selection.batch.plan import Plan, answer_text
from selection.engine.text import Text
from tabular.cells import Row, cell_text
from tabular.totals import is_total_word, says_total

# With the number of the next one, if any: "-do- No. 2".
_DITTO = re.compile(
    r"""(?:["”“″〃]|''|,,|-+ ?(?:do|") ?-+|do\.?|ditto|dito|dto\.?|idem|(?:same )?as above)"""
    r"(?P<number> ?[-#]? ?(?:n[or]?\.? ?)?\d{1,2})?",
    re.IGNORECASE,
)
_SIGN_OFF = re.compile(
    r"(?:prepared|checked|approved|reviewed|issued) by|signature|erstellt|bearbeiter|geprüft|freigegeben|redatto"
    r"|verificato|approvato",
    re.IGNORECASE,
)
# What else an electrical load list holds.
_DOES_NOT_TURN = re.compile(
    r"\b(?:heaters?|lighting|panel|ups|transformer|charger|sockets?|heat trac\w+|\w*heizung|\w*beleuchtung|steckdosen?"
    r"|trafo|illuminazione|quadro|scaldiglia)(?: \d+)?$"
)
_SECTION_NUMBER = re.compile(r"\(?(?:[A-Z]|[IVX]{1,5})[.)]?")
_LONGEST_DITTO = 20


def why_no_duty(row: Row, plan: Plan) -> Text | None:
    """Of a heading, a note, a total, or the row that numbers the columns."""
    if _numbers_the_columns(row):
        return Text("This row holds no duty.")
    if _gives(row, plan, "speed_rpm", "poles"):
        # Whoever sums every column sums the speeds too.
        words = [cell for cell in row.cells[:4] if isinstance(cell, str) and any(map(str.isalpha, cell[:100]))]
        return Text("A total, not a duty.") if len(words) == 1 and is_total_word(words[0]) else None
    has_words = any(isinstance(cell, str) and re.search(r"[^\W\d]", cell) for cell in row.cells)
    is_named = bool(plan.by_role.get(roles.TAG) or plan.by_field.get("application"))
    if says_total(row) or (is_named and not has_words and sum(cell != "" for cell in row.cells) == 1):
        return Text("A total, not a duty.")
    is_other = heading_in(row) or _says_nothing(row, plan) or _signs_off(row) or _does_not_turn(row, plan)
    return Text("This row holds no duty.") if is_other else None


def _signs_off(row: Row) -> bool:
    return bool(_SIGN_OFF.match(next((cell_text(cell) for cell in row.cells if cell != ""), "")))


def _does_not_turn(row: Row, plan: Plan) -> bool:
    names = (plan.text(source, row) for source in plan.by_field.get("application", ()))
    return any(_DOES_NOT_TURN.search(roles.plain_words(name)) for name in names)


def heading_in(row: Row) -> str:
    """The words of a row that has nothing else, such as "B. Pump house"."""
    cells = [cell for cell in row.cells if cell != ""]
    if len(cells) == 2 and _SECTION_NUMBER.fullmatch(cell_text(cells[0])):
        del cells[0]
    is_words = len(cells) == 1 and isinstance(cells[0], str) and re.search(r"[^\W\d]{3}", cells[0][:200])
    return cell_text(cells[0])[:200] if is_words else ""


def _gives(row: Row, plan: Plan, *names: str) -> bool:
    texts = (cell_text(row.cell(source.index)) for name in names for source in plan.by_field.get(name, ()))
    return any(text[:1].isdigit() for text in texts)


def _says_nothing(row: Row, plan: Plan) -> bool:
    return all(row.cell(source.index) == "" for source in (*plan.sources, *plan.by_role.get(roles.TAG, ())))


def _numbers_the_columns(row: Row) -> bool:
    if row.cells[:1] not in ((1,), ("1",), ("(1)",)) or len(row.cells) < 4:
        return False
    return all(cell_text(cell).strip("()") == str(number) for number, cell in enumerate(row.cells, 1))


def dittos_in(rows: list[Row], columns: list[int]) -> dict[str, str]:
    """What each ditto mark stands for, by "row:column"."""
    found: dict[str, str] = {}
    for column in columns:
        above = None
        for row in rows:
            cell = row.cell(column)
            ditto = isinstance(cell, str) and len(cell) <= _LONGEST_DITTO and _DITTO.fullmatch(cell)
            # After a figure, the number might be a new figure.
            if ditto and not (ditto["number"] and answer_text(above or "")[:1].isdigit()):
                found |= {f"{row.number}:{column}": answer_text(above)} if above is not None else {}
            elif cell != "":
                above = cell
    return found


def withdrawal(row: Row, plan: Plan) -> Text | None:
    """Such a row is selected like any other, but stays out of a project unless it is chosen."""
    if row.struck_columns:
        names = (*plan.by_role.get(roles.TAG, ()), *plan.by_field.get("application", ()))
        is_mostly_struck = 2 * len(row.struck_columns) >= sum(cell != "" for cell in row.cells)
        if is_mostly_struck or any(source.index in row.struck_columns for source in names):
            return Text("This row is struck through in the workbook.")
    return Text("This row is hidden in the workbook.") if row.hidden or plan.is_hidden else None
