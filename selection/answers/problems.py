"""What is said back about an answer that cannot be taken as it stands."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from selection.engine.text import Formula, Text
from selection.engine.validation import FieldError


@dataclass(frozen=True, slots=True)
class Choice:
    """One reading of an ambiguous answer. `text` replaces what was typed."""

    text: str
    label: Text


@dataclass(frozen=True, slots=True)
class AnswerError(FieldError):
    """With choices, it is a question."""

    choices: tuple[Choice, ...] = ()


class Unreadable(ValueError):
    def __init__(self, message: Text, choices: Iterable[Choice] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.choices = tuple(choices)


def literal(text: str) -> Text:
    return Formula("{text}", text=text)


def spelt_choice(text: str) -> Choice:
    return Choice(text, literal(text))


@contextmanager
def part_of(before: str, after: str) -> Iterator[None]:
    """While reading part of an answer: makes the choices of any question replace the whole."""
    try:
        yield
    except Unreadable as problem:
        choices = [Choice(before + choice.text + after, choice.label) for choice in problem.choices]
        raise Unreadable(problem.message, choices) from None
