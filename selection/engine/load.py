"""The driven machine, as each maker rates it."""

from dataclasses import dataclass, replace

from catalogue.records import Application, Catalogue
from selection.engine.checks import CONSULT, HOUSE_RULE, Check, Rule
from selection.engine.duty import LOAD_CLASSES, Duty
from selection.engine.factor_origins import BORROWED, MODEL_LABELLED, origin
from selection.engine.results import Step
from selection.engine.text import Text, phrase

LOAD_CLASS_NAMES = {
    "uniform": Text("uniform load"),
    "moderate": Text("moderate shock"),
    "heavy": Text("heavy shock"),
}
SIZED_AS_HEAVY = Text("Sized as heavy shock, since the maker sets the factor for this machine.")

REFERRED = Rule(
    "application",
    phrase("Driven machine"),
    "application",
    phrase("The maker refers this machine to its factory. It is sized here as a heavy-shock load."),
    source=phrase("The maker's list of driven machines"),
)
LIKELY_REFERRED = replace(
    REFERRED,
    working=phrase("Load tables leave machines of this kind to the maker. It is sized here as a heavy-shock load."),
    source=MODEL_LABELLED,
)


@dataclass(frozen=True, slots=True)
class Load:
    duty: Duty
    catalogue: Catalogue
    application: Application | None
    # Seen by a range that uses another maker's method, whose own maker prints none of its tables.
    borrows_method: bool = False

    @classmethod
    def of(cls, duty: Duty, catalogue: Catalogue) -> "Load":
        return cls(duty, catalogue, catalogue.applications[duty.application] if duty.application else None)

    @property
    def load_class(self) -> str:
        """The higher of the machine's class and the one given."""
        machine = self.application
        of_machine = ("heavy" if machine.radicon_consult else machine.load_class) if machine else None
        return max(filter(None, (of_machine, self.duty.load_class)), key=LOAD_CLASSES.index)

    @property
    def is_heavy(self) -> bool:
        return self.load_class == "heavy"

    @property
    def carries_people(self) -> bool:
        return self.duty.carries_people or bool(self.application and self.application.carries_people)

    @property
    def lifts(self) -> bool:
        return self.duty.lifting or self.carries_people or bool(self.application and self.application.lifting)

    def machine_is(self, mark: str) -> bool:
        return self.application is not None and getattr(self.application, mark)

    @property
    def counts_as_all_day(self) -> bool:
        return self.duty.drive_checks and self.machine_is("full_day_factor")

    def house(self, figure: str) -> float:
        return self.catalogue.house_figures[figure]

    def class_factor(self, method: str, load_class: str) -> float:
        return self.catalogue.factors[method, "load_class"].cells["", load_class]

    def origin(self, machine: Application, method: str) -> tuple[Text, str]:
        working, source = origin(machine, method, self.catalogue)
        return BORROWED if self.borrows_method else working, source

    def referred_to_factory(self, printed: bool) -> Check:
        return (REFERRED if printed and not self.borrows_method else LIKELY_REFERRED).says(CONSULT)

    def service_factor(
        self, method: str, symbol: str, of_machine: float | None, printed: bool, source: str, referred: bool = False
    ) -> Step:
        """The higher of the machine's factor and the load class's, unless the person gave their own."""
        steps = []
        if referred:
            heavy = max(of_machine or 0, self.class_factor(method, "heavy"))
            steps.append(Step(symbol, heavy, "", SIZED_AS_HEAVY, HOUSE_RULE))
        elif self.application and of_machine is not None:
            working, cited = self.origin(self.application, method)
            steps.append(Step(symbol, of_machine, "", working, source if printed else cited))
        if load_class := self.duty.load_class:
            working = Text("From the load class: {load}.", load=LOAD_CLASS_NAMES[load_class])
            steps.append(Step(symbol, self.class_factor(method, load_class), "", working, HOUSE_RULE))
        usual = max(steps, key=lambda step: step.value)
        own = self.duty.service_factors.get(method)
        if own is None:
            return usual
        if own < usual.value:
            working = Text("Your own factor, which is lower than the usual {usual}.", usual=usual.value)
        else:
            working = Text("Your own factor, in place of the usual {usual}.", usual=usual.value)
        return Step(symbol, own, "", working, phrase("Your answer"), usual.value)
