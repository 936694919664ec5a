"""An enquiry that needs no duty: about a coupling that someone holds, or anything that the selector cannot answer."""

from django.core import signing
from django.http import HttpResponse
from django.shortcuts import redirect, render

from selection.answers.quantities import PLAIN_NUMBER
from selection.answers.reading import Reading, read_answers
from selection.answers.units import KINDS
from selection.engine.fields import FIELDS
from selection.engine.validation import InvalidDuty
from selection.presentation.display import Display, plain_display
from selection.presentation.labels import CHOICE_NAMES, LABELS
from selection.presentation.links import route, with_query
from selection.web.enquire.fields import page_and_form, posted
from selection.web.enquire.forms import AskForm
from selection.web.enquire.privacy import unlisted
from selection.web.enquire.sending import form_response, seconds_to_wait, store_if_valid
from selection.web.enquire.storing import store_enquiry
from selection.web.middleware import VisitorRequest

SALT = "enquiry number"


@unlisted(has_form=True)
@page_and_form
def ask(request: VisitorRequest) -> HttpResponse:
    """`subject` in the address fills that box. A whole duty there leads on to its own form; part of one is quoted."""
    if number := _number_sent(request):
        return render(request, "enquire/asked.html", {"number": number})
    subject = request.GET.get("subject", "")
    reading = read_answers(request.GET.dict(), request.catalogue(), request.display)
    if request.method != "POST" and _is_whole(reading):
        return redirect(with_query(route("enquire"), reading.canonical | ({"tag": subject} if subject else {})))
    answers = {name: text for name, text in request.GET.dict().items() if name in FIELDS and text.strip()}
    display = plain_display(request.display.language)
    message = "\n".join(_in_words(name, text, display) for name, text in answers.items())
    form = AskForm(posted(request), request.FILES or None, initial={"subject": subject, "message": message})
    wait_s = seconds_to_wait(request, form)
    if enquiry := store_if_valid(form, lambda: store_enquiry(request, form, None, None)):
        return redirect(with_query(route("ask"), {"sent": signing.Signer(salt=SALT).sign(str(enquiry.pk))}))
    return form_response(request, "enquire/ask.html", form, wait_s, {})


def _number_sent(request: VisitorRequest) -> str:
    try:
        return signing.Signer(salt=SALT).unsign(request.GET.get("sent", ""))
    except signing.BadSignature:
        return ""


def _is_whole(reading: Reading) -> bool:
    try:
        return bool(reading.couplings())
    except InvalidDuty:
        return False


def _in_words(name: str, text: str, display: Display) -> str:
    """A bare number in an address is metric."""
    if (kind := KINDS.get(FIELDS[name].kind)) and PLAIN_NUMBER.fullmatch(text):
        text = f"{text} {display.unit(kind.shown_as)}".strip()
    choice = CHOICE_NAMES[name].get(text)
    return f"{display.text(LABELS[name])}: {display.text(choice) if choice else text}"
