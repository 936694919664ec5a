"""The torque that an electric motor puts through the coupling as it starts: peak = T · (1 + (k − 1) · M)."""

from catalogue.records import Element, Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, Check, Rule, within
from selection.engine.duty import ACROSS_THE_LINE
from selection.engine.load import Load
from selection.engine.screening import Requirement
from selection.engine.text import Formula, Text, phrase

STARTING_PEAK = Rule(
    "starting_peak",
    phrase("Starting torque"),
    "starting",
    phrase("{formula}, against a peak of up to {provided:Nm}."),
    phrase(
        "Starting needs {required:Nm}, and it takes {provided:Nm}. A gentler start would cure it, or give the real "
        "peak torque if that is lower."
    ),
    "Nm",
    HOUSE_RULE,
)


def starting_peak(load: Load) -> tuple[float, Text] | None:
    """In N·m, with its working. `None` where there is no motor, or the peak was given."""
    duty = load.duty
    if not duty.starter or duty.peak_torque_nm:
        return None
    T, k, M = duty.running_torque_nm(), _multiple(load), _share_at_coupling(load)
    return T * (1 + (k - 1) * M), Formula("{T:Nm} × (1 + ({k} − 1) × {M})", T=T, k=k, M=M)


def starting_check(
    peak_nm: float, working: Text, of_maker: Requirement, size: Size, element: Element | None, load: Load
) -> Check:
    """`of_maker` holds that peak against the maker's own limit, by the maker's own rule."""
    (held,) = of_maker.checks(size, element)
    required, provided, passes = held.required or peak_nm, held.provided, not held.verdict
    if provided is None and size.nominal_torque_nm:
        provided = load.house("unprinted_peak_multiple") * size.nominal_torque_nm
        passes = within(required, provided)
    if provided is None:
        return STARTING_PEAK.not_printed(required)
    if required != peak_nm:
        working = Formula("{peak} × {factor}", peak=working, factor=required / peak_nm)
    return STARTING_PEAK.says(SUITABLE if passes else CONSULT, required, provided, formula=working)


def _multiple(load: Load) -> float:
    if load.duty.starter not in ACROSS_THE_LINE:
        return load.house(f"start_{load.duty.starter}_multiple")
    for band in ("small", "medium"):
        if within(load.duty.running_power_kw(), load.house(f"start_{band}_up_to_kw")):
            return load.house(f"start_{band}_multiple")
    return load.house("start_large_multiple")


def _share_at_coupling(load: Load) -> float:
    """What is not spent on running up the motor's own side, as in DIN 740-2."""
    duty = load.duty
    if duty.driving_inertia_kgm2 and duty.driven_inertia_kgm2:
        return duty.driven_inertia_kgm2 / (duty.driving_inertia_kgm2 + duty.driven_inertia_kgm2)
    is_light = load.machine_is("is_pump") or duty.speed_rpm < load.house("start_slow_below_rpm")
    return load.house("start_light_share") if is_light and not duty.high_inertia else 1
