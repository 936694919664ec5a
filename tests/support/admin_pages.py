"""Fills in admin pages as a browser would: every box of the form is sent, with some of them retyped."""

from html.parser import HTMLParser

from django.contrib.auth.models import Group, User
from django.test import Client
from django.urls import reverse

from catalogue.seeding.editors import EDITORS


class _Boxes(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}
        self._open = None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name, kind = attributes.get("name"), attributes.get("type")
        if tag == "input" and name and kind not in ("submit", "file"):
            if kind != "checkbox" or "checked" in attributes:
                self.values.setdefault(name, []).append(attributes.get("value", "on" if kind == "checkbox" else ""))
        elif tag in ("select", "textarea"):
            self._open = (tag, self.values.setdefault(name, []))
            self._open[1].append(None)
        elif tag == "option" and ("selected" in attributes or self._open[1][-1] is None):
            self._open[1][-1] = attributes["value"]

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self._open[1][-1] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open[1][-1] = self._open[1][-1] or ""
            self._open = None


def boxes(response):
    parser = _Boxes()
    parser.feed(response.text)
    return {name: values for name, values in parser.values.items() if "__prefix__" not in name}


def page_of(row, page="change"):
    """A row's page, or a model's."""
    arguments = [] if isinstance(row, type) else [row.pk]
    return reverse(f"admin:catalogue_{row._meta.model_name}_{page}", args=arguments)


class Editor(Client):
    def __init__(self, name="erin", group=EDITORS):
        super().__init__(enforce_csrf_checks=True)
        self.user = User.objects.create_user(name, is_staff=True)
        self.user.groups.set(Group.objects.filter(name=group))
        self.force_login(self.user, "django.contrib.auth.backends.ModelBackend")

    def submit(self, url, typed=None, opened=None):
        """`None` unticks a box."""
        values = boxes(opened or self.get(url)) | (typed or {})
        return self.post(url, {name: value for name, value in values.items() if value is not None})

    def save(self, url, typed=None):
        response = self.submit(url, typed)
        assert response.status_code == 302, response.context and response.context.get("errors")
        return response

    def delete_row(self, row):
        return self.save(page_of(row, "delete"))

    def undo(self, change):
        return self.submit(page_of(change, "undo"))
