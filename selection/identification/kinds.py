"""The kinds of coupling, as they look from outside. A range's kind is its outline."""

from typing import NamedTuple

from selection.answers.words import word_key
from selection.engine.text import Text


class Kind(NamedTuple):
    label: Text
    look: Text
    # What else people call it.
    words: str
    cushions_shocks: bool = True


KINDS = {
    "jaw": Kind(Text("Jaw"), Text("Claws, with a spider or pads between them"), "spider claw klauen stella"),
    "tyre": Kind(Text("Tyre"), Text("A rubber tyre, clamped at both rims"), "tire reifen pneumatico"),
    "cone_ring": Kind(Text("Pin and bush"), Text("Bolts in rubber rings, through a flange"), "pin pin_and_bush bolzen"),
    "split_element": Kind(Text("Split element"), Text("Two half shells, screwed on from outside"), "split"),
    "blocks": Kind(Text("Rubber blocks"), Text("A closed drum, often on a flywheel"), "block rubber_block"),
    "gear": Kind(Text("Gear"), Text("Two greased sleeves, bolted at a flange"), "zahn denti", cushions_shocks=False),
    "grid": Kind(Text("Grid"), Text("A steel spring that winds under a cover"), "spring griglia"),
    "disc": Kind(Text("Disc"), Text("Packs of thin steel sheets"), "disk lamellen lamelle", cushions_shocks=False),
}
_BY_WORD = {word_key(word): slug for slug, kind in KINDS.items() for word in (slug, *kind.words.split())}


def kind_named(text: str) -> str | None:
    return _BY_WORD.get(word_key(text))
