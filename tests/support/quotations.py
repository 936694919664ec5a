"""Quotations, made through the desk's pages. All need the `db` fixture."""

from html.parser import HTMLParser

from django.contrib.auth.models import User
from django.test import Client

from sales.models import Quotation
from tests.support.enquiries import make_enquiry, sales_engineer


class _Boxes(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.open = {}, None

    def handle_starttag(self, tag, attributes):
        box = dict(attributes)
        if tag == "input" and "name" in box and (box.get("type") not in ("checkbox", "radio") or "checked" in box):
            self.values[box["name"]] = box.get("value") or ("on" if "checked" in box else "")
        elif tag in ("select", "textarea"):
            self.open = tag, box["name"]
        elif tag == "option" and self.open and ("selected" in box or self.open[1] not in self.values):
            self.values[self.open[1]] = box["value"]

    def handle_data(self, text):
        if self.open and self.open[0] == "textarea":
            self.values[self.open[1]] = text.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.open = None


def boxes(response):
    """What a browser would send from the page, if nothing were typed."""
    parser = _Boxes()
    parser.feed(response.text)
    return parser.values


def start_draft(client, source=None):
    """From an enquiry or a project."""
    response = client.post(f"{(source or make_enquiry()).get_absolute_url()}quote/")
    return Quotation.objects.get(pk=response.url.split("/")[3])


def edit(client, draft, lines=(), page=None, status=302, **head):
    """`lines` is what to type into the first line, the second, and so on."""
    typed = {
        f"{line.pk}-{name}": text
        for line, texts in zip(draft.lines.all(), lines, strict=False)
        for name, text in texts.items()
    }
    url = draft.get_absolute_url()
    response = client.post(url, boxes(page or client.get(url)) | typed | head)
    assert response.status_code == status, response.text
    draft.refresh_from_db()
    return response


def send(client, quotation, page=None, **fields):
    url = f"{quotation.get_absolute_url()}send/"
    response = client.post(url, boxes(page or client.get(url)) | fields, follow=True)
    quotation.refresh_from_db()
    return response


def issue(client, draft):
    response = send(client, draft, unmailed="")
    assert not draft.is_draft, response.text
    return draft


def revise(client, quotation):
    client.post(f"{quotation.get_absolute_url()}revise/")
    return Quotation.objects.get(previous=quotation)


def make_quotation(enquiry=None):
    """Issued, with its e-mail stored."""
    client = Client()
    client.force_login(User.objects.filter(username="quoting").first() or sales_engineer("quoting"))
    send(client, quotation := start_draft(client, enquiry))
    return quotation
