"""Every route, and who may use it."""

import re

from django.urls import get_resolver

ANONYMOUS, SALES, EDITOR = "anonymous", "Sales engineers", "Catalogue editors"
EVERYONE, NOBODY = {ANONYMOUS, SALES, EDITOR}, set()

# Route names, as regular expressions; the first match counts. NOBODY leaves a route to superusers at most.
AUDIENCES = {
    "favicon|healthz|logo|accent|login|logout|admin[:-]login|admin:logout": EVERYONE,
    "wizard-(start|machines|step|live)|results|working|compare|sheet|report|torsion": EVERYONE,
    "api:(api-root|openapi-json|openapi-view|create_selection|list_applications|create_torsional_check)": EVERYONE,
    "api:(list_identifications|create_reading)": EVERYONE,
    "search|catalogue|catalogue-(factors|machines|corrections|maker|range|type)": EVERYONE,
    "quick|paste|replace|identify|lists|list-(template|preview|results|review|makers|row)": EVERYONE,
    "save|enquire|ask|saved|saved-(sheet|enquire)": EVERYONE,
    "desk|desk-(password|enquiry(-note|-photo|-retry|-erase|-file)?|selections|selection-delete|file)": {SALES},
    "desk-(projects|project(-delete)?|schedule|item(-remove)?)": {SALES},
    "desk-((enquiry|project)-quote|quotations|quotation(-send|-revise|-outcome|-delete|-erase|-line)?|letter-retry)": {
        SALES
    },
    "desk-(log|project-merge|open-row-remove|list-project|duty(-coupling)?)": {SALES},
    "quotation": EVERYONE,
    # History cannot be forged, the methods decide which factors there are, and there is one company already.
    "admin:catalogue_((change|factor|housefigure)_(add|delete)|company_add)": NOBODY,
    # It would take with it the address that enquiries go to.
    "admin:catalogue_company_delete": NOBODY,
    # Ranges use each shipped method.
    "admin:catalogue_tablemethod_delete": NOBODY,
    r"admin:catalogue_\w+|catalogue-health": {EDITOR},
    # Sales engineers reach these once they have staff status.
    r"admin:sales_\w+": NOBODY,
    r"admin:(auth|axes)_\w+|admin:view_on_site": NOBODY,
    "admin:(index|password_change|password_change_done|autocomplete|jsi18n|app_list)": {EDITOR},
}


def routes(patterns=None, namespace=""):
    """Each route's name and the names of its arguments."""
    found = {}
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if hasattr(pattern, "url_patterns"):
            found |= routes(pattern.url_patterns, f"{pattern.namespace}:" if pattern.namespace else namespace)
        # Django admin's only nameless routes are redirects to named ones.
        elif pattern.name or namespace != "admin:":
            found[f"{namespace}{pattern.name}"] = list(pattern.pattern.regex.groupindex)
    return found


def audience(name):
    return next((who for names, who in AUDIENCES.items() if re.fullmatch(names, name)), None)
