"""Form fields that take text as people paste it, and a form that can be sent twice to the same effect."""

import hashlib
import json
import re
import unicodedata
from email.utils import parseaddr
from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.mail.message import sanitize_address
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from selection.enquiries.models import new_token
from selection.enquiries.photos import check_photo

MOST_COUPLINGS = 9999
# Controls, halves of a character, and the marks that turn the text after them round.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\u200b\ufeff\ufffe\uffff]"
)

page_and_form = require_http_methods(["GET", "HEAD", "POST"])


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


class Paragraphs(forms.CharField):
    widget: Any = forms.Textarea(attrs={"rows": 4})

    def to_python(self, value: Any) -> str:
        text = "\n".join(str(value or "").splitlines())
        return unicodedata.normalize("NFC", _UNPRINTABLE.sub("", text)).strip()


class Line(Paragraphs):
    widget: Any = forms.TextInput

    def to_python(self, value: Any) -> str:
        return " ".join(super().to_python(value).split())


class MailAddress(Line, forms.EmailField):
    """Also takes `Name <address>` and `mailto:address`, as copied from a mail program."""

    widget = forms.TextInput(attrs={"inputmode": "email", "autocomplete": "email", "spellcheck": "false"})

    def to_python(self, value: Any) -> str:
        text = super().to_python(value)
        if text.endswith(">") and text.count("@") == 1:
            text = parseaddr(text[text.rfind("<") :])[1] or text
        return text.removeprefix("mailto:")

    def validate(self, value: str) -> None:
        super().validate(value)
        if value and not _fits_a_header(value):
            raise ValidationError(_("Enter one e-mail address, such as name@example.com."), "invalid")


def _fits_a_header(address: str) -> bool:
    """Quoted and encoded words are valid in an address, but a header would read them as something else."""
    try:
        sanitize_address(address, "utf-8")
    except ValueError:
        return False
    return "@" in address and not re.search(r'["\s]|=\?', address)


class Quantity(forms.IntegerField):
    """Blank is one. Only digits are taken, since 1.000 is one to some people and a thousand to others."""

    widget = forms.TextInput(attrs={"inputmode": "numeric", "size": 5})

    def __init__(self) -> None:
        super().__init__(label=_("Quantity"), initial=1, required=False)

    def to_python(self, value: Any) -> int:
        text = str(value or "").strip() or "1"
        if not re.fullmatch(r"\d{1,9}", text) or not 1 <= int(text) <= MOST_COUPLINGS:
            message = _("Enter a whole number from 1 to %(most)d, in digits alone.")
            raise ValidationError(message, "invalid", {"most": MOST_COUPLINGS})
        return int(text)


class SeveralFiles(forms.FileInput):
    allow_multiple_selected = True


class Photos(forms.Field):
    """Gives each file's name and content."""

    # Told these types, an iPhone sends its HEIC photos as JPEG.
    widget = SeveralFiles(attrs={"accept": "image/jpeg,image/png,image/webp"})

    def __init__(self) -> None:
        advice = _("Up to three, of 10 MB each. Only our sales engineers see them, without their location data.")
        super().__init__(label=_("Photos (optional)"), help_text=advice, required=False)

    def to_python(self, value: Any) -> list[tuple[str, bytes]]:
        if len(value or ()) > settings.MOST_PHOTOS:
            raise ValidationError(_("Choose at most three photos."), "many")
        photos = [(upload.name, upload.read()) for upload in value or ()]
        for name, content in photos:
            check_photo(content, name)
        return photos


class OnceForm(forms.Form):
    """Each showing of the form has its own key. Sent again with the same key and answers, it makes nothing new."""

    key = Line(widget=forms.HiddenInput, initial=new_token, required=False)

    def clean_key(self) -> str:
        return self.cleaned_data["key"] or new_token()

    def submission(self, *about: object) -> str:
        """The key is never stored, so this gives away nothing that was typed."""
        return hashlib.sha256(json.dumps([self.cleaned_data, about], default=_identity).encode()).hexdigest()


def _identity(value: Any) -> Any:
    return hashlib.sha256(value).hexdigest() if isinstance(value, bytes) else value.pk
