"""A row's corrections in one cell, a line each: figure | printed value | reason, and "| doubtful" if it is."""

from typing import Any

DIVIDER = " | "
DOUBTFUL = "doubtful"


def corrections_text(corrections: dict[str, Any]) -> str:
    return "\n".join(
        DIVIDER.join((name, entry["printed"], entry["reason"], *((DOUBTFUL,) if entry.get(DOUBTFUL) else ())))
        for name, entry in sorted(corrections.items())
    )


def read_corrections(text: str) -> dict[str, Any]:
    corrections = {}
    for line in filter(str.strip, text.splitlines()):
        parts = [part.strip() for part in line.split("|")]
        doubt = {DOUBTFUL: True} if parts[-1].lower() == DOUBTFUL else {}
        if len(parts) - len(doubt) < 3:
            raise ValueError("Write each correction on its own line as: figure | printed value | reason.")
        name, printed, *reason = parts[: len(parts) - len(doubt)]
        corrections[name] = {"printed": printed, "reason": DIVIDER.join(reason)} | doubt
    return corrections
