from collections import defaultdict
from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.template.response import TemplateResponse

from catalogue.admin.links import admin_url
from catalogue.models import MethodExample
from catalogue.plausibility import find
from catalogue.tables import Tables, load_tables
from selection.web.health.examples import run_examples
from selection.web.health.gaps import find_gaps
from selection.web.middleware import VisitorRequest


def health(request: VisitorRequest) -> HttpResponse:
    if not (request.user.has_perm("catalogue.view_size") or request.user.has_perm("catalogue.change_size")):
        raise PermissionDenied
    tables = load_tables()
    findings = [(finding, _link(finding.row)) for finding in find(tables)]
    context = {
        "title": "Catalogue health",
        "examples": run_examples(tables[MethodExample].values(), request.catalogue()),
        "unexplained": [(finding, link) for finding, link in findings if not finding.reason],
        "explained": [(finding, link) for finding, link in findings if finding.reason],
        "doubts": _doubts(tables),
        "gaps": [(what, [_link(row) for row in rows]) for what, rows in find_gaps(tables, request.catalogue())],
    }
    return TemplateResponse(request, "admin/catalogue/health.html", admin.site.each_context(request) | context)


def _doubts(tables: Tables) -> list[tuple[str, list[dict[str, str]]]]:
    """Each doubt once, under the first of the rows that it touches."""
    rows_by_reason: dict[str, dict[Any, None]] = defaultdict(dict)
    for table in tables.values():
        for row in table.values():
            for correction in row.corrections.values():
                if correction.get("doubtful"):
                    rows_by_reason[correction["reason"]][row] = None
    return [(f"{next(iter(rows))}: {reason}", [_link(row) for row in rows]) for reason, rows in rows_by_reason.items()]


def _link(row: Any) -> dict[str, str]:
    return {"name": str(row), "kind": row._meta.verbose_name, "url": admin_url(type(row), "change", row.pk)}
