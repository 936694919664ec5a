"""Weighs what a message says of the prime mover and its rating against the rest."""

from selection.answers.pasted.figures import ANY_INERTIA, COLD_MATTERS_BELOW_C
from selection.answers.pasted.findings import Finding, Findings, Option, Question
from selection.answers.pasted.vocabulary import Role
from selection.answers.pasted.weighing import Weigher
from selection.engine.duty import ELECTRIC_MOTORS, ENGINES, TORQUE_CONSTANT
from selection.engine.fields import FIELDS
from selection.engine.text import Text

# Efficiency and rounding part a plate's power from its torque by less than this.
AGREE_WITHIN = 0.12
MILD_C = 20


def settle_prime_mover(findings: Findings) -> None:
    _infer_from_starting(findings)
    cylinders = [finding for finding in findings.of("cylinders") if finding.is_sure]
    speaks_of_engine = findings.mentions(Role.ENGINE) or bool(findings.of("flywheel"))
    is_electric = findings.says("prime_mover", *ELECTRIC_MOTORS) or bool(findings.of("poles"))
    drives_generator = any(finding.text.startswith("generator") for finding in findings.of("application"))
    vague_engines = [finding for finding in findings.of("prime_mover") if finding.text in ENGINES]
    if vague_engines and (speaks_of_engine or drives_generator or (cylinders and not is_electric)):
        for finding in vague_engines:
            finding.is_sure |= not finding.roles & {Role.MAYBE, Role.NOT}
    elif is_electric:
        findings.drop("prime_mover", [finding for finding in vague_engines if not finding.is_sure])
    kinds = {finding.text for finding in findings.of("prime_mover") if finding.is_sure}
    if len(kinds) > 1 and kinds <= set(ELECTRIC_MOTORS):
        # An induction motor on an inverter is one drive, not two.
        findings.by_name["prime_mover"] = [f for f in findings.take("prime_mover") if f.text != "electric_motor"]
    if not findings.of("prime_mover") and speaks_of_engine:
        findings.by_name["prime_mover"] = [Finding("engine", "")]
    elif not findings.of("prime_mover") and cylinders and not is_electric and not _has_pistons(findings):
        findings.by_name["prime_mover"] = [Finding("engine", cylinders[0].words)]
    if not any(finding.text in (*ENGINES, "engine") for finding in findings.of("prime_mover")):
        # V6 is then a mounting, and the cylinders are the pump's.
        for name in ("cylinders", "strokes", "idle_rpm"):
            findings.drop(name, is_harmless=True)
    elif len(findings.of("cylinders")) == 1 and not _has_pistons(findings):
        findings.of("cylinders")[0].is_sure = True


def _infer_from_starting(findings: Findings) -> None:
    if findings.says("prime_mover", *ENGINES, "turbine", "hydraulic_motor"):
        findings.drop("starting", [finding for finding in findings.of("starting") if finding.text != "fluid_coupling"])


def _has_pistons(findings: Findings) -> bool:
    return any("pump" in finding.text or "compressor" in finding.text for finding in findings.of("application"))


def settle_rating(findings: Findings, weigher: Weigher) -> None:
    powers = findings.of("power_kw")
    rated = [weigher.value("power_kw", finding) for finding in powers if Role.ABSORBED not in finding.roles]
    absorbed = [finding for finding in powers if Role.ABSORBED in finding.roles]
    smaller = [finding for finding in absorbed if weigher.value("power_kw", finding) <= max(rated, default=0)]
    findings.drop("power_kw", smaller, is_harmless=True)
    torques = findings.take("torque_nm")
    for torque in torques:
        is_peak = Role.MOST in torque.roles and any(Role.MOST not in other.roles for other in torques)
        findings.by_name["peak_torque_nm" if is_peak else "torque_nm"].append(torque)
    _join_speed_range(findings)
    if findings.of("speed_rpm"):
        _settle_supply(findings, weigher)
    _compare_power_with_torque(findings, weigher)


def settle_ambient(findings: Findings, weigher: Weigher) -> None:
    """Of summer's heat and a frost that every range can bear, the heat counts."""
    sure = [finding for finding in findings.of("ambient_c") if finding.is_sure]
    mild = [f for f in sure if COLD_MATTERS_BELOW_C <= weigher.value("ambient_c", f) < MILD_C]
    findings.drop("ambient_c", mild if len(mild) < len(sure) else [], is_harmless=True)


def ask_whose_inertia(findings: Findings) -> None:
    names = ("driving_inertia_kgm2", "driven_inertia_kgm2")
    for inertia in findings.take(ANY_INERTIA):
        options = tuple(Option(FIELDS[name].label, {name: inertia.text}) for name in names)
        findings.questions.append(Question(names[1], Text("Whose inertia is this?"), inertia.words, options))


def _join_speed_range(findings: Findings) -> None:
    speeds = findings.of("speed_rpm")
    lowest = [finding for finding in speeds if Role.LEAST in finding.roles]
    if len(speeds) == 2 and len(lowest) == 1 and not any(" to " in finding.text for finding in speeds):
        [highest] = [finding for finding in speeds if finding is not lowest[0]]
        words = f"{speeds[0].words} … {speeds[1].words}"
        findings.by_name["speed_rpm"] = [Finding(f"{lowest[0].text} to {highest.text}", words)]
        return
    ranges = [finding for finding in speeds if " to " in finding.text]
    if len(ranges) == 1 and findings.says("speed_range_load", "constant_torque"):
        # The plate's speed may be the top of the range as well.
        top = ranges[0].text.partition(" to ")[2]
        findings.by_name["speed_rpm"] = [finding for finding in speeds if finding.text != top]


def _settle_supply(findings: Findings, weigher: Weigher) -> None:
    """Beside a speed, the supply matters only where an inverter takes the motor beyond it."""
    supplies = findings.of("supply_hz")
    is_plain = len({weigher.value("supply_hz", finding) for finding in supplies}) == 1
    if not is_plain or any(Role.MOST in f.roles or weigher.value("supply_hz", f) not in (50, 60) for f in supplies):
        findings.drop("supply_hz")


def _compare_power_with_torque(findings: Findings, weigher: Weigher) -> None:
    powers, torques, speeds = (findings.of(name) for name in ("power_kw", "torque_nm", "speed_rpm"))
    if not powers or not torques:
        return
    power, sure = powers[0], [finding for finding in torques if finding.is_sure]
    speed_rpm = min((weigher.value("speed_rpm", finding) for finding in speeds), default=0)
    torque = max(sure, key=lambda finding: weigher.value("torque_nm", finding), default=None)
    from_power_nm = TORQUE_CONSTANT * weigher.value("power_kw", power) / speed_rpm if speed_rpm else 0
    findings.drop("torque_nm")
    if not torque or len(weigher.distinct("power_kw", powers)) > 1:
        return
    if from_power_nm and abs(weigher.value("torque_nm", torque) / from_power_nm - 1) <= AGREE_WITHIN:
        findings.set_aside.remove(torque.words)
        power.words = f"{power.words} … {torque.words}"
        return
    findings.set_aside.remove(torque.words)
    findings.take("power_kw")
    readings = ({"power_kw": power.text}, {"torque_nm": torque.text})
    options = [Option(weigher.labelled(*next(iter(answers.items()))), answers) for answers in readings]
    as_peak = Text("{power}, and the torque is a peak", power=options[0].label)
    options.append(Option(as_peak, {"power_kw": power.text, "peak_torque_nm": torque.text}))
    message = Text("The power and the torque do not go together. Which one counts?")
    findings.questions.append(Question("power_kw", message, f"{power.words} … {torque.words}", tuple(options)))
