"""The doubtful rows of a finished list in groups, and what a person chooses for them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from catalogue.models import Application
from selection.batch import runs
from selection.batch.models import Run
from selection.batch.outcomes import Outcome
from selection.batch.row_machines import GROUP_JOINT, NO_WORDS
from tabular.cells import Row


@dataclass(slots=True)
class Group:
    """Rows that say the same of their machine. Its first row speaks for all."""

    first: Outcome
    row_count: int = 0
    part_numbers: set[int] = field(default_factory=set)

    @property
    def key(self) -> str:
        return self.first.group


@dataclass(frozen=True, slots=True)
class Doubts:
    """Both with the most rows first."""

    groups: list[Group]
    topics: list[tuple[str, int]]


def rows_by_part(run: Run) -> Iterator[tuple[int, Row, list[Outcome]]]:
    for number in runs.tables_by_part(run):
        yield from ((number, row, outcomes) for row, outcomes in runs.answered_rows(run, [number]))


def doubts_of(run: Run) -> Doubts:
    groups: dict[str, Group] = {}
    topics: Counter[str] = Counter()
    for number, _, outcomes in rows_by_part(run):
        topics.update(list(dict.fromkeys(topic for outcome in outcomes for topic in outcome.topics)))
        if outcomes[0].group:
            group = groups.setdefault(outcomes[0].group, Group(outcomes[0]))
            group.row_count += 1
            group.part_numbers.add(number)
    return Doubts(sorted(groups.values(), key=lambda group: -group.row_count), topics.most_common())


def choose_machines(run: Run, choices: Mapping[str, str], groups: list[Group]) -> bool:
    """Each choice is a slug, a load class, or blank to take an earlier one back. See `runs.replan`."""
    plans = runs.plans_of(run)
    machines = {key: choice for key, choice in {**plans[0].machines, **choices}.items() if choice}
    changed = {number for group in groups if group.key in choices for number in group.part_numbers}
    return runs.replan(run, [replace(plan, machines=machines) for plan in plans], changed)


def choose_makers(run: Run, makers: tuple[str, ...]) -> bool:
    return runs.replan(run, [replace(plan, makers=makers) for plan in runs.plans_of(run)])


def choose_for_row(run: Run, part_number: int, row: Row, picks: dict[str, str], *, is_taken_back: bool) -> bool:
    plans, table = runs.plans_of(run), runs.tables_by_part(run)[part_number]
    plan = plans[table]
    taken_back = {*plan.taken_back, row.number} if is_taken_back else {*plan.taken_back} - {row.number}
    plans[table] = replace(plan, picks={**plan.picks, str(row.number): picks}, taken_back=sorted(taken_back))
    return runs.replan(run, plans, [part_number])


def synonym_of(group: Group) -> str:
    """Blank where the rows say nothing."""
    return "" if group.key == NO_WORDS else group.key.partition(GROUP_JOINT)[0].replace(",", " ")


def keep_synonym(group: Group, slug: str) -> None:
    """So that every later list and search knows these words."""
    machine, synonym = Application.objects.get(slug=slug), synonym_of(group)
    known = [name.strip() for name in machine.synonyms.split(",") if name.strip()]
    if synonym and synonym not in map(str.casefold, known):
        machine.synonyms = ", ".join([*known, synonym])
        machine.save()
