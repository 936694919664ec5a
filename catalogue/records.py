"""The catalogue as frozen records, with no Django in them. `None` is always "not printed".

Fields mean what the models' labels say. Records compare by identity, so they make cheap cache keys.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

# By field name or drawing letter: {"printed": "6.39", "reason": "…", "doubtful": True}.
Corrections = Mapping[str, Mapping[str, Any]]
Printed = Mapping[str, float | str]

# After any answer, it says that the value is only assumed: "centrifugal-pump?", "42?".
ASSUMED_MARK = "?"


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    source: str
    corrections: Corrections


@dataclass(frozen=True, slots=True, eq=False)
class Maker(Row):
    slug: str
    name: str


@dataclass(frozen=True, slots=True, eq=False)
class Element(Row):
    code: str
    name: str
    kind: str
    is_standard: bool
    needs_strong_hubs: bool
    min_temperature_c: float | None
    max_temperature_c: float | None
    hot_temperature_c: float | None
    hot_stiffness_factor: float | None
    magnifier: float | None
    relative_damping: float | None
    heat_rise_k: float | None
    description: str


@dataclass(frozen=True, slots=True, eq=False)
class StandardBore(Row):
    hub_fit: str
    code: str
    bore_mm: float
    inch: bool
    taper_key: bool
    bore_limits: str
    keyway_width_limits: str
    keyway_depth_limits: str


@dataclass(frozen=True, slots=True, eq=False)
class RangeNote(Row):
    when: str
    threshold: float | None
    text: str
    consult: bool


@dataclass(frozen=True, slots=True, eq=False)
class Range(Row):
    maker: Maker
    slug: str
    name: str
    method: str
    outline: str
    material: str
    torsionally_flexible: bool
    diesels_on_nominal_torque: bool
    summary: str
    good_for: str
    variations: str
    spacers_to_order: bool
    shaft_version_to_order: bool
    elements: tuple[Element, ...]
    bores: tuple[StandardBore, ...]
    # Rising.
    bush_bores_mm: tuple[float, ...]
    end_float_to_order: bool = False
    lubrication: str = "not_printed"
    element_changes_in_place: bool = False
    sheet_notes: str = ""
    # The catalogue's own, for order codes that name one.
    keyways: tuple["Keyway", ...] = ()
    notes: tuple[RangeNote, ...] = ()
    # Another maker prints its method.
    borrows_method: bool = False

    @property
    def own_method(self) -> str:
        """Blank where it is borrowed. A maker's own fits and targets go with this, not with `method`."""
        return "" if self.borrows_method else self.method


@dataclass(frozen=True, slots=True, eq=False)
class CouplingType(Row):
    range: Range
    code: str
    name: str
    mounting: str
    hub_fit: str
    reversible: bool
    gear_meshes: int | None
    backlash_free: bool
    screened_only: bool
    min_ambient_c: float | None
    max_ambient_c: float | None
    max_starts_per_hour: float | None
    note: str
    column_letters: Mapping[str, str]
    letter_meanings: str = ""
    code_pattern: str = ""

    @property
    def code_style(self) -> str:
        """The method whose maker's order code it is written in. Blank where it has a pattern, or another maker."""
        return "" if self.code_pattern else self.range.own_method

    def meaning_of(self, letter: str) -> str:
        lines = (line.partition(":") for line in self.letter_meanings.splitlines())
        return next((meaning.strip() for name, _, meaning in lines if name.strip() == letter), "")


@dataclass(frozen=True, slots=True, eq=False)
class Hub(Row):
    name: str
    material: str
    side: str
    min_bore_mm: float | None
    min_bore_assumed: bool
    max_bore_mm: float | None
    length_mm: float | None
    diameter_mm: float | None
    bush: str
    bush_length_mm: float | None
    dimensions: Printed
    usual_bore_mm: float | None = None
    heavy_bore_mm: float | None = None

    @property
    def grip_mm(self) -> float | None:
        """The length of shaft that it holds."""
        return self.bush_length_mm or self.length_mm


@dataclass(frozen=True, slots=True, eq=False)
class ElementRating(Row):
    element: Element
    nominal_torque_nm: float | None
    max_torque_nm: float | None
    vibratory_torque_nm: float | None
    heat_limit_w: float | None
    # (share of the nominal torque, N·m/rad), rising. For a gear coupling, of one mesh.
    stiffness: tuple[tuple[float, float], ...]
    details: Printed


