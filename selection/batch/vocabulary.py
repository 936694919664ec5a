"""What people write above a column, beyond the headings that each field declares."""

from selection.engine.fields import FIELDS
from selection.engine.fields.heading_words import DIAMETER, MAX, MISALIGNMENT, RATED, SHAFT, SOURCE, TAKEN

BOTH_SHAFTS, ALL_SERVICE_FACTORS = "both_shafts", "all_service_factors"
# A column that gives several answers at once.
SHARED_FIELDS = {
    BOTH_SHAFTS: ("driving_shaft_mm", "driven_shaft_mm"),
    ALL_SERVICE_FACTORS: ("service_factor_rx", "service_factor_viva", "service_factor_renold"),
}

NAMES = {name: field.headings for name, field in FIELDS.items() if field.headings} | {
    BOTH_SHAFTS: f"both shafts/bores {DIAMETER}, beide wellen, entrambi alberi"
}
VAGUE_NAMES = {name: field.vague_headings for name, field in FIELDS.items() if field.vague_headings}

# Each could mean any of its fields.
AMBIGUOUS_NAMES = {
    ("driving_shaft_mm", "driven_shaft_mm", BOTH_SHAFTS): f"{SHAFT}/alberi {DIAMETER}",
    (ALL_SERVICE_FACTORS, *SHARED_FIELDS[ALL_SERVICE_FACTORS]): "service factor, sf, betriebs faktor, fattore servizio",
    ("angular_deg", "offset_mm", "axial_mm"): f"{MAX}/ {MISALIGNMENT}",
}

# Beside one of these, or alone, a unit says what the column holds: "Motor kW", "RPM".
UNIT_OWNERS = f"{RATED}/ {SOURCE}/{TAKEN}, t, m"
FIELDS_KNOWN_BY_UNIT = ("power_kw", "speed_rpm", "torque_nm", "supply_hz")

FILLER_WORDS = "of the per at no number value der des pro je anzahl di del della dell al all a numero"
