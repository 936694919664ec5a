"""Settles on which side of a gearbox the coupling is, and which figures and shafts belong to that side."""

from selection.answers.gearbox import INCREASER, without_direction
from selection.answers.names import with_inches
from selection.answers.pasted.findings import Finding, Findings, Option, Question
from selection.answers.pasted.sides import ANY_SHAFT, DRIVEN, DRIVING, GEARBOX_INPUT, GEARBOX_OUTPUT, GEARBOX_SHAFT
from selection.answers.pasted.vocabulary import Role
from selection.answers.pasted.weighing import Weigher
from selection.engine.fields import FIELDS
from selection.engine.text import Text

# Few motors in front of a gearbox turn more slowly, and few outputs faster.
SLOWEST_MOTOR_RPM = 650
RATIO_WITHIN = 0.1

_BEYOND = {Role.OUTPUT, Role.DRIVEN, Role.GEARMOTOR}


def settle_gearing(findings: Findings, weigher: Weigher) -> None:
    if findings.has_gearbox or findings.of("gear_ratio"):
        position = _position(findings)
        _settle_ratio(findings)
        _settle_speeds(findings, weigher, position)
        position = _position(findings)
        if findings.of("gear_ratio"):
            _with_ratio(findings, position)
        else:
            _without_ratio(findings, weigher, position)
    findings.by_name[ANY_SHAFT] += findings.take(GEARBOX_SHAFT)
    _place_loose_shafts(findings, weigher)


def _position(findings: Findings) -> str:
    """As it is said, or as the one gearbox shaft that is given implies."""
    said = {finding.text for finding in findings.of("coupling_position") if finding.is_sure}
    shafts = {side: findings.of(name) for side, name in (("input", GEARBOX_INPUT), ("output", GEARBOX_OUTPUT))}
    implied = {side for side, found in shafts.items() if found}
    if findings.mentions(Role.GEARMOTOR):
        implied = {"output"}
    sides = said or implied
    return "" if not sides else sides.pop() if len(sides) == 1 else "both"


def _settle_ratio(findings: Findings) -> None:
    for ratio in findings.of("gear_ratio"):
        if findings.mentions(Role.INCREASER):
            ratio.text = f"{without_direction(ratio.text)[0]} {INCREASER}"
        elif ratio.text.startswith("1:") and findings.mentions(Role.GEARMOTOR, Role.REDUCER):
            ratio.text = ratio.text.removeprefix("1:")
        # It may be a belt drive's.
        ratio.is_sure &= findings.has_gearbox


def _settle_speeds(findings: Findings, weigher: Weigher, position: str) -> None:
    speeds = sorted(
        weigher.distinct("speed_rpm", findings.of("speed_rpm")), key=lambda f: weigher.value("speed_rpm", f)
    )
    ratios = findings.of("gear_ratio")
    ratio = weigher.value("gear_ratio", ratios[0]) if ratios else 0
    if findings.mentions(Role.INCREASER) or not speeds:
        return
    slow_rpm, fast_rpm = (weigher.value("speed_rpm", speed) for speed in (speeds[0], speeds[-1]))
    if len(speeds) == 2 and slow_rpm and ratio and abs(fast_rpm / slow_rpm / ratio - 1) <= RATIO_WITHIN:
        findings.by_name["speed_rpm"] = speeds[1:]
        ratios[0].words += f" … {speeds[0].words}"
    elif len(speeds) == 2 and not ratios and 0 < slow_rpm < SLOWEST_MOTOR_RPM <= fast_rpm:
        findings.by_name["speed_rpm"] = speeds[1:]
        words = f"{speeds[1].words} … {speeds[0].words}"
        findings.by_name["gear_ratio"] = [Finding(f"{fast_rpm:g}:{slow_rpm:g}", words, is_quoted=speeds[0].is_quoted)]
    elif len(speeds) == 1 and ratios and speeds[0].roles & _BEYOND:
        _as_output(findings, speeds[0])
    elif len(speeds) == 1 and ratios and 0 < slow_rpm < SLOWEST_MOTOR_RPM and Role.DRIVING not in speeds[0].roles:
        if findings.mentions(Role.GEARMOTOR):
            _as_output(findings, speeds[0])
        else:
            ratios[0].is_sure = False
    if findings.of("gear_ratio"):
        # The answers describe the motor, and the ratio would multiply these again.
        for name in ("torque_nm", "peak_torque_nm", "brake_torque_nm"):
            figures = [finding for finding in findings.of(name) if finding.text[-1] not in "%x"]
            findings.drop(name, [finding for finding in figures if finding.roles & _BEYOND])
            for finding in figures:
                finding.is_sure &= Role.DRIVING in finding.roles or position == "input"


