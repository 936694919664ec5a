"""The form that gives each group of doubtful rows a machine or a load class."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from catalogue.machine_search import MAX_TEXT_LENGTH, match_machine, search_machines
from catalogue.recognition import recognise
from catalogue.records import Application, Catalogue
from selection.answers.problems import Unreadable
from selection.answers.words import read_choice
from selection.batch.review import Group, synonym_of
from selection.engine.duty import LOAD_CLASSES
from selection.engine.text import Text
from selection.presentation.display import Display
from selection.presentation.labels import CHOICE_NAMES

MOST_OFFERED = 5
# In place of a choice: an earlier one is taken back.
UNDO = "-"


@dataclass
class GroupBox:
    """Its inputs are named after its key, so they find their group though the groups have changed meanwhile."""

    group: Group
    sized_as: str
    typed: str = ""
    # A slug, a load class or `UNDO`.
    choice: str = ""
    keeps_synonym: bool = False
    # Each a choice and its name.
    offered: list[tuple[str, str]] = field(default_factory=list)
    problem: Text | None = None

    @property
    def synonym(self) -> str:
        return synonym_of(self.group)


def group_box(group: Group, chosen: str, posted: Mapping[str, str], catalogue: Catalogue, display: Display) -> GroupBox:
    """`chosen` is what the group was given before."""
    first, key = group.first, group.key
    box = GroupBox(group, name_of(first.machine or chosen or LOAD_CLASSES[-1], catalogue, display))
    box.typed, box.keeps_synonym = posted.get(f"search-{key}", "").strip()[:MAX_TEXT_LENGTH], f"keep-{key}" in posted
    ticked = posted.get(f"choice-{key}", "")
    box.choice = ticked if ticked in (*LOAD_CLASSES, UNDO) or ticked in catalogue.applications else ""
    offered = [first.machine, *(machine.slug for machine in recognise(catalogue, first.words).others)]
    if box.typed and (named := _named(box.typed, catalogue, display)):
        box.choice = named
    elif box.typed:
        offered = [machine.slug for machine in search_machines(catalogue, box.typed, 2 * MOST_OFFERED)]
        if not box.choice:
            box.problem = (
                Text("Which machine is it?")
                if offered
                else Text("No driven machine has this name. Try other words, or give a load class.")
            )
    if box.keeps_synonym and not box.problem and (box.choice or chosen) not in catalogue.applications:
        box.problem = Text("Choose a machine to keep these words for.")
    likely = [slug for slug in dict.fromkeys(offered) if slug][: None if box.typed else MOST_OFFERED]
    box.offered = [(choice, name_of(choice, catalogue, display)) for choice in likely or LOAD_CLASSES]
    return box


def _named(text: str, catalogue: Catalogue, display: Display) -> str:
    """A machine's or a load class's own name comes before whatever else the words could mean."""
    if choice := next((each for each, name in all_choices(catalogue, display) if name == text), ""):
        return choice
    try:
        return read_choice("load_class", text)
    except Unreadable:
        machine = match_machine(catalogue, text)
        return machine.slug if isinstance(machine, Application) else ""


def all_choices(catalogue: Catalogue, display: Display) -> list[tuple[str, str]]:
    slugs = (machine.slug for machine in search_machines(catalogue, ""))
    return [(choice, name_of(choice, catalogue, display)) for choice in (*LOAD_CLASSES, *slugs)]


def name_of(choice: str, catalogue: Catalogue, display: Display) -> str:
    if choice in catalogue.applications:
        return catalogue.applications[choice].name_in(display.language)
    return display.text(CHOICE_NAMES["load_class"].get(choice, choice))
