"""Figures as people and spreadsheets write them."""

import math
import re

# Typographic minus signs, and the full-width forms of an East Asian keyboard.
PLAIN_CHARACTERS = {ord("−"): "-", ord("–"): "-"} | {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}

_GROUP_SPACES = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_PATTERNS = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:\{group}\d{{3}})+)(?:\{mark}\d*)?|\{mark}\d+)(?:[eE][+-]?\d{{1,3}})?",
        re.ASCII,
    )
    for mark, group in (".,", ",.")
}


class UnreadableFigure(ValueError):
    """The message says what to type instead."""


def readings(text: str) -> dict[str, float]:
    """By decimal mark, each way in which the text is a figure. "1,500" has two, and they differ."""
    plain = _GROUP_SPACES.sub("", text.strip().translate(PLAIN_CHARACTERS))
    found = {
        mark: float(plain.replace(group, "").replace(mark, "."))
        for mark, group in (".,", ",.")
        if _PATTERNS[mark].fullmatch(plain)
    }
    return {mark: number for mark, number in found.items() if math.isfinite(number)}


def read_figure(text: str, decimal_mark: str | None) -> float:
    """`decimal_mark` settles a figure that can be read in two ways."""
    found = readings(text)
    if not found:
        raise UnreadableFigure(f"“{text[:40]}” is not a number. Give the figure alone, with no unit.")
    if len(set(found.values())) == 1:
        return next(iter(found.values()))
    if decimal_mark:
        return found[decimal_mark]
    small, large = sorted(found.values())
    raise UnreadableFigure(
        f"“{text}” could be {figure_text(small)} or {figure_text(large)}: write {text}0 or {figure_text(large)}."
    )


def figure_text(number: float) -> str:
    return repr(float(number)).removesuffix(".0")


def plain_number(number: float) -> float:
    """12 rather than 12.0, as the fixtures write it."""
    return int(number) if number == int(number) else number
