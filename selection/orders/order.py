"""What is to be ordered: a size, its element, and the hub and shaft at each end."""

from dataclasses import dataclass, field

from catalogue.memo import until_revised
from catalogue.records import CouplingType, Element, Hub, Size, StandardBore
from selection.engine.checks import within
from selection.engine.duty import Duty
from selection.engine.keyways import MM_PER_INCH, SAME_BORE_MM, inch_size  # noqa: F401  Released from here.
from selection.engine.results import Assessment
from selection.orders.hub_designs import HubDesign, hub_designs

RADICON_METHODS = ("cone_ring", "gear")

# What an order code can ask for beyond its bores. A sheet's query repeats `option=` for each.
VERTICAL, FLAMEPROOF, RINGS, STEEL, STAINLESS = "vertical", "flameproof", "rings", "steel", "stainless"
TAPER_KEY = {"driving": "driving_taper_key", "driven": "driven_taper_key"}
OPTIONS = (VERTICAL, FLAMEPROOF, RINGS, STEEL, STAINLESS, *TAPER_KEY.values())


@dataclass(slots=True)
class End:
    side: str
    hub: Hub | None
    shaft_mm: float | None
    # An assumed shaft chooses the hub, and is never bored for.
    is_assumed: bool = field(default=False, kw_only=True)
    # The code of a hub design that was asked for.
    design: str | None = None

    @property
    def bore_mm(self) -> float | None:
        """`None` where the shaft is not known for certain, or no hub holds it."""
        return self.shaft_mm if self.hub and not self.is_assumed else None


@dataclass(slots=True)
class Order:
    size: Size
    element: Element | None
    driving: End
    driven: End
    options: frozenset[str] = frozenset()
    # As fitted, where the size is adjustable.
    gap_mm: float | None = None

    @property
    def ends(self) -> tuple[End, End]:
        return self.driving, self.driven

    @property
    def is_radicon(self) -> bool:
        return self.size.type.code_style in RADICON_METHODS

    @property
    def needs_steel_hubs(self) -> bool:
        strong = STEEL in self.options or bool(self.element and self.element.needs_strong_hubs)
        return strong and self.size.type.range.material == "steel_on_request"

    def hub_design(self, end: End) -> HubDesign | None:
        """The one asked for, else the size's first."""
        return min(hub_designs(self.size), key=lambda design: design.code != end.design, default=None)

    def is_keyed(self, end: End) -> bool:
        design = self.hub_design(end)
        return design is None or design.is_keyed

    def listed_bore(self, end: End) -> StandardBore | None:
        """The maker's standard bore for that end's shaft."""
        if end.bore_mm is None:
            return None
        return _listed_bore(self.size.type, end.bore_mm, TAPER_KEY[end.side] in self.options)


def order_for(assessment: Assessment, duty: Duty) -> Order:
    size = assessment.size
    options = {VERTICAL} if duty.vertical else set()
    # Brown Europe allows the higher speed with steel hubs only.
    if duty.steel_only or (size.type.range.method == "rx" and duty.speed_rpm > (size.max_speed_rpm or duty.speed_rpm)):
        options.add(STEEL)
    return Order(
        size,
        assessment.element,
        End("driving", assessment.driving_hub, duty.driving_shaft_mm, is_assumed="driving_shaft_mm" in duty.typical),
        End("driven", assessment.driven_hub, duty.driven_shaft_mm, is_assumed="driven_shaft_mm" in duty.typical),
        frozenset(options),
        assessment.gap_mm,
    )


def element_choices(size: Size) -> list[Element]:
    """The spiders or rubber grades that the size is rated with."""
    elements = () if size.type.screened_only else (rating.element for rating in size.element_ratings.values())
    return [element for element in elements if element.kind != "stiffness_bound"]


def hub_key(hub: Hub) -> str:
    """Names one of a size's hubs in a query."""
    return f"{hub.name}:{hub.material}"


@until_revised(maxsize=1024)
def _listed_bore(type_: CouplingType, shaft_mm: float, taper_key: bool) -> StandardBore | None:
    bores = (bore for bore in type_.range.bores if (bore.hub_fit, bore.taper_key) == (type_.hub_fit, taper_key))
    return next((bore for bore in bores if within(abs(bore.bore_mm - shaft_mm), SAME_BORE_MM)), None)
