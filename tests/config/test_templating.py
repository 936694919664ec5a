"""The short cuts in rendering must change nothing: Django's own loader is the reference."""

import datetime
from typing import NamedTuple

import pytest
from django.template import Context, Engine
from django.utils import translation
from django.utils.safestring import mark_safe
from django.utils.translation import gettext_lazy


class Record(NamedTuple):
    name: object

    def shout(self):
        return "<loud>"


VALUES = [
    "<b a='1'>&\"",
    mark_safe("<b>"),
    "",
    None,
    1234.5,
    datetime.date(2020, 1, 2),
    gettext_lazy("Power"),
    lambda: "<x>",
]
SOURCES = [
    "{{ value }} {{ held.value }} {{ record.name }} {{ record.0 }} {{ record.shout }} {{ held.record.name }}",
    "{{ missing }} {{ held.missing }} {{ record.missing.more }} {{ value.upper }} {{ value|default:'<' }}",
    "{% autoescape off %}{{ value }}{% endautoescape %}",
    "{% for each in held.values %}{% if each %}{{ each }}{% endif %}{% endfor %}",
    '{% load i18n %}{% translate "Power" %}{% translate "Speed" as name %}[{{ name }}]{% translate word %}',
]


def engine(loader):
    templates = ("django.template.loaders.locmem.Loader", {str(place): source for place, source in enumerate(SOURCES)})
    return Engine(loaders=[(loader, [templates])], libraries={"i18n": "django.templatetags.i18n"})


@pytest.mark.parametrize("place", range(len(SOURCES)))
def test_pages_come_out_as_djangos_own(place):
    engines = engine("config.templating.Loader"), engine("django.template.loaders.cached.Loader")
    for language in ("en", "de", "it", "en"):
        for value, word in zip(VALUES, ["Mass", "Length"] * 4, strict=True):
            held = {"value": value, "record": Record(value)}
            with translation.override(language):
                ours, djangos = (
                    each.get_template(str(place)).render(Context(held | {"held": held, "word": word}))
                    for each in engines
                )
            assert ours == djangos