@dataclass(frozen=True, slots=True, eq=False)
class Size(Row):
    """One column of a maker's table: a size, or one flywheel or mill motor version of it, with nothing to look up."""

    type: CouplingType
    name: str
    printed_name: str
    version: str
    flywheel: str
    mill_motor_frame: str
    guidance_only: bool
    rated_as: "Size | None"
    nominal_torque_nm: float | None
    max_torque_nm: float | None
    vibratory_torque_nm: float | None
    rating_kw_per_100rpm: float | None
    max_speed_rpm: float | None
    balanced_speed_rpm: float | None
    reference_speed_rpm: float | None
    max_angle_deg: float | None
    max_offset_mm: float | None
    max_axial_mm: float | None
    offset_angle_deg: float | None
    angular_swing_mm: float | None
    radial_swing_mm: float | None
    align_offset_mm: float | None
    align_axial_mm: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    max_length_mm: float | None
    gap_mm: float | None
    max_gap_mm: float | None
    mass_kg: float | None
    inertia_kgm2: float | None
    driving_inertia_kgm2: float | None
    driven_inertia_kgm2: float | None
    # Every drawing letter, including those that the type maps to fields. Hubs add their own.
    dimensions: Printed
    details: Printed
    hubs: tuple[Hub, ...]
    driving_hubs: tuple[Hub, ...]
    driven_hubs: tuple[Hub, ...]
    element_ratings: Mapping[str, ElementRating]
    # Its version is a length of spacer.
    is_spacer: bool = False

    @property
    def has_flange(self) -> bool:
        """A flywheel's or a mill motor's, in place of the driving hub."""
        return bool(self.version) and not self.is_spacer

    @property
    def has_spacer_to_order(self) -> bool:
        return self.is_spacer and self.max_gap_mm is not None


@dataclass(frozen=True, slots=True, eq=False)
class FactorTable:
    """Cells by row and column name, and for numbered columns each row as rising (column, value) points."""

    source: str
    cells: Mapping[tuple[str, str], float]
    curves: Mapping[str, tuple[tuple[float, float], ...]]


@dataclass(frozen=True, slots=True, eq=False)
class FactorValue(Row):
    prime_mover: str
    load_class: str
    up_to: float | None
    excludes_edge: bool
    value: float
    note: str


@dataclass(frozen=True, slots=True, eq=False)
class MachineFactor(Row):
    value: float | None
    high_inertia_value: float | None
    load_class: str
    printed: bool
    is_referred: bool
    note: str


@dataclass(frozen=True, slots=True, eq=False)
class MethodFactor(Row):
    symbol: str
    name: str
    is_added: bool
    scale: str
    is_linear: bool
    starts_at: float | None
    # By prime mover and load class, each rising along the scale.
    columns: Mapping[tuple[str, str], tuple[FactorValue, ...]]
    is_by_class: bool
    # By the machine's slug.
    machines: Mapping[str, MachineFactor]


