"""What a drive asks of a coupling. Build one with `selection.engine.validation.make_duty`."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from selection.engine.text import Text

ELECTRIC_MOTORS = ("electric_motor", "synchronous_motor", "variable_speed_motor")
VARIABLE_SPEED = ("variable_speed_motor",)
ENGINES = ("diesel_engine", "petrol_engine", "gas_engine")
PRIME_MOVERS = (*ELECTRIC_MOTORS, "turbine", "hydraulic_motor", *ENGINES)
CONVERTERS = ("pwm", "lci_6", "lci_12", "cyclo", "cascade")
LOAD_CLASSES = ("uniform", "moderate", "heavy")
ACROSS_THE_LINE = ("direct_on_line", "star_delta")
STARTERS = (*ACROSS_THE_LINE, "soft_starter", "inverter", "fluid_coupling")
HUB_FITS = ("any", "bored", "taper_bush")
SERVICE_FACTOR_METHODS = ("rx", "viva", "renold")

# N·m from kW and rpm, as Radicon, Brown Europe and Rex round it.
TORQUE_CONSTANT = 9550


@dataclass(frozen=True, slots=True, kw_only=True)
class Duty:
    prime_mover: str = "electric_motor"
    cylinders: int | None = None
    vee: bool = False
    converter: str = "pwm"
    power_kw: float | None = None
    torque_nm: float | None = None
    speed_rpm: float
    full_power_speed_rpm: float | None = None
    application: str | None = None
    load_class: str | None = None
    service_factors: Mapping[str, float] = field(default_factory=dict)
    hours_per_day: float = 24
    starts_per_hour: float = 1
    reversing: bool = False
    lifting: bool = False
    carries_people: bool = False
    high_inertia: bool = False
    vertical: bool = False
    peak_torque_nm: float | None = None
    brake_torque_nm: float | None = None
    cutout_power_kw: float | None = None
    ambient_c: float = 20
    humidity_percent: float = 50
    angular_deg: float = 0.1
    offset_mm: float = 0.08
    axial_mm: float = 0
    # As measured at rest; held against the makers' installation targets.
    cold_angular_deg: float | None = None
    cold_offset_mm: float | None = None
    driving_shaft_mm: float | None = None
    driven_shaft_mm: float | None = None
    flywheel: str | None = None
    mill_motor_frame: str | None = None
    shaft_gap_mm: float | None = None
    # With this, any gap from `shaft_gap_mm` up to it will do.
    max_shaft_gap_mm: float | None = None
    hub_fit: str = "any"
    max_diameter_mm: float | None = None
    max_length_mm: float | None = None
    backlash_free: bool = False
    steel_only: bool = False
    drive_checks: bool = True
    # `None` is the prime mover's usual way: see `starter`.
    starting: str | None = None
    hazardous_area: bool = False
    limited_end_float: bool = False
    # The driving shaft is a gearbox's or a pulley's, whatever its speed suggests.
    behind_gearbox: bool = False
    driving_shaft_length_mm: float | None = None
    driven_shaft_length_mm: float | None = None
    driving_inertia_kgm2: float | None = None
    driven_inertia_kgm2: float | None = None
    idle_rpm: float | None = None
    strokes: int | None = None
    driven_order: float | None = None
    # Their slugs. Empty for all.
    makers: tuple[str, ...] = ()
    # The fields that came with a value; every other is a default, or is in `typical`.
    given: frozenset[str] = field(default=frozenset(), compare=False)
    # The fields whose values are only assumed. They stay marked so wherever they go, and enter no order code.
    typical: frozenset[str] = field(default=frozenset(), compare=False)
    # A sentence for each value that the drive checks assumed.
    guesses: tuple[Text, ...] = field(default=(), compare=False)

    @property
    def starter(self) -> str | None:
        """`None` where there is no electric motor."""
        usual = "inverter" if self.prime_mover in VARIABLE_SPEED else "direct_on_line"
        return (self.starting or usual) if self.prime_mover in ELECTRIC_MOTORS else None

    def allows(self, maker_slug: str) -> bool:
        return not self.makers or maker_slug in self.makers

    @property
    def is_engine(self) -> bool:
        return self.prime_mover in ENGINES

    @property
    def torque_speed_rpm(self) -> float:
        """The speed at which the torque is highest."""
        return self.full_power_speed_rpm or self.speed_rpm

    @property
    def peak_nm(self) -> float | None:
        return max(self.peak_torque_nm or 0, self.brake_torque_nm or 0) or None

    def running_torque_nm(self, constant: float = TORQUE_CONSTANT) -> float:
        return self.torque_nm or constant * (self.power_kw or 0) / self.torque_speed_rpm

    def running_power_kw(self) -> float:
        return self.power_kw or (self.torque_nm or 0) * self.torque_speed_rpm / TORQUE_CONSTANT


# For reading the defaults off. A duty cannot be made without a speed, and this one's means nothing.
DEFAULT_DUTY = Duty(speed_rpm=1)
