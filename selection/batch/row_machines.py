"""Finds a row's driven machine in its words. With none to be found, the row is sized as heavy shock."""

import re
from functools import lru_cache
from typing import NamedTuple

from catalogue.recognition import Recognition, recognise
from catalogue.recognition.families import listed, small_words
from catalogue.recognition.spelling import plain
from catalogue.records import ASSUMED_MARK
from selection.batch import roles
from selection.batch.headings import Clarity, meaning_of
from selection.batch.plan import Source, machine_key
from selection.batch.row_answers import LONGEST_QUOTE, NO_COLUMN, Remark, RowAnswers
from selection.engine.duty import LOAD_CLASSES
from selection.engine.text import Text

# How a row came by its machine, unless it plainly names one or gives a load class.
ASSUMED, UNKNOWN, CHOSEN = "assumed", "unknown", "chosen"
# The group of the rows that say nothing.
NO_WORDS = "-"
GROUP_JOINT = " | "
# Away from a description, "LT" is low tension rather than a crane's long travel.
SHORT_CODE = 2


class Naming(NamedTuple):
    how: str = ""
    # Rows that differ only in numbers and words such as "motor" share it.
    group: str = ""
    # What this row says.
    words: str = ""


def name_machine(answers: RowAnswers) -> Naming:
    names = _in_order_of_weight(answers)
    source, words = names[0] if names else (NO_COLUMN, "")
    if "load_class" in answers.given and not answers.value("load_class"):
        answers.leave_out("load_class", Text("This is no load class."), is_doubt=False)
    is_named = answers.given.pop("application", None) is not None
    if names and (choice := answers.plan.machines.get(machine_key(words))) and _take_choice(answers, choice):
        return Naming(CHOSEN, machine_key(words), words[:LONGEST_QUOTE])
    texts = [text for _, text in names]
    found = recognise(answers.catalogue, *texts)
    if found.basis == "named" or "load_class" in answers.given:
        # A guess does not overrule the sender's own load class.
        if found.basis == "named" or (found.basis == "usual" and is_named):
            _take(answers, found, source, names)
        return Naming()
    group = _group(texts)
    if not found.machine and group and answers.plan.is_pump_list:
        # Such a list names only what is pumped.
        found = recognise(answers.catalogue, f"{texts[0]} pump", *texts[1:], *_context(answers)).as_assumed()
    elif found.machine or not group:
        context = _context(answers)
        found = recognise(answers.catalogue, *texts, *context)
        if not group and context:
            group, words = _group(context[:-1] or context), GROUP_JOINT.join([*texts, *context[:1]])
            if max(map(len, found.words), default=0) <= SHORT_CODE:
                found = Recognition()
            elif found.machine:
                answers.remark(NO_COLUMN, Text("The machine is taken from “{words}”.", words=" ".join(found.words)))
                found = found.as_assumed()
    # "LT-1" and "M.H." are too short to be words, but one choice must not hold for both.
    deciding = [word for word in " ".join(found.words).casefold().split() if word not in group.split()]
    group = GROUP_JOINT.join(filter(None, [group, *deciding]))
    naming = Naming(ASSUMED, group or NO_WORDS, GROUP_JOINT.join(texts) if _group(texts) else words)
    naming = naming._replace(words=naming.words[: 2 * LONGEST_QUOTE])
    if _take_choice(answers, answers.plan.machines.get(naming.group, "")):
        return naming._replace(how=CHOSEN)
    if found.machine:
        _take(answers, found, source, names)
        return Naming() if found.basis == "named" else naming
    if answers.plan.load_class:
        answers.put("load_class", answers.plan.load_class)
        if _group(texts):
            answers.remark(source, Text("No machine was recognised. Sized with the load class chosen for the list."))
        return naming._replace(how=CHOSEN)
    answers.put("load_class", LOAD_CLASSES[-1] + ASSUMED_MARK)
    said = Text("No machine was recognised, so it is sized for heavy shock. What does it drive?")
    answers.remarks.append(answers.about(source, said, is_doubt=True)._replace(topic=None))
    return naming._replace(how=UNKNOWN)


def _in_order_of_weight(answers: RowAnswers) -> list[tuple[Source, str]]:
    """A column headed as the machine's comes first. Of others, a list names the whole before its part.

    A lone "Pump" is a category, and gives way to whatever says more.
    """

    def weight(name: tuple[Source, str]) -> tuple[bool, bool, bool, int]:
        meaning, found = meaning_of(name[0].name), recognise(answers.catalogue, name[1])
        is_headed_so = bool(meaning and meaning.clarity >= Clarity.CLEAR)
        place = name[0].index if found.machine else len(_group([name[1]]))
        return bool(found.machine), is_headed_so, found.basis == "named" or " " in _group([name[1]]), place

    names = answers.machine_names()
    return sorted(names, key=weight, reverse=True) if len(names) > 1 else names


def _context(answers: RowAnswers) -> list[str]:
    """The section's heading is nearer to the machine than an area's name is. The last is always the sheet's."""
    plan = answers.plan
    texts = [plan.section_of(answers.row), *(text for _, text in answers.cells(roles.REMARKS))]
    # Without their numbers, a plant's tags are few.
    letters = (re.sub(r"\d+", " ", text) for _, text in answers.cells(roles.TAG))
    tags = [text for text in letters if recognise(answers.catalogue, text).machine]
    return [*filter(None, [*tags, *texts]), plan.sheet]


def _group(texts: list[str]) -> str:
    return GROUP_JOINT.join(dict.fromkeys(filter(None, map(_telling_words, texts))))[: 2 * LONGEST_QUOTE]


@lru_cache(maxsize=4096)
def _telling_words(text: str) -> str:
    untagged = re.sub(r"\b[A-Z]{1,3}-?\d\w*", " ", text[:500])
    words = re.findall(r"[^\W\d_]{2,}", untagged.casefold())
    return " ".join(word for word in words if plain(word) not in listed("noise") and plain(word) not in small_words())


def _take(answers: RowAnswers, found: Recognition, source: Source, names: list[tuple[Source, str]]) -> None:
    answers.machine = found.machine
    answers.put("application", found.answer, source)
    if found.basis == "harshest":
        answers.remarks.append(Remark(Text("Sized for the harshest machine that this is likely to be."), None))
    for other_source, text in names[1:]:
        other = recognise(answers.catalogue, text).machine
        if other and found.machine and _shock(other.load_class) > _shock(found.machine.load_class):
            name = found.machine.name_in(answers.display.language)
            answers.remark(other_source, Text("This may be a harsher machine than the one taken: {name}.", name=name))


def _shock(load_class: str) -> int:
    return LOAD_CLASSES.index(load_class)


def _take_choice(answers: RowAnswers, choice: str) -> bool:
    """A person's choice is a machine's slug or a load class."""
    if choice in LOAD_CLASSES:
        answers.put("load_class", choice, NO_COLUMN)
    elif choice in answers.catalogue.applications:
        answers.machine = answers.catalogue.applications[choice]
        answers.put("application", choice, NO_COLUMN)
    else:
        return False
    return True
