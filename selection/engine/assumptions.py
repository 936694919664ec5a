"""What was taken for granted because it was not given."""

from selection.engine.duty import Duty
from selection.engine.fields import FIELDS
from selection.engine.text import Text

# Those that hold for every duty come first.
_ASSUMED = sorted((field for field in FIELDS.values() if field.assumption), key=lambda field: bool(field.assumed_if))


def assumptions(duty: Duty) -> list[Text]:
    return [*duty.guesses] + [
        Text(field.assumption, value=getattr(duty, field.name))
        for field in _ASSUMED
        if field.name not in duty.given
        and field.name not in duty.typical
        and (not field.assumed_if or field.assumed_if(duty))
    ]
