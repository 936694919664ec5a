"""A check as sections of a document: the same on its own page, on the sheet, in the PDF and in a saved selection."""

from collections.abc import Callable, Iterator

from selection.documents.document import CHECK_RESULTS, Row, Section, bullets, column, facts, table, with_content
from selection.engine.checks import CONSULT, SUITABLE
from selection.engine.text import Formula, Text
from selection.engine.vibration.chain import own_inertias
from selection.engine.vibration.criticals import Critical
from selection.engine.vibration.driveline import COLUMNS, SIDE_NAMES
from selection.presentation.display import Display
from selection.torsion import findings as wording
from selection.torsion.assumptions import assumptions
from selection.torsion.labels import LABELS
from selection.torsion.plots.campbell import campbell
from selection.torsion.plots.curves import heat_plot, torque_plot
from selection.torsion.screening import Screening, Trial

# Critical speeds beyond this multiple of the margin's top are left out of the table.
LISTED_UP_TO = 1.5


def summary(screening: Screening, display: Display) -> Section:
    trial = screening.chosen
    outcome = Formula(
        "{name}: {outcome}. {finding}",
        name=wording.trial_name(trial),
        outcome=wording.outcome_label(trial),
        finding=wording.finding(trial),
    )
    advice = " ".join(map(display.text, wording.recommendation(screening)))
    lines = [*map(display.text, (outcome, *wording.selection_concerns(screening))), advice]
    section = bullets("torsion", display.text(Text("Torsional check")), lines)
    section["notes"] = [display.text(wording.SCREENING_ONLY)]
    return section


def working(screening: Screening, display: Display, url_of: Callable[[Trial], str] | None = None) -> list[Section]:
    """With `url_of`, each row of the comparison links to its own check."""
    say = display.text
    sections: list[Section] = [
        {"id": "torsion-campbell", "title": say(Text("Campbell diagram")), "plot": campbell(screening, display)},
        facts("torsion-figures", say(Text("Figures used")), _figures(screening, display)),
        _criticals(screening, display),
        *_response(screening, display),
        _comparison(screening, display, url_of),
        _chain(screening, display),
        bullets("torsion-assumptions", say(Text("What the check assumes")), map(say, assumptions(screening))),
    ]
    sections[0]["narrow"] = True
    return with_content(sections)


def _figures(screening: Screening, display: Display) -> Iterator[tuple[str, str]]:
    driveline, speeds, trial = screening.driveline, screening.speeds, screening.chosen
    own_driving, own_driven = own_inertias(trial.size)
    stiff, soft = wording.end_names(trial.grade)
    rows = [
        (Text("Driving inertia"), driveline.driving_inertia_kgm2, "kgm2"),
        (Text("Driven inertia"), driveline.driven_inertia_kgm2, "kgm2"),
        (Text("Coupling, driving side"), own_driving, "kgm2"),
        (Text("Coupling, driven side"), own_driven, "kgm2"),
        (Text("Lowest running speed"), speeds.idle_rpm, "rpm"),
        (Text("Rated speed"), speeds.rated_rpm, "rpm"),
        (Text("Mean torque"), screening.mean_torque_nm, "Nm"),
        (Text("Stiffness, {end}", end=stiff), trial.grade.cold_nm_per_rad, "Nm/rad"),
        (Text("Stiffness, {end}", end=soft), trial.grade.hot_nm_per_rad, "Nm/rad"),
        (Text("Lowest natural frequency, {end}", end=stiff), trial.cold_hz[0], "Hz"),
        (Text("Lowest natural frequency, {end}", end=soft), trial.hot_hz[0], "Hz"),
    ]
    for order in screening.orders:
        if order.torque_nm:
            name = Text("Exciting torque, order {order} ({cause})", order=order.order, cause=order.cause)
            rows.append((name, order.torque_nm, "Nm"))
    return ((display.text(name), display.quantity(value, unit)) for name, value, unit in rows)


