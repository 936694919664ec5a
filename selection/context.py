from typing import Any

from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from catalogue.records import Company
from selection.middleware import current_display


def site(request: HttpRequest) -> dict[str, Any]:
    """What the frame of every page needs."""
    return {
        "display": current_display(),
        "company": SimpleLazyObject(lambda: request.catalogue.company if hasattr(request, "catalogue") else Company()),
    }
