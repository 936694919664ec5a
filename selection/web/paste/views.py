"""A pasted text travels only in the body of a request. What leaves for the next page is the answers alone."""

import re
from typing import Any

from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods

from selection.answers.pasted.findings import Option
from selection.answers.pasted.reading import Pasted, read_pasted
from selection.answers.pasted.report import CAUTIONS, UNUSED, what_was_read
from selection.answers.problems import Unreadable
from selection.engine.text import Text
from selection.presentation.labels import LABELS
from selection.presentation.links import route, with_query
from selection.web.middleware import VisitorRequest

LEAVE_OUT = "none"
# Another page of this site that takes a duty, such as the sales desk's.
OWN_PATH = re.compile(r"(?:/[a-z0-9-]+)+/")


# It changes and keeps nothing, and a token would put a cookie on the first page.
@csrf_exempt
@sensitive_post_parameters("text")
@require_http_methods(["GET", "HEAD", "POST"])
def paste(request: VisitorRequest) -> HttpResponse:
    text, origin = request.POST.get("text", ""), request.GET.get("origin")
    context: dict[str, Any] = {"text": text, "origin": origin, "is_open": True}
    if request.method != "POST":
        return render(request, "paste/page.html", context)
    try:
        if not text.strip():
            raise Unreadable(Text("Paste or type a text first."))
        pasted = read_pasted(text, request.catalogue(), request.display)
    except Unreadable as problem:
        return render(request, "paste/page.html", context | {"error": problem.message}, status=422)
    replies = [request.POST.get(f"question_{number}") for number in range(len(pasted.questions))]
    go = request.POST.get("go")
    is_open = any(question.options and not reply for question, reply in zip(pasted.questions, replies, strict=True))
    if go and not is_open:
        return HttpResponseRedirect(with_query(_destination(go, origin), pasted.query(_chosen(pasted, replies))))
    return render(request, "paste/page.html", context | _account(pasted, replies) | {"is_unanswered": bool(go)})


def _destination(go: str, origin: str | None) -> str:
    if origin and OWN_PATH.fullmatch(origin):
        return origin
    if go == "results":
        return route("results")
    return route("quick") if origin == "quick" else route("wizard-step", "check")


def _chosen(pasted: Pasted, replies: list[str | None]) -> list[Option]:
    return [
        option
        for question, reply in zip(pasted.questions, replies, strict=True)
        for place, option in enumerate(question.options)
        if reply == str(place)
    ]


def _account(pasted: Pasted, replies: list[str | None]) -> dict[str, Any]:
    reading = pasted.reading()
    return {
        "is_read": True,
        "rows": [(LABELS[read.name], read) for read in what_was_read(pasted, reading)],
        "questions": [(LABELS[each.field], each, reply) for each, reply in zip(pasted.questions, replies, strict=True)],
        "leave_out": LEAVE_OUT,
        "missing": pasted.missing(reading),
        "assumptions": [text for text in reading.assumptions if text not in reading.echoes.values()],
        "cautions": pasted.cautions,
        "cautions_heading": CAUTIONS,
        "unused": pasted.unused,
        "unused_heading": UNUSED,
    }
