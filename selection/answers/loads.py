"""Speed ranges, and torques given as a share of the running torque."""

from selection.answers.entries import Draft, running_torque_nm
from selection.answers.figure_reading import SHARE_FACTS, speed_range_text
from selection.answers.numbers import rounded
from selection.answers.problems import Choice
from selection.engine.text import Text


def resolve_speed_range(draft: Draft) -> None:
    facts = draft.facts
    low, load = facts.pop("lowest_speed_rpm", None), facts.pop("speed_range_load", None)
    if low is None or low == facts["speed_rpm"]:
        return
    high = facts["speed_rpm"]
    if facts.get("prime_mover", "electric_motor") == "electric_motor":
        draft.fill("prime_mover", "variable_speed_motor", "speed_rpm")
        draft.assumptions.append(Text("The speed is a range, so the motor is taken to be a variable-speed one."))
    if draft.was_answered("full_power_speed_rpm"):
        return
    if load is None:
        draft.refuse(
            "speed_rpm",
            Text("Over this range of speeds, is the torque constant or the power?"),
            Choice(speed_range_text(low, high, "constant_torque"), Text("Constant torque")),
            Choice(speed_range_text(low, high, "constant_power"), Text("Constant power")),
        )
    elif load == "constant_torque":
        said = Text("Constant torque: the drive is taken to reach its full power only at {high:rpm}.", high=high)
        draft.assumptions.append(said)
    elif low == 0:
        draft.refuse("speed_rpm", Text("No drive gives full power at rest. Start the range where full power starts."))
    else:
        draft.fill("full_power_speed_rpm", low, "speed_rpm")
        draft.assumptions.append(
            Text("Constant power: torque is checked at {low:rpm} and speed at {high:rpm}.", low=low, high=high)
        )


def resolve_shares(draft: Draft) -> None:
    for name, fact in SHARE_FACTS.items():
        share = draft.facts.pop(fact, None)
        if share and (torque_nm := running_torque_nm(draft.facts)):
            draft.fill(name, rounded(share * torque_nm), name)
            draft.echoes[name] = Text(
                "{multiple} × the running torque = {torque:Nm}", multiple=share, torque=draft.facts[name]
            )
