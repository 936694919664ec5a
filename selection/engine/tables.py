"""Reading between the columns of a factor table. Past either end, the end column holds."""

from collections.abc import Sequence

from selection.engine.checks import within

Curve = Sequence[tuple[float, float]]


def interpolate(curve: Curve, at: float) -> float:
    low_at, low = curve[0]
    if at <= low_at:
        return low
    for high_at, high in curve:
        if at <= high_at:
            return low + (high - low) * (at - low_at) / (high_at - low_at)
        low_at, low = high_at, high
    return low


def interpolate_grid(rows: Sequence[tuple[float, Curve]], row_at: float, column_at: float) -> float:
    """Bilinear, reading only the two rows that matter."""
    low_at, low = rows[0]
    if row_at > low_at:
        for high_at, high in rows:
            if row_at <= high_at:
                neighbours = ((low_at, interpolate(low, column_at)), (high_at, interpolate(high, column_at)))
                return interpolate(neighbours, row_at)
            low_at, low = high_at, high
    return interpolate(low, column_at)


def next_higher_column(curve: Curve, at: float) -> tuple[float, float]:
    return next((point for point in curve if within(at, point[0])), curve[-1])
