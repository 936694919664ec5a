"""What a motor and a machine imply for the answers that were left out. It enters the makers' methods as if given."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from catalogue.records import Application, Catalogue
from selection.engine.drive.motors import shaft_for
from selection.engine.duty import Duty
from selection.engine.hubs import MILL_SHAFT_LETTER
from selection.engine.text import Text

# Values by field, and the sentence that owns up to them.
Guess = tuple[dict[str, Any], Text]


def with_implied(duty: Duty, catalogue: Catalogue) -> Duty:
    machine = catalogue.applications[duty.application] if duty.application else None
    guesses = [*_of_motor(duty, catalogue), *(_of_machine(duty, machine, catalogue) if machine else ())]
    if not guesses:
        return duty
    values = {name: value for guessed, _ in guesses for name, value in guessed.items()}
    return replace(duty, **values, typical=duty.typical.union(values), guesses=tuple(said for _, said in guesses))


def _of_motor(duty: Duty, catalogue: Catalogue) -> Iterator[Guess]:
    if duty.driving_shaft_mm or duty.flywheel:
        return
    if frame := duty.mill_motor_frame:
        sizes = (size for column in catalogue.sizes.values() for size in column if size.mill_motor_frame == frame)
        printed = [mm for size in sizes if isinstance(mm := size.dimensions.get(MILL_SHAFT_LETTER), int | float)]
        if shaft_mm := max(printed, default=None):
            said = Text(
                "Motor shaft not given: {shaft:mm} is assumed, as in frame {frame}.", shaft=shaft_mm, frame=frame
            )
            yield {"driving_shaft_mm": shaft_mm}, said
    elif shaft := shaft_for(duty, catalogue):
        values = {"driving_shaft_mm": shaft.diameter_mm}
        if shaft.length_mm and not duty.driving_shaft_length_mm:
            values["driving_shaft_length_mm"] = shaft.length_mm
        yield values, shaft.assumption


def _of_machine(duty: Duty, machine: Application, catalogue: Catalogue) -> Iterator[Guess]:
    if (machine.is_crane or machine.reverses) and "reversing" not in duty.given:
        yield {"reversing": True}, Text("Reversing not given: it is assumed, since this machine runs both ways.")
    if machine.is_crane and "starts_per_hour" not in duty.given:
        starts = catalogue.house_figures["crane_starts_per_hour"]
        said = Text("Starts not given: {starts} an hour assumed, as for a crane, hoist or winch.", starts=starts)
        yield {"starts_per_hour": starts}, said