@dataclass(frozen=True, slots=True, eq=False)
class TableMethod(Row):
    maker: Maker
    slug: str
    name: str
    peak_rule: str
    peak_factor: float | None
    reversing_peak_factor: float | None
    misalignments: str
    balance_above_percent: float | None
    key_stress_mpa: float | None
    uses_renold_classes: bool
    factors: tuple[MethodFactor, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Application(Row):
    slug: str
    name: str
    name_de: str
    name_it: str
    industry: str
    synonyms: str
    common: bool
    load_class: str
    radicon_printed: bool
    radicon_consult: bool
    rx_fb: float
    rx_printed: bool
    viva_sf: float
    viva_printed: bool
    viva_consult: bool
    renold_fm: float | None
    renold_printed: bool
    lifting: bool
    carries_people: bool
    inferred_from: str
    load_class_basis: str = ""
    rx_basis: str = ""
    viva_basis: str = ""
    renold_basis: str = ""
    renold_load_class: str = ""
    full_day_factor: bool = False
    is_pump: bool = False
    is_fire_pump: bool = False
    is_fan: bool = False
    is_crane: bool = False
    is_reciprocating: bool = False
    reverses: bool = False

    def origin_of(self, method: str) -> str:
        """Where its factor for that method came from: "printed", "renold_table", its basis, or "" if none is given."""
        if getattr(self, f"{method}_printed"):
            return "printed"
        if method != "radicon":
            return getattr(self, f"{method}_basis")
        return "renold_table" if self.renold_load_class == self.load_class else self.load_class_basis

    def name_in(self, language: str) -> str:
        return {"de": self.name_de, "it": self.name_it}.get(language) or self.name


@dataclass(frozen=True, slots=True, eq=False)
class MotorFrame(Row):
    standard: str
    name: str
    shaft_mm: float
    shaft_length_mm: float | None
    two_pole_shaft_mm: float | None
    two_pole_shaft_length_mm: float | None
    confirmed: bool
    note: str


@dataclass(frozen=True, slots=True, eq=False)
class MotorOutput(Row):
    frame: MotorFrame
    power_kw: float
    poles: int
    confirmed: bool
    note: str
    rotor_inertia_kgm2: float | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Keyway(Row):
    system: str
    over_mm: float
    up_to_mm: float
    width_mm: float
    height_mm: float | None
    hub_depth_mm: float | None
    note: str
    shaft_depth_mm: float | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Flywheel(Row):
    name: str
    pilot_diameter_mm: float
    bolt_circle_mm: float
    hole_count: int


@dataclass(frozen=True, slots=True, eq=False)
class TaperBush(Row):
    number: str
    min_bore_mm: float
    max_bore_mm: float
    length_mm: float
    note: str


@dataclass(frozen=True, slots=True, eq=False)
class OtherCoupling(Row):
    """Not on offer: it is only recognised and compared."""

    maker: str
    series: str
    name: str
    variant: str
    other_words: str


@dataclass(frozen=True, slots=True, eq=False)
class OtherSize(OtherCoupling):
    kind: str
    nominal_torque_nm: float | None
    max_bore_mm: float | None
    max_speed_rpm: float | None
    outside_diameter_mm: float | None
    length_mm: float | None
    gap_mm: float | None
    offered_type: str
    offered_size: str


@dataclass(frozen=True, slots=True, eq=False)
class OtherName(OtherCoupling):
    like: OtherSize
    likeness: str


@dataclass(frozen=True, slots=True)
class Company:
    name: str = "Shaftwise"
    address: str = ""
    email: str = ""
    phone: str = ""
    logo_png: bytes = b""
    accent_colour: str = ""
    legal_notice_url: str = ""
    privacy_url: str = ""
    embedding_sites: str = ""
    starting_units: str = "metric"


@dataclass(frozen=True, slots=True, eq=False)
class Catalogue:
    """Everything on offer at one revision. Mappings keep catalogue order."""

    revision: str
    company: Company
    ranges: Mapping[str, Range]
    types: Mapping[str, CouplingType]
    # By type code, smallest first, each size followed by its versions.
    sizes: Mapping[str, tuple[Size, ...]]
    # By method and table name.
    factors: Mapping[tuple[str, str], FactorTable]
    applications: Mapping[str, Application]
    motor_frames: tuple[MotorFrame, ...]
    motor_outputs: tuple[MotorOutput, ...]
    keyways: tuple[Keyway, ...]
    flywheels: Mapping[str, Flywheel]
    taper_bushes: Mapping[str, TaperBush]
    mill_motor_frames: tuple[str, ...]
    other_sizes: tuple[OtherSize, ...] = ()
    other_names: tuple[OtherName, ...] = ()
    house_figures: Mapping[str, float] = field(default_factory=dict)
    # Those that are held as rows, by slug.
    methods: Mapping[str, TableMethod] = field(default_factory=dict)

    @property
    def makers(self) -> dict[str, Maker]:
        return {range_.maker.slug: range_.maker for range_ in self.ranges.values()}

    def uses(self, *methods: str) -> bool:
        """Whether a range on offer is selected by one of them."""
        return any(range_.method in methods for range_ in self.ranges.values())

    def types_of(self, range_: Range) -> list[CouplingType]:
        return [type_ for type_ in self.types.values() if type_.range is range_]

    def find_size(self, type_code: str, name: str, version: str | None = None) -> Size | None:
        """That version of a size; with none named, its first."""
        sizes = self.sizes.get(type_code, ())
        return next((size for size in sizes if size.name == name and version in (None, size.version)), None)
