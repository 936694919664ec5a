from django.http import Http404, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from selection.web.middleware import YEAR_S, VisitorRequest


# Pages link to it with a checksum, so a new logo has a new address.
@require_safe
@cache_control(public=True, max_age=YEAR_S)
def logo(request: VisitorRequest) -> HttpResponse:
    if not (png := request.catalogue().company.logo_png):
        raise Http404
    return HttpResponse(png, content_type="image/png")
