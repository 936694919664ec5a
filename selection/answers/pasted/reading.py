"""From a pasted text to answers, questions and what was not used."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from catalogue.recognition import private_recogniser
from catalogue.records import Catalogue
from selection.answers.listed import maker_names
from selection.answers.names import with_inches
from selection.answers.pasted.codes import read_codes, read_duty_types, read_makers
from selection.answers.pasted.drive import ask_whose_inertia, settle_ambient, settle_prime_mover, settle_rating
from selection.answers.pasted.figures import read_figures
from selection.answers.pasted.findings import Finding, Findings, Option, Question
from selection.answers.pasted.gearing import settle_gearing
from selection.answers.pasted.machines import Mention, find_machines, note_machines
from selection.answers.pasted.message import sentences
from selection.answers.pasted.sentence import Sentence
from selection.answers.pasted.shafts import ODD_SHAFT, ShaftReader
from selection.answers.pasted.statements import read_statements
from selection.answers.pasted.unused import unused_words
from selection.answers.pasted.vocabulary import SMALL_WORDS
from selection.answers.pasted.weighing import Weigher
from selection.answers.problems import AnswerError, Unreadable
from selection.answers.quantities import ONLY_ROUND_SHAFTS, Style
from selection.answers.reading import Reading, read_answers
from selection.answers.words import word_key
from selection.engine.fields import FIELDS
from selection.engine.text import Text
from selection.presentation.display import DECIMAL_MARKS, METRIC, US, Display, display_for

MAX_PASTED_LENGTH = 5000
LONGEST_QUOTE = 160
LARGEST_LENGTH_IN = 24

_METRIC = re.compile(r"\d ?(?:kw|mm)\b", re.I)
_INCHES = re.compile(r'\d ?(?:"|”|″|inch|in\b|hp\b)', re.I)
_LANGUAGE_OF = {word: language for language, words in SMALL_WORDS.items() for word in words.split()}


@dataclass(frozen=True, slots=True)
class Pasted:
    found: Mapping[str, Finding]
    # Nothing that they are about is among the answers until one of their options is chosen.
    questions: list[Question]
    # What was not used: first what may bear on safety, then the rest.
    cautions: list[str]
    unused: list[str]
    weigher: Weigher

    def reading(self) -> Reading:
        return _read({name: finding.text for name, finding in self.found.items()}, self.weigher)

    def query(self, chosen: Iterable[Option] = ()) -> dict[str, str]:
        """The answers as a link spells them. One that is now in question stays as it is, to be asked about there."""
        texts = {name: finding.text for name, finding in self.found.items()}
        for option in chosen:
            texts |= option.answers
        if self.cautions:
            texts["unused_words"] = "true"
        return texts | _read(texts, self.weigher).canonical

    def missing(self, reading: Reading) -> list[AnswerError]:
        """What the text does not give, and no question is about."""
        asked = {name for question in self.questions for option in question.options for name in option.answers}
        return [error for error in reading.missing if error.field not in asked | {q.field for q in self.questions}]

    def duty_values(self, reading: Reading) -> dict[str, Any]:
        """Only what the text gives: a shaft that is merely usual for such a motor is left to the selection."""
        is_given = {"driving_shaft_mm", "gearbox_output_shaft_mm", "motor_frame"} & self.found.keys()
        usual = () if is_given else {"driving_shaft_mm", "driving_shaft_length_mm"} - self.found.keys()
        whole = {name: int(reading.values[name]) for name in ("cylinders", "strokes") if name in reading.values}
        return {name: value for name, value in reading.values.items() if name not in usual} | whole


def read_pasted(text: str, catalogue: Catalogue, display: Display) -> Pasted:
    """Raises `Unreadable` only for a text that is too long."""
    if len(text) - text.count("\r\n") > MAX_PASTED_LENGTH:
        raise Unreadable(Text("This is too long: at most {limit} characters.", limit=MAX_PASTED_LENGTH))
    # JSON and a shell can both hand over half a character.
    text = text.encode(errors="replace").decode()
    every = [Sentence.of(line) for line in sentences(text)]
    body = [sentence for sentence in every if not sentence.line.is_signature]
    findings = _gather(body, catalogue)
    weigher = _weigher(text, catalogue, display)
    settle_prime_mover(findings)
    for shaft in findings.take(ODD_SHAFT):
        findings.questions.append(Question("driven_shaft_mm", ONLY_ROUND_SHAFTS, shaft.words))
    settle_gearing(findings, weigher)
    settle_rating(findings, weigher)
    settle_ambient(findings, weigher)
    ask_whose_inertia(findings)
    found = _settled(findings, weigher, has_inches=bool(_INCHES.search(text)))
    _ask_what_cannot_be_read(found, findings, weigher)
    left = [words for sentence in every for words in unused_words(sentence)]
    cautions = [*(words for words, is_grave in left if is_grave), *findings.set_aside]
    questions = [replace(question, words=question.words[:LONGEST_QUOTE]) for question in findings.questions]
    unused = [*(words for words, is_grave in left if not is_grave), *findings.needless]
    return Pasted(found, questions, list(dict.fromkeys(cautions)), list(dict.fromkeys(unused)), weigher)


def _gather(body: list[Sentence], catalogue: Catalogue) -> Findings:
    findings = Findings(frozenset(role for each in body for piece in each.pieces for role in piece.sense.roles))
    shafts = ShaftReader(findings)
    machines: list[Mention] = []
    recognise = private_recogniser(catalogue)
    makers = {word_key(name.split()[0]): slug for slug in catalogue.makers for name in maker_names(slug, catalogue)}
    for sentence in body:
        machines += find_machines(sentence, recognise)
        shafts.begin(sentence)
        read_codes(sentence, findings, catalogue)
        read_figures(sentence, findings, shafts)
        read_statements(sentence, findings)
        read_makers(sentence, findings, makers)
    note_machines(machines, findings, recognise)
    read_duty_types(body, findings, [mention.machine for mention in machines])
    return findings


def _weigher(text: str, catalogue: Catalogue, display: Display) -> Weigher:
    """Numbers are spelt as the writer's language has them, which need not be the reader's."""
    counts = Counter(_LANGUAGE_OF[word] for word in re.findall(r"[^\W\d]+", text.lower()) if word in _LANGUAGE_OF)
    language = max((display.language, *counts), key=lambda language: counts[language])
    is_us = display.units == US and not _METRIC.search(text)
    return Weigher(catalogue, display, Style(DECIMAL_MARKS[language], is_us))


def _read(texts: Mapping[str, str], weigher: Weigher) -> Reading:
    display = display_for(weigher.display.language, US if weigher.style.us else METRIC)
    mark = weigher.style.decimal_mark
    return read_answers(texts, weigher.catalogue, display, typed=True, decimal_mark=mark)


def _settled(findings: Findings, weigher: Weigher, has_inches: bool) -> dict[str, Finding]:
    """The answers that have one reading. For each of the others it asks."""
    found = {}
    for name, answer in FIELDS.items():
        every = [replace(finding, text=with_inches(name, finding.text)) for finding in findings.of(name)]
        # Of a figure, a plain statement outweighs a passing one. Of a yes or no, a doubt is still a doubt.
        sure = [finding for finding in every if finding.is_sure]
        readings = weigher.distinct(name, sure + [finding for finding in every if not finding.is_sure])
        if sure and (answer.limits or name == "application") and name != "ambient_c":
            findings.set_aside += [finding.words for finding in readings if not finding.is_sure]
            readings = [finding for finding in readings if finding.is_sure]
        if len(readings) == 1 and has_inches and _may_be_inches(name, readings[0], weigher):
            readings = [replace(readings[0], text=f"{readings[0].text} {unit}") for unit in ("in", "mm")]
        if len(readings) == 1 and sure:
            found[name] = readings[0]
        elif readings:
            findings.questions.append(_question(name, readings, weigher))
    return found


def _may_be_inches(name: str, finding: Finding, weigher: Weigher) -> bool:
    entry = weigher.entry(name, finding.text)
    quantity = entry.quantity if entry and FIELDS[name].kind in ("length", "offset") else None
    return bool(quantity and quantity.is_bare and not weigher.style.us and quantity.figure <= LARGEST_LENGTH_IN)


def _question(name: str, readings: list[Finding], weigher: Weigher) -> Question:
    texts = ["true", "false"] if FIELDS[name].kind == "flag" else [finding.text for finding in readings]
    if name == "prime_mover" and len(texts) == 1:
        texts = list(dict.fromkeys([*texts, "electric_motor"]))
    message = Text("Which of these is right?") if len(texts) > 1 else Text("Is this right?")
    options = tuple(Option(weigher.shown(name, text), {name: text}) for text in texts)
    return Question(name, message, " … ".join(dict.fromkeys(finding.words for finding in readings)), options)


def _ask_what_cannot_be_read(found: dict[str, Finding], findings: Findings, weigher: Weigher) -> None:
    """The questions that the same words would raise in their own boxes."""
    for error in _read({name: finding.text for name, finding in found.items()}, weigher).errors:
        finding = found.pop(error.field, None)
        if not finding and any(question.field == error.field for question in findings.questions):
            continue
        options = tuple(Option(choice.label, {error.field: choice.text}) for choice in error.choices)
        findings.questions.append(Question(error.field, error.message, finding.words if finding else "", options))
