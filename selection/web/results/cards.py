"""A candidate, worded for the page: as a line of a list, or in full as a card."""

from dataclasses import dataclass
from urllib.parse import urlencode

from selection.drawing.thumbnail import thumbnail_svg
from selection.engine.checks import CONSULT
from selection.engine.drive.resonance import TORSION
from selection.engine.duty import Duty
from selection.engine.fields import ALWAYS_SHOWN
from selection.engine.results import Assessment, Candidate
from selection.engine.text import Text
from selection.engine.vibration.stiffness import has_stiffness
from selection.orders.order_codes import designation, order_code
from selection.presentation.assumed import marked_reason
from selection.presentation.display import Display
from selection.presentation.links import route, sheet_url, with_query
from selection.presentation.picks import pick_of
from selection.presentation.prices import PriceOf
from selection.torsion.links import torsion_url

ON_REQUEST = Text("On request")
LUBRICATION = {"none": Text("It needs no lubrication."), "grease": Text("It must be kept greased.")}
CHANGED_IN_PLACE = Text("Its element is changed without moving either machine.")
UTILISATION = Text("Utilisation is the share of a coupling’s rating that this drive uses, with its maker’s allowances.")
HARDNESS = Text("A figure such as 92ShA is the hardness of the spider, the plastic star between the hubs.")


@dataclass(frozen=True, slots=True)
class Setting:
    """What all the couplings of one selection are shown with."""

    duty: Duty
    # Carried by every link.
    query: str
    display: Display
    # `None` where no prices are shown.
    price_of: PriceOf | None = None


class Line:
    """Enough to tell one candidate from its near twins."""

    def __init__(self, candidate: Candidate, setting: Setting, found: Assessment | None = None) -> None:
        self.found = found = found or candidate.assessment
        self.setting, size, display = setting, found.size, setting.display
        self.pick = pick_of(candidate, found)
        self.designation = designation(size, found.element)
        self.maker = size.type.range.maker.name
        self.range_name = display.text(size.type.range.name)
        self.type_name = display.text(size.type.name)
        self.verdict = found.verdict.slug
        self.verdict_label = display.text(found.verdict.label)
        self.utilisation = display.quantity(found.utilisation and _percent(found.utilisation), "%")
        self.diameter = display.quantity(size.outside_diameter_mm, "mm")
        self.length = display.quantity(found.length_mm, "mm")
        self.mass = display.quantity(size.mass_kg, "kg")
        self.sheet_url = sheet_url(size, found.element, setting.query)
        money = setting.price_of(size, found.element) if setting.price_of else None
        self.price = money.shown(display.language) if money else display.text(ON_REQUEST) if setting.price_of else ""
        self.has_price = money is not None

    @property
    def percent(self) -> str:
        """For a bar's `value`: never in a local number format."""
        return str(_percent(self.found.utilisation or 0))

    @property
    def order_code(self) -> str:
        return order_code(self.found, self.setting.duty) or ""

    @property
    def concerns(self) -> list[str]:
        say, assumed = self.setting.display.text, self.setting.duty.typical
        return [say(marked_reason(check, assumed)) for check in self.found.concerns]

    @property
    def torsion_url(self) -> str:
        """Blank unless a check is made or called for, and its page has a stiffness to work with."""
        found, setting = self.found, self.setting
        names = (*(check.name for check in found.checks), *(each.kind for each in found.to_confirm))
        if (setting.duty.is_engine or TORSION.name in names) and has_stiffness(found.size):
            return with_query(torsion_url(found.size, None, {}), setting.query)
        return ""

    @property
    def has_spider(self) -> bool:
        return self.found.element is not None and self.found.element.kind == "spider"


class Card(Line):
    def __init__(self, candidate: Candidate, setting: Setting, found: Assessment | None = None) -> None:
        super().__init__(candidate, setting, found)
        found, say, query = self.found, setting.display.text, setting.query
        # A size that was named, not searched for, has no maker's size.
        size, is_candidate = found.size, found.maker_size is not None
        self.thumbnail = thumbnail_svg(size, found.gap_mm)
        self.takes = " ".join(map(say, _takes(found)))
        self.upkeep = list(map(say, _upkeep(found)))
        self.why_this_size = " ".join(map(say, _why_this_size(candidate, setting.duty) if is_candidate else ()))
        self.notes = [say(note) for note in found.notes if all(note != each.text for each in found.to_confirm)]
        # One that does not pass is among the concerns.
        self.torsion = " ".join(say(each.reason) for each in found.checks if each.rule is TORSION and not each.verdict)
        chosen = {"pick": pick_of(candidate)}
        if not is_candidate:
            chosen |= {"size": size.name} | ({"version": size.version} if size.version else {})
        self.enquiry_url, self.save_url = (
            with_query(route(name), f"{query}&{urlencode(chosen)}") for name in ("enquire", "save")
        )
        self.working_url = with_query(route("working"), f"{query}&{urlencode({'pick': self.pick})}")
        self.pdf_url = with_query(self.sheet_url, "format=pdf")


def _takes(found: Assessment) -> list[Text]:
    driving_mm, driven_mm, sentences = found.max_driving_bore_mm, found.max_driven_bore_mm, []
    if driving_mm and driving_mm == driven_mm:
        sentences.append(Text("Shafts up to {bore:mm}.", bore=driving_mm))
    else:
        sentences += [Text("A driving shaft up to {bore:mm}.", bore=driving_mm)] if driving_mm else []
        sentences += [Text("A driven shaft up to {bore:mm}.", bore=driven_mm)] if driven_mm else []
    if found.max_peak_nm:
        return [*sentences, Text("Torque peaks up to {peak:Nm}.", peak=found.max_peak_nm)]
    return [*sentences, Text("Its catalogue prints no peak torque.")]


def _upkeep(found: Assessment) -> list[Text]:
    """Nothing where the catalogue is silent."""
    range_ = found.size.type.range
    sentences = (LUBRICATION.get(range_.lubrication), range_.element_changes_in_place and CHANGED_IN_PLACE)
    return [sentence for sentence in sentences if sentence]


def _why_this_size(candidate: Candidate, duty: Duty) -> list[Text]:
    found, check, smaller = candidate.assessment, candidate.governed_by, candidate.next_smaller
    if not (check and smaller):
        return [Text("It is the smallest of its type.")]
    figures = {"size": f"{smaller.name} {smaller.version}".strip(), "reason": marked_reason(check, duty.typical)}
    sentences = [
        Text("The next size down, {size}, would need the maker’s consent. {reason}", **figures)
        if check.verdict is CONSULT
        else Text("The next size down, {size}, would not do. {reason}", **figures)
    ]
    if check.rule.field in ALWAYS_SHOWN and check.rule.field not in duty.given | duty.typical:
        sentences.append(Text("That figure was assumed: give your own if you know it."))
    if found.maker_size and found.maker_size.name != found.size.name:
        said = Text(
            "{maker}’s own method gives size {size}, and our drive checks moved it up.",
            maker=found.size.type.range.maker.name,
            size=found.maker_size.name,
        )
        sentences.append(said)
    if (least := candidate.smaller_on_consultation) and least not in (smaller, found.maker_size):
        sentences.append(Text("Size {size} may do if the maker agrees.", size=least.name))
    return sentences


def _percent(share: float) -> int:
    """Never 0, and over 100 only when the share is."""
    return max(1, round(100 * share), 101 if share > 1.000001 else 0)