def _criticals(screening: Screening, display: Display) -> Section:
    say, criticals = display.text, screening.chosen.criticals
    top_rpm = LISTED_UP_TO * screening.speeds.high_rpm
    listed = [critical for critical in criticals if critical.hot_rpm <= top_rpm] or criticals[:1]

    def row(critical: Critical) -> Row:
        cells = (
            wording.speed_band(critical),
            wording.POSITIONS[critical.position],
            Formula("{order}× ({cause})", order=critical.order.order, cause=critical.order.cause),
            Formula("{mode}", mode=critical.mode),
            wording.critical_sentence(critical, screening.speeds),
        )
        return {"cells": list(map(say, cells)), "tone": (CONSULT if critical.is_near else SUITABLE).slug}

    columns = [
        column(say(Text("Speed")), 3, "key"),
        column(say(Text("Finding")), 3.4, "verdict"),
        column(say(Text("Order")), 3.5),
        column(say(Text("Mode")), 1.2),
        column(say(Text("What it means")), 9),
    ]
    stiff, soft = wording.end_names(screening.chosen.grade)
    notes = [Text("Each speed runs from {soft} to {stiff}, and may lie anywhere between.", soft=soft, stiff=stiff)]
    if len(listed) < len(criticals):
        notes.append(Text("Other critical speeds lie above {speed:rpm}.", speed=round(top_rpm)))
    return table("torsion-criticals", say(Text("Critical speeds")), columns, map(row, listed), map(say, notes))


def _response(screening: Screening, display: Display) -> Iterator[Section]:
    say, trial = display.text, screening.chosen
    if trial.response:
        torque = torque_plot(trial.response, screening.speeds, display)
        heat = heat_plot(trial.response, trial.grade.heat_limit_w, screening.speeds, display)
        yield {"id": "torsion-torque", "title": say(Text("Vibratory torque")), "plot": torque, "narrow": True}
        yield {"id": "torsion-heat", "title": say(Text("Heat in the rubber")), "plot": heat, "narrow": True}
    columns = [
        column(say(Text("Check")), 4, "key"),
        column(say(Text("Result")), 3, "verdict"),
        column(say(Text("At the worst speed")), 12),
    ]
    rows: list[Row] = [
        {"cells": [say(check.label), say(CHECK_RESULTS[check.verdict]), say(check.reason)], "tone": check.verdict.slug}
        for check in trial.checks
    ]
    yield table("torsion-limits", say(Text("Limits under vibration")), columns, rows)


def _comparison(screening: Screening, display: Display, url_of: Callable[[Trial], str] | None) -> Section:
    say = display.text

    def row(trial: Trial) -> Row:
        name, concerns = wording.trial_name(trial), trial.assessment.concerns
        others = trial.assessment.verdict.label
        cells = [
            say(Text("{name} (recommended)", name=name)) if trial is screening.recommended else name,
            say(wording.outcome_label(trial)),
            f"{display.number(trial.hot_hz[0], 3)}–{display.number(trial.cold_hz[0], 3)}\u00a0Hz",
            say(wording.finding(trial)),
            f"{say(others)}. {say(concerns[0].labelled_reason)}" if concerns else say(others),
        ]
        made: Row = {"cells": cells, "tone": trial.outcome.verdict.slug}
        if url_of and trial is not screening.chosen:
            made["url"] = url_of(trial)
        return made

    columns = [
        column(say(Text("Coupling")), 4.4, "key"),
        column(say(Text("Torsion")), 2.5, "verdict"),
        column(say(Text("Lowest frequency")), 2.7),
        column(say(Text("Why")), 6),
        column(say(Text("Other checks")), 4.4),
    ]
    return table("torsion-comparison", say(Text("Other grades and sizes")), columns, map(row, screening.trials))


def _chain(screening: Screening, display: Display) -> Section:
    say = display.text
    rows = [
        (
            say(SIDE_NAMES[row.side]),
            display.number(row.gear_ratio),
            display.quantity(row.stiffness_nm_per_rad, "Nm/rad") if row.stiffness_nm_per_rad else say(Text("rigid")),
            display.quantity(row.inertia_kgm2, "kgm2"),
        )
        for row in screening.driveline.chain
    ]
    title = say(Text("Further inertias, from the coupling outwards"))
    return table("torsion-chain", title, [column(say(LABELS[name])) for name in COLUMNS["chain"]], rows)
