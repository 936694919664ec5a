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
    return [_read(name, pasted, reading) for name in pasted.found]


def _read(name: str, pasted: Pasted, reading: Reading) -> Read:
    finding, weigher = pasted.found[name], pasted.weigher
    entry = weigher.entry(name, finding.text)
    assumption = entry.assumption if entry else None
    echo = None if assumption else reading.echoes.get(name)
    remarks = (assumption, finding.remark, reading.warnings.get(name), _QUOTED if finding.is_quoted else None)
    return Read(name, echo or weigher.shown(name, finding.text), finding.words, [*filter(None, remarks)])
