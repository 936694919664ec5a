"""What each answer, and each of its choices, is called."""

from selection.engine.fields import FIELDS
from selection.engine.text import Text

LABELS = {name: field.label for name, field in FIELDS.items()}
CHOICE_NAMES = {
    name: {value: option.label for value, option in field.options.items()} for name, field in FIELDS.items()
}
YES, NO = Text("Yes"), Text("No")
