"""What the sentences say, gathered before any of it is weighed against the rest."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from selection.answers.pasted.pieces import Piece
from selection.answers.pasted.sentence import Sentence
from selection.answers.pasted.vocabulary import Role
from selection.engine.text import Text


@dataclass(slots=True)
class Finding:
    # As it would be typed into its box.
    text: str
    words: str
    is_sure: bool = True
    is_quoted: bool = False
    # Those of the words around it.
    roles: frozenset[Role] = frozenset()
    # Set where it stands in for what the words leave open.
    remark: Text | None = None
    # A shaft that is not said to be the motor's or the machine's, and so is on whichever coupling is meant.
    is_at_coupling: bool = False


@dataclass(frozen=True, slots=True)
class Option:
    label: Text
    answers: Mapping[str, str]


@dataclass(frozen=True, slots=True)
class Question:
    field: str
    message: Text
    words: str
    options: tuple[Option, ...] = ()


@dataclass(slots=True)
class Findings:
    # Of every word in the message.
    roles: frozenset[Role]
    by_name: dict[str, list[Finding]] = field(default_factory=lambda: defaultdict(list))
    questions: list[Question] = field(default_factory=list)
    # Words that were understood, and then not used.
    set_aside: list[str] = field(default_factory=list)
    # Likewise, where leaving them out can do no harm.
    needless: list[str] = field(default_factory=list)

    def note(
        self, name: str, text: str, sentence: Sentence, pieces: Iterable[Piece], *, is_sure: bool = True
    ) -> Finding:
        pieces = list(pieces)
        for piece in pieces:
            piece.is_used = True
        roles = frozenset(role for piece in pieces for role in piece.sense.roles)
        finding = Finding(text, sentence.words(*pieces), is_sure, sentence.line.is_quoted, roles)
        self.by_name[name].append(finding)
        return finding

    def of(self, name: str) -> list[Finding]:
        return self.by_name.get(name, [])

    def take(self, name: str) -> list[Finding]:
        return self.by_name.pop(name, [])

    def drop(self, name: str, unwanted: Iterable[Finding] | None = None, *, is_harmless: bool = False) -> None:
        """All of that name, unless told which."""
        dropped = {id(finding) for finding in (self.of(name) if unwanted is None else unwanted)}
        found = self.take(name)
        words = self.needless if is_harmless else self.set_aside
        words += [finding.words for finding in found if id(finding) in dropped]
        if kept := [finding for finding in found if id(finding) not in dropped]:
            self.by_name[name] = kept

    def says(self, name: str, *texts: str) -> bool:
        return any(finding.is_sure and finding.text in texts for finding in self.of(name))

    @property
    def has_gearbox(self) -> bool:
        return self.mentions(Role.GEARBOX, Role.GEARMOTOR, Role.INCREASER)

    def mentions(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)
