"""What was read from a text, as the page, the API and the command line all tell it."""

from dataclasses import dataclass

from selection.answers.pasted.reading import Pasted
from selection.answers.reading import Reading
from selection.engine.text import Text

CAUTIONS = Text("Not used, and it may bear on safety")
UNUSED = Text("Not used")
_QUOTED = Text("From an earlier message, quoted in this one.")


@dataclass(frozen=True, slots=True)
class Read:
    name: str
    value: Text
    words: str
    remarks: list[Text]


def what_was_read(pasted: Pasted, reading: Reading) -> list[Read]:
    return [
        Read(
            name,
            reading.echoes.get(name) or pasted.weigher.shown(name, finding.text),
            finding.words,
            list(filter(None, (finding.remark, reading.warnings.get(name), finding.is_quoted and _QUOTED))),
        )
        for name, finding in pasted.found.items()
    ]
