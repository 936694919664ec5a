"""The checks that every row must pass, however it arrives. Impossible is refused; odd needs a stated reason."""

from collections.abc import Iterable
from typing import Any

from catalogue.plausibility.findings import Finding
from catalogue.plausibility.methods import method_findings
from catalogue.plausibility.neighbours import neighbour_findings
from catalogue.plausibility.physics import physics_findings
from catalogue.plausibility.structure import structure_findings
from catalogue.plausibility.values import value_findings
from catalogue.tables import Tables


def find(tables: Tables, rows: Iterable[Any] | None = None) -> list[Finding]:
    """What is impossible or odd. With `rows`, the checks on single values look at those alone."""
    every_row = [row for table in tables.values() for row in table.values()]
    findings = [finding for row in (every_row if rows is None else rows) for finding in value_findings(row)]
    # A value that is wrong in itself would only be reported again against every other.
    faulty = {finding.cells[0] for finding in findings}
    relations = (
        *(finding for row in every_row for finding in physics_findings(row)),
        *structure_findings(tables),
        *method_findings(tables),
        *neighbour_findings(tables),
    )
    findings += [finding for finding in relations if faulty.isdisjoint(finding.cells)]
    refused = {finding.cells[0] for finding in findings if finding.impossible}
    return [finding for finding in findings if finding.impossible or finding.cells[0] not in refused]
