"""A workbook's number as its format shows it: 150 %, 11 kW or 007."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from tabular.cells import Cell, Measure

_LITERAL = r'"[^"]*"|\\.'
_SECTION = re.compile(rf"((?:{_LITERAL}|[_*].|[^;])*)(?:;|$)")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d*\.?\d+(?:[eE][+-]?\d+)?)\]")
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    # How many digits it pads a whole number to.
    digits: int
    unit: str
    scale: float


def as_shown(value: float, code: str) -> Cell:
    """With all its figures, though the format may round it."""
    section = _section_for(value, _sections(code))
    if section.scale != 1:
        value = _whole_if_so(float(f"{value * section.scale:.15g}"))
    if section.unit:
        return Measure(_whole_if_so(value), section.unit)
    value = _whole_if_so(value)
    is_padded = section.digits > 1 and isinstance(value, int) and 0 <= value < 10 ** (section.digits - 1)
    return f"{value:0{section.digits}d}" if is_padded else value


def _whole_if_so(value: float) -> float:
    return int(value) if abs(value) < 1e15 and value == int(value) else value


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    """Without conditions the sections only tell signs apart, and the first has the unit."""
    for section in sections:
        if section.condition is None or _TESTS[section.condition[0]](value, section.condition[1]):
            return section
    return _Section(None, 0, "", 1)


@lru_cache(maxsize=256)
def _sections(code: str) -> tuple[_Section, ...]:
    # Excel's own limit.
    return tuple(map(_section, _SECTION.findall(code[:255])[:3]))


def _section(code: str) -> _Section:
    found = _CONDITION.search(re.sub(_LITERAL, "", code))
    # A unit may be entered as a currency, [$MW]. Other brackets hold colours, and _) and * only pad what is shown.
    code = re.sub(r"\[\$([^\]-]*)(?:-[^\]]*)?\]", r'"\1"', code)
    code = re.sub(rf"({_LITERAL})|[_*].|\[[^\]]*\]", r"\1", code)
    bare = re.sub(_LITERAL, "", code)
    thousands = len(commas[1]) if (commas := re.search(r"[0#?](,+)(?![,0#?])", bare)) else 0
    scale = (100 if "%" in bare else 1) / 1000**thousands
    digits = len(code) if re.fullmatch(r"0{1,20}", code) else 0
    return _Section((found[1], float(found[2])) if found else None, digits, _unit(code), scale)


def _unit(code: str) -> str:
    if after := re.search(rf"(?:[0#?],*|General)((?:{_LITERAL}|[ %])+)$", code):
        return _unquoted(after[1]).strip()
    before = re.match(r"([A-Za-z]+) +(?:[0#?]|General)", _unquoted(code))
    return before[1] if before and code[0] in '"\\' else ""


def _unquoted(code: str) -> str:
    return re.sub(r'\\(.)|"', r"\1", code)
