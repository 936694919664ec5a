"""Thousands of different duties, so that no cache of answers could help."""

import random
from dataclasses import dataclass, replace
from typing import Any

from catalogue.records import Catalogue
from selection.engine.duty import Duty
from selection.engine.validation import make_duty
from selection.presentation.links import duty_query
from tests.support.duties import random_duty


@dataclass(frozen=True)
class Workload:
    catalogue: Catalogue
    values: list[dict[str, Any]]
    duties: list[Duty]
    queries: list[str]

    @classmethod
    def of(cls, catalogue: Catalogue, machines: set[str], count: int = 10_000) -> "Workload":
        known = replace(catalogue, applications={slug: catalogue.applications[slug] for slug in machines})
        values = [random_duty(random.Random(seed), known) for seed in range(count)]
        duties = [make_duty(each, catalogue) for each in values]
        return cls(catalogue, values, duties, [duty_query(duty) for duty in duties])
