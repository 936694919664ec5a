"""A saved selection and its sheets. Only the notice of what has changed reads today's catalogue."""

from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from selection.documents.document import Document
from selection.documents.downloads import download, drawing_of
from selection.documents.pdf import pdf_bytes
from selection.drawing.svg import svg_bytes
from selection.enquiries.frozen import documents
from selection.enquiries.frozen.open_points import with_shafts
from selection.enquiries.frozen.today import differences
from selection.enquiries.models import SavedSelection
from selection.web.enquire.files import asked_format, asked_paper
from selection.web.enquire.privacy import unlisted
from selection.web.guards.rates import over_limit
from selection.web.middleware import VisitorRequest


@unlisted()
@require_safe
def saved_selection(request: VisitorRequest, token: str) -> HttpResponse:
    saved = get_object_or_404(SavedSelection, token=token)
    format_, featured = asked_format(request, "html", "pdf", "json"), saved.coupling(saved.pick or 1)
    if format_ == "json":
        return JsonResponse(_answer(saved))
    sheet = documents.sheet(saved, featured["number"]) if featured else None
    if format_ == "pdf":
        return _pdf(request, saved, str(saved), documents.report(saved), *([sheet] if sheet else []))
    number = request.GET.get("enquiry", "")
    enquiry = next((each for each in saved.enquiries.all() if str(each.pk) == number), None)
    context = {
        "saved": saved,
        "link": request.build_absolute_uri(saved.get_absolute_url()),
        "enquiry_number": enquiry and enquiry.pk,
        "with_shafts": enquiry and with_shafts(enquiry, request.catalogue()),
        "document": documents.linked_report(saved),
        "featured": featured,
        "sheet": sheet,
        "today": differences(saved, saved.pick, request.catalogue()),
    }
    return render(request, "enquire/saved.html", context)


@unlisted()
@require_safe
def saved_sheet(request: VisitorRequest, token: str, number: int) -> HttpResponse:
    saved = get_object_or_404(SavedSelection, token=token)
    if not (coupling := saved.coupling(number)):
        raise Http404
    document, format_ = documents.sheet(saved, number), asked_format(request, "html", "pdf", "svg")
    if format_ == "pdf":
        return _pdf(request, saved, f"{document['title']} {saved.name}", document)
    drawing = drawing_of(document)
    if format_ == "svg":
        if not drawing:
            raise Http404
        return download(svg_bytes(drawing), document["title"], "svg")
    today = differences(saved, number, request.catalogue())
    today.of_others.clear()
    context = {"saved": saved, "coupling": coupling, "document": document, "has_drawing": bool(drawing), "today": today}
    return render(request, "enquire/sheet.html", context)


def _answer(saved: SavedSelection) -> dict[str, object]:
    answer = saved.contents["answer"]
    ranked = [coupling for coupling in saved.summary["couplings"] if coupling["rank"]]
    for candidate, coupling in zip(answer["candidates"], ranked, strict=True):
        candidate["sheet_url"] = documents.sheet_url(saved, coupling["number"])
    return {"name": saved.name, "saved_at": saved.created_at, "preferred": saved.picked, **answer}


def _pdf(request: VisitorRequest, saved: SavedSelection, title: str, *parts: Document) -> HttpResponse:
    paper = asked_paper(request, documents.saved_display(saved))
    return over_limit(request, "export") or download(pdf_bytes(*parts, paper=paper), title, "pdf")
