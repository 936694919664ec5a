"""A long quotation, from its stored lines to its PDF. Each line has a duty of its own, and is checked afresh."""

import statistics
from collections.abc import Iterator
from copy import copy
from datetime import date
from functools import partial
from itertools import islice

from benchmarks.measurements import Figure, seconds
from benchmarks.workload import Workload
from catalogue.records import Catalogue
from sales.models import Line, Part, Quotation
from sales.quotations.drafting import add_lines
from sales.quotations.files import as_file
from sales.quotations.pricing import priced_lines
from sales.quotations.wording import customer_display, worded
from selection.engine.selector import rank_candidates

FEW, MANY, RUNS = 50, 500, 5


def quotations(workload: Workload) -> Iterator[Figure]:
    lines, catalogue = list(islice(_lines(workload), MANY)), workload.catalogue
    whole = _draft(lines)
    # The same lines again, so that the short quotations are no easier than the long one.
    parts = [_draft(lines[first : first + FEW]) for first in range(0, MANY, FEW)]
    _pdf(whole, catalogue)
    runs = [[seconds(partial(_pdf, draft, catalogue)) for draft in (whole, *parts)] for _ in range(RUNS)]
    many_s = statistics.median(run[0] for run in runs)
    few_s = statistics.median(statistics.mean(run[1:]) for run in runs)
    yield Figure(
        f"A {MANY}-line quotation as PDF, without sheets",
        f"{many_s:.2f} s, {many_s / few_s:.1f} times",
        f"{FEW} lines {few_s:.2f} s",
        "under 3 s, and at most 11 times",
        many_s < 3 and many_s <= 11 * few_s,
    )


def _pdf(draft: Quotation, catalogue: Catalogue) -> bytes:
    return as_file(worded(draft, priced_lines(draft, catalogue, customer_display(draft)), catalogue, ""), "pdf", "")


def _draft(lines: list[Line]) -> Quotation:
    draft = Quotation.objects.create(language="en", units="metric", currency="EUR", valid_until=date.max)
    add_lines(draft, [copy(line) for line in lines])
    return draft


def _lines(workload: Workload) -> Iterator[Line]:
    for number, (duty, query) in enumerate(zip(workload.duties, workload.queries, strict=True), 1):
        for candidate in rank_candidates(duty, workload.catalogue)[:1]:
            size, element = candidate.assessment.size, candidate.assessment.element
            yield Line(
                part=Part.COUPLING,
                tag=f"P-{number}",
                duty_query=query,
                type_code=size.type.code,
                size=size.name,
                version=size.version,
                element=element.code if element else "",
                typed_price=100 + number,
                discount_percent=5,
            )
