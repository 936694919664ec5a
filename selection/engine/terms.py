"""Arithmetic that writes its own working: `T * fb` has a value, and reads 72 × 1.2."""

from selection.engine.text import Formula, Text

SUM, PRODUCT, FIGURE = range(3)


class Term:
    __slots__ = ("binding", "shown", "value")

    def __init__(self, value: float, shown: Text | None = None, binding: int = FIGURE) -> None:
        self.value, self.shown, self.binding = value, shown or value, binding

    @property
    def working(self) -> Text:
        return self.shown if isinstance(self.shown, Text) else Formula("{value}", value=self.shown)

    def __add__(self, other: "Term") -> "Term":
        return Term(self.value + other.value, Formula("{a} + {b}", a=self.shown, b=other.shown), SUM)

    def __mul__(self, other: "Term") -> "Term":
        shown = Formula("{a} × {b}", a=self._bound(PRODUCT), b=other._bound(PRODUCT))
        return Term(self.value * other.value, shown, PRODUCT)

    def __truediv__(self, other: "Term") -> "Term":
        shown = Formula("{a} / {b}", a=self._bound(PRODUCT), b=other._bound(FIGURE))
        return Term(self.value / other.value, shown, PRODUCT)

    def at_least(self, least: float) -> "Term":
        # Translated, since a decimal comma needs another mark between the two figures.
        return Term(max(self.value, least), Text("max({term}, {least})", term=self.shown, least=least))

    def _bound(self, binding: int) -> Text | float:
        return self.shown if self.binding >= binding else Formula("({term})", term=self.shown)


def metric(value: float, unit: str) -> Term:
    """Shown in this unit to every reader, since the makers' constants hold for no other."""
    return Term(value, Formula("{value}°" if unit == "°" else "{value} " + unit, value=value))
