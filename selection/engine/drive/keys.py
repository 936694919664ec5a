"""One shaft end in its hub: the pressure on the key, the length held, and the hub's material.

The pressure is a screen in the form of DIN 6892 method C, not a proof to that standard: p = 2 · T / (d · flank · L).
"""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from catalogue.records import Hub, Size
from selection.engine.checks import CONSULT, HOUSE_RULE, SUITABLE, Check, Rule, within
from selection.engine.keyways import standard_keyway
from selection.engine.load import Load
from selection.engine.text import phrase

ALUMINIUM = "aluminium"


class SideRules(NamedTuple):
    second_key: Rule
    overloaded: Rule
    no_key: Rule
    length: Rule
    material: Rule


@cache
def _rules(side: str) -> SideRules:
    key, length, material = {
        "driving": (phrase("Key, driving side"), phrase("Shaft end, driving side"), phrase("Hub, driving side")),
        "driven": (phrase("Key, driven side"), phrase("Shaft end, driven side"), phrase("Hub, driven side")),
    }[side]
    second_key = Rule(
        "key_pressure",
        key,
        f"{side}_shaft_mm",
        phrase("2 × {torque:Nm} / ({shaft:mm} × {flank:mm} × {length:mm}), against {provided:MPa}."),
        phrase("One key would bear {required:MPa}, above the {provided:MPa} allowed. A second key cures it."),
        "MPa",
        HOUSE_RULE,
    )
    overloaded = phrase(
        "The key would bear {required:MPa}, far above the {provided:MPa} allowed. It needs an interference fit or a "
        "thicker shaft."
    )
    no_key = phrase("No standard key is listed for this shaft: have the maker check how the hub is fixed.")
    too_short = phrase(
        "The shaft end is {provided:mm} long, and its {hub:mm} hub needs {required:mm}. Have the hub shortened."
    )
    no_other = phrase("Aluminium does not suit this drive, and this size lists no other hub. Ask for one in steel.")
    holds = phrase("Its {hub:mm} hub needs {required:mm} of the shaft.")
    return SideRules(
        second_key,
        replace(second_key, problem=overloaded),
        replace(second_key, working=no_key, problem=""),
        Rule("hub_length", length, f"{side}_shaft_length_mm", holds, too_short, "mm", HOUSE_RULE),
        Rule("hub_material", material, "", no_other, source=HOUSE_RULE),
    )


class ShaftEnd:
    def __init__(self, side: str, load: Load, is_keyed: bool = True) -> None:
        duty = load.duty
        self._load, self._rules, self._is_keyed = load, _rules(side), is_keyed
        self.shaft_mm: float | None = getattr(duty, f"{side}_shaft_mm")
        self._length_mm: float | None = getattr(duty, f"{side}_shaft_length_mm")
        self._torque_nm = max(duty.running_torque_nm(), duty.brake_torque_nm or 0)
        self._bars_aluminium = load.lifts or load.is_heavy or duty.is_engine or duty.hazardous_area
        key = standard_keyway(self.shaft_mm, load.catalogue) if self.shaft_mm else None
        self._flank_mm = key.height_mm - (key.shaft_depth_mm or key.height_mm / 2) if key and key.height_mm else 0
        self._longest_key_mm = min(load.house("key_length_diameters") * (self.shaft_mm or 0), self._length_mm or 1e9)

    def hub_instead(self, hub: Hub, size: Size) -> Hub:
        """The size's iron or steel hub of the same length, where aluminium is barred or its key would fail."""
        if hub.material != ALUMINIUM or not (self._bars_aluminium or ((key := self._key(hub)) and key.verdict)):
            return hub
        alike = [
            each
            for each in size.hubs
            if each.material != ALUMINIUM
            and (each.side, each.length_mm) == (hub.side, hub.length_mm)
            and (not self.shaft_mm or (each.min_bore_mm or 0) <= self.shaft_mm <= (each.max_bore_mm or 0))
        ]
        return min(alike, key=lambda each: each.name != hub.name, default=hub)

    def checks(self, hub: Hub) -> list[Check]:
        checks = [key] if (key := self._key(hub)) else []
        if self._length_mm and (hub_mm := hub.grip_mm):
            least_mm = self._load.house("least_shaft_end_share") * hub_mm
            checks.append(self._rules.length.advised(least_mm, self._length_mm, hub=hub_mm))
        if hub.material == ALUMINIUM and self._bars_aluminium:
            checks.append(self._rules.material.says(CONSULT))
        return checks

    def _key(self, hub: Hub) -> Check | None:
        rules, shaft_mm, hub_mm = self._rules, self.shaft_mm, hub.grip_mm
        if not (shaft_mm and self._is_keyed):
            return None
        if not hub_mm:
            return rules.second_key.not_printed()
        if self._flank_mm <= 0:
            return rules.no_key.says(CONSULT)
        length_mm = min(hub_mm, self._longest_key_mm)
        pressure = 2000 * self._torque_nm / (shaft_mm * self._flank_mm * length_mm)
        limit = self._load.house("key_pressure_aluminium_mpa" if hub.material == ALUMINIUM else "key_pressure_mpa")
        figures = {"torque": self._torque_nm, "shaft": shaft_mm, "flank": self._flank_mm, "length": length_mm}
        if within(pressure, limit):
            return Check(rules.second_key, SUITABLE, pressure, limit, figures)
        is_curable = within(pressure, self._load.house("second_key_multiple") * limit)
        return Check(rules.second_key if is_curable else rules.overloaded, CONSULT, pressure, limit, figures)
