"""A catalogue figure as an editor types it, and as it is shown back."""

from tabular.decimals import readings


class UnreadableFigure(ValueError):
    """The message says what to type instead."""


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
