"""The torsional check of a candidate: two inertias on the coupling's stiffness, which needs no solver."""

import math
from collections.abc import Iterator
from itertools import islice

from catalogue.records import Element, Size
from selection.engine.checks import CONSULT, SUITABLE, UNSUITABLE, Check, Rule
from selection.engine.load import Load
from selection.engine.methods import Method
from selection.engine.text import Text, phrase
from selection.engine.vibration.chain import chain_for
from selection.engine.vibration.criticals import CLEAR_RANGE, Critical, criticals_of, resonance, speed_range
from selection.engine.vibration.driveline import Driveline, driveline_of
from selection.engine.vibration.orders import orders_of
from selection.engine.vibration.stiffness import NO_STIFFNESS, Grade, grades_of, has_stiffness

TORSION = Rule("torsion", phrase("Torsional check"), "", "{finding}", source=phrase("Torsional screening"))
SIZES_UP = 2


def needs_torsional_check(load: Load) -> bool:
    duty = load.duty
    if duty.prime_mover == "variable_speed_motor" and (duty.high_inertia or load.machine_is("is_fan")):
        return True
    return duty.is_engine or duty.prime_mover == "synchronous_motor" or load.machine_is("is_reciprocating")


def torsion_checks(size: Size, rubber: Element | None, method: Method) -> list[Check]:
    """With no `rubber`, on the standard grade."""
    driveline = driveline_of(method.duty)
    if driveline is None:
        return []
    if not has_stiffness(size):
        return [TORSION.says(CONSULT, finding=NO_STIFFNESS)] if needs_torsional_check(method.load) else []
    grades = grades_of(size, method.duty.running_torque_nm())
    grade = min(grades, key=lambda each: (each.rubber is not rubber, not (each.rubber and each.rubber.is_standard)))
    near = sorted(_near_criticals(size, grade, driveline, method), key=lambda critical: critical.order.minor)
    if not near or near[0].order.minor:
        return [TORSION.says(SUITABLE, finding=resonance(near[0]) if near else CLEAR_RANGE)]
    if clear := list(_clear_ones(size, driveline, method)):
        finding = Text("Not clear. {why} These clear it: {clear}.", why=resonance(near[0]), clear=clear)
    else:
        finding = Text("Not clear. {why} No grade of this size or the next two clears it.", why=resonance(near[0]))
    return [TORSION.says(CONSULT, finding=finding)]


def _near_criticals(size: Size, grade: Grade, driveline: Driveline, method: Method) -> list[Critical]:
    chain, duty = chain_for(driveline, size), method.duty
    driving_kgm2, driven_kgm2 = chain.inertias_kgm2
    cold_hz, hot_hz = (
        math.sqrt(stiffness * (1 / driving_kgm2 + 1 / driven_kgm2)) / math.tau
        for stiffness in (grade.cold_nm_per_rad, grade.hot_nm_per_rad)
    )
    criticals = criticals_of([cold_hz], [hot_hz], orders_of(duty, driveline, chain), speed_range(duty, driveline))
    return [critical for critical in criticals if critical.is_near]


def _clear_ones(size: Size, driveline: Driveline, method: Method) -> Iterator[str]:
    column = method.load.catalogue.sizes[size.type.code]
    larger = (each for each in column[column.index(size) :] if each.name != size.name and has_stiffness(each))
    for each in (size, *islice((each for each in larger if _passes(each, None, method)), SIZES_UP)):
        for grade in grades_of(each, method.duty.running_torque_nm()):
            near = _near_criticals(each, grade, driveline, method)
            if not any(critical.is_in_the_way for critical in near) and _passes(each, grade.rubber, method):
                yield f"{each.type.code} {each.name} {grade.rubber.code if grade.rubber else ''}".rstrip()


def _passes(size: Size, rubber: Element | None, method: Method) -> bool:
    checks = (*method.size_checks(size, rubber), *method.type_checks(size.type, rubber))
    return all(check.verdict is not UNSUITABLE for check in checks)