def _as_output(findings: Findings, speed: Finding) -> None:
    findings.drop("gear_ratio", is_harmless=True)
    if not findings.of("coupling_position"):
        findings.by_name["coupling_position"] = [Finding("output", speed.words)]


def _with_ratio(findings: Findings, position: str) -> None:
    words = findings.of("gear_ratio")[0].words
    if position in ("input", "output"):
        name = GEARBOX_INPUT if position == "input" else GEARBOX_OUTPUT
        findings.by_name[name] += findings.take(GEARBOX_SHAFT)
        far = DRIVEN if position == "input" else DRIVING
        findings.drop(far, [finding for finding in findings.of(far) if not finding.is_at_coupling])
        findings.by_name[name] += findings.take(far)
    if position:
        said = findings.take("coupling_position") or findings.of(GEARBOX_OUTPUT) or findings.of(GEARBOX_INPUT)
        findings.by_name["coupling_position"] = [Finding(position, said[0].words if said else words)]
    else:
        field = FIELDS["coupling_position"]
        findings.take(field.name)
        options = tuple(Option(field.options[side].label, {field.name: side}) for side in field.choices)
        findings.questions.append(Question(field.name, Text("On which side of the gearbox is it?"), words, options))


def _without_ratio(findings: Findings, weigher: Weigher, position: str) -> None:
    """There is one coupling, and the gearbox is just what stands on one side of it."""
    said = findings.take("coupling_position")
    speeds = [weigher.value("speed_rpm", finding) for finding in findings.of("speed_rpm")]
    is_slow = bool(speeds) and max(speeds) < SLOWEST_MOTOR_RPM
    is_slow |= any(Role.OUTPUT in finding.roles for finding in findings.of("speed_rpm"))
    position = position or ("output" if is_slow else "input" if findings.of(GEARBOX_SHAFT) else "")
    if position == "output" and is_slow:
        findings.drop(DRIVING, [finding for finding in findings.of(DRIVING) if not finding.is_at_coupling])
        findings.by_name[DRIVING] += findings.take(GEARBOX_OUTPUT) + findings.take(GEARBOX_SHAFT)
        words = (said or findings.of("speed_rpm"))[0].words
        findings.by_name["behind_gearbox"] = [Finding("true", words)]
        for name in (GEARBOX_INPUT, "motor_frame", "poles"):
            findings.drop(name, is_harmless=True)
    elif position == "input" and not is_slow:
        if gearbox_shafts := findings.take(GEARBOX_INPUT) + findings.take(GEARBOX_SHAFT):
            findings.drop(DRIVEN)
            findings.by_name[DRIVEN] = gearbox_shafts
        findings.drop(GEARBOX_OUTPUT)
    elif speeds or findings.of("poles"):
        findings.drop(DRIVEN, [finding for finding in findings.of(DRIVEN) if not finding.is_at_coupling])
        message = Text("There is a gearbox. For the coupling on its output, give its ratio or its output speed.")
        option = Option(FIELDS["coupling_position"].options["input"].label, {"coupling_position": "input"})
        words = said[0].words if said else ""
        findings.questions.append(Question("gear_ratio", message, words, (option,)))


def _place_loose_shafts(findings: Findings, weigher: Weigher) -> None:
    taken = {weigher.value(DRIVING, finding) for name in (DRIVING, DRIVEN) for finding in findings.of(name)}
    for shaft in weigher.distinct(DRIVING, findings.take(ANY_SHAFT)):
        shaft.text = with_inches(DRIVING, shaft.text)
        if findings.of("flywheel"):
            findings.by_name[DRIVEN].append(shaft)
        elif weigher.value(DRIVING, shaft) not in taken:
            options = [Option(FIELDS[name].label, {name: shaft.text}) for name in (DRIVING, DRIVEN)]
            options.append(Option(Text("Both shafts"), {DRIVING: shaft.text, DRIVEN: shaft.text}))
            name = DRIVEN if findings.of(DRIVING) else DRIVING
            findings.questions.append(Question(name, Text("Which shaft is this?"), shaft.words, tuple(options)))
